#include "app/window/presentation.h"
#include "app/widgets/widget-tree.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEAST_FONT 14
/* The room that the stage needs, in ems of its font. */
#define STAGE_WIDTH 66
#define STAGE_HEIGHT 40

typedef struct {
  QdStage stage;
  GtkWindow *window;
  GtkCssProvider *style;
  char *css;
  guint inhibitor;
} Presentation;

static Presentation *
presentation_of(gpointer window)
{
  return g_object_get_data(window, "qd-presentation");
}

static void
fit(GtkWindow *window)
{
  if (!qd_widget_is_presenting(window))
    return;
  Presentation *self = presentation_of(window);
  GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
  double font = fmin((double)gdk_surface_get_width(surface) / STAGE_WIDTH,
                     (double)gdk_surface_get_height(surface) / STAGE_HEIGHT);
  g_autofree char *css =
      g_strdup_printf(".presenting .stage { font-size: %dpx; }", (int)fmax(font, LEAST_FONT));

  if (g_strcmp0(css, self->css) == 0)
    return;
  gtk_css_provider_load_from_data(self->style, css, -1);
  g_free(self->css);
  self->css = g_steal_pointer(&css);
}

static void
keep_awake(Presentation *self, gboolean awake)
{
  GtkApplication *application = GTK_APPLICATION(g_application_get_default());
  if (self->inhibitor)
    gtk_application_uninhibit(application, self->inhibitor);
  self->inhibitor =
      awake ? gtk_application_inhibit(application, self->window, GTK_APPLICATION_INHIBIT_IDLE,
                                      _("A lecture is under way"))
            : 0;
}

static void
set_presenting(GSimpleAction *action, GVariant *state, gpointer window)
{
  Presentation *self = presentation_of(window);
  gboolean on = g_variant_get_boolean(state);
  GdkDisplay *display = gtk_widget_get_display(window);

  if (on == qd_widget_is_presenting(window))
    return;
  qd_widget_set_class(window, "presenting", on);
  gtk_widget_set_visible(self->stage.header, !on);
  gtk_widget_set_visible(self->stage.page_tabs, !on);
  qd_sidebar_set_bare(self->stage.sidebar, on);
  g_object_set(window, "fullscreened", on, NULL);
  keep_awake(self, on);
  g_simple_action_set_state(action, state);
  if (!on) {
    gtk_style_context_remove_provider_for_display(display, GTK_STYLE_PROVIDER(self->style));
    return;
  }
  gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(self->style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
  fit(window);
  gtk_widget_grab_focus(GTK_WIDGET(self->stage.sidebar));
}

static gboolean
leave(GtkWidget *window, GVariant *arguments, gpointer data)
{
  if (!qd_widget_is_presenting(window))
    return FALSE;
  g_action_group_change_action_state(G_ACTION_GROUP(window), "present",
                                     g_variant_new_boolean(FALSE));
  return TRUE;
}

static void
fit_and_release(gpointer window)
{
  fit(window);
  g_object_unref(window);
}

/* This comes between measuring and allocating, when no font size may change. */
static void
on_resized(GtkWindow *window)
{
  if (qd_widget_is_presenting(window))
    g_idle_add_once(fit_and_release, g_object_ref(window));
}

static void
on_realize(GtkWidget *window)
{
  GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
  g_signal_connect_object(surface, "notify::width", G_CALLBACK(on_resized), window,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(surface, "notify::height", G_CALLBACK(on_resized), window,
                          G_CONNECT_SWAPPED);
}

static void
on_unrealize(GtkWidget *window)
{
  Presentation *self = presentation_of(window);
  keep_awake(self, FALSE);
  gtk_style_context_remove_provider_for_display(gtk_widget_get_display(window),
                                                GTK_STYLE_PROVIDER(self->style));
  gtk_widget_remove_css_class(window, "presenting");
}

static void
presentation_free(gpointer data)
{
  Presentation *self = data;
  g_object_unref(self->style);
  g_free(self->css);
  g_free(self);
}

void
qd_presentation_attach(GtkApplicationWindow *window, const QdStage *stage)
{
  static const GActionEntry actions[] = {{"present", NULL, NULL, "false", set_presenting}};
  Presentation *self = g_new(Presentation, 1);
  GtkEventController *escape = gtk_shortcut_controller_new();

  *self = (Presentation){*stage, GTK_WINDOW(window), gtk_css_provider_new()};
  g_object_set_data_full(G_OBJECT(window), "qd-presentation", self, presentation_free);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(escape),
      gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                       gtk_callback_action_new(leave, NULL, NULL)));
  gtk_widget_add_controller(GTK_WIDGET(window), escape);

  g_signal_connect_after(window, "realize", G_CALLBACK(on_realize), NULL);
  g_signal_connect(window, "unrealize", G_CALLBACK(on_unrealize), NULL);
}
