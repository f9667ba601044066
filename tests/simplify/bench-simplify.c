/* How often, and how soon, a hidden Q is found. Arguments: seed, rounds, milliseconds a pair. */
#include "bench.h"
#include "disguise.h"
#include "model/classify/classes.h"
#include "model/simplify/simplify.h"

#define DENSE 0

typedef struct {
  GRand *random;
  int rounds;
  gint64 patience;
  GArray *times;
  GString *missed;
  int found;
} Trial;

static void
run_pair(Trial *trial, const QdFamily *family, int steps, const char *name)
{
  g_autoptr(QdFamily) moved = steps == DENSE ? disguise_densely(family, trial->random)
                                             : disguise_by_steps(family, steps, trial->random);
  double start = qd_bench_now();
  g_autoptr(QdMatrix) q =
      qd_find_by_shrinking(moved, family, g_get_monotonic_time() + trial->patience, NULL, NULL);
  double time = qd_bench_now() - start;
  g_array_append_val(trial->times, time);
  if (is_isometry(q, moved, family))
    trial->found++;
  else
    g_string_append_printf(trial->missed, " %s", name);
}

static void
report(Trial *trial, const char *what, int steps)
{
  g_autofree char *how = steps == DENSE ? g_strdup("dense Q") : g_strdup_printf("%d steps", steps);
  int count = (int)trial->times->len;
  qd_bench_row_with(qd_bench_name("%s, %s", what, how),
                    qd_bench_median(&g_array_index(trial->times, double, 0), count),
                    "%d of %d found%s%s", trial->found, count, trial->missed->len ? "; not" : "",
                    trial->missed->str);
  trial->found = 0;
  g_array_set_size(trial->times, 0);
  g_string_truncate(trial->missed, 0);
}

static void
run_classes(Trial *trial, int steps)
{
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    for (int round = 0; round < trial->rounds && qd_class(n)->rank >= 7; round++)
      run_pair(trial, family, steps, qd_class(n)->real_name);
  }
  report(trial, "the classes of rank 7 and 8", steps);
}

static void
run_sparse(Trial *trial, int steps)
{
  for (int d = 9; d <= 12; d++)
    for (int round = 0; round < 3 * trial->rounds; round++) {
      g_autoptr(QdFamily) family = sparse_family(d, d, trial->random);
      g_autofree char *name = g_strdup_printf("d=%d", d);
      run_pair(trial, family, steps, name);
    }
  report(trial, "d = 9 to 12, d terms", steps);
}

static int
argument(int argc, char **argv, int n, int otherwise)
{
  return n < argc ? MAX(1, (int)g_ascii_strtoll(argv[n], NULL, 10)) : otherwise;
}

int
main(int argc, char **argv)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(argument(argc, argv, 1, 7919));
  g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
  g_autoptr(GString) missed = g_string_new("");
  Trial trial = {random, argument(argc, argv, 2, 2),
                 argument(argc, argv, 3, 1000) * G_TIME_SPAN_MILLISECOND, times, missed};
  const int steps[] = {20, 60, DENSE};
  qd_bench_heading("Finding a hidden Q: the median time on the wall, with %d ms for each pair",
                   (int)(trial.patience / G_TIME_SPAN_MILLISECOND));
  for (gsize n = 0; n < G_N_ELEMENTS(steps); n++) {
    run_classes(&trial, steps[n]);
    run_sparse(&trial, steps[n]);
  }
  return 0;
}
