/* What a drawing is drawn with: render nodes for the screen, and cairo for files. */
#pragma once

#include "render/colouring.h"
#include "render/typesetter.h"

typedef struct {
  double x, y, width, height;
} QdRect;

typedef struct QdPainter QdPainter;
struct QdPainter {
  /* (x, y) is where the baseline starts. */
  void (*text)(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour);
  /* Filled where `line_width` is 0, else outlined on the inside. */
  void (*box)(QdPainter *painter, QdRect rect, double radius, double line_width, QdColour colour);
  void (*parenthesis)(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour);
  /* Fills many small rectangles, a GArray of QdRect, at the cost of one shape. */
  void (*tiles)(QdPainter *painter, const GArray *rects, QdColour colour);
  /* Moves the origin of all that follows. */
  void (*move)(QdPainter *painter, double x, double y);
  /* For any other shape within `bounds`. The caller destroys the context. */
  cairo_t *(*begin)(QdPainter *painter, QdRect bounds);
  /* Optional. After a call with TRUE, text may be held back, and drawn at the next call. */
  void (*hold_text)(QdPainter *painter, gboolean hold);
  gpointer target;
  QdTypesetter *typesetter;
  const QdPalette *palette;
  const QdColouring *colouring;
  gboolean holds_text;
  GArray *held_text;
};

/* Centres a line on (x, y), by the height of a digit. */
void qd_paint_line(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour);
void qd_paint_text(QdPainter *painter, const char *text, double size, double x, double y,
                   QdColour colour);
/* A tall parenthesis that fills `rect`, and tiles, drawn anew. A painter's own may keep them. */
void qd_paint_parenthesis(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour);
void qd_paint_tiles(QdPainter *painter, const GArray *rects, QdColour colour);

static inline void
qd_paint_hold_text(QdPainter *painter, gboolean hold)
{
  if (painter->hold_text)
    painter->hold_text(painter, hold);
}

static inline QdColour
qd_parameter_colour(const QdPainter *painter, QdTriple triple)
{
  return qd_hue(qd_colouring_hue(painter->colouring, triple));
}

void qd_cairo_set_colour(cairo_t *cr, QdColour colour);

static inline QdRect
qd_rect_inset(QdRect rect, double by)
{
  return (QdRect){rect.x + by, rect.y + by, rect.width - 2 * by, rect.height - 2 * by};
}

static inline gboolean
qd_rect_meets(QdRect a, QdRect b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline gboolean
qd_rect_holds(QdRect rect, double x, double y)
{
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

static inline QdRect
qd_rect_union(QdRect a, QdRect b)
{
  double x = MIN(a.x, b.x);
  double y = MIN(a.y, b.y);
  return (QdRect){x, y, MAX(a.x + a.width, b.x + b.width) - x,
                  MAX(a.y + a.height, b.y + b.height) - y};
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
