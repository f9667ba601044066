/* A table typeset as a matrix. */
#pragma once

#include "model/formats/table.h"
#include "render/painter.h"

typedef enum {
  QD_MARK_NONE = 0,
  QD_MARK_LIT = 1 << 0,    /* A heavy outline: what the user points at. */
  QD_MARK_WRONG = 1 << 1,  /* Red and underlined. */
  QD_MARK_CURSOR = 1 << 2, /* Where the keyboard is. */
  QD_MARK_HIDDEN = 1 << 3, /* A dot in place of the entry. */
  QD_MARK_SOURCE = 1 << 4, /* On grey: what a step reads. */
  QD_MARK_RESULT = 1 << 5, /* In the accent colour, and outlined: what a step writes. */
} QdMarks;

typedef QdMarks (*QdMarkFunc)(const QdTable *table, int row, int column, gpointer data);

typedef struct {
  gboolean coloured; /* Whether a parameter that is on has its colour behind it. */
  QdMarkFunc marks;  /* May be NULL. */
  gpointer data;
} QdTableStyle;

/* Where things are, in pixels, for one font size. */
typedef struct {
  const QdTable *table;
  double size;
  double cell_width, cell_height;
  double left, top; /* Of the first cell. */
  double gap;       /* Between blocks. */
  double width, height;
} QdTableGeometry;

/* The width of a cell, in ems, that suits the symbols of this table's d, or its labels. It does
 * not depend on the values, so that cells stay put when those change. */
double qd_table_steady_ems(const QdTable *table, QdTypesetter *typesetter);
/* The width that its values need, going by `samples` cells spread over the table. */
double qd_table_content_ems(const QdTable *table, QdTypesetter *typesetter, int samples);

QdTableGeometry qd_table_geometry(const QdTable *table, double size, double cell_ems);
QdRect qd_table_cell_rect(const QdTableGeometry *geometry, int row, int column);
gboolean qd_table_cell_at(const QdTableGeometry *geometry, double x, double y, int *row,
                          int *column);

/* Draws what lies in `visible`. Labels that would be scrolled out stay at its edges. */
void qd_table_draw(QdPainter *painter, const QdTableGeometry *geometry, const QdTableStyle *style,
                   QdRect visible);
