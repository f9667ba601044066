#include "model/core/echelon-internal.h"

/* FLINT is quicker but cannot be stopped. At 20×190 it needs a fraction of a second up to here. */
#define MAX_UNWATCHED_BITS 256

int
qd_leading_column(const QdMatrix *matrix, int row)
{
  int column = 1;
  while (fmpq_is_zero(qd_entry(matrix, row, column)))
    column++;
  return column;
}

/* One step of Bareiss's elimination on one row. Returns FALSE once cancelled. */
static gboolean
clear_entry(fmpz *row, const fmpz *top, slong length, slong pivot, const fmpz_t divisor,
            QdProgress *progress)
{
  QD_FMPZ(factor);
  fmpz_set(factor, row + pivot);
  for (slong n = 0; n < length; n++) {
    if (qd_progress_is_cancelled(progress))
      return FALSE;
    fmpz_mul(row + n, row + n, top + pivot);
    fmpz_submul(row + n, factor, top + n);
    fmpz_divexact(row + n, row + n, divisor);
  }
  return TRUE;
}

/* As fmpz_mat_rref(), in place. Returns the rank, or −1 once cancelled. */
static slong
reduce_watched(fmpz_mat_t matrix, fmpz_t divisor, QdProgress *progress)
{
  slong rows = fmpz_mat_nrows(matrix), columns = fmpz_mat_ncols(matrix), rank = 0;
  fmpz_one(divisor);
  for (slong column = 0; column < columns && rank < rows; column++) {
    slong found = fmpz_mat_find_pivot_any(matrix, rank, rows, column);
    if (found < 0)
      continue;
    fmpz_mat_swap_rows(matrix, NULL, rank, found);
    const fmpz *top = fmpz_mat_entry(matrix, rank, 0);
    for (slong row = 0; row < rows; row++)
      if (row != rank &&
          !clear_entry(fmpz_mat_entry(matrix, row, 0), top, columns, column, divisor, progress))
        return -1;
    fmpz_set(divisor, top + column);
    qd_progress_step(progress, ++rank, rows, NULL);
  }
  return rank;
}

/* Each row of the kernel ends in a column that has no pivot, and holds that column's entries. */
static QdMatrix *
echelon_from_kernel(const QdMatrix *kernel)
{
  int columns = qd_matrix_columns(kernel);
  QdMatrix *echelon = qd_matrix_new(columns - qd_matrix_rows(kernel), columns);
  g_autofree int *pivots = g_new(int, columns);
  for (int column = 1, rank = 0; column <= columns; column++) {
    int next = column - rank;
    if (next > qd_matrix_rows(kernel) || qd_matrix_last_column(kernel, next) != column) {
      pivots[rank++] = column;
      fmpq_one(qd_entry(echelon, rank, column));
      continue;
    }
    for (int row = 1; row <= rank; row++) {
      fmpq *entry = qd_entry(echelon, row, column);
      fmpq_div(entry, qd_entry(kernel, next, pivots[row - 1]), qd_entry(kernel, next, column));
      fmpq_neg(entry, entry);
    }
  }
  return echelon;
}

QdMatrix *
qd_matrix_echelon(const QdMatrix *matrix, QdProgress *progress, GError **error)
{
  int columns = qd_matrix_columns(matrix);
  if (fmpq_mat_is_empty(matrix->entries))
    return qd_matrix_new(0, columns);

  /* The kernel of a tall matrix is small, and its cost follows the length of the answer. */
  if (qd_matrix_rows(matrix) > columns) {
    g_autoptr(QdMatrix) kernel = qd_matrix_find_kernel(matrix, qd_progress_cancellable(progress));
    return qd_progress_check(progress, error) ? echelon_from_kernel(kernel) : NULL;
  }

  /* In a wide matrix a column has fewer denominators to clear than a row. */
  QD_FMPZ_MAT(integers, qd_matrix_rows(matrix), columns);
  QD_FMPZ_MAT(scales, 1, columns);
  QD_FMPZ(divisor);
  fmpz *scale = fmpz_mat_entry(scales, 0, 0);
  fmpq_mat_get_fmpz_mat_colwise(integers, scale, matrix->entries);
  slong rank = progress && ABS(fmpz_mat_max_bits(integers)) > MAX_UNWATCHED_BITS
                   ? reduce_watched(integers, divisor, progress)
                   : fmpz_mat_rref(integers, divisor, integers);

  g_autoptr(QdMatrix) echelon = qd_matrix_new((int)MAX(rank, 0), columns);
  for (int row = 0, pivot = 0; row < rank; row++) {
    while (fmpz_is_zero(fmpz_mat_entry(integers, row, pivot)))
      pivot++;
    for (int n = pivot; n < columns && !qd_progress_is_cancelled(progress); n++) {
      fmpq *entry = qd_entry(echelon, row + 1, n + 1);
      fmpz_mul(fmpq_numref(entry), fmpz_mat_entry(integers, row, n), scale + pivot);
      fmpz_mul(fmpq_denref(entry), divisor, scale + n);
      fmpq_canonicalise(entry);
    }
  }
  return qd_progress_check(progress, error) ? g_steal_pointer(&echelon) : NULL;
}
