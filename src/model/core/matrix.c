#include "model/core/integers-internal.h"
#include "model/core/values-internal.h"

#include <glib/gi18n-lib.h>

/* Four times the size of Q̂ for the largest d. FLINT aborts where it cannot allocate. */
#define MAX_ENTRIES 100000000

QdMatrix *
qd_matrix_new(int rows, int columns)
{
  g_return_val_if_fail(rows >= 0 && columns >= 0, NULL);
  g_return_val_if_fail((gint64)MAX(rows, 1) * MAX(columns, 1) <= MAX_ENTRIES, NULL);
  qd_thread_cleanup_at_exit();
  QdMatrix *matrix = g_atomic_rc_box_new(QdMatrix);
  fmpq_mat_init(matrix->entries, rows, columns);
  return matrix;
}

QdMatrix *
qd_matrix_ref(const QdMatrix *matrix)
{
  g_return_val_if_fail(matrix, NULL);
  return g_atomic_rc_box_acquire((QdMatrix *)matrix);
}

static void
matrix_clear(gpointer data)
{
  QdMatrix *matrix = data;
  fmpq_mat_clear(matrix->entries);
}

void
qd_matrix_unref(QdMatrix *matrix)
{
  g_return_if_fail(matrix);
  g_atomic_rc_box_release_full(matrix, matrix_clear);
}

int
qd_matrix_rows(const QdMatrix *matrix)
{
  g_return_val_if_fail(matrix, 0);
  return (int)fmpq_mat_nrows(matrix->entries);
}

int
qd_matrix_columns(const QdMatrix *matrix)
{
  g_return_val_if_fail(matrix, 0);
  return (int)fmpq_mat_ncols(matrix->entries);
}

static gboolean
has_entry(const QdMatrix *matrix, int row, int column)
{
  return matrix && row >= 1 && row <= qd_matrix_rows(matrix) && column >= 1 &&
         column <= qd_matrix_columns(matrix);
}

void
qd_matrix_get(mpq_t value, const QdMatrix *matrix, int row, int column)
{
  g_return_if_fail(value && has_entry(matrix, row, column));
  fmpq_get_mpq(value, qd_entry(matrix, row, column));
}

void
qd_matrix_set(QdMatrix *matrix, int row, int column, const mpq_t value)
{
  g_return_if_fail(has_entry(matrix, row, column));
  g_return_if_fail(qd_is_rational(value));
  qd_thread_cleanup_at_exit();
  fmpq_set_mpq(qd_entry(matrix, row, column), value);
  fmpq_canonicalise(qd_entry(matrix, row, column));
}

QdMatrix *
qd_matrix_new_identity(int size)
{
  QdMatrix *identity = qd_matrix_new(size, size);
  fmpq_mat_one(identity->entries);
  return identity;
}

QdMatrix *
qd_matrix_from_fmpz(const fmpz_mat_t integers)
{
  QdMatrix *matrix = qd_matrix_new((int)fmpz_mat_nrows(integers), (int)fmpz_mat_ncols(integers));
  fmpq_mat_set_fmpz_mat(matrix->entries, integers);
  return matrix;
}

QdMatrix *
qd_matrix_resize(const QdMatrix *matrix, int rows, int columns)
{
  QdMatrix *resized = qd_matrix_new(rows, columns);
  fmpq_mat_one(resized->entries);
  qd_matrix_set_block(resized, 1, 1, matrix);
  return resized;
}

QdMatrix *
qd_matrix_copy(const QdMatrix *matrix)
{
  return qd_matrix_resize(matrix, qd_matrix_rows(matrix), qd_matrix_columns(matrix));
}

QdMatrix *
qd_matrix_block(const QdMatrix *matrix, int row, int column, int rows, int columns)
{
  QdMatrix *block = qd_matrix_new(rows, columns);
  qd_matrix_set_block(block, 2 - row, 2 - column, matrix);
  return block;
}

void
qd_matrix_set_block(QdMatrix *matrix, int row, int column, const QdMatrix *block)
{
  for (int r = 1; r <= qd_matrix_rows(block); r++)
    for (int c = 1; c <= qd_matrix_columns(block); c++)
      if (has_entry(matrix, row + r - 1, column + c - 1))
        fmpq_set(qd_entry(matrix, row + r - 1, column + c - 1), qd_entry(block, r, c));
}

gboolean
qd_matrix_equal(const QdMatrix *a, const QdMatrix *b)
{
  return a == b || (a && b && fmpq_mat_equal(a->entries, b->entries));
}

