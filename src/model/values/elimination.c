/* Kernels and determinants over K[x₀, …]. As over Q, independent columns are found modulo a prime,
 * and their kernel is then checked exactly against all columns. Elimination treats θ as one more
 * variable, so that its divisions are exact, and reduces at the end. */
#include "model/core/modular-internal.h"
#include "model/values/ring-internal.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#define SEED 0x7e7a

static gboolean
find_root(ulong *root, const QdNumberField *field, ulong prime)
{
  nmod_poly_t minimal;
  nmod_poly_factor_t factors;
  nmod_poly_init(minimal, prime);
  nmod_poly_factor_init(factors);
  fmpz_poly_get_nmod_poly(minimal, QQBAR_POLY(field->theta));
  if (nmod_poly_degree(minimal) == field->degree)
    nmod_poly_roots(factors, minimal, 0);
  gboolean found = factors->num > 0;
  if (found)
    *root = nmod_neg(nmod_poly_get_coeff_ui(factors->p, 0), minimal->mod);
  nmod_poly_factor_clear(factors);
  nmod_poly_clear(minimal);
  return found;
}

QdReduction
qd_ring_reduction(const QdRing *ring, int attempt)
{
  QdReduction reduction = {0};
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED + attempt);
  ulong prime = attempt ? n_nextprime(QD_PRIME + g_rand_int(random), 0) : QD_PRIME;
  while (ring->domain.field && !find_root(&reduction.images[QD_THETA], ring->domain.field, prime))
    prime = n_nextprime(prime, 0);
  nmod_init(&reduction.modulus, prime);
  for (int n = 0; n < QD_MAX_VARIABLES; n++)
    reduction.images[n] = qd_random_residue(random, prime);
  return reduction;
}

gboolean
qd_reduction_apply(ulong *residue, const QdReduction *reduction, const QdPolynomial *polynomial)
{
  *residue = 0;
  if (qd_polynomial_is_zero(polynomial))
    return TRUE;
  if (!qd_residue(residue, polynomial->content, reduction->modulus))
    return FALSE;
  *residue = nmod_mul(*residue,
                      fmpz_mpoly_evaluate_all_nmod(polynomial->zpoly, reduction->images,
                                                   QD_CONTEXT->zctx, reduction->modulus),
                      reduction->modulus);
  return TRUE;
}

/* Returns FALSE where the column has no pivot. */
static gboolean
raise_pivot(QdRingMatrix *matrix, int k, int *sign)
{
  int row = k;
  while (row < matrix->rows && qd_polynomial_is_zero(qd_ring_entry(matrix, row, k)))
    row++;
  if (row == matrix->rows || row == k)
    return row == k;
  for (int column = k; column < matrix->columns; column++)
    fmpq_mpoly_swap(qd_ring_entry(matrix, row, column), qd_ring_entry(matrix, k, column),
                    QD_CONTEXT);
  *sign = -*sign;
  return TRUE;
}

int
qd_ring_eliminate(QdRing *ring, QdPolynomial *scale, QdRingMatrix *matrix, gboolean upwards)
{
  int sign = 1;
  QD_POLYNOMIAL(product);
  fmpq_mpoly_one(scale, QD_CONTEXT);
  for (int k = 0; k < matrix->rows; k++) {
    if (ring->stopped || !raise_pivot(matrix, k, &sign))
      return 0;
    const QdPolynomial *pivot = qd_ring_entry(matrix, k, k);
    for (int row = upwards ? 0 : k + 1; row < matrix->rows; row++)
      for (int column = k + 1; column < matrix->columns && row != k; column++) {
        QdPolynomial *entry = qd_ring_entry(matrix, row, column);
        qd_ring_multiply_plain(ring, product, entry, pivot);
        qd_ring_add_product(ring, product, -1, qd_ring_entry(matrix, row, k),
                            qd_ring_entry(matrix, k, column));
        qd_ring_divide_exactly(ring, entry, product, scale);
      }
    fmpq_mpoly_set(scale, pivot, QD_CONTEXT);
  }
  return sign;
}

void
qd_ring_determinant(QdRing *ring, QdPolynomial *determinant, QdRingMatrix *square)
{
  int sign = qd_ring_eliminate(ring, determinant, square, FALSE);
  fmpq_mpoly_scalar_mul_si(determinant, determinant, sign, QD_CONTEXT);
  qd_polynomial_reduce(determinant, ring->domain.field);
}

