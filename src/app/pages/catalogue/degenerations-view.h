/* The order of orbit closures over C, with the family's place in it. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_DEGENERATIONS_VIEW (qd_degenerations_view_get_type())
G_DECLARE_FINAL_TYPE(QdDegenerationsView, qd_degenerations_view, QD, DEGENERATIONS_VIEW, QdView)
