/* The minors of the densest families within the limit, and of sparse ones at larger d. */
#include "bench.h"
#include "model/conditions/conditions.h"
#include "model/core/presets.h"

static void
find_conditions(gpointer family)
{
  g_autoptr(QdConditions) conditions = qd_conditions_new(family, NULL, NULL);
  g_assert_nonnull(conditions);
}

/* Without `terms`, every parameter is on. */
static void
measure(int d, const char *terms)
{
  g_autoptr(QdFamily) family = terms ? qd_test_family(d, terms) : qd_family_new_ones(d);
  qd_bench_time_and_memory(qd_bench_name("d = %d, %d parameters on", d, qd_family_size(family)),
                           find_conditions, family);
}

int
main(void)
{
  qd_bench_heading("The minors of C[d] as polynomials, with their summary");
  measure(5, NULL);
  measure(6, NULL);
  measure(7, "123 145 167 246 257 347 356");
  measure(9, "123 456 789 147 258 369 159 267 348");
  measure(12, "123 456 789 10,11,12 147 2,5,10 3,8,11 6,9,12 1,5,12");
  return 0;
}
