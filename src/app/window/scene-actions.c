#include "app/window/scene-actions.h"
#include "app/state/preferences.h"
#include "app/window/storage.h"
#include "model/document/scenes.h"

int
qd_current_scene(gpointer widget)
{
  g_autoptr(GVariant) state =
      g_action_group_get_action_state(G_ACTION_GROUP(gtk_widget_get_root(widget)), "scene");
  int number = g_variant_get_int32(state);
  return number <= qd_work_scene_count(qd_view_work(widget)) ? number : 0;
}

static void
go_to(gpointer window, int number)
{
  g_action_group_activate_action(window, "scene", g_variant_new_int32(number));
}

static void
show_scene(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  int number = g_variant_get_int32(parameter);
  if (number < 0 || number > qd_work_scene_count(qd_view_work(window)))
    return;

  g_simple_action_set_state(action, parameter);
  if (number == 0)
    return;
  qd_document_commit(qd_view_document(window),
                     qd_work_with_scene_shown(qd_view_work(window), number));
  const QdScene *scene = qd_work_scene(qd_view_work(window), number);
  g_action_group_activate_action(window, "page", g_variant_new_string(scene->page));
  qd_selection_choose(qd_view_selection(window),
                      scene->chosen ? qd_triple_from_number(qd_work_d(scene->work), scene->chosen)
                                    : QD_NO_TRIPLE);
}

static void
next_scene(GSimpleAction *action, GVariant *unused, gpointer window)
{
  go_to(window, qd_current_scene(window) + 1);
}

static void
previous_scene(GSimpleAction *action, GVariant *unused, gpointer window)
{
  int number = qd_current_scene(window) - 1;
  go_to(window, MAX(number, 1));
}

static void
add_scene(GSimpleAction *action, GVariant *caption, gpointer window)
{
  const QdWork *work = qd_view_work(window);
  int number = qd_work_scene_count(work) + 1;
  g_autofree char *page = qd_window_page(window);
  g_autoptr(GError) error = NULL;
  QdScene scene = {(char *)g_variant_get_string(caption, NULL), (QdWork *)work, page,
                   qd_selection_chosen(qd_view_selection(window), qd_work_d(work))};

  if (qd_work_check_scene_count(number, &error))
    qd_document_commit(qd_view_document(window), qd_work_with_scene_added(work, number, &scene));
  else
    qd_document_tell(qd_view_document(window), error->message);
}

static void
decline_tour(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_settings_set_boolean(qd_preferences(), "tour-offered", TRUE);
}

static void
start_tour(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_autoptr(QdWork) tour = qd_work_new_tour();
  decline_tour(NULL, NULL, window);
  go_to(qd_storage_show(window, tour), 1);
}

/* Without scenes, Page Up and Page Down are left to scroll. */
static void
update_enabled(GActionMap *window)
{
  gboolean any = qd_work_scene_count(qd_view_work(window)) > 0;
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(window, "next-scene")),
                              any);
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(window, "previous-scene")),
                              any);
}

void
qd_scene_actions_add(QdWindow *window)
{
  static const GActionEntry actions[] = {
      {"scene", show_scene, "i", "0"},
      {"next-scene", next_scene},
      {"previous-scene", previous_scene},
      {"add-scene", add_scene, "s"},
      {"tour", start_tour},
      {"decline-tour", decline_tour},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(update_enabled), window);
  update_enabled(G_ACTION_MAP(window));
}
