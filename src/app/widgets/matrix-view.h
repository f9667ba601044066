/* Draws a table, visible cells only, at the scale that its QdFitBox gives it. It has a
 * keyboard cursor, whose cell is its accessible name.
 *
 * Signals: "pointed" (row, column) for the cell under the pointer or the cursor, (0, 0) for none;
 * "activated" (row, column) for a click, Space or Enter. */
#pragma once

#include "render/table-drawing.h"
#include "render/table-fit.h"

#include <gtk/gtk.h>

#define QD_TYPE_MATRIX_VIEW (qd_matrix_view_get_type())
G_DECLARE_FINAL_TYPE(QdMatrixView, qd_matrix_view, QD, MATRIX_VIEW, GtkWidget)

/* `table` may be NULL: the view is then blank, and keeps its size. With `steady`, cells keep one
 * width whatever their values. */
void qd_matrix_view_set_table(QdMatrixView *self, const QdTable *table, gboolean steady);
const QdTable *qd_matrix_view_table(QdMatrixView *self);
void qd_matrix_view_set_style(QdMatrixView *self, QdTableStyle style);

/* For the QdFitBox: fills in the item's table and cell width, and takes the result. */
void qd_matrix_view_describe(QdMatrixView *self, QdFitItem *item);
void qd_matrix_view_set_scale(QdMatrixView *self, QdTableScale scale);
