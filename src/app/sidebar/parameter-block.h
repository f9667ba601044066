/* The triangle that the new parameters fill in A_i, with its row and column numbers. Its children
 * are their QdParameterCells. */
#pragma once

#include "render/painter.h"

#include <gtk/gtk.h>

#define QD_TYPE_PARAMETER_BLOCK (qd_parameter_block_get_type())
G_DECLARE_FINAL_TYPE(QdParameterBlock, qd_parameter_block, QD, PARAMETER_BLOCK, GtkWidget)

GtkWidget *qd_parameter_block_new(int d, int i);
/* The room that such a block takes with mathematics of this size. */
QdRect qd_parameter_block_extent(int d, int i, double size);
