/* Every S·Q, for a self-isometry S of the family, is as good as Q. This looks for a small one by
 * steepest descent over one-parameter subgroups: exp(sX) for nilpotent X in the stabiliser, and
 * diagonal matrices. It extends Gauss's reduction of two vectors, and promises no minimum. */
#include "model/find-q/find-q-private.h"
#include "model/invariants/stabiliser-internal.h"
#include "model/invariants/symmetries-internal.h"

#include <flint/fmpz_factor.h>

#define RESTARTS 40
/* In steps with short entries: a few tenths of a second. */
#define MOST_WORK 20000
/* Entries of this many bits are left alone, and those of that many end the restarts. */
#define TINY_HEIGHT 3
#define SMALL_HEIGHT 6

typedef struct {
  GPtrArray *nilpotents;
  fmpz_mat_struct *torus;
  QdProgress *progress;
  gint64 work_left;
} Moves;

typedef struct {
  QdMatrix *q;
  Moves *moves;
  gboolean saturating; /* Rows count only up to a factor, which frees them of needless primes. */
  fmpz_t cost;
  gboolean improved;
} Descent;

static gboolean
may_go_on(const Moves *moves)
{
  return moves->work_left > 0 && !qd_progress_is_cancelled(moves->progress);
}

/* Writes the values as `content` times coprime integers. */
static void
split_content(fmpq_t content, fmpz *primitive, const fmpq *values, slong length)
{
  qd_clear_denominators(primitive, fmpq_denref(content), values, length, NULL);
  _fmpz_vec_content(fmpq_numref(content), primitive, length);
  if (!fmpq_is_zero(content))
    _fmpz_vec_scalar_divexact_fmpz(primitive, primitive, length, fmpq_numref(content));
}

static void
find_cost(fmpz_t cost, const QdMatrix *q, gboolean saturating)
{
  int d = qd_matrix_rows(q);
  QD_FMPZ_MAT(primitive, 1, d);
  QD_FMPQ(content);
  QD_FMPZ(norm);
  fmpz_set_ui(cost, saturating);
  for (int row = 1; row <= d; row++) {
    split_content(content, primitive->entries, qd_entry(q, row, 1), d);
    _fmpz_vec_dot(norm, primitive->entries, primitive->entries, d);
    if (saturating) {
      fmpz_mul(cost, cost, norm);
      continue;
    }
    fmpq_mul(content, content, content);
    fmpz_mul(norm, norm, fmpq_numref(content));
    fmpz_addmul_ui(norm, fmpq_denref(content), d);
    fmpz_add(cost, cost, norm);
  }
}

/* Takes the step S, and keeps S·Q if that costs less. */
static gboolean
try_step(Descent *descent, QdMatrix *taken)
{
  g_autoptr(QdMatrix) step = taken;
  gint64 length = 1 + (gint64)qd_matrix_height(descent->q) / 32;
  if (!may_go_on(descent->moves))
    return FALSE;
  descent->moves->work_left -= length * length;
  g_autoptr(QdMatrix) moved = qd_matrix_multiply(step, descent->q);
  QD_FMPZ(cost);
  find_cost(cost, moved, descent->saturating);
  if (fmpz_cmp(cost, descent->cost) >= 0)
    return FALSE;
  qd_matrix_unref(descent->q);
  descent->q = g_steal_pointer(&moved);
  fmpz_swap(cost, descent->cost);
  descent->improved = TRUE;
  return TRUE;
}

/* Moves s by the multiple of `spacing` that makes u + s·v shortest. */
static void
round_to_shortest(fmpq_t s, const fmpq_t spacing, const fmpq *u, const fmpq *v, slong length)
{
  QD_FMPQ(along);
  QD_FMPQ(square);
  QD_FMPZ(steps);
  QD_FMPZ(rest);
  for (slong n = 0; n < length; n++) {
    fmpq_addmul(along, u + n, v + n);
    fmpq_addmul(square, v + n, v + n);
  }
  fmpq_div(along, along, square);
  fmpq_add(along, along, s);
  fmpq_div(along, along, spacing);
  fmpz_ndiv_qr(steps, rest, fmpq_numref(along), fmpq_denref(along));
  fmpq_mul_fmpz(along, spacing, steps);
  fmpq_sub(s, s, along);
}

/* Finds the s for which u + s·v has the largest content, and the spacing of all such s. Returns
 * FALSE where u and v are parallel. */
