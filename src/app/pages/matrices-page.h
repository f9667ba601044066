/* C[d] and all the A_i. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_MATRICES_PAGE (qd_matrices_page_get_type())
G_DECLARE_FINAL_TYPE(QdMatricesPage, qd_matrices_page, QD, MATRICES_PAGE, QdView)
