/* The colours of drawings. */
#pragma once

#include <glib.h>

typedef struct {
  float red, green, blue, alpha;
} QdColour;

typedef struct {
  QdColour paper;
  QdColour ink;
  QdColour label; /* Row and column labels. */
  QdColour dim;   /* Zeros. */
  QdColour rule;
  QdColour accent;
  QdColour good;
  QdColour wrong;
  float tint; /* The opacity of a parameter's colour behind text. */
} QdPalette;

const QdPalette *qd_palette_get(gboolean dark, gboolean high_contrast);

#define QD_N_HUES 7
/* The colours that tell parameters apart, numbered from 0. */
QdColour qd_hue(int number);

static inline QdColour
qd_colour_fade(QdColour colour, float opacity)
{
  colour.alpha *= opacity;
  return colour;
}
