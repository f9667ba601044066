/* Finds a lattice on which a family is small: first at the primes, then by LLL. */
#include "model/simplify/simplify-private.h"

#include <flint/fmpz_lll.h>

#define MAX_LATTICE_D 20
#define MAX_LATTICE_BITS 4000
#define MAX_ROUNDS 400
#define TRIAL_BOUND 200

typedef struct {
  QdFamily *family; /* Primitive. */
  QdMatrix *q;
  QdLimit limit;
} Lattice;

static void
content(fmpq_t divisor, const QdFamily *family)
{
  fmpq_zero(divisor);
  QD_FOR_EACH_TERM (term, family)
    fmpq_gcd(divisor, divisor, &term->value);
}

QdFamily *
qd_family_primitive(const QdFamily *family)
{
  QD_FMPQ(divisor);
  QD_FMPQ(value);
  content(divisor, family);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family) {
    fmpq_div(value, &term->value, divisor);
    qd_family_builder_add_fmpq(builder, term->triple, value);
  }
  return qd_family_builder_end(builder, family->d);
}

static void
sum_of_squares(fmpz_t sum, const QdFamily *integral)
{
  fmpz_zero(sum);
  QD_FOR_EACH_TERM (term, integral)
    fmpz_addmul(sum, fmpq_numref(&term->value), fmpq_numref(&term->value));
}

/* Whether the step takes more out of the values than its determinant puts in. */
static gboolean
gains_volume(const Lattice *lattice, const QdMatrix *step, const QdFamily *image)
{
  QD_FMPQ(divisor);
  QD_FMPQ(det);
  content(divisor, image);
  fmpq_pow_si(divisor, divisor, image->d);
  fmpq_mat_det(det, step->entries);
  fmpq_abs(det, det);
  fmpq_pow_si(det, det, 3);
  return fmpq_cmp(det, divisor) < 0;
}

static gboolean
lowers_squares(const Lattice *lattice, const QdMatrix *step, const QdFamily *image)
{
  QD_FMPZ(before);
  QD_FMPZ(after);
  sum_of_squares(before, lattice->family);
  sum_of_squares(after, image);
  return fmpz_cmp(after, before) < 0;
}

/* Moves to the basis in the rows, if that is better. */
static gboolean
try_basis(Lattice *lattice, const fmpz_mat_t rows,
          gboolean (*is_better)(const Lattice *, const QdMatrix *, const QdFamily *))
{
  g_autoptr(QdMatrix) basis = qd_matrix_from_fmpz(rows);
  g_autoptr(QdMatrix) step = qd_matrix_transpose(basis);
  g_autoptr(QdFamily) image = qd_family_apply(
      lattice->family, step, qd_progress_cancellable(lattice->limit.progress), NULL);
  if (!image || !is_better(lattice, step, image))
    return FALSE;
  qd_family_unref(lattice->family);
  lattice->family = qd_family_primitive(image);
  qd_append_step(&lattice->q, step);
  return TRUE;
}

static void
fill_c(fmpz_mat_t c, const QdFamily *integral)
{
  QD_FMPZ(one);
  fmpz_one(one);
  qd_family_integer_c(c, integral, one);
}

static void
reduce_basis(Lattice *lattice)
{
  int d = lattice->family->d;
  fmpz_lll_t context;
  fmpz_lll_context_init_default(context);
  for (int round = 0; round < MAX_ROUNDS && !qd_limit_reached(lattice->limit); round++) {
    QD_FMPZ_MAT(c, d, qd_pair_count(d));
    QD_FMPZ_MAT(rows, d, d);
    fill_c(c, lattice->family);
    fmpz_mat_one(rows);
    fmpz_lll(c, rows, context);
    if (!try_basis(lattice, rows, lowers_squares))
      return;
  }
}

/* The conditions for t(v,·,·) = 0, one in each row. */
static void
init_contraction(fmpz_mat_t conditions, const QdFamily *family)
{
  QD_FMPZ_MAT(c, family->d, qd_pair_count(family->d));
  fill_c(c, family);
  fmpz_mat_init(conditions, qd_pair_count(family->d), family->d);
  fmpz_mat_transpose(conditions, c);
}

/* The conditions for φ∧t = 0, one in each row. */
static void
init_wedge(fmpz_mat_t conditions, const QdFamily *family)
{
  int d = family->d, row = 0;
  QD_FMPQ(value);
  fmpz_mat_init(conditions, qd_triple_count(d) * (d - 3) / 4, d);
  QD_FOR_EACH_TRIPLE (t, d)
    for (int l = t.k + 1; l <= d; l++, row++) {
      const int even[4][4] = {
          {t.i, t.j, t.k, l}, {t.j, t.i, l, t.k}, {t.k, l, t.i, t.j}, {l, t.k, t.j, t.i}};
      for (int n = 0; n < 4; n++) {
        qd_family_get_fmpq(value, family, even[n][1], even[n][2], even[n][3]);
        fmpz_set(fmpz_mat_entry(conditions, row, even[n][0] - 1), fmpq_numref(value));
      }
    }
}

