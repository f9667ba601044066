#include "app/state/recent.h"
#include "app/state/preferences.h"

#define MOST_RECENT 6

char *
qd_file_title(GFile *file)
{
  g_autofree char *name = g_file_get_basename(file);
  return g_filename_display_name(name ? name : "");
}

void
qd_recent_add(GFile *file)
{
  g_auto(GStrv) old = g_settings_get_strv(qd_preferences(), "recent-files");
  g_autofree char *uri = g_file_get_uri(file);
  const char *uris[MOST_RECENT + 1] = {uri};

  for (int n = 0, kept = 1; old[n] && kept < MOST_RECENT; n++)
    if (!g_str_equal(old[n], uri))
      uris[kept++] = old[n];
  g_settings_set_strv(qd_preferences(), "recent-files", uris);
}

static void
refill(GMenu *menu)
{
  g_auto(GStrv) uris = g_settings_get_strv(qd_preferences(), "recent-files");

  g_menu_remove_all(menu);
  for (char **uri = uris; *uri; uri++) {
    g_autoptr(GFile) file = g_file_new_for_uri(*uri);
    g_autoptr(GString) label = g_string_new(NULL);
    g_autofree char *title = qd_file_title(file);

    /* A single underscore would mark a mnemonic. */
    g_string_replace(g_string_assign(label, title), "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, "win.open-uri", "s", *uri);
    g_menu_append_item(menu, item);
  }
}

void
qd_recent_fill_menu(GMenu *menu)
{
  g_signal_connect_object(qd_preferences(), "changed::recent-files", G_CALLBACK(refill), menu,
                          G_CONNECT_SWAPPED);
  refill(menu);
}
