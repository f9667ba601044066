#include "app/window/scene-actions.h"
#include "app/state/preferences.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/widget-tree.h"
#include "app/window/opening.h"
#include "render/slides/slide.h"

typedef struct {
  GHashTable *changed; /* While presenting: for a stored scene, the scene as it was left. */
  QdScene *staged;     /* The stored scene whose page and options were last set, or NULL. */
  int staged_number;
} Lecture;

static Lecture *
lecture_of(gpointer window)
{
  return g_object_get_data(window, "qd-lecture");
}

static int
current_number(gpointer window)
{
  return qd_document_scene(qd_view_document(window));
}

static const QdScene *
as_left(gpointer window, const QdScene *stored)
{
  const QdScene *changed = g_hash_table_lookup(lecture_of(window)->changed, stored);
  return changed ? changed : stored;
}

static void
stage(gpointer window, const QdScene *scene)
{
  QdStage *stage = qd_view_stage(window);
  const char *address = qd_slide_address(scene->page);

  qd_stage_begin_scene(stage);
  qd_stage_set_options(stage, address, scene->options);
  qd_window_turn_to(window, scene->page);
  qd_selection_choose(qd_view_selection(window),
                      scene->chosen ? qd_triple_from_number(qd_work_d(scene->work), scene->chosen)
                                    : QD_NO_TRIPLE);
  qd_stage_end_scene(stage);
}

static void
note_staged(gpointer window, int number)
{
  Lecture *self = lecture_of(window);
  g_clear_pointer(&self->staged, qd_scene_unref);
  self->staged = number ? qd_scene_ref(qd_work_scene(qd_view_work(window), number)) : NULL;
  self->staged_number = number;
}

static void
show(gpointer window, int number, const QdScene *model)
{
  g_autoptr(QdScene) scene = qd_scene_ref(model);
  note_staged(window, number);
  qd_stage_begin_scene(qd_view_stage(window));
  qd_document_commit_scene(qd_view_document(window),
                           qd_work_with_scenes(scene->work, qd_view_work(window)->scenes), number);
  stage(window, scene);
}

static void
go_to(gpointer window, int number)
{
  const QdWork *work = qd_view_work(window);
  int current = current_number(window);

  if (number < 0 || number > qd_work_scene_count(work))
    return;
  if (current && qd_widget_is_presenting(window))
    g_hash_table_insert(lecture_of(window)->changed, qd_scene_ref(qd_work_scene(work, current)),
                        qd_scene_live(window));
  if (number == 0)
    qd_document_commit_scene(qd_view_document(window), qd_work_ref(work), 0);
  else
    show(window, number, as_left(window, qd_work_scene(work, number)));
}

static void
show_scene(GSimpleAction *action, GVariant *number, gpointer window)
{
  go_to(window, g_variant_get_int32(number));
}

static void
next_scene(GSimpleAction *action, GVariant *unused, gpointer window)
{
  go_to(window, current_number(window) + 1);
}

static void
previous_scene(GSimpleAction *action, GVariant *unused, gpointer window)
{
  int number = current_number(window) - 1;
  go_to(window, MAX(number, 1));
}

static void
reset_slide(GSimpleAction *action, GVariant *unused, gpointer window)
{
  int number = current_number(window);
  if (number)
    show(window, number, qd_work_scene(qd_view_work(window), number));
}

static void
add_scene(GSimpleAction *action, GVariant *caption, gpointer window)
{
  const QdWork *work = qd_view_work(window);
  int number = qd_work_scene_count(work) + 1;
  g_autoptr(QdScene) present = qd_scene_of_page(window);
  g_autoptr(GError) error = NULL;
  QdScene scene = *present;

  scene.caption = (char *)g_variant_get_string(caption, NULL);
  scene.options.grid = QD_GRID_AUTOMATIC;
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
  go_to(qd_open_work(window, tour), 1);
}

/* Undo can lead into another scene, whose page then comes back with its family. A scene that was
 * only edited, or only moved, stays as it is shown. */
static void
on_document_changed(GActionMap *window)
{
  const Lecture *self = lecture_of(window);
  const QdWork *work = qd_view_work(window);
  int number = current_number(window);
  gboolean is_another =
      number && number != self->staged_number && qd_work_scene(work, number) != self->staged;

  note_staged(window, number);
  g_object_set(g_action_map_lookup_action(window, "next-scene"), "enabled", work->scenes != NULL,
               NULL);
  g_object_set(g_action_map_lookup_action(window, "previous-scene"), "enabled",
               work->scenes != NULL, NULL);
  g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(window, "scene")),
                            g_variant_new_int32(number));
  if (is_another)
    stage(window, as_left(window, qd_work_scene(work, number)));
}

static void
forget_changes(gpointer window)
{
  g_hash_table_remove_all(lecture_of(window)->changed);
}

static void
lecture_free(gpointer data)
{
  Lecture *self = data;
  g_hash_table_unref(self->changed);
  g_clear_pointer(&self->staged, qd_scene_unref);
  g_free(self);
}

void
qd_scene_actions_add(QdWindow *window)
{
  static const GActionEntry actions[] = {
      {"scene", show_scene, "i", "0", show_scene},
      {"next-scene", next_scene},
      {"previous-scene", previous_scene},
      {"reset-slide", reset_slide},
      {"add-scene", add_scene, "s"},
      {"tour", start_tour},
      {"decline-tour", decline_tour},
  };
  Lecture *self = g_new0(Lecture, 1);

  self->changed = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)qd_scene_unref,
                                        (GDestroyNotify)qd_scene_unref);
  g_object_set_data_full(G_OBJECT(window), "qd-lecture", self, lecture_free);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(on_document_changed),
                           window);
  g_signal_connect(window, "action-state-changed::present", G_CALLBACK(forget_changes), NULL);
  on_document_changed(G_ACTION_MAP(window));
}
