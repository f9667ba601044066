/* Holds a QdParameterCell for each parameter of one d, and fits them to its room. */
#pragma once

#include "app/sidebar/parameter-cell.h"
#include "app/widgets/room.h"

#define QD_TYPE_GRID_SHEET (qd_grid_sheet_get_type())
G_DECLARE_FINAL_TYPE(QdGridSheet, qd_grid_sheet, QD, GRID_SHEET, QdRoom)

/* Replaces the cells. They are its children, in the order of their numbers. */
void qd_grid_sheet_set_d(QdGridSheet *self, int d);
/* Has the next frame show these QdTriples, or as many as it can from the first on. */
void qd_grid_sheet_reveal(QdGridSheet *self, GArray *triples);
