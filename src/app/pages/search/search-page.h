/* The ways to find full rank: supports, conditions, and the least sizes. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SEARCH_PAGE (qd_search_page_get_type())
G_DECLARE_FINAL_TYPE(QdSearchPage, qd_search_page, QD, SEARCH_PAGE, QdView)
