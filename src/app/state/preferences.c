#include "config.h"
#include "app/state/preferences.h"

static GSettingsSchema *
schema_in(const char *folder)
{
  g_autoptr(GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
  return source ? g_settings_schema_source_lookup(source, QD_APP_ID, FALSE) : NULL;
}

/* GLib looks only in the standard data folders, and neither a build folder nor a user's own
 * prefix is one of those. */
static GSettingsSchema *
find_schema(void)
{
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname(program ? program : ".");
  g_autofree char *built = g_build_filename(folder, "..", "..", "data", NULL);
  GSettingsSchema *schema = schema_in(built);
  return schema ? schema : schema_in(QD_DATADIR "/glib-2.0/schemas");
}

GSettings *
qd_preferences(void)
{
  static GSettings *settings;
  if (!settings) {
    g_autoptr(GSettingsSchema) schema = find_schema();
    settings = schema ? g_settings_new_full(schema, NULL, NULL) : g_settings_new(QD_APP_ID);
  }
  return settings;
}

gboolean
qd_preferences_symbolic(void)
{
  g_autofree char *entries = g_settings_get_string(qd_preferences(), "entries");
  return g_str_equal(entries, "symbols");
}
