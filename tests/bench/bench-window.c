/* From a toggle's click to the frame being on the X server, beside the repaint of an empty
 * libadwaita window of the same size. */
#include "app/application.h"
#include "app/sidebar/parameter-cell.h"
#include "app/widgets/view.h"
#include "bench.h"
#include "model/core/presets.h"

#define WIDTH 1366
#define HEIGHT 768
#define CLICKS 61
/* Longer than a frame, so that the frame clock does not hold the next one back. */
#define PAUSE 40

static void
raise_flag(gpointer flag)
{
  *(gboolean *)flag = TRUE;
}

static void
rest(guint milliseconds)
{
  gboolean over = FALSE;
  g_timeout_add_once(milliseconds, raise_flag, &over);
  while (!over)
    g_main_context_iteration(NULL, TRUE);
}

static void
await_frame(GtkWidget *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
  gboolean painted = FALSE;
  gulong handler = g_signal_connect_data(clock, "after-paint", G_CALLBACK(raise_flag), &painted,
                                         NULL, G_CONNECT_SWAPPED | G_CONNECT_AFTER);

  while (!painted)
    g_main_context_iteration(NULL, TRUE);
  g_signal_handler_disconnect(clock, handler);
  gdk_display_sync(gtk_widget_get_display(window));
}

static void
click(GtkWidget *cell)
{
  g_signal_emit_by_name(cell, "clicked");
}

static double
median_frame(GtkWidget *window, void (*act)(GtkWidget *), GPtrArray *widgets)
{
  double samples[CLICKS];
  rest(500);
  for (int n = 0; n < CLICKS; n++) {
    double start = qd_bench_now();
    act(widgets->pdata[(guint)n / 2 * 7 % MIN(widgets->len, 40)]);
    await_frame(window);
    samples[n] = qd_bench_now() - start;
    rest(PAUSE);
  }
  return qd_bench_median(samples, CLICKS);
}

static void
collect_cells(GtkWidget *widget, GPtrArray *cells)
{
  if (QD_IS_PARAMETER_CELL(widget))
    g_ptr_array_add(cells, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect_cells(child, cells);
}

static void
draw_nothing(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
}

static GtkWidget *
empty_window_new(GtkWidget **area)
{
  GtkWidget *window = adw_window_new();
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

  *area = g_object_new(GTK_TYPE_DRAWING_AREA, "vexpand", TRUE, NULL);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(*area), draw_nothing, NULL, NULL);
  gtk_box_append(GTK_BOX(box), adw_header_bar_new());
  gtk_box_append(GTK_BOX(box), *area);
  adw_window_set_content(ADW_WINDOW(window), box);
  gtk_window_set_default_size(GTK_WINDOW(window), WIDTH, HEIGHT);
  gtk_window_present(GTK_WINDOW(window));
  return window;
}

static double
empty_repaint(void)
{
  g_autoptr(GPtrArray) areas = g_ptr_array_new();
  GtkWidget *area = NULL;
  GtkWidget *window = empty_window_new(&area);

  g_ptr_array_add(areas, area);
  double median = median_frame(window, gtk_widget_queue_draw, areas);
  gtk_window_destroy(GTK_WINDOW(window));
  return median;
}

static GtkWidget *
open_window(GApplication *application)
{
  g_application_activate(application);
  GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(application));
  gtk_window_set_default_size(window, WIDTH, HEIGHT);
  return GTK_WIDGET(window);
}

static void
load_random(GtkWidget *window, int d, int size)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_family_new_random(d, size, 3, random);
  qd_document_load(qd_view_document(window), family);
}

static void
time_clicks(GtkWidget *window, int d, gboolean dense, double empty)
{
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  g_autofree char *what =
      g_strdup_printf("click to painted frame, d = %d, %s", d, dense ? "all on" : "d/2 on");

  load_random(window, d, dense ? qd_triple_count(d) : d / 2);
  collect_cells(window, cells);
  qd_bench_compare(what, median_frame(window, click, cells), "empty window", empty);
}

int
main(int argc, char **argv)
{
  static const int sizes[] = {6, 8, 12, 20};
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());

  g_assert_true(g_application_register(application, NULL, NULL));
  double empty = empty_repaint();
  GtkWidget *window = open_window(application);
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    time_clicks(window, sizes[n], FALSE, empty);
    time_clicks(window, sizes[n], TRUE, empty);
  }
  return 0;
}
