/* Input for GAP, Sage and Mathematica. It holds numbers and fixed names only, never a label. */
#include "model/algebra/algebra.h"
#include "model/export/write-private.h"
#include "model/formats/math-text.h"

static void
write_rows(QdSink *sink, const QdTable *table, QdFormat format)
{
  const char *open = format == QD_FORMAT_MATHEMATICA ? "{" : "[";
  const char *close = format == QD_FORMAT_MATHEMATICA ? "}" : "]";
  qd_sink_write(sink, open);
  for (int row = 1; row <= table->rows && qd_sink_is_open(sink); row++) {
    qd_sink_printf(sink, "%s\n  %s", row > 1 ? "," : "", open);
    for (int column = 1; column <= table->columns; column++) {
      g_autofree char *cell = qd_cell_plain(table, row, column);
      qd_sink_write(sink, column > 1 ? ", " : "");
      qd_sink_write(sink, cell);
    }
    qd_sink_write(sink, close);
  }
  qd_sink_printf(sink, "\n%s", close);
}

/* Returns the new names of the parameters that stand in the table as symbols, in their order. */
static GStrv
list_variables(const QdTable *table)
{
  int count = table->symbolic ? qd_triple_count(qd_family_d(table->family)) : 0;
  g_autofree gboolean *used = g_new0(gboolean, count + 1);
  for (int row = 1; count > 0 && row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++)
      used[abs(qd_table_parameter(table, row, column))] = TRUE;

  GStrv names = g_new0(char *, count + 1);
  for (int n = 1, found = 0; n <= count; n++)
    if (used[n])
      names[found++] = g_strdup_printf("a%d", n);
  return names;
}

static void
write_gap_matrix(QdSink *sink, const char *name, const QdTable *table, GStrv variables)
{
  for (GStrv variable = variables; *variable; variable++)
    qd_sink_printf(sink, "%s := Indeterminate(Rationals, \"%s\");;\n", *variable, *variable);
  qd_sink_printf(sink, "%s := ", name);
  write_rows(sink, table, QD_FORMAT_GAP);
  /* To GAP, numbers among polynomials make no matrix. */
  if (*variables)
    qd_sink_printf(sink, " * One(%s)", *variables);
  qd_sink_write(sink, ";;\n");
}

static void
write_sage_matrix(QdSink *sink, const char *name, const QdTable *table, GStrv variables)
{
  if (*variables) {
    g_autofree char *list = g_strjoinv(", ", variables);
    qd_sink_printf(sink, "R.<%s> = PolynomialRing(QQ)\n", list);
  }
  qd_sink_printf(sink, "%s = matrix(%s, ", name, *variables ? "R" : "QQ");
  if (table->rows == 0)
    qd_sink_printf(sink, "0, %d", table->columns);
  else
    write_rows(sink, table, QD_FORMAT_SAGE);
  qd_sink_write(sink, ")\n");
}

static void
write_mathematica_matrix(QdSink *sink, const char *name, const QdTable *table, GStrv variables)
{
  if (*variables) {
    g_autofree char *list = g_strjoinv(", ", variables);
    qd_sink_printf(sink, "Clear[%s];\n", list);
  }
  qd_sink_printf(sink, "%s = ", name);
  write_rows(sink, table, QD_FORMAT_MATHEMATICA);
  qd_sink_write(sink, ";\n");
}

static void
write_matrix(QdSink *sink, const char *name, const QdTable *table, QdFormat format)
{
  g_auto(GStrv) variables = list_variables(table);
  if (format == QD_FORMAT_GAP)
    write_gap_matrix(sink, name, table, variables);
  else if (format == QD_FORMAT_SAGE)
    write_sage_matrix(sink, name, table, variables);
  else
    write_mathematica_matrix(sink, name, table, variables);
}

void
qd_code_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  write_matrix(sink, "M", table, format);
}

