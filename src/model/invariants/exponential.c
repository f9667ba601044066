/* Self-isometries made from elements of the stabiliser. */
#include "model/invariants/symmetries-internal.h"

QdMatrix *
qd_nilpotent_exponential(const QdMatrix *x)
{
  int d = qd_matrix_rows(x);
  g_autoptr(QdMatrix) sum = qd_matrix_new_identity(d);
  g_autoptr(QdMatrix) term = qd_matrix_new_identity(d);
  QD_FMPQ_MAT(product, d, d);
  QD_FMPZ(order);
  QD_FMPQ(trace);
  for (int n = 1; n <= d && fmpq_is_zero(trace); n++) {
    fmpz_set_si(order, n);
    fmpq_mat_mul(product, term->entries, x->entries);
    if (fmpq_mat_is_zero(product))
      return g_steal_pointer(&sum);
    fmpq_mat_trace(trace, product);
    fmpq_mat_scalar_div_fmpz(term->entries, product, order);
    fmpq_mat_add(sum->entries, sum->entries, term->entries);
  }
  return NULL;
}

/* Of the nilpotent basis elements, one with the smallest exponential. */
static QdMatrix *
best_exponential(const GPtrArray *space, guint32 start, QdProgress *progress)
{
  QdMatrix *best = NULL;
  for (guint n = 0; n < space->len && !qd_progress_is_cancelled(progress); n++) {
    g_autoptr(QdMatrix) q =
        qd_nilpotent_exponential(space->pdata[(start % space->len + n) % space->len]);
    if (q && (!best || qd_matrix_height(q) < qd_matrix_height(best))) {
      g_clear_pointer(&best, qd_matrix_unref);
      best = g_steal_pointer(&q);
    }
  }
  return best;
}

/* Replaces a space with its operators that kill e_i, or with NULL once cancelled. */
static void
fix_generator(GPtrArray **space, int i, QdProgress *progress)
{
  g_autoptr(GPtrArray) old = *space;
  *space = qd_operators_killing(old, i, progress);
}

/* In the Lie algebra of an algebraic group the radical of the trace form is nilpotent. Where it is
 * zero, the subalgebra that fixes some generators often has one. */
QdMatrix *
qd_symmetry_unipotent(const GPtrArray *stabiliser, GRand *random, QdProgress *progress)
{
  g_autoptr(GPtrArray) space = g_ptr_array_ref((GPtrArray *)stabiliser);
  QdMatrix *q = best_exponential(space, g_rand_int(random), progress);
  for (int i = 1; !q && space && space->len > 0; i++) {
    g_autoptr(GPtrArray) radical = qd_operators_radical(space, progress);
    q = radical ? best_exponential(radical, g_rand_int(random), progress) : NULL;
    if (!q)
      fix_generator(&space, i, progress);
  }
  return q;
}

/* (even + X)(even − X)⁻¹, or NULL where that does not exist. */
static QdMatrix *
cayley(const QdMatrix *even, const QdMatrix *x)
{
  g_autoptr(QdMatrix) above = qd_matrix_copy(even);
  g_autoptr(QdMatrix) below = qd_matrix_copy(even);
  fmpq_mat_add(above->entries, above->entries, x->entries);
  fmpq_mat_sub(below->entries, below->entries, x->entries);
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(below);
  return inverse ? qd_matrix_multiply(above, inverse) : NULL;
}

/* With c(u) = (1 + u)/(1 − u), c(X) is in the group if X has the eigenvalues 0 and ±λ alone. */
static QdMatrix *
plain_cayley(const QdMatrix *x)
{
  g_autoptr(QdMatrix) identity = qd_matrix_new_identity(qd_matrix_rows(x));
  return cayley(identity, x);
}

/* In the open orbit of rank 8 the stabiliser is a form of sl₃, acting on itself. The eigenvalues of
 * X are then 0 and the six roots, so c(X) is not in the group. But each root β is the sum of its
 * two neighbours α and α′, and the map that multiplies its root vector by c(β)² c(α) c(α′) is in
 * it. That map is rational in X, because αα′ = β² − tr(X²)/4, and so c(α) c(α′) = (1 + αα′ + β) /
 * (1 + αα′ − β). */
static QdMatrix *
adjoint_cayley(const QdMatrix *x)
{
  g_autoptr(QdMatrix) even = qd_matrix_multiply(x, x);
  QD_FMPQ(shift);
  fmpq_mat_trace(shift, even->entries);
  fmpq_div_2exp(shift, shift, 2);
  fmpq_sub_si(shift, shift, 1);
  for (int i = 1; i <= qd_matrix_rows(x); i++)
    fmpq_sub(qd_entry(even, i, i), qd_entry(even, i, i), shift);
  g_autoptr(QdMatrix) own = plain_cayley(x);
  g_autoptr(QdMatrix) neighbours = cayley(even, x);
  if (!own || !neighbours)
    return NULL;
  g_autoptr(QdMatrix) square = qd_matrix_multiply(own, own);
  return qd_matrix_multiply(square, neighbours);
}

QdMatrix *
qd_symmetry_cayley(const QdFamily *reduced, const GPtrArray *stabiliser, QdProgress *progress)
{
  QdMatrix *(*const transforms[])(const QdMatrix *) = {plain_cayley, adjoint_cayley};
  for (gsize kind = 0; kind < G_N_ELEMENTS(transforms); kind++) {
    g_autoptr(GPtrArray) space = g_ptr_array_ref((GPtrArray *)stabiliser);
    for (int i = 1; space && space->len > 0; fix_generator(&space, i++, progress))
      for (guint n = 0; n < space->len && !qd_progress_is_cancelled(progress); n++) {
        g_autoptr(QdMatrix) q = transforms[kind](space->pdata[n]);
        if (qd_is_symmetry(q, reduced, progress))
          return g_steal_pointer(&q);
      }
  }
  return NULL;
}
