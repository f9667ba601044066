#include "app/widgets/widget-tree.h"

void
qd_widget_set_class(gpointer widget, const char *css_class, gboolean present)
{
  if (present == gtk_widget_has_css_class(widget, css_class))
    return;
  (present ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, css_class);
}

void
qd_widget_remove_from(GtkWidget *child)
{
  while (child) {
    GtkWidget *next = gtk_widget_get_next_sibling(child);
    gtk_widget_unparent(child);
    child = next;
  }
}

void
qd_widget_remove_children(gpointer widget)
{
  qd_widget_remove_from(gtk_widget_get_first_child(widget));
}

void
qd_label_update(GtkLabel *label, const char *text)
{
  if (!g_str_equal(text, gtk_label_get_text(label)))
    gtk_label_set_text(label, text);
}

gboolean
qd_widget_is_presenting(gpointer widget)
{
  return gtk_widget_has_css_class(GTK_WIDGET(gtk_widget_get_root(widget)), "presenting");
}

GPtrArray *
qd_widget_children(gpointer widget)
{
  GPtrArray *children = g_ptr_array_new();
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    g_ptr_array_add(children, child);
  return children;
}

gboolean
qd_widget_tab_through(GtkWidget *container, const GPtrArray *stops, GtkDirectionType direction)
{
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(container));
  gboolean forward =
      direction == GTK_DIR_TAB_FORWARD || direction == GTK_DIR_RIGHT || direction == GTK_DIR_DOWN;
  gboolean reached = !focus || !gtk_widget_is_ancestor(focus, container);

  for (guint n = 0; n < stops->len; n++) {
    GtkWidget *stop = stops->pdata[forward ? n : stops->len - 1 - n];
    reached = reached || stop == focus || gtk_widget_is_ancestor(focus, stop);
    if (reached && gtk_widget_get_mapped(stop) && gtk_widget_child_focus(stop, direction))
      return TRUE;
  }
  return FALSE;
}

gboolean
qd_widget_focus_children(GtkWidget *widget, GtkDirectionType direction)
{
  g_autoptr(GPtrArray) children = qd_widget_children(widget);
  return qd_widget_tab_through(widget, children, direction);
}
