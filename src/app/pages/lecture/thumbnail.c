#include "app/pages/lecture/thumbnail.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/view.h"
#include "app/widgets/widget-tree.h"

#include <glib/gi18n.h>

struct _QdThumbnail {
  GtkFlowBoxChild parent_instance;
  GtkPicture *picture;
  GtkLabel *label;
  QdScene *scene;
  int number;
  gboolean has_picture;
};

G_DEFINE_FINAL_TYPE(QdThumbnail, qd_thumbnail, GTK_TYPE_FLOW_BOX_CHILD)

static guint dropped_signal;

static GdkContentProvider *
on_drag(GtkDragSource *source, double x, double y, QdThumbnail *self)
{
  return gdk_content_provider_new_typed(QD_TYPE_THUMBNAIL, self);
}

static gboolean
on_drop(QdThumbnail *self, const GValue *value)
{
  QdThumbnail *dragged = g_value_get_object(value);
  if (gtk_widget_get_parent(GTK_WIDGET(dragged)) != gtk_widget_get_parent(GTK_WIDGET(self)))
    return FALSE;
  g_signal_emit(self, dropped_signal, 0, dragged->number, self->number);
  return TRUE;
}

static void
qd_thumbnail_finalize(GObject *object)
{
  g_clear_pointer(&QD_THUMBNAIL(object)->scene, qd_scene_unref);
  G_OBJECT_CLASS(qd_thumbnail_parent_class)->finalize(object);
}

static void
qd_thumbnail_class_init(QdThumbnailClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_thumbnail_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("thumbnail"));
  gtk_widget_class_bind_template_child(widget_class, QdThumbnail, picture);
  gtk_widget_class_bind_template_child(widget_class, QdThumbnail, label);
  dropped_signal = g_signal_new("dropped", QD_TYPE_THUMBNAIL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void
qd_thumbnail_init(QdThumbnail *self)
{
  GtkDragSource *source = gtk_drag_source_new();
  GtkDropTarget *target = gtk_drop_target_new(QD_TYPE_THUMBNAIL, GDK_ACTION_MOVE);

  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drag_source_set_actions(source, GDK_ACTION_MOVE);
  g_signal_connect(source, "prepare", G_CALLBACK(on_drag), self);
  g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(source));
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}

void
qd_thumbnail_show(QdThumbnail *self, const QdScene *scene, int number)
{
  if (scene == self->scene)
    return;
  g_autofree char *label = g_strdup_printf("%d", number);
  g_autofree char *name =
      g_strdup_printf(_("Scene %d: %s"), number, *scene->title ? scene->title : scene->caption);

  g_clear_pointer(&self->scene, qd_scene_unref);
  self->scene = qd_scene_ref(scene);
  self->number = number;
  self->has_picture = FALSE;
  qd_label_update(self->label, label);
  qd_accessible_set_name(self, name);
}

const QdScene *
qd_thumbnail_scene(QdThumbnail *self)
{
  return self->scene;
}

gboolean
qd_thumbnail_has_picture(QdThumbnail *self)
{
  return self->has_picture;
}

void
qd_thumbnail_take_picture(QdThumbnail *self, cairo_surface_t *image)
{
  int height = cairo_image_surface_get_height(image);
  gsize stride = cairo_image_surface_get_stride(image);
  g_autoptr(GBytes) pixels =
      g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * height,
                                 (GDestroyNotify)cairo_surface_destroy, image);
  g_autoptr(GdkTexture) texture = gdk_memory_texture_new(
      cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, pixels, stride);
  gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(texture));
  self->has_picture = TRUE;
}
