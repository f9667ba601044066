/* How large a table is at a given scale, and where its cells are. Lengths are in pixels. */
#pragma once

#include "model/formats/table.h"
#include "render/painter.h"

#define QD_MAX_BANDS 8
/* In ems. */
#define QD_LABEL_SIZE 0.72
#define QD_CELL_PADDING 0.3

typedef struct {
  double size;     /* Of the type. A pattern's labels and parentheses go by it too. */
  double cell_ems; /* The width of a cell in type. */
  double tile;     /* The side of a cell in a pattern, or 0 for type. */
  int bands;       /* The columns are cut into this many runs, one under another. 0 is 1. */
} QdTableScale;

typedef struct {
  const QdTable *table;
  double size;
  gboolean pattern;
  double cell_width, cell_height;
  double left, top;   /* Of the first cell. */
  double margin;      /* For a parenthesis, on either side of the cells. */
  double gap;         /* Between blocks. */
  double body_height; /* Of a band's cells. */
  double band_step;
  int bands;
  int band_starts[QD_MAX_BANDS + 1]; /* Each band's first column, and one past the last column. */
  double width, height;
} QdTableGeometry;

/* Some cells of one band. */
typedef struct {
  int first_row, last_row, first_column, last_column;
} QdCellRange;

/* The width of a cell, in ems, that suits the symbols of this table's d, or its labels. It does
 * not depend on the values, so that cells stay put when those change. */
double qd_table_steady_ems(const QdTable *table, QdTypesetter *typesetter);
/* The width that its values need, going by `samples` cells spread over the table. */
double qd_table_content_ems(const QdTable *table, QdTypesetter *typesetter, int samples);

QdTableGeometry qd_table_geometry(const QdTable *table, QdTableScale scale);
QdRect qd_table_cell_rect(const QdTableGeometry *geometry, int row, int column);
/* The rectangle around a band's cells. Bands count from 0. */
QdRect qd_table_band_rect(const QdTableGeometry *geometry, int band);
/* Returns whether any cell of the band meets the area. */
gboolean qd_table_cells_in(const QdTableGeometry *geometry, int band, QdRect area,
                           QdCellRange *range);
gboolean qd_table_cell_at(const QdTableGeometry *geometry, double x, double y, int *row,
                          int *column);

/* Whether a row or column is the first of its block. `blocks` may be NULL. */
static inline gboolean
qd_starts_block(const int *blocks, int index)
{
  return blocks && (index == 1 || blocks[index] != blocks[index - 1]);
}
