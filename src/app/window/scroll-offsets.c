#include "app/window/scroll-offsets.h"

typedef struct {
  GtkAdjustment *adjustment;
  double value;
} Offset;

static void
add(QdScrollOffsets *offsets, GtkAdjustment *adjustment)
{
  Offset offset = {g_object_ref(adjustment), gtk_adjustment_get_value(adjustment)};
  g_array_append_val(offsets, offset);
}

static void
collect(QdScrollOffsets *offsets, GtkWidget *widget)
{
  if (!gtk_widget_get_mapped(widget) || GTK_IS_POPOVER(widget))
    return;
  if (GTK_IS_SCROLLED_WINDOW(widget)) {
    add(offsets, gtk_scrolled_window_get_hadjustment(GTK_SCROLLED_WINDOW(widget)));
    add(offsets, gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(widget)));
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect(offsets, child);
}

QdScrollOffsets *
qd_scroll_offsets_new(GtkWidget *widget)
{
  QdScrollOffsets *offsets = g_array_new(FALSE, FALSE, sizeof(Offset));
  collect(offsets, widget);
  return offsets;
}

void
qd_scroll_offsets_free(QdScrollOffsets *offsets)
{
  for (guint n = 0; n < offsets->len; n++)
    g_object_unref(g_array_index(offsets, Offset, n).adjustment);
  g_array_unref(offsets);
}

void
qd_scroll_offsets_restore(const QdScrollOffsets *offsets)
{
  for (guint n = 0; n < offsets->len; n++) {
    const Offset *offset = &g_array_index(offsets, Offset, n);
    gtk_adjustment_set_value(offset->adjustment, offset->value);
  }
}
