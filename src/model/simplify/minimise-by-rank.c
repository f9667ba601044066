/* Minimisation at the primes modulo which a family has a kernel or a linear factor: there, a change
 * of lattice takes the prime out of the values. */
#include "model/simplify/lattice-private.h"

#define MAX_ROUNDS 400
#define TRIAL_BOUND 200

/* Whether the step takes more out of the values than its determinant puts in. */
static gboolean
gains_volume(const QdLattice *lattice, const QdMatrix *step, const QdFamily *image)
{
  QD_FMPQ(divisor);
  QD_FMPQ(det);
  qd_family_content(divisor, image);
  fmpq_pow_si(divisor, divisor, image->d);
  fmpq_mat_det(det, step->entries);
  fmpq_abs(det, det);
  fmpq_pow_si(det, det, 3);
  return fmpq_cmp(det, divisor) < 0;
}

/* The conditions for t(v,·,·) = 0, one in each row. */
static void
init_contraction(fmpz_mat_t conditions, const QdFamily *family)
{
  QD_FMPZ_MAT(c, family->d, qd_pair_count(family->d));
  qd_fill_integral_c(c, family);
  fmpz_mat_init(conditions, qd_pair_count(family->d), family->d);
  fmpz_mat_transpose(conditions, c);
}

/* The conditions for φ∧t = 0, one in each row. */
static void
init_wedge(fmpz_mat_t conditions, const QdFamily *family)
{
  g_autoptr(QdMatrix) equations = qd_family_wedge_equations(family);
  fmpz_mat_init(conditions, qd_matrix_rows(equations), family->d);
  fmpq_mat_get_fmpz_mat(conditions, equations->entries);
}

/* Where t has linear factors modulo n, keeps the vectors on which they vanish. */
static gboolean
remove_factors(QdLattice *lattice, const fmpz_t n)
{
  int d = lattice->family->d;
  QD_SCOPED(fmpz_mat, conditions);
  QD_FMPZ_MAT(span, d, d);
  init_wedge(conditions, lattice->family);
  qd_span_modulo(span, conditions, n);
  return !fmpz_mat_is_one(span) && qd_lattice_try_basis(lattice, span, gains_volume);
}

/* Only where the values stay integers. A gain of volume is not enough, as the stabiliser may gain
 * it without end: 123 + n·145 would turn into n·123 + 145, and back. */
static gboolean
remove_whole_kernel(QdLattice *lattice, const fmpz_mat_t kernel, const fmpz_t n)
{
  g_autoptr(QdMatrix) basis = qd_matrix_from_fmpz(kernel);
  g_autoptr(QdMatrix) step = qd_matrix_transpose(basis);
  fmpq_mat_scalar_div_fmpz(step->entries, step->entries, n);
  g_autoptr(QdFamily) image = qd_apply_within(lattice->family, step, lattice->until);
  QD_FMPZ(denominator);
  return image && qd_family_denominator(denominator, image, 1) &&
         qd_lattice_try_basis(lattice, kernel, NULL);
}

/* Where t has a kernel modulo n, divides all of it by n, or else one of its vectors. */
static gboolean
remove_kernel(QdLattice *lattice, const fmpz_t n)
{
  int d = lattice->family->d;
  QD_SCOPED(fmpz_mat, conditions);
  QD_FMPZ_MAT(span, d, d);
  QD_FMPZ_MAT(kernel, d, d);
  QD_FMPZ_MAT(vector, 1, d);
  init_contraction(conditions, lattice->family);
  qd_span_modulo(span, conditions, n);
  if (fmpz_mat_is_one(span))
    return FALSE;
  qd_dual_modulo(kernel, span, n);
  if (remove_whole_kernel(lattice, kernel, n))
    return TRUE;
  for (int i = 0; i < d; i++) {
    _fmpz_vec_set(fmpz_mat_entry(vector, 0, 0), fmpz_mat_entry(kernel, i, 0), d);
    qd_span_modulo(span, vector, n);
    if (qd_lattice_try_basis(lattice, span, gains_volume))
      return TRUE;
  }
  return FALSE;
}

/* A multiple of every prime modulo which the conditions lose rank: the gcd of a few random
 * combinations of their largest minors. It is 0 where the rank is not full to begin with. */
static void
rank_drops(fmpz_t n, const fmpz_mat_t conditions)
{
  slong count = fmpz_mat_nrows(conditions), d = fmpz_mat_ncols(conditions);
  QD_FMPZ_MAT(mix, d, count);
  QD_FMPZ_MAT(square, d, d);
  QD_FMPZ(det);
  guint64 random = 0;
  fmpz_zero(n);
  for (int round = 0; round < 4; round++) {
    for (slong i = 0; i < d * count; i++)
      fmpz_set_ui(fmpz_mat_entry(mix, i / count, i % count), qd_scramble(random++) % 64);
    fmpz_mat_mul(square, mix, conditions);
    fmpz_mat_det(det, square);
    fmpz_gcd(n, n, det);
  }
}

/* Lowers n to a divisor whose primes the conditions cannot tell apart. */
static void
split_modulus(fmpz_t n, const fmpz_mat_t conditions)
{
  slong d = fmpz_mat_ncols(conditions);
  QD_FMPZ_MAT(span, d, d);
  QD_FMPZ(root);
  for (gboolean split = TRUE; split;) {
    while (fmpz_is_perfect_power(root, n) > 1)
      fmpz_set(n, root);
    qd_span_modulo(span, conditions, n);
    split = FALSE;
    for (slong i = 0; i < d && !split; i++) {
      const fmpz *pivot = fmpz_mat_entry(span, i, i);
      split = !fmpz_is_one(pivot) && fmpz_cmp(pivot, n) < 0;
      if (split)
        fmpz_set(n, pivot);
    }
  }
}

/* Takes n out of the bad primes too. Steps for factors and for the kernel can undo each other, so
 * the first are held to the power of n that was there. */
static void
minimise_at(QdLattice *lattice, fmpz_t bad_primes, const fmpz_t n, gboolean factors)
{
  slong power = fmpz_remove(bad_primes, bad_primes, n), left = factors ? power : 0;
  for (int round = 0; power > 0 && round < MAX_ROUNDS && !qd_deadline_passed(lattice->until);
       round++)
    if (left > 0 && remove_factors(lattice, n))
      left--;
    else if (!remove_kernel(lattice, n))
      return;
}

void
qd_lattice_minimise_by_rank(QdLattice *lattice)
{
  QD_SCOPED(fmpz_mat, contraction);
  QD_SCOPED(fmpz_mat, wedge);
  QD_FMPZ(bad_primes);
  QD_FMPZ(n);
  init_contraction(contraction, lattice->family);
  init_wedge(wedge, lattice->family);
  rank_drops(bad_primes, contraction);
  rank_drops(n, wedge);
  gboolean factors = !fmpz_is_zero(n);
  if (factors)
    fmpz_lcm(bad_primes, bad_primes, n);
  for (ulong p = 2; p < TRIAL_BOUND && !fmpz_is_zero(bad_primes); p = n_nextprime(p, 1)) {
    fmpz_set_ui(n, p);
    minimise_at(lattice, bad_primes, n, factors);
  }
  while (fmpz_cmp_ui(bad_primes, 1) > 0 && !qd_deadline_passed(lattice->until)) {
    fmpz_set(n, bad_primes);
    split_modulus(n, contraction);
    if (factors)
      split_modulus(n, wedge);
    minimise_at(lattice, bad_primes, n, factors);
  }
}
