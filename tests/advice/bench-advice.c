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
  qd_family_critical(value, &rank, family, (QdTriple){1, 2, 3});
}

/* Frees the family. */
static void
measure(const char *name, QdFamily *family)
{
  void (*const tasks[])(gpointer) = {hints, complete, prune, critical};
  g_print("%3d %-12s", qd_family_d(family), name);
  for (gsize n = 0; n < G_N_ELEMENTS(tasks); n++)
    g_print(" %10.3f", qd_bench_time(tasks[n], family));
  g_print("\n");
  qd_family_unref(family);
}

int
main(void)
{
  const int sizes[] = {12, 20, QD_MAX_D};
  g_autoptr(GRand) random = qd_test_random_new();

  g_print("%-16s %10s %10s %10s %10s\n", "  d family (ms)", "hints", "complete", "prune",
          "critical");
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    int d = sizes[n];
    measure("minimal", qd_family_new_minimal(d, NULL));
    measure("d/2 terms", qd_family_new_random(d, d / 2, 3, random));
    measure("dense", qd_family_new_random(d, qd_triple_count(d), 9, random));
    measure("ones", qd_family_new_ones(d));
  }
  return 0;
}
