#include "render/grid-layout.h"

#include <math.h>

#define SIZE_STEP 0.5
/* In ems of the symbols. */
#define LEAST_ROW 1.5
#define MOST_ROW 2.0
/* In ems of the labels. */
#define ROW_LABEL_WIDTH 1.9
#define COLUMN_LABEL_HEIGHT 1.45
#define BLOCK_GAP 0.45
/* A cell without a symbol is square. These bound its side, in ems of the least symbols. */
#define MOST_BLANK 2.2
#define LEAST_SCROLLED_BLANK 1.15
#define LEAST_BLANK_PIXELS 3

static void
flow(QdGridLayout *layout, double width)
{
  double space = round(layout->label_size * BLOCK_GAP);
  double x = 0;
  double y = 0;

  layout->width = layout->height = 0;
  for (int i = 1; i <= layout->d - 2; i++) {
    int side = layout->d - i - 1;
    QdRect block = {x, y, round(layout->label_size * ROW_LABEL_WIDTH) + side * layout->cell_width,
                    round(layout->label_size * COLUMN_LABEL_HEIGHT) + side * layout->cell_height};
    if (x > 0 && x + block.width > width) {
      block.x = 0;
      block.y = y = layout->height + space;
    }
    layout->blocks[i] = block;
    layout->width = fmax(layout->width, block.x + block.width);
    layout->height = fmax(layout->height, block.y + block.height);
    x = block.x + block.width + space;
  }
}

static QdGridLayout
with_symbols(int d, double size, double row_ems, double width)
{
  double cell_ems = qd_triple_count(d) < 100 ? 2.25 : qd_triple_count(d) < 1000 ? 2.36 : 2.7;
  QdGridLayout layout = {.d = d,
                         .size = size,
                         .label_size = fmax(size * 0.72, fmin(size * 0.82, 11)),
                         .cell_width = round(size * cell_ems),
                         .cell_height = round(size * row_ems),
                         .gap = fmax(2, round(size / 10))};
  flow(&layout, width);
  return layout;
}

static QdGridLayout
with_blanks(int d, double side, const QdGridRoom *room)
{
  QdGridLayout layout = {.d = d,
                         .label_size = fmin(room->least_size * 0.82, fmax(side * 0.72, 7)),
                         .cell_width = side,
                         .cell_height = side,
                         .gap = side >= 16 ? 2 : 1};
  flow(&layout, room->width);
  return layout;
}

static gboolean
fits(QdGridLayout layout, const QdGridRoom *room)
{
  return layout.width <= room->width && layout.height <= room->height;
}

static QdGridLayout
fit_blanks(int d, const QdGridRoom *room)
{
  double side = round(MOST_BLANK * room->least_size);
  double least_scrolled = round(LEAST_SCROLLED_BLANK * room->least_size);
  QdGridLayout layout = with_blanks(d, side, room);

  while (!fits(layout, room) && side > LEAST_BLANK_PIXELS &&
         (!room->scrolls || d <= QD_LARGEST_FITTED_GRID || side > least_scrolled ||
          layout.width > room->width))
    layout = with_blanks(d, --side, room);
  return layout;
}

QdGridLayout
qd_grid_fit(int d, const QdGridRoom *room)
{
  double size = floor(room->most_size / SIZE_STEP) * SIZE_STEP;
  double row_ems = MOST_ROW;

  while (size >= room->least_size && !fits(with_symbols(d, size, LEAST_ROW, room->width), room))
    size -= SIZE_STEP;
  if (size < room->least_size && room->zoom <= 1) {
    QdGridLayout layout = fit_blanks(d, room);
    return with_blanks(d, fmax(round(layout.cell_width * room->zoom), LEAST_BLANK_PIXELS), room);
  }
  size = fmax(size, room->least_size);
  while (row_ems > LEAST_ROW && !fits(with_symbols(d, size, row_ems, room->width), room))
    row_ems = fmax(LEAST_ROW, row_ems - 0.1);
  return with_symbols(d, size * room->zoom, row_ems, room->width);
}

QdRect
qd_grid_cell_rect(const QdGridLayout *layout, QdTriple triple)
{
  QdRect block = layout->blocks[triple.i];
  return (QdRect){block.x + block.width - (layout->d - triple.k + 1) * layout->cell_width,
                  block.y + block.height - (layout->d - triple.j) * layout->cell_height,
                  layout->cell_width - layout->gap, layout->cell_height - layout->gap};
}
