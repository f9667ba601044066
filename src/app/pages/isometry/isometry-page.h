/* The automorphism panel: Q, Q̂, and Qᵗ B(A) Q̂ beside B(E), with the verdict. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_ISOMETRY_PAGE (qd_isometry_page_get_type())
G_DECLARE_FINAL_TYPE(QdIsometryPage, qd_isometry_page, QD, ISOMETRY_PAGE, QdView)
