#include "app/widgets/tabs.h"

#include <glib/gi18n.h>

static void
on_mapped(AdwBin *holder, const QdTab *tab)
{
  if (!adw_bin_get_child(holder))
    adw_bin_set_child(holder, g_object_new(tab->get_type(), NULL));
}

GtkWidget *
qd_tab_holder_new(const QdTab *tab)
{
  GtkWidget *holder = adw_bin_new();
  g_signal_connect(holder, "map", G_CALLBACK(on_mapped), (gpointer)tab);
  return holder;
}

GtkWidget *
qd_tabs_new(const QdTab *tabs)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
  GtkStack *stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, "hhomogeneous", FALSE,
                                 "vhomogeneous", FALSE, NULL);
  GtkWidget *switcher =
      g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, "halign", GTK_ALIGN_START, NULL);

  for (const QdTab *tab = tabs; tab->name; tab++)
    gtk_stack_add_titled(stack, qd_tab_holder_new(tab), tab->name, _(tab->title));
  gtk_widget_add_css_class(switcher, "tabs");
  gtk_box_append(box, switcher);
  gtk_box_append(box, GTK_WIDGET(stack));
  g_object_set_data(G_OBJECT(box), "qd-tabs", stack);
  return GTK_WIDGET(box);
}

GtkStack *
qd_tabs_in(GtkWidget *holder)
{
  while (holder && ADW_IS_BIN(holder))
    holder = adw_bin_get_child(ADW_BIN(holder));
  return holder ? g_object_get_data(G_OBJECT(holder), "qd-tabs") : NULL;
}
