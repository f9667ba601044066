#include "model/core/values-internal.h"
#include "model/formats/math-text.h"
#include "model/lecture/steps-private.h"

#include <glib/gi18n-lib.h>

/* Only a whole elimination tells how many steps it has. So it runs to its end, and keeps the one
 * step that is wanted, which needs far less memory than keeping them all. */
typedef struct {
  QdTable *c;
  QdMatrix *matrix;
  int rank;
  int pivot_columns[QD_MAX_D + 1];
  QdStep *step; /* Its count is the number of steps so far. */
  QdProgress *progress;
} Elimination;

static gboolean
is_zero(const Elimination *e, int row, int column)
{
  return fmpq_is_zero(qd_entry(e->matrix, row, column));
}

/* Counts a step. If it is the wanted one, this gives it the matrix as it stands. */
static gboolean
reach_step(Elimination *e)
{
  if (++e->step->count != e->step->number)
    return FALSE;
  g_autoptr(QdMatrix) copy = qd_matrix_copy(e->matrix);
  /* After the first step it need not be C[d] itself. */
  QdTable *table = qd_table_new_matrix(e->step->number == 1 ? e->c->name : "C′", copy);
  g_strfreev(table->column_labels);
  table->column_labels = g_strdupv(e->c->column_labels);
  qd_figure_init(&e->step->first, table);
  return TRUE;
}

static void
take_pivot(Elimination *e, int row, int column)
{
  int top = ++e->rank;
  e->pivot_columns[top] = column;
  for (int n = column; n <= e->c->columns; n++)
    fmpq_swap(qd_entry(e->matrix, top, n), qd_entry(e->matrix, row, n));
  if (!reach_step(e))
    return;

  const char *label = e->c->column_labels[column - 1];
  if (row == top) {
    e->step->caption = g_strdup_printf(_("Pivot %d is in row %d, column %s"), top, row, label);
  } else {
    e->step->caption = g_strdup_printf(
        _("Swapping rows %d and %d brings up pivot %d, in column %s"), top, row, top, label);
    qd_figure_mark(&e->step->first, QD_ROLE_SOURCE, top, 1, top, e->c->columns);
    qd_figure_mark(&e->step->first, QD_ROLE_SOURCE, row, 1, row, e->c->columns);
  }
  qd_figure_mark_cell(&e->step->first, QD_ROLE_RESULT, top, column);
}

/* Such as "R₃ − 2 R₁". */
static char *
describe_operation(int row, const fmpq_t factor, int top)
{
  GString *text = g_string_new(NULL);
  QD_RATIONAL(value);
  fmpq_get_mpq(value, factor);
  mpq_neg(value, value);
  qd_math_append_symbol(text, "R", row);
  qd_math_append_coefficient(text, value, FALSE);
  qd_math_append_symbol(text, "R", top);
  return g_string_free(text, FALSE);
}

static void
clear_row(Elimination *e, int row, int column)
{
  int top = e->rank;
  QD_FMPQ(factor);
  fmpq_div(factor, qd_entry(e->matrix, row, column), qd_entry(e->matrix, top, column));
  for (int n = column; n <= e->c->columns && !qd_progress_is_cancelled(e->progress); n++)
    fmpq_submul(qd_entry(e->matrix, row, n), factor, qd_entry(e->matrix, top, n));
  if (!reach_step(e))
    return;

  g_autofree char *operation = describe_operation(row, factor, top);
  e->step->caption = g_strdup_printf(_("Row %d becomes %s, which clears its entry in column %s"),
                                     row, operation, e->c->column_labels[column - 1]);
  qd_figure_mark(&e->step->first, QD_ROLE_SOURCE, top, column, top, e->c->columns);
  qd_figure_mark(&e->step->first, QD_ROLE_RESULT, row, column, row, e->c->columns);
}

static void
conclude(Elimination *e)
{
  e->step->number = MIN(e->step->number, e->step->count + 1);
  if (!reach_step(e))
    return;
  for (int row = 1; row <= e->rank; row++)
    qd_figure_mark_cell(&e->step->first, QD_ROLE_RESULT, row, e->pivot_columns[row]);
  int zero_rows = e->c->rows - e->rank;
  e->step->caption =
      zero_rows == 0
          ? g_strdup_printf(_("Every row has a pivot: the rank is %d"), e->rank)
          : g_strdup_printf(
                g_dngettext(GETTEXT_PACKAGE, "%d row is zero and has no pivot: the rank is %d",
                            "%d rows are zero and have no pivot: the rank is %d", zero_rows),
                zero_rows, e->rank);
}

static gboolean
eliminate(Elimination *e, GError **error)
{
  int d = e->c->rows;
  if (reach_step(e))
    e->step->caption = g_strdup_printf(
        _("Row operations keep the rank of %s, so bring it to echelon form"), e->c->name);
  for (int column = 1; column <= e->c->columns; column++) {
    int found = e->rank;
    for (int row = found + 1; row <= d; row++) {
      if (is_zero(e, row, column))
        continue;
      if (e->rank == found)
        take_pivot(e, row, column);
      else
        clear_row(e, row, column);
    }
    if (!qd_progress_step(e->progress, e->rank, d, error))
      return FALSE;
  }
  conclude(e);
  return TRUE;
}

QdStep *
qd_elimination_step(const QdFamily *family, int number, QdProgress *progress, GError **error)
{
  g_autoptr(QdTable) c = qd_table_new_c(NULL, family, FALSE);
  g_autoptr(QdMatrix) matrix = qd_family_c(family);
  g_autoptr(QdStep) step = g_new0(QdStep, 1);
  Elimination elimination = {.c = c, .matrix = matrix, .step = step, .progress = progress};

  step->number = MAX(number, 1);
  return eliminate(&elimination, error) ? g_steal_pointer(&step) : NULL;
}
