#include "app/window/scene-bar.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "app/state/preferences.h"
#include "app/widgets/canvas.h"
#include "model/formats/inline-tex.h"

#include <glib/gi18n.h>

struct _QdSceneBar {
  QdView parent_instance;
  GtkWidget *offer;
  GtkWidget *playing;
  GtkLabel *caption;
  GtkLabel *counter;
};

G_DEFINE_FINAL_TYPE(QdSceneBar, qd_scene_bar, QD_TYPE_VIEW)

static void
qd_scene_bar_refresh(QdView *view, const QdWork *work)
{
  QdSceneBar *self = QD_SCENE_BAR(view);
  int number = qd_document_scene(qd_view_document(self));

  gtk_widget_set_visible(
      self->offer, !work->scenes && !g_settings_get_boolean(qd_preferences(), "tour-offered"));
  gtk_widget_set_visible(self->playing, number > 0);
  if (number == 0)
    return;

  const QdScene *scene = qd_work_scene(work, number);
  double size = qd_canvas_size(GTK_WIDGET(self));
  g_autofree char *title = qd_inline_tex_to_markup(scene->title, size);
  g_autofree char *words = qd_inline_tex_to_markup(scene->caption, size);
  g_autofree char *caption =
      g_strdup_printf("<b>%s</b>%s%s", title, *title && *words ? "\u2003" : "", words);
  g_autofree char *counter = g_strdup_printf(_("%d of %d"), number, qd_work_scene_count(work));
  gtk_label_set_text(self->counter, counter);
  if (g_str_equal(caption, gtk_label_get_label(self->caption)))
    return;
  gtk_label_set_markup(self->caption, caption);
  qd_accessible_announce(self->caption, gtk_label_get_text(self->caption));
}

static void
qd_scene_bar_class_init(QdSceneBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_scene_bar_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("scene-bar"));
  gtk_widget_class_bind_template_child(widget_class, QdSceneBar, offer);
  gtk_widget_class_bind_template_child(widget_class, QdSceneBar, playing);
  gtk_widget_class_bind_template_child(widget_class, QdSceneBar, caption);
  gtk_widget_class_bind_template_child(widget_class, QdSceneBar, counter);
}

static void
qd_scene_bar_init(QdSceneBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_view_follow_preference(self, "tour-offered");
}
