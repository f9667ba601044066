/* The class of a form that is not rational. */
#include "model/classify/form-class-private.h"
#include "model/classify/classify-internal.h"
#include "model/values/assignment.h"

QdRingMatrix *
qd_ring_reduced_part(const QdRingMatrix *parameters, const QdRingMatrix *kernel)
{
  int d = kernel->columns;
  int rank = 0;
  gboolean replaced[QD_MAX_D] = {FALSE};
  int kept[QD_MAX_D + 1] = {0};
  for (int row = 0; row < kernel->rows; row++) {
    int last = d - 1;
    while (qd_polynomial_is_zero(qd_ring_entry(kernel, row, last)))
      last--;
    replaced[last] = TRUE;
  }
  for (int i = 0; i < d; i++)
    if (!replaced[i])
      kept[++rank] = i + 1;
  QdRingMatrix *reduced = qd_ring_matrix_new(1, qd_triple_count(rank));
  QD_FOR_EACH_TRIPLE (t, rank)
    fmpq_mpoly_set(reduced->entries + qd_triple_number(rank, t) - 1,
                   parameters->entries +
                       qd_triple_number(d, (QdTriple){kept[t.i], kept[t.j], kept[t.k]}) - 1,
                   QD_CONTEXT);
  return reduced;
}

/* If one member is in the open orbit of its rank, so is the general one. That spares large
 * polynomials where the family is dense. */
static const QdClass *
open_class_of_a_member(const QdForm *form, const QdVariables *variables, int rank,
                       QdProgress *progress)
{
  static const long tried[QD_MAX_VARIABLES] = {7, -11, 17, 29};
  g_autoptr(QdAssignment) at = NULL;
  for (int n = 0; n < variables->count; n++) {
    g_autoptr(QdAssignment) before = at;
    g_autoptr(QdValue) value = qd_value_new_int(tried[n]);
    at = qd_assignment_with(before, variables->items[n], value);
  }
  g_autoptr(QdForm) member = qd_form_at(form, at, NULL);
  const QdClass *class = member ? qd_form_classify(member, progress, NULL).class : NULL;
  return class && class->rank == rank &&
                 rank * rank - class->stabiliser_dim == qd_triple_count(rank)
             ? qd_first_real_form(class)
             : NULL;
}

QdClassification
qd_form_classify(const QdForm *form, QdProgress *progress, GError **error)
{
  const QdClassification failed = {.rank = -1};
  if (qd_form_rational(form)) {
    QdClassification result = qd_family_classify(qd_form_rational(form), progress);
    return qd_progress_check(progress, error) ? result : failed;
  }
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_ring_include_form(&ring, form, error))
    return failed;
  const QdVariables *variables = &ring.domain.variables;
  g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(&ring, NULL, form);
  g_autoptr(QdRingMatrix) c = qd_ring_c_of(parameters, qd_form_d(form));
  g_autoptr(QdRingMatrix) kernel = qd_ring_left_kernel(&ring, c);
  QdClassification result = {c->rows - kernel->rows,
                             .complex_only = variables->count > 0 || !qd_form_is_real(form)};
  if (result.rank <= QD_MAX_CLASSIFIED_RANK && !ring.stopped) {
    g_autoptr(QdRingMatrix) reduced = qd_ring_reduced_part(parameters, kernel);
    if (variables->count > 0)
      result.class = open_class_of_a_member(form, variables, result.rank, progress);
    if (!result.class)
      result.class = qd_ring_complex_class(&ring, reduced, result.rank, NULL, NULL);
    if (result.class && !result.complex_only)
      result.class = qd_ring_real_class(&ring, reduced, result.class);
  }
  if (result.rank == QD_QUINTIC_RANK)
    result.type = qd_find_rank9_type(form, progress);
  return qd_ring_check(&ring, error) && qd_progress_check(progress, error) ? result : failed;
}
