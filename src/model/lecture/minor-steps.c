#include "model/formats/math-text.h"
#include "model/lecture/steps-private.h"

#include <glib/gi18n-lib.h>

enum {
  THE_MINOR = 1,
  DIAGONAL,
  OTHER_DIAGONAL,
  DIFFERENCE
};

/* Marks the entries (rows.i, first) and (rows.j, second) of Q. */
static void
mark_diagonal(QdStep *step, QdPair rows, int first, int second)
{
  qd_figure_mark_cell(&step->first, QD_ROLE_SOURCE, rows.i, first);
  qd_figure_mark_cell(&step->first, QD_ROLE_SOURCE, rows.j, second);
}

static char *
product(const QdMatrix *q, QdPair rows, int first, int second)
{
  GString *text = g_string_new(NULL);
  QD_RATIONAL(a);
  QD_RATIONAL(b);
  qd_matrix_get(a, q, rows.i, first);
  qd_matrix_get(b, q, rows.j, second);
  mpq_mul(a, a, b);
  g_string_printf(text, "Q[%d,%d]·Q[%d,%d] = ", rows.i, first, rows.j, second);
  qd_math_append_brief(text, a);
  return g_string_free(text, FALSE);
}

static char *
describe(int number, const QdTable *hat, QdPair rows, QdPair columns)
{
  const QdMatrix *q = hat->matrix;
  int d = qd_matrix_rows(q);
  g_autofree char *formula = NULL;
  switch (number) {
  case THE_MINOR:
    return g_strdup_printf(
        _("This entry of Q̂ is the minor of Q in rows %d and %d, columns %d and %d"), rows.i, rows.j,
        columns.i, columns.j);
  case DIAGONAL:
    formula = product(q, rows, columns.i, columns.j);
    return g_strdup_printf(_("Multiply along its diagonal: %s"), formula);
  case OTHER_DIAGONAL:
    formula = product(q, rows, columns.j, columns.i);
    return g_strdup_printf(_("Multiply along the other diagonal: %s"), formula);
  default:
    formula = hat->working(hat, qd_pair_number(d, rows.i, rows.j),
                           qd_pair_number(d, columns.i, columns.j));
    return g_strdup_printf(_("The entry is the difference: %s"), formula);
  }
}

QdStep *
qd_minor_step(const QdMatrix *q, int row, int column, int number)
{
  int d = qd_matrix_rows(q);
  QdStep *step = qd_step_new(number, d < 2 ? 1 : DIFFERENCE);
  qd_figure_init(&step->first, qd_table_new_matrix("Q", q));
  if (d < 2) {
    step->caption = g_strdup(_("Q has a single entry, so it has no 2×2 minor"));
    return step;
  }

  row = CLAMP(row, 1, qd_pair_count(d));
  column = CLAMP(column, 1, qd_pair_count(d));
  QdPair rows = qd_pair_from_number(d, row);
  QdPair columns = qd_pair_from_number(d, column);
  g_autoptr(QdValueMatrix) values = qd_value_matrix_new(q);
  qd_figure_init(&step->second, qd_table_new_hat(values));
  qd_figure_mark_cell(&step->second, QD_ROLE_RESULT, row, column);
  if (step->number != OTHER_DIAGONAL)
    mark_diagonal(step, rows, columns.i, columns.j);
  if (step->number != DIAGONAL)
    mark_diagonal(step, rows, columns.j, columns.i);
  step->caption = describe(step->number, step->second.table, rows, columns);
  return step;
}
