/* The paper's Table 1, for every d of the window, with witnesses. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_LEAST_SIZES_VIEW (qd_least_sizes_view_get_type())
G_DECLARE_FINAL_TYPE(QdLeastSizesView, qd_least_sizes_view, QD, LEAST_SIZES_VIEW, QdView)
