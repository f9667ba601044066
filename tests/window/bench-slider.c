/* From a step of a slider to the frame being on the X server. */
#include "app/application.h"
#include "bench.h"
#include "frames.h"

#define STEPS 41

static void
time_steps(GtkWidget *window, const char *what, const char *family)
{
  double samples[STEPS];
  g_action_group_activate_action(G_ACTION_GROUP(window), "load", g_variant_new_string(family));
  g_assert_true(qd_test_await_workers());
  qd_test_rest(500);
  g_autoptr(GPtrArray) sliders = qd_test_find_widgets(window, GTK_TYPE_SCALE);
  g_assert_cmpuint(sliders->len, ==, 1);
  for (int n = 0; n < STEPS; n++) {
    double start = qd_bench_now();
    g_signal_emit_by_name(sliders->pdata[0], "move-slider",
                          n / 10 % 2 ? GTK_SCROLL_STEP_FORWARD : GTK_SCROLL_STEP_BACKWARD);
    qd_test_await_frame(window);
    samples[n] = qd_bench_now() - start;
    qd_test_rest(80); /* As between clicks. */
  }
  qd_bench_row(what, qd_bench_median(samples, STEPS));
}

int
main(int argc, char **argv)
{
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());
  g_assert_true(g_application_register(application, NULL, NULL));
  g_application_activate(application);
  GtkWidget *window = GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)));
  qd_bench_heading("A slider's step to painted frame, on the wall's clock");
  time_steps(window, "d = 6", "124+135+236+t*456");
  time_steps(window, "d = 7", "123+456+147+257+(t^2-2)*367");
  time_steps(window, "d = 8", "123+456+147+258+t*368+(1-t)*167+278");
  return 0;
}
