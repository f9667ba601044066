#include "app/appearance.h"
#include "app/state/preferences.h"

static const int zoom_steps[] = {50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300};

static void
apply_colour_scheme(GSettings *settings)
{
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                     g_settings_get_enum(settings, "color-scheme"));
}

/* Everything is sized in ems, so one font size scales it all. */
static void
apply_zoom(GSettings *settings, const char *key, GtkCssProvider *provider)
{
  g_autofree char *css =
      g_strdup_printf(".zoomed { font-size: %d%%; }", g_settings_get_int(settings, "zoom"));
  gtk_css_provider_load_from_data(provider, css, -1);
}

static void
zoom_in(GSimpleAction *action, GVariant *unused, gpointer settings)
{
  gsize step = 0;
  while (step + 1 < G_N_ELEMENTS(zoom_steps) &&
         zoom_steps[step] <= g_settings_get_int(settings, "zoom"))
    step++;
  g_settings_set_int(settings, "zoom", zoom_steps[step]);
}

static void
zoom_out(GSimpleAction *action, GVariant *unused, gpointer settings)
{
  gsize step = G_N_ELEMENTS(zoom_steps) - 1;
  while (step > 0 && zoom_steps[step] >= g_settings_get_int(settings, "zoom"))
    step--;
  g_settings_set_int(settings, "zoom", zoom_steps[step]);
}

static void
zoom_reset(GSimpleAction *action, GVariant *unused, gpointer settings)
{
  g_settings_reset(settings, "zoom");
}

void
qd_appearance_init(GActionMap *application)
{
  static const GActionEntry actions[] = {
      {"zoom-in", zoom_in}, {"zoom-out", zoom_out}, {"zoom-reset", zoom_reset}};
  static const char *const keys[] = {"color-scheme", "entries", "hints", "zero-columns"};
  GSettings *settings = qd_preferences();
  g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

  g_action_map_add_action_entries(application, actions, G_N_ELEMENTS(actions), settings);
  for (gsize n = 0; n < G_N_ELEMENTS(keys); n++) {
    g_autoptr(GAction) action = g_settings_create_action(settings, keys[n]);
    g_action_map_add_action(application, action);
  }

  g_signal_connect(settings, "changed::color-scheme", G_CALLBACK(apply_colour_scheme), NULL);
  g_signal_connect_object(settings, "changed::zoom", G_CALLBACK(apply_zoom), provider, 0);
  apply_colour_scheme(settings);
  apply_zoom(settings, NULL, provider);
  gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                             GTK_STYLE_PROVIDER(provider),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
