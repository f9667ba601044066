#include "render/table-fit.h"

#include <math.h>

#define SIZE_STEP 0.5
/* A pattern's cell is at most this many of the least legible type's ems. */
#define MOST_TILE 1.6
/* Many tables of one shape that have to be scrolled through are patterns, with cells of this size.
 */
#define MOST_SCROLLED_IN_TYPE 8
#define SCROLLED_TILE 0.75
/* A pattern's labels are a little larger than those of the least type, as they are few. */
#define PATTERN_SIZE 1.12

typedef struct {
  QdFitItem *items;
  int count;
  const QdFitRoom *room;
} Fitting;

#define FOR_EACH_ITEM(item, fitting)                                                               \
  for (QdFitItem * (item) = (fitting)->items; (item) < (fitting)->items + (fitting)->count;        \
       (item)++)

static gboolean
is_alike(const QdFitItem *a, const QdFitItem *b)
{
  return a->table && b->table && a->table->rows == b->table->rows &&
         a->table->columns == b->table->columns && !a->table->text == !b->table->text;
}

static gboolean
is_first_of_shape(const Fitting *fitting, const QdFitItem *item)
{
  for (const QdFitItem *earlier = fitting->items; earlier < item; earlier++)
    if (is_alike(earlier, item))
      return FALSE;
  return item->table != NULL;
}

static int
count_alike(const Fitting *fitting, const QdFitItem *item)
{
  int count = 0;
  FOR_EACH_ITEM (other, fitting)
    count += is_alike(item, other);
  return count;
}

/* Gives the item its size, in as few bands as fit the width. A square matrix is never cut. */
static void
measure(QdFitItem *item, double width)
{
  item->rect = (QdRect){0, 0, item->width, item->height};
  if (!item->table)
    return;
  const QdTable *table = item->table;
  int most_bands = !table->text && table->columns > table->rows * 3 / 2 ? QD_MAX_BANDS : 1;
  item->scale.bands = 1;
  QdTableGeometry geometry = qd_table_geometry(table, item->scale);
  while (geometry.width > width && item->scale.bands < most_bands) {
    item->scale.bands++;
    geometry = qd_table_geometry(table, item->scale);
  }
  item->rect.width = fmax(item->width, geometry.width);
  item->rect.height += geometry.height;
}

static QdFit
flow(const Fitting *fitting)
{
  const QdFitRoom *room = fitting->room;
  QdFit fit = {.legend_y = -1};
  gboolean has_pattern = FALSE;
  double x = 0;
  double y = 0;

  FOR_EACH_ITEM (item, fitting) {
    measure(item, room->width);
    if (x > 0 && (item->breaks || x + item->rect.width > room->width)) {
      if (has_pattern && fit.legend_y < 0) {
        fit.legend_y = fit.height;
        fit.height += room->legend_height;
      }
      x = 0;
      y = fit.height + room->line_gap;
    }
    item->rect.x = x;
    item->rect.y = y;
    has_pattern |= item->table && item->scale.tile > 0;
    fit.width = fmax(fit.width, x + item->rect.width);
    fit.height = fmax(fit.height, y + item->rect.height);
    x += item->rect.width + room->column_gap;
  }
  if (has_pattern && fit.legend_y < 0) {
    fit.legend_y = fit.height;
    fit.height += room->legend_height;
  }
  return fit;
}

static gboolean
fits(const Fitting *fitting)
{
  QdFit fit = flow(fitting);
  return fit.width <= fitting->room->width && fit.height <= fitting->room->height;
}

static void
set_type_size(const Fitting *fitting, double size)
{
  FOR_EACH_ITEM (item, fitting)
    if (item->scale.tile <= 0)
      item->scale.size = size;
}

static void
set_tile(const Fitting *fitting, const QdFitItem *shape, double tile)
{
  FOR_EACH_ITEM (item, fitting)
    if (is_alike(item, shape)) {
      item->scale.tile = tile;
      item->scale.size = fitting->room->least_size * PATTERN_SIZE;
    }
}

