/* What Q and X do to the algebras: τ(Q,X) on the free one, and the induced isometry. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_LIFT_VIEW (qd_lift_view_get_type())
G_DECLARE_FINAL_TYPE(QdLiftView, qd_lift_view, QD, LIFT_VIEW, QdView)
