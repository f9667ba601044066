#include "render/table-parts-private.h"

#include <math.h>

/* From this side on, in pixels, a cell has a line of paper around it. */
#define LEAST_RULED_TILE 6
/* The hues of numbers that are no parameters: blue and vermilion. */
#define POSITIVE_HUE 5
#define NEGATIVE_HUE 4

static GArray *
rects_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(QdRect));
}

/* Without the line of paper. */
static QdRect
tile_of(const QdTableGeometry *g, int row, int column)
{
  QdRect cell = qd_table_cell_rect(g, row, column);
  double line = g->cell_width >= LEAST_RULED_TILE;
  return (QdRect){cell.x, cell.y, cell.width - line, cell.height - line};
}

static QdRect
bar_in(QdRect tile)
{
  double height = fmax(1, round(tile.height * 0.38));
  return (QdRect){tile.x, tile.y + floor((tile.height - height) / 2), tile.width, height};
}

static void
draw_ground(QdPainter *painter, const QdTableGeometry *g, QdCellRange range)
{
  g_autoptr(GArray) columns = rects_new();
  g_autoptr(GArray) lines = rects_new();
  QdRect whole = qd_rect_union(tile_of(g, range.first_row, range.first_column),
                               tile_of(g, range.last_row, range.last_column));

  for (int column = range.first_column; column <= range.last_column; column++) {
    QdRect strip = tile_of(g, range.first_row, column);
    strip.height = whole.height;
    g_array_append_val(columns, strip);
  }
  for (int row = range.first_row; row < range.last_row; row++) {
    QdRect tile = tile_of(g, row, range.first_column);
    double below = tile.y + tile.height;
    QdRect line = {whole.x, below, whole.width, tile_of(g, row + 1, range.first_column).y - below};
    if (line.height > 0)
      g_array_append_val(lines, line);
  }
  painter->tiles(painter, columns, qd_colour_fade(painter->palette->ink, 0.07F));
  painter->tiles(painter, lines, painter->palette->paper);
}

static int
hue_of(QdPainter *painter, const QdTable *table, const QdTableStyle *style, QdPair cell, int sign)
{
  int parameter = style->coloured ? ABS(qd_table_parameter(table, cell.i, cell.j)) : 0;
  if (!parameter)
    return sign > 0 ? POSITIVE_HUE : NEGATIVE_HUE;
  return qd_colouring_hue(painter->colouring,
                          qd_triple_from_number(qd_family_d(table->family), parameter));
}

static void
draw_marks(QdPainter *painter, QdRect tile, QdMarks marks)
{
  const QdPalette *palette = painter->palette;
  double stroke = tile.width > 10 ? 2 : 1;

  if (marks & QD_MARK_SOURCE)
    painter->box(painter, tile, 0, 0, qd_colour_fade(palette->label, 0.3F));
  if (marks & QD_MARK_RESULT)
    painter->box(painter, qd_rect_inset(tile, -1), 0, stroke, palette->accent);
  if (marks & QD_MARK_WRONG)
    painter->box(painter, qd_rect_inset(tile, -1), 0, stroke, palette->wrong);
  if (marks & QD_MARK_LIT)
    painter->box(painter, qd_rect_inset(tile, -2), 2, 2, palette->ink);
  if (marks & QD_MARK_CURSOR)
    painter->box(painter, qd_rect_inset(tile, -3), 3, 2, palette->accent);
}

typedef struct {
  QdRect tile;
  QdMarks marks;
} MarkedTile;

static void
draw_entries(QdPainter *painter, const QdTableGeometry *g, const QdTableStyle *style,
             QdCellRange range, GArray *marked)
{
  const QdTable *table = g->table;
  GArray *batches[QD_N_HUES];

  for (int hue = 0; hue < QD_N_HUES; hue++)
    batches[hue] = rects_new();
  for (int row = range.first_row; row <= range.last_row; row++)
    for (int column = range.first_column; column <= range.last_column; column++) {
      QdMarks marks = style->marks ? style->marks(table, row, column, style->data) : QD_MARK_NONE;
      int sign = marks & QD_MARK_HIDDEN ? 0 : qd_table_sign(table, row, column);
      if (marks & ~QD_MARK_HIDDEN)
        g_array_append_vals(marked, &(MarkedTile){tile_of(g, row, column), marks}, 1);
      if (!sign)
        continue;
      QdRect shape = sign > 0 ? tile_of(g, row, column) : bar_in(tile_of(g, row, column));
      g_array_append_val(batches[hue_of(painter, table, style, (QdPair){row, column}, sign)],
                         shape);
    }
  for (int hue = 0; hue < QD_N_HUES; hue++) {
    painter->tiles(painter, batches[hue], qd_hue(hue));
    g_array_unref(batches[hue]);
  }
}

void
qd_table_draw_pattern(QdPainter *painter, const QdTableGeometry *geometry,
                      const QdTableStyle *style, QdCellRange range)
{
  g_autoptr(GArray) marked = g_array_new(FALSE, FALSE, sizeof(MarkedTile));
  QdCellRange block = range;

  /* Block by block, so that on the screen a change repaints only the blocks that it touches. */
  for (; block.first_column <= range.last_column; block.first_column = block.last_column + 1) {
    block.last_column = block.first_column;
    while (block.last_column < range.last_column &&
           !qd_starts_block(geometry->table->column_blocks, block.last_column + 1))
      block.last_column++;
    draw_ground(painter, geometry, block);
    draw_entries(painter, geometry, style, block, marked);
  }
  for (guint n = 0; n < marked->len; n++)
    draw_marks(painter, g_array_index(marked, MarkedTile, n).tile,
               g_array_index(marked, MarkedTile, n).marks);
}
