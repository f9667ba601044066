#include "bench.h"
#include "model/advice/advice.h"
#include "model/core/presets.h"

static void
hints(gpointer family)
{
  g_free(qd_family_hints(family, NULL, NULL, NULL));
}

static void
complete(gpointer family)
{
  qd_completion_free(qd_completion_new(family, NULL, NULL));
}

static void
prune(gpointer family)
{
  g_autoptr(QdFamily) pruned = qd_family_prune(family, NULL, NULL);
}

static void
critical(gpointer family)
{
  QD_RATIONAL(value);
  int rank = 0;
  qd_family_critical(value, &rank, family, (QdTriple){1, 2, 3}, NULL, NULL);
}

static GPtrArray *
families_new(int d, GRand *random)
{
  GPtrArray *families = g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
  g_ptr_array_add(families, qd_family_new_minimal(d, NULL));
  g_ptr_array_add(families, qd_family_new_random(d, d / 2, 3, random));
  g_ptr_array_add(families, qd_family_new_random(d, qd_triple_count(d), 9, random));
  g_ptr_array_add(families, qd_family_new_ones(d));
  return families;
}

static void
measure(const char *what, QdBenchTask task, const GPtrArray *families)
{
  const char *const names[] = {"minimal", "d/2 terms", "dense", "all ones"};
  double slowest = 0;
  gsize worst = 0;
  for (gsize n = 0; n < G_N_ELEMENTS(names); n++) {
    double time = qd_bench_time(task, families->pdata[n]);
    if (time > slowest) {
      slowest = time;
      worst = n;
    }
  }
  qd_bench_row_with(qd_bench_name("d = %d, %s", qd_family_d(families->pdata[0]), what), slowest,
                    "%s", names[worst]);
}

/* Every parameter up to the `count`-th is on, with integers of so many digits. */
static void
measure_corner(const char *what, QdBenchTask task, int d, int count, int digits, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);
  for (int n = 1; n <= count; n++) {
    qd_test_random_rational(value, digits, random);
    mpz_set_ui(mpq_denref(value), 1);
    qd_family_builder_add(builder, qd_triple_from_number(d, n), value);
  }
  g_autoptr(QdFamily) family = qd_family_builder_end(builder, d);
  qd_bench_row(what, qd_bench_time(task, family));
}

int
main(void)
{
  const int sizes[] = {12, 20, QD_MAX_D};
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("Advice, on the slowest of four families");
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    g_autoptr(GPtrArray) families = families_new(sizes[n], random);
    measure("hints", hints, families);
    measure("complete", complete, families);
    measure("prune", prune, families);
    measure("critical value", critical, families);
  }
  qd_bench_heading("Advice, on hard families");
  measure_corner("hints, e1∧ω, d = 100", hints, 100, qd_pair_count(99), 1, random);
  measure_corner("hints, e1∧ω, d = 20, 1000 digits", hints, 20, qd_pair_count(19), 1000, random);
  measure_corner("prune, dense, d = 100, 10 digits", prune, 100, qd_triple_count(100), 10, random);
  return 0;
}
