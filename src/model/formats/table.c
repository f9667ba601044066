#include "model/formats/table.h"
#include "model/formats/math-text.h"
#include "model/values/form-isometry.h"

QdTable *
qd_table_new(const char *name, int rows, int columns)
{
  QdTable *table = g_atomic_rc_box_new0(QdTable);
  table->name = g_strdup(name);
  table->rows = rows;
  table->columns = columns;
  return table;
}

QdTable *
qd_table_ref(const QdTable *table)
{
  return g_atomic_rc_box_acquire((QdTable *)table);
}

static void
table_clear(gpointer data)
{
  QdTable *table = data;
  g_free(table->name);
  g_strfreev(table->row_labels);
  g_strfreev(table->column_labels);
  g_strfreev(table->cells);
  g_free(table->row_blocks);
  g_free(table->column_blocks);
  g_clear_pointer(&table->family, qd_family_unref);
  g_clear_pointer(&table->form, qd_form_unref);
  g_clear_pointer(&table->values, qd_value_matrix_unref);
  g_free(table->whole_columns);
  g_free(table->signs);
  g_clear_pointer(&table->whole, qd_table_unref);
  g_clear_pointer(&table->matrix, qd_matrix_unref);
}

void
qd_table_unref(QdTable *table)
{
  g_atomic_rc_box_release_full(table, table_clear);
}

GStrv
qd_labels_numbers(int count)
{
  GStrv labels = g_new0(char *, count + 1);
  for (int n = 1; n <= count; n++)
    labels[n - 1] = g_strdup_printf("%d", n);
  return labels;
}

GStrv
qd_labels_pairs(int d)
{
  GStrv labels = g_new0(char *, qd_pair_count(d) + 1);
  QD_FOR_EACH_PAIR (pair, d)
    labels[qd_pair_number(d, pair.i, pair.j) - 1] = qd_math_pair(d, pair);
  return labels;
}

/* The pairs with the same first index i make the block B_{i<j}. */
static int *
pair_blocks(int d)
{
  int *blocks = g_new0(int, qd_pair_count(d) + 1);
  QD_FOR_EACH_PAIR (pair, d)
    blocks[qd_pair_number(d, pair.i, pair.j)] = pair.i;
  return blocks;
}

static void
matrix_value(mpq_t value, const QdTable *table, int row, int column)
{
  qd_matrix_get(value, table->matrix, row, column);
}

QdTable *
qd_table_new_matrix(const char *name, const QdMatrix *matrix)
{
  QdTable *table = qd_table_new(name, qd_matrix_rows(matrix), qd_matrix_columns(matrix));
  table->row_labels = qd_labels_numbers(table->rows);
  table->column_labels = qd_labels_numbers(table->columns);
  table->matrix = qd_matrix_ref(matrix);
  table->value = matrix_value;
  return table;
}

static QdValue *
matrix_any_value(const QdTable *table, int row, int column)
{
  return qd_value_matrix_get(table->values, row, column);
}

QdTable *
qd_table_new_values(const char *name, const QdValueMatrix *matrix)
{
  QdTable *table = qd_table_new_matrix(name, qd_value_matrix_outline(matrix));
  table->values = qd_value_matrix_rational(matrix) ? NULL : qd_value_matrix_ref(matrix);
  table->any_value = matrix_any_value;
  return table;
}

QdTable *
qd_table_fill(QdTable *table, const QdForm *form)
{
  if (table && table->family && !qd_form_rational(form))
    table->form = qd_form_ref(form);
  return table;
}

static void
stored_text(GString *text, const QdTable *table, int row, int column)
{
  g_string_append(text, table->cells[(row - 1) * table->columns + column - 1]);
}

QdTable *
qd_table_new_words(const char *name, int rows, int columns, GStrv cells)
{
  QdTable *table = qd_table_new(name, rows, columns);
  table->cells = cells;
  table->text = stored_text;
  return table;
}

static int
adjoint_parameter(const QdTable *table, int row, int column)
{
  return qd_signed_parameter(table->rows, table->index, row, column);
}

QdTable *
qd_table_new_adjoint(const QdFamily *family, int i, gboolean symbolic)
{
  int d = qd_family_d(family);
  g_autofree char *name = qd_math_symbol("A", i);
  QdTable *table = qd_table_new(name, d, d);
  table->row_labels = qd_labels_numbers(d);
  table->column_labels = qd_labels_numbers(d);
  table->family = qd_family_ref(family);
  table->symbolic = symbolic;
  table->parameter = adjoint_parameter;
  table->index = i;
  return table;
}

static int
c_parameter(const QdTable *table, int row, int column)
{
  QdPair pair = qd_pair_from_number(table->rows, column);
  return qd_signed_parameter(table->rows, pair.i, row, pair.j);
}