gboolean
qd_matrix_is_zero(const QdMatrix *matrix)
{
  return fmpq_mat_is_zero(matrix->entries);
}

gboolean
qd_matrix_is_identity(const QdMatrix *matrix)
{
  return fmpq_mat_is_one(matrix->entries);
}

QdMatrix *
qd_matrix_transpose(const QdMatrix *matrix)
{
  QdMatrix *transpose = qd_matrix_new(qd_matrix_columns(matrix), qd_matrix_rows(matrix));
  fmpq_mat_transpose(transpose->entries, matrix->entries);
  return transpose;
}

QdMatrix *
qd_matrix_multiply(const QdMatrix *a, const QdMatrix *b)
{
  g_return_val_if_fail(qd_matrix_columns(a) == qd_matrix_rows(b), NULL);
  QdMatrix *product = qd_matrix_new(qd_matrix_rows(a), qd_matrix_columns(b));
  if (qd_matrix_rows(a) > 0 && qd_matrix_columns(a) > 0 && qd_matrix_columns(b) > 0)
    fmpq_mat_mul(product->entries, a->entries, b->entries);
  return product;
}

QdMatrix *
qd_matrix_inverse(const QdMatrix *square)
{
  g_autoptr(QdMatrix) inverse = qd_matrix_new(qd_matrix_rows(square), qd_matrix_rows(square));
  return fmpq_mat_inv(inverse->entries, square->entries) ? g_steal_pointer(&inverse) : NULL;
}

gboolean
qd_matrix_det(mpq_t det, const QdMatrix *square, GCancellable *cancellable)
{
  int size = qd_matrix_rows(square);
  QD_FMPZ_MAT(integers, size, size);
  QD_FMPZ(common);
  QD_FMPQ(value);

  for (int row = 0; row < size; row++) {
    if (!qd_clear_denominators(fmpz_mat_entry(integers, row, 0), common,
                               qd_entry(square, row + 1, 1), size, cancellable))
      return FALSE;
    fmpz_mul(fmpq_denref(value), fmpq_denref(value), common);
  }
  if (!qd_integer_determinant(fmpq_numref(value), integers, cancellable))
    return FALSE;
  fmpq_canonicalise(value);
  fmpq_get_mpq(det, value);
  return TRUE;
}

int
qd_matrix_rank(const QdMatrix *matrix)
{
  QD_FMPZ_MAT(integers, qd_matrix_rows(matrix), qd_matrix_columns(matrix));
  qd_clear_row_denominators(integers, matrix->entries, NULL);
  return (int)fmpz_mat_rank(integers);
}

QdMatrix *
qd_matrix_find_kernel(const QdMatrix *matrix, GCancellable *cancellable)
{
  QD_FMPZ_MAT(integers, qd_matrix_rows(matrix), qd_matrix_columns(matrix));
  QD_FMPZ_MAT(kernel, 0, 0);
  if (!qd_clear_row_denominators(integers, matrix->entries, cancellable) ||
      !qd_integer_kernel(kernel, integers, cancellable))
    return NULL;
  return qd_matrix_from_fmpz(kernel);
}

QdMatrix *
qd_matrix_kernel(const QdMatrix *matrix)
{
  return qd_matrix_find_kernel(matrix, NULL);
}

int
qd_matrix_last_column(const QdMatrix *matrix, int row)
{
  int column = qd_matrix_columns(matrix);
  while (fmpq_is_zero(qd_entry(matrix, row, column)))
    column--;
  return column;
}

ulong
qd_matrix_height(const QdMatrix *matrix)
{
  ulong height = 0;
  for (int row = 1; row <= qd_matrix_rows(matrix); row++)
    for (int column = 1; column <= qd_matrix_columns(matrix); column++)
      height = MAX(height, fmpq_height_bits(qd_entry(matrix, row, column)));
  return height;
}

gboolean
qd_matrix_check_q(const QdMatrix *q, int d, GError **error)
{
  int rows = qd_matrix_rows(q);
  int columns = qd_matrix_columns(q);

  if (rows != columns || rows == 0)
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("Q must be square, but it is %d×%d"), rows,
                columns);
  else if (d > 0 && rows != d)
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("Q is %d×%d, but d is %d"), rows, columns, d);
  else if (rows > QD_MAX_D)
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("Q is %d×%d, but d can be %d at most"), rows,
                columns, QD_MAX_D);
  else
    return TRUE;
  return FALSE;
}
