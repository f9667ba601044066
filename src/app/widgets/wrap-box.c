#include "app/widgets/wrap-box.h"
#include "app/widgets/widget-tree.h"

struct _QdWrapBox {
  GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE(QdWrapBox, qd_wrap_box, GTK_TYPE_WIDGET)

static int
natural_width(GtkWidget *child, int width)
{
  int natural = 0;
  gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &natural, NULL, NULL);
  return gtk_widget_should_layout(child) && gtk_widget_get_hexpand(child) ? MAX(natural, width)
                                                                          : natural;
}

/* Returns the child after the line that begins with `first`. */
static GtkWidget *
end_of_line(GtkWidget *first, int width, int *total)
{
  GtkWidget *end = gtk_widget_get_next_sibling(first);
  *total = natural_width(first, width);
  for (; end && *total + natural_width(end, width) <= width; end = gtk_widget_get_next_sibling(end))
    *total += natural_width(end, width);
  return end;
}

/* The child's share of a line whose natural width is `total`, and its height there. */
static GtkAllocation
size_in_line(GtkWidget *child, int width, int total, gboolean fill)
{
  GtkAllocation size = {0};
  int share =
      (int)((gint64)natural_width(child, width) * width / MAX(fill ? total : MAX(total, width), 1));
  gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &size.width, NULL, NULL, NULL);
  size.width = MAX(size.width, share);
  gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, size.width, NULL, &size.height, NULL, NULL);
  return size;
}

/* Returns the height that the children need at this width. */
static int
flow(GtkWidget *box, int width, gboolean allocate)
{
  gboolean fill = gtk_widget_has_css_class(box, "fill");
  int y = 0;

  for (GtkWidget *first = gtk_widget_get_first_child(box); first;) {
    int total = 0;
    int height = 0;
    int x = 0;
    GtkWidget *end = end_of_line(first, width, &total);
    for (GtkWidget *child = first; child != end; child = gtk_widget_get_next_sibling(child)) {
      GtkAllocation size = size_in_line(child, width, total, fill);
      height = MAX(height, size.height);
    }
    for (GtkWidget *child = first; allocate && child != end;
         child = gtk_widget_get_next_sibling(child)) {
      GtkAllocation size = size_in_line(child, width, total, fill);
      /* Other children are not stretched, and so stand at the top of their line. */
      if (gtk_widget_get_valign(child) == GTK_ALIGN_CENTER)
        size.height = height;
      if (gtk_widget_should_layout(child))
        gtk_widget_size_allocate(child, &(GtkAllocation){x, y, size.width, size.height}, -1);
      x += size.width;
    }
    y += height;
    first = end;
  }
  return y;
}

static int
widest_child(GtkWidget *box)
{
  int widest = 0;
  for (GtkWidget *child = gtk_widget_get_first_child(box); child;
       child = gtk_widget_get_next_sibling(child)) {
    int least = 0;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    widest = MAX(widest, least);
  }
  return widest;
}

static void
qd_wrap_box_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = *natural = widest_child(widget);
  else
    *minimum = *natural = flow(widget, for_size < 0 ? G_MAXSHORT : for_size, FALSE);
}

static void
qd_wrap_box_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  flow(widget, width, TRUE);
}

static GtkSizeRequestMode
qd_wrap_box_get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
qd_wrap_box_dispose(GObject *object)
{
  qd_widget_remove_children(object);
  G_OBJECT_CLASS(qd_wrap_box_parent_class)->dispose(object);
}

static void
qd_wrap_box_class_init(QdWrapBoxClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = qd_wrap_box_dispose;
  widget_class->measure = qd_wrap_box_measure;
  widget_class->size_allocate = qd_wrap_box_size_allocate;
  widget_class->get_request_mode = qd_wrap_box_get_request_mode;
  gtk_widget_class_set_css_name(widget_class, "wrapbox");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
qd_wrap_box_init(QdWrapBox *self)
{
}
