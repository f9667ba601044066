/* The signature of tr(XY) on the stabiliser, for real algebraic numbers. The complex class has
 * settled every rank, so elimination knows how many pivots there are and need never prove a zero.
 * It runs in Arb's ball arithmetic, which certifies each pivot's sign, with more precision until it
 * can. */
#include "model/classify/classify-internal.h"
#include "model/classify/form-class-private.h"
#include "model/core/balls-internal.h"

#define FIRST_PRECISION 128
/* Of one attempt, for each bit of precision. */
#define WORK_PER_BIT 100000

typedef struct {
  arb_mat_struct *matrix;
  arb_srcptr parameters;
  int rank;
} Equations;

static void
set_entry(int row, int column, int i, int j, int k, gpointer data)
{
  const Equations *equations = data;
  int parameter = qd_signed_parameter(equations->rank, i + 1, j + 1, k + 1);
  if (parameter)
    (parameter > 0 ? arb_set : arb_neg)(arb_mat_entry(equations->matrix, row, column),
                                        equations->parameters + ABS(parameter) - 1);
}

static void
enclose_parameters(arb_mat_t balls, const QdRing *ring, const QdRingMatrix *reduced,
                   slong precision)
{
  acb_ptr theta = _acb_vec_init(2);
  if (ring->domain.field)
    qqbar_get_acb(theta, ring->domain.field->theta, precision);
  for (int n = 0; n < reduced->columns; n++) {
    qd_polynomial_enclose(theta + 1, reduced->entries + n, theta, precision);
    arb_set(arb_mat_entry(balls, 0, n), acb_realref(theta + 1));
  }
  _acb_vec_clear(theta, 2);
}

/* `basis` is zero, and has as many rows as the kernel is known to have. */
static gboolean
find_kernel(arb_mat_t basis, arb_mat_t equations, slong precision)
{
  int length = (int)arb_mat_ncols(equations);
  int pivot_rows[QD_MAX_CLASSIFIED_RANK * QD_MAX_CLASSIFIED_RANK] = {0}; /* By column, from 1. */
  for (int k = 0; k < length - arb_mat_nrows(basis); k++) {
    QdPair pivot = qd_balls_find_largest(equations, k);
    if (arb_contains_zero(arb_mat_entry(equations, pivot.i, pivot.j)))
      return FALSE;
    arb_mat_swap_rows(equations, NULL, k, pivot.i);
    qd_balls_clear_column(equations, (QdPair){k, pivot.j}, precision);
    pivot_rows[pivot.j] = k + 1;
  }
  for (int unbound = 0, row = 0; unbound < length; unbound++) {
    if (pivot_rows[unbound])
      continue;
    arb_one(arb_mat_entry(basis, row, unbound));
    for (int column = 0; column < length; column++)
      if (pivot_rows[column])
        arb_neg(arb_mat_entry(basis, row, column),
                arb_mat_entry(equations, pivot_rows[column] - 1, unbound));
    row++;
  }
  return TRUE;
}

static int
try_precision(const QdRing *ring, const QdRingMatrix *reduced, const QdClass *first,
              slong precision)
{
  int rank = first->rank;
  int size = first->stabiliser_dim;
  int length = rank * rank;
  QD_BALLS(parameters, 1, reduced->columns);
  QD_BALLS(equations, reduced->columns, length);
  QD_BALLS(basis, size, length);
  QD_BALLS(transposes, length, size);
  QD_BALLS(form, size, size);
  enclose_parameters(parameters, ring, reduced, precision);
  qd_list_stabiliser_equations(rank, set_entry, &(Equations){equations, parameters->entries, rank});
  if (!find_kernel(basis, equations, precision))
    return -1;
  for (int n = 0; n < size; n++)
    for (int at = 0; at < length; at++)
      arb_set(arb_mat_entry(transposes, at % rank * rank + at / rank, n),
              arb_mat_entry(basis, n, at));
  arb_mat_mul(form, basis, transposes, precision);
  return qd_balls_count_positive(form, first->trace_plus + first->trace_minus, precision,
                                 qd_progress_cancellable(ring->progress));
}

const QdClass *
qd_ring_real_class(QdRing *ring, const QdRingMatrix *reduced, const QdClass *first)
{
  if (g_str_equal(first->real_name, first->complex_name))
    return first;
  int squares = first->trace_plus + first->trace_minus;
  for (slong precision = FIRST_PRECISION; qd_ring_spend(ring, WORK_PER_BIT * precision);
       precision *= 2) {
    int positive = try_precision(ring, reduced, first, precision);
    if (positive >= 0)
      return qd_class_with_trace_form(
          first->rank, (QdInertia){positive, squares - positive, first->stabiliser_dim - squares});
  }
  return NULL;
}
