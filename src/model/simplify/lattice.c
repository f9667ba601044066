/* Finds a lattice on which a family is small: first at the primes, then by LLL. */
#include "model/simplify/lattice-private.h"

#include <flint/fmpz_lll.h>

#define MAX_LATTICE_D 20
#define MAX_LATTICE_BITS 4000
#define MAX_ROUNDS 400
#define LOCAL_SEARCH_BITS 30
#define MAX_SHAKES 24

static void
sum_of_squares(fmpz_t sum, const QdFamily *integral)
{
  fmpz_zero(sum);
  QD_FOR_EACH_TERM (term, integral)
    fmpz_addmul(sum, fmpq_numref(&term->value), fmpq_numref(&term->value));
}

static gboolean
lowers_squares(const QdLattice *lattice, const QdMatrix *step, const QdFamily *image)
{
  QD_FMPZ(before);
  QD_FMPZ(after);
  sum_of_squares(before, lattice->family);
  sum_of_squares(after, image);
  return fmpz_cmp(after, before) < 0;
}

gboolean
qd_lattice_try_basis(QdLattice *lattice, const fmpz_mat_t rows,
                     gboolean (*is_better)(const QdLattice *, const QdMatrix *, const QdFamily *))
{
  g_autoptr(QdMatrix) basis = qd_matrix_from_fmpz(rows);
  g_autoptr(QdMatrix) step = qd_matrix_transpose(basis);
  g_autoptr(QdFamily) image = qd_family_apply(
      lattice->family, step, qd_progress_cancellable(lattice->until.progress), NULL);
  if (!image || (is_better && !is_better(lattice, step, image)))
    return FALSE;
  qd_family_unref(lattice->family);
  lattice->family = qd_family_primitive(image);
  qd_append_step(&lattice->q, step);
  return TRUE;
}

void
qd_fill_integral_c(fmpz_mat_t c, const QdFamily *integral)
{
  QD_FMPZ(one);
  fmpz_one(one);
  qd_family_integer_c(c, integral, one);
}

/* The local search's steepest step, for values too large for it. LLL can stall there, as it
 * overlooks that adding column i to column j leaves the values with both indices alone. */
static gboolean
take_steepest_step(QdLattice *lattice)
{
  int d = lattice->family->d;
  QD_FMPZ(gain);
  sum_of_squares(gain, lattice->family);
  if (fmpz_bits(gain) < LOCAL_SEARCH_BITS)
    return FALSE;
  QD_FMPZ_MAT(c, d, qd_pair_count(d));
  QD_FMPZ_MAT(gram, d, d);
  QD_FMPZ_MAT(rows, d, d);
  QD_FMPZ(curve);
  QD_FMPZ(s);
  QD_FMPZ(rest);
  QD_FMPZ(best);
  qd_fill_integral_c(c, lattice->family);
  fmpz_mat_gram(gram, c);
  for (int n = 0; n < d * d; n++) {
    int i = n / d, j = n % d;
    if (i == j || fmpz_is_zero(fmpz_mat_entry(gram, i, j)))
      continue;
    fmpz_set(curve, fmpz_mat_entry(gram, i, i));
    for (int k = 0, pair = qd_pair_number(d, MIN(i, j) + 1, MAX(i, j) + 1) - 1; k < d; k++)
      fmpz_submul(curve, fmpz_mat_entry(c, k, pair), fmpz_mat_entry(c, k, pair));
    fmpz_ndiv_qr(s, rest, fmpz_mat_entry(gram, i, j), curve);
    fmpz_add(gain, fmpz_mat_entry(gram, i, j), rest);
    fmpz_mul(gain, gain, s);
    if (fmpz_cmp(gain, best) <= 0)
      continue;
    fmpz_set(best, gain);
    fmpz_mat_one(rows);
    fmpz_neg(fmpz_mat_entry(rows, j, i), s);
  }
  return !fmpz_is_zero(best) && qd_lattice_try_basis(lattice, rows, lowers_squares);
}

