#include "render/roots-drawing.h"

#include <math.h>

/* Diameters, in ems. */
#define SIMPLE_ROOT 0.8
#define MULTIPLE_ROOT 1.5

static QdRect
square_about(double x, double y, double side)
{
  return (QdRect){x - side / 2, y - side / 2, side, side};
}

void
qd_roots_draw(QdPainter *painter, const QdRoots *roots, QdRect rect, double size)
{
  const QdPalette *palette = painter->palette;
  double x = round(rect.x + rect.width / 2);
  double y = round(rect.y + rect.height / 2);
  double reach = floor(fmin(rect.width, rect.height) / 2);
  double radius = reach - MULTIPLE_ROOT * size;
  double line = ceil(size / 20);
  QdColour faint = qd_colour_fade(palette->ink, 0.35F);

  painter->box(painter, (QdRect){x - reach, y - line / 2, 2 * reach, line}, 0, 0, faint);
  painter->box(painter, (QdRect){x - line / 2, y - reach, line, 2 * reach}, 0, 0, faint);
  painter->box(painter, square_about(x, y, 2 * radius), radius, line, faint);
  qd_paint_text(painter, "ℂ", size, x + reach - size, y - reach + size, palette->label);
  for (int n = 0; n < roots->count; n++) {
    QdRootPosition root = roots->positions[n];
    QdRect dot = square_about(x + radius * root.x, y - radius * root.y,
                              size * (root.multiplicity > 1 ? MULTIPLE_ROOT : SIMPLE_ROOT));
    const char digit[] = {(char)('0' + root.multiplicity), 0};
    painter->box(painter, dot, dot.width / 2, 0, palette->accent);
    if (root.multiplicity > 1)
      qd_paint_text(painter, digit, size, dot.x + dot.width / 2, dot.y + dot.height / 2,
                    palette->paper);
  }
}
