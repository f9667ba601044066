#include "config.h"
#include "app/application.h"
#include "app/appearance.h"
#include "app/window/window.h"
#include "model/core/examples.h"

#include <glib/gi18n.h>

static const struct {
  const char *action;
  const char *keys[4];
} accelerators[] = {
    {"app.quit", {"<Control>q"}},
    {"app.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
    {"app.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
    {"app.zoom-reset", {"<Control>0", "<Control>KP_0"}},
    {"window.close", {"<Control>w"}},
    {"win.undo", {"<Control>z"}},
    {"win.redo", {"<Control><Shift>z", "<Control>y"}},
    {"win.clear", {"<Control>l"}},
    {"win.random", {"<Control>r"}},
    {"win.type-family", {"<Control>e"}},
    {"win.page::matrices", {"<Alt>1"}},
    {"win.page::algebra", {"<Alt>2"}},
    {"win.page::isometry", {"<Alt>3"}},
    {"win.page::search", {"<Alt>4"}},
    {"win.complete", {"<Control>f"}},
    {"app.hints", {"<Control>h"}},
};

static void
show_about(GSimpleAction *action, GVariant *unused, gpointer application)
{
  adw_show_about_window(
      gtk_application_get_active_window(application), "application-name", "Quadrille",
      "application-icon", QD_APP_ID, "version", qd_version(), "developer-name",
      _("The Quadrille contributors"), "license-type", GTK_LICENSE_MIT_X11, "comments",
      _("Exact computation with quadratic 2-step nilpotent Lie algebras.\n\nAfter “Quadratic "
        "2-step Lie algebras: Computational algorithms and classification”, by Pilar Benito, "
        "Daniel de-la-Concepción, Jorge Roldán-López and Iciar Sesma."),
      NULL);
}

static void
quit(GSimpleAction *action, GVariant *unused, gpointer application)
{
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
  for (GList *window = windows; window; window = window->next)
    gtk_window_close(window->data);
}

static void
on_startup(GtkApplication *application)
{
  static const GActionEntry actions[] = {{"about", show_about}, {"quit", quit}};

  g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                  application);
  for (gsize n = 0; n < G_N_ELEMENTS(accelerators); n++)
    gtk_application_set_accels_for_action(application, accelerators[n].action,
                                          accelerators[n].keys);
  qd_appearance_init(G_ACTION_MAP(application));
  gtk_window_set_default_icon_name(QD_APP_ID);
}

static void
on_activate(GtkApplication *application)
{
  g_autoptr(QdFamily) example = qd_example_new(QD_FIRST_EXAMPLE);
  g_autoptr(QdWork) work = qd_work_new(example);
  gtk_window_present(GTK_WINDOW(qd_window_new(application, work)));
}

static int
on_options(GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains(options, "version"))
    return -1;
  g_print("quadrille %s\n", qd_version());
  return 0;
}

AdwApplication *
qd_application_new(void)
{
  AdwApplication *application = adw_application_new(QD_APP_ID, G_APPLICATION_DEFAULT_FLAGS);

  g_set_application_name("Quadrille");
  g_application_set_resource_base_path(G_APPLICATION(application), "/quadrille");
  g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                G_OPTION_ARG_NONE, _("Print the version and exit"), NULL);
  g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
  g_signal_connect_after(application, "startup", G_CALLBACK(on_startup), NULL);
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
  return application;
}
