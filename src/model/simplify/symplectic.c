/* The symplectic Gram–Schmidt process, for a family α ∧ ω. */
#include "model/simplify/simplify-private.h"
#include "model/core/echelon-internal.h"

/* A new row: ω at the k-th column of the basis and at each of its columns. */
static QdMatrix *
pair_with_all(const QdMatrix *omega, const QdMatrix *basis, int k)
{
  g_autoptr(QdMatrix) column = qd_matrix_block(basis, 1, k, qd_matrix_rows(basis), 1);
  g_autoptr(QdMatrix) row = qd_matrix_transpose(column);
  g_autoptr(QdMatrix) form = qd_matrix_multiply(row, omega);
  return qd_matrix_multiply(form, basis);
}

/* Makes the columns k and k + 1 a hyperbolic pair, orthogonal to the later ones. ω is regular on
 * them, as the rank is full. */
static void
split_pair(QdMatrix *basis, const QdMatrix *omega, int k)
{
  int d = qd_matrix_rows(basis);
  g_autoptr(QdMatrix) x = pair_with_all(omega, basis, k);
  int partner = k + 1;
  while (fmpq_is_zero(qd_entry(x, 1, partner)))
    partner++;
  fmpq_swap(qd_entry(x, 1, partner), qd_entry(x, 1, k + 1));
  for (int row = 1; row <= d; row++) {
    fmpq_swap(qd_entry(basis, row, partner), qd_entry(basis, row, k + 1));
    fmpq_div(qd_entry(basis, row, k + 1), qd_entry(basis, row, k + 1), qd_entry(x, 1, k + 1));
  }
  g_autoptr(QdMatrix) y = pair_with_all(omega, basis, k + 1);
  for (int m = k + 2; m <= d; m++)
    for (int row = 1; row <= d; row++) {
      fmpq_submul(qd_entry(basis, row, m), qd_entry(x, 1, m), qd_entry(basis, row, k + 1));
      fmpq_addmul(qd_entry(basis, row, m), qd_entry(y, 1, m), qd_entry(basis, row, k));
    }
}

QdMatrix *
qd_symplectic_basis(const QdFamily *family, QdProgress *progress)
{
  int d = family->d;
  g_autoptr(QdMatrix) equations = qd_family_wedge_equations(family);
  g_autoptr(QdMatrix) factors = qd_matrix_find_kernel(equations, qd_progress_cancellable(progress));
  if (!factors || qd_matrix_rows(factors) == 0)
    return NULL;
  g_autoptr(QdMatrix) alpha = qd_matrix_block(factors, 1, 1, 1, d);
  g_autoptr(QdMatrix) kernel = qd_matrix_kernel(alpha);
  g_autoptr(QdMatrix) columns = qd_matrix_transpose(kernel);
  g_autoptr(QdMatrix) basis = qd_matrix_new(d, d);
  g_autoptr(QdMatrix) omega = qd_matrix_new(d, d);
  int outside = qd_leading_column(alpha, 1);

  fmpq_one(qd_entry(basis, outside, 1));
  qd_matrix_set_block(basis, 1, 2, columns);
  for (int i = 1; i <= d; i++)
    for (int j = 1; j <= d; j++)
      qd_family_get_fmpq(qd_entry(omega, i, j), family, outside, i, j);
  for (int k = 2; k < d && !qd_progress_is_cancelled(progress); k += 2)
    split_pair(basis, omega, k);
  return qd_progress_is_cancelled(progress) ? NULL : g_steal_pointer(&basis);
}
