/* From starting a process to its first frame, and its memory. The arguments are the programs
 * start-quadrille and start-empty, which take turns. */
#include "bench.h"

#define RUNS 9

typedef struct {
  double milliseconds[RUNS];
  double megabytes[RUNS];
} Samples;

static void
start(char *program, Samples *samples, int run)
{
  g_autofree char *output = NULL;
  char *rest = NULL;
  int status = 0;
  gint64 started = g_get_monotonic_time();

  g_assert_true(g_spawn_sync(NULL, (char *[]){program, NULL}, NULL, G_SPAWN_DEFAULT, NULL, NULL,
                             &output, NULL, &status, NULL));
  g_assert_cmpint(status, ==, 0);
  samples->milliseconds[run] = (double)(g_ascii_strtoll(output, &rest, 10) - started) / 1000;
  samples->megabytes[run] = g_ascii_strtod(rest, NULL);
}

int
main(int argc, char **argv)
{
  Samples ours;
  Samples empty;

  g_assert_cmpint(argc, ==, 3);
  for (int run = 0; run < RUNS; run++) {
    start(argv[1], &ours, run);
    start(argv[2], &empty, run);
  }
  qd_bench_heading("Start and memory, on the wall's clock");
  qd_bench_compare("start to first frame", qd_bench_median(ours.milliseconds, RUNS), "empty window",
                   qd_bench_median(empty.milliseconds, RUNS));
  double used = qd_bench_median(ours.megabytes, RUNS);
  double least = qd_bench_median(empty.megabytes, RUNS);
  qd_bench_row_with(
      "the same, with its memory at d = 12, all on", qd_bench_median(ours.milliseconds, RUNS),
      "%.1f MB resident, empty window %.1f MB: %.2f× as much", used, least, used / least);
  return 0;
}