static gboolean
find_largest_content(fmpq_t s, fmpq_t spacing, const fmpq *u, const fmpq *v, slong length)
{
  QD_FMPZ_MAT(primitive, 1, length);
  QD_FMPQ_MAT(rest, 1, length);
  QD_FMPQ(content);
  QD_FMPQ(term);
  QD_FMPZ(divisor);
  QD_FMPZ(next);
  QD_FMPZ(a);
  QD_FMPZ(b);
  split_content(content, primitive->entries, v, length);
  if (fmpq_is_zero(content))
    return FALSE;
  /* s = −w·u / w·v, for integers w with w·primitive = 1. */
  fmpq_zero(s);
  for (slong n = 0; n < length && !fmpz_is_one(divisor); n++) {
    fmpz_xgcd(next, a, b, divisor, primitive->entries + n);
    fmpz_swap(next, divisor);
    fmpq_mul_fmpz(s, s, a);
    fmpq_mul_fmpz(term, u + n, b);
    fmpq_sub(s, s, term);
  }
  fmpq_div(s, s, content);
  for (slong n = 0; n < length; n++) {
    fmpq_set(rest->entries + n, u + n);
    fmpq_addmul(rest->entries + n, s, v + n);
  }
  split_content(spacing, primitive->entries, rest->entries, length);
  fmpq_div(spacing, spacing, content);
  return !fmpq_is_zero(spacing);
}

static gboolean
try_exponential(Descent *descent, const QdMatrix *x, const fmpq_t s)
{
  g_autoptr(QdMatrix) multiple = qd_matrix_copy(x);
  fmpq_mat_scalar_mul_fmpq(multiple->entries, x->entries, s);
  return !fmpq_is_zero(s) && try_step(descent, qd_nilpotent_exponential(multiple));
}

/* To first order, exp(sX) adds s·XQ to Q. Each row that it changes suggests values of s. */
static void
follow_nilpotent(Descent *descent, const QdMatrix *x)
{
  int d = qd_matrix_rows(x);
  g_autoptr(QdMatrix) change = qd_matrix_multiply(x, descent->q);
  QD_FMPQ(s);
  QD_FMPQ(spacing);
  for (int row = 1; row <= d; row++) {
    const fmpq *u = qd_entry(descent->q, row, 1);
    const fmpq *v = qd_entry(change, row, 1);
    if (!find_largest_content(s, spacing, u, v, d))
      continue;
    round_to_shortest(s, spacing, u, v, d);
    if (try_exponential(descent, x, s))
      return;
    if (descent->saturating)
      continue;
    fmpq_zero(s);
    fmpq_one(spacing);
    round_to_shortest(s, spacing, u, v, d);
    if (try_exponential(descent, x, s))
      return;
  }
  /* And so do all rows together. */
  const fmpq *u = qd_entry(descent->q, 1, 1);
  const fmpq *v = qd_entry(change, 1, 1);
  if (find_largest_content(s, spacing, u, v, (slong)d * d)) {
    round_to_shortest(s, spacing, u, v, (slong)d * d);
    try_exponential(descent, x, s);
  }
}

/* Tries diag(λ^h₁, …, λ^h_d) and its inverse, for as long as one helps. */
static void
follow_diagonal(Descent *descent, const fmpz *exponents, const fmpz_t factor)
{
  int d = qd_matrix_rows(descent->q);
  for (slong sign = 1; sign >= -1; sign -= 2) {
    g_autoptr(QdMatrix) step = qd_matrix_new_identity(d);
    for (int i = 1; i <= d; i++) {
      fmpq *entry = qd_entry(step, i, i);
      fmpz_set(fmpq_numref(entry), factor);
      fmpq_pow_si(entry, entry, sign * fmpz_get_si(exponents + i - 1));
    }
    while (try_step(descent, qd_matrix_ref(step)))
      continue;
  }
}

/* The factors that are tried are those in the contents of the rows. */
static void
follow_torus(Descent *descent, const fmpz_mat_t torus)
{
  int d = qd_matrix_rows(descent->q);
  QD_FMPZ_MAT(primitive, 1, d);
  QD_FMPQ(content);
  QD_FMPZ(product);
  fmpz_factor_t factors;
  fmpz_set_ui(product, 2);
  for (int row = 1; row <= d; row++) {
    split_content(content, primitive->entries, qd_entry(descent->q, row, 1), d);
    fmpz_lcm(product, product, fmpq_numref(content));
    fmpz_lcm(product, product, fmpq_denref(content));
  }
  fmpz_factor_init(factors);
  fmpz_factor_trial(factors, product, 1000);
  for (slong n = 0; n < factors->num && may_go_on(descent->moves); n++)
    for (slong row = 0; row < fmpz_mat_nrows(torus); row++)
      follow_diagonal(descent, fmpz_mat_entry(torus, row, 0), factors->p + n);
  fmpz_factor_clear(factors);
}

/* A basis of the exponents of diagonal self-isometries, with its sums and differences. */
static void
find_torus(fmpz_mat_t torus, const QdFamily *family)
{
  int d = family->d;
  QD_FMPZ_MAT(terms, family->n_terms, d);
  QD_FMPZ_MAT(basis, 0, 0);
  for (int n = 0; n < family->n_terms; n++) {
    QdTriple t = family->terms[n].triple;
    fmpz_one(fmpz_mat_entry(terms, n, t.i - 1));
    fmpz_one(fmpz_mat_entry(terms, n, t.j - 1));
    fmpz_one(fmpz_mat_entry(terms, n, t.k - 1));
  }
  qd_integer_kernel(basis, terms, NULL);
  slong count = fmpz_mat_nrows(basis);
  QD_FMPZ_MAT(rows, count * count, d);
  for (slong a = 0; a < count; a++)
    for (slong b = 0; b < count; b++) {
      fmpz *row = fmpz_mat_entry(rows, a * count + b, 0);
      _fmpz_vec_set(row, fmpz_mat_entry(basis, a, 0), d);
      _fmpz_vec_scalar_addmul_si(row, fmpz_mat_entry(basis, b, 0), d, (a < b) - (a > b));
    }
  fmpz_mat_swap(torus, rows);
}

