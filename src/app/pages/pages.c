#include "app/pages/pages.h"
#include "app/pages/algebra/adjoint-view.h"
#include "app/pages/algebra/free-view.h"
#include "app/pages/algebra/recognise-view.h"
#include "app/pages/algebra/splitting-view.h"
#include "app/pages/algebra/structure-view.h"
#include "app/pages/catalogue/classes-view.h"
#include "app/pages/catalogue/degenerations-view.h"
#include "app/pages/catalogue/dimensions-view.h"
#include "app/pages/catalogue/invariants-view.h"
#include "app/pages/isometry/isometry-page.h"
#include "app/pages/lecture/deck-view.h"
#include "app/pages/lecture/diagram-view.h"
#include "app/pages/lecture/steps-view.h"
#include "app/pages/matrices-page.h"
#include "app/pages/search/conditions-view.h"
#include "app/pages/search/least-sizes-view.h"
#include "app/pages/search/supports-view.h"

#include <glib/gi18n.h>

/* A page or a tab. It has one of the last three fields. */
typedef struct Part Part;
struct Part {
  const char *name;
  const char *title;
  GType (*get_type)(void);
  GtkWidget *(*create)(void);
  const Part *tabs;
};

static const Part algebra_tabs[] = {
    {"structure", N_("Brackets"), qd_structure_view_get_type},
    {"adjoint", N_("Metric"), qd_adjoint_view_get_type},
    {"splitting", N_("Splitting"), qd_splitting_view_get_type},
    {"free", N_("Free Algebra"), qd_free_view_get_type},
    {"recognise", N_("Recognise"), qd_recognise_view_get_type},
    {NULL},
};

static const Part search_tabs[] = {
    {"supports", N_("Supports"), qd_supports_view_get_type},
    {"conditions", N_("Conditions"), qd_conditions_view_get_type},
    {"least-sizes", N_("Least Sizes"), qd_least_sizes_view_get_type},
    {NULL},
};

static const Part catalogue_tabs[] = {
    {"classes", N_("Classes"), qd_classes_view_get_type},
    {"invariants", N_("This Family"), qd_invariants_view_get_type},
    {"degenerations", N_("Degenerations"), qd_degenerations_view_get_type},
    {"dimensions", N_("By Dimension"), qd_dimensions_view_get_type},
    {NULL},
};

static const Part lecture_tabs[] = {
    {"diagram", N_("Diagram"), qd_diagram_view_get_type},
    {"construction", N_("Construction"), .create = qd_steps_view_new_construction},
    {"elimination", N_("Elimination"), .create = qd_steps_view_new_elimination},
    {"minor", N_("Minor"), .create = qd_steps_view_new_minor},
    {"slides", N_("Slides"), qd_deck_view_get_type},
    {NULL},
};

static const Part pages[] = {
    {"matrices", N_("Matrices"), qd_matrices_page_get_type},
    {"algebra", N_("Algebra"), .tabs = algebra_tabs},
    {"isometry", N_("Isometry"), qd_isometry_page_get_type},
    {"search", N_("Search"), .tabs = search_tabs},
    {"catalogue", N_("Catalogue"), .tabs = catalogue_tabs},
    {"lecture", N_("Lecture"), .tabs = lecture_tabs},
    {NULL},
};

static void
on_mapped(AdwBin *holder, const Part *part)
{
  if (!adw_bin_get_child(holder))
    adw_bin_set_child(holder, part->create ? part->create() : g_object_new(part->get_type(), NULL));
  g_autofree char *address = qd_pages_address(
      ADW_VIEW_STACK(gtk_widget_get_ancestor(GTK_WIDGET(holder), ADW_TYPE_VIEW_STACK)));
  if (!g_str_equal(address, QD_DECK_ADDRESS))
    qd_stage_set_address(qd_view_stage(holder), address);
}

static GtkWidget *
holder_new(const Part *part)
{
  GtkWidget *holder = adw_bin_new();
  g_signal_connect(holder, "map", G_CALLBACK(on_mapped), (gpointer)part);
  return holder;
}

static GtkWidget *
tabbed_page_new(const Part *tabs)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
  GtkStack *stack = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, "hhomogeneous", FALSE,
                                 "vhomogeneous", FALSE, NULL);
  GtkWidget *switcher =
      g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, "halign", GTK_ALIGN_START, NULL);

  for (const Part *tab = tabs; tab->name; tab++)
    gtk_stack_add_titled(stack, holder_new(tab), tab->name, _(tab->title));
  gtk_widget_add_css_class(switcher, "tabs");
  gtk_box_append(box, switcher);
  gtk_box_append(box, GTK_WIDGET(stack));
  return GTK_WIDGET(box);
}

/* NULL for a page without tabs. */
static GtkStack *
tabs_of(GtkWidget *page)
{
  return GTK_IS_BOX(page) ? GTK_STACK(gtk_widget_get_last_child(page)) : NULL;
}

void
qd_pages_add(AdwViewStack *stack)
{
  for (const Part *page = pages; page->name; page++) {
    g_autofree char *icon = g_strdup_printf("qd-%s-symbolic", page->name);
    adw_view_stack_add_titled_with_icon(stack,
                                        page->tabs ? tabbed_page_new(page->tabs) : holder_new(page),
                                        page->name, _(page->title), icon);
  }
}

void
qd_pages_show(AdwViewStack *stack, const char *address)
{
  g_auto(GStrv) path = g_strsplit(address, "/", 2);
  GtkWidget *page = path[0] ? adw_view_stack_get_child_by_name(stack, path[0]) : NULL;
  if (!page)
    return;

  /* The tab comes first, so that the one before it does not start work in passing. */
  GtkStack *tabs = tabs_of(page);
  if (tabs && path[1] && gtk_stack_get_child_by_name(tabs, path[1]))
    gtk_stack_set_visible_child_name(tabs, path[1]);
  adw_view_stack_set_visible_child(stack, page);
}

char *
qd_pages_address(AdwViewStack *stack)
{
  GtkStack *tabs = tabs_of(adw_view_stack_get_visible_child(stack));
  return g_strjoin("/", adw_view_stack_get_visible_child_name(stack),
                   tabs ? gtk_stack_get_visible_child_name(tabs) : NULL, NULL);
}

void
qd_pages_ask_for_scene(AdwViewStack *stack)
{
  qd_pages_show(stack, QD_DECK_ADDRESS);
  GtkWidget *holder = gtk_stack_get_visible_child(tabs_of(adw_view_stack_get_visible_child(stack)));
  if (adw_bin_get_child(ADW_BIN(holder)))
    gtk_widget_grab_focus(adw_bin_get_child(ADW_BIN(holder)));
}