/* Notes in `pivots` the columns that count. Returns FALSE where the prime is of no use. */
static gboolean
add_columns(QdModularKernel *kernel, int *pivots, const QdRingMatrix *matrix,
            const QdReduction *reduction)
{
  g_autofree ulong *residues = g_new(ulong, matrix->rows);
  for (int column = 0; column < matrix->columns && kernel->dimension > 0; column++) {
    ulong nonzero = 0;
    for (int row = 0; row < matrix->rows; nonzero |= residues[row++])
      if (!qd_reduction_apply(&residues[row], reduction, qd_ring_entry(matrix, row, column)))
        return FALSE;
    if (nonzero && qd_modular_kernel_add(kernel, residues))
      *pivots++ = column;
  }
  return TRUE;
}

/* By Cramer's rule. */
static QdRingMatrix *
kernel_of_pivots(QdRing *ring, const QdRingMatrix *matrix, const QdModularKernel *modular,
                 const int *pivots)
{
  int rank = matrix->rows - modular->dimension;
  QdRingMatrix *kernel = qd_ring_matrix_new(modular->dimension, matrix->rows);
  if (modular->dimension == 0)
    return kernel;
  g_autoptr(QdRingMatrix) equations = qd_ring_matrix_new(rank, matrix->rows);
  QD_POLYNOMIAL(scale);
  for (int n = 0; n < rank; n++)
    for (int at = 0; at < matrix->rows; at++) {
      int coordinate =
          at < rank ? modular->bound_coordinates[at] : modular->free_coordinates[at - rank];
      fmpq_mpoly_set(qd_ring_entry(equations, n, at), qd_ring_entry(matrix, coordinate, pivots[n]),
                     QD_CONTEXT);
    }
  qd_ring_eliminate(ring, scale, equations, TRUE);
  for (int row = 0; row < kernel->rows; row++) {
    fmpq_mpoly_set(qd_ring_entry(kernel, row, modular->free_coordinates[row]), scale, QD_CONTEXT);
    for (int n = 0; n < rank; n++)
      fmpq_mpoly_neg(qd_ring_entry(kernel, row, modular->bound_coordinates[n]),
                     qd_ring_entry(equations, n, rank + row), QD_CONTEXT);
  }
  qd_ring_matrix_reduce(ring, kernel);
  return kernel;
}

static gboolean
annihilates(QdRing *ring, const QdRingMatrix *kernel, const QdRingMatrix *matrix)
{
  for (int row = 0; row < kernel->rows; row++) {
    g_autoptr(QdRingMatrix) image = qd_ring_matrix_new(1, matrix->columns);
    for (int n = 0; n < matrix->rows; n++)
      for (int column = 0;
           column < matrix->columns && !qd_polynomial_is_zero(qd_ring_entry(kernel, row, n));
           column++)
        qd_ring_add_product(ring, image->entries + column, 1, qd_ring_entry(kernel, row, n),
                            qd_ring_entry(matrix, n, column));
    qd_ring_matrix_reduce(ring, image);
    for (int column = 0; column < matrix->columns; column++)
      if (!qd_polynomial_is_zero(image->entries + column))
        return FALSE;
  }
  return TRUE;
}

static gboolean
ends_in_free_coordinates(const QdRingMatrix *kernel, const QdModularKernel *modular)
{
  for (int row = 0; row < kernel->rows; row++)
    for (int column = modular->free_coordinates[row] + 1; column < kernel->columns; column++)
      if (!qd_polynomial_is_zero(qd_ring_entry(kernel, row, column)))
        return FALSE;
  return TRUE;
}

QdRingMatrix *
qd_ring_left_kernel(QdRing *ring, const QdRingMatrix *matrix)
{
  g_autofree int *pivots = g_new0(int, matrix->rows + 1);
  for (int attempt = 0; !ring->stopped; attempt++) {
    QdReduction reduction = qd_ring_reduction(ring, attempt);
    g_auto(QdModularKernel) modular;
    qd_modular_kernel_init(&modular, matrix->rows, reduction.modulus.n);
    if (!add_columns(&modular, pivots, matrix, &reduction))
      continue;
    g_autoptr(QdRingMatrix) kernel = kernel_of_pivots(ring, matrix, &modular, pivots);
    if (ends_in_free_coordinates(kernel, &modular) && annihilates(ring, kernel, matrix) &&
        !ring->stopped)
      return g_steal_pointer(&kernel);
  }
  return qd_ring_matrix_new(0, matrix->rows);
}
