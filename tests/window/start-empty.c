/* The peer of start-quadrille.c. It links nothing of Quadrille. */
#include "frames.h"

int
main(int argc, char **argv)
{
  g_autoptr(AdwApplication) application =
      adw_application_new("org.example.Empty", G_APPLICATION_DEFAULT_FLAGS);
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));

  GtkWidget *window = qd_test_empty_window_new(adw_bin_new());
  gtk_window_set_application(GTK_WINDOW(window), GTK_APPLICATION(application));
  gtk_window_present(GTK_WINDOW(window));
  qd_test_await_frame(window);
  gint64 painted = g_get_monotonic_time();
  qd_test_rest(300);
  g_print("%" G_GINT64_FORMAT " %f\n", painted, qd_test_resident_megabytes());
  return 0;
}
