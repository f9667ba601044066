/* Groups supports up to renaming of indices. With its triples in some order, a support is known up
 * to renaming by the sets of triples that its indices lie in. A new shape is filed under every
 * order of its triples, so that each later support takes one look-up. */
#include "model/search/search-private.h"

#include <glib/gi18n-lib.h>

/* For each index, the triples that have it, as bits. Sorted. */
typedef struct {
  guint8 triples[QD_MAX_SEARCH_D];
} Key;

typedef struct {
  const QdQuery *query;
  const QdSpace *space;
  GHashTable *shape_of_key;
  GArray *shapes;
} Grouping;

static guint
key_hash(gconstpointer key)
{
  guint hash = 0;
  for (int n = 0; n < QD_MAX_SEARCH_D; n++)
    hash = hash * 67 + ((const Key *)key)->triples[n];
  return hash;
}

static gboolean
key_equal(gconstpointer a, gconstpointer b)
{
  return memcmp(a, b, sizeof(Key)) == 0;
}

static Key
key_of(const Grouping *grouping, const int *support)
{
  Key key = {0};
  for (int n = 0; n < grouping->query->size; n++)
    for (guint32 rest = grouping->space->occurrences[support[n] - 1].indices; rest;
         rest &= rest - 1)
      key.triples[__builtin_ctz(rest)] |= 1U << n;
  for (int n = 1; n < grouping->query->d; n++) {
    guint8 moved = key.triples[n];
    int to = n;
    for (; to > 0 && key.triples[to - 1] < moved; to--)
      key.triples[to] = key.triples[to - 1];
    key.triples[to] = moved;
  }
  return key;
}

static void
add_shape(Grouping *grouping, const int *support)
{
  int size = grouping->query->size;
  QdShape shape = {qd_support_to_family(grouping->query->d, support, size, QD_VALUES_ONES), 1};
  int orders = 1;

  g_array_append_val(grouping->shapes, shape);
  for (int n = 2; n <= size; n++)
    orders *= n;
  for (int order = 0; order < orders; order++) {
    int shuffled[QD_MAX_SHAPE_SIZE] = {0};
    for (int n = 0, digits = order; n < size; digits /= ++n) {
      shuffled[n] = shuffled[digits % (n + 1)];
      shuffled[digits % (n + 1)] = support[n];
    }
    Key key = key_of(grouping, shuffled);
    g_hash_table_insert(grouping->shape_of_key, g_memdup2(&key, sizeof key),
                        GUINT_TO_POINTER(grouping->shapes->len));
  }
}

static void
next_choice(int *picks, int n, int k)
{
  int at = k - 1;
  while (at > 0 && picks[at] == n - k + at)
    at--;
  for (int pick = picks[at]; at < k; at++)
    picks[at] = ++pick;
}

static gboolean
group_run(guint64 first, guint64 length, gpointer data)
{
  Grouping *grouping = data;
  const QdSpace *space = grouping->space;
  int picks[QD_MAX_SHAPE_SIZE];
  int support[QD_MAX_SHAPE_SIZE];

  qd_choice_at(picks, space->n_free, space->choose, first);
  for (guint64 n = 0; n < length; n++) {
    if (n > 0)
      next_choice(picks, space->n_free, space->choose);
    qd_space_support(support, space, picks);
    Key key = key_of(grouping, support);
    guint shape = GPOINTER_TO_UINT(g_hash_table_lookup(grouping->shape_of_key, &key));
    if (shape)
      g_array_index(grouping->shapes, QdShape, shape - 1).count++;
    else
      add_shape(grouping, support);
  }
  return TRUE;
}

static void
shape_clear(gpointer shape)
{
  qd_family_unref(((QdShape *)shape)->example);
}

GArray *
qd_search_shapes(const QdQuery *query, QdProgress *progress, GError **error)
{
  if (!qd_query_check(query, error))
    return NULL;
  if (query->size > QD_MAX_SHAPE_SIZE ||
      (!qd_query_is_hopeless(query) && qd_query_total(query) > QD_MAX_SHAPE_CANDIDATES)) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("Supports are grouped by shape up to size %d and %d million candidates"),
                QD_MAX_SHAPE_SIZE, QD_MAX_SHAPE_CANDIDATES / 1000000);
    return NULL;
  }
  g_autofree QdSpace *space = qd_space_new(query);
  g_autoptr(GHashTable) shape_of_key = g_hash_table_new_full(key_hash, key_equal, g_free, NULL);
  g_autoptr(GArray) shapes = g_array_new(FALSE, FALSE, sizeof(QdShape));
  Grouping grouping = {query, space, shape_of_key, shapes};

  g_array_set_clear_func(shapes, shape_clear);
  return qd_search_list(query, group_run, &grouping, progress, error) ? g_steal_pointer(&shapes)
                                                                      : NULL;
}
