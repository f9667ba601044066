#include "app/pages/lecture/scene-editor.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/exporter.h"
#include "app/widgets/present-scene.h"
#include "app/widgets/widget-tree.h"
#include "model/formats/math-text.h"
#include "render/slides/slide.h"

#include <glib/gi18n.h>

struct _QdSceneEditor {
  AdwBin parent_instance;
  GtkEditable *title;
  GtkEditable *caption;
  GtkDropDown *figure;
  GtkCheckButton *grid;
  GtkWidget *adjoints;
  GtkBox *buttons;
  int number;
  gboolean showing;
  /* The entry that made the work of the history's last step, so that typing on amends it. */
  GtkEditable *typed_into;
  QdWork *typed;
};

G_DEFINE_FINAL_TYPE(QdSceneEditor, qd_scene_editor, ADW_TYPE_BIN)

static guint moved_signal;

/* NULL while the editor is being filled, or has no scene. */
static const QdScene *
edited_scene(QdSceneEditor *self)
{
  gboolean is_ready = !self->showing && gtk_widget_get_mapped(GTK_WIDGET(self)) && self->number > 0;
  return is_ready && self->number <= qd_work_scene_count(qd_view_work(self))
             ? qd_work_scene(qd_view_work(self), self->number)
             : NULL;
}

static void
replace(QdSceneEditor *self, const QdScene *scene)
{
  qd_document_commit(qd_view_document(self),
                     qd_work_with_scene_replaced(qd_view_work(self), self->number, scene));
}

static void
on_typed(QdSceneEditor *self, GtkEditable *entry)
{
  if (!edited_scene(self))
    return;
  QdScene scene = *edited_scene(self);
  QdDocument *document = qd_view_document(self);
  const QdWork *before = qd_view_work(self);
  gboolean goes_on = self->typed_into == entry && self->typed == before;

  *(entry == self->title ? &scene.title : &scene.caption) = (char *)gtk_editable_get_text(entry);
  QdWork *work = qd_work_with_scene_replaced(before, self->number, &scene);
  g_clear_pointer(&self->typed, qd_work_unref);
  self->typed = qd_work_ref(work);
  (goes_on ? qd_document_amend : qd_document_commit)(document, work);
  self->typed_into = entry;
}

static void
on_figure_chosen(QdSceneEditor *self)
{
  if (!edited_scene(self))
    return;
  QdScene scene = *edited_scene(self);
  scene.options.figure = gtk_drop_down_get_selected(self->figure);
  replace(self, &scene);
}

static void
on_grid_toggled(QdSceneEditor *self)
{
  if (!edited_scene(self))
    return;
  QdScene scene = *edited_scene(self);
  gboolean wanted = gtk_check_button_get_active(self->grid);
  scene.options.grid = QD_GRID_AUTOMATIC;
  if (qd_slide_wants_grid(&scene) != wanted)
    scene.options.grid = wanted ? QD_GRID_SHOWN : QD_GRID_HIDDEN;
  replace(self, &scene);
}

static void
on_adjoint_toggled(QdSceneEditor *self, GtkWidget *button)
{
  if (!edited_scene(self))
    return;
  QdScene scene = *edited_scene(self);
  scene.options.adjoints ^= 1U << GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "qd-index"));
  replace(self, &scene);
}

static void
open_scene(GtkWidget *widget, const char *action, GVariant *unused)
{
  gtk_widget_activate_action(widget, "win.scene", "i", QD_SCENE_EDITOR(widget)->number);
}

/* What only this editor sets stays, as long as the page is the same. */
static void
update(GtkWidget *widget, const char *action, GVariant *unused)
{
  QdSceneEditor *self = QD_SCENE_EDITOR(widget);
  const QdScene *stored = edited_scene(self);
  g_autoptr(QdScene) present = qd_scene_of_page(self);
  QdScene scene = *present;

  if (!stored)
    return;
  scene.title = stored->title;
  scene.caption = stored->caption;
  scene.options.grid = stored->options.grid;
  gboolean keeps_page = g_str_equal(qd_slide_address(stored->page), scene.page);
  if (keeps_page) {
    scene.options.figure = scene.options.figure ? scene.options.figure : stored->options.figure;
    if (g_str_equal(scene.page, "matrices"))
      scene.options.adjoints = stored->options.adjoints;
  }
  replace(self, &scene);
  if (!keeps_page)
    qd_document_offer(qd_view_document(self),
                      _("The scene now has the figure of the page that you saw last"),
                      &(QdOffer){_("Undo"), (char *)"win.undo"});
}

/* Takes the work. */
static void
commit_and_go(QdSceneEditor *self, QdWork *work, int number)
{
  qd_document_commit(qd_view_document(self), work);
  g_signal_emit(self, moved_signal, 0, number);
}