/* Returns a new S·Q. */
static QdMatrix *
descend(const QdMatrix *q, Moves *moves, gboolean saturating)
{
  Descent descent = {qd_matrix_ref(q), moves, saturating, .improved = TRUE};
  find_cost(descent.cost, q, saturating);
  while (descent.improved && may_go_on(moves)) {
    descent.improved = FALSE;
    if (!saturating)
      follow_torus(&descent, moves->torus);
    for (guint n = 0; n < moves->nilpotents->len && may_go_on(moves); n++)
      follow_nilpotent(&descent, moves->nilpotents->pdata[n]);
  }
  fmpz_clear(descent.cost);
  return descent.q;
}

/* Takes a start for two descents, and keeps the better end unless `*best` costs less. */
static void
try_start(QdMatrix **best, QdMatrix *taken, Moves *moves)
{
  g_autoptr(QdMatrix) start = taken;
  g_autoptr(QdMatrix) saturated = descend(start, moves, TRUE);
  QD_FMPZ(least);
  QD_FMPZ(cost);
  for (int n = 0; n < 2; n++) {
    g_autoptr(QdMatrix) end = descend(n ? start : saturated, moves, FALSE);
    find_cost(least, *best, FALSE);
    find_cost(cost, end, FALSE);
    if (fmpz_cmp(cost, least) <= 0) {
      qd_matrix_unref(*best);
      *best = g_steal_pointer(&end);
    }
  }
}

/* A new Q a few random steps away, to leave a local minimum. */
static QdMatrix *
perturb(const QdMatrix *q, const GPtrArray *nilpotents, GRand *random)
{
  QdMatrix *moved = qd_matrix_ref(q);
  QD_FMPQ(s);
  for (int n = g_rand_int_range(random, 0, 3); n >= 0; n--) {
    g_autoptr(QdMatrix) before = moved;
    g_autoptr(QdMatrix) x =
        qd_matrix_copy(nilpotents->pdata[g_rand_int_range(random, 0, (int)nilpotents->len)]);
    slong numerator = g_rand_int_range(random, -3, 4);
    fmpq_set_si(s, numerator, g_rand_int_range(random, 1, 7));
    fmpq_mat_scalar_mul_fmpq(x->entries, x->entries, s);
    g_autoptr(QdMatrix) step = qd_nilpotent_exponential(x);
    moved = qd_matrix_multiply(step, before);
  }
  return moved;
}

static GPtrArray *
nilpotents_new(const QdFamily *family, gboolean transposed, QdProgress *progress)
{
  g_autoptr(GPtrArray) stabiliser = qd_stabiliser_new(family, progress, NULL);
  GPtrArray *nilpotents = g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
  for (guint n = 0; stabiliser && n < stabiliser->len; n++) {
    const QdMatrix *x = stabiliser->pdata[n];
    g_autoptr(QdMatrix) exponential = qd_nilpotent_exponential(x);
    if (exponential)
      g_ptr_array_add(nilpotents, transposed ? qd_matrix_transpose(x) : qd_matrix_ref(x));
  }
  return nilpotents;
}

QdMatrix *
qd_find_small_q(const QdMatrix *q, const QdFamily *family, const QdFamily *target,
                QdProgress *progress)
{
  if (qd_matrix_height(q) <= TINY_HEIGHT)
    return qd_matrix_ref(q);
  /* The sparser family has the simpler self-isometries. The target's stand to the right of Q, so
   * for them all is transposed. */
  gboolean transposed = qd_family_size(target) < qd_family_size(family);
  const QdFamily *sparser = transposed ? target : family;
  g_autoptr(GPtrArray) nilpotents = nilpotents_new(sparser, transposed, progress);
  g_autoptr(QdMatrix) best = transposed ? qd_matrix_transpose(q) : qd_matrix_ref(q);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  QD_FMPZ_MAT(torus, 0, 0);
  find_torus(torus, sparser);
  Moves moves = {nilpotents, torus, progress, MOST_WORK};
  try_start(&best, qd_matrix_ref(best), &moves);
  for (int n = 0; n < RESTARTS && nilpotents->len > 0 && qd_matrix_height(best) > SMALL_HEIGHT &&
                  may_go_on(&moves);
       n++)
    try_start(&best, perturb(best, nilpotents, random), &moves);
  return transposed ? qd_matrix_transpose(best) : qd_matrix_ref(best);
}
