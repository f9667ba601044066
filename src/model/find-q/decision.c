/* Whatever the methods claim, no Q leaves here without passing the paper's equation. */
#include "model/core/isometry.h"
#include "model/find-q/find-q-private.h"
#include "model/values/form-isometry.h"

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

static void
add_algebraic_q(QdDecision *decision, const QdFamily *family, const QdFamily *target,
                QdProgress *progress)
{
  g_autoptr(QdValueMatrix) q = qd_find_over_quadratic_field(family, target);
  g_autoptr(QdForm) from = qd_form_new(family);
  g_autoptr(QdForm) to = qd_form_new(target);
  g_autoptr(QdComparison) comparison = q ? qd_comparison_new(q, from, to, progress, NULL) : NULL;
  if (!comparison || !comparison->isometry)
    return;
  g_autofree char *reason = decision->reason;
  decision->reason =
      g_strjoin(" ", reason, _("An exact Q was found over a quadratic field, and verified."), NULL);
  decision->algebraic_q = g_steal_pointer(&q);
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
  g_autoptr(QdCountdown) countdown = qd_countdown_new(milliseconds, progress);
  g_autoptr(QdDecision) decision = g_new(QdDecision, 1);
  *decision = (QdDecision){.kind = QD_UNDECIDED, .field = field};

  qd_decide(decision, family, target, countdown);
  if (decision->q && !verify(decision, family, target, progress, error))
    return NULL;
  if (decision->kind == QD_ISOMETRIC && !decision->q) {
    const QdClass *class = qd_family_classify(family, progress).class;
    if (class && class->rank == 6)
      add_algebraic_q(decision, family, target, progress);
    if (class)
      qd_illustrate(decision, family, target, class == qd_family_classify(target, progress).class,
                    &countdown->progress);
  }
  return qd_progress_step(progress, 1, 1, error) ? g_steal_pointer(&decision) : NULL;
}

QdDecision *
qd_decision_implied(const QdDecision *decision, QdField field)
{
  const char *known = qd_field_symbol(decision->field);
  const char *other = qd_field_symbol(field);
  char *reason = NULL;

  if (decision->kind == QD_ISOMETRIC && field > decision->field)
    reason = g_strdup_printf(_("An isometry over %s is also one over %s."), known, other);
  else if (decision->q && field < decision->field)
    reason = g_strdup_printf(_("The Q that was found over %s has rational entries."), known);
  else if (decision->kind == QD_NOT_ISOMETRIC && field < decision->field)
    reason = g_strdup_printf(_("An isometry over %s would also be one over %s."), other, known);
  else
    return NULL;
  return g_memdup2(&(QdDecision){decision->kind, field, reason}, sizeof(QdDecision));
}

void
qd_decision_free(QdDecision *decision)
{
  g_free(decision->reason);
  g_clear_pointer(&decision->q, qd_matrix_unref);
  g_clear_pointer(&decision->algebraic_q, qd_value_matrix_unref);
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

const char *
qd_field_symbol(QdField field)
{
  static const char *const symbols[] = {[QD_FIELD_Q] = "ℚ", [QD_FIELD_R] = "ℝ", [QD_FIELD_C] = "ℂ"};
  return symbols[field];
}

char *
qd_decision_sentence(const QdDecision *decision)
{
  const char *field = qd_field_symbol(decision->field);
  if (decision->kind == QD_ISOMETRIC)
    return g_strdup_printf(_("A and E are isometric over %s"), field);
  if (decision->kind == QD_NOT_ISOMETRIC)
    return g_strdup_printf(_("A and E are not isometric over %s"), field);
  return g_strdup_printf(_("Undecided over %s"), field);
}
