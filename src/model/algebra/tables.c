/* The tables of the quadratic algebra. */
#include "model/algebra/algebra-private.h"
#include "model/formats/math-text.h"

#include <glib/gi18n-lib.h>

/* The pair of a row of brackets, and in k the index of the z in a cell, or 0. Where the zeros are
 * left out, the table's matrix lists for each row i, j and then those indices. */
static QdTriple
bracket_term(const QdTable *table, int row, int column)
{
  if (table->matrix) {
    const fmpq *listed = qd_entry(table->matrix, row, 1);
    return (QdTriple){(int)fmpz_get_si(fmpq_numref(listed)),
                      (int)fmpz_get_si(fmpq_numref(listed + 1)),
                      (int)fmpz_get_si(fmpq_numref(listed + 1 + column))};
  }
  QdPair pair = qd_pair_from_number(table->family->d, row);
  int k = column + (column >= pair.i);
  k += k >= pair.j;
  return (QdTriple){pair.i, pair.j, k <= table->family->d ? k : 0};
}

static int
bracket_parameter(const QdTable *table, int row, int column)
{
  QdTriple t = bracket_term(table, row, column);
  return t.k ? -qd_signed_parameter(table->family->d, t.i, t.j, t.k) : 0;
}

static void
bracket_text(GString *text, const QdTable *table, int row, int column)
{
  int parameter = bracket_parameter(table, row, column);
  if (!parameter) {
    g_string_append(text, column == 1 ? "0" : "");
    return;
  }
  QD_RATIONAL(value);
  if (table->symbolic)
    mpq_set_si(value, parameter < 0 ? -1 : 1, 1);
  else
    qd_table_value(value, table, row, column);

  gsize start = text->len;
  qd_math_append_coefficient(text, value, column == 1);
  if (column > 1)
    g_string_erase(text, (gssize)start, 1); /* The space before the sign. */
  if (table->symbolic) {
    qd_math_append_parameter(text, ABS(parameter));
    g_string_append_c(text, ' ');
  }
  qd_math_append_symbol(text, "z", bracket_term(table, row, column).k);
}

static void
bracket_styled(GString *text, const QdTable *table, int row, int column, QdStyle style)
{
  if (!bracket_parameter(table, row, column))
    return;
  g_autoptr(QdValue) value = qd_table_any_value(table, row, column);
  int k = bracket_term(table, row, column).k;
  if (qd_value_written_sign(value) < 0)
    g_string_append(text, style == QD_STYLE_MATH ? "−" : "-");
  else if (column > 1)
    g_string_append_c(text, '+');
  g_string_append(text, column > 1 ? " " : "");
  qd_value_append_factor(text, value, style);
  if (style == QD_STYLE_LATEX)
    g_string_append_printf(text, "z_{%d}", k);
  else
    qd_math_append_symbol(text, "z", k);
}

static void
list_terms(QdTable *table)
{
  int d = table->family->d;
  g_autofree guint8 *indices = g_new0(guint8, (gsize)(qd_pair_count(d) + 1) * d);
  g_autofree int *counts = g_new0(int, qd_pair_count(d) + 1);

  table->rows = 0;
  table->columns = 1;
  QD_FOR_EACH_TERM (term, table->family) {
    QdTriple t = term->triple;
    for (int turn = 0; turn < 3; turn++, t = (QdTriple){t.j, t.k, t.i}) {
      int pair = qd_pair_number(d, MIN(t.i, t.j), MAX(t.i, t.j));
      table->rows += counts[pair] == 0;
      indices[pair * d + counts[pair]++] = (guint8)t.k;
      table->columns = MAX(table->columns, counts[pair]);
    }
  }

  int row = 0;
  table->matrix = qd_matrix_new(table->rows, table->columns + 2);
  QD_FOR_EACH_PAIR (pair, d) {
    int number = qd_pair_number(d, pair.i, pair.j);
    if (counts[number] == 0)
      continue;
    fmpq *listed = qd_entry(table->matrix, ++row, 1);
    fmpq_set_si(listed, pair.i, 1);
    fmpq_set_si(listed + 1, pair.j, 1);
    for (int n = 0; n < counts[number]; n++)
      fmpq_set_si(listed + 2 + n, indices[number * d + n], 1);
  }
}

