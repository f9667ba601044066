/* A painter that draws nothing, and notes where the ink would go. */
#pragma once

#include "render/painter.h"

typedef struct {
  char *text; /* NULL for a shape. */
  QdRect ink;
  double size;
  gboolean is_index; /* In the colour of labels. */
} QdStroke;

typedef struct {
  QdPainter painter;
  GArray *strokes;
  double x, y;
  QdColouring colouring;
} QdRecorder;

QdRecorder *qd_recorder_new(QdTypesetter *typesetter);
void qd_recorder_free(QdRecorder *recorder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRecorder, qd_recorder_free)
