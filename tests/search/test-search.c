#include "model/core/rank.h"
#include "model/search/search.h"
#include "support.h"

#define MAX_SIZE 1140

/* From two separate brute-force programs: d, size, and the counts for generic values and ones. */
static const int counts[][4] = {
    {3, 1, 1, 1},         {4, 1, 0, 0},         {4, 2, 0, 0},           {4, 3, 0, 0},
    {4, 4, 0, 0},         {5, 1, 0, 0},         {5, 2, 15, 15},         {5, 3, 90, 90},
    {5, 4, 205, 195},     {5, 5, 252, 232},     {5, 6, 210, 205},       {5, 7, 120, 115},
    {5, 8, 45, 40},       {5, 9, 10, 10},       {5, 10, 1, 1},          {6, 1, 0, 0},
    {6, 2, 10, 10},       {6, 3, 300, 300},     {6, 4, 2715, 2688},     {6, 5, 12480, 12144},
    {6, 6, 36180, 35012}, {6, 19, 20, 20},      {6, 20, 1, 0},          {7, 2, 0, 0},
    {7, 3, 735, 735},     {7, 4, 17850, 17850}, {7, 5, 194250, 192444}, {8, 2, 0, 0},
    {8, 3, 840, 840},     {8, 4, 55440, 55440}, {9, 2, 0, 0},           {9, 3, 280, 280},
};

static guint64
count(const QdQuery *query)
{
  guint64 found;
  g_assert_true(qd_search_count(&found, query, NULL, NULL));
  return found;
}

static gboolean
collect(guint64 first, guint64 length, gpointer places)
{
  for (guint64 place = first; place < first + length; place++)
    g_array_append_val(places, place);
  return TRUE;
}

static GArray *
list(const QdQuery *query)
{
  GArray *places = g_array_new(FALSE, FALSE, sizeof(guint64));
  g_assert_true(qd_search_list(query, collect, places, NULL, NULL));
  return places;
}

static void
assert_same_places(const GArray *a, const GArray *b)
{
  g_assert_cmpmem(a->data, a->len * sizeof(guint64), b->data, b->len * sizeof(guint64));
}

/* Decides without the search, and checks the family that the support loads as. */
static gboolean
is_full(const QdQuery *query, const int *support)
{
  g_autoptr(QdFamily) ones = qd_support_to_family(query->d, support, query->size, QD_VALUES_ONES);
  g_autoptr(QdFamily) loaded = qd_support_to_family(query->d, support, query->size, query->values);
  int rank = query->values == QD_VALUES_ONES ? qd_family_rank(ones) : qd_family_generic_rank(ones);

  for (int n = 1; n < query->size; n++)
    g_assert_cmpint(support[n - 1], <, support[n]);
  for (int n = 1; query->required && n <= qd_family_size(query->required); n++)
    g_assert_true(qd_family_is_on(ones, qd_family_triple(query->required, n)));
  g_assert_cmpint(qd_family_size(loaded), ==, query->size);
  g_assert_cmpint(qd_family_rank(loaded) == query->d, ==, rank == query->d);
  return rank == query->d;
}

static guint64
candidates(const QdQuery *query)
{
  QD_RATIONAL(total);
  qd_query_candidates(mpq_numref(total), query);
  return mpz_fits_ulong_p(mpq_numref(total)) ? mpz_get_ui(mpq_numref(total)) : G_MAXUINT64;
}

static void
test_counts(void)
{
  for (gsize n = 0; n < G_N_ELEMENTS(counts); n++)
    for (QdValues values = QD_VALUES_GENERIC; values <= QD_VALUES_ONES; values++) {
      QdQuery query = {counts[n][0], counts[n][1], values};
      g_autoptr(GArray) places = list(&query);
      g_assert_cmpuint(count(&query), ==, counts[n][2 + values]);
      g_assert_cmpuint(places->len, ==, counts[n][2 + values]);
    }
}

static void
test_pairs(void)
{
  QdQuery query = {6, 2};
  g_autoptr(GArray) places = list(&query);
  g_assert_cmpuint(places->len, ==, 10);
  for (int n = 1; n <= 10; n++) {
    int support[2];
    qd_query_candidate(support, &query, g_array_index(places, guint64, n - 1));
    g_assert_cmpint(support[0], ==, n);
    g_assert_cmpint(support[1], ==, 21 - n);
  }
}

