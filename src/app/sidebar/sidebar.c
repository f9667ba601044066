#include "app/sidebar/sidebar.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "app/sidebar/critical-button.h"
#include "app/sidebar/parameter-grid.h"
#include "app/state/preferences.h"
#include "app/widgets/canvas.h"
#include "app/widgets/number-entry.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

struct _QdSidebar {
  QdView parent_instance;
  QdParameterGrid *grid;
  GtkWidget *legend;
  GtkWidget *editor;
  GtkLabel *symbol;
  QdNumberEntry *entry;
  GtkLabel *complaint;
  int d;
  int number; /* Of the parameter in the entry, or 0. */
};

G_DEFINE_FINAL_TYPE(QdSidebar, qd_sidebar, QD_TYPE_VIEW)

static void
name_entry(QdSidebar *self, QdTriple triple)
{
  g_autofree char *symbol = qd_math_symbol("a", self->number);
  g_autofree char *matrix = qd_math_symbol("A", triple.i);
  g_autofree char *label = g_strdup_printf("%s = %s[%d,%d] =", symbol, matrix, triple.j, triple.k);
  g_autofree char *name = g_strdup_printf(_("Value of a%d"), self->number);
  qd_label_set_math(self->symbol, label);
  qd_accessible_set_name(self->entry, name);
}

static void
qd_sidebar_highlight(QdView *view)
{
  QdSidebar *self = QD_SIDEBAR(view);
  const QdWork *work = qd_view_work(self);
  int d = qd_work_d(work);
  int number = qd_selection_chosen(qd_view_selection(self), d);

  gtk_widget_set_visible(self->editor, d >= 3);
  if (d < 3)
    return;
  number = MAX(number, 1);
  QdTriple triple = qd_triple_from_number(d, number);
  g_autoptr(QdValue) value = qd_form_get(work->given.form, triple);
  if (number == self->number && d == self->d) {
    qd_number_entry_follow_value(self->entry, value);
    return;
  }
  self->d = d;
  self->number = number;
  name_entry(self, triple);
  qd_number_entry_set_value(self->entry, value);
}

static void
on_typed(QdSidebar *self, const char *start)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
  if (!*start)
    return;
  gtk_editable_set_text(GTK_EDITABLE(self->entry), start);
  gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

static void
on_committed(QdSidebar *self, const QdValue *value)
{
  const QdWork *work = qd_view_work(self);
  if (self->d == qd_work_d(work) &&
      !qd_document_commit_typed(
          qd_view_document(self),
          qd_work_with_value(work, qd_triple_from_number(self->d, self->number), value)))
    qd_view_invalidate(self);
}

static void
on_complained(QdSidebar *self, const char *cause)
{
  gtk_label_set_text(self->complaint, cause ? cause : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), cause != NULL);
  qd_parameter_grid_set_error(self->grid, cause != NULL);
  if (cause)
    qd_accessible_announce(self->complaint, cause);
}

static gboolean
qd_sidebar_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(QD_SIDEBAR(widget)->grid));
}

static void
on_finished(QdSidebar *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void
qd_sidebar_class_init(QdSidebarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->highlight = qd_sidebar_highlight;
  widget_class->focus = qd_widget_focus_children;
  widget_class->grab_focus = qd_sidebar_grab_focus;

  g_type_ensure(QD_TYPE_CRITICAL_BUTTON);
  g_type_ensure(QD_TYPE_PARAMETER_GRID);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("sidebar"));
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, grid);
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, legend);
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, editor);
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, symbol);
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, entry);
  gtk_widget_class_bind_template_child(widget_class, QdSidebar, complaint);
  gtk_widget_class_bind_template_callback(widget_class, on_typed);
  gtk_widget_class_bind_template_callback(widget_class, on_committed);
  gtk_widget_class_bind_template_callback(widget_class, on_complained);
  gtk_widget_class_bind_template_callback(widget_class, on_finished);
}

static void
qd_sidebar_init(QdSidebar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_settings_bind(qd_preferences(), "hints", self->legend, "visible", G_SETTINGS_BIND_GET);
}
