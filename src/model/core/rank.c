/* Elimination modulo a prime finds independent columns, and d of them prove full rank. With
 * fewer, their kernel is found over Q and checked against every term, so no answer rests on
 * the choice of the prime. */
#include "model/core/rank-internal.h"

#include <glib/gi18n-lib.h>

#define GENERIC_SEED 0x51ad

/* Gives the residue of a parameter, or fails where the prime divides its denominator. */
typedef gboolean (*ResidueSource)(ulong *residue, gconstpointer source, int d, QdTriple triple,
                                  const nmod_t *modulus);

static gboolean
from_array(ulong *residue, gconstpointer source, int d, QdTriple triple, const nmod_t *modulus)
{
  *residue = ((const ulong *)source)[qd_triple_number(d, triple) - 1];
  return TRUE;
}

static gboolean
from_family(ulong *residue, gconstpointer source, int d, QdTriple triple, const nmod_t *modulus)
{
  const QdTerm *term = qd_family_find(source, triple);
  return !term || qd_residue(residue, &term->value, *modulus);
}

/* Returns −1 where the source fails, and once cancelled. Columns are read only until the d-th
 * pivot. */
static inline int
modular_rank(int d, ResidueSource get, gconstpointer source, ulong prime, QdPair *pivots,
             GCancellable *cancellable)
{
  g_auto(QdModularKernel) kernel;
  ulong column[QD_MAX_D];
  int rank = 0;

  qd_modular_kernel_init(&kernel, d, prime);
  QD_FOR_EACH_PAIR (pair, d) {
    ulong nonzero = 0;
    if (g_cancellable_is_cancelled(cancellable))
      return -1;
    for (int row = 1; row <= d; row++) {
      QdTriple triple = row < pair.i   ? (QdTriple){row, pair.i, pair.j}
                        : row < pair.j ? (QdTriple){pair.i, row, pair.j}
                                       : (QdTriple){pair.i, pair.j, row};
      ulong residue = 0;
      if (row != pair.i && row != pair.j && !get(&residue, source, d, triple, &kernel.modulus))
        return -1;
      column[row - 1] = pair.i < row && row < pair.j ? residue : nmod_neg(residue, kernel.modulus);
      nonzero |= residue;
    }
    if (!nonzero || !qd_modular_kernel_add(&kernel, column))
      continue;
    if (pivots)
      pivots[rank] = pair;
    if (++rank == d)
      break;
  }
  return rank;
}

int
qd_residues_rank(int d, const ulong *residues, ulong prime, QdPair *pivots)
{
  return modular_rank(d, from_array, residues, prime, pivots, NULL);
}

static gboolean
fill_residues(ulong *residues, const QdFamily *family, ulong prime)
{
  nmod_t modulus;
  nmod_init(&modulus, prime);
  QD_FOR_EACH_TERM (term, family)
    if (!qd_residue(&residues[qd_triple_number(family->d, term->triple) - 1], &term->value,
                    modulus))
      return FALSE;
  return TRUE;
}

ulong *
qd_family_residues(const QdFamily *family, ulong *prime)
{
  ulong *residues = g_new0(ulong, qd_triple_count(family->d) + 1);
  while (!fill_residues(residues, family, *prime))
    *prime = n_nextprime(*prime, 1);
  return residues;
}

/* NULL once cancelled. */
static QdMatrix *
kernel_of_columns(const QdFamily *family, const QdPair *columns, int count,
                  GCancellable *cancellable)
{
  g_autoptr(QdMatrix) rows = qd_matrix_new(count, family->d);
  for (int n = 0; n < count; n++)
    for (int index = 1; index <= family->d; index++)
      qd_family_get_fmpq(qd_entry(rows, n + 1, index), family, columns[n].i, index, columns[n].j);
  return qd_matrix_find_kernel(rows, cancellable);
}

/* sum += sign · value · factor */
static void
accumulate(fmpq_t sum, int sign, const fmpq_t value, const fmpz_t factor)
{
  if (fmpz_is_zero(factor))
    return;
  if (fmpz_is_one(fmpq_denref(sum)) && fmpz_is_one(fmpq_denref(value))) {
    (sign > 0 ? fmpz_addmul : fmpz_submul)(fmpq_numref(sum), fmpq_numref(value), factor);
    return;
  }
  QD_FMPQ(product);
  fmpq_mul_fmpz(product, value, factor);
  (sign > 0 ? fmpq_add : fmpq_sub)(sum, sum, product);
}

