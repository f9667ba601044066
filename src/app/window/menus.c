#include "app/window/menus.h"
#include "app/state/recent.h"
#include "app/widgets/exporter.h"
#include "model/core/examples.h"

#include <glib/gi18n.h>

void
qd_menus_fill(GtkApplication *application)
{
  const QdSubject whole_algebra = {0};
  g_autoptr(GMenuModel) formats = qd_exporter_menu_new(QD_ALGEBRA_ACTIONS, &whole_algebra);

  g_menu_append_submenu(gtk_application_get_menu_by_id(application, "exchange"),
                        _("Copy or E_xport the Algebra"), formats);
  qd_recent_fill_menu(gtk_application_get_menu_by_id(application, "recent"));
  for (int number = 1; number <= qd_example_count(); number++) {
    g_autofree char *action = g_strdup_printf("win.example(%d)", number);
    g_menu_append(gtk_application_get_menu_by_id(application, "examples"), qd_example_title(number),
                  action);
  }
}

GMenuModel *
qd_examples_menu(GtkApplication *application)
{
  return G_MENU_MODEL(gtk_application_get_menu_by_id(application, "examples_menu"));
}

GMenuModel *
qd_main_menu(GtkApplication *application)
{
  return G_MENU_MODEL(gtk_application_get_menu_by_id(application, "main_menu"));
}
