/* Matrices, each under its name, and the grid. */
#include "render/slides/layout-private.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"
#include "render/table-fit.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units. */
#define NAME_SIZE 4.2
#define MOST_SIZE 11
#define MOST_GRID_SIZE 7
#define PART_GAP 2.5
/* In ems of the name. */
#define NAME_HEIGHT 1.35
#define WIDEST_CELL_EMS 7.0
#define WIDTH_SAMPLES 900
/* A cell smaller than this, in pixels, cannot be aimed at. */
#define LEAST_SPOT 5

/* Unlike a page, a slide has no tooltip for a value that is cut short, so its cells go by their
 * values. */
static double
cell_ems(const QdComposer *composer, const QdTable *table)
{
  if (table->symbolic)
    return qd_table_steady_ems(table, composer->typesetter);
  return fmin(qd_table_content_ems(table, composer->typesetter, WIDTH_SAMPLES) + 0.1,
              WIDEST_CELL_EMS);
}

static void
add_cell_spots(const QdComposer *composer, const QdSlideTable *shown,
               const QdTableGeometry *geometry, QdRect position)
{
  static const QdSpotKind kinds[] = {[QD_TABLE_LINKED] = QD_SPOT_PARAMETER,
                                     [QD_TABLE_Q] = QD_SPOT_Q_ENTRY,
                                     [QD_TABLE_HAT] = QD_SPOT_HAT_ENTRY};
  const QdTable *table = shown->table;
  if (shown->role == QD_TABLE_STILL || geometry->cell_width < LEAST_SPOT)
    return;
  for (int row = 1; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++) {
      QdSpot spot = {kinds[shown->role], qd_table_cell_rect(geometry, row, column), .table = table,
                     .cell = {row, column}};
      int parameter = ABS(qd_table_parameter(table, row, column));
      spot.rect.x += position.x;
      spot.rect.y += position.y;
      if (parameter)
        spot.triple = qd_triple_from_number(qd_family_d(table->family), parameter);
      if (parameter || shown->role != QD_TABLE_LINKED)
        qd_compose_spot(composer, spot);
    }
}

static void
add_table(const QdComposer *composer, const QdSlideTable *shown, const QdFitItem *item, QdRect rect)
{
  QdTableGeometry geometry = qd_table_geometry(shown->table, item->scale);
  QdRect body = {round(rect.x + (rect.width - geometry.width) / 2), rect.y + item->height,
                 geometry.width, geometry.height};
  g_autofree char *name = g_strdup_printf(_("Matrix %s"), shown->table->name);

  qd_compose(composer, (QdSlideItem){QD_ITEM_TEXT,
                                     {rect.x, rect.y, rect.width, item->height},
                                     floor(item->height / NAME_HEIGHT),
                                     .text = g_strdup(shown->table->name)});
  qd_compose(composer, (QdSlideItem){QD_ITEM_TABLE, body, .table = shown, .scale = item->scale});
  qd_compose_spot(composer, (QdSpot){QD_SPOT_WORDS, body, qd_math_to_plain(name)});
  add_cell_spots(composer, shown, &geometry, body);
  qd_compose_extent(composer, rect, geometry.pattern ? item->scale.tile / 2 : item->scale.size);
}

/* The width of the line that an item is in. */
static double
line_width(const QdFitItem *items, int count, const QdFitItem *item)
{
  double width = 0;
  for (int n = 0; n < count; n++)
    if (items[n].rect.y == item->rect.y)
      width = items[n].rect.x + items[n].rect.width;
  return width;
}

static QdFit
fit_with_names(const QdComposer *composer, QdFitItem *items, int count, const QdFitRoom *room,
               double name_size)
{
  for (int n = 0; n < count; n++) {
    const QdTable *table = g_array_index(composer->slide->tables, QdSlideTable, n).table;
    items[n] = (QdFitItem){table, cell_ems(composer, table),
                           ceil(qd_composer_ems(composer, table->name) * name_size) + 1,
                           ceil(NAME_HEIGHT * name_size)};
  }
  return qd_tables_fit(items, count, room);
}