static void
compare_with_brute_force(const QdQuery *query)
{
  g_autoptr(GArray) expected = g_array_new(FALSE, FALSE, sizeof(guint64));
  g_autoptr(GArray) places = list(query);
  int support[MAX_SIZE];

  for (guint64 place = 0; place < candidates(query); place++) {
    qd_query_candidate(support, query, place);
    if (is_full(query, support))
      g_array_append_val(expected, place);
  }
  assert_same_places(places, expected);
  g_assert_cmpuint(count(query), ==, expected->len);
}

static void
test_brute_force(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  compare_with_brute_force(&(QdQuery){6, 16, QD_VALUES_ONES});
  compare_with_brute_force(&(QdQuery){8, 54, QD_VALUES_ONES});
  for (int tried = 0; tried < 60;) {
    int d = g_rand_int_range(random, 5, 11);
    int all = qd_triple_count(d);
    g_autoptr(QdFamily) required =
        qd_test_random_family(d, g_rand_int_range(random, 1, tried % 3 ? d : 2 * all), 1, random);
    int more = g_rand_int_range(random, 0, 4);
    QdQuery query = {d, tried % 5 ? qd_family_size(required) + more : all - more, tried % 2,
                     required};
    if (qd_query_check(&query, NULL) && candidates(&query) < 2000) {
      compare_with_brute_force(&query);
      tried++;
    }
  }
}

static void
test_threads(void)
{
  for (QdValues values = QD_VALUES_GENERIC; values <= QD_VALUES_ONES; values++) {
    g_autoptr(GArray) one = list(&(QdQuery){7, 5, values, .threads = 1});
    g_autoptr(GArray) two = list(&(QdQuery){7, 5, values, .threads = 2});
    g_autoptr(GArray) seven = list(&(QdQuery){7, 5, values, .threads = 7});
    assert_same_places(one, two);
    assert_same_places(one, seven);
  }
}

static gboolean
cancel(guint64 first, guint64 length, gpointer cancellable)
{
  g_cancellable_cancel(cancellable);
  return TRUE;
}

static gboolean
stop(guint64 first, guint64 length, gpointer calls)
{
  ++*(int *)calls;
  return FALSE;
}

