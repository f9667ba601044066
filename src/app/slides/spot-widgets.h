/* A slide is one drawing, of which a screen reader would know nothing. So each named spot has a
 * child widget that draws nothing, and has the spot's name and position. */
#pragma once

#include "render/slides/layout.h"

#include <gtk/gtk.h>

/* Makes and allocates the children of the slide's view. `layout` may be NULL, for none. */
void qd_spot_widgets_show(GtkWidget *view, const QdSlideLayout *layout);
