#include "app/window/presentation.h"
#include "app/slides/slide-input.h"
#include "app/widgets/exporter.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/widget-tree.h"

#include <glib/gi18n.h>

typedef struct {
  GtkWindow *window;
  GtkStack *stack;
  QdSlideView *slide;
  guint inhibitor;
  gboolean was_fullscreen;
} Presentation;

static Presentation *
presentation_of(gpointer window)
{
  return g_object_get_data(window, "qd-presentation");
}

static gboolean
shows_slide(const Presentation *self)
{
  return gtk_stack_get_visible_child(self->stack) == GTK_WIDGET(self->slide);
}

/* GTK 4.8 leaves a stack's other pages in a screen reader's way. */
static void
hide_other_from_readers(GtkStack *stack)
{
  for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(stack)); child;
       child = gtk_widget_get_next_sibling(child))
    gtk_accessible_update_state(GTK_ACCESSIBLE(child), GTK_ACCESSIBLE_STATE_HIDDEN,
                                child != gtk_stack_get_visible_child(stack), -1);
}

static void
set_blank(const Presentation *self, gboolean blank)
{
  qd_widget_set_class(self->slide, "blank", blank);
  gtk_widget_queue_draw(GTK_WIDGET(self->slide));
}

static gboolean
is_blank(const Presentation *self)
{
  return gtk_widget_has_css_class(GTK_WIDGET(self->slide), "blank");
}

/* Without scenes, and without a slide, Page Up and Page Down are left to scroll. */
static void
update_enabled(GActionMap *window)
{
  gboolean presenting = qd_widget_is_presenting(window);
  gboolean any = qd_work_scene_count(qd_view_work(window)) > 0;
  g_object_set(g_action_map_lookup_action(window, "forward"), "enabled", any || presenting, NULL);
  g_object_set(g_action_map_lookup_action(window, "back"), "enabled", any || presenting, NULL);
  g_object_set(g_action_map_lookup_action(window, "blank"), "enabled", presenting, NULL);
}

static void
show_slide(const Presentation *self)
{
  gtk_stack_set_visible_child(self->stack, GTK_WIDGET(self->slide));
  gtk_widget_grab_focus(GTK_WIDGET(self->slide));
  set_blank(self, FALSE);
  qd_slide_input_start(self->slide);
}

void
qd_presentation_show_editor(gpointer window)
{
  gtk_stack_set_visible_child_name(presentation_of(window)->stack, "editor");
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

  if (on)
    show_slide(self);
  if (on == qd_widget_is_presenting(window))
    return;
  if (on)
    self->was_fullscreen = gtk_window_is_fullscreen(window);
  else
    qd_presentation_show_editor(window);
  qd_widget_set_class(window, "presenting", on);
  g_object_set(window, "fullscreened", on || self->was_fullscreen, NULL);
  keep_awake(self, on);
  update_enabled(window);
  g_simple_action_set_state(action, state);
}

static void
change_presenting(gpointer window, gboolean on)
{
  g_action_group_change_action_state(window, "present", g_variant_new_boolean(on));
}

static void
start_slides(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_action_group_activate_action(window, "scene", g_variant_new_int32(1));
  change_presenting(window, TRUE);
}

static void
resume_slides(GSimpleAction *action, GVariant *unused, gpointer window)
{
  if (qd_document_scene(qd_view_document(window)) == 0)
    start_slides(NULL, NULL, window);
  else
    change_presenting(window, TRUE);
}

/* The first key only brings a hidden slide back, so that none is passed unseen. */
static void
advance(gpointer window, int by)
{
  Presentation *self = presentation_of(window);
  if (!qd_widget_is_presenting(window))
    g_action_group_activate_action(window, by > 0 ? "next-scene" : "previous-scene", NULL);
  else if (!shows_slide(self) || is_blank(self))
    show_slide(self);
  else
    qd_slide_view_advance(self->slide, by);
}

static void
forward(GSimpleAction *action, GVariant *unused, gpointer window)
{
  advance(window, 1);
}

static void
back(GSimpleAction *action, GVariant *unused, gpointer window)
{
  advance(window, -1);
}

static void
blank(GSimpleAction *action, GVariant *unused, gpointer window)
{
  Presentation *self = presentation_of(window);
  gboolean was_blank = shows_slide(self) && is_blank(self);
  show_slide(self);
  set_blank(self, !was_blank);
}

static gboolean
on_escape(GtkWidget *window, GVariant *arguments, gpointer data)
{
  Presentation *self = presentation_of(window);
  if (!qd_widget_is_presenting(window))
    return FALSE;
  change_presenting(window, !shows_slide(self));
  return TRUE;
}

static void
on_scene_shown(gpointer window)
{
  if (qd_widget_is_presenting(window))
    show_slide(presentation_of(window));
}

static void
on_unrealize(GtkWidget *window)
{
  keep_awake(presentation_of(window), FALSE);
}

static gboolean
get_slide(gpointer view, QdSubject *subject)
{
  subject->deck = (QdDeck){qd_work_ref(qd_view_work(view)), .only = qd_scene_live(view),
                           .number = qd_document_scene(qd_view_document(view))};
  return TRUE;
}

void
qd_presentation_attach(GtkApplicationWindow *window, GtkStack *stack, QdSlideView *slide)
{
  static const GActionEntry actions[] = {
      {"present", NULL, NULL, "false", set_presenting},
      {"start-slides", start_slides},
      {"resume-slides", resume_slides},
      {"forward", forward},
      {"back", back},
      {"blank", blank},
  };
  Presentation *self = g_new(Presentation, 1);
  GtkEventController *escape = gtk_shortcut_controller_new();

  *self = (Presentation){GTK_WINDOW(window), stack, slide};
  g_object_set_data_full(G_OBJECT(window), "qd-presentation", self, g_free);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(escape),
      gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                       gtk_callback_action_new(on_escape, NULL, NULL)));
  gtk_widget_add_controller(GTK_WIDGET(window), escape);
  qd_exporter_add_actions(slide, "slide", get_slide);

  g_signal_connect(stack, "notify::visible-child", G_CALLBACK(hide_other_from_readers), NULL);
  g_signal_connect(window, "unrealize", G_CALLBACK(on_unrealize), NULL);
  g_signal_connect_swapped(qd_view_stage(window), "scene-shown", G_CALLBACK(on_scene_shown),
                           window);
  g_signal_connect_swapped(qd_view_document(window), "changed", G_CALLBACK(update_enabled), window);
  update_enabled(G_ACTION_MAP(window));
}
