/* The Tsou–Walker splitting of a family of deficient rank. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SPLITTING_VIEW (qd_splitting_view_get_type())
G_DECLARE_FINAL_TYPE(QdSplittingView, qd_splitting_view, QD, SPLITTING_VIEW, QdView)
