#include "app/pages/algebra/splitting-view.h"
#include "app/widgets/matrix-card.h"
#include "model/algebra/algebra.h"

#include <glib/gi18n.h>

struct _QdSplittingView {
  QdView parent_instance;
  GtkLabel *sentence;
  GtkWidget *reduce;
  QdMatrixCard *basis;
  QdMatrixCard *reduced;
  QdRunner *runner;
  QdSplitting *splitting;
};

G_DEFINE_FINAL_TYPE(QdSplittingView, qd_splitting_view, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer family, QdProgress *progress, GError **error)
{
  return qd_splitting_new(family, progress, error);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdSplittingView *self = owner;
  QdSplitting *splitting = result;
  int d = qd_work_d(qd_view_work(self));
  gboolean splits = splitting && splitting->reduced && splitting->rank < d;
  g_autofree char *sentence =
      splitting ? qd_splitting_describe(splitting) : g_strdup(_("Computing…"));

  g_clear_pointer(&self->splitting, qd_splitting_free);
  self->splitting = splitting;
  gtk_label_set_text(self->sentence, sentence);
  gtk_widget_set_visible(self->reduce, splits);
  if (!splits)
    return;
  qd_matrix_card_show(self->basis, qd_table_new_splitting(splitting));
  qd_matrix_card_show(self->reduced, qd_table_new_c(NULL, splitting->reduced, FALSE));
}

static void
on_unknown(gpointer owner)
{
  on_done(owner, NULL, NULL);
}

static const QdJobKind splitting_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_family_unref,
    .free_result = (GDestroyNotify)qd_splitting_free,
    .done = on_done,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
on_reduce(QdSplittingView *self)
{
  g_autoptr(QdFamily) reduced =
      self->splitting && self->splitting->reduced ? qd_family_ref(self->splitting->reduced) : NULL;
  if (reduced && !qd_runner_is_busy(self->runner))
    qd_document_load(qd_view_document(self), reduced);
}

static void
qd_splitting_view_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_SPLITTING_VIEW(view)->runner, qd_family_ref(work->family));
}

static void
qd_splitting_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_SPLITTING_VIEW(object)->splitting, qd_splitting_free);
  G_OBJECT_CLASS(qd_splitting_view_parent_class)->finalize(object);
}

static void
qd_splitting_view_class_init(QdSplittingViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_splitting_view_finalize;
  QD_VIEW_CLASS(class)->needs = QD_NEEDS_RATIONAL_FAMILY;
  QD_VIEW_CLASS(class)->refresh = qd_splitting_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("splitting-view"));
  gtk_widget_class_bind_template_child(widget_class, QdSplittingView, sentence);
  gtk_widget_class_bind_template_child(widget_class, QdSplittingView, reduce);
  gtk_widget_class_bind_template_child(widget_class, QdSplittingView, basis);
  gtk_widget_class_bind_template_child(widget_class, QdSplittingView, reduced);
  gtk_widget_class_bind_template_callback(widget_class, on_reduce);
}

static void
qd_splitting_view_init(QdSplittingView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &splitting_job);
}
