/* A computation that is walked through step by step, with the buttons or with Left and Right. */
#pragma once

#include "app/widgets/view.h"

/* Algorithm 2 for the current d. */
GType qd_construction_view_get_type(void);
/* Gaussian elimination of the current C[d]. */
GType qd_elimination_view_get_type(void);
/* An entry of Q̂, which the user picks, from its minor. */
GType qd_minor_view_get_type(void);
