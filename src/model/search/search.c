/* Counting and listing: threads enumerate chunks of the candidates, which are handed on in order.
 */
#include "model/search/search-private.h"

#define MIN_CHUNK (1 << 13)
#define MAX_CHUNK (1 << 18)
#define CHUNKS_WANTED 1024
#define CHUNKS_PER_THREAD 8
#define ORBITS 3

typedef struct {
  guint64 from, to, count;
  GArray *runs;
  gboolean done;
} Chunk;

typedef struct {
  QdRunFunc found; /* NULL to count only. */
  gpointer data;
  QdProgress *progress;
  guint64 done, effort; /* In candidates, over all the enumerations of one search. */
  const QdSpace *space;
  GMutex mutex;
  GCond chunk_done;
} Search;

static void
enumerate_chunk(gpointer item, gpointer data)
{
  Chunk *chunk = item;
  Search *search = data;

  chunk->count = qd_enumerate(search->space, chunk->from, chunk->to, chunk->runs);
  g_mutex_lock(&search->mutex);
  chunk->done = TRUE;
  g_cond_signal(&search->chunk_done);
  g_mutex_unlock(&search->mutex);
}

static void
chunk_free(gpointer item)
{
  Chunk *chunk = item;
  g_clear_pointer(&chunk->runs, g_array_unref);
  g_free(chunk);
}

static Chunk *
start_chunk(Search *search, GThreadPool *pool, guint64 from, guint64 to)
{
  Chunk *chunk = g_new(Chunk, 1);
  *chunk =
      (Chunk){from, to, .runs = search->found ? g_array_new(FALSE, FALSE, sizeof(QdRun)) : NULL};
  if (pool)
    g_thread_pool_push(pool, chunk, NULL);
  else
    enumerate_chunk(chunk, search);
  return chunk;
}

/* Waits for the chunk and hands on its runs. Returns whether to go on. */
static gboolean
deliver(Search *search, const Chunk *chunk)
{
  g_mutex_lock(&search->mutex);
  while (!chunk->done)
    g_cond_wait(&search->chunk_done, &search->mutex);
  g_mutex_unlock(&search->mutex);

  for (guint n = 0; chunk->runs && n < chunk->runs->len; n++) {
    const QdRun *run = &g_array_index(chunk->runs, QdRun, n);
    if (!search->found(run->first, run->length, search->data))
      return FALSE;
  }
  search->done += chunk->to - chunk->from;
  return qd_progress_step(search->progress, search->done, search->effort, NULL);
}

static gboolean
enumerate_all(guint64 *count, Search *search, const QdQuery *query, GError **error)
{
  g_autofree QdSpace *space = qd_space_new(query);
  guint64 total = qd_query_total(query);
  guint64 step = CLAMP(total / CHUNKS_WANTED, MIN_CHUNK, MAX_CHUNK);
  int threads =
      MIN(query->threads > 0 ? query->threads : (int)g_get_num_processors(), QD_MAX_SEARCH_THREADS);
  GThreadPool *pool = threads > 1 && total > step
                          ? g_thread_pool_new(enumerate_chunk, search, threads, FALSE, NULL)
                          : NULL;
  guint window = pool ? threads * CHUNKS_PER_THREAD : 1;
  GQueue chunks = G_QUEUE_INIT;
  gboolean go_on = TRUE;

  search->space = space;
  *count = 0;
  for (guint64 from = 0; go_on && (from < total || chunks.length);) {
    for (; from < total && chunks.length < window; from += step)
      g_queue_push_tail(&chunks, start_chunk(search, pool, from, MIN(from + step, total)));
    Chunk *chunk = g_queue_pop_head(&chunks);
    go_on = deliver(search, chunk);
    *count += chunk->count;
    chunk_free(chunk);
  }
  if (pool)
    g_thread_pool_free(pool, TRUE, TRUE);
  g_queue_clear_full(&chunks, chunk_free);
  return qd_progress_step(search->progress, search->done, search->effort, error);
}

/* Renaming indices keeps the generic rank, so two of the triples can be fixed. That is three
 * searches in place of one, which pays unless most parameters are on. */
static gboolean
uses_symmetry(const QdQuery *query)
{
  return query->values == QD_VALUES_GENERIC && query->d >= 6 && query->size >= 2 &&
         (!query->required || qd_family_size(query->required) == 0) &&
         2 * query->size <= qd_triple_count(query->d);
}

guint64
qd_search_count_effort(const QdQuery *query)
{
  return uses_symmetry(query) ? ORBITS * qd_binomial(qd_triple_count(query->d) - 2, query->size - 2)
                              : qd_query_total(query);
}

/* Counts the full supports together with an ordered pair of their triples, in two ways. */
static gboolean
count_by_symmetry(guint64 *count, Search *search, const QdQuery *query, GError **error)
{
  int others = query->d - 3;
  const QdTriple second[ORBITS] = {{1, 2, 4}, {1, 4, 5}, {4, 5, 6}};
  const int orbit[ORBITS] = {3 * others, 3 * qd_pair_count(others), qd_triple_count(others)};
  guint64 marked = 0;

  for (int n = 0; n < ORBITS; n++) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    qd_family_builder_add_int(builder, (QdTriple){1, 2, 3}, 1);
    qd_family_builder_add_int(builder, second[n], 1);
    g_autoptr(QdFamily) pair = qd_family_builder_end(builder, query->d);
    QdQuery part = *query;
    part.required = pair;
    if (!enumerate_all(count, search, &part, error))
      return FALSE;
    marked += *count * orbit[n];
  }
  *count = marked * qd_triple_count(query->d) / query->size / (query->size - 1);
  return TRUE;
}

static gboolean
run_search(guint64 *count, Search *search, const QdQuery *query, GError **error)
{
  *count = 0;
  if (!qd_query_check(query, error))
    return FALSE;
  if (qd_query_is_hopeless(query))
    return qd_progress_step(search->progress, 1, 1, error);

  gboolean symmetric = !search->found && uses_symmetry(query);
  search->effort = symmetric ? qd_search_count_effort(query) : qd_query_total(query);
  g_mutex_init(&search->mutex);
  g_cond_init(&search->chunk_done);
  gboolean finished = (symmetric ? count_by_symmetry : enumerate_all)(count, search, query, error);
  g_cond_clear(&search->chunk_done);
  g_mutex_clear(&search->mutex);
  return finished;
}

gboolean
qd_search_count(guint64 *count, const QdQuery *query, QdProgress *progress, GError **error)
{
  return run_search(count, &(Search){.progress = progress}, query, error);
}

gboolean
qd_search_list(const QdQuery *query, QdRunFunc found, gpointer data, QdProgress *progress,
               GError **error)
{
  guint64 count;
  return run_search(&count, &(Search){found, data, progress}, query, error);
}
