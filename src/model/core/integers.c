/* FLINT's ways from fractions to integers and to a product, in steps that each take a moment. */
#include "model/core/integers-internal.h"

/* Products of two machine words in one block. */
#define BLOCK_WORK (WORD(1) << 28)

gboolean
qd_clear_denominators(fmpz *integers, fmpz_t common, const fmpq *values, slong length,
                      GCancellable *cancellable)
{
  fmpz_one(common);
  for (slong n = 0; n < length && !g_cancellable_is_cancelled(cancellable); n++)
    if (!fmpz_is_one(fmpq_denref(values + n)))
      fmpz_lcm(common, common, fmpq_denref(values + n));
  for (slong n = 0; n < length && !g_cancellable_is_cancelled(cancellable); n++) {
    fmpz_divexact(integers + n, common, fmpq_denref(values + n));
    fmpz_mul(integers + n, integers + n, fmpq_numref(values + n));
  }
  return !g_cancellable_is_cancelled(cancellable);
}

gboolean
qd_clear_row_denominators(fmpz_mat_t integers, const fmpq_mat_t matrix, GCancellable *cancellable)
{
  QD_FMPZ(common);
  for (slong row = 0; row < fmpq_mat_nrows(matrix) && fmpq_mat_ncols(matrix) > 0; row++)
    if (!qd_clear_denominators(fmpz_mat_entry(integers, row, 0), common,
                               fmpq_mat_entry(matrix, row, 0), fmpq_mat_ncols(matrix), cancellable))
      return FALSE;
  return TRUE;
}

static slong
longest_in_words(const fmpz_mat_t matrix)
{
  return labs(fmpz_mat_max_bits(matrix)) / FLINT_BITS + 1;
}

static void
multiply_block(fmpz_mat_t product, const fmpz_mat_t a, const fmpz_mat_t b, slong row, slong column,
               slong rows, slong columns)
{
  slong row_end = MIN(row + rows, fmpz_mat_nrows(a));
  slong column_end = MIN(column + columns, fmpz_mat_ncols(b));
  fmpz_mat_t block, left, right;

  fmpz_mat_window_init(block, product, row, column, row_end, column_end);
  fmpz_mat_window_init(left, a, row, 0, row_end, fmpz_mat_ncols(a));
  fmpz_mat_window_init(right, b, 0, column, fmpz_mat_nrows(b), column_end);
  fmpz_mat_mul(block, left, right);
  fmpz_mat_window_clear(block);
  fmpz_mat_window_clear(left);
  fmpz_mat_window_clear(right);
}

gboolean
qd_integer_product(fmpz_mat_t product, const fmpz_mat_t a, const fmpz_mat_t b,
                   GCancellable *cancellable)
{
  if (fmpz_mat_is_empty(a) || fmpz_mat_is_empty(b)) {
    fmpz_mat_zero(product);
    return TRUE;
  }
  slong entry_work = fmpz_mat_ncols(a) * longest_in_words(a) * longest_in_words(b);
  slong entries = MAX(1, BLOCK_WORK / entry_work);
  slong rows = MIN(fmpz_mat_nrows(a), (slong)n_sqrt(entries));
  slong columns = entries / rows;

  for (slong row = 0; row < fmpz_mat_nrows(a); row += rows)
    for (slong column = 0; column < fmpz_mat_ncols(b); column += columns) {
      if (g_cancellable_is_cancelled(cancellable))
        return FALSE;
      multiply_block(product, a, b, row, column, rows, columns);
    }
  return TRUE;
}
