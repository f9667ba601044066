#include "app/window/scene-list.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "model/document/scenes.h"

#include <glib/gi18n.h>

struct _QdSceneList {
  QdView parent_instance;
  GtkEditable *caption;
  GtkWidget *scroller;
  GtkWidget *rows;
};

G_DEFINE_FINAL_TYPE(QdSceneList, qd_scene_list, QD_TYPE_VIEW)

/* The children of a row. */
enum {
  SHOW,
  CAPTION,
  EARLIER,
  LATER,
  DELETE
};

static GtkWidget *
nth_child(GtkWidget *parent, int n)
{
  GtkWidget *child = gtk_widget_get_first_child(parent);
  for (; child && n > 0; n--)
    child = gtk_widget_get_next_sibling(child);
  return child;
}

static int
number_of(GtkWidget *part)
{
  int number = 0;
  for (GtkWidget *row = gtk_widget_get_parent(part); row; row = gtk_widget_get_prev_sibling(row))
    number++;
  return number;
}

static void
on_add(QdSceneList *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.add-scene", "s",
                             gtk_editable_get_text(self->caption));
  gtk_editable_set_text(self->caption, "");
}

static void
on_captioned(GtkWidget *entry)
{
  if (gtk_widget_get_root(entry) && number_of(entry) <= qd_work_scene_count(qd_view_work(entry)))
    qd_document_commit(qd_view_document(entry),
                       qd_work_with_scene_captioned(qd_view_work(entry), number_of(entry),
                                                    gtk_editable_get_text(GTK_EDITABLE(entry))));
}

static void
move(QdSceneList *self, int from, int by)
{
  const QdWork *work = qd_view_work(self);
  if (from + by < 1 || from + by > qd_work_scene_count(work))
    return;
  qd_document_commit(qd_view_document(self), qd_work_with_scene_moved(work, from, from + by));
  gtk_widget_grab_focus(nth_child(nth_child(self->rows, from + by - 1), by < 0 ? EARLIER : LATER));
}

static void
on_earlier(QdSceneList *self, GtkWidget *button)
{
  move(self, number_of(button), -1);
}

static void
on_later(QdSceneList *self, GtkWidget *button)
{
  move(self, number_of(button), 1);
}

static void
on_delete(QdSceneList *self, GtkWidget *button)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->caption));
  qd_document_commit(qd_view_document(self),
                     qd_work_with_scene_removed(qd_view_work(self), number_of(button)));
}

/* Takes the name. */
static GtkWidget *
add_part(GtkWidget *row, GtkWidget *part, char *name)
{
  qd_accessible_set_name(part, name);
  gtk_widget_set_tooltip_text(part, name);
  gtk_box_append(GTK_BOX(row), part);
  g_free(name);
  return part;
}

static void
add_button(QdSceneList *self, GtkWidget *row, const char *icon, char *name, GCallback clicked)
{
  g_signal_connect_swapped(
      add_part(row, g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "has-frame", FALSE, NULL),
               name),
      "clicked", clicked, self);
}

static GtkWidget *
add_row(QdSceneList *self, int number)
{
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
  g_autofree char *label = g_strdup_printf("%d", number);
  GtkWidget *show =
      add_part(row, g_object_new(GTK_TYPE_BUTTON, "label", label, "width-request", 56, NULL),
               g_strdup_printf(_("Show Scene %d"), number));
  GtkWidget *entry = add_part(row, g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, NULL),
                              g_strdup_printf(_("Caption of Scene %d"), number));
  GtkEventController *focus = gtk_event_controller_focus_new();

  gtk_actionable_set_action_target(GTK_ACTIONABLE(show), "i", number);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(show), "win.scene");
  g_signal_connect(entry, "activate", G_CALLBACK(on_captioned), NULL);
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_captioned), entry);
  gtk_widget_add_controller(entry, focus);
  add_button(self, row, "go-up-symbolic", g_strdup_printf(_("Move Scene %d Earlier"), number),
             G_CALLBACK(on_earlier));
  add_button(self, row, "go-down-symbolic", g_strdup_printf(_("Move Scene %d Later"), number),
             G_CALLBACK(on_later));
  add_button(self, row, "user-trash-symbolic", g_strdup_printf(_("Delete Scene %d"), number),
             G_CALLBACK(on_delete));
  gtk_box_append(GTK_BOX(self->rows), row);
  return row;
}

static void
qd_scene_list_refresh(QdView *view, const QdWork *work)
{
  QdSceneList *self = QD_SCENE_LIST(view);
  GtkWidget *row = gtk_widget_get_first_child(self->rows);

  gtk_widget_set_visible(self->scroller, work->scenes != NULL);
  for (int number = 1; number <= qd_work_scene_count(work);
       number++, row = gtk_widget_get_next_sibling(row)) {
    row = row ? row : add_row(self, number);
    GtkEditable *entry = GTK_EDITABLE(nth_child(row, CAPTION));
    if (!g_str_equal(gtk_editable_get_text(entry), qd_work_scene(work, number)->caption))
      gtk_editable_set_text(entry, qd_work_scene(work, number)->caption);
  }
  qd_widget_remove_from(row);
}

static void
qd_scene_list_class_init(QdSceneListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_scene_list_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("scene-list"));
  gtk_widget_class_bind_template_child(widget_class, QdSceneList, caption);
  gtk_widget_class_bind_template_child(widget_class, QdSceneList, scroller);
  gtk_widget_class_bind_template_child(widget_class, QdSceneList, rows);
  gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void
qd_scene_list_init(QdSceneList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
