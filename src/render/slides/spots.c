/* Finding spots, by the pointer and by keys. */
#include "render/slides/layout.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"

#include <math.h>

static const QdSpot *
spot_at(const QdSlideLayout *layout, int n)
{
  return &g_array_index(layout->spots, QdSpot, n);
}

const QdSpot *
qd_slide_spot_at(const QdSlideLayout *layout, double x, double y)
{
  for (int n = 0; n < (int)layout->spots->len; n++)
    if (spot_at(layout, n)->kind != QD_SPOT_WORDS && qd_rect_holds(spot_at(layout, n)->rect, x, y))
      return spot_at(layout, n);
  return NULL;
}

const QdSpot *
qd_slide_spot_toward(const QdSlideLayout *layout, const QdSpot *from, int dx, int dy)
{
  const QdSpot *nearest = NULL;
  double least = INFINITY;

  for (int n = 0; n < (int)layout->spots->len; n++) {
    const QdSpot *spot = spot_at(layout, n);
    double x = spot->rect.x - from->rect.x + (spot->rect.width - from->rect.width) / 2;
    double y = spot->rect.y - from->rect.y + (spot->rect.height - from->rect.height) / 2;
    double along = x * dx + y * dy;
    double distance = along + 3 * fabs(x * dy + y * dx);
    if (spot->kind != QD_SPOT_WORDS && along > 1 && distance < least) {
      least = distance;
      nearest = spot;
    }
  }
  return nearest;
}

static gboolean
is_same_part(const QdSpot *a, const QdSpot *b)
{
  return a->kind == b->kind && a->table == b->table;
}

const QdSpot *
qd_slide_spot_in_next_part(const QdSlideLayout *layout, const QdSpot *from, int by)
{
  int count = (int)layout->spots->len;
  int start = from ? (int)(from - spot_at(layout, 0)) + by : by > 0 ? 0 : count - 1;
  const QdSpot *found = NULL;

  for (int n = start; n >= 0 && n < count && !found; n += by)
    if (spot_at(layout, n)->kind != QD_SPOT_WORDS &&
        !(from && is_same_part(spot_at(layout, n), from)))
      found = spot_at(layout, n);
  for (int n = 0; found && n < count; n++)
    if (is_same_part(spot_at(layout, n), found))
      return spot_at(layout, n);
  return NULL;
}

const QdSpot *
qd_slide_spot_like(const QdSlideLayout *layout, const QdSpot *earlier)
{
  const QdSpot *nearest = NULL;
  double least = INFINITY;

  for (int n = 0; n < (int)layout->spots->len; n++) {
    const QdSpot *spot = spot_at(layout, n);
    double distance = hypot(spot->rect.x - earlier->rect.x, spot->rect.y - earlier->rect.y);
    gboolean is_same = qd_triple_equal(spot->triple, earlier->triple) &&
                       spot->point == earlier->point && spot->cell.i == earlier->cell.i &&
                       spot->cell.j == earlier->cell.j;
    distance += is_same ? 0 : layout->frame.width + layout->frame.height;
    if (spot->kind == earlier->kind && distance < least) {
      least = distance;
      nearest = spot;
    }
  }
  return nearest;
}

char *
qd_spot_name(const QdSpot *spot)
{
  g_autofree char *cell =
      spot->name ? NULL : qd_table_describe_cell(spot->table, spot->cell.i, spot->cell.j, NULL);
  return cell ? qd_math_to_plain(cell) : g_strdup(spot->name);
}