static void
reduce_basis(QdLattice *lattice)
{
  int d = lattice->family->d;
  fmpz_lll_t context;
  fmpz_lll_context_init_default(context);
  for (int round = 0; round < MAX_ROUNDS && !qd_deadline_passed(lattice->until); round++) {
    QD_FMPZ_MAT(c, d, qd_pair_count(d));
    QD_FMPZ_MAT(rows, d, d);
    qd_fill_integral_c(c, lattice->family);
    fmpz_mat_one(rows);
    fmpz_lll(c, rows, context);
    if (!qd_lattice_try_basis(lattice, rows, lowers_squares) && !take_steepest_step(lattice))
      return;
  }
}

void
qd_span_modulo(fmpz_mat_t basis, const fmpz_mat_t rows, const fmpz_t n)
{
  slong count = fmpz_mat_nrows(rows), d = fmpz_mat_ncols(rows);
  QD_FMPZ_MAT(all, count + d, d);
  for (slong j = 0; j < d; j++) {
    for (slong i = 0; i < count; i++)
      fmpz_mod(fmpz_mat_entry(all, i, j), fmpz_mat_entry(rows, i, j), n);
    fmpz_set(fmpz_mat_entry(all, count + j, j), n);
  }
  fmpz_mat_hnf_modular_eldiv(all, n);
  for (slong i = 0; i < d; i++)
    _fmpz_vec_set(fmpz_mat_entry(basis, i, 0), fmpz_mat_entry(all, i, 0), d);
}

void
qd_dual_modulo(fmpz_mat_t dual, const fmpz_mat_t span, const fmpz_t n)
{
  QD_FMPZ(denominator);
  QD_FMPZ_MAT(inverse, fmpz_mat_nrows(span), fmpz_mat_nrows(span));
  fmpz_mat_inv(inverse, denominator, span);
  fmpz_mat_scalar_mul_fmpz(inverse, inverse, n);
  fmpz_mat_scalar_divexact_fmpz(inverse, inverse, denominator);
  fmpz_mat_transpose(dual, inverse);
}

/* Leaves a local minimum that is too high for the local search, by a few random steps. */
static void
shake(QdLattice *lattice, GRand *random)
{
  int d = lattice->family->d;
  QD_FMPZ(sum);
  QD_FMPZ_MAT(rows, d, d);
  for (int round = 0; round < MAX_SHAKES && !qd_deadline_passed(lattice->until); round++) {
    sum_of_squares(sum, lattice->family);
    if (fmpz_bits(sum) < LOCAL_SEARCH_BITS)
      return;
    fmpz_mat_one(rows);
    for (int n = 0; n < d; n++) {
      int i = g_rand_int_range(random, 0, d), j = (i + g_rand_int_range(random, 1, d)) % d;
      _fmpz_vec_scalar_addmul_si(fmpz_mat_entry(rows, j, 0), fmpz_mat_entry(rows, i, 0), d,
                                 g_rand_int_range(random, -3, 4));
    }
    qd_lattice_try_basis(lattice, rows, NULL);
    reduce_basis(lattice);
  }
}

static gboolean
is_within_reach(const QdFamily *integral)
{
  QD_FOR_EACH_TERM (term, integral)
    if (fmpq_height_bits(&term->value) > MAX_LATTICE_BITS)
      return FALSE;
  return integral->d > 3 && integral->d <= MAX_LATTICE_D;
}

QdMatrix *
qd_reduce_lattice(const QdFamily *family, QdPrimeSearch *search, QdDeadline until)
{
  QdLattice lattice = {qd_family_primitive(family), qd_matrix_new_identity(family->d), until};
  if (is_within_reach(lattice.family)) {
    qd_lattice_minimise_by_rank(&lattice);
    reduce_basis(&lattice);
    if (search && qd_lattice_minimise_by_stabiliser(&lattice, search))
      reduce_basis(&lattice);
    if (search)
      shake(&lattice, search->random);
  }
  qd_family_unref(lattice.family);
  return lattice.q;
}
