/* The quintic of a family of rank 9, and its roots. For any other rank it takes no room. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_QUINTIC_VIEW (qd_quintic_view_get_type())
G_DECLARE_FINAL_TYPE(QdQuinticView, qd_quintic_view, QD, QUINTIC_VIEW, QdView)
