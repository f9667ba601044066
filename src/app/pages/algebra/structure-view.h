/* The multiplication table, and what follows from it. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_STRUCTURE_VIEW (qd_structure_view_get_type())
G_DECLARE_FINAL_TYPE(QdStructureView, qd_structure_view, QD, STRUCTURE_VIEW, QdView)
