/* Which algebra the family is, and all that it could be. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_CATALOGUE_PAGE (qd_catalogue_page_get_type())
G_DECLARE_FINAL_TYPE(QdCataloguePage, qd_catalogue_page, QD, CATALOGUE_PAGE, QdView)