/* The Hermite basis of the lattice that the rows span together with n·Z^d. */
static void
span_modulo(fmpz_mat_t basis, const fmpz_mat_t rows, const fmpz_t n)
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

/* The basis of the vectors that the rows of such a span take to 0 modulo n. */
static void
dual_modulo(fmpz_mat_t dual, const fmpz_mat_t span, const fmpz_t n)
{
  QD_FMPZ(denominator);
  QD_FMPZ_MAT(inverse, fmpz_mat_nrows(span), fmpz_mat_nrows(span));
  fmpz_mat_inv(inverse, denominator, span);
  fmpz_mat_scalar_mul_fmpz(inverse, inverse, n);
  fmpz_mat_scalar_divexact_fmpz(inverse, inverse, denominator);
  fmpz_mat_transpose(dual, inverse);
}

/* Where t has linear factors modulo n, keeps the vectors on which they vanish. */
static gboolean
shed_factors(Lattice *lattice, const fmpz_t n)
{
  int d = lattice->family->d;
  QD_SCOPED(fmpz_mat, conditions);
  QD_FMPZ_MAT(span, d, d);
  init_wedge(conditions, lattice->family);
  span_modulo(span, conditions, n);
  return !fmpz_mat_is_one(span) && try_basis(lattice, span, gains_volume);
}

/* Where t has a kernel modulo n, divides all of it by n, or else one of its vectors. */
static gboolean
shed_kernel(Lattice *lattice, const fmpz_t n)
{
  int d = lattice->family->d;
  QD_SCOPED(fmpz_mat, conditions);
  QD_FMPZ_MAT(span, d, d);
  QD_FMPZ_MAT(kernel, d, d);
  QD_FMPZ_MAT(vector, 1, d);
  init_contraction(conditions, lattice->family);
  span_modulo(span, conditions, n);
  if (fmpz_mat_is_one(span))
    return FALSE;
  dual_modulo(kernel, span, n);
  if (try_basis(lattice, kernel, gains_volume))
    return TRUE;
  for (int i = 0; i < d; i++) {
    _fmpz_vec_set(fmpz_mat_entry(vector, 0, 0), fmpz_mat_entry(kernel, i, 0), d);
    span_modulo(span, vector, n);
    if (try_basis(lattice, span, gains_volume))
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
    span_modulo(span, conditions, n);
    split = FALSE;
    for (slong i = 0; i < d && !split; i++) {
      const fmpz *pivot = fmpz_mat_entry(span, i, i);
      split = !fmpz_is_one(pivot) && fmpz_cmp(pivot, n) < 0;
      if (split)
        fmpz_set(n, pivot);
    }
  }
}

static gboolean
shed_modulus(Lattice *lattice, const fmpz_t n, gboolean factors)
{
  int round = 0;
  while (round < MAX_ROUNDS && !qd_limit_reached(lattice->limit) &&
         ((factors && shed_factors(lattice, n)) || shed_kernel(lattice, n)))
    round++;
  return round > 0;
}

static gboolean
shed_primes(Lattice *lattice)
{
  QD_SCOPED(fmpz_mat, contraction);
  QD_SCOPED(fmpz_mat, wedge);
  QD_FMPZ(excess);
  QD_FMPZ(n);
  init_contraction(contraction, lattice->family);
  init_wedge(wedge, lattice->family);
  rank_drops(excess, contraction);
  rank_drops(n, wedge);
  gboolean factors = !fmpz_is_zero(n), moved = FALSE;
  if (factors)
    fmpz_lcm(excess, excess, n);
  for (ulong p = 2; p < TRIAL_BOUND && !fmpz_is_zero(excess); p = n_nextprime(p, 1)) {
    fmpz_set_ui(n, p);
    if (fmpz_remove(excess, excess, n) > 0)
      moved |= shed_modulus(lattice, n, factors);
  }
  while (fmpz_cmp_ui(excess, 1) > 0 && !qd_limit_reached(lattice->limit)) {
    fmpz_set(n, excess);
    split_modulus(n, contraction);
    if (factors)
      split_modulus(n, wedge);
    moved |= shed_modulus(lattice, n, factors);
    fmpz_remove(excess, excess, n);
  }
  return moved;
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
qd_reduce_lattice(const QdFamily *family, QdLimit limit)
{
  Lattice lattice = {qd_family_primitive(family), qd_matrix_new_identity(family->d), limit};
  if (is_within_reach(lattice.family)) {
    shed_primes(&lattice);
    reduce_basis(&lattice);
  }
  qd_family_unref(lattice.family);
  return lattice.q;
}
