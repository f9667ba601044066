#include "bench.h"

#include <sys/resource.h>
#include <time.h>

#define MAX_SAMPLES 201
#define BUDGET 500.0

double
qd_bench_now(void)
{
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int
compare(const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double
qd_bench_median(double *samples, int count)
{
  qsort(samples, count, sizeof *samples, compare);
  return samples[count / 2];
}

double
qd_bench_time(void (*run)(gpointer data), gpointer data)
{
  double samples[MAX_SAMPLES];
  double deadline = qd_bench_now() + BUDGET;
  int count = 0;

  do {
    double start = qd_bench_now();
    run(data);
    samples[count++] = qd_bench_now() - start;
  } while (count < MAX_SAMPLES && qd_bench_now() < deadline);
  return qd_bench_median(samples, count);
}

double
qd_bench_peak_megabytes(void)
{
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return (double)usage.ru_maxrss / 1024;
}

void
qd_bench_compare(const char *what, double ours, const char *peer, double theirs)
{
  g_print("%-44s %10.3f ms   %-12s %10.3f ms   %8.2f× as fast\n", what, ours, peer, theirs,
          theirs / ours);
}
