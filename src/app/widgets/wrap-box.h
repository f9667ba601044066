/* Sets its children in lines, as words are set. A child with hexpand has a line to itself. Add
 * children with gtk_widget_set_parent(); the style sheet's margins space them. With the style
 * class "fill", each line is stretched to the full width. */
#pragma once

#include <gtk/gtk.h>

#define QD_TYPE_WRAP_BOX (qd_wrap_box_get_type())
G_DECLARE_FINAL_TYPE(QdWrapBox, qd_wrap_box, QD, WRAP_BOX, GtkWidget)