/* Returns the new list of the terms of [v_i, v_j] = −Σ t(i,j,k) z_k, which is empty for 0. */
static char *
list_terms(const QdFamily *family, QdPair pair, QdFormat format)
{
  int d = qd_family_d(family);
  GString *terms = g_string_new(NULL);
  QD_RATIONAL(value);
  for (int k = 1; k <= d; k++) {
    qd_family_get(value, family, pair.i, k, pair.j);
    if (mpq_sgn(value) == 0)
      continue;
    g_autofree char *number = qd_rational_to_string(value);
    g_string_append(terms, terms->len ? ", " : "");
    if (format == QD_FORMAT_GAP)
      g_string_append_printf(terms, "%s, %d", number, d + k);
    else
      g_string_append_printf(terms, "\"z%d\": %s", k, number);
  }
  return g_string_free(terms, FALSE);
}

static void
write_brackets(QdSink *sink, const QdFamily *family, QdFormat format)
{
  QD_FOR_EACH_PAIR (pair, qd_family_d(family)) {
    if (!qd_sink_is_open(sink))
      return;
    g_autofree char *terms = list_terms(family, pair, format);
    if (*terms)
      qd_sink_printf(sink,
                     format == QD_FORMAT_GAP ? "SetEntrySCTable(T, %d, %d, [%s]);;\n"
                                             : "  (\"v%d\", \"v%d\"): {%s},\n",
                     pair.i, pair.j, terms);
  }
}

static void
write_basis_names(QdSink *sink, const QdTable *metric)
{
  for (int row = 1; row <= metric->rows; row++) {
    g_autofree char *name = qd_cell_plain(metric, row, 0);
    qd_sink_printf(sink, row > 1 ? ", \"%s\"" : "\"%s\"", name);
  }
}

static void
write_algebra(QdSink *sink, const QdFamily *family, const QdTable *metric, QdFormat format)
{
  qd_sink_write(sink,
                "# A quadratic Lie algebra L, and the Gram matrix B of its invariant form.\n");
  if (format == QD_FORMAT_GAP)
    qd_sink_printf(sink, "T := EmptySCTable(%d, 0, \"antisymmetric\");;\n", metric->rows);
  else
    qd_sink_write(sink, "L = LieAlgebra(QQ, {\n");
  write_brackets(sink, family, format);
  qd_sink_write(sink, format == QD_FORMAT_GAP
                          ? "L := LieAlgebraByStructureConstants(Rationals, T, ["
                          : "}, names=[");
  write_basis_names(sink, metric);
  qd_sink_write(sink, format == QD_FORMAT_GAP ? "]);;\n" : "])\n");
  write_matrix(sink, "B", metric, format);
}

/* The names have a prefix because Mathematica protects C. */
static void
write_mathematica_family(QdSink *sink, const QdFamily *family, const QdTable *metric)
{
  qd_sink_write(
      sink, "(* The family matA[i], its matrix matC, and the Gram matrix matB. *)\nClear[matA];\n");
  for (int i = 1; i <= qd_family_d(family); i++) {
    g_autoptr(QdTable) adjoint = qd_table_new_adjoint(family, i, FALSE);
    g_autofree char *name = g_strdup_printf("matA[%d]", i);
    write_matrix(sink, name, adjoint, QD_FORMAT_MATHEMATICA);
  }
  g_autoptr(QdTable) c = qd_table_new_c(NULL, family, FALSE);
  write_matrix(sink, "matC", c, QD_FORMAT_MATHEMATICA);
  write_matrix(sink, "matB", metric, QD_FORMAT_MATHEMATICA);
}

void
qd_code_write_family(QdSink *sink, const QdFamily *family, const QdMatrix *abelian, QdFormat format)
{
  g_autoptr(QdTable) metric = qd_table_new_metric(qd_family_d(family), abelian);
  if (format == QD_FORMAT_MATHEMATICA)
    write_mathematica_family(sink, family, metric);
  else
    write_algebra(sink, family, metric, format);
}
