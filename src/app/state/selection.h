/* Which parameter is highlighted everywhere. Emits "changed". */
#pragma once

#include "model/core/index.h"

#define QD_NO_TRIPLE ((QdTriple){0, 0, 0})

#define QD_TYPE_SELECTION (qd_selection_get_type())
G_DECLARE_FINAL_TYPE(QdSelection, qd_selection, QD, SELECTION, GObject)

/* The chosen parameter is the one last clicked or focused. */
void qd_selection_choose(QdSelection *self, QdTriple triple);
/* The one under the pointer, or QD_NO_TRIPLE. */
void qd_selection_point(QdSelection *self, QdTriple triple);

/* These give a parameter's number for this d, or 0 for none. */
int qd_selection_chosen(QdSelection *self, int d);
/* The one pointed at, else the chosen one. */
int qd_selection_lit(QdSelection *self, int d);
