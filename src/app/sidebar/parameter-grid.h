/* The toggles of all parameters. It is one stop for Tab, and the arrow keys move within it.
 * Emits "typed" (const char *) when the user starts to type a value; with "" for Enter or F2. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_PARAMETER_GRID (qd_parameter_grid_get_type())
G_DECLARE_FINAL_TYPE(QdParameterGrid, qd_parameter_grid, QD, PARAMETER_GRID, QdView)

/* Marks the chosen parameter as having a bad entry. */
void qd_parameter_grid_set_error(QdParameterGrid *self, gboolean error);
