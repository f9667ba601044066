#include "render/table-parts-private.h"

#include <math.h>

/* Where a pattern has no room for every label, it has those that start a block, or else every
 * few. The choice does not depend on what is scrolled into sight. */
static gboolean
is_labelled(const int *blocks, int index, int count, double label_room, double cell_room)
{
  int stride = (int)ceil(label_room / cell_room);
  if (stride <= 1)
    return TRUE;
  if (!blocks)
    return (index - 1) % stride == 0;
  int last = index + stride - 1;
  return qd_starts_block(blocks, index) && last <= count && blocks[last] == blocks[index];
}

static void
draw_row_labels(QdPainter *painter, const QdTableGeometry *g, QdCellRange range, QdRect visible)
{
  const QdTable *table = g->table;
  const QdPalette *palette = painter->palette;
  /* In a table of formulas the label is the left side of an equation. */
  double size = table->text ? g->size : g->size * QD_LABEL_SIZE;
  double x = MAX(0, visible.x);
  double width = g->left - g->margin;
  QdRect first = qd_table_cell_rect(g, range.first_row, range.first_column);
  QdRect last = qd_table_cell_rect(g, range.last_row, range.first_column);

  if (x > 0)
    painter->box(painter, (QdRect){x, first.y, width, last.y + last.height - first.y}, 0, 0,
                 palette->paper);
  for (int row = range.first_row; row <= range.last_row; row++) {
    if (!is_labelled(table->row_blocks, row, table->rows, size, g->cell_height))
      continue;
    const QdLine *line =
        qd_typeset_within(painter->typesetter, table->row_labels[row - 1], size, width);
    double middle = table->text ? width - line->width / 2 : width / 2 - 1;
    qd_paint_line(painter, line, x + middle,
                  qd_table_cell_rect(g, row, range.first_column).y + g->cell_height / 2,
                  table->text ? palette->ink : palette->label);
  }
}

static void
draw_column_labels(QdPainter *painter, const QdTableGeometry *g, QdCellRange range, QdRect visible)
{
  const QdTable *table = g->table;
  double size = g->size * QD_LABEL_SIZE;
  double own_y = qd_table_cell_rect(g, 1, range.first_column).y - g->top;
  double y = MAX(own_y, visible.y);
  double room =
      qd_typeset(painter->typesetter, table->column_labels[table->columns - 1], size)->width +
      size * QD_CELL_PADDING;

  if (y > own_y)
    painter->box(painter, (QdRect){visible.x, y, visible.width, g->top}, 0, 0,
                 painter->palette->paper);
  for (int column = range.first_column; column <= range.last_column; column++) {
    if (g->pattern &&
        !is_labelled(table->column_blocks, column, table->columns, room, g->cell_width))
      continue;
    const QdLine *line = qd_typeset(painter->typesetter, table->column_labels[column - 1], size);
    /* A block's label starts where the block does. */
    double width = table->column_blocks ? fmax(g->cell_width, line->width) : g->cell_width;
    qd_paint_line(painter, line, qd_table_cell_rect(g, 1, column).x + width / 2, y + g->top * 0.45,
                  painter->palette->label);
  }
}

void
qd_table_draw_labels(QdPainter *painter, const QdTableGeometry *geometry, QdCellRange range,
                     QdRect visible)
{
  qd_paint_hold_text(painter, TRUE);
  if (geometry->table->row_labels)
    draw_row_labels(painter, geometry, range, visible);
  qd_paint_hold_text(painter, TRUE);
  if (geometry->top > 0)
    draw_column_labels(painter, geometry, range, visible);
  qd_paint_hold_text(painter, FALSE);
}
