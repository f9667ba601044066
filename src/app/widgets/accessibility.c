#include "app/widgets/accessibility.h"

void
qd_accessible_set_name(gpointer accessible, const char *name)
{
  gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

/* In GTK 4.24 a drop-down is labelled by its chosen item, which would hide the name. */
void
qd_drop_down_set_name(GtkDropDown *drop_down, const char *name)
{
  gtk_accessible_reset_relation(GTK_ACCESSIBLE(drop_down), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  qd_accessible_set_name(drop_down, name);
  qd_accessible_set_name(gtk_widget_get_first_child(GTK_WIDGET(drop_down)), name);
}

void
qd_accessible_announce(gpointer accessible, const char *text)
{
#if GTK_CHECK_VERSION(4, 14, 0)
  gtk_accessible_announce(accessible, text, GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
#endif
}
