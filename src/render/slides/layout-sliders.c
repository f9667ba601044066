#include "model/formats/value-text.h"
#include "render/slides/layout-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units. */
#define VALUE_SIZE 4.2
#define VALUE_WIDTH 24
#define GAP 3

static void
add_slider(const QdComposer *composer, const QdSlider *slider, QdRect rect, double size)
{
  const QdWork *work = composer->slide->scene->work;
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  const QdValue *value = qd_assignment_get(present, qd_slider_variable(slider));
  g_autofree char *name = qd_variable_to_text(qd_slider_variable(slider), QD_STYLE_MATH);
  g_autofree char *number = qd_value_to_short(value);
  char *label =
      !work->is_member
          ? g_strdup_printf(_("general %s"), name)
          : g_strdup_printf(g_str_has_prefix(number, "≈") ? "%s %s" : "%s = %s", name, number);
  QdRect left = {rect.x, rect.y, round(VALUE_WIDTH * composer->unit), rect.height};
  QdRect right = {left.x + left.width, rect.y, rect.width - left.width, rect.height};

  qd_compose(composer, (QdSlideItem){QD_ITEM_TEXT, left, round(VALUE_SIZE * composer->unit),
                                     QD_INK_ACCENT, label});
  qd_compose_spot(composer, (QdSpot){QD_SPOT_MEMBER, left, g_strdup(label)});
  qd_compose(composer, (QdSlideItem){QD_ITEM_SLIDER, right, size, .slider = slider,
                                     .knob = qd_slider_position_of(slider, value)});
  qd_compose_spot(composer,
                  (QdSpot){QD_SPOT_SLIDER, right, g_strdup_printf(_("Slider of %s"), name),
                           .slider = slider, .size = size});
}

QdRect
qd_compose_sliders(const QdComposer *composer, QdRect room)
{
  const GPtrArray *sliders = composer->slide->sliders;
  int columns = sliders->len > 2 ? 2 : 1;
  int rows = ((int)sliders->len + columns - 1) / columns;
  double size = ceil(
      fmin(QD_LEGIBLE_UNITS * composer->unit, room.height / 2 / MAX(rows, 1) / QD_SLIDER_HEIGHT));
  double height = ceil(QD_SLIDER_HEIGHT * size);
  double gap = round(GAP * composer->unit);
  double width = floor((room.width + gap) / columns);

  room.height -= rows * height;
  for (int n = 0; n < (int)sliders->len; n++) {
    int row = n / columns;
    add_slider(composer, sliders->pdata[n],
               (QdRect){room.x + n % columns * width, room.y + room.height + row * height,
                        width - gap, height},
               size);
  }
  return room;
}
