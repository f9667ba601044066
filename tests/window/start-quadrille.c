/* Prints the time of the first frame, and then the memory with everything on at d = 12. */
#include "app/application.h"
#include "frames.h"

int
main(int argc, char **argv)
{
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());
  g_assert_true(g_application_register(application, NULL, NULL));

  g_application_activate(application);
  GtkWidget *window = GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)));
  qd_test_await_frame(window);
  gint64 painted = g_get_monotonic_time();
  gtk_widget_activate_action(window, "win.d", "i", 12);
  gtk_widget_activate_action(window, "win.all-on", NULL);
  qd_test_await_frame(window);
  qd_test_rest(300);
  g_print("%" G_GINT64_FORMAT " %f\n", painted, qd_test_resident_megabytes());
  return 0;
}
