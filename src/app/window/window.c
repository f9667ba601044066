#include "app/window/window.h"
#include "app/widgets/busy-bar.h"
#include "app/pages/pages.h"
#include "app/sidebar/sidebar.h"
#include "app/state/preferences.h"
#include "app/widgets/exporter.h"
#include "app/widgets/facts.h"
#include "app/widgets/fit-box.h"
#include "app/widgets/formula-line.h"
#include "app/widgets/line-list.h"
#include "app/widgets/matrix-card.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/verdict.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/wrap-box.h"
#include "app/window/class-button.h"
#include "app/window/family-actions.h"
#include "app/window/focus.h"
#include "app/window/menus.h"
#include "app/window/messages.h"
#include "app/window/presentation.h"
#include "app/window/rank-status.h"
#include "app/window/scene-bar.h"
#include "app/window/variable-bar.h"
#include "app/window/workspace.h"

#include <glib/gi18n.h>

struct _QdWindow {
  AdwApplicationWindow parent_instance;
  GtkAdjustment *d;
  GtkMenuButton *examples;
  GtkMenuButton *main_menu;
  GtkWidget *frame;
  GtkStack *modes;
  QdSlideView *slide;
  AdwViewSwitcherTitle *switcher;
  GtkWidget *bottom_switcher;
  GtkWidget *grid_toggle;
  GtkWidget *present_button;
  QdWorkspace *workspace;
  GtkWidget *formula;
  GtkLabel *name;
  AdwToastOverlay *toasts;
  GtkWidget *sidebar;
  AdwViewStack *pages;
  QdBusyBar *busy;
};

G_DEFINE_FINAL_TYPE(QdWindow, qd_window, ADW_TYPE_APPLICATION_WINDOW)

static void
adapt_to_width(gpointer window)
{
  g_autoptr(QdWindow) self = QD_WINDOW(window);
  if (!gtk_widget_get_realized(window))
    return;
  gboolean narrow = adw_view_switcher_title_get_title_visible(self->switcher);
  gtk_widget_set_visible(self->grid_toggle, narrow || !gtk_widget_get_visible(self->sidebar));
  gtk_widget_set_visible(self->present_button, !narrow);
  gtk_widget_set_visible(self->bottom_switcher, narrow);
}

void
qd_window_turn_to(QdWindow *self, const char *address)
{
  qd_pages_show(self->pages, address);
  g_autofree char *shown = qd_pages_address(self->pages);
  if (!g_str_equal(shown, QD_DECK_ADDRESS))
    qd_stage_set_address(qd_view_stage(self), shown);
}

static void
show_page(GSimpleAction *action, GVariant *address, gpointer window)
{
  qd_window_turn_to(window, g_variant_get_string(address, NULL));
  qd_presentation_show_editor(window);
}

/* On a slide it is the slide's grid that comes and goes. */
static void
set_grid(GSimpleAction *action, GVariant *state, gpointer window)
{
  QdWindow *self = window;
  if (!gtk_widget_get_mapped(GTK_WIDGET(self->slide))) {
    gtk_widget_set_visible(self->sidebar, g_variant_get_boolean(state));
    g_simple_action_set_state(action, state);
    adapt_to_width(g_object_ref(self));
    return;
  }
  g_autoptr(QdScene) scene = qd_scene_live(self);
  QdSceneOptions options = scene->options;
  options.grid = qd_slide_wants_grid(scene) ? QD_GRID_HIDDEN : QD_GRID_SHOWN;
  qd_stage_set_options(qd_view_stage(self), qd_slide_address(scene->page), options);
}

char *
qd_window_page(QdWindow *self)
{
  return qd_pages_address(self->pages);
}

static void
new_scene(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_presentation_show_editor(window);
  qd_pages_ask_for_scene(QD_WINDOW(window)->pages);
}

static void
type_family(GSimpleAction *action, GVariant *unused, gpointer window)
{
  qd_presentation_show_editor(window);
  gtk_widget_grab_focus(QD_WINDOW(window)->formula);
}

/* This comes in the middle of a layout, when no widget may be shown. */
static void
on_squeezed(QdWindow *self)
{
  g_idle_add_once(adapt_to_width, g_object_ref(self));
}

static void
on_d_changed(QdWindow *self)
{
  if (qd_view_document(self))
    qd_document_commit(qd_view_document(self),
                       qd_work_with_d(qd_view_work(self), (int)gtk_adjustment_get_value(self->d)));
}

static void
on_document_changed(QdWindow *self)
{
  gtk_adjustment_set_value(self->d, qd_work_d(qd_view_work(self)));
  qd_workspace_set_d(self->workspace, qd_work_d(qd_view_work(self)));
}

static void
on_progress(QdWindow *self, double fraction)
{
  if (fraction >= 0)
    qd_busy_bar_show(self->busy, fraction);
  else
    qd_busy_bar_hide(self->busy);
}

static void
on_cancel(QdWindow *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.cancel", NULL);
}

/* GTK 4.8 asks a resized window for its height at some width before it has applied a new font
 * size, and its box then fails an assertion. Sizes that depend on nothing avoid the question. */
static void
measure_frame(GtkWidget *frame, GtkOrientation orientation, int for_size, int *minimum,
              int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure(gtk_widget_get_first_child(frame), orientation, -1, minimum, natural, NULL,
                     NULL);
}

