/* The algebra of the family, and the way back from a user's own algebra. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_ALGEBRA_PAGE (qd_algebra_page_get_type())
G_DECLARE_FINAL_TYPE(QdAlgebraPage, qd_algebra_page, QD, ALGEBRA_PAGE, QdView)