static void
test_stopping(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  QdProgress progress = {cancellable};
  QdQuery query = {7, 11, QD_VALUES_ONES, .threads = 3};
  guint64 found;
  int calls = 0;

  g_assert_true(qd_search_list(&query, stop, &calls, NULL, NULL));
  g_assert_cmpint(calls, ==, 1);
  g_assert_true(qd_search_count(&found, &(QdQuery){7, 5}, &progress, NULL));
  g_assert_cmpint(progress.permille, ==, 1000);
  g_assert_false(qd_search_list(&query, cancel, cancellable, &progress, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpint(progress.permille, <, 500);
  g_assert_false(qd_search_count(&found, &query, &progress, NULL));
  g_assert_null(qd_search_sample(&query, 10, 1, &progress, NULL));
}

static gpointer
cancel_under_way(gpointer data)
{
  QdProgress *progress = data;
  while (g_atomic_int_get(&progress->permille) == 0)
    g_usleep(100);
  g_cancellable_cancel(progress->cancellable);
  return NULL;
}

/* The search would take many seconds. */
static void
test_cancel_from_afar(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  QdProgress progress = {cancellable};
  GThread *thread = g_thread_new("cancel", cancel_under_way, &progress);
  guint64 found;
  g_assert_false(
      qd_search_count(&found, &(QdQuery){7, 11, QD_VALUES_ONES, .threads = 4}, &progress, &error));
  g_thread_join(thread);
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
assert_refused(const QdQuery *query, int code, const char *part)
{
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_search_shapes(query, NULL, &error));
  g_assert_error(error, QD_ERROR, code);
  g_assert_nonnull(strstr(error->message, part));
}

static void
test_limits(void)
{
  g_autoptr(QdFamily) required = qd_test_family(6, "123 456");
  assert_refused(&(QdQuery){12, 5}, QD_ERROR_LIMIT, "4102565544");
  assert_refused(&(QdQuery){20, 570}, QD_ERROR_LIMIT, "×10^341");
  assert_refused(&(QdQuery){21, 7}, QD_ERROR_LIMIT, "21");
  assert_refused(&(QdQuery){6, 7}, QD_ERROR_LIMIT, "shape");
  assert_refused(&(QdQuery){2, 1}, QD_ERROR_INVALID, "no parameters");
  assert_refused(&(QdQuery){6, 21}, QD_ERROR_INVALID, "1 to 20");
  assert_refused(&(QdQuery){6, 1, .required = required}, QD_ERROR_INVALID, "at least 2");
  assert_refused(&(QdQuery){7, 3, .required = required}, QD_ERROR_INVALID, "d = 6");
  g_assert_cmpuint(count(&(QdQuery){20, 6}), ==, 0);
  /* No deficient support of d = 7 has more than the 20 triples of six indices. */
  g_assert_cmpuint(count(&(QdQuery){7, 21}), ==, candidates(&(QdQuery){7, 21}));
}

/* Counts orbits by the least image under all renamings, on supports as bit sets. */
static guint
count_orbits(const QdQuery *query)
{
  g_autoptr(GArray) places = list(query);
  g_autoptr(GHashTable) orbits = g_hash_table_new(NULL, NULL);
  for (guint at = 0; at < places->len; at++) {
    int support[MAX_SIZE];
    guint least = G_MAXUINT;
    qd_query_candidate(support, query, g_array_index(places, guint64, at));
    for (int code = 0; code < 720; code++) {
      int name[7] = {0};
      guint image = 0;
      for (int n = 1, digits = code; n <= 6; digits /= n++) {
        name[n] = name[1 + digits % n];
        name[1 + digits % n] = n;
      }
      for (int n = 0; n < query->size; n++) {
        QdTriple t = qd_triple_from_number(6, support[n]);
        image |= 1U << ABS(qd_signed_parameter(6, name[t.i], name[t.j], name[t.k]));
      }
      least = MIN(least, image);
    }
    g_hash_table_add(orbits, GUINT_TO_POINTER(least));
  }
  return g_hash_table_size(orbits);
}

static void
test_shapes(void)
{
  g_autoptr(GArray) pairs = qd_search_shapes(&(QdQuery){5, 2}, NULL, NULL);
  g_autoptr(QdFamily) first = qd_test_family(5, "123 145");
  g_assert_cmpuint(pairs->len, ==, 1);
  g_assert_cmpuint(g_array_index(pairs, QdShape, 0).count, ==, 15);
  qd_assert_same_family(g_array_index(pairs, QdShape, 0).example, first);

  g_autoptr(QdFamily) required = qd_test_family(6, "135 234");
  for (int size = 3; size <= 5; size++) {
    QdQuery query = {6, size, size % 2, size > 3 ? required : NULL};
    g_autoptr(GArray) shapes = qd_search_shapes(&query, NULL, NULL);
    guint64 sum = 0;
    for (guint n = 0; n < shapes->len; n++)
      sum += g_array_index(shapes, QdShape, n).count;
    g_assert_cmpuint(sum, ==, count(&query));
    g_assert_cmpuint(shapes->len, ==, count_orbits(&query));
  }
}

static void
test_sample(void)
{
  g_autoptr(QdFamily) required = qd_test_family(20, "123 4,10,20");
  QdQuery query = {20, 18, QD_VALUES_ONES, required};
  g_autoptr(GArray) sample = qd_search_sample(&query, 300, 7, NULL, NULL);
  g_autoptr(GArray) again = qd_search_sample(&query, 300, 7, NULL, NULL);

  g_assert_cmpuint(sample->len, >, 0);
  g_assert_cmpmem(sample->data, sample->len * sizeof(int), again->data, again->len * sizeof(int));
  for (guint n = 0; n < sample->len; n += query.size)
    g_assert_true(is_full(&query, &g_array_index(sample, int, n)));
}

static void
test_share(void)
{
  QdShare share;
  g_assert_true(qd_search_share(&share, &(QdQuery){6, 3}, NULL, NULL));
  g_assert_true(share.exact && share.full == 300 && share.tried == 1140);

  QdQuery large = {8, 5, QD_VALUES_ONES};
  g_assert_true(qd_search_share(&share, &large, NULL, NULL));
  g_assert_false(share.exact);
  g_assert_cmpfloat_with_epsilon((double)share.full / share.tried,
                                 (double)count(&large) / candidates(&large), 0.02);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/search/counts", test_counts);
  g_test_add_func("/search/pairs", test_pairs);
  g_test_add_func("/search/threads", test_threads);
  g_test_add_func("/search/cancel-from-afar", test_cancel_from_afar);
  g_test_add_func("/search/stopping", test_stopping);
  g_test_add_func("/search/limits", test_limits);
  g_test_add_func("/search/shapes", test_shapes);
  g_test_add_func("/search/sample", test_sample);
  g_test_add_func("/search/share", test_share);
  g_test_add_func("/search/brute-force", test_brute_force);
  return g_test_run();
}
