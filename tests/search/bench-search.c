/* With arguments, runs only the parts named: census, gp, interactive, largest, required. */
#include "bench.h"
#include "model/search/search.h"

#define LARGE 100000000

static const char *const value_names[] = {"generic", "ones"};

/* The generic values are random integers up to 2^30. */
static const char gp_loop[] =
    "d = 7; T = List(); forsubset([d, 3], t, listput(T, Vec(t)));\n"
    "col(i, j) = (i - 1) * d - i * (i - 1) / 2 + j - i;\n"
    "term(t, x) = my(M = matrix(d, d * (d - 1) / 2), [i, j, k] = t);"
    " M[j, col(i, k)] = x; M[i, col(j, k)] = -x; M[k, col(i, j)] = -x; M;\n"
    "P = [term(t, if(%d, 1, 1 + random(2^30))) | t <- Vec(T)];\n"
    "count() = my(n = 0);"
    " forsubset([#P, 5], s, n += matrank(sum(m = 2, 5, P[s[m]], P[s[1]])) == d); n;";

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
  qd_bench_heading("Counting supports of full rank, beside a loop over matrank");
  for (QdValues values = QD_VALUES_GENERIC; values <= QD_VALUES_ONES; values++) {
    QdQuery query = {7, 5, values};
    g_autofree char *setup = g_strdup_printf(gp_loop, values == QD_VALUES_ONES);
    const char *expected = qd_bench_name("%" G_GUINT64_FORMAT, count(&query));
    qd_bench_compare(qd_bench_name("d = 7, size 5, %s", value_names[values]),
                     qd_bench_time(run_count, &query), "PARI/GP",
                     qd_bench_time_gp(setup, "count()", expected));
  }
}

static void
census(void)
{
  qd_bench_heading("Counting all 2³⁵ supports, by the clock on the wall");
  double start = qd_bench_now();
  guint64 sum = 0;
  for (int size = 1; size <= qd_triple_count(7); size++)
    sum += count(&(QdQuery){7, size});
  qd_bench_row_with("d = 7, generic", qd_bench_now() - start,
                    "%" G_GUINT64_FORMAT " full, in %.0f MB", sum, qd_bench_peak_megabytes());
}

static void
interactive(void)
{
  double slowest = 0;
  QdQuery worst = {0};
  qd_bench_heading("What the search page waits for, by the clock on the wall");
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
  qd_bench_row_with("the slowest share of full supports", slowest, "d = %d, size %d, %s", worst.d,
                    worst.size, value_names[worst.values]);

  double start = qd_bench_now();
  g_autoptr(GArray) shapes = qd_search_shapes(&(QdQuery){9, 5}, NULL, NULL);
  qd_bench_row_with("d = 9, the shapes of size 5", qd_bench_now() - start, "%u shapes",
                    shapes->len);

  int support[QD_MAX_SEARCH_D * QD_MAX_SEARCH_D * QD_MAX_SEARCH_D / 6];
  QdQuery all = {QD_MAX_SEARCH_D, qd_triple_count(QD_MAX_SEARCH_D)};
  qd_query_candidate(support, &all, 0);
  start = qd_bench_now();
  g_autoptr(QdFamily) family = qd_support_to_family(all.d, support, all.size, all.values);
  qd_bench_row(qd_bench_name("d = %d, values for all parameters", all.d), qd_bench_now() - start);
}

/* The smallest and the nearly full size that come closest to LARGE candidates. */
static void
largest(void)
{
  qd_bench_heading("Counting up to 10⁸ candidates, by the clock on the wall");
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
      qd_bench_row_with(
          qd_bench_name("d = %d, size %d, %s", d, query.size, value_names[query.values]),
          qd_bench_now() - start, "%" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT " full", found,
          candidates);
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
  qd_bench_heading("Counting with required parameters, by the clock on the wall");
  for (gsize n = 0; n < 2 * G_N_ELEMENTS(sets); n++) {
    g_autoptr(QdFamily) required = qd_test_family(12, sets[n / 2]);
    QdQuery query = {12, qd_family_size(required) + 4, n % 2, required};
    double start = qd_bench_now();
    count(&query);
    qd_bench_row(qd_bench_name("d = 12, %d required and 4 more, %s", qd_family_size(required),
                               value_names[query.values]),
                 qd_bench_now() - start);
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

  for (gsize n = 0; n < G_N_ELEMENTS(parts); n++)
    if (argc == 1 || g_strv_contains((const char *const *)argv, parts[n].name))
      parts[n].run();
  return 0;
}
