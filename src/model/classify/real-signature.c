/* The signature of tr(XY) on the stabiliser, for real algebraic numbers. The complex class has
 * settled every rank, so elimination knows how many pivots there are and need never prove a zero.
 * It runs in Arb's ball arithmetic, which certifies each pivot's sign, with more precision until it
 * can. */
#include "model/classify/classify-internal.h"
#include "model/classify/form-class-private.h"

#if __FLINT_VERSION >= 3
#include <flint/arb_mat.h>
#else
#include <arb_mat.h>
#endif

#define FIRST_PRECISION 128
/* Of one attempt, for each bit of precision. */
#define WORK_PER_BIT 100000

static inline void
qd_arb_mat_release(arb_mat_t *m)
{
  arb_mat_clear(*m);
}
#define BALLS(name, rows, columns)                                                                 \
  QD_SCOPED(arb_mat, name);                                                                        \
  arb_mat_init(name, rows, columns)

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

static gboolean
is_larger(const arb_t a, const arb_t b)
{
  return !arb_contains_zero(a) &&
         (arb_contains_zero(b) || arf_cmpabs(arb_midref(a), arb_midref(b)) > 0);
}

/* The place of the largest entry from row `first` on. */
static QdPair
find_largest(const arb_mat_t matrix, int first)
{
  QdPair best = {first, 0};
  for (int row = first; row < arb_mat_nrows(matrix); row++)
    for (int column = 0; column < arb_mat_ncols(matrix); column++)
      if (is_larger(arb_mat_entry(matrix, row, column), arb_mat_entry(matrix, best.i, best.j)))
        best = (QdPair){row, column};
  return best;
}

/* Makes the pivot 1, and the rest of its column 0. */
static void
clear_column(arb_mat_t matrix, QdPair pivot, slong precision)
{
  BALLS(factor, 1, 1);
  arb_ptr row = arb_mat_entry(matrix, pivot.i, 0);
  arb_inv(factor->entries, row + pivot.j, precision);
  _arb_vec_scalar_mul(row, row, arb_mat_ncols(matrix), factor->entries, precision);
  for (int other = 0; other < arb_mat_nrows(matrix); other++) {
    if (other == pivot.i || arb_is_zero(arb_mat_entry(matrix, other, pivot.j)))
      continue;
    arb_neg(factor->entries, arb_mat_entry(matrix, other, pivot.j));
    _arb_vec_scalar_addmul(arb_mat_entry(matrix, other, 0), row, arb_mat_ncols(matrix),
                           factor->entries, precision);
    arb_zero(arb_mat_entry(matrix, other, pivot.j));
  }
}

/* `basis` is zero, and has as many rows as the kernel is known to have. */
static gboolean
find_kernel(arb_mat_t basis, arb_mat_t equations, slong precision)
{
  int length = (int)arb_mat_ncols(equations);
  int pivot_rows[QD_MAX_CLASSIFIED_RANK * QD_MAX_CLASSIFIED_RANK] = {0}; /* By column, from 1. */
  for (int k = 0; k < length - arb_mat_nrows(basis); k++) {
    QdPair pivot = find_largest(equations, k);
    if (arb_contains_zero(arb_mat_entry(equations, pivot.i, pivot.j)))
      return FALSE;
    arb_mat_swap_rows(equations, NULL, k, pivot.i);
    clear_column(equations, (QdPair){k, pivot.j}, precision);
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

/* Adds the basis vector j to i, if the form is larger on their sum. */
static void
move_to_diagonal(arb_mat_t form, QdPair at, slong precision)
{
  BALLS(sum, 1, 1);
  slong size = arb_mat_nrows(form);
  arb_mul_2exp_si(sum->entries, arb_mat_entry(form, at.i, at.j), 1);
  arb_add(sum->entries, sum->entries, arb_mat_entry(form, at.i, at.i), precision);
  arb_add(sum->entries, sum->entries, arb_mat_entry(form, at.j, at.j), precision);
  if (!is_larger(sum->entries, arb_mat_entry(form, at.i, at.i)))
    return;
  _arb_vec_add(arb_mat_entry(form, at.i, 0), arb_mat_entry(form, at.i, 0),
               arb_mat_entry(form, at.j, 0), size, precision);
  for (slong row = 0; row < size; row++)
    arb_add(arb_mat_entry(form, row, at.i), arb_mat_entry(form, row, at.i),
            arb_mat_entry(form, row, at.j), precision);
}

/* The positive squares of a form of known rank, or −1 where the precision is too low. */
static int
count_positive(arb_mat_t form, int rank, slong precision)
{
  int positive = 0;
  for (int k = 0; k < rank; k++) {
    QdPair at = find_largest(form, 0);
    if (is_larger(arb_mat_entry(form, at.j, at.j), arb_mat_entry(form, at.i, at.i)))
      at = (QdPair){at.j, at.i};
    if (at.i != at.j)
      move_to_diagonal(form, at, precision);
    if (arb_contains_zero(arb_mat_entry(form, at.i, at.i)))
      return -1;
    positive += arb_is_positive(arb_mat_entry(form, at.i, at.i));
    clear_column(form, (QdPair){at.i, at.i}, precision);
    _arb_vec_zero(arb_mat_entry(form, at.i, 0), arb_mat_ncols(form));
  }
  return positive;
}

static int
try_precision(const QdRing *ring, const QdRingMatrix *reduced, const QdClass *first,
              slong precision)
{
  int rank = first->rank;
  int size = first->stabiliser_dim;
  int length = rank * rank;
  BALLS(parameters, 1, reduced->columns);
  BALLS(equations, reduced->columns, length);
  BALLS(basis, size, length);
  BALLS(transposes, length, size);
  BALLS(form, size, size);
  enclose_parameters(parameters, ring, reduced, precision);
  qd_list_stabiliser_equations(rank, set_entry, &(Equations){equations, parameters->entries, rank});
  if (!find_kernel(basis, equations, precision))
    return -1;
  for (int n = 0; n < size; n++)
    for (int at = 0; at < length; at++)
      arb_set(arb_mat_entry(transposes, at % rank * rank + at / rank, n),
              arb_mat_entry(basis, n, at));
  arb_mat_mul(form, basis, transposes, precision);
  return count_positive(form, first->trace_plus + first->trace_minus, precision);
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
