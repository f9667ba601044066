/* Which hue each parameter has. Those that are on together differ, as far as the hues go, and each
 * keeps its hue while it stays on. A hue goes with the triple, so it survives a change of d. */
#pragma once

#include "model/core/family.h"
#include "render/palette.h"

/* A plain value. All zeros is the colouring in which nothing is on. */
typedef struct {
  guint8 hues[QD_MAX_WINDOW_D * (QD_MAX_WINDOW_D - 1) * (QD_MAX_WINDOW_D - 2) / 6];
} QdColouring;

/* Gives hues to the parameters that have come on, and frees those of the others. */
void qd_colouring_follow(QdColouring *colouring, const QdFamily *family);
/* The number for qd_hue(). A triple that has none of its own gets a fixed one. */
int qd_colouring_hue(const QdColouring *colouring, QdTriple triple);
