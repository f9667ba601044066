/* Where the parameters stand. Those with the first index i make a block: the triangle that they
 * fill in A_i. The blocks are set in lines. Lengths are in pixels. */
#pragma once

#include "model/core/index.h"
#include "render/painter.h"

/* Up to this d the grid always fits its room. */
#define QD_LARGEST_FITTED_GRID 12

typedef struct {
  int d;
  double size; /* Of the symbols, or 0 where the cells are too small to hold any. */
  double label_size;
  double cell_width, cell_height; /* With the gap to the next cell. */
  double gap;
  QdRect blocks[QD_MAX_WINDOW_D]; /* By i, with their labels. */
  double width, height;
} QdGridLayout;

typedef struct {
  double width, height;
  double least_size, most_size; /* Of the symbols. */
  double zoom;                  /* Scales what fits. Above 1 there are always symbols. */
  gboolean scrolls;             /* Then from d = 13 on the cells stay large enough to click. */
} QdGridRoom;

/* The largest grid that fits. d is at least 3. */
QdGridLayout qd_grid_fit(int d, const QdGridRoom *room);
QdRect qd_grid_cell_rect(const QdGridLayout *layout, QdTriple triple);
