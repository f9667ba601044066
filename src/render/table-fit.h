/* Sets tables in lines, as words are set, each as large as the room allows.
 *
 * All are in type of one size, if that can be legible. If not, the largest become patterns, one
 * shape after another. If that is not enough, each shape is fitted as if it were alone, and the
 * whole is taller than the room. */
#pragma once

#include "render/table-geometry.h"

typedef struct {
  const QdTable *table; /* NULL for something else, whose size is fixed. */
  double cell_ems;
  double width, height; /* The least width, and the height, of its heading or of that thing. */
  gboolean breaks;      /* Whether it starts a line. */

  /* The result. */
  QdTableScale scale;
  QdRect rect;
} QdFitItem;

typedef struct {
  double width, height;
  double column_gap, line_gap;
  double least_size, usual_size, most_size; /* Of type. */
  double least_tile;                        /* Of a pattern, or 0 where there may be none. */
  double legend_height;                     /* Kept free under the first line that has a pattern. */
  gboolean scrolls; /* Then the first item, the subject, stays in type if it alone fits so. */
  double zoom;      /* Scales what fits. Above 1 there are no patterns. */
} QdFitRoom;

typedef struct {
  double width, height;
  double legend_y; /* Negative without a pattern. */
} QdFit;

QdFit qd_tables_fit(QdFitItem *items, int count, const QdFitRoom *room);
