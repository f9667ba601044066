/* What hints, completion and pruning share. */
#pragma once

#include "model/advice/advice.h"
#include "model/core/terms-internal.h"
#include "model/core/rank-internal.h"

#include <flint/nmod_mat.h>

/* C[d] modulo a prime, cut down to its pivot columns and three random sums of the others. A change
 * of one parameter then leaves a matrix of at most six columns to look at. */
typedef struct {
  int d;
  int rank;
  nmod_t modulus;
  int *pivot_row;     /* By pair number: the row of that column's pivot, or −1. */
  ulong *weights;     /* By pair number: the column's weight in each of the sums. */
  nmod_mat_t reduced; /* The echelon form of (pivot columns | sums | identity). */
} QdSketch;

/* Chooses a prime that keeps `rank`, the family's exact rank. */
QdSketch *qd_sketch_new(const QdFamily *family, int rank);
void qd_sketch_free(QdSketch *sketch);
gboolean qd_sketch_touches_pivot(const QdSketch *sketch, QdTriple triple);
/* A lower bound for the rank once `change` is added to a parameter, sought up to `enough`. */
int qd_sketch_bound(const QdSketch *sketch, QdTriple triple, ulong change, int enough);
/* Lists 1 … d, beginning with indices that are coordinates on the kernel. */
void qd_sketch_order_indices(const QdSketch *sketch, int *order);

/* FALSE once cancelled, too. */
gboolean qd_family_is_full(const QdFamily *family, QdProgress *progress);
/* As qd_family_prune(), but what is on in `kept`, which may be NULL, stays. */
QdFamily *qd_family_prune_except(const QdFamily *family, const QdFamily *kept, QdProgress *progress,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSketch, qd_sketch_free)
