/* The colours of drawings. */
#pragma once

#include "model/core/index.h"

typedef struct {
  float red, green, blue, alpha;
} QdColour;

typedef struct {
  QdColour paper;
  QdColour ink;
  QdColour label; /* Row and column labels, and parameters that are off. */
  QdColour dim;   /* Zeros. */
  QdColour rule;
  QdColour accent;
  QdColour good;
  QdColour wrong;
  float tint; /* The opacity of a parameter's colour behind text. */
} QdPalette;

const QdPalette *qd_palette_get(gboolean dark, gboolean high_contrast);

/* A parameter's colour goes with its triple, so it is the same for every d. */
QdColour qd_parameter_colour(QdTriple triple);

static inline QdColour
qd_colour_fade(QdColour colour, float opacity)
{
  colour.alpha *= opacity;
  return colour;
}
