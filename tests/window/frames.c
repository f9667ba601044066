#include "frames.h"

#define PATIENCE_SECONDS 120

static int live_tasks;

/* The linker's --wrap sends the program's calls here. */
void __real_g_task_run_in_thread(GTask *task, GTaskThreadFunc run);
void __wrap_g_task_run_in_thread(GTask *task, GTaskThreadFunc run);

static void
on_task_freed(gpointer unused, GObject *task)
{
  g_atomic_int_add(&live_tasks, -1);
  g_main_context_wakeup(NULL);
}

void
__wrap_g_task_run_in_thread(GTask *task, GTaskThreadFunc run)
{
  g_atomic_int_inc(&live_tasks);
  g_object_weak_ref(G_OBJECT(task), on_task_freed, NULL);
  __real_g_task_run_in_thread(task, run);
}

static GLogWriterOutput
write_log(GLogLevelFlags level, const GLogField *fields, gsize count, gpointer unused)
{
  for (const GLogField *field = fields; field < fields + count; field++)
    if (g_str_equal(field->key, "MESSAGE") &&
        g_str_equal(field->value, "gdk_frame_timings_submitted() called on submitted frame."))
      return G_LOG_WRITER_HANDLED;
  return g_log_writer_default(level, fields, count, NULL);
}

void
qd_test_window_init(int *argc, char ***argv)
{
  g_test_init(argc, argv, NULL);
  g_log_set_writer_func(write_log, NULL, NULL);
}

static void
raise_flag(gpointer flag)
{
  *(gboolean *)flag = TRUE;
}

void
qd_test_rest(guint milliseconds)
{
  gboolean over = FALSE;
  g_timeout_add_once(milliseconds, raise_flag, &over);
  while (!over)
    g_main_context_iteration(NULL, TRUE);
}

void
qd_test_await_frame(GtkWidget *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
  gboolean painted = FALSE;
  gulong handler = g_signal_connect_data(clock, "paint", G_CALLBACK(raise_flag), &painted, NULL,
                                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);

  while (!painted)
    g_main_context_iteration(NULL, TRUE);
  g_signal_handler_disconnect(clock, handler);
  gdk_display_sync(gtk_widget_get_display(window));
}

gboolean
qd_test_await_workers(void)
{
  gboolean over = FALSE;
  guint timeout = g_timeout_add_once(PATIENCE_SECONDS * 1000, raise_flag, &over);

  while (!over && (g_atomic_int_get(&live_tasks) > 0 || g_main_context_pending(NULL)))
    g_main_context_iteration(NULL, g_atomic_int_get(&live_tasks) > 0);
  if (!over)
    g_source_remove(timeout);
  return !over;
}

static void
collect(GtkWidget *widget, GType type, GPtrArray *found)
{
  if (!gtk_widget_get_mapped(widget))
    return;
  if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
    g_ptr_array_add(found, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect(child, type, found);
}

GPtrArray *
qd_test_find_widgets(GtkWidget *root, GType type)
{
  GPtrArray *found = g_ptr_array_new();
  collect(root, type, found);
  return found;
}

GtkWidget *
qd_test_empty_window_new(GtkWidget *content)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_box_append(GTK_BOX(box), adw_header_bar_new());
  gtk_box_append(GTK_BOX(box), content);
  return g_object_new(ADW_TYPE_APPLICATION_WINDOW, "title", "Empty", "content", box,
                      "default-width", 1366, "default-height", 768, NULL);
}

double
qd_test_resident_megabytes(void)
{
  g_autofree char *status = NULL;
  g_assert_true(g_file_get_contents("/proc/self/status", &status, NULL, NULL));
  return g_ascii_strtod(strstr(status, "VmRSS:") + strlen("VmRSS:"), NULL) / 1024;
}
