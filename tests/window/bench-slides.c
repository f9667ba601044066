/* From the key that changes the slide to its frame being on the X server, and a long deck's PDF. */
#include "app/application.h"
#include "app/slides/slide-view.h"
#include "bench.h"
#include "frames.h"
#include "render/export.h"

#define DECK_LENGTH 100
#define PAUSE 200

static void
time_changes(GtkWidget *window, const char *what)
{
  g_autoptr(GPtrArray) views = qd_test_find_widgets(window, QD_TYPE_SLIDE_VIEW);
  int count = qd_work_scene_count(qd_view_work(window));
  g_autofree double *samples = g_new(double, count);

  for (int n = 0; n < count; n++) {
    int number = (n + 1) % count + 1;
    double start = qd_bench_now();
    gtk_widget_activate_action(window, "win.scene", "i", number);
    while (!g_str_equal(qd_slide_view_layout(views->pdata[0])->slide->scene->caption,
                        qd_work_scene(qd_view_work(window), number)->caption))
      g_main_context_iteration(NULL, TRUE);
    qd_test_await_frame(window);
    samples[n] = qd_bench_now() - start;
    qd_test_rest(PAUSE);
  }
  double median = qd_bench_median(samples, count);
  qd_bench_row_with(what, median, "the slowest: %.0f ms", samples[count - 1]);
}

static void
time_export(void)
{
  g_autoptr(QdWork) tour = qd_work_new_tour();
  g_autoptr(QdWork) deck = qd_work_ref(tour);

  for (int n = qd_work_scene_count(tour); n < DECK_LENGTH; n++) {
    g_autoptr(QdWork) shorter = deck;
    deck = qd_work_with_scene_added(shorter, n + 1,
                                    qd_work_scene(tour, n % qd_work_scene_count(tour) + 1));
  }
  double start = qd_bench_now();
  g_autoptr(GBytes) pdf =
      qd_export_to_bytes(&(QdSubject){.deck = {deck}}, QD_FORMAT_PDF, NULL, NULL);
  qd_bench_row_with("a PDF of 100 scenes", qd_bench_now() - start, "%zu KB",
                    g_bytes_get_size(pdf) / 1000);
}

int
main(int argc, char **argv)
{
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());

  g_assert_true(g_application_register(application, NULL, NULL));
  qd_bench_heading("The tour's slides on the whole screen, on the wall's clock");
  g_application_activate(application);
  GtkWidget *window = GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)));
  gtk_widget_activate_action(window, "win.tour", NULL);
  gtk_widget_activate_action(window, "win.start-slides", NULL);
  qd_test_rest(1000);
  time_changes(window, "to a slide not seen before");
  time_changes(window, "to one seen before");
  time_export();
  return 0;
}
