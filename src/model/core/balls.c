#include "model/core/balls-internal.h"

static gboolean
is_larger(const arb_t a, const arb_t b)
{
  return !arb_contains_zero(a) &&
         (arb_contains_zero(b) || arf_cmpabs(arb_midref(a), arb_midref(b)) > 0);
}

QdPair
qd_balls_find_largest(const arb_mat_t matrix, int first)
{
  QdPair best = {first, 0};
  for (int row = first; row < arb_mat_nrows(matrix); row++)
    for (int column = 0; column < arb_mat_ncols(matrix); column++)
      if (is_larger(arb_mat_entry(matrix, row, column), arb_mat_entry(matrix, best.i, best.j)))
        best = (QdPair){row, column};
  return best;
}

void
qd_balls_clear_column(arb_mat_t matrix, QdPair pivot, slong precision)
{
  QD_BALLS(factor, 1, 1);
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

/* Adds the basis vector j to i, if the form is larger on their sum. */
static void
move_to_diagonal(arb_mat_t form, QdPair at, slong precision)
{
  QD_BALLS(sum, 1, 1);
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

int
qd_balls_count_positive(arb_mat_t form, int rank, slong precision, GCancellable *cancellable)
{
  int positive = 0;
  for (int k = 0; k < rank; k++) {
    QdPair at = qd_balls_find_largest(form, 0);
    if (is_larger(arb_mat_entry(form, at.j, at.j), arb_mat_entry(form, at.i, at.i)))
      at = (QdPair){at.j, at.i};
    if (at.i != at.j)
      move_to_diagonal(form, at, precision);
    if (arb_contains_zero(arb_mat_entry(form, at.i, at.i)) ||
        g_cancellable_is_cancelled(cancellable))
      return -1;
    positive += arb_is_positive(arb_mat_entry(form, at.i, at.i));
    qd_balls_clear_column(form, (QdPair){at.i, at.i}, precision);
    _arb_vec_zero(arb_mat_entry(form, at.i, 0), arb_mat_ncols(form));
  }
  return positive;
}
