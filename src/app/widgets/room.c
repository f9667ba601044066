#include "app/widgets/room.h"
#include "app/state/preferences.h"
#include "app/widgets/canvas.h"
#include "app/widgets/widget-tree.h"

#include <math.h>

typedef struct {
  GtkAdjustment *adjustments[2]; /* By orientation. */
  QdRect to_reveal;
  gboolean allocating;
} QdRoomPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_CODE(QdRoom, qd_room, GTK_TYPE_WIDGET,
                                 G_ADD_PRIVATE(QdRoom)
                                     G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

enum {
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY
};

static void
on_scrolled(QdRoom *self)
{
  QdRoomPrivate *private = qd_room_get_instance_private(self);
  if (!private->allocating)
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void
set_adjustment(QdRoom *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  QdRoomPrivate *private = qd_room_get_instance_private(self);
  GtkAdjustment **held = &private->adjustments[orientation];

  if (*held)
    g_signal_handlers_disconnect_by_func(*held, on_scrolled, self);
  g_clear_object(held);
  *held = g_object_ref_sink(adjustment ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
  g_signal_connect_object(*held, "value-changed", G_CALLBACK(on_scrolled), self, G_CONNECT_SWAPPED);
}

/* Returns how far it is scrolled. */
static int
configure(GtkAdjustment *adjustment, int room, double content, double start, double length)
{
  gtk_adjustment_configure(adjustment, gtk_adjustment_get_value(adjustment), 0,
                           fmax(room, ceil(content)), room * 0.1, room * 0.9, room);
  if (length > 0)
    gtk_adjustment_clamp_page(adjustment, start, start + length);
  return (int)gtk_adjustment_get_value(adjustment);
}

static void
qd_room_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  QdRoom *self = QD_ROOM(widget);
  QdRoomPrivate *private = qd_room_get_instance_private(self);
  QdRect content = QD_ROOM_GET_CLASS(self)->fit(self, width, height);
  QdRect part = private->to_reveal;

  private->to_reveal = (QdRect){0};
  private->allocating = TRUE;
  int x = configure(private->adjustments[GTK_ORIENTATION_HORIZONTAL], width, content.width, part.x,
                    part.width);
  int y = configure(private->adjustments[GTK_ORIENTATION_VERTICAL], height, content.height, part.y,
                    part.height);
  private->allocating = FALSE;
  QD_ROOM_GET_CLASS(self)->place(self, -x, -y);
  gtk_widget_queue_draw(widget);
}

/* Only Tab scrolls to the focus. A click, or a menu that gives the focus back, moves nothing. */
static gboolean
qd_room_focus(GtkWidget *widget, GtkDirectionType direction)
{
  if (!qd_widget_focus_children(widget, direction))
    return FALSE;
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
  if (focus)
    qd_canvas_reveal(focus,
                     (QdRect){0, 0, gtk_widget_get_width(focus), gtk_widget_get_height(focus)});
  return TRUE;
}

static void
qd_room_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment(QD_ROOM(object), id - PROP_HADJUSTMENT, g_value_get_object(value));
}

static void
qd_room_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  QdRoomPrivate *private = qd_room_get_instance_private(QD_ROOM(object));
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object(value, private->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void
qd_room_dispose(GObject *object)
{
  qd_widget_remove_children(object);
  G_OBJECT_CLASS(qd_room_parent_class)->dispose(object);
}

static void
qd_room_finalize(GObject *object)
{
  QdRoomPrivate *private = qd_room_get_instance_private(QD_ROOM(object));
  g_clear_object(&private->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_clear_object(&private->adjustments[GTK_ORIENTATION_VERTICAL]);
  G_OBJECT_CLASS(qd_room_parent_class)->finalize(object);
}

static void
qd_room_class_init(QdRoomClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->set_property = qd_room_set_property;
  object_class->get_property = qd_room_get_property;
  object_class->dispose = qd_room_dispose;
  object_class->finalize = qd_room_finalize;
  GTK_WIDGET_CLASS(class)->size_allocate = qd_room_size_allocate;
  GTK_WIDGET_CLASS(class)->focus = qd_room_focus;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_GROUP);
  g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

static void
qd_room_init(QdRoom *self)
{
  gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}

void
qd_room_reveal(QdRoom *self, QdRect part)
{
  QdRoomPrivate *private = qd_room_get_instance_private(self);
  private->to_reveal = part;
}

double
qd_room_zoom(void)
{
  return g_settings_get_int(qd_preferences(), "zoom") / 100.0;
}

double
qd_room_unzoomed_size(gpointer widget)
{
  return round(qd_canvas_size(widget) / qd_room_zoom());
}
