/* Finds the class of a family: reduces it, and looks its invariants up. */
#include "model/classify/classify-internal.h"
#include "model/core/rank.h"

#define MAX_RANK QD_MAX_CLASSIFIED_RANK

const QdClass *
qd_class_with_trace_form(int rank, QdInertia trace)
{
  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    if (class->rank == rank && class->trace_plus == trace.plus &&
        class->trace_minus == trace.minus &&
        class->stabiliser_dim == trace.plus + trace.minus + trace.zero)
      return class;
  }
  return NULL;
}

/* T6.1, T6.2a or T6.2b, as the square of Hitchin's operator is 0, positive or negative. */
static const QdClass *
class_of_rank_six(const QdReduced *reduced)
{
  QD_FMPZ_MAT(k, 6, 6);
  QD_FMPZ(square);
  qd_hitchin_operator(k, square, reduced);
  return qd_class_named(fmpz_is_zero(square) ? "T6.1" : fmpz_sgn(square) > 0 ? "T6.2a" : "T6.2b");
}

static const QdClass *
class_of(const QdReduced *reduced)
{
  QdInertia form;
  if (reduced->rank < 6)
    return qd_class_named(reduced->rank == 3 ? "T3.1" : "T5.1");
  if (reduced->rank == 6)
    return class_of_rank_six(reduced);
  if (qd_trace_inertia(&form, reduced))
    return qd_class_with_trace_form(reduced->rank, form);
  if (reduced->rank < MAX_RANK || !qd_covariant_inertia(&form, reduced))
    return NULL;
  /* No two real forms of the open orbit have opposite signatures. */
  const QdClass *class = qd_class_with_trace_form(MAX_RANK, form);
  return class ? class : qd_class_with_trace_form(MAX_RANK, (QdInertia){form.minus, form.plus, 0});
}

const QdRank9Type *
qd_find_rank9_type(const QdForm *form, QdProgress *progress)
{
  g_autoptr(QdQuintic) quintic = qd_quintic_new(form, progress, NULL);
  return quintic ? quintic->type : NULL;
}

QdClassification
qd_family_classify(const QdFamily *family, QdProgress *progress)
{
  const QdClassification cancelled = {.rank = -1};
  g_autoptr(QdMatrix) central = qd_family_find_central(family, progress, NULL);
  if (!central)
    return cancelled;
  QdClassification result = {.rank = family->d - qd_matrix_rows(central)};
  if (result.rank == QD_QUINTIC_RANK) {
    g_autoptr(QdForm) form = qd_form_new(family);
    result.type = qd_find_rank9_type(form, progress);
  }
  if (result.rank == 0 || result.rank > MAX_RANK)
    return qd_progress_is_cancelled(progress) ? cancelled : result;

  g_auto(QdReduced) reduced;
  qd_reduced_init(&reduced, family, central, qd_progress_cancellable(progress));
  result.class = class_of(&reduced);
  return g_cancellable_is_cancelled(reduced.cancellable) ? cancelled : result;
}
