/* With arguments, runs only the parts named: census, gp, interactive, largest, required. */
#include "bench.h"
#include "model/search/search.h"

#include <locale.h>

#define LARGE 100000000

static const char *const value_names[] = {"generic", "ones"};

/* Prints its count and its own time, so that start-up is left out. The generic values are random
 * integers up to 2^30. */
static const char gp_loop[] =
    "d = 7; T = List(); forsubset([d, 3], t, listput(T, Vec(t)));\n"
    "col(i, j) = (i - 1) * d - i * (i - 1) / 2 + j - i;\n"
    "term(t, x) = my(M = matrix(d, d * (d - 1) / 2), [i, j, k] = t);"
    " M[j, col(i, k)] = x; M[i, col(j, k)] = -x; M[k, col(i, j)] = -x; M;\n"
    "P = [term(t, if(%d, 1, 1 + random(2^30))) | t <- Vec(T)];\n"
    "n = 0; start = getwalltime();\n"
    "forsubset([#P, 5], s, n += matrank(sum(m = 2, 5, P[s[m]], P[s[1]])) == d);\n"
    "print(n, \" \", getwalltime() - start)\n";

static guint64
count(const QdQuery *query)
{
  guint64 found;
  g_assert_true(qd_search_count(&found, query, NULL, NULL));
  return found;
}

static void
run_count(gpointer query)
{
  count(query);
}

static void
beside_gp(void)
{
  for (QdValues values = QD_VALUES_GENERIC; values <= QD_VALUES_ONES; values++) {
    QdQuery query = {7, 5, values};
    g_autofree char *script = g_strdup_printf(gp_loop, values == QD_VALUES_ONES);
    g_autofree char *answer = qd_test_run_gp(script);
    g_autofree char *what = g_strdup_printf("count, d=7, size 5, %s", value_names[values]);
    char *time;
    g_assert_cmpuint(g_ascii_strtoull(answer, &time, 10), ==, count(&query));
    qd_bench_compare(what, qd_bench_time(run_count, &query), "PARI/GP", g_ascii_strtod(time, NULL));
  }
}

static void
census(void)
{
  double start = qd_bench_now();
  guint64 sum = 0;
  for (int size = 1; size <= qd_triple_count(7); size++)
    sum += count(&(QdQuery){7, size});
  g_print("generic census of d=7: %" G_GUINT64_FORMAT " full, %.0f ms, %.0f MB\n", sum,
          qd_bench_now() - start, qd_bench_peak_megabytes());
}

static void
interactive(void)
{
  double slowest = 0;
  QdQuery worst = {0};
  for (int d = 5; d <= QD_MAX_SEARCH_D; d++)
    for (int size = 1, all = qd_triple_count(d); size <= all;
         size += size < d || size > all - 6 ? 1 : 1 + (all - size) / 3)
      for (QdValues values = QD_VALUES_GENERIC; values <= QD_VALUES_ONES; values++) {
        QdQuery query = {d, size, values};
        QdShare share;
        double start = qd_bench_now();
        g_assert_true(qd_search_share(&share, &query, NULL, NULL));
        double time = qd_bench_now() - start;
        if (time > slowest) {
          slowest = time;
          worst = query;
        }
      }
  g_print("slowest share: d=%d, size %d, %s: %.0f ms\n", worst.d, worst.size,
          value_names[worst.values], slowest);

  double start = qd_bench_now();
  g_autoptr(GArray) shapes = qd_search_shapes(&(QdQuery){9, 5}, NULL, NULL);
  g_print("%u shapes of d=9, size 5: %.0f ms\n", shapes->len, qd_bench_now() - start);

  int support[QD_MAX_SEARCH_D * QD_MAX_SEARCH_D * QD_MAX_SEARCH_D / 6];
  QdQuery all = {QD_MAX_SEARCH_D, qd_triple_count(QD_MAX_SEARCH_D)};
  qd_query_candidate(support, &all, 0);
  start = qd_bench_now();
  g_autoptr(QdFamily) family = qd_support_to_family(all.d, support, all.size, all.values);
  g_print("values for all parameters of d=%d: %.1f ms\n", all.d, qd_bench_now() - start);
}

/* The smallest and the nearly full size that come closest to LARGE candidates. */
static void
largest(void)
{
  for (int d = 7; d <= 12; d++) {
    int all = qd_triple_count(d);
    int size = 1;
    guint64 candidates = all;
    for (; candidates * (all - size) / (size + 1) <= LARGE; size++)
      candidates = candidates * (all - size) / (size + 1);
    for (int n = 0; n < 4; n++) {
      QdQuery query = {d, n < 2 ? size : all - size, n % 2};
      double start = qd_bench_now();
      guint64 found = count(&query);
      g_print("d=%-2d size %-3d %-7s %9" G_GUINT64_FORMAT " of %9" G_GUINT64_FORMAT " %8.0f ms\n",
              d, query.size, value_names[query.values], found, candidates, qd_bench_now() - start);
    }
  }
}

/* Required parameters rule out symmetry, and can leave few branches to settle at once. */
static void
with_required(void)
{
  const char *const sets[] = {
      "123 456", "123 456 789", "123 145 167 189 1,10,11",
      "123 124 134 234 567 568 578 678 9,10,11",
      "123 124 125 134 135 145 234 235 245 345 678 679 689 789 6,7,10 8,9,10 6,10,11 7,8,11"};
  for (gsize n = 0; n < 2 * G_N_ELEMENTS(sets); n++) {
    g_autoptr(QdFamily) required = qd_test_family(12, sets[n / 2]);
    QdQuery query = {12, qd_family_size(required) + 4, n % 2, required};
    double start = qd_bench_now();
    count(&query);
    g_print("d=12, 4 more than %2d required, %-7s %8.0f ms\n", qd_family_size(required),
            value_names[query.values], qd_bench_now() - start);
  }
}

int
main(int argc, char **argv)
{
  const struct {
    const char *name;
    void (*run)(void);
  } parts[] = {{"census", census},
               {"gp", beside_gp},
               {"interactive", interactive},
               {"largest", largest},
               {"required", with_required}};

  (void)setlocale(LC_CTYPE, "");

  for (gsize n = 0; n < G_N_ELEMENTS(parts); n++)
    if (argc == 1 || g_strv_contains((const char *const *)argv, parts[n].name))
      parts[n].run();
  return 0;
}
