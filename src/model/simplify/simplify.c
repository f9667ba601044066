/* Shrinks one family, and tidies its values. */
#include "model/simplify/simplify-private.h"
#include "model/core/powers-private.h"

#define MAX_HOPS 1000000
#define IDLE_HOPS 3000 /* Simplifying ends after this many without a gain. */

/* A unimodular Q that puts the central elements last. */
static QdMatrix *
split_off_centre(const QdFamily *family, int *rank)
{
  g_autoptr(QdMatrix) central = qd_family_central(family);
  int d = family->d, count = qd_matrix_rows(central);
  *rank = d - count;
  if (count == 0)
    return qd_matrix_new_identity(d);
  QD_FMPZ_MAT(columns, d, count);
  QD_FMPZ_MAT(hermite, d, count);
  QD_FMPZ_MAT(transform, d, d);
  for (int i = 0; i < d; i++)
    for (int n = 0; n < count; n++)
      fmpz_set(fmpz_mat_entry(columns, i, n), fmpq_numref(qd_entry(central, n + 1, i + 1)));
  fmpz_mat_hnf_transform(hermite, transform, columns);
  fmpz_mat_invert_rows(transform, NULL);
  g_autoptr(QdMatrix) inverse = qd_matrix_from_fmpz(transform);
  return qd_matrix_inverse(inverse);
}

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

/* Tidies the values after `q`, and replaces *best where the result costs less. */
static void
consider(QdMatrix **best, gint64 *least, const QdFamily *family, const QdMatrix *q, QdLimit limit)
{
  g_autoptr(QdFamily) moved = qd_apply_within(family, q, limit);
  if (!moved)
    return;
  g_autoptr(QdMatrix) diagonal = tidy_values(moved);
  g_autoptr(QdFamily) tidy = qd_apply_within(moved, diagonal, limit);
  if (!tidy || cost(tidy) >= *least)
    return;
  *least = cost(tidy);
  qd_matrix_unref(*best);
  *best = qd_matrix_multiply(q, diagonal);
}

static void
settle(QdPool *pool, QdLimit limit)
{
  for (int hop = 0, idle = 0;
       hop < MAX_HOPS && idle < IDLE_HOPS && qd_pool_can_grow(pool) && !qd_limit_reached(limit);
       hop++, idle++)
    if (qd_pool_grow(pool) == qd_pool_simplest(pool))
      idle = 0;
}

QdMatrix *
qd_family_simplify(const QdFamily *family, gint64 deadline, QdProgress *progress, GError **error)
{
  QdLimit limit = {deadline, progress};
  g_autoptr(QdMatrix) best = qd_matrix_new_identity(family->d);
  if (family->n_terms > 0 && !qd_limit_reached(limit)) {
    int rank = 0;
    gint64 least = cost(family);
    g_autoptr(QdMatrix) identity = qd_matrix_ref(best);
    consider(&best, &least, family, identity, limit);
    g_autoptr(QdMatrix) q = split_off_centre(family, &rank);
    g_autoptr(QdFamily) split = qd_apply_within(family, q, limit);
    g_autoptr(QdFamily) core = split ? qd_family_resize(split, rank) : NULL;
    g_autoptr(QdPool) pool = core ? qd_pool_new(core, 1, limit) : NULL;
    for (int idle = 0; pool && idle < 2; idle++) {
      gint64 before = least;
      settle(pool, limit);
      g_autoptr(QdMatrix) path = qd_pool_path(pool, qd_pool_simplest(pool));
      g_autoptr(QdMatrix) padded = qd_matrix_resize(path, family->d, family->d);
      g_autoptr(QdMatrix) whole = qd_matrix_multiply(q, padded);
      consider(&best, &least, family, whole, limit);
      if (qd_limit_reached(limit))
        break;
      if (least < before)
        idle = 0;
      qd_pool_restart(pool, limit);
    }
  }
  return qd_progress_step(progress, 0, 0, error) ? g_steal_pointer(&best) : NULL;
}