QdTable *
qd_table_new_c(const char *name, const QdFamily *family, gboolean symbolic)
{
  int d = qd_family_d(family);
  g_autofree char *usual = g_strdup_printf("C[%d]", d);
  QdTable *table = qd_table_new(name ? name : usual, d, qd_pair_count(d));
  table->row_labels = qd_labels_numbers(d);
  table->column_labels = qd_labels_pairs(d);
  table->column_blocks = pair_blocks(d);
  table->family = qd_family_ref(family);
  table->symbolic = symbolic;
  table->parameter = c_parameter;
  return table;
}

QdTable *
qd_table_new_c_of_form(const char *name, const QdForm *form, gboolean symbolic)
{
  return qd_table_fill(qd_table_new_c(name, qd_form_outline(form), symbolic), form);
}

static QdValue *
hat_any_value(const QdTable *table, int row, int column)
{
  int d = qd_matrix_rows(table->matrix);
  return qd_value_matrix_hat_entry(table->values, qd_pair_from_number(d, row),
                                   qd_pair_from_number(d, column));
}

static void
hat_value(mpq_t value, const QdTable *table, int row, int column)
{
  int d = qd_matrix_rows(table->matrix);
  qd_hat_entry(value, table->matrix, qd_pair_from_number(d, row), qd_pair_from_number(d, column));
}

static void
append_hat_factor(GString *text, const QdTable *hat, int row, int column, const char *after)
{
  QD_RATIONAL(rational);
  qd_matrix_get(rational, hat->matrix, row, column);
  g_autoptr(QdValue) value =
      hat->values ? qd_value_matrix_get(hat->values, row, column) : qd_value_new_rational(rational);
  g_autofree char *factor = qd_value_brief(value);
  gboolean enclosed = strpbrk(factor, "+/") || strstr(factor, "−");
  g_string_append_printf(text, enclosed ? "(%s)%s" : "%s%s", factor, after);
}

static char *
hat_working(const QdTable *table, int row, int column)
{
  int d = qd_matrix_rows(table->matrix);
  QdPair rows = qd_pair_from_number(d, row);
  QdPair columns = qd_pair_from_number(d, column);
  GString *text = g_string_new(NULL);
  append_hat_factor(text, table, rows.i, columns.i, "·");
  append_hat_factor(text, table, rows.j, columns.j, " − ");
  append_hat_factor(text, table, rows.i, columns.j, "·");
  append_hat_factor(text, table, rows.j, columns.i, " = ");
  qd_table_append_cell(text, table, row, column, TRUE);
  return g_string_free(text, FALSE);
}

QdTable *
qd_table_new_hat(const QdValueMatrix *values)
{
  const QdMatrix *q = qd_value_matrix_outline(values);
  int d = qd_matrix_rows(q);
  QdTable *table = qd_table_new("Q̂", qd_pair_count(d), qd_pair_count(d));
  table->row_labels = qd_labels_pairs(d);
  table->column_labels = qd_labels_pairs(d);
  table->row_blocks = pair_blocks(d);
  table->column_blocks = pair_blocks(d);
  table->matrix = qd_matrix_ref(q);
  table->value = hat_value;
  table->working = hat_working;
  table->values = qd_value_matrix_rational(values) ? NULL : qd_value_matrix_ref(values);
  table->any_value = hat_any_value;
  return table;
}

static int
kept_parameter(const QdTable *table, int row, int column)
{
  return qd_table_parameter(table->whole, row, table->whole_columns[column]);
}

static void
kept_value(mpq_t value, const QdTable *table, int row, int column)
{
  qd_table_value(value, table->whole, row, table->whole_columns[column]);
}

static gboolean
is_zero_column(const QdTable *table, int column)
{
  for (int row = 1; row <= table->rows; row++)
    if (qd_table_sign(table, row, column))
      return FALSE;
  return TRUE;
}

QdTable *
qd_table_new_without_zero_columns(const QdTable *whole, const QdTable *peer)
{
  QdTable *table = qd_table_new(whole->name, whole->rows, 0);
  table->whole = qd_table_ref(whole);
  table->whole_columns = g_new0(int, whole->columns + 1);
  table->row_labels = g_strdupv(whole->row_labels);
  table->column_labels = g_new0(char *, whole->columns + 1);
  table->family = whole->family ? qd_family_ref(whole->family) : NULL;
  table->form = whole->form ? qd_form_ref(whole->form) : NULL;
  table->symbolic = whole->symbolic;
  table->parameter = whole->parameter ? kept_parameter : NULL;
  table->value = whole->value ? kept_value : NULL;

  for (int column = 1; column <= whole->columns; column++) {
    if (is_zero_column(whole, column) && (!peer || is_zero_column(peer, column)))
      continue;
    table->column_labels[table->columns++] = g_strdup(whole->column_labels[column - 1]);
    table->whole_columns[table->columns] = column;
  }
  return table;
}

