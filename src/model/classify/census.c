/* Groups a search by class. Renaming indices keeps the generic class, so one support speaks for its
 * shape. With all values 1 it does not, as it brings signs. */
#include "model/classify/census.h"

#include "model/classify/classes.h"

#include <glib/gi18n-lib.h>

#define MAX_SUPPORTS 200000
#define SEED 1

typedef struct {
  const QdQuery *query;
  GArray *groups;
  GRand *random;
  QdProgress *progress;
  guint64 done, total;
} Census;

/* The same support, with values from 1 to `most`. */
static QdFamily *
with_random_values(const QdFamily *family, int most, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int n = 1; n <= qd_family_size(family); n++)
    qd_family_builder_add_int(builder, qd_family_triple(family, n),
                              1 + g_rand_int_range(random, 0, most));
  return qd_family_builder_end(builder, qd_family_d(family));
}

static const char *
name_of(const Census *census, const QdFamily *family)
{
  QdClassification found = qd_family_classify(family, NULL);
  const QdClass *class = found.class;
  if (!class)
    return found.type ? found.type->name : _("Unknown");
  return census->query->values == QD_VALUES_ONES ? class->real_name : class->complex_name;
}

/* A new family on the support of `family` and in its class, with small values. */
static QdFamily *
example_new(const Census *census, const QdFamily *family, const char *name)
{
  for (int most = 1; most < G_MAXINT / 2; most += 1 + most / 4) {
    g_autoptr(QdFamily) example = with_random_values(family, most, census->random);
    if (g_str_equal(name_of(census, example), name))
      return g_steal_pointer(&example);
  }
  return qd_family_ref(family);
}

static gboolean
add_supports(Census *census, const QdFamily *ones, guint64 count)
{
  g_autoptr(QdFamily) family = census->query->values == QD_VALUES_ONES
                                   ? qd_family_ref(ones)
                                   : with_random_values(ones, G_MAXINT32, census->random);
  const char *name = name_of(census, family);
  GArray *groups = census->groups;
  guint n = 0;

  while (n < groups->len && !g_str_equal(g_array_index(groups, QdClassGroup, n).name, name))
    n++;
  if (n == groups->len) {
    QdClassGroup group = {{example_new(census, family, name), 0}, name};
    g_array_append_val(groups, group);
  }
  g_array_index(groups, QdClassGroup, n).supports.count += count;
  return qd_progress_step(census->progress, ++census->done, census->total, NULL);
}

static gboolean
add_run(guint64 first, guint64 length, gpointer data)
{
  Census *census = data;
  const QdQuery *query = census->query;
  g_autofree int *support = g_new(int, query->size);

  for (guint64 ordinal = first; ordinal < first + length; ordinal++) {
    qd_query_candidate(support, query, ordinal);
    g_autoptr(QdFamily) ones = qd_support_to_family(query->d, support, query->size, QD_VALUES_ONES);
    if (!add_supports(census, ones, 1))
      return FALSE;
  }
  return TRUE;
}

static gboolean
take_census(Census *census, GError **error)
{
  const QdQuery *query = census->query;
  /* Classifying takes far longer than searching, so it alone moves the progress. */
  QdProgress search = {.cancellable = qd_progress_cancellable(census->progress)};
  g_autoptr(GArray) shapes =
      query->values == QD_VALUES_GENERIC ? qd_search_shapes(query, &search, NULL) : NULL;

  if (shapes) {
    census->total = shapes->len;
    for (guint n = 0; n < shapes->len; n++) {
      const QdShape *shape = &g_array_index(shapes, QdShape, n);
      if (!add_supports(census, shape->example, shape->count))
        break;
    }
    return TRUE;
  }
  if (!qd_search_count(&census->total, query, &search, error))
    return FALSE;
  if (census->total > MAX_SUPPORTS) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("This search finds more than %d supports, too many to classify one by one"),
                MAX_SUPPORTS);
    return FALSE;
  }
  return qd_search_list(query, add_run, census, &search, error);
}

static int
place_of(const QdClassGroup *group)
{
  for (int type = 1; type <= QD_RANK9_TYPES; type++)
    if (g_str_equal(qd_rank9_type(type)->name, group->name))
      return type; /* The groups of one search have one rank. */
  int n = 1;
  while (n <= qd_class_count() && !g_str_equal(qd_class(n)->real_name, group->name) &&
         !g_str_equal(qd_class(n)->complex_name, group->name))
    n++;
  return n;
}

static int
compare_groups(gconstpointer a, gconstpointer b)
{
  return place_of(a) - place_of(b);
}

static void
group_clear(gpointer group)
{
  qd_family_unref(((QdClassGroup *)group)->supports.example);
}

GArray *
qd_search_classes(const QdQuery *query, QdProgress *progress, GError **error)
{
  if (query->d > QD_QUINTIC_RANK) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("Supports are grouped by class up to d = %d"),
                QD_QUINTIC_RANK);
    return NULL;
  }
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  g_autoptr(GArray) groups = g_array_new(FALSE, FALSE, sizeof(QdClassGroup));
  Census census = {query, groups, random, progress, 0, 0};

  g_array_set_clear_func(groups, group_clear);
  if (!take_census(&census, error) || !qd_progress_step(progress, 1, 1, error))
    return NULL;
  g_array_sort(groups, compare_groups);
  return g_steal_pointer(&groups);
}
