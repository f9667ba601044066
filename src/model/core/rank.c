/* Elimination modulo a prime finds independent columns, and d of them prove full rank. With
 * fewer, their kernel is found over Q and checked against every term, so no answer rests on
 * the choice of the prime. */
#include "model/core/rank-private.h"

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

/* Returns −1 where the source fails. Columns are read only until the d-th pivot. */
static inline int
modular_rank(int d, ResidueSource get, gconstpointer source, ulong prime, QdPair *pivots)
{
  g_auto(QdModularKernel) kernel;
  ulong column[QD_MAX_D];
  int rank = 0;

  qd_modular_kernel_init(&kernel, d, prime);
  QD_FOR_EACH_PAIR (pair, d) {
    ulong nonzero = 0;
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
  return modular_rank(d, from_array, residues, prime, pivots);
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

static void
kernel_of_columns(fmpz_mat_t kernel, const QdFamily *family, const QdPair *columns, int count)
{
  QD_FMPQ_MAT(rationals, count, family->d);
  QD_FMPZ_MAT(integers, count, family->d);

  for (int n = 0; n < count; n++)
    for (int row = 1; row <= family->d; row++)
      qd_family_get_fmpq(fmpq_mat_entry(rationals, n, row - 1), family, columns[n].i, row,
                         columns[n].j);
  qd_clear_row_denominators(integers, rationals);
  qd_integer_kernel(kernel, integers);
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

/* Whether t(u,·,·) = 0. */
static gboolean
is_central(const QdFamily *family, const fmpz *u)
{
  QD_FMPQ_MAT(form, family->d, family->d);
  QD_FOR_EACH_TERM (term, family) {
    int i = term->triple.i - 1;
    int j = term->triple.j - 1;
    int k = term->triple.k - 1;
    accumulate(fmpq_mat_entry(form, j, k), 1, &term->value, u + i);
    accumulate(fmpq_mat_entry(form, i, k), -1, &term->value, u + j);
    accumulate(fmpq_mat_entry(form, i, j), 1, &term->value, u + k);
  }
  return fmpq_mat_is_zero(form);
}

static gboolean
all_central(const QdFamily *family, const fmpz_mat_t rows)
{
  for (slong n = 0; n < fmpz_mat_nrows(rows); n++)
    if (!is_central(family, fmpz_mat_entry(rows, n, 0)))
      return FALSE;
  return TRUE;
}

QdMatrix *
qd_family_central(const QdFamily *family)
{
  g_return_val_if_fail(family, NULL);
  QdPair pivots[QD_MAX_D];
  QD_FMPZ_MAT(kernel, 0, 0);

  /* Only finitely many primes lose rank, so this ends; nearly always in the first round. */
  for (ulong prime = QD_PRIME;; prime = n_nextprime(prime, 1)) {
    int rank = modular_rank(family->d, from_family, family, prime, pivots);
    if (rank == family->d)
      return qd_matrix_new(0, family->d);
    if (rank < 0)
      continue;
    kernel_of_columns(kernel, family, pivots, rank);
    if (all_central(family, kernel))
      return qd_matrix_from_fmpz(kernel);
  }
}

int
qd_family_rank(const QdFamily *family)
{
  g_return_val_if_fail(family, 0);
  g_autoptr(QdMatrix) central = qd_family_central(family);
  return family->d - qd_matrix_rows(central);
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

QdRankReport *
qd_rank_report_new(const QdFamily *family)
{
  QdRankReport *report = g_new(QdRankReport, 1);
  int d = family->d;

  report->d = d;
  report->central = qd_family_central(family);
  report->rank = d - qd_matrix_rows(report->central);
  int generic = report->rank == d ? d : qd_family_generic_rank(family);
  report->generic_rank = MAX(generic, report->rank);

  if (report->rank == d)
    report->kind = QD_RANK_FULL;
  else if (!qd_full_rank_exists(d))
    report->kind = QD_RANK_IMPOSSIBLE;
  else
    report->kind = report->generic_rank == d ? QD_RANK_CANCELLED : QD_RANK_DEFICIENT;
  return report;
}

void
qd_rank_report_free(QdRankReport *report)
{
  qd_matrix_unref(report->central);
  g_free(report);
}
