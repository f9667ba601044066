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
} QdDrawing;

/* Does not flush. A drawing that is too large for the format fails before any output. */
gboolean qd_picture_write(QdSink *sink, const QdDrawing *drawing, QdTypesetter *typesetter,
                          QdFormat format, GError **error);
