/* Finds a lattice on which a family is small: first at the primes, then by LLL. */
#include "model/simplify/simplify-private.h"

#include <flint/fmpz_lll.h>

#define MAX_LATTICE_D 20
#define MAX_LATTICE_BITS 4000
#define MAX_ROUNDS 400
#define WALKING_BITS 30
#define TRIAL_BOUND 200
#define MAX_EXPLORED_D 12
#define MAX_EXPLORED_PRIME 50
#define MAX_EXCURSIONS 24
#define IDLE_EXCURSIONS 6

typedef struct {
  QdFamily *family; /* Primitive. */
  QdMatrix *q;
  QdLimit limit;
} Lattice;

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
  qd_family_content(divisor, image);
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

/* Moves to the basis in the rows, if that is better or there is no test. */
static gboolean
try_basis(Lattice *lattice, const fmpz_mat_t rows,
          gboolean (*is_better)(const Lattice *, const QdMatrix *, const QdFamily *))
{
  g_autoptr(QdMatrix) basis = qd_matrix_from_fmpz(rows);
  g_autoptr(QdMatrix) step = qd_matrix_transpose(basis);
  g_autoptr(QdFamily) image = qd_family_apply(
      lattice->family, step, qd_progress_cancellable(lattice->limit.progress), NULL);
  if (!image || (is_better && !is_better(lattice, step, image)))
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

/* The walk's steepest step, for values too large for it. LLL can stall there, as it overlooks that
 * adding column i to column j leaves the values with both indices alone. */
static gboolean
take_steepest_step(Lattice *lattice)
{
  int d = lattice->family->d;
  QD_FMPZ(gain);
  sum_of_squares(gain, lattice->family);
  if (fmpz_bits(gain) < WALKING_BITS)
    return FALSE;
  QD_FMPZ_MAT(c, d, qd_pair_count(d));
  QD_FMPZ_MAT(gram, d, d);
  QD_FMPZ_MAT(rows, d, d);
  QD_FMPZ(curve);
  QD_FMPZ(s);
  QD_FMPZ(rest);
  QD_FMPZ(best);
  fill_c(c, lattice->family);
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
  return !fmpz_is_zero(best) && try_basis(lattice, rows, lowers_squares);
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
    if (!try_basis(lattice, rows, lowers_squares) && !take_steepest_step(lattice))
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
  g_autoptr(QdMatrix) equations = qd_family_wedge_equations(family);
  fmpz_mat_init(conditions, qd_matrix_rows(equations), family->d);
  fmpq_mat_get_fmpz_mat(conditions, equations->entries);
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

static void
shed_modulus(Lattice *lattice, const fmpz_t n, gboolean factors)
{
  int round = 0;
  while (round < MAX_ROUNDS && !qd_limit_reached(lattice->limit) &&
         ((factors && shed_factors(lattice, n)) || shed_kernel(lattice, n)))
    round++;
}

static void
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
  gboolean factors = !fmpz_is_zero(n);
  if (factors)
    fmpz_lcm(excess, excess, n);
  for (ulong p = 2; p < TRIAL_BOUND && !fmpz_is_zero(excess); p = n_nextprime(p, 1)) {
    fmpz_set_ui(n, p);
    if (fmpz_remove(excess, excess, n) > 0)
      shed_modulus(lattice, n, factors);
  }
  while (fmpz_cmp_ui(excess, 1) > 0 && !qd_limit_reached(lattice->limit)) {
    fmpz_set(n, excess);
    split_modulus(n, contraction);
    if (factors)
      split_modulus(n, wedge);
    shed_modulus(lattice, n, factors);
    fmpz_remove(excess, excess, n);
  }
}

static gboolean
step_to_subspace(Lattice *lattice, const fmpz_t p, GRand *random)
{
  int d = lattice->family->d;
  gboolean dual = g_rand_boolean(random);
  QD_FMPZ_MAT(rows, d, d);
  QD_FMPZ_MAT(span, d, d);
  if (!qd_stable_subspace(rows, lattice->family, fmpz_get_ui(p), dual, random))
    return FALSE;
  span_modulo(span, rows, p);
  if (dual)
    dual_modulo(rows, span, p);
  return try_basis(lattice, dual ? rows : span, NULL);
}

/* Takes a few steps to stable subspaces, and stays there if the values have become smaller, or
 * the stabiliser modulo the prime, which had the dimension `dim`. */
static gboolean
make_excursion(Lattice *lattice, ulong prime, int dim, GRand *random)
{
  Lattice trial = {qd_family_ref(lattice->family), qd_matrix_ref(lattice->q), lattice->limit};
  QD_FMPZ(p);
  fmpz_set_ui(p, prime);
  gboolean better = FALSE;
  for (int n = 0; n < 3 && !better && step_to_subspace(&trial, p, random); n++) {
    for (int round = 0; round < trial.family->d && shed_kernel(&trial, p);)
      round++;
    reduce_basis(&trial);
    better = lowers_squares(lattice, NULL, trial.family) ||
             qd_modular_stabiliser_dim(trial.family, prime) < dim;
  }
  Lattice dropped = better ? *lattice : trial;
  if (better)
    *lattice = trial;
  qd_family_unref(dropped.family);
  qd_matrix_unref(dropped.q);
  return better;
}

/* Whether the walk will do the rest sooner. */
static gboolean
is_small(const QdFamily *integral)
{
  QD_FMPZ(sum);
  sum_of_squares(sum, integral);
  return fmpz_cmp_si(sum, WORD(4) * integral->d) <= 0;
}

/* Works on the small primes at which the family has full rank but too large a stabiliser. */
static void
explore_primes(Lattice *lattice, GRand *random)
{
  if (lattice->family->d > MAX_EXPLORED_D || is_small(lattice->family))
    return;
  int usual = qd_modular_stabiliser_dim(lattice->family, QD_PRIME);
  for (ulong p = MAX_EXPLORED_PRIME; p >= 2; p--)
    for (int round = 0, idle = 0; n_is_prime(p) && round < MAX_EXCURSIONS && idle < IDLE_EXCURSIONS;
         round++) {
      int dim = qd_modular_stabiliser_dim(lattice->family, p);
      if (dim <= usual || is_small(lattice->family) || qd_limit_reached(lattice->limit))
        break;
      idle = make_excursion(lattice, p, dim, random) ? 0 : idle + 1;
    }
}

/* Leaves a local minimum that is too high for the walk, by a few random steps. */
static void
shake(Lattice *lattice, GRand *random)
{
  int d = lattice->family->d;
  QD_FMPZ(sum);
  QD_FMPZ_MAT(rows, d, d);
  for (int round = 0; round < MAX_EXCURSIONS && !qd_limit_reached(lattice->limit); round++) {
    sum_of_squares(sum, lattice->family);
    if (fmpz_bits(sum) < WALKING_BITS)
      return;
    fmpz_mat_one(rows);
    for (int n = 0; n < d; n++) {
      int i = g_rand_int_range(random, 0, d), j = (i + g_rand_int_range(random, 1, d)) % d;
      _fmpz_vec_scalar_addmul_si(fmpz_mat_entry(rows, j, 0), fmpz_mat_entry(rows, i, 0), d,
                                 g_rand_int_range(random, -3, 4));
    }
    try_basis(lattice, rows, NULL);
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
qd_reduce_lattice(const QdFamily *family, GRand *random, QdLimit limit)
{
  Lattice lattice = {qd_family_primitive(family), qd_matrix_new_identity(family->d), limit};
  if (is_within_reach(lattice.family)) {
    shed_primes(&lattice);
    reduce_basis(&lattice);
    if (random) {
      explore_primes(&lattice, random);
      shake(&lattice, random);
    }
  }
  qd_family_unref(lattice.family);
  return lattice.q;
}
