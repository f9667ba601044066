#include "app/pages/algebra/free-view.h"
#include "app/state/preferences.h"
#include "app/widgets/matrix-card.h"
#include "model/algebra/free-algebra.h"

#include <glib/gi18n.h>

struct _QdFreeView {
  QdView parent_instance;
  GtkLabel *sentence;
  QdMatrixCard *form;
  QdMatrixCard *kernel;
  QdMatrixCard *quotient;
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdFreeView, qd_free_view, QD_TYPE_VIEW)

enum {
  KERNEL,
  QUOTIENT
};

static gpointer
compute(gconstpointer family, QdProgress *progress, GError **error)
{
  g_autoptr(QdTable) kernel = qd_table_new_free_kernel(family, progress, error);
  g_autoptr(QdTable) quotient = kernel ? qd_table_new_free_quotient(family, progress, error) : NULL;
  if (!quotient)
    return NULL;
  GPtrArray *tables = g_ptr_array_new_with_free_func((GDestroyNotify)qd_table_unref);
  g_ptr_array_add(tables, g_steal_pointer(&kernel));
  g_ptr_array_add(tables, g_steal_pointer(&quotient));
  return tables;
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdFreeView *self = owner;
  g_autoptr(GPtrArray) tables = result;
  const QdTable *kernel = tables->pdata[KERNEL];
  const QdTable *quotient = tables->pdata[QUOTIENT];
  g_autofree char *sentence = g_strdup_printf(
      _("The free algebra has the Hall basis uᵢ, uᵢ∧uⱼ, and dimension %d. The form’s kernel has "
        "dimension %d, and the quotient by it is the reduced algebra, of dimension %d."),
      kernel->columns, kernel->rows, quotient->rows);

  gtk_label_set_text(self->sentence, sentence);
  gtk_widget_set_visible(GTK_WIDGET(self->kernel), kernel->rows > 0);
  gtk_widget_set_visible(GTK_WIDGET(self->quotient), quotient->rows > 0);
  qd_matrix_card_show(self->kernel, qd_table_ref(kernel));
  qd_matrix_card_show(self->quotient, qd_table_ref(quotient));
}

static void
on_unknown(gpointer owner)
{
  QdFreeView *self = owner;
  gtk_label_set_text(self->sentence, _("Computing…"));
  qd_matrix_card_show(self->kernel, NULL);
  qd_matrix_card_show(self->quotient, NULL);
}

static const QdJobKind kernel_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_family_unref,
    .free_result = (GDestroyNotify)g_ptr_array_unref,
    .done = on_done,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
qd_free_view_refresh(QdView *view, const QdWork *work)
{
  QdFreeView *self = QD_FREE_VIEW(view);
  qd_matrix_card_show_linked(self->form,
                             qd_table_new_free_form(work->family, qd_preferences_symbolic()));
  qd_runner_start(self->runner, qd_family_ref(work->family));
}

static void
qd_free_view_class_init(QdFreeViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->needs = QD_NEEDS_RATIONAL_FAMILY;
  QD_VIEW_CLASS(class)->refresh = qd_free_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("free-view"));
  gtk_widget_class_bind_template_child(widget_class, QdFreeView, sentence);
  gtk_widget_class_bind_template_child(widget_class, QdFreeView, form);
  gtk_widget_class_bind_template_child(widget_class, QdFreeView, kernel);
  gtk_widget_class_bind_template_child(widget_class, QdFreeView, quotient);
}

static void
qd_free_view_init(QdFreeView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &kernel_job);
  qd_matrix_card_add_entries_switch(self->form);
  qd_view_follow_preference(self, "entries");
}
