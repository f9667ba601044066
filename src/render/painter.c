#include "render/painter.h"

#include <math.h>

#define HALF_DIGIT_HEIGHT 0.31

void
qd_paint_line(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour)
{
  painter->text(painter, line, round(x - line->width / 2),
                round(y + HALF_DIGIT_HEIGHT * line->size), colour);
}

void
qd_paint_text(QdPainter *painter, const char *text, double size, double x, double y,
              QdColour colour)
{
  qd_paint_line(painter, qd_typeset(painter->typesetter, text, size), x, y, colour);
}

void
qd_cairo_set_colour(cairo_t *cr, QdColour colour)
{
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

/* One edge of the stroke, from the upper tip to the lower, with its straight part at `x`. */
static void
trace_edge(cairo_t *cr, double x, double tip, double height)
{
  double bend = MIN(height / 2, tip * 3.6);
  cairo_line_to(cr, tip, 0);
  cairo_curve_to(cr, x + (tip - x) * 0.25, bend * 0.25, x, bend * 0.6, x, bend);
  cairo_line_to(cr, x, height - bend);
  cairo_curve_to(cr, x, height - bend * 0.6, x + (tip - x) * 0.25, height - bend * 0.25, tip,
                 height);
}

void
qd_paint_parenthesis(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour)
{
  g_autoptr(cairo_t) cr = painter->begin(painter, qd_rect_inset(rect, -1));

  cairo_translate(cr, opening ? rect.x : rect.x + rect.width, rect.y);
  cairo_scale(cr, opening ? 1 : -1, 1);
  trace_edge(cr, 0, rect.width * 0.93, rect.height);
  cairo_translate(cr, 0, rect.height);
  cairo_scale(cr, 1, -1);
  trace_edge(cr, rect.width * 0.2, rect.width, rect.height);
  qd_cairo_set_colour(cr, colour);
  cairo_fill(cr);
}

void
qd_paint_tiles(QdPainter *painter, const GArray *rects, QdColour colour)
{
  const QdRect *first = (const QdRect *)(gconstpointer)rects->data;
  if (rects->len == 0)
    return;
  QdRect bounds = *first;
  for (const QdRect *rect = first; rect < first + rects->len; rect++)
    bounds = qd_rect_union(bounds, *rect);

  g_autoptr(cairo_t) cr = painter->begin(painter, bounds);
  for (const QdRect *rect = first; rect < first + rects->len; rect++)
    cairo_rectangle(cr, rect->x, rect->y, rect->width, rect->height);
  qd_cairo_set_colour(cr, colour);
  cairo_fill(cr);
}
