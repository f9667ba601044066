#include "model/lecture/steps-private.h"

QdStep *
qd_step_new(int number, int count)
{
  QdStep *step = g_new0(QdStep, 1);
  step->number = CLAMP(number, 1, count);
  step->count = count;
  return step;
}

static void
figure_clear(QdFigure *figure)
{
  g_clear_pointer(&figure->table, qd_table_unref);
  g_free(figure->roles);
}

void
qd_step_free(QdStep *step)
{
  figure_clear(&step->first);
  figure_clear(&step->second);
  g_free(step->caption);
  g_free(step);
}

void
qd_figure_init(QdFigure *figure, QdTable *table)
{
  figure->table = table;
  figure->roles = g_malloc0_n(table->rows, table->columns);
}

static guint8 *
role_at(const QdFigure *figure, int row, int column)
{
  return &figure->roles[(row - 1) * figure->table->columns + column - 1];
}

QdRole
qd_figure_role(const QdFigure *figure, int row, int column)
{
  return *role_at(figure, row, column);
}

void
qd_figure_mark_cell(QdFigure *figure, QdRole role, int row, int column)
{
  *role_at(figure, row, column) = role;
}

void
qd_figure_mark(QdFigure *figure, QdRole role, int top, int left, int bottom, int right)
{
  for (int row = top; row <= bottom; row++)
    for (int column = left; column <= right; column++)
      qd_figure_mark_cell(figure, role, row, column);
}
