/* A line with the names of the intervals above it, and the special values below. */
#include "render/slider-private.h"

#include <math.h>

/* In ems. */
#define KNOB 1.15
#define SNAP 0.6
#define LABEL_OFFSET 1.12

static QdRect
line_of(QdRect rect, double size)
{
  return (QdRect){rect.x + KNOB * size / 2, round(rect.y + rect.height / 2),
                  rect.width - KNOB * size};
}

const QdValue *
qd_slider_value_under(const QdSlider *slider, QdRect rect, double size, double x)
{
  QdRect line = line_of(rect, size);
  double snap = fmin(SNAP * size / line.width, qd_slider_mark_position(slider, 0) / 4);
  return qd_slider_value_at(slider, (x - line.x) / line.width, snap);
}

static QdRect
square_about(double x, double y, double side)
{
  return (QdRect){round(x - side / 2), round(y - side / 2), round(side), round(side)};
}

static void
draw_label(QdPainter *painter, const char *text, double size, double x, double y, double room,
           QdColour colour)
{
  if (*text)
    qd_paint_line(painter, qd_typeset_within(painter->typesetter, text, size, room), x, y, colour);
}

void
qd_slider_draw(QdPainter *painter, const QdSlider *slider, QdRect rect, double size,
               double position, gboolean is_member)
{
  const QdPalette *palette = painter->palette;
  QdRect line = line_of(rect, size);
  double thickness = 2 * ceil(size / 9);
  double room = line.width * qd_slider_mark_position(slider, 0) - size / 3;

  painter->box(painter, (QdRect){line.x, line.y - thickness / 2, line.width, thickness},
               thickness / 2, 0, qd_colour_fade(palette->ink, 0.3F));
  for (guint n = 0; n < slider->intervals->len; n++)
    draw_label(painter, slider->intervals->pdata[n], size,
               line.x + line.width * qd_slider_mark_position(slider, n - 0.5),
               line.y - LABEL_OFFSET * size, room, palette->ink);
  for (guint n = 0; n < slider->marks->len; n++) {
    const QdSliderMark *mark = &g_array_index(slider->marks, QdSliderMark, n);
    double x = line.x + line.width * qd_slider_mark_position(slider, n);
    QdRect dot = square_about(x, line.y, 0.66 * size);
    painter->box(painter, dot, dot.width / 2, 0, mark->is_stop ? palette->ink : palette->paper);
    painter->box(painter, dot, dot.width / 2, thickness / 2, palette->ink);
    draw_label(painter, mark->label, size, x, line.y + LABEL_OFFSET * size, room, palette->ink);
  }
  if (position < 0)
    return;
  QdRect knob = square_about(line.x + line.width * position, line.y, KNOB * size);
  painter->box(painter, knob, knob.width / 2, 0, is_member ? palette->accent : palette->paper);
  painter->box(painter, knob, knob.width / 2, thickness / 2, palette->accent);
}
