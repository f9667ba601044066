/* Keeps the states of least energy that the local search has reached. Each iteration starts from
 * the best one, with a penalty for the times that it has been tried. */
#include "model/simplify/simplify-private.h"

#define MAX_BYTES (48 << 20)
/* A state counts as twice as high after this many visits. */
#define PATIENCE 24

struct QdPool {
  int d;
  QdFamily *family;
  QdMatrix *start;
  QdLocalSearch *local;
  GPtrArray *heap; /* Owns the states. */
  GHashTable *by_key, *by_support;
  const QdState *simplest, *lowest;
  gsize bytes;
};

static void
state_free(gpointer data)
{
  QdState *state = data;
  g_free(state->step);
  g_free(state->terms);
  g_free(state);
}

static double
height(const QdPool *pool, guint slot)
{
  const QdState *state = pool->heap->pdata[slot];
  return (double)state->energy * (PATIENCE + state->visits);
}

static void
swap(QdPool *pool, guint a, guint b)
{
  gpointer state = pool->heap->pdata[a];
  pool->heap->pdata[a] = pool->heap->pdata[b];
  pool->heap->pdata[b] = state;
}

static void
sink_first(QdPool *pool)
{
  for (guint slot = 0, child = 1; child < pool->heap->len; slot = child, child = 2 * child + 1) {
    if (child + 1 < pool->heap->len && height(pool, child + 1) < height(pool, child))
      child++;
    if (height(pool, slot) <= height(pool, child))
      break;
    swap(pool, slot, child);
  }
}

static const QdState *
keep(QdPool *pool, const QdState *reached)
{
  if (!reached || g_hash_table_contains(pool->by_key, &reached->key))
    return NULL;
  gsize step_bytes = sizeof *reached->step * pool->d * pool->d,
        term_bytes = sizeof *reached->terms * reached->n_terms;
  QdState *state = g_memdup2(reached, sizeof *reached);
  state->step = g_memdup2(reached->step, step_bytes);
  state->terms = g_memdup2(reached->terms, term_bytes);
  pool->bytes += sizeof *state + step_bytes + term_bytes;
  g_hash_table_insert(pool->by_key, &state->key, state);
  if (!g_hash_table_contains(pool->by_support, &state->support_key))
    g_hash_table_insert(pool->by_support, &state->support_key, state);

  g_ptr_array_add(pool->heap, state);
  for (guint n = pool->heap->len - 1; n > 0 && height(pool, n) < height(pool, (n - 1) / 2);
       n = (n - 1) / 2)
    swap(pool, n, (n - 1) / 2);
  if (!pool->lowest || state->energy < pool->lowest->energy)
    pool->lowest = state;
  const QdState *best = pool->simplest;
  if (!best || state->n_terms < best->n_terms ||
      (state->n_terms == best->n_terms && state->energy < best->energy))
    pool->simplest = state;
  return state;
}

static QdFamily *
starting_family(const QdPool *pool, QdDeadline until)
{
  if (qd_matrix_is_identity(pool->start))
    return qd_family_ref(pool->family);
  return qd_apply_within(pool->family, pool->start, until);
}

static void
begin(QdPool *pool, QdPrimeSearch *search, QdDeadline until)
{
  g_autoptr(QdFamily) family = starting_family(pool, until);
  if (!family)
    return;
  g_autoptr(QdMatrix) step = qd_reduce_lattice(family, search, until);
  qd_append_step(&pool->start, step);
  g_autoptr(QdFamily) reduced = starting_family(pool, until);
  g_autoptr(QdFamily) primitive = reduced ? qd_family_primitive(reduced) : NULL;
  if (primitive)
    keep(pool, qd_local_search_start(pool->local, primitive));
}

QdPool *
qd_pool_new(const QdFamily *family, guint64 seed, QdDeadline until)
{
  QdPool *pool = g_new(QdPool, 1);
  *pool = (QdPool){
      .d = family->d,
      .family = qd_family_ref(family),
      .start = qd_matrix_new_identity(family->d),

      .local = qd_local_search_new(family->d, seed),
      .heap = g_ptr_array_new_with_free_func(state_free),
      .by_key = g_hash_table_new(g_int64_hash, g_int64_equal),
      .by_support = g_hash_table_new(g_int64_hash, g_int64_equal),
  };
  begin(pool, NULL, until);
  return pool;
}

void
qd_pool_restart(QdPool *pool, QdPrimeSearch *search, QdDeadline until)
{
  g_autoptr(QdMatrix) before = pool->start;
  pool->start = qd_pool_path(pool, g_rand_boolean(search->random) ? pool->lowest : pool->simplest);
  g_hash_table_remove_all(pool->by_key);
  g_hash_table_remove_all(pool->by_support);
  g_ptr_array_set_size(pool->heap, 0);
  pool->simplest = pool->lowest = NULL;
  pool->bytes = 0;
  begin(pool, search, until);
}

void
qd_pool_free(QdPool *pool)
{
  qd_family_unref(pool->family);
  qd_matrix_unref(pool->start);

  qd_local_search_free(pool->local);
  g_hash_table_unref(pool->by_key);
  g_hash_table_unref(pool->by_support);
  g_ptr_array_unref(pool->heap);
  g_free(pool);
}

gboolean
qd_pool_can_grow(const QdPool *pool)
{
  return pool->heap->len > 0 && pool->bytes < MAX_BYTES;
}

const QdState *
qd_pool_grow(QdPool *pool)
{
  if (!qd_pool_can_grow(pool))
    return NULL;
  QdState *from = pool->heap->pdata[0];
  from->visits++;
  sink_first(pool);
  const QdState *reached = qd_local_search_iterate(pool->local, from);
  return reached && reached->energy <= 2 * from->energy ? keep(pool, reached) : NULL;
}

const QdState *
qd_pool_simplest(const QdPool *pool)
{
  return pool->simplest;
}

const QdState *
qd_pool_find(const QdPool *pool, const QdState *like)
{
  const QdState *state = g_hash_table_lookup(pool->by_key, &like->key);
  return state ? state : g_hash_table_lookup(pool->by_support, &like->support_key);
}

QdMatrix *
qd_pool_path(const QdPool *pool, const QdState *state)
{
  int d = pool->d;
  QD_FMPZ_MAT(path, d, d);
  QD_FMPZ_MAT(step, d, d);
  fmpz_mat_one(path);
  for (; state; state = state->parent) {
    for (int n = 0; n < d * d; n++)
      fmpz_set_si(fmpz_mat_entry(step, n % d, n / d), state->step[n]);
    fmpz_mat_mul(path, step, path);
  }
  g_autoptr(QdMatrix) steps = qd_matrix_from_fmpz(path);
  return qd_matrix_multiply(pool->start, steps);
}
