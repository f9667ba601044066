/* "Copy as" and "Export as", for anything that can be exported. */
#pragma once

#include "render/export.h"

#include <gtk/gtk.h>

/* Fills in new references to what `owner` shows now. Returns FALSE where it shows nothing. For
 * a file it runs in the C locale. */
typedef gboolean (*QdSubjectFunc)(gpointer owner, QdSubject *subject);

/* Gives `owner` the actions PREFIX.copy and PREFIX.export, which take a format's name. */
void qd_exporter_add_actions(gpointer owner, const char *prefix, QdSubjectFunc func);
/* A new menu of those actions, in the formats that suit. */
GMenuModel *qd_exporter_menu_new(const char *prefix, const QdSubject *subject);
/* Does both: returns a button with that menu, to be put within `owner`. */
GtkWidget *qd_export_button_new(gpointer owner, QdSubjectFunc func);
