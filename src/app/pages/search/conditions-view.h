/* The minors of C[d] in the parameters that are on, and their summary. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_CONDITIONS_VIEW (qd_conditions_view_get_type())
G_DECLARE_FINAL_TYPE(QdConditionsView, qd_conditions_view, QD, CONDITIONS_VIEW, QdView)