static void
allocate_frame(GtkWidget *frame, int width, int height, int baseline)
{
  gtk_widget_allocate(gtk_widget_get_first_child(frame), width, height, -1, NULL);
}

static void
qd_window_dispose(GObject *object)
{
  QdWindow *self = QD_WINDOW(object);
  qd_document_cancel_edit(qd_view_document(self));
  g_signal_handlers_disconnect_by_data(qd_view_document(self), self);
  g_signal_handlers_disconnect_by_data(qd_view_stage(self), self);
  G_OBJECT_CLASS(qd_window_parent_class)->dispose(object);
}

static void
qd_window_class_init(QdWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  const GType used_in_templates[] = {
      QD_TYPE_BUSY_BAR,    QD_TYPE_CLASS_BUTTON, QD_TYPE_FACTS,       QD_TYPE_LINE_LIST,
      QD_TYPE_MATRIX_CARD, QD_TYPE_NUMBER_ENTRY, QD_TYPE_RANK_STATUS, QD_TYPE_SCENE_BAR,
      QD_TYPE_SLIDE_VIEW,  QD_TYPE_SIDEBAR,      QD_TYPE_VERDICT,     QD_TYPE_WRAP_BOX,
      QD_TYPE_FIT_BOX,     QD_TYPE_FORMULA_LINE, QD_TYPE_WORKSPACE,   QD_TYPE_VARIABLE_BAR};
  for (gsize n = 0; n < G_N_ELEMENTS(used_in_templates); n++)
    g_type_ensure(used_in_templates[n]);

  G_OBJECT_CLASS(class)->dispose = qd_window_dispose;
  /* Not an accelerator, which would take the keys from an entry. */
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "win.paste", NULL);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("window"));
  gtk_widget_class_bind_template_child(widget_class, QdWindow, d);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, examples);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, main_menu);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, modes);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, slide);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, workspace);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, formula);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, name);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, frame);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, grid_toggle);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, present_button);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, switcher);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, bottom_switcher);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, sidebar);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, pages);
  gtk_widget_class_bind_template_child(widget_class, QdWindow, busy);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_d_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_squeezed);
}

static void
qd_window_init(QdWindow *self)
{
  static const GActionEntry actions[] = {{"page", show_page, "s"},
                                         {"new-scene", new_scene},
                                         {"type-family", type_family},
                                         {"grid", NULL, NULL, "true", set_grid}};

  gtk_widget_init_template(GTK_WIDGET(self));
  g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
  gtk_widget_set_layout_manager(self->frame,
                                gtk_custom_layout_new(NULL, measure_frame, allocate_frame));
  gtk_box_prepend(GTK_BOX(self->busy),
                  g_object_new(GTK_TYPE_LABEL, "label", _("Computing…"), "margin-start", 12, NULL));
  qd_pages_add(self->pages);
  gtk_window_set_default_size(GTK_WINDOW(self),
                              g_settings_get_int(qd_preferences(), "window-width"),
                              g_settings_get_int(qd_preferences(), "window-height"));
  if (g_settings_get_boolean(qd_preferences(), "window-maximized"))
    gtk_window_maximize(GTK_WINDOW(self));
}

void
qd_window_remember_size(QdWindow *self)
{
  int width = 0;
  int height = 0;
  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  g_settings_set_int(qd_preferences(), "window-width", CLAMP(width, 1, G_MAXSHORT));
  g_settings_set_int(qd_preferences(), "window-height", CLAMP(height, 1, G_MAXSHORT));
  g_settings_set_boolean(qd_preferences(), "window-maximized",
                         gtk_window_is_maximized(GTK_WINDOW(self)));
}

void
qd_window_show_name(QdWindow *self, const char *name)
{
  qd_label_update(self->name, name);
}

static gboolean
get_algebra(gpointer window, QdSubject *subject)
{
  const QdWork *work = qd_view_work(window);
  subject->form = qd_form_ref(work->shown.form);
  subject->abelian = work->abelian ? qd_matrix_ref(work->abelian) : NULL;
  subject->for_paper = TRUE;
  return TRUE;
}

QdWindow *
qd_window_new(GtkApplication *application, const QdWork *work)
{
  QdWindow *self = g_object_new(QD_TYPE_WINDOW, "application", application, NULL);
  g_autoptr(QdDocument) document = qd_document_new(work);

  qd_views_provide(GTK_WINDOW(self), document);
  g_signal_connect_swapped(document, "changed", G_CALLBACK(on_document_changed), self);
  qd_messages_attach(self->toasts, document);
  g_signal_connect_swapped(document, "progress", G_CALLBACK(on_progress), self);
  on_document_changed(self);
  qd_family_actions_add(GTK_APPLICATION_WINDOW(self));
  qd_presentation_attach(GTK_APPLICATION_WINDOW(self), self->modes, self->slide);
  qd_exporter_add_actions(self, QD_ALGEBRA_ACTIONS, get_algebra);
  gtk_menu_button_set_menu_model(self->examples, qd_examples_menu(application));
  gtk_menu_button_set_menu_model(self->main_menu, qd_main_menu(application));
  qd_focus_keep(GTK_WINDOW(self), self->sidebar, self->pages);
  return self;
}
