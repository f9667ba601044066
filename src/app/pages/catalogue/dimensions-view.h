/* All the algebras up to dimension 17, over C or over R. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_DIMENSIONS_VIEW (qd_dimensions_view_get_type())
G_DECLARE_FINAL_TYPE(QdDimensionsView, qd_dimensions_view, QD, DIMENSIONS_VIEW, QdView)
