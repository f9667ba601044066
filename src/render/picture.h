/* Any drawing as an SVG, PDF or PNG file, in the light palette. Any thread may call these. */
#pragma once

#include "model/export/format.h"
#include "model/formats/sink.h"
#include "render/painter.h"

/* In pixels. Cairo's images end here. */
#define QD_PICTURE_MAX_SIDE 32767

/* `draw` fills the rectangle from (0, 0) to (width, height), in pixels; a margin is added. */
typedef struct {
  double width, height;
  void (*draw)(QdPainter *painter, gconstpointer data);
  gconstpointer data;
  const QdColouring *colouring;
  gboolean is_slide; /* Then there is no margin, and the contrast is high. */
  /* Optional, for PDF: makes `data` the next page's, or returns FALSE after the last. */
  gboolean (*turn_page)(gpointer data);
} QdDrawing;

QdPainter qd_cairo_painter(cairo_t *cr, QdTypesetter *typesetter, const QdPalette *palette,
                           const QdColouring *colouring);

/* Does not flush. A drawing that is too large for the format fails before any output. */
gboolean qd_picture_write(QdSink *sink, const QdDrawing *drawing, QdTypesetter *typesetter,
                          QdFormat format, GError **error);
