/* Where the rank of a matrix of polynomials is below `rank`, which is its rank in general. */
#pragma once

#include "model/values/ring-internal.h"

/* In one variable: a nonzero polynomial that vanishes there, and seldom anywhere else. */
void qd_drop_candidates(QdRing *ring, QdPolynomial *candidates, const QdRingMatrix *matrix,
                        int rank);
/* In several: a new array of QdValue with just these common zeros, or NULL past the limit. */
GPtrArray *qd_drop_conditions(QdRing *ring, const QdRingMatrix *matrix, int rank);

/* An irreducible polynomial in one variable over the ring's field. */
typedef struct {
  QdValue *polynomial; /* With integer coefficients where it can. */
  GPtrArray *roots;    /* Of QdValue: the real ones rising, or if there are none, one other. */
  gboolean has_real_roots;
} QdFactor;

/* A new array of the distinct QdFactor of a nonzero polynomial in x₀, by rising degree. */
GArray *qd_factors_new(QdRing *ring, const QdPolynomial *polynomial);
/* A new value: the polynomial, scaled so that as it is written its coefficients are coprime
 * integers and the first is positive. */
QdValue *qd_ring_primitive_part(QdRing *ring, const QdPolynomial *polynomial);
