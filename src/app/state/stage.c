#include "app/state/stage.h"
#include "app/state/preferences.h"

struct _QdStage {
  GObject parent_instance;
  char *address;
  GHashTable *options; /* By address. */
  gboolean is_being_set;
};

G_DEFINE_FINAL_TYPE(QdStage, qd_stage, G_TYPE_OBJECT)

static guint changed_signal;

static void
qd_stage_finalize(GObject *object)
{
  g_free(QD_STAGE(object)->address);
  g_hash_table_unref(QD_STAGE(object)->options);
  G_OBJECT_CLASS(qd_stage_parent_class)->finalize(object);
}

static void
qd_stage_class_init(QdStageClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_stage_finalize;
  changed_signal = g_signal_new("changed", QD_TYPE_STAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
  g_signal_new("scene-shown", QD_TYPE_STAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               0);
}

static void
qd_stage_init(QdStage *self)
{
  self->address = g_strdup("matrices");
  self->options = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

const char *
qd_stage_address(QdStage *self)
{
  return self->address;
}

void
qd_stage_set_address(QdStage *self, const char *address)
{
  if (g_str_equal(address, self->address))
    return;
  g_free(self->address);
  self->address = g_strdup(address);
  g_signal_emit(self, changed_signal, 0);
}

QdSceneOptions
qd_stage_options(QdStage *self, const char *address)
{
  const QdSceneOptions *kept = g_hash_table_lookup(self->options, address);
  QdSceneOptions options = kept ? *kept : (QdSceneOptions){0};
  options.values = !qd_preferences_symbolic();
  options.without_hints = !g_settings_get_boolean(qd_preferences(), "hints");
  return options;
}

void
qd_stage_set_options(QdStage *self, const char *address, QdSceneOptions options)
{
  QdSceneOptions before = qd_stage_options(self, address);
  if (qd_scene_options_equal(&before, &options))
    return;
  g_hash_table_insert(self->options, g_strdup(address), g_memdup2(&options, sizeof options));
  if (options.values != before.values)
    g_settings_set_string(qd_preferences(), "entries", options.values ? "values" : "symbols");
  if (options.without_hints != before.without_hints)
    g_settings_set_boolean(qd_preferences(), "hints", !options.without_hints);
  g_signal_emit(self, changed_signal, 0);
}

void
qd_stage_begin_scene(QdStage *self)
{
  self->is_being_set = TRUE;
}

void
qd_stage_end_scene(QdStage *self)
{
  self->is_being_set = FALSE;
  g_signal_emit(self, changed_signal, 0);
  g_signal_emit_by_name(self, "scene-shown");
}

gboolean
qd_stage_is_being_set(QdStage *self)
{
  return self->is_being_set;
}
