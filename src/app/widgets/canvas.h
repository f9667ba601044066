/* What the widgets that draw themselves have in common. */
#pragma once

#include "render/painter.h"

#include <adwaita.h>

/* A serif face looks smaller than the interface's at the same size. */
#define QD_MATH_SCALE 1.12

QdTypesetter *qd_canvas_typesetter(void);
/* The size of mathematics in this widget, in pixels. It follows the font, and so the zoom. */
double qd_canvas_size(GtkWidget *widget);

/* The part of the widget that scrolling leaves in sight. It may be empty. */
QdRect qd_canvas_visible(GtkWidget *widget);
/* For a widget that draws only that part: call this once. */
void qd_canvas_redraw_on_scroll(GtkWidget *widget);
/* Scrolls a part of the widget into sight. */
void qd_canvas_reveal(GtkWidget *widget, QdRect part);

void qd_label_set_math(GtkLabel *label, const char *math_text);
