/* A closed window's widgets, document and selection are finalised. The leak check cannot tell,
 * since GObject keeps a pointer to every object that has a signal handler. */
#include "app/application.h"
#include "app/state/recovery.h"
#include "app/widgets/view.h"
#include "frames.h"
#include "random-actions.h"

#define PATIENCE (60 * G_TIME_SPAN_SECOND)

static void
forget(gpointer alive, GObject *object)
{
  g_hash_table_remove(alive, object);
}

static void
watch(GHashTable *alive, gpointer object)
{
  g_hash_table_add(alive, object);
  g_object_weak_ref(object, forget, alive);
}

static void
watch_tree(GHashTable *alive, GtkWidget *widget)
{
  /* The display keeps its one tooltip window. */
  if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkTooltipWindow"))
    return;
  watch(alive, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    watch_tree(alive, child);
}

static void
test_closing(void)
{
  g_autoptr(GApplication) application = G_APPLICATION(qd_application_new());
  g_autoptr(GHashTable) alive = g_hash_table_new(NULL, NULL);

  g_assert_true(g_application_register(application, NULL, NULL));
  g_application_activate(application);
  QdUser user = {GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)))};
  qd_user_visit_every_page(&user);
  g_assert_true(qd_test_await_workers());
  watch_tree(alive, user.window);
  watch(alive, qd_view_document(user.window));
  watch(alive, qd_view_selection(user.window));
  g_assert_cmpuint(g_hash_table_size(alive), >, 1000);

  user.window = NULL;
  qd_user_tidy(&user);
  gint64 deadline = g_get_monotonic_time() + PATIENCE;
  while (g_hash_table_size(alive) > 0 && g_get_monotonic_time() < deadline)
    qd_test_rest(20);

  g_autoptr(GList) left = g_hash_table_get_keys(alive);
  for (GList *object = left; object; object = object->next)
    g_test_message("A %s is left", G_OBJECT_TYPE_NAME(object->data));
  g_assert_null(left);
  g_assert_true(qd_test_await_workers());
  qd_recovery_shut_down();
}

int
main(int argc, char **argv)
{
  qd_test_window_init(&argc, &argv);
  g_test_add_func("/window/closing", test_closing);
  return g_test_run();
}
