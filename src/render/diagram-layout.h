/* Where the points of a family's diagram lie. Any thread may call these. */
#pragma once

#include "model/core/family.h"
#include "model/core/matrix.h"

#define QD_DIAGRAM_MAX_D QD_MAX_WINDOW_D
/* Points lie in a frame of this width and of height 1. */
#define QD_DIAGRAM_WIDTH 1.4

typedef struct {
  double x, y;
} QdPoint;

typedef struct {
  int d;
  QdPoint at[QD_DIAGRAM_MAX_D + 1]; /* From 1. */
} QdDiagramLayout;

/* The automatic layout, which depends only on the triples that are on. d ≤ QD_DIAGRAM_MAX_D. */
void qd_diagram_layout_find(QdDiagramLayout *layout, const QdFamily *family);
/* Takes QdWork.points, clamped to the frame. Returns FALSE unless they are for this d. */
gboolean qd_diagram_layout_read(QdDiagramLayout *layout, const QdMatrix *points, int d);
/* A new matrix for QdWork.points. */
QdMatrix *qd_diagram_layout_to_points(const QdDiagramLayout *layout);
/* Moves a point as near to `to` as the frame allows. */
void qd_diagram_layout_move(QdDiagramLayout *layout, int point, QdPoint to);
