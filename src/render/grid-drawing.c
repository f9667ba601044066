#include "render/grid-drawing.h"
#include "model/formats/math-text.h"
#include "model/formats/value-text.h"

#include <math.h>

static void
draw_ground(QdPainter *painter, const QdGridLayout *layout, int i)
{
  g_autoptr(GArray) rects = g_array_new(FALSE, FALSE, sizeof(QdRect));
  QD_FOR_EACH_PAIR (pair, layout->d - i) {
    QdRect rect = qd_grid_cell_rect(layout, (QdTriple){i, i + pair.i, i + pair.j});
    g_array_append_val(rects, rect);
  }
  painter->tiles(painter, rects,
                 qd_colour_fade(painter->palette->ink, layout->size > 0 ? 0.06F : 0.1F));
}

void
qd_grid_draw_block(QdPainter *painter, const QdGridLayout *layout, int i)
{
  QdRect block = layout->blocks[i];
  QdRect first = qd_grid_cell_rect(layout, (QdTriple){i, i + 1, i + 2});
  double size = layout->label_size;
  double heading_y = (block.y + first.y) / 2;
  /* Two digits need about an em, so tight cells have every other label, ending with d. */
  int stride = layout->cell_width < size * (layout->d < 10 ? 0.9 : 1.25) ? 2 : 1;
  g_autofree char *name = qd_math_symbol("A", i);

  qd_paint_hold_text(painter, TRUE);
  qd_paint_text(painter, name, fmax(size * 1.2, layout->size), block.x + (first.x - block.x) * 0.45,
                heading_y - size * 0.1, painter->palette->ink);
  for (int j = layout->d - 1; j > i; j -= stride) {
    QdRect diagonal = qd_grid_cell_rect(layout, (QdTriple){i, j, j + 1});
    g_autofree char *row = g_strdup_printf("%d", j);
    g_autofree char *column = g_strdup_printf("%d", j + 1);
    qd_paint_text(painter, row, size, diagonal.x - size * 0.8, diagonal.y + diagonal.height / 2,
                  painter->palette->label);
    qd_paint_text(painter, column, size, diagonal.x + diagonal.width / 2, heading_y,
                  painter->palette->label);
  }
  qd_paint_hold_text(painter, FALSE);
  draw_ground(painter, layout, i);
}

static void
draw_hint(QdPainter *painter, double size, double x, double y, int hint)
{
  if (hint)
    qd_paint_text(painter, hint > 0 ? "▲" : "▼", size, x, y,
                  hint > 0 ? painter->palette->good : painter->palette->wrong);
}

static void
draw_blank(QdPainter *painter, QdRect rect, const QdGridCell *cell)
{
  gboolean on = cell->value != NULL;
  if (on)
    painter->box(painter, rect, 0, 0, qd_parameter_colour(painter, cell->triple));
  if (cell->hint && on)
    qd_paint_text(painter, cell->hint > 0 ? "▲" : "▼", rect.height * 0.5, rect.x + rect.width / 2,
                  rect.y + rect.height / 2, painter->palette->paper);
  else
    draw_hint(painter, rect.height * 0.36, rect.x + rect.width / 2, rect.y + rect.height / 2,
              cell->hint);
  if (cell->lit)
    painter->box(painter, rect, 0, 2, painter->palette->ink);
}

static void
draw_symbol(QdPainter *painter, QdRect rect, double size, const QdGridCell *cell)
{
  const QdPalette *palette = painter->palette;
  gboolean on = cell->value != NULL;
  double stroke = fmax(round(size / 10), 1.5);
  g_autoptr(GString) text = g_string_new(NULL);

  if (on) {
    QdColour colour = qd_parameter_colour(painter, cell->triple);
    painter->box(painter, rect, 0, 0, qd_colour_fade(colour, palette->tint + 0.1F));
    painter->box(painter, rect, 0, stroke, colour);
  }
  if (cell->lit)
    painter->box(painter, rect, 0, stroke, palette->ink);

  if (on && !qd_value_is_int(cell->value, 1))
    qd_value_append_brief(text, cell->value);
  else
    qd_math_append_parameter(text, cell->number);
  const QdLine *line = qd_typeset_within(painter->typesetter, text->str, size, rect.width - 3);
  qd_paint_line(painter, line, rect.x + rect.width / 2, rect.y + rect.height / 2 - 1,
                on || cell->lit ? palette->ink : palette->label);
  draw_hint(painter, size * 0.45, rect.x + size * 0.36, rect.y + size * 0.36, cell->hint);
}

void
qd_grid_draw_cell(QdPainter *painter, QdRect rect, double size, const QdGridCell *cell)
{
  if (size > 0)
    draw_symbol(painter, rect, size, cell);
  else
    draw_blank(painter, rect, cell);
}
