#include "app/pages/isometry/lift-view.h"
#include "app/widgets/matrix-card.h"
#include "app/widgets/verdict.h"
#include "model/algebra/free-algebra.h"

#include <glib/gi18n.h>

struct _QdLiftView {
  QdView parent_instance;
  QdVerdict *verdict;
  QdMatrixCard *x;
  QdMatrixCard *induced;
  QdMatrixCard *tau;
  QdMatrixCard *pulled_back;
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdLiftView, qd_lift_view, QD_TYPE_VIEW)

typedef struct {
  QdIsometryReport *report;
  QdLift *lift;
} Outcome;

static void
outcome_free(Outcome *outcome)
{
  g_clear_pointer(&outcome->report, qd_isometry_report_free);
  g_clear_pointer(&outcome->lift, qd_lift_free);
  g_free(outcome);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  const QdWork *work = input;
  g_autoptr(Outcome) outcome = g_new0(Outcome, 1);

  outcome->report =
      qd_isometry_report_new(work->q, work->family, work->target, progress->cancellable, error);
  if (outcome->report)
    outcome->lift = qd_lift_new(work->q, qd_work_x(work), work->family, work->target,
                                outcome->report, progress, error);
  return outcome->lift ? g_steal_pointer(&outcome) : NULL;
}

static const char *
describe_induced(const QdLift *lift)
{
  if (!lift->induced)
    return _("None, for Q is singular");
  if (!lift->keeps_metric)
    return _("Checked: it does not keep the metric");
  return lift->keeps_brackets ? _("Checked: it keeps brackets and metric")
                              : _("Checked: it keeps the metric, not the brackets");
}

static void
show_lift(QdLiftView *self, const QdLift *lift)
{
  qd_matrix_card_show(self->induced, lift && lift->induced ? qd_table_ref(lift->induced) : NULL);
  qd_matrix_card_set_caption(self->induced, lift ? describe_induced(lift) : "");
  qd_matrix_card_show(self->tau, lift ? qd_table_ref(lift->tau) : NULL);
  qd_matrix_card_show(self->pulled_back, lift ? qd_table_ref(lift->pulled_back) : NULL);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdLiftView *self = owner;
  g_autoptr(Outcome) outcome = result;

  show_lift(self, outcome ? outcome->lift : NULL);
  if (!outcome) {
    qd_verdict_show(self->verdict, QD_VERDICT_NOT_YET, _("Not tested"), error->message);
    return;
  }
  g_autofree char *headline = qd_lift_headline(outcome->lift, outcome->report);
  g_autofree char *detail = qd_lift_detail(outcome->lift, outcome->report);
  qd_verdict_show(self->verdict,
                  outcome->report->isometry && outcome->lift->x_condition ? QD_VERDICT_YES
                                                                          : QD_VERDICT_NO,
                  headline, detail);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_verdict_spin(QD_LIFT_VIEW(owner)->verdict);
}

static void
on_unknown(gpointer owner)
{
  show_lift(owner, NULL);
  qd_verdict_wait(QD_LIFT_VIEW(owner)->verdict);
}

static const QdJobKind lift_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_work_unref,
    .free_result = (GDestroyNotify)outcome_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
qd_lift_view_refresh(QdView *view, const QdWork *work)
{
  QdLiftView *self = QD_LIFT_VIEW(view);
  int d = qd_work_d(work);
  g_autoptr(QdMatrix) zero = qd_matrix_new(qd_pair_count(d), d);
  QdTable *x = qd_table_new_matrix("X", qd_work_x(work) ? work->x : zero);

  g_strfreev(x->row_labels);
  x->row_labels = qd_labels_pairs(d);
  qd_matrix_card_show(self->x, x);
  qd_runner_start(self->runner, qd_work_ref(work));
}

static void
qd_lift_view_class_init(QdLiftViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->needs = QD_NEEDS_ALL_RATIONAL;
  QD_VIEW_CLASS(class)->refresh = qd_lift_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("lift-view"));
  gtk_widget_class_bind_template_child(widget_class, QdLiftView, verdict);
  gtk_widget_class_bind_template_child(widget_class, QdLiftView, x);
  gtk_widget_class_bind_template_child(widget_class, QdLiftView, induced);
  gtk_widget_class_bind_template_child(widget_class, QdLiftView, tau);
  gtk_widget_class_bind_template_child(widget_class, QdLiftView, pulled_back);
}

static void
qd_lift_view_init(QdLiftView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &lift_job);
}
