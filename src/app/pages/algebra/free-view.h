/* The family's form on the free algebra, its kernel and the quotient. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_FREE_VIEW (qd_free_view_get_type())
G_DECLARE_FINAL_TYPE(QdFreeView, qd_free_view, QD, FREE_VIEW, QdView)
