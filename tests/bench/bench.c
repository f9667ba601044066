#include "bench.h"

#include <malloc.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define BUDGET 200
#define NAME_WIDTH 46

static double
read_clock(clockid_t clock)
{
  struct timespec now;
  clock_gettime(clock, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

double
qd_bench_now(void)
{
  return read_clock(CLOCK_MONOTONIC);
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
qd_bench_time(QdBenchTask run, gpointer data)
{
  double start = read_clock(CLOCK_PROCESS_CPUTIME_ID);
  double spent = 0;
  int calls = 0;

  /* In growing batches, as reading this clock takes longer than some calls do. */
  while (spent < BUDGET) {
    for (int batch = 1 + calls / 4; batch > 0; batch--, calls++)
      run(data);
    spent = read_clock(CLOCK_PROCESS_CPUTIME_ID) - start;
  }
  return spent / calls;
}

double
qd_bench_time_gp(const char *setup, const char *expression, const char *expected)
{
  /* GP's stack is large from the start, and it wastes no time on handing work to threads. */
  g_autofree char *script =
      g_strdup_printf("default(debugmem, 0); default(nbthreads, 1);\ndefault(parisize, 2^30);\n%s\n"
                      "calls = 0; start = getabstime();"
                      "until(spent >= %d, answer = %s; calls++; spent = getabstime() - start);\n"
                      "printf(\"%%.6f %%d\\n\", spent / calls, answer == %s);",
                      setup, BUDGET, expression, expected);
  g_autofree char *output = qd_test_run_gp(script);
  char *agrees = NULL;
  double time = g_ascii_strtod(output, &agrees);
  g_assert_cmpstr(agrees, ==, " 1");
  return time;
}

static double
status_megabytes(const char *key)
{
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents("/proc/self/status", &text, NULL, NULL));
  const char *line = strstr(text, key);
  g_assert_nonnull(line);
  return g_ascii_strtod(line + strlen(key), NULL) / 1024;
}

/* Not getrusage(), whose peak starts at that of the program that ran this one. */
double
qd_bench_peak_megabytes(void)
{
  return status_megabytes("VmHWM:");
}

G_GNUC_PRINTF(1, 0) static const char *lasting_text(const char *format, va_list arguments)
{
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  return g_intern_string(text);
}

const char *
qd_bench_name(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  const char *name = lasting_text(format, arguments);
  va_end(arguments);
  return name;
}

/* Not g_print(), which would need a locale to show UTF-8. */
static void
print_line(const char *line)
{
  g_assert_true(puts(line) >= 0 && fflush(stdout) == 0);
}

void
qd_bench_heading(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  print_line(lasting_text(format, arguments));
  va_end(arguments);
}

/* For three significant digits. */
static int
decimals(double value)
{
  return (value < 100) + (value < 10) + (value < 1) + (value < 0.1) + (value < 0.01);
}

void
qd_bench_row_with(const char *what, double time, const char *note, ...)
{
  va_list arguments;
  va_start(arguments, note);
  int padding = MAX(0, NAME_WIDTH - (int)g_utf8_strlen(what, -1));
  g_autofree char *line = g_strdup_printf("  %s%*s %8.*f ms   %s", what, padding, "",
                                          decimals(time), time, lasting_text(note, arguments));
  va_end(arguments);
  print_line(g_strchomp(line));
}

void
qd_bench_row(const char *what, double time)
{
  qd_bench_row_with(what, time, "%s", "");
}

void
qd_bench_compare(const char *what, double ours, const char *peer, double theirs)
{
  double ratio = ours <= theirs ? theirs / ours : ours / theirs;
  qd_bench_row_with(what, ours, "%-12s %8.*f ms %7.*f× as %s", peer, decimals(theirs), theirs,
                    decimals(ratio), ratio, ours <= theirs ? "fast" : "long");
}

/* The peak, less the code that has been paged in. */
static double
peak_data_megabytes(void)
{
  return qd_bench_peak_megabytes() - status_megabytes("RssFile:");
}

void
qd_bench_time_and_memory(const char *what, QdBenchTask run, gpointer data)
{
  /* Memory that is free but still held would hide the growth. A child's peak starts afresh. */
  qd_thread_cleanup();
  malloc_trim(0);
  pid_t child = fork();
  g_assert_cmpint(child, >=, 0);
  if (child == 0) {
    peak_data_megabytes(); /* The first reading pages in its own code. */
    double before = peak_data_megabytes();
    double time = qd_bench_time(run, data);
    qd_bench_row_with(what, time, "%6.1f MB more at the peak",
                      MAX(0, peak_data_megabytes() - before));
    _exit(0);
  }
  int status = 0;
  g_assert_cmpint(waitpid(child, &status, 0), ==, child);
  g_assert_cmpint(status, ==, 0);
}
