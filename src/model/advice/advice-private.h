/* What hints, completion and pruning share. */
#pragma once

#include "model/advice/advice.h"
#include "model/core/rank-private.h"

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

/* Copies the column of C[d] with this pair number into a row, counted from 0. */
void qd_family_get_column(fmpq_mat_t rows, int row, const QdFamily *family, int number);
gboolean qd_family_is_full(const QdFamily *family);
/* As qd_family_prune(), but what is on in `kept`, which may be NULL, stays. */
QdFamily *qd_family_prune_except(const QdFamily *family, const QdFamily *kept, QdProgress *progress,
                                 GError **error);

/* The three columns in which a parameter stands. In the n-th it is in the row qd_triple_row(). */
static inline int
qd_triple_column(int d, QdTriple t, int n)
{
  return qd_pair_number(d, n == 0 ? t.j : t.i, n == 2 ? t.j : t.k);
}

/* Counted from 0. The sign there is + for n = 1, else −. */
static inline int
qd_triple_row(QdTriple t, int n)
{
  const int indices[] = {t.i, t.j, t.k};
  return indices[n] - 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSketch, qd_sketch_free)
