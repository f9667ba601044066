#include "app/window/menus.h"
#include "app/state/recent.h"
#include "app/widgets/exporter.h"
#include "model/core/examples.h"

#include <glib/gi18n.h>

static const struct {
  const char *title, *family;
} moving_examples[] = {
    {N_("d = 6: t passes between two real forms"), "d=6; 124+135+236+t*456"},
    {N_("d = 6: the rank drops at t = ±√2"), "d=6; 123+t*145+146+2*245+t*246"},
    {N_("d = 7: from compact to split G₂"), "d=7; t*123+145+167+246-257-347-356"},
    {N_("d = 6: a family with √2"), "d=6; 124+135+236+(1-sqrt(2))*456"},
};

void
qd_menus_fill(GtkApplication *application)
{
  const QdSubject whole_algebra = {0};
  g_autoptr(GMenu) moving = g_menu_new();
  g_autoptr(GMenuModel) formats = qd_exporter_menu_new(QD_ALGEBRA_ACTIONS, &whole_algebra);

  g_menu_append_submenu(gtk_application_get_menu_by_id(application, "exchange"),
                        _("Copy or E_xport the Algebra"), formats);
  qd_recent_fill_menu(gtk_application_get_menu_by_id(application, "recent"));
  for (int number = 1; number <= qd_example_count(); number++) {
    g_autofree char *action = g_strdup_printf("win.example(%d)", number);
    g_menu_append(gtk_application_get_menu_by_id(application, "examples"), qd_example_title(number),
                  action);
  }
  for (gsize n = 0; n < G_N_ELEMENTS(moving_examples); n++) {
    g_autofree char *action = g_strdup_printf("win.load('%s')", moving_examples[n].family);
    g_menu_append(moving, _(moving_examples[n].title), action);
  }
  g_menu_append_section(gtk_application_get_menu_by_id(application, "examples"), NULL,
                        G_MENU_MODEL(moving));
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
