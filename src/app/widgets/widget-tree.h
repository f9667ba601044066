/* Changes to widgets. Those that would change nothing cost no new layout. */
#pragma once

#include <gtk/gtk.h>

void qd_widget_set_class(gpointer widget, const char *css_class, gboolean present);
void qd_label_update(GtkLabel *label, const char *text);
/* Removes a child, which may be NULL, and all that follow it. */
void qd_widget_remove_from(GtkWidget *child);
void qd_widget_remove_children(gpointer widget);
/* For a container's focus(): Tab goes through these descendants in their order. GTK's own order is
 * by the height of their middles, which a pixel upsets. */
gboolean qd_widget_tab_through(GtkWidget *container, const GPtrArray *stops,
                               GtkDirectionType direction);
/* A new array. */
GPtrArray *qd_widget_children(gpointer widget);
/* Whether its window is in presentation mode. */
gboolean qd_widget_is_presenting(gpointer widget);
/* The focus function of a widget whose grab_focus leads to a child. GTK's own calls that when
 * Shift+Tab leaves the first child, and so never gets out. */
gboolean qd_widget_focus_children(GtkWidget *widget, GtkDirectionType direction);