static void
duplicate(GtkWidget *widget, const char *action, GVariant *unused)
{
  QdSceneEditor *self = QD_SCENE_EDITOR(widget);
  const QdWork *work = qd_view_work(self);
  g_autoptr(GError) error = NULL;

  if (!qd_work_check_scene_count(qd_work_scene_count(work) + 1, &error))
    qd_document_tell(qd_view_document(self), error->message);
  else if (edited_scene(self))
    commit_and_go(self, qd_work_with_scene_added(work, self->number + 1, edited_scene(self)),
                  self->number + 1);
}

static void
move(GtkWidget *widget, const char *action, GVariant *unused)
{
  QdSceneEditor *self = QD_SCENE_EDITOR(widget);
  int to = self->number + (g_str_equal(action, "scene.earlier") ? -1 : 1);
  if (edited_scene(self))
    commit_and_go(self, qd_work_with_scene_moved(qd_view_work(self), self->number, to), to);
}

static void
delete_scene(GtkWidget *widget, const char *action, GVariant *unused)
{
  QdSceneEditor *self = QD_SCENE_EDITOR(widget);
  if (edited_scene(self))
    commit_and_go(self, qd_work_with_scene_removed(qd_view_work(self), self->number), self->number);
}

static gboolean
get_slide(gpointer editor, QdSubject *subject)
{
  QdSceneEditor *self = editor;
  if (!edited_scene(self))
    return FALSE;
  subject->deck = (QdDeck){qd_work_ref(qd_view_work(self)),
                           .only = qd_scene_ref(edited_scene(self)), .number = self->number};
  return TRUE;
}

static void
qd_scene_editor_finalize(GObject *object)
{
  g_clear_pointer(&QD_SCENE_EDITOR(object)->typed, qd_work_unref);
  G_OBJECT_CLASS(qd_scene_editor_parent_class)->finalize(object);
}

static void
qd_scene_editor_class_init(QdSceneEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_scene_editor_finalize;
  gtk_widget_class_install_action(widget_class, "scene.open", NULL, open_scene);
  gtk_widget_class_install_action(widget_class, "scene.update", NULL, update);
  gtk_widget_class_install_action(widget_class, "scene.duplicate", NULL, duplicate);
  gtk_widget_class_install_action(widget_class, "scene.earlier", NULL, move);
  gtk_widget_class_install_action(widget_class, "scene.later", NULL, move);
  gtk_widget_class_install_action(widget_class, "scene.delete", NULL, delete_scene);

  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("scene-editor"));
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, title);
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, caption);
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, figure);
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, grid);
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, adjoints);
  gtk_widget_class_bind_template_child(widget_class, QdSceneEditor, buttons);
  gtk_widget_class_bind_template_callback(widget_class, on_typed);
  gtk_widget_class_bind_template_callback(widget_class, on_figure_chosen);
  gtk_widget_class_bind_template_callback(widget_class, on_grid_toggled);
  moved_signal = g_signal_new("moved", QD_TYPE_SCENE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_INT);
}

static void
qd_scene_editor_init(QdSceneEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_drop_down_set_name(self->figure, _("Figure"));
  gtk_box_append(self->buttons, qd_export_button_new(self, get_slide));
  for (int i = 1; i <= QD_MAX_WINDOW_D; i++) {
    g_autofree char *name = qd_math_symbol("A", i);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", name, "tooltip-text",
                                     _("Show This Matrix in Place of C[d]"), NULL);
    g_object_set_data(G_OBJECT(button), "qd-index", GINT_TO_POINTER(i));
    g_signal_connect_swapped(button, "toggled", G_CALLBACK(on_adjoint_toggled), self);
    gtk_widget_set_parent(button, self->adjoints);
  }
}

static void
show_text(GtkEditable *entry, const char *text)
{
  if (!g_str_equal(gtk_editable_get_text(entry), text))
    gtk_editable_set_text(entry, text);
}

void
qd_scene_editor_show(QdSceneEditor *self, int number)
{
  const QdScene *scene = qd_work_scene(qd_view_work(self), number);
  GtkWidget *button = gtk_widget_get_first_child(self->adjoints);

  if (number != self->number)
    self->typed_into = NULL;
  self->number = number;
  self->showing = TRUE;
  show_text(self->title, scene->title);
  show_text(self->caption, scene->caption);
  gtk_drop_down_set_selected(self->figure, scene->options.figure);
  gtk_check_button_set_active(self->grid, qd_slide_wants_grid(scene));
  gtk_widget_set_visible(self->adjoints,
                         scene->options.figure == QD_FIGURE_OF_PAGE &&
                             g_str_equal(qd_slide_address(scene->page), "matrices"));
  for (int i = 1; button; i++, button = gtk_widget_get_next_sibling(button)) {
    gtk_widget_set_visible(button, i <= qd_work_d(scene->work));
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button),
                                 (scene->options.adjoints >> i & 1) != 0);
  }
  self->showing = FALSE;
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "scene.earlier", number > 1);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "scene.later",
                                number < qd_work_scene_count(qd_view_work(self)));
}

int
qd_scene_editor_number(QdSceneEditor *self)
{
  return self->number;
}
