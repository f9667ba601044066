/* What assistive tools are told. */
#pragma once

#include <gtk/gtk.h>

void qd_accessible_set_name(gpointer accessible, const char *name);
/* GTK 4.8 leaves the button within a drop-down without a name. */
void qd_drop_down_set_name(GtkDropDown *drop_down, const char *name);
/* Has assistive tools say this, where GTK can. */
void qd_accessible_announce(gpointer accessible, const char *text);
