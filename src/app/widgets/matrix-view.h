/* Draws a table, visible cells only, and shrinks it a little where that avoids scrolling. It has a
 * keyboard cursor, whose cell is its accessible name.
 *
 * Signals: "pointed" (row, column) for the cell under the pointer or the cursor, (0, 0) for none;
 * "activated" (row, column) for a click, Space or Enter. */
#pragma once

#include "render/table-drawing.h"

#include <gtk/gtk.h>

#define QD_TYPE_MATRIX_VIEW (qd_matrix_view_get_type())
G_DECLARE_FINAL_TYPE(QdMatrixView, qd_matrix_view, QD, MATRIX_VIEW, GtkWidget)

/* `table` may be NULL: the view is then blank, and keeps its size. With `steady`, cells keep one
 * width whatever their values. */
void qd_matrix_view_set_table(QdMatrixView *self, const QdTable *table, gboolean steady);
const QdTable *qd_matrix_view_table(QdMatrixView *self);
void qd_matrix_view_set_style(QdMatrixView *self, QdTableStyle style);
