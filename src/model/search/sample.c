/* Random candidates, for searches too large to finish. */
#include "model/search/search-private.h"

#define SHARE_SEED 0xc4a27
/* What a share may cost, in candidates times (size + d), when counted and when drawn. */
#define COUNTING_BUDGET 2000000
#define DRAWING_BUDGET 300000
#define MAX_SHARE_DRAWS 10000

/* Moves a uniform choice to the front of `order`, and tests it. */
static gboolean
draw_is_full(const QdSpace *space, int *order, GRand *random)
{
  QdSupport support;
  guint32 covered = qd_support_init(&support, space);

  for (int n = 0; n < space->choose; n++) {
    int other = g_rand_int_range(random, n, space->n_free);
    int pick = order[other];
    order[other] = order[n];
    order[n] = pick;
    qd_support_push(&support, space->free[pick]);
    covered |= space->occurrences[space->free[pick]].indices;
  }
  return covered == space->all_rows && qd_support_is_full(&support);
}

static int
compare_picks(const void *a, const void *b)
{
  return *(const int *)a - *(const int *)b;
}

/* Counts the draws of full rank, and adds them to `supports` if given. */
static gboolean
draw(guint64 *full, GArray *supports, const QdQuery *query, int draws, guint32 seed,
     QdProgress *progress, GError **error)
{
  g_autofree QdSpace *space = qd_space_new(query);
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  int order[QD_SEARCH_PARAMETERS];
  int support[QD_SEARCH_PARAMETERS];

  for (int n = 0; n < QD_SEARCH_PARAMETERS; n++)
    order[n] = n;
  *full = 0;
  for (int n = 0; n < draws; n++) {
    if (!qd_progress_step(progress, n, draws, error))
      return FALSE;
    if (!draw_is_full(space, order, random))
      continue;
    ++*full;
    if (supports) {
      qsort(order, space->choose, sizeof *order, compare_picks);
      qd_space_support(support, space, order);
      g_array_append_vals(supports, support, query->size);
    }
  }
  return qd_progress_step(progress, 1, 1, error);
}

GArray *
qd_search_sample(const QdQuery *query, int draws, guint32 seed, QdProgress *progress,
                 GError **error)
{
  g_autoptr(GArray) supports = g_array_new(FALSE, FALSE, sizeof(int));
  guint64 full;
  if (!qd_query_check_sense(query, error) ||
      !draw(&full, supports, query, draws, seed, progress, error))
    return NULL;
  return g_steal_pointer(&supports);
}

gboolean
qd_search_share(QdShare *share, const QdQuery *query, QdProgress *progress, GError **error)
{
  if (!qd_query_check_sense(query, error))
    return FALSE;
  guint64 cost = query->size + query->d;
  share->exact =
      qd_query_is_hopeless(query) ||
      (qd_query_check(query, NULL) && qd_search_count_effort(query) <= COUNTING_BUDGET / cost);
  if (share->exact) {
    share->tried = qd_query_total(query);
    return qd_search_count(&share->full, query, progress, error);
  }
  share->tried = MIN(DRAWING_BUDGET / cost, MAX_SHARE_DRAWS);
  return draw(&share->full, NULL, query, (int)share->tried, SHARE_SEED, progress, error);
}
