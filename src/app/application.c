#include "config.h"
#include "app/application.h"
#include "app/appearance.h"
#include "app/state/recovery.h"
#include "app/widgets/dialogs.h"
#include "app/window/menus.h"
#include "app/window/opening.h"
#include "app/window/scene-actions.h"
#include "app/window/storage.h"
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
    {"app.new-window", {"<Control>n"}},
    {"win.open", {"<Control>o"}},
    {"win.save", {"<Control>s"}},
    {"win.save-as", {"<Control><Shift>s"}},
    {"win.undo", {"<Control>z"}},
    {"win.redo", {"<Control><Shift>z", "<Control>y"}},
    {"win.clear", {"<Control>l"}},
    {"win.random", {"<Control>r"}},
    {"win.type-family", {"<Control>e"}},
    {"win.page::matrices", {"<Alt>1"}},
    {"win.page::algebra", {"<Alt>2"}},
    {"win.page::isometry", {"<Alt>3"}},
    {"win.page::search", {"<Alt>4"}},
    {"win.page::catalogue", {"<Alt>5"}},
    {"win.page::lecture", {"<Alt>6"}},
    {"win.start-slides", {"F5"}},
    {"win.resume-slides", {"<Shift>F5"}},
    {"win.present", {"F11"}},
    {"win.tour", {"F1"}},
    {"win.grid", {"F9"}},
    {"win.new-scene", {"<Control>d"}},
    {"win.forward", {"Page_Down"}},
    {"win.back", {"Page_Up"}},
    {"win.complete", {"<Control>f"}},
    {"app.hints", {"<Control>h"}},
};

static void
show_about(GSimpleAction *action, GVariant *unused, gpointer application)
{
  qd_show_about(gtk_application_get_active_window(application));
}

QdWindow *
qd_application_add_window(GtkApplication *application, const QdWork *work)
{
  QdWindow *window = qd_window_new(application, work);
  qd_scene_actions_add(window);
  qd_storage_attach(window);
  qd_opening_attach(window);
  return window;
}

static QdWindow *
open_window(GtkApplication *application)
{
  gboolean first = gtk_application_get_windows(application) == NULL;
  g_autoptr(QdFamily) example = qd_example_new(QD_FIRST_EXAMPLE);
  g_autoptr(QdWork) work = qd_work_new(example);
  QdWindow *window = qd_application_add_window(application, work);

  gtk_window_present(GTK_WINDOW(window));
  if (first)
    qd_offer_recovery(window);
  return window;
}

static void
new_window(GSimpleAction *action, GVariant *unused, gpointer application)
{
  open_window(application);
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
  static const GActionEntry actions[] = {
      {"about", show_about}, {"new-window", new_window}, {"quit", quit}};

  g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                  application);
  for (gsize n = 0; n < G_N_ELEMENTS(accelerators); n++)
    gtk_application_set_accels_for_action(application, accelerators[n].action,
                                          accelerators[n].keys);
  qd_appearance_init(G_ACTION_MAP(application));
  qd_menus_fill(application);
  gtk_window_set_default_icon_name(QD_APP_ID);
}

static void
on_activate(GtkApplication *application)
{
  open_window(application);
}

static void
on_open(GtkApplication *application, GFile **files, int count)
{
  for (int n = 0; n < count; n++)
    qd_open_file(open_window(application), files[n]);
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
  AdwApplication *application = adw_application_new(QD_APP_ID, G_APPLICATION_HANDLES_OPEN);

  g_set_application_name("Quadrille");
  g_application_set_resource_base_path(G_APPLICATION(application), "/quadrille");
  g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                G_OPTION_ARG_NONE, _("Print the version and exit"), NULL);
  g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
  g_signal_connect_after(application, "startup", G_CALLBACK(on_startup), NULL);
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
  g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
  g_signal_connect(application, "shutdown", G_CALLBACK(qd_recovery_shut_down), NULL);
  g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE…]"));
  return application;
}
