/* Input for GAP, Sage and Mathematica. It holds values and fixed names only, never a label. */
#include "model/algebra/algebra.h"
#include "model/export/coefficients-private.h"
#include "model/export/write-private.h"

static void
write_rows(QdSink *sink, const QdTable *table, const QdCoefficients *over)
{
  const char *open = over->format == QD_FORMAT_MATHEMATICA ? "{" : "[";
  const char *close = over->format == QD_FORMAT_MATHEMATICA ? "}" : "]";
  qd_sink_write(sink, open);
  for (int row = 1; row <= table->rows && qd_sink_is_open(sink); row++) {
    qd_sink_printf(sink, "%s\n  %s", row > 1 ? "," : "", open);
    for (int column = 1; column <= table->columns; column++) {
      g_autofree char *cell = qd_coefficients_cell(over, table, row, column);
      qd_sink_write(sink, column > 1 ? ", " : "");
      qd_sink_write(sink, cell);
    }
    qd_sink_write(sink, close);
  }
  qd_sink_printf(sink, "\n%s", close);
}

static void
write_matrix(QdSink *sink, const char *name, const QdTable *table, const QdCoefficients *over)
{
  g_autofree char *coercion = qd_coefficients_coercion(over);
  qd_sink_printf(sink, over->format == QD_FORMAT_GAP ? "%s := " : "%s = ", name);
  if (over->format == QD_FORMAT_SAGE)
    qd_sink_printf(sink, "matrix(%s, ", qd_coefficients_name(over));
  if (over->format == QD_FORMAT_SAGE && table->rows == 0)
    qd_sink_printf(sink, "0, %d", table->columns);
  else
    write_rows(sink, table, over);
  qd_sink_printf(sink, "%s%s\n", coercion,
                 over->format == QD_FORMAT_GAP    ? ";;"
                 : over->format == QD_FORMAT_SAGE ? ")"
                                                  : ";");
}

void
qd_code_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  g_auto(QdCoefficients) over;
  qd_coefficients_init(&over, table, format);
  qd_coefficients_declare(sink, &over);
  write_matrix(sink, "M", table, &over);
}

/* Returns the new list of the terms of [v_i, v_j], which is the column (i,j) of C[d]. */
static char *
list_terms(const QdTable *c, QdPair pair, const QdCoefficients *over)
{
  int column = qd_pair_number(c->rows, pair.i, pair.j);
  g_autofree char *coercion = qd_coefficients_coercion(over);
  GString *terms = g_string_new(NULL);
  for (int k = 1; k <= c->rows; k++) {
    if (qd_table_sign(c, k, column) == 0)
      continue;
    g_autofree char *value = qd_coefficients_cell(over, c, k, column);
    g_string_append(terms, terms->len ? ", " : "");
    if (over->format == QD_FORMAT_GAP)
      g_string_append_printf(terms, *coercion ? "(%s)%s, %d" : "%s%s, %d", value, coercion,
                             c->rows + k);
    else
      g_string_append_printf(terms, "\"z%d\": %s", k, value);
  }
  return g_string_free(terms, FALSE);
}

static void
write_brackets(QdSink *sink, const QdTable *c, const QdCoefficients *over)
{
  QD_FOR_EACH_PAIR (pair, c->rows) {
    if (!qd_sink_is_open(sink))
      return;
    g_autofree char *terms = list_terms(c, pair, over);
    if (*terms)
      qd_sink_printf(sink,
                     over->format == QD_FORMAT_GAP ? "SetEntrySCTable(T, %d, %d, [%s]);;\n"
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
write_algebra(QdSink *sink, const QdTable *c, const QdTable *metric, const QdCoefficients *over)
{
  gboolean is_gap = over->format == QD_FORMAT_GAP;
  g_autofree char *coercion = qd_coefficients_coercion(over);
  qd_sink_write(sink,
                "# A quadratic Lie algebra L, and the Gram matrix B of its invariant form.\n");
  qd_coefficients_declare(sink, over);
  if (is_gap)
    qd_sink_printf(sink, "T := EmptySCTable(%d, 0%s, \"antisymmetric\");;\n", metric->rows,
                   coercion);
  else
    qd_sink_printf(sink, "L = LieAlgebra(%s, {\n", qd_coefficients_name(over));
  write_brackets(sink, c, over);
  if (is_gap)
    qd_sink_printf(sink, "L := LieAlgebraByStructureConstants(%s, T, [",
                   qd_coefficients_name(over));
  else
    qd_sink_write(sink, "}, names=[");
  write_basis_names(sink, metric);
  qd_sink_write(sink, is_gap ? "]);;\n" : "])\n");
  write_matrix(sink, "B", metric, over);
}

/* The names have a prefix because Mathematica protects C. */
static void
write_mathematica_family(QdSink *sink, const QdForm *form, const QdTable *c, const QdTable *metric,
                         const QdCoefficients *over)
{
  qd_sink_write(
      sink, "(* The family matA[i], its matrix matC, and the Gram matrix matB. *)\nClear[matA];\n");
  qd_coefficients_declare(sink, over);
  for (int i = 1; i <= qd_form_d(form); i++) {
    g_autoptr(QdTable) adjoint =
        qd_table_fill(qd_table_new_adjoint(qd_form_outline(form), i, FALSE), form);
    g_autofree char *name = g_strdup_printf("matA[%d]", i);
    write_matrix(sink, name, adjoint, over);
  }
  write_matrix(sink, "matC", c, over);
  write_matrix(sink, "matB", metric, over);
}

void
qd_code_write_family(QdSink *sink, const QdForm *form, const QdMatrix *abelian, QdFormat format)
{
  g_autoptr(QdTable) metric = qd_table_new_metric(qd_form_d(form), abelian);
  g_autoptr(QdTable) c = qd_table_new_c_of_form(NULL, form, FALSE);
  g_auto(QdCoefficients) over;
  qd_coefficients_init(&over, c, format);
  if (format == QD_FORMAT_MATHEMATICA)
    write_mathematica_family(sink, form, c, metric, &over);
  else
    write_algebra(sink, c, metric, &over);
}