void
qd_compose_tables(const QdComposer *composer, QdRect room)
{
  const GArray *tables = composer->slide->tables;
  double unit = composer->unit;
  double name_size = round(NAME_SIZE * unit);
  g_autofree QdFitItem *items = g_new(QdFitItem, tables->len);
  int count = (int)tables->len;

  QdFitRoom fit_room = {.width = room.width,
                        .height = room.height,
                        .column_gap = round(PART_GAP * unit),
                        .line_gap = round(unit),
                        .least_size = ceil(QD_LEAST_UNITS * unit),
                        .usual_size = ceil(QD_LEAST_UNITS * unit),
                        .most_size = MOST_SIZE * unit,
                        .least_tile = 1,
                        .zoom = 1};
  QdFit fit = fit_with_names(composer, items, count, &fit_room, name_size);
  /* A name is no smaller than the labels under it. */
  if (count > 0 && items[0].scale.size * QD_LABEL_SIZE > name_size)
    fit = fit_with_names(composer, items, count, &fit_room,
                         round(items[0].scale.size * QD_LABEL_SIZE));
  while (count > 0 && (fit.width > fit_room.width || fit.height > fit_room.height)) {
    fit_room.height = room.height - NAME_HEIGHT * name_size;
    fit = qd_tables_fit(items, --count, &fit_room);
  }

  for (int n = 0; n < count; n++) {
    QdRect rect = items[n].rect;
    rect.x += round(room.x + (room.width - line_width(items, count, &items[n])) / 2);
    rect.y += round(room.y + (fit_room.height - fit.height) / 2);
    add_table(composer, &g_array_index(tables, QdSlideTable, n), &items[n], rect);
  }
  if (count < (int)tables->len)
    qd_compose_more(composer, tables->len - count,
                    (QdRect){room.x, room.y + fit_room.height, room.width, NAME_HEIGHT * name_size},
                    name_size);
}

QdRect
qd_compose_grid(const QdComposer *composer, QdRect room, QdGridPosition position)
{
  gboolean above = position.above;
  const QdSlide *slide = composer->slide;
  int d = qd_work_d(slide->scene->work);
  double unit = composer->unit;
  QdGridLayout grid =
      qd_grid_fit(d, &(QdGridRoom){room.width * (above ? 1 : position.share),
                                   room.height * (above ? position.share : 1),
                                   ceil(QD_LEAST_UNITS * unit), MOST_GRID_SIZE * unit, 1});
  QdRect rect = {above ? round(room.x + (room.width - grid.width) / 2) : room.x,
                 above ? room.y : round(room.y + (room.height - grid.height) / 2), grid.width,
                 grid.height};
  double taken = above ? grid.height + round(unit) : grid.width + round(PART_GAP * unit);

  qd_compose(composer, (QdSlideItem){QD_ITEM_GRID, rect, .grid = g_memdup2(&grid, sizeof grid)});
  qd_compose_extent(composer, rect, grid.size > 0 ? grid.size : grid.cell_width / 2);
  QD_FOR_EACH_TRIPLE (triple, d) {
    QdRect cell = qd_grid_cell_rect(&grid, triple);
    int number = qd_triple_number(d, triple);
    g_autoptr(QdValue) value = qd_form_get_if_on(slide->scene->work->given.form, triple);
    g_autofree char *name =
        qd_parameter_describe(number, triple, value, slide->hints ? slide->hints[number] : 0);
    qd_compose_spot(composer, (QdSpot){QD_SPOT_PARAMETER,
                                       {rect.x + cell.x, rect.y + cell.y, cell.width, cell.height},
                                       qd_math_to_plain(name),
                                       .triple = triple});
  }
  return above ? (QdRect){room.x, room.y + taken, room.width, room.height - taken}
               : (QdRect){room.x + taken, room.y, room.width - taken, room.height};
}
