#include "app/pages/lecture/deck-view.h"
#include "app/pages/lecture/scene-editor.h"
#include "app/pages/lecture/thumbnail.h"
#include "app/widgets/exporter.h"
#include "app/widgets/widget-tree.h"
#include "render/slides/deck.h"

#include <glib/gi18n.h>

struct _QdDeckView {
  QdView parent_instance;
  GtkEditable *caption;
  GtkStack *parts;
  GtkFlowBox *thumbnails;
  QdSceneEditor *editor;
  QdRunner *runner;
  QdThumbnail *being_drawn;
  int count;
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE(QdDeckView, qd_deck_view, QD_TYPE_VIEW)

static QdThumbnail *
thumbnail_at(QdDeckView *self, int number)
{
  return QD_THUMBNAIL(gtk_flow_box_get_child_at_index(self->thumbnails, number - 1));
}

static void
select_scene(QdDeckView *self, int number)
{
  if (self->count == 0)
    return;
  GtkWidget *thumbnail = GTK_WIDGET(thumbnail_at(self, CLAMP(number, 1, self->count)));
  gtk_flow_box_select_child(self->thumbnails, GTK_FLOW_BOX_CHILD(thumbnail));
}

static void
on_selected(QdDeckView *self)
{
  g_autoptr(GList) selected = gtk_flow_box_get_selected_children(self->thumbnails);
  if (selected && gtk_widget_get_mapped(GTK_WIDGET(self)))
    qd_scene_editor_show(self->editor, gtk_flow_box_child_get_index(selected->data) + 1);
}

static void
on_activated(QdDeckView *self, GtkFlowBoxChild *thumbnail)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.scene", "i",
                             gtk_flow_box_child_get_index(thumbnail) + 1);
}

static void
on_dropped(QdDeckView *self, int from, int to)
{
  if (MAX(from, to) > self->count)
    return;
  qd_document_commit(qd_view_document(self),
                     qd_work_with_scene_moved(qd_view_work(self), from, to));
  select_scene(self, to);
}

static void
on_add(QdDeckView *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.add-scene", "s",
                             gtk_editable_get_text(self->caption));
  gtk_editable_set_text(self->caption, "");
  select_scene(self, self->count);
}

/* One at a time, from the selected scene on. */
static void
draw_next(QdDeckView *self)
{
  int first = MAX(qd_scene_editor_number(self->editor), 1);
  for (int n = 0; n < self->count; n++) {
    self->being_drawn = thumbnail_at(self, 1 + (first - 1 + n) % self->count);
    if (qd_thumbnail_has_picture(self->being_drawn))
      continue;
    qd_runner_start(self->runner, qd_scene_ref(qd_thumbnail_scene(self->being_drawn)));
    return;
  }
  qd_runner_cancel(self->runner);
}

static gpointer
draw(gconstpointer scene, QdProgress *progress, GError **error)
{
  return qd_scene_thumbnail(scene, QD_THUMBNAIL_PIXELS, progress, error);
}

static void
on_drawn(gpointer owner, gpointer picture, const GError *error)
{
  QdDeckView *self = owner;
  qd_thumbnail_take_picture(self->being_drawn, picture);
  draw_next(self);
}

static const QdJobKind thumbnail_job = {
    .run = draw,
    .free_input = (GDestroyNotify)qd_scene_unref,
    .free_result = (GDestroyNotify)cairo_surface_destroy,
    .done = on_drawn,
};

static void
qd_deck_view_refresh(QdView *view, const QdWork *work)
{
  QdDeckView *self = QD_DECK_VIEW(view);
  int selected = qd_scene_editor_number(self->editor);

  for (; self->count > qd_work_scene_count(work); self->count--)
    gtk_flow_box_remove(self->thumbnails, GTK_WIDGET(thumbnail_at(self, self->count)));
  for (; self->count < qd_work_scene_count(work); self->count++) {
    GtkWidget *thumbnail = g_object_new(QD_TYPE_THUMBNAIL, NULL);
    g_signal_connect_swapped(thumbnail, "dropped", G_CALLBACK(on_dropped), self);
    gtk_flow_box_append(self->thumbnails, thumbnail);
  }
  for (int number = 1; number <= self->count; number++)
    qd_thumbnail_show(thumbnail_at(self, number), qd_work_scene(work, number), number);
  gtk_stack_set_visible_child_name(self->parts, self->count ? "deck" : "empty");
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "deck.export-pdf", self->count > 0);
  select_scene(self, selected);
  on_selected(self);
  draw_next(self);
}

static void
export_pdf(GtkWidget *widget, const char *action, GVariant *aspect)
{
  QD_DECK_VIEW(widget)->narrow = g_str_equal(g_variant_get_string(aspect, NULL), "4:3");
  gtk_widget_activate_action(widget, "slides.export", "s", "pdf");
}

static gboolean
on_delete_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
  QdDeckView *self = QD_DECK_VIEW(widget);
  return gtk_widget_get_focus_child(GTK_WIDGET(self->thumbnails)) &&
         gtk_widget_activate_action(GTK_WIDGET(self->editor), "scene.delete", NULL);
}

static gboolean
get_deck(gpointer view, QdSubject *subject)
{
  subject->deck = (QdDeck){qd_work_ref(qd_view_work(view)), QD_DECK_VIEW(view)->narrow};
  return TRUE;
}

static gboolean
qd_deck_view_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(QD_DECK_VIEW(widget)->caption));
}

static void
qd_deck_view_class_init(QdDeckViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_deck_view_refresh;
  widget_class->focus = qd_widget_focus_children;
  widget_class->grab_focus = qd_deck_view_grab_focus;
  gtk_widget_class_install_action(widget_class, "deck.export-pdf", "s", export_pdf);
  gtk_widget_class_add_binding(widget_class, GDK_KEY_Delete, 0, on_delete_key, NULL);

  g_type_ensure(QD_TYPE_SCENE_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("deck-view"));
  gtk_widget_class_bind_template_child(widget_class, QdDeckView, caption);
  gtk_widget_class_bind_template_child(widget_class, QdDeckView, parts);
  gtk_widget_class_bind_template_child(widget_class, QdDeckView, thumbnails);
  gtk_widget_class_bind_template_child(widget_class, QdDeckView, editor);
  gtk_widget_class_bind_template_callback(widget_class, on_add);
  gtk_widget_class_bind_template_callback(widget_class, on_selected);
  gtk_widget_class_bind_template_callback(widget_class, on_activated);
  gtk_widget_class_bind_template_callback(widget_class, select_scene);
}

static void
qd_deck_view_init(QdDeckView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &thumbnail_job);
  qd_exporter_add_actions(self, "slides", get_deck);
}
