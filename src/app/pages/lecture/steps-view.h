/* A computation that is walked through step by step, with the buttons or with Left and Right. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_STEPS_VIEW (qd_steps_view_get_type())
G_DECLARE_FINAL_TYPE(QdStepsView, qd_steps_view, QD, STEPS_VIEW, QdView)

/* Algorithm 2 for the current d. */
GtkWidget *qd_steps_view_new_construction(void);
/* Gaussian elimination of the current C[d]. */
GtkWidget *qd_steps_view_new_elimination(void);
/* An entry of Q̂, which the user picks, from its minor. */
GtkWidget *qd_steps_view_new_minor(void);
