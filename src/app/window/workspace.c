#include "app/window/workspace.h"
#include "app/state/preferences.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/widget-tree.h"

#include <glib/gi18n.h>

/* The handle lies over the edges of its neighbours, and takes this many pixels from each. */
#define HANDLE_REACH 4
#define KEY_STEP 24
#define LARGEST_SMALL_D 8

struct _QdWorkspace {
  GtkWidget parent_instance;
  GtkWidget *handle;
  int d;
  GtkOrientation orientation;
  int position; /* The length of the grid's side. */
  int drag_start;
  double dragged_share; /* During a drag, or 0. */
};

G_DEFINE_FINAL_TYPE(QdWorkspace, qd_workspace, GTK_TYPE_WIDGET)

static const char *
share_key(QdWorkspace *self)
{
  return self->orientation == GTK_ORIENTATION_HORIZONTAL ? "grid-width" : "grid-height";
}

static double
share_of(QdWorkspace *self)
{
  double chosen = self->dragged_share > 0
                      ? self->dragged_share
                      : g_settings_get_double(qd_preferences(), share_key(self));
  if (chosen > 0)
    return chosen;
  if (self->orientation == GTK_ORIENTATION_VERTICAL)
    return self->d <= 4 ? 0.36 : self->d <= 6 ? 0.42 : 0.48;
  return self->d <= LARGEST_SMALL_D ? 0.26 : 0.325;
}

static int
least(GtkWidget *child, GtkOrientation orientation, int for_size)
{
  int minimum = 0;
  gtk_widget_measure(child, orientation, for_size, &minimum, NULL, NULL, NULL);
  return minimum;
}

/* Its height is not asked of the children: at their least width, wrapped text makes them tall. */
static void
qd_workspace_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_VERTICAL)
    return;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    *minimum = *natural = MAX(*minimum, least(child, orientation, -1));
}

/* Allocates a stretch along the workspace's orientation. */
static void
allocate(QdWorkspace *self, GtkWidget *child, int start, int length, int across)
{
  gboolean beside = self->orientation == GTK_ORIENTATION_HORIZONTAL;
  int width = MAX(beside ? length : across, least(child, GTK_ORIENTATION_HORIZONTAL, -1));
  int height = MAX(beside ? across : length, least(child, GTK_ORIENTATION_VERTICAL, width));
  if (gtk_widget_should_layout(child))
    gtk_widget_size_allocate(
        child, &(GtkAllocation){beside ? start : 0, beside ? 0 : start, width, height}, -1);
}

static void
qd_workspace_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  QdWorkspace *self = QD_WORKSPACE(widget);
  GtkWidget *side = gtk_widget_get_first_child(widget);
  GtkWidget *pages = gtk_widget_get_next_sibling(side);
  gboolean beside =
      least(side, GTK_ORIENTATION_HORIZONTAL, -1) + least(pages, GTK_ORIENTATION_HORIZONTAL, -1) <
      width;
  int length = beside ? width : height;
  int across = beside ? height : width;

  self->orientation = beside ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
  int shortest = least(side, self->orientation, beside ? -1 : width);
  int longest = length - 1 - least(pages, self->orientation, beside ? -1 : width);
  int wanted = MIN((int)(share_of(self) * length), longest);
  self->position = gtk_widget_should_layout(side) ? MAX(wanted, shortest) : -1;

  gtk_widget_set_child_visible(self->handle, self->position >= 0);
  gtk_widget_set_cursor_from_name(self->handle, beside ? "col-resize" : "row-resize");
  allocate(self, side, 0, self->position, across);
  allocate(self, pages, self->position + 1, length - self->position - 1, across);
  allocate(self, self->handle, self->position - HANDLE_REACH, 2 * HANDLE_REACH + 1, across);
}

static double
share_at(QdWorkspace *self, double position)
{
  return CLAMP(position / gtk_widget_get_size(GTK_WIDGET(self), self->orientation), 0.01, 0.99);
}

static void
on_drag_begin(GtkGesture *drag, double x, double y, QdWorkspace *self)
{
  gboolean on_handle = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) == self->handle;
  gtk_gesture_set_state(drag, on_handle ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  self->drag_start = self->position;
}

static void
on_drag_update(QdWorkspace *self, double x, double y)
{
  self->dragged_share =
      share_at(self, self->drag_start + (self->orientation == GTK_ORIENTATION_HORIZONTAL ? x : y));
  gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void
on_drag_end(QdWorkspace *self)
{
  if (self->dragged_share > 0)
    g_settings_set_double(qd_preferences(), share_key(self), self->dragged_share);
  self->dragged_share = 0;
}

static gboolean
on_key(QdWorkspace *self, guint key)
{
  gboolean back = key == GDK_KEY_Left || key == GDK_KEY_Up;
  if (key == GDK_KEY_Home)
    g_settings_reset(qd_preferences(), share_key(self));
  else if (back || key == GDK_KEY_Right || key == GDK_KEY_Down)
    g_settings_set_double(qd_preferences(), share_key(self),
                          share_at(self, self->position + (back ? -KEY_STEP : KEY_STEP)));
  else
    return FALSE;
  return TRUE;
}

static void
qd_workspace_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdWorkspace *self = QD_WORKSPACE(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  painter.box(&painter,
              self->orientation == GTK_ORIENTATION_HORIZONTAL
                  ? (QdRect){self->position, 0, 1, gtk_widget_get_height(widget)}
                  : (QdRect){0, self->position, gtk_widget_get_width(widget), 1},
              0, 0, painter.palette->rule);
  GTK_WIDGET_CLASS(qd_workspace_parent_class)->snapshot(widget, snapshot);
}

/* As the last child, the handle is drawn and picked above the others. */
static void
qd_workspace_root(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(qd_workspace_parent_class)->root(widget);
  gtk_widget_insert_before(QD_WORKSPACE(widget)->handle, widget, NULL);
}

static void
qd_workspace_dispose(GObject *object)
{
  qd_widget_remove_children(object);
  G_OBJECT_CLASS(qd_workspace_parent_class)->dispose(object);
}

static void
qd_workspace_class_init(QdWorkspaceClass *class)
{
  G_OBJECT_CLASS(class)->dispose = qd_workspace_dispose;
  GTK_WIDGET_CLASS(class)->snapshot = qd_workspace_snapshot;
  GTK_WIDGET_CLASS(class)->root = qd_workspace_root;
  GTK_WIDGET_CLASS(class)->measure = qd_workspace_measure;
  GTK_WIDGET_CLASS(class)->size_allocate = qd_workspace_size_allocate;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "workspace");
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
qd_workspace_init(QdWorkspace *self)
{
  GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
  GtkEventController *keys = gtk_event_controller_key_new();

  self->handle = g_object_new(GTK_TYPE_SEPARATOR, "focusable", TRUE, NULL);
  qd_accessible_set_name(self->handle, _("Size of the grid"));
  gtk_widget_set_parent(self->handle, GTK_WIDGET(self));
  gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
  g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), drag);
  gtk_widget_add_controller(self->handle, keys);
  g_signal_connect_object(qd_preferences(), "changed", G_CALLBACK(gtk_widget_queue_allocate), self,
                          G_CONNECT_SWAPPED);
}

void
qd_workspace_set_d(QdWorkspace *self, int d)
{
  if (d != self->d)
    gtk_widget_queue_allocate(GTK_WIDGET(self));
  self->d = d;
}
