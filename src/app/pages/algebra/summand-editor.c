#include "app/pages/algebra/summand-editor.h"
#include "app/widgets/widget-tree.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/number-entry.h"
#include "model/algebra/algebra.h"

#include <glib/gi18n.h>

struct _QdSummandEditor {
  QdView parent_instance;
  GtkAdjustment *dimension;
  GtkWidget *diagonal;
  GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(QdSummandEditor, qd_summand_editor, QD_TYPE_VIEW)

static void
on_dimension_changed(QdSummandEditor *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    qd_document_commit(qd_view_document(self),
                       qd_work_with_abelian_dimension(
                           qd_view_work(self), (int)gtk_adjustment_get_value(self->dimension)));
}

static void
on_complained(QdSummandEditor *self, const char *cause)
{
  gtk_label_set_text(self->complaint, cause ? cause : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), cause != NULL);
}

static void
on_committed(QdSummandEditor *self, const QdValue *typed, GtkWidget *entry)
{
  const QdWork *work = qd_view_work(self);
  int column = 0;
  QD_RATIONAL(value);

  for (; entry; entry = gtk_widget_get_prev_sibling(entry))
    column++;
  if (!work->abelian || column > qd_matrix_columns(work->abelian))
    return;
  gboolean rational = qd_value_get_rational(value, typed);
  if (!rational || mpq_sgn(value) == 0) {
    qd_view_invalidate(self);
    on_complained(self, rational ? _("A zero on the diagonal would make the form degenerate")
                                 : _("The diagonal takes rational numbers only"));
    return;
  }
  g_autoptr(QdMatrix) abelian = qd_matrix_copy(work->abelian);
  qd_matrix_set(abelian, 1, column, value);
  qd_document_commit(qd_view_document(self), qd_work_with_abelian(work, abelian));
}

static GtkWidget *
add_entry(QdSummandEditor *self, int column)
{
  GtkWidget *entry = g_object_new(QD_TYPE_NUMBER_ENTRY, "xalign", 0.5, "width-chars", 5,
                                  "max-width-chars", 5, NULL);
  g_autofree char *name = g_strdup_printf(_("Diagonal entry %d"), column);

  qd_accessible_set_name(entry, name);
  g_signal_connect_swapped(entry, "committed", G_CALLBACK(on_committed), self);
  g_signal_connect_swapped(entry, "complained", G_CALLBACK(on_complained), self);
  gtk_widget_set_parent(entry, self->diagonal);
  return entry;
}

static void
qd_summand_editor_refresh(QdView *view, const QdWork *work)
{
  QdSummandEditor *self = QD_SUMMAND_EDITOR(view);
  int m = work->abelian ? qd_matrix_columns(work->abelian) : 0;
  GtkWidget *entry = gtk_widget_get_first_child(self->diagonal);
  QD_RATIONAL(value);

  gtk_adjustment_set_value(self->dimension, m);
  on_complained(self, NULL);
  for (int column = 1; column <= m; column++, entry = gtk_widget_get_next_sibling(entry)) {
    entry = entry ? entry : add_entry(self, column);
    qd_matrix_get(value, work->abelian, 1, column);
    g_autoptr(QdValue) shown = qd_value_new_rational(value);
    qd_number_entry_follow_value(QD_NUMBER_ENTRY(entry), shown);
  }
  qd_widget_remove_from(entry);
}

static void
qd_summand_editor_class_init(QdSummandEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_summand_editor_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("summand-editor"));
  gtk_widget_class_bind_template_child(widget_class, QdSummandEditor, dimension);
  gtk_widget_class_bind_template_child(widget_class, QdSummandEditor, diagonal);
  gtk_widget_class_bind_template_child(widget_class, QdSummandEditor, complaint);
  gtk_widget_class_bind_template_callback(widget_class, on_dimension_changed);
}

static void
qd_summand_editor_init(QdSummandEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_adjustment_set_upper(self->dimension, QD_MAX_ABELIAN);
}
