/* The toggle of one parameter. It shows the parameter's symbol, or its value where that is
 * neither 0 nor 1. */
#pragma once

#include "model/core/index.h"
#include "model/values/value.h"

#include <gtk/gtk.h>

#define QD_TYPE_PARAMETER_CELL (qd_parameter_cell_get_type())
G_DECLARE_FINAL_TYPE(QdParameterCell, qd_parameter_cell, QD, PARAMETER_CELL, GtkToggleButton)

QdParameterCell *qd_parameter_cell_new(int d, QdTriple triple);
QdTriple qd_parameter_cell_triple(QdParameterCell *self);
/* Returns whether the value is another than before. NULL is for 0. */
gboolean qd_parameter_cell_set_value(QdParameterCell *self, const QdValue *value, int hue);
/* Of its symbol, or 0 for none. */
void qd_parameter_cell_set_size(QdParameterCell *self, double size);
/* The sign of the change in rank that a click would make. */
void qd_parameter_cell_set_hint(QdParameterCell *self, int hint);
void qd_parameter_cell_set_lit(QdParameterCell *self, gboolean lit);
