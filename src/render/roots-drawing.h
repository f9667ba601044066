/* The roots of a quintic in the complex plane. Only their shape has a meaning, so the largest lies
 * on the circle. A multiple root is a larger dot that bears its multiplicity. */
#pragma once

#include "model/classify/rank9.h"
#include "render/painter.h"

typedef struct {
  int count; /* 0 for no figure. */
  QdRootPosition positions[QD_QUINTIC_ROOTS];
} QdRoots;

void qd_roots_draw(QdPainter *painter, const QdRoots *roots, QdRect rect, double size);
