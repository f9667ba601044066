/* Finds the class of a family: reduces it, and looks its invariants up. */
#include "model/classify/classify-private.h"
#include "model/core/rank.h"

#include <glib/gi18n-lib.h>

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

/* The classes of one rank follow one another. */
static const QdClass *
first_class(int rank)
{
  int n = 1;
  while (qd_class(n)->rank < rank)
    n++;
  return qd_class(n);
}

/* T6.1, T6.2a or T6.2b, as the square of Hitchin's operator is 0, positive or negative. */
static const QdClass *
class_of_rank_six(const QdReduced *reduced)
{
  QD_FMPZ_MAT(k, 6, 6);
  QD_FMPZ(square);
  qd_hitchin_operator(k, square, reduced);
  return first_class(6) + (fmpz_sgn(square) < 0 ? 2 : fmpz_sgn(square));
}

static const QdClass *
class_of(const QdReduced *reduced)
{
  QdInertia form;
  if (reduced->rank < 6)
    return first_class(reduced->rank);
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

QdClassification
qd_family_classify(const QdFamily *family, QdProgress *progress)
{
  const QdClassification cancelled = {.rank = -1};
  g_autoptr(QdMatrix) central = qd_family_find_central(family, progress, NULL);
  if (!central)
    return cancelled;
  QdClassification result = {.rank = family->d - qd_matrix_rows(central)};
  if (result.rank == 0 || result.rank > MAX_RANK)
    return result;

  g_auto(QdReduced) reduced;
  qd_reduced_init(&reduced, family, central, qd_progress_cancellable(progress));
  result.class = class_of(&reduced);
  return g_cancellable_is_cancelled(reduced.cancellable) ? cancelled : result;
}

char *
qd_classification_name(QdClassification classification)
{
  if (classification.class)
    return g_strdup(classification.complex_only ? classification.class->complex_name
                                                : classification.class->real_name);
  if (classification.rank > MAX_RANK)
    return g_strdup_printf(_("Rank %d: no finite list"), classification.rank);
  return g_strdup(classification.rank == 0 ? _("Abelian") : _("Unknown"));
}

char *
qd_classification_sentence(QdClassification classification)
{
  const QdClass *class = classification.class;
  if (classification.rank < 0)
    return g_strdup("The rank is unknown.");
  if (!class)
    return g_strdup_printf("Rank %d.", classification.rank);
  if (classification.complex_only)
    return g_strdup_printf("Rank %d; class %s over ℂ.", class->rank, class->complex_name);
  return g_strdup_printf("Rank %d; class %s over ℂ, and %s over ℝ.", class->rank,
                         class->complex_name, class->real_name);
}
