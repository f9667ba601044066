/* Elimination in Arb's ball arithmetic, where a number is an interval that certainly holds it. A
 * sign is used only if the interval leaves out 0, so the results are proved. */
#pragma once

#include "model/core/flint-internal.h"
#include "model/core/index.h"

#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#include <flint/arb_mat.h>
#else
#include <arb_mat.h>
#endif

static inline void
qd_arb_mat_release(arb_mat_t *m)
{
  arb_mat_clear(*m);
}
#define QD_BALLS(name, rows, columns)                                                              \
  QD_SCOPED(arb_mat, name);                                                                        \
  arb_mat_init(name, rows, columns)

/* The position of the largest entry from row `first` on, counted from 0. */
QdPair qd_balls_find_largest(const arb_mat_t matrix, int first);
/* Makes the pivot 1, and the rest of its column 0. */
void qd_balls_clear_column(arb_mat_t matrix, QdPair pivot, slong precision);
/* Overwrites a symmetric matrix of known rank, and counts its positive squares. Returns −1 where
 * the precision is too low, and once cancelled. */
int qd_balls_count_positive(arb_mat_t form, int rank, slong precision, GCancellable *cancellable);
