/* The family's class, invariants, summands and stabiliser. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_INVARIANTS_VIEW (qd_invariants_view_get_type())
G_DECLARE_FINAL_TYPE(QdInvariantsView, qd_invariants_view, QD, INVARIANTS_VIEW, QdView)
