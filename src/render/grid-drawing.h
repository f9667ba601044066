/* The grid of parameters, drawn. */
#pragma once

#include "model/values/value.h"
#include "render/grid-layout.h"

typedef struct {
  QdTriple triple;
  int number;
  const QdValue *value; /* NULL where it is off. */
  int hint;             /* The sign of what a click does to the rank. */
  gboolean lit;
} QdGridCell;

/* What lies under the cells of block i: its name, its labels, and the ground of each cell. */
void qd_grid_draw_block(QdPainter *painter, const QdGridLayout *layout, int i);
/* `size` is the layout's. A cell that is off, unmarked and without a symbol draws nothing. */
void qd_grid_draw_cell(QdPainter *painter, QdRect rect, double size, const QdGridCell *cell);
