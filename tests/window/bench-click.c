/* From a toggle's click to the frame being on the X server. The peer is a lone toggle
 * that changes its label, in an otherwise empty libadwaita window of the same size. */
#include "app/application.h"
#include "app/sidebar/parameter-cell.h"
#include "app/widgets/view.h"
#include "bench.h"
#include "frames.h"
#include "model/core/presets.h"

#define CLICKS 41
/* GTK runs two idle frames after a change, and its clock would hold back a click among them. */
#define PAUSE 80

/* Clicks twice on each widget, so that the family stays as sparse or dense as it began. */
static double
median_frame(GtkWidget *window, GPtrArray *widgets)
{
  double samples[CLICKS];
  qd_test_rest(500);
  for (int n = 0; n < CLICKS; n++) {
    double start = qd_bench_now();
    g_signal_emit_by_name(widgets->pdata[(guint)n / 2 * 7 % MIN(widgets->len, 40)], "clicked");
    qd_test_await_frame(window);
    samples[n] = qd_bench_now() - start;
    qd_test_rest(PAUSE);
  }
  return qd_bench_median(samples, CLICKS);
}

static void
draw_nothing(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
}

static void
on_toggled(GtkToggleButton *toggle, GtkWidget *area)
{
  gtk_button_set_label(GTK_BUTTON(toggle), gtk_toggle_button_get_active(toggle) ? "On" : "Off");
  gtk_widget_queue_draw(area);
}

static double
time_lone_toggle(void)
{
  g_autoptr(GPtrArray) targets = g_ptr_array_new();
  GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "vexpand", TRUE, NULL);
  GtkWidget *window = qd_test_empty_window_new(area);

  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_nothing, NULL, NULL);
  g_ptr_array_add(targets, gtk_toggle_button_new_with_label("Off"));
  gtk_box_append(GTK_BOX(gtk_widget_get_parent(area)), targets->pdata[0]);
  g_signal_connect(targets->pdata[0], "toggled", G_CALLBACK(on_toggled), area);
  gtk_window_present(GTK_WINDOW(window));
  double median = median_frame(window, targets);
  gtk_window_destroy(GTK_WINDOW(window));
  return median;
}

static void
time_clicks(GtkWidget *window, int d, gboolean dense, double lone)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family =
      qd_family_new_random(d, dense ? qd_triple_count(d) : d / 2, 3, random);
  g_autofree char *what = g_strdup_printf("d = %d, %s", d, dense ? "all on" : "d/2 on");

  qd_document_load(qd_view_document(window), family);
  g_autoptr(GPtrArray) cells = qd_test_find_widgets(window, QD_TYPE_PARAMETER_CELL);
  qd_bench_compare(what, median_frame(window, cells), "lone toggle", lone);
}

int
main(int argc, char **argv)
{
  static const int sizes[] = {6, 8, 9, 12, 20};
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());

  g_assert_true(g_application_register(application, NULL, NULL));
  qd_bench_heading("Click to painted frame, with hints and the class on, on the wall's clock");
  double lone = time_lone_toggle();
  g_application_activate(application);
  GtkWidget *window = GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)));
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    time_clicks(window, sizes[n], FALSE, lone);
    time_clicks(window, sizes[n], TRUE, lone);
  }
  return 0;
}