static gboolean
stays_in_type(const Fitting *fitting, const QdFitItem *item)
{
  QdFitItem alone = *item;
  return item->table->text || (fitting->room->scrolls && item == fitting->items &&
                               fits(&(Fitting){&alone, 1, fitting->room}));
}

/* Makes patterns of the shape that has the most cells in type. Returns FALSE if none is left. */
static gboolean
demote_largest(const Fitting *fitting)
{
  const QdFitItem *largest = NULL;
  gint64 most = 0;
  FOR_EACH_ITEM (item, fitting) {
    if (!is_first_of_shape(fitting, item) || item->scale.tile > 0 || stays_in_type(fitting, item))
      continue;
    gint64 cells = (gint64)count_alike(fitting, item) * item->table->rows * item->table->columns;
    if (cells > most) {
      most = cells;
      largest = item;
    }
  }
  if (largest && fitting->room->least_tile > 0)
    set_tile(fitting, largest, fitting->room->least_tile);
  return largest && fitting->room->least_tile > 0;
}

static gboolean
grow_patterns(const Fitting *fitting)
{
  gboolean grown = FALSE;
  FOR_EACH_ITEM (item, fitting) {
    double tile = item->scale.tile;
    if (tile <= 0 || tile + 1 > MOST_TILE * fitting->room->least_size ||
        !is_first_of_shape(fitting, item))
      continue;
    set_tile(fitting, item, tile + 1);
    if (fits(fitting))
      grown = TRUE;
    else
      set_tile(fitting, item, tile);
  }
  return grown;
}

/* Type and patterns grow by turns, so that neither takes all the room. */
static void
grow(const Fitting *fitting, double most_size)
{
  double size = fitting->room->least_size;
  for (gboolean grown = TRUE; grown;) {
    grown = grow_patterns(fitting);
    set_type_size(fitting, size + SIZE_STEP);
    if (size + SIZE_STEP <= most_size && fits(fitting)) {
      size += SIZE_STEP;
      grown = TRUE;
    }
    set_type_size(fitting, size);
  }
}

static gboolean
fit_together(const Fitting *fitting, double most_size)
{
  FOR_EACH_ITEM (item, fitting)
    item->scale = (QdTableScale){fitting->room->least_size, item->cell_ems};
  while (!fits(fitting))
    if (!demote_largest(fitting))
      return FALSE;
  grow(fitting, most_size);
  return TRUE;
}

static void
fit_each_shape(const Fitting *fitting)
{
  const QdFitRoom *room = fitting->room;
  FOR_EACH_ITEM (item, fitting) {
    if (!is_first_of_shape(fitting, item))
      continue;
    QdFitItem alone = *item;
    if (!fit_together(&(Fitting){&alone, 1, room}, room->usual_size) && alone.scale.tile <= 0)
      alone.scale.size = room->usual_size;
    FOR_EACH_ITEM (other, fitting)
      if (is_alike(item, other))
        other->scale = (QdTableScale){alone.scale.size, other->cell_ems, alone.scale.tile};
    if (count_alike(fitting, item) > MOST_SCROLLED_IN_TYPE && room->least_tile > 0)
      set_tile(fitting, item, fmax(room->least_tile, round(SCROLLED_TILE * room->least_size)));
  }
}

static void
apply_zoom(const Fitting *fitting)
{
  const QdFitRoom *room = fitting->room;
  FOR_EACH_ITEM (item, fitting) {
    if (room->zoom > 1 && item->scale.tile > 0)
      item->scale = (QdTableScale){room->least_size, item->cell_ems};
    item->scale.size = floor(item->scale.size * room->zoom / SIZE_STEP) * SIZE_STEP;
    item->scale.tile = ceil(item->scale.tile * room->zoom);
  }
}

QdFit
qd_tables_fit(QdFitItem *items, int count, const QdFitRoom *room)
{
  const Fitting fitting = {items, count, room};
  if (!fit_together(&fitting, room->most_size))
    fit_each_shape(&fitting);
  apply_zoom(&fitting);
  return flow(&fitting);
}
