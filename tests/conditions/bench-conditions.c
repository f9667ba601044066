/* The minors of the densest families within the limit, and of sparse ones at larger d. */
#include "../bench/bench.h"
#include "model/conditions/conditions.h"

/* Without `terms`, every parameter is on. */
static void
measure(int d, const char *terms)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TRIPLE (t, d)
    qd_family_builder_add_int(builder, t, 1);
  g_autoptr(QdFamily) family = terms ? qd_test_family(d, terms) : qd_family_builder_end(builder, d);
  double start = qd_bench_now();
  g_autoptr(QdConditions) conditions = qd_conditions_new(family, NULL, NULL);
  g_assert_nonnull(conditions);
  g_print("d = %2d, %2d on: %5d nonzero minors, %4u in the summary, %6.0f ms\n", d,
          conditions->parameters, conditions->nonzero, g_strv_length(conditions->summary),
          qd_bench_now() - start);
}

int
main(void)
{
  measure(5, NULL);
  measure(6, NULL);
  measure(7, "123 145 167 246 257 347 356");
  measure(9, "123 456 789 147 258 369 159 267 348");
  measure(12, "123 456 789 10,11,12 147 2,5,10 3,8,11 6,9,12 1,5,12");
  g_print("Peak memory: %.0f MB\n", qd_bench_peak_megabytes());
  return 0;
}