/* Whether t(u,·,·) = 0 on the generators that are not `replaced`. There u is 0. */
static gboolean
is_central(const QdFamily *family, const fmpq *u, const gboolean *replaced,
           GCancellable *cancellable)
{
  QD_FMPQ_MAT(form, family->d, family->d);
  QD_FOR_EACH_TERM (term, family) {
    int i = term->triple.i - 1;
    int j = term->triple.j - 1;
    int k = term->triple.k - 1;
    if (replaced[i] || replaced[j] || replaced[k])
      continue;
    if (cancellable && g_cancellable_is_cancelled(cancellable))
      return FALSE;
    accumulate(fmpq_mat_entry(form, j, k), 1, &term->value, fmpq_numref(u + i));
    accumulate(fmpq_mat_entry(form, i, k), -1, &term->value, fmpq_numref(u + j));
    accumulate(fmpq_mat_entry(form, i, j), 1, &term->value, fmpq_numref(u + k));
  }
  return fmpq_mat_is_zero(form);
}

/* Once a row is known to be central, it can take the place of its last generator in a basis. The
 * later rows then need no check on the terms that contain that generator. */
static gboolean
all_central(const QdFamily *family, const QdMatrix *kernel, GCancellable *cancellable)
{
  gboolean replaced[QD_MAX_D] = {FALSE};
  for (int row = 1; row <= qd_matrix_rows(kernel); row++) {
    if (!is_central(family, qd_entry(kernel, row, 1), replaced, cancellable))
      return FALSE;
    replaced[qd_matrix_last_column(kernel, row) - 1] = TRUE;
  }
  return TRUE;
}

QdMatrix *
qd_family_find_central(const QdFamily *family, QdProgress *progress, GError **error)
{
  GCancellable *cancellable = qd_progress_cancellable(progress);
  QdPair pivots[QD_MAX_D];

  /* Only finitely many primes lose rank, so this ends; nearly always in the first round. */
  for (ulong prime = QD_PRIME; !g_cancellable_set_error_if_cancelled(cancellable, error);
       prime = n_nextprime(prime, 1)) {
    int rank = modular_rank(family->d, from_family, family, prime, pivots, cancellable);
    if (rank == family->d)
      return qd_matrix_new(0, family->d);
    g_autoptr(QdMatrix) kernel =
        rank < 0 ? NULL : kernel_of_columns(family, pivots, rank, cancellable);
    if (kernel && all_central(family, kernel, cancellable))
      return g_steal_pointer(&kernel);
  }
  return NULL;
}

int
qd_family_find_rank(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdMatrix) central = qd_family_find_central(family, progress, error);
  return central ? family->d - qd_matrix_rows(central) : -1;
}

QdMatrix *
qd_family_central(const QdFamily *family)
{
  g_return_val_if_fail(family, NULL);
  return qd_family_find_central(family, NULL, NULL);
}

int
qd_family_rank(const QdFamily *family)
{
  g_return_val_if_fail(family, 0);
  return qd_family_find_rank(family, NULL, NULL);
}

gboolean
qd_full_rank_exists(int d)
{
  return d == 3 || d >= 5;
}

gboolean
qd_check_full_rank_exists(int d, GError **error)
{
  if (!qd_check_d(d, error))
    return FALSE;
  if (qd_full_rank_exists(d))
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("No family with d = %d has full rank"), d);
  return FALSE;
}

int
qd_family_generic_rank(const QdFamily *family)
{
  const ulong primes[] = {QD_PRIME, QD_PRIME - 30};
  g_autoptr(GRand) random = g_rand_new_with_seed(GENERIC_SEED);
  g_autofree ulong *residues = g_new0(ulong, qd_triple_count(family->d) + 1);
  int best = 0;

  for (gsize n = 0; n < G_N_ELEMENTS(primes) && best < family->d; n++) {
    QD_FOR_EACH_TERM (term, family)
      residues[qd_triple_number(family->d, term->triple) - 1] =
          qd_random_residue(random, primes[n]);
    int rank = qd_residues_rank(family->d, residues, primes[n], NULL);
    best = MAX(best, rank);
  }
  return best;
}
