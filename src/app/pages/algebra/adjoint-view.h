/* The metric, and ad v_i beside Ovando's ρ(v_i). */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_ADJOINT_VIEW (qd_adjoint_view_get_type())
G_DECLARE_FINAL_TYPE(QdAdjointView, qd_adjoint_view, QD, ADJOINT_VIEW, QdView)
