#include "app/window/focus.h"

void
qd_focus_keep(GtkWindow *window, GtkWidget *home, AdwViewStack *pages)
{
  g_signal_connect_object(home, "map", G_CALLBACK(gtk_widget_grab_focus), home,
                          G_CONNECT_AFTER | G_CONNECT_SWAPPED);
}
