/* The family's diagram, with its buttons. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_DIAGRAM_VIEW (qd_diagram_view_get_type())
G_DECLARE_FINAL_TYPE(QdDiagramView, qd_diagram_view, QD, DIAGRAM_VIEW, QdView)
