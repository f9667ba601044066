/* What the benchmarks share. Times are in milliseconds. Each function that prints, prints one row
 * of the same table. */
#pragma once

#include "support.h"

typedef void (*QdBenchTask)(gpointer data);

/* The clock on the wall. */
double qd_bench_now(void);
/* Sorts the samples. */
double qd_bench_median(double *samples, int count);
/* The mean processor time of one call, of all threads together, over at least a fifth of a second.
 * Unlike the time on the wall, that hardly depends on what else the machine does. */
double qd_bench_time(QdBenchTask run, gpointer data);
/* The same for an `expression` in PARI/GP, after a `setup` that is not timed. The benchmark fails
 * unless its value is `expected`, in the language of GP. */
double qd_bench_time_gp(const char *setup, const char *expression, const char *expected);
/* The process's peak resident memory, in MB. */
double qd_bench_peak_megabytes(void);

/* Names the rows that follow, until the next call. */
void qd_bench_heading(const char *format, ...) G_GNUC_PRINTF(1, 2);
void qd_bench_row(const char *what, double time);
void qd_bench_row_with(const char *what, double time, const char *note, ...) G_GNUC_PRINTF(3, 4);
void qd_bench_compare(const char *what, double ours, const char *peer, double theirs);
/* The time of a call, and what it adds to the peak memory, both from a child process. */
void qd_bench_time_and_memory(const char *what, QdBenchTask run, gpointer data);

/* A formatted text that lasts as long as the program, for the name of a row. */
const char *qd_bench_name(const char *format, ...) G_GNUC_PRINTF(1, 2);
