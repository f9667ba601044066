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
