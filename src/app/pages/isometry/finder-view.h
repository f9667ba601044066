/* Find Q, Normal Form and Simplify, and their answer. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_FINDER_VIEW (qd_finder_view_get_type())
G_DECLARE_FINAL_TYPE(QdFinderView, qd_finder_view, QD, FINDER_VIEW, QdView)
