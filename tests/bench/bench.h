/* What the benchmarks share. Times are in milliseconds. */
#pragma once

#include "support.h"

double qd_bench_now(void);
/* Sorts the samples. */
double qd_bench_median(double *samples, int count);
/* The median time of one call, over as many calls as fit in about half a second. */
double qd_bench_time(void (*run)(gpointer data), gpointer data);
/* The process's peak resident memory, in MB. */
double qd_bench_peak_megabytes(void);
/* Prints a row of the form "what  ours  peer theirs  ratio". */
void qd_bench_compare(const char *what, double ours, const char *peer, double theirs);
