#include "app/window/rank-status.h"
#include "app/state/runner.h"
#include "app/widgets/verdict.h"
#include "model/formats/describe.h"

#include <glib/gi18n.h>

struct _QdRankStatus {
  QdView parent_instance;
  QdVerdict *verdict;
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdRankStatus, qd_rank_status, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer form, QdProgress *progress, GError **error)
{
  return qd_rank_report_new(form, progress, error);
}

static char *
headline_of(const QdRankReport *report, const QdWork *work)
{
  g_autofree char *headline = qd_rank_headline(report);
  if (!work->is_member || qd_form_variables(work->given.form).count == 0)
    return g_steal_pointer(&headline);
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  g_autofree char *values = qd_assignment_to_math(present);
  /* Translators: “Rank 6 of 6: full”, and “t = 1/2”. */
  return g_strdup_printf(_("%s, at %s"), headline, values);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  g_autoptr(QdRankReport) report = result;
  const QdWork *work = qd_view_work(owner);
  if (!report) {
    qd_verdict_show(QD_RANK_STATUS(owner)->verdict, QD_VERDICT_NOT_YET, _("Rank unknown"),
                    error->message);
    return;
  }
  g_autofree char *headline = headline_of(report, work);
  g_autofree char *detail =
      work->obstacle ? qd_work_describe_obstacle(work) : qd_rank_detail(report);
  QdVerdictKind kind = QD_VERDICT_NOT_YET;

  if (report->kind == QD_RANK_FULL)
    kind = QD_VERDICT_YES;
  else if (report->kind == QD_RANK_IMPOSSIBLE)
    kind = QD_VERDICT_NO;
  qd_verdict_show(QD_RANK_STATUS(owner)->verdict, kind, headline, detail);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_verdict_spin(QD_RANK_STATUS(owner)->verdict);
}

static void
on_unknown(gpointer owner)
{
  qd_verdict_wait(QD_RANK_STATUS(owner)->verdict);
}

static const QdJobKind rank_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_form_unref,
    .free_result = (GDestroyNotify)qd_rank_report_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
qd_rank_status_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_RANK_STATUS(view)->runner, qd_form_ref(work->shown.form));
}

static void
qd_rank_status_class_init(QdRankStatusClass *class)
{
  QD_VIEW_CLASS(class)->refresh = qd_rank_status_refresh;
}

static void
qd_rank_status_init(QdRankStatus *self)
{
  self->runner = qd_view_add_analysis(self, &rank_job);
  self->verdict = g_object_new(QD_TYPE_VERDICT, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->verdict));
}
