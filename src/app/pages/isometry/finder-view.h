/* Whether the family and the target are isometric over ℚ, ℝ and ℂ, each with its reason. It takes
 * no room until it is asked, and forgets its answers when either family changes. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_FINDER_VIEW (qd_finder_view_get_type())
G_DECLARE_FINAL_TYPE(QdFinderView, qd_finder_view, QD, FINDER_VIEW, QdView)

/* Asks for all three fields at once. An exact Q that turns up is put into Q. */
void qd_finder_view_ask(QdFinderView *self);
