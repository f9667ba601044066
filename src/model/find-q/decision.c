/* Whatever the methods claim, no Q leaves here without passing the paper's equation. */
#include "model/core/isometry.h"
#include "model/find-q/find-q-private.h"

#include <glib/gi18n-lib.h>

static gboolean
verify(QdDecision *decision, const QdFamily *family, const QdFamily *target, QdProgress *progress,
       GError **error)
{
  g_autoptr(QdIsometryReport) report =
      qd_isometry_report_new(decision->q, family, target, qd_progress_cancellable(progress), error);
  if (report && !report->isometry) {
    decision->kind = QD_UNDECIDED;
    g_clear_pointer(&decision->q, qd_matrix_unref);
    g_free(decision->reason);
    decision->reason = g_strdup(_("The Q that was found fails the equation. Please report this."));
  }
  return report != NULL;
}

QdDecision *
qd_decision_new(const QdFamily *family, const QdFamily *target, QdField field, int milliseconds,
                QdProgress *progress, GError **error)
{
  if (target->d != family->d) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("The target has d = %d, but the family has d = %d"), target->d, family->d);
    return NULL;
  }
  g_autoptr(QdTimeLimit) limit = qd_time_limit_new(milliseconds, progress);
  g_autoptr(QdDecision) decision = g_new(QdDecision, 1);
  *decision = (QdDecision){.kind = QD_UNDECIDED, .field = field};

  qd_decide(decision, family, target, limit);
  if (decision->q && !verify(decision, family, target, progress, error))
    return NULL;
  if (decision->kind == QD_ISOMETRIC && !decision->q) {
    const QdClass *class = qd_family_classify(family, progress).class;
    if (class)
      qd_illustrate(decision, family, target, class == qd_family_classify(target, progress).class,
                    &limit->progress);
  }
  return qd_progress_step(progress, 1, 1, error) ? g_steal_pointer(&decision) : NULL;
}

void
qd_decision_free(QdDecision *decision)
{
  g_free(decision->reason);
  g_clear_pointer(&decision->q, qd_matrix_unref);
  g_clear_pointer(&decision->approximate, qd_table_unref);
  g_free(decision);
}

char *
qd_decision_headline(const QdDecision *decision)
{
  static const char *const fields[] = {[QD_FIELD_Q] = "Q", [QD_FIELD_R] = "R", [QD_FIELD_C] = "C"};
  const char *field = fields[decision->field];
  if (decision->kind == QD_ISOMETRIC)
    return g_strdup_printf(_("Isometric over %s"), field);
  if (decision->kind == QD_NOT_ISOMETRIC)
    return g_strdup_printf(_("Not isometric over %s"), field);
  return g_strdup_printf(_("Undecided over %s"), field);
}
