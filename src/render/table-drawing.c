#include "render/table-parts-private.h"

#include <math.h>

/* In ems. */
#define PARENTHESIS_WIDTH 0.42

static void
draw_cell(QdPainter *painter, const QdTableGeometry *g, const QdTableStyle *style, int row,
          int column, GString *text)
{
  const QdTable *table = g->table;
  const QdPalette *palette = painter->palette;
  QdRect cell = qd_table_cell_rect(g, row, column);
  QdRect chip = qd_rect_inset(cell, 1);
  double radius = g->size / 4;
  double stroke = round(g->size / 10);
  QdMarks marks = style->marks ? style->marks(table, row, column, style->data) : QD_MARK_NONE;
  int parameter = ABS(qd_table_parameter(table, row, column));

  qd_table_append_cell(g_string_truncate(text, 0), table, row, column, TRUE);
  if (marks & QD_MARK_HIDDEN)
    g_string_assign(text, "·");
  QdColour ink = g_str_equal(text->str, "0") ? palette->dim : palette->ink;
  if (parameter && style->coloured) {
    QdTriple triple = qd_triple_from_number(qd_family_d(table->family), parameter);
    if (qd_family_is_on(table->family, triple))
      painter->box(painter, chip, radius, 0,
                   qd_colour_fade(qd_parameter_colour(painter, triple), palette->tint));
    else if (table->symbolic)
      ink = qd_colour_fade(palette->label, 0.75F);
  }
  if (marks & QD_MARK_WRONG) {
    ink = palette->wrong;
    painter->box(painter, chip, radius, 0, qd_colour_fade(ink, 0.12F));
    painter->box(
        painter,
        (QdRect){chip.x + radius, chip.y + chip.height - stroke, chip.width - 2 * radius, stroke},
        0, 0, ink);
  }
  if (marks & (QD_MARK_SOURCE | QD_MARK_RESULT)) {
    gboolean result = (marks & QD_MARK_RESULT) != 0;
    QdColour colour = result ? palette->accent : palette->label;
    ink = palette->ink;
    painter->box(painter, cell, 0, 0, qd_colour_fade(colour, 0.22F));
    if (result)
      painter->box(painter, cell, 0, 1, colour);
  }
  if (marks & QD_MARK_LIT)
    painter->box(painter, chip, radius, stroke, palette->ink);
  if (marks & QD_MARK_CURSOR)
    painter->box(painter, qd_rect_inset(cell, -1), radius + 2, stroke, palette->accent);

  const QdLine *line = qd_typeset_within(painter->typesetter, text->str, g->size, cell.width - 1);
  double middle = table->text
                      ? cell.width - fmin(cell.width, line->width + g->size * QD_CELL_PADDING) / 2
                      : cell.width / 2;
  qd_paint_line(painter, line, cell.x + middle, cell.y + cell.height / 2, ink);
}

static void
draw_type(QdPainter *painter, const QdTableGeometry *g, const QdTableStyle *style,
          QdCellRange range)
{
  g_autoptr(GString) text = g_string_new(NULL);
  for (int column = range.first_column; column <= range.last_column; column++) {
    qd_paint_hold_text(painter, TRUE);
    for (int row = range.first_row; row <= range.last_row; row++)
      draw_cell(painter, g, style, row, column, text);
  }
  qd_paint_hold_text(painter, FALSE);
}

/* The first band opens the matrix, and the last closes it. */
static void
draw_parentheses(QdPainter *painter, const QdTableGeometry *g, QdRect visible)
{
  QdRect first = qd_table_band_rect(g, 0);
  QdRect last = qd_table_band_rect(g, g->bands - 1);
  double width = g->size * PARENTHESIS_WIDTH;
  QdRect opening = {first.x - g->margin, first.y, width, first.height};
  QdRect closing = {last.x + last.width + g->margin - width, last.y, width, last.height};

  if (qd_rect_meets(opening, visible))
    painter->parenthesis(painter, opening, TRUE, painter->palette->ink);
  if (qd_rect_meets(closing, visible))
    painter->parenthesis(painter, closing, FALSE, painter->palette->ink);
}

static void
draw_block_rules(QdPainter *painter, const QdTableGeometry *g, int band, QdCellRange range)
{
  const QdTable *table = g->table;
  QdRect body = qd_table_band_rect(g, band);
  double before = ceil(g->gap / 2);

  for (int column = MAX(g->band_starts[band] + 1, range.first_column); column <= range.last_column;
       column++)
    if (qd_starts_block(table->column_blocks, column))
      painter->box(painter,
                   (QdRect){qd_table_cell_rect(g, 1, column).x - before, body.y, 1, body.height}, 0,
                   0, painter->palette->rule);
  for (int row = MAX(2, range.first_row); row <= range.last_row; row++)
    if (qd_starts_block(table->row_blocks, row))
      painter->box(painter,
                   (QdRect){body.x, qd_table_cell_rect(g, row, range.first_column).y - before,
                            body.width, 1},
                   0, 0, painter->palette->rule);
}

void
qd_table_draw(QdPainter *painter, const QdTableGeometry *geometry, const QdTableStyle *style,
              QdRect visible)
{
  QdCellRange range;

  if (!geometry->table->text)
    draw_parentheses(painter, geometry, visible);
  for (int band = 0; band < geometry->bands; band++) {
    if (!qd_table_cells_in(geometry, band, visible, &range))
      continue;
    if (geometry->pattern) {
      qd_table_draw_pattern(painter, geometry, style, range);
    } else {
      draw_block_rules(painter, geometry, band, range);
      draw_type(painter, geometry, style, range);
    }
    qd_table_draw_labels(painter, geometry, range, visible);
  }
}
