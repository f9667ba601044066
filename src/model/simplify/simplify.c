/* Shrinks one family, and tidies its values. */
#include "model/simplify/simplify-private.h"
#include "model/algebra/algebra.h"
#include "model/core/powers-internal.h"

#define MAX_ITERATIONS 1000000
#define IDLE_ITERATIONS 3000 /* A run ends after so many without a gain, */
#define IDLE_RUNS 3          /* and simplifying after so many runs. */

/* The same triples with the value 1, or with their signs. */
static QdFamily *
units_new(const QdFamily *family, gboolean signs)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family)
    qd_family_builder_add_int(builder, term->triple, signs ? fmpq_sgn(&term->value) : 1);
  return qd_family_builder_end(builder, family->d);
}

/* A diagonal Q that makes the values of a nonzero family 1, or ±1, or coprime, or else smaller. */
static QdMatrix *
tidy_values(const QdFamily *family)
{
  int same[QD_MAX_D];
  for (int i = 0; i < QD_MAX_D; i++)
    same[i] = i;
  g_autoptr(QdFamily) ones = units_new(family, FALSE);
  g_autoptr(QdFamily) signs = units_new(family, TRUE);
  g_autoptr(QdFamily) primitive = qd_family_primitive(family);
  const QdFamily *goals[] = {ones, signs, primitive};
  for (gsize n = 0; n < G_N_ELEMENTS(goals); n++) {
    QdMatrix *q = qd_solve_diagonal(family, goals[n], same);
    if (q)
      return q;
  }
  QD_FMPQ(wanted);
  QD_FMPQ(scale);
  fmpq_div(wanted, &primitive->terms[0].value, &family->terms[0].value);
  qd_power_part(fmpq_numref(scale), fmpq_numref(wanted), 3);
  qd_power_part(fmpq_denref(scale), fmpq_denref(wanted), 3);
  QdMatrix *q = qd_matrix_new(family->d, family->d);
  for (int i = 1; i <= family->d; i++)
    fmpq_set(qd_entry(q, i, i), scale);
  return q;
}

/* The room that the family takes to write, roughly: a term counts as much as 8 bits. */
static gint64
cost(const QdFamily *family)
{
  gint64 total = 0;
  QD_FOR_EACH_TERM (term, family)
    total +=
        16 +
        2 * (gint64)(fmpz_bits(fmpq_numref(&term->value)) + fmpz_bits(fmpq_denref(&term->value))) +
        (fmpq_sgn(&term->value) < 0);
  return total;
}

static void
settle(QdPool *pool, QdDeadline until)
{
  for (int iteration = 0, idle = 0; iteration < MAX_ITERATIONS && idle < IDLE_ITERATIONS &&
                                    qd_pool_can_grow(pool) && !qd_deadline_passed(until);
       iteration++, idle++)
    if (qd_pool_grow(pool) == qd_pool_simplest(pool))
      idle = 0;
}

typedef struct {
  const QdFamily *family;
  QdMatrix *q;
  gint64 cost;
} Best;

/* Tidies the values after `q`. Returns whether the result costs less, and so is the best now. */
static gboolean
consider(Best *best, const QdMatrix *q, QdDeadline until)
{
  g_autoptr(QdFamily) moved = qd_apply_within(best->family, q, until);
  if (!moved)
    return FALSE;
  g_autoptr(QdMatrix) diagonal = tidy_values(moved);
  g_autoptr(QdFamily) tidy = qd_apply_within(moved, diagonal, until);
  if (!tidy || cost(tidy) >= best->cost)
    return FALSE;
  g_autoptr(QdMatrix) before = best->q;
  best->q = qd_matrix_multiply(q, diagonal);
  best->cost = cost(tidy);
  return TRUE;
}

static void
shrink_reduced_part(Best *best, QdDeadline until)
{
  int d = best->family->d;
  g_autoptr(QdSplitting) splitting = qd_splitting_new(best->family, until.progress, NULL);
  if (!splitting)
    return;
  g_autoptr(QdPool) pool = qd_pool_new(splitting->reduced, 1, until);
  g_auto(QdPrimeSearch) primes;
  qd_prime_search_init(&primes);
  for (int idle = 0;; qd_pool_restart(pool, &primes, until)) {
    settle(pool, until);
    g_autoptr(QdMatrix) path = qd_pool_path(pool, qd_pool_simplest(pool));
    g_autoptr(QdMatrix) padded = qd_matrix_resize(path, d, d);
    g_autoptr(QdMatrix) whole = qd_matrix_multiply(splitting->q, padded);
    idle = consider(best, whole, until) ? 0 : idle + 1;
    if (idle == IDLE_RUNS || qd_deadline_passed(until))
      return;
  }
}

QdMatrix *
qd_family_simplify(const QdFamily *family, gint64 deadline, QdProgress *progress, GError **error)
{
  QdDeadline until = {deadline, progress};
  Best best = {family, qd_matrix_new_identity(family->d), cost(family)};
  if (family->n_terms > 0 && !qd_deadline_passed(until)) {
    consider(&best, best.q, until);
    shrink_reduced_part(&best, until);
  }
  g_autoptr(QdMatrix) q = best.q;
  return qd_progress_check(progress, error) ? g_steal_pointer(&q) : NULL;
}
