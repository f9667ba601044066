/* What can be said of any Lie algebra: its nilpotency step, and whether it has an invariant metric.
 */
#include "model/core/echelon-internal.h"
#include "model/recognise/recognise-private.h"

#include <glib/gi18n-lib.h>

/* A basis of [space, n]. */
static QdMatrix *
next_term(const QdMatrix *space, const QdMatrix *adjoints, QdProgress *progress, GError **error)
{
  int n = qd_matrix_columns(space);
  g_autoptr(QdMatrix) wide = qd_matrix_multiply(space, adjoints);
  g_autoptr(QdMatrix) brackets = qd_matrix_new(qd_matrix_rows(space) * n, n);
  for (int row = 0; row < qd_matrix_rows(brackets); row++)
    for (int k = 1; k <= n; k++)
      fmpq_swap(qd_entry(brackets, row + 1, k), qd_entry(wide, row / n + 1, row % n * n + k));
  return qd_matrix_echelon(brackets, progress, error);
}

/* Follows the lower central series until it ends or stands still. */
static gboolean
find_step(int *step, const QdGivenAlgebra *given, const QdMatrix *derived, QdProgress *progress,
          GError **error)
{
  g_autoptr(QdMatrix) adjoints = qd_given_algebra_adjoints(given);
  g_autoptr(QdMatrix) term = qd_matrix_ref(derived);
  int before = given->n;
  for (*step = 1; qd_matrix_rows(term) > 0; ++*step) {
    if (qd_matrix_rows(term) == before) {
      *step = 0;
      break;
    }
    g_autoptr(QdMatrix) last = g_steal_pointer(&term);
    before = qd_matrix_rows(last);
    term = next_term(last, adjoints, progress, error);
    if (!term)
      return FALSE;
  }
  return TRUE;
}

char *
qd_describe_step(int step)
{
  if (step <= 1)
    return g_strdup(step ? _("It is an abelian Lie algebra.")
                         : _("It is a Lie algebra, and not nilpotent."));
  return g_strdup_printf(_("It is a nilpotent Lie algebra of step %d."), step);
}

/* Returns a new sentence on the metric, or NULL once cancelled. */
static char *
find_metric(QdRecognition *recognition, const QdGivenAlgebra *given, int derived, int centre,
            QdProgress *progress, GError **error)
{
  g_autofree char *given_fault = given->metric ? qd_find_metric_fault(given) : NULL;
  g_autoptr(GError) failure = NULL;
  char *fault = qd_find_dimension_fault(given->n, derived, centre);
  if (given->metric && !given_fault) {
    recognition->metric = qd_matrix_ref(given->metric);
  } else if (!fault && !qd_find_invariant_form(&recognition->metric, &fault, given->brackets, TRUE,
                                               progress, &failure)) {
    if (failure->domain == QD_ERROR)
      return g_strdup(failure->message);
    g_propagate_error(error, g_steal_pointer(&failure));
    return NULL;
  }
  recognition->has_metric = fault ? QD_METRIC_NONE : QD_METRIC_FOUND;
  if (fault)
    return fault;
  return g_strdup(given_fault     ? _("It has an invariant metric, though not the given one.")
                  : given->metric ? _("The given metric is invariant.")
                                  : _("It has an invariant metric."));
}

gboolean
qd_describe_lie_algebra(QdRecognition *recognition, const QdGivenAlgebra *given,
                        const QdMatrix *derived, int centre, QdProgress *progress, GError **error)
{
  if (!find_step(&recognition->step, given, derived, progress, error))
    return FALSE;
  g_autofree char *step = qd_describe_step(recognition->step);
  g_autofree char *metric =
      find_metric(recognition, given, qd_matrix_rows(derived), centre, progress, error);
  recognition->summary = metric ? g_strjoin(" ", step, metric, NULL) : NULL;
  return metric != NULL;
}