static QdTable *
brackets_new(const QdFamily *family, gboolean symbolic, gboolean with_zeros)
{
  QdTable *table = qd_table_new(_("Brackets"), qd_pair_count(family->d), MAX(family->d - 2, 1));
  table->family = qd_family_ref(family);
  table->symbolic = symbolic;
  table->parameter = bracket_parameter;
  table->text = bracket_text;
  table->styled = bracket_styled;
  if (!with_zeros)
    list_terms(table);

  table->row_labels = g_new0(char *, table->rows + 1);
  table->row_blocks = g_new0(int, table->rows + 1);
  for (int row = 1; row <= table->rows; row++) {
    QdTriple t = bracket_term(table, row, 1);
    GString *label = g_string_new(NULL);
    qd_math_append_symbol(label, "[v", t.i);
    qd_math_append_symbol(label, ", v", t.j);
    table->row_labels[row - 1] = g_string_free(g_string_append(label, "] ="), FALSE);
    table->row_blocks[row] = t.i;
  }
  return table;
}

QdTable *
qd_table_new_brackets(const QdFamily *family, gboolean symbolic)
{
  return brackets_new(family, symbolic, symbolic);
}

QdTable *
qd_table_new_nonzero_brackets(const QdFamily *family, gboolean symbolic)
{
  return brackets_new(family, symbolic, FALSE);
}

static void
gram_entry(mpq_t value, int d, const QdMatrix *abelian, int row, int column)
{
  if (row > 2 * d && row == column)
    qd_matrix_get(value, abelian, 1, row - 2 * d);
  else
    mpq_set_si(value, MAX(row, column) <= 2 * d && ABS(row - column) == d, 1);
}

QdMatrix *
qd_matrix_metric(int d, const QdMatrix *abelian)
{
  int n = 2 * d + qd_abelian_size(abelian);
  QdMatrix *gram = qd_matrix_new(n, n);
  QD_RATIONAL(value);
  for (int row = 1; row <= n; row++)
    for (int column = 1; column <= n; column++) {
      gram_entry(value, d, abelian, row, column);
      qd_matrix_set(gram, row, column, value);
    }
  return gram;
}

static void
metric_value(mpq_t value, const QdTable *table, int row, int column)
{
  gram_entry(value, table->index, table->matrix, row, column);
}

QdTable *
qd_table_new_metric(int d, const QdMatrix *abelian)
{
  int m = qd_abelian_size(abelian);
  QdTable *table =
      qd_table_new_on_axes(m ? "B₀ ⊥ Φ" : "B₀", qd_axis_algebra(d, m), qd_axis_algebra(d, m));
  table->matrix = m ? qd_matrix_ref(abelian) : NULL;
  table->index = d;
  table->value = metric_value;
  return table;
}

static int
ad_parameter(const QdTable *table, int row, int column)
{
  int d = table->family->d;
  return row > d && row <= 2 * d && column <= d
             ? qd_signed_parameter(d, table->index, row - d, column)
             : 0;
}

QdTable *
qd_table_new_ad(const QdFamily *family, const QdMatrix *abelian, int i, gboolean symbolic)
{
  int m = qd_abelian_size(abelian);
  g_autofree char *name = qd_math_symbol("ad v", i);
  QdTable *table =
      qd_table_new_on_axes(name, qd_axis_algebra(family->d, m), qd_axis_algebra(family->d, m));
  table->family = qd_family_ref(family);
  table->symbolic = symbolic;
  table->parameter = ad_parameter;
  table->index = i;
  return table;
}

static void
stored_value(mpq_t value, const QdTable *table, int row, int column)
{
  qd_matrix_get(value, table->matrix, row, column);
}

void
qd_table_set_matrix(QdTable *table, const QdMatrix *matrix)
{
  table->matrix = qd_matrix_ref(matrix);
  table->value = stored_value;
}

QdTable *
qd_table_new_splitting(const QdSplitting *splitting)
{
  int d = qd_matrix_rows(splitting->q);
  QdTable *table =
      qd_table_new_on_axes("P", qd_axis_algebra(d, 0), qd_axis_split(splitting->rank, d));
  qd_table_set_matrix(table, splitting->basis);
  return table;
}
