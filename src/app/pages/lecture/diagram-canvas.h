/* The diagram itself. It is one stop for Tab, and the arrow keys move among its points. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_DIAGRAM_CANVAS (qd_diagram_canvas_get_type())
G_DECLARE_FINAL_TYPE(QdDiagramCanvas, qd_diagram_canvas, QD, DIAGRAM_CANVAS, QdView)
