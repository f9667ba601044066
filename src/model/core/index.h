/* The lexicographic numbering of pairs and triples. The n-th triple carries the parameter a_n. */
#pragma once

#include "model/core/base.h"

typedef struct {
  int i, j;
} QdPair;
typedef struct {
  int i, j, k;
} QdTriple;

#define QD_FOR_EACH_PAIR(p, d) for (QdPair p = {1, 2}; (p).j <= (d); (p) = qd_pair_next(d, p))
#define QD_FOR_EACH_TRIPLE(t, d)                                                                   \
  for (QdTriple t = {1, 2, 3}; (t).k <= (d); (t) = qd_triple_next(d, t))

static inline int
qd_pair_count(int d)
{
  return d * (d - 1) / 2;
}
static inline int
qd_triple_count(int d)
{
  return d * (d - 1) * (d - 2) / 6;
}

static inline int
qd_pair_number(int d, int i, int j)
{
  return qd_pair_count(d) - qd_pair_count(d - i + 1) + j - i;
}

static inline int
qd_triple_number(int d, QdTriple t)
{
  return qd_triple_count(d) - qd_triple_count(d - t.i + 1) +
         qd_pair_number(d - t.i, t.j - t.i, t.k - t.i);
}

static inline QdPair
qd_pair_next(int d, QdPair p)
{
  return p.j < d ? (QdPair){p.i, p.j + 1} : (QdPair){p.i + 1, p.i + 2};
}

static inline QdTriple
qd_triple_next(int d, QdTriple t)
{
  if (t.k < d)
    return (QdTriple){t.i, t.j, t.k + 1};
  return t.j < d - 1 ? (QdTriple){t.i, t.j + 1, t.j + 2} : (QdTriple){t.i + 1, t.i + 2, t.i + 3};
}

static inline gboolean
qd_triple_equal(QdTriple a, QdTriple b)
{
  return a.i == b.i && a.j == b.j && a.k == b.k;
}

/* For two disjoint sets of indices, as bit masks: the sign of e_a ∧ e_b against its sorted form. */
static inline int
qd_wedge_sign(guint a, guint b)
{
  int swaps = 0;
  for (a >>= 1; a; a >>= 1)
    swaps += __builtin_popcount(a & b);
  return swaps % 2 ? -1 : 1;
}

/* The three lowest indices of a mask, in which bit 0 stands for the index 1. */
static inline QdTriple
qd_triple_of_mask(guint mask)
{
  int i = g_bit_nth_lsf(mask, -1);
  int j = g_bit_nth_lsf(mask, i);
  return (QdTriple){i + 1, j + 1, g_bit_nth_lsf(mask, j) + 1};
}

QD_BEGIN_EXPORTS

QdPair qd_pair_from_number(int d, int number);
QdTriple qd_triple_from_number(int d, int number);

/* Sorts the indices. Returns the sign of the permutation, or 0 where an index repeats. */
int qd_triple_sort(QdTriple *triple);

/* t(i,j,k) as a symbol: n for a_n, −n for −a_n, or 0. */
int qd_signed_parameter(int d, int i, int j, int k);

QD_END_EXPORTS