int
qd_table_parameter(const QdTable *table, int row, int column)
{
  return table->parameter ? table->parameter(table, row, column) : 0;
}

void
qd_table_value(mpq_t value, const QdTable *table, int row, int column)
{
  int parameter = qd_table_parameter(table, row, column);
  if (parameter) {
    QdTriple triple = qd_triple_from_number(qd_family_d(table->family), ABS(parameter));
    qd_family_get(value, table->family, triple.i, triple.j, triple.k);
    if (parameter < 0)
      mpq_neg(value, value);
  } else if (table->value) {
    table->value(value, table, row, column);
  } else {
    mpq_set_si(value, 0, 1);
  }
}

gboolean
qd_table_is_rational(const QdTable *table)
{
  return !table->form && !table->values;
}

QdValue *
qd_table_any_value(const QdTable *table, int row, int column)
{
  int parameter = table->form ? qd_table_parameter(table, row, column) : 0;
  if (parameter) {
    QdTriple t = qd_triple_from_number(qd_form_d(table->form), ABS(parameter));
    return qd_form_get(table->form, parameter > 0 ? t : (QdTriple){t.j, t.i, t.k});
  }
  if (table->values)
    return table->any_value(table, row, column);
  QD_RATIONAL(value);
  qd_table_value(value, table, row, column);
  return qd_value_new_rational(value);
}

int
qd_table_sign(const QdTable *table, int row, int column)
{
  if (table->signs)
    return table->signs[(row - 1) * table->columns + column - 1];
  int parameter = qd_table_parameter(table, row, column);
  if (parameter) {
    QdTriple triple = qd_triple_from_number(qd_family_d(table->family), ABS(parameter));
    return qd_family_sign(table->family, triple) * (parameter < 0 ? -1 : 1);
  }
  if (table->values) {
    g_autoptr(QdValue) value = qd_table_any_value(table, row, column);
    return value ? qd_value_written_sign(value) : 1;
  }
  if (!table->value)
    return 0;
  QD_RATIONAL(value);
  table->value(value, table, row, column);
  return mpq_sgn(value);
}

gboolean
qd_table_learn_signs(QdTable *table, QdProgress *progress, GError **error)
{
  g_autofree gint8 *signs = g_malloc_n(table->rows, table->columns);
  for (int row = 1; row <= table->rows; row++) {
    if (!qd_progress_step(progress, row, table->rows, error))
      return FALSE;
    for (int column = 1; column <= table->columns; column++)
      signs[(row - 1) * table->columns + column - 1] = (gint8)qd_table_sign(table, row, column);
  }
  table->signs = g_steal_pointer(&signs);
  return TRUE;
}

gboolean
qd_table_append_styled(GString *text, const QdTable *table, int row, int column, QdStyle style)
{
  if (qd_table_is_rational(table) || table->symbolic)
    return FALSE;
  if (table->styled) {
    table->styled(text, table, row, column, style);
    return TRUE;
  }
  g_autoptr(QdValue) value = qd_table_any_value(table, row, column);
  if (value)
    qd_value_append(text, value, style);
  else
    g_string_append_c(text, '?');
  return TRUE;
}

void
qd_table_append_cell(GString *text, const QdTable *table, int row, int column, gboolean brief)
{
  if ((table->text || !brief) && qd_table_append_styled(text, table, row, column, QD_STYLE_MATH))
    return;
  int parameter = table->symbolic && !table->text ? qd_table_parameter(table, row, column) : 0;
  if (table->text) {
    table->text(text, table, row, column);
  } else if (parameter) {
    qd_math_append_parameter(text, parameter);
  } else if (qd_table_is_rational(table) || (table->form && !qd_table_sign(table, row, column))) {
    QD_RATIONAL(value);
    qd_table_value(value, table, row, column);
    (brief ? qd_math_append_brief : qd_math_append_number)(text, value);
  } else {
    g_autoptr(QdValue) value = qd_table_any_value(table, row, column);
    qd_value_append_brief(text, value);
  }
}

char *
qd_table_plain_cell(const QdTable *table, int row, int column)
{
  g_autoptr(GString) text = g_string_new(NULL);
  if (!qd_table_append_styled(text, table, row, column, QD_STYLE_PLAIN))
    qd_table_append_cell(text, table, row, column, FALSE);
  return qd_math_to_plain(text->str);
}
