/* What the parts of the classification share. Indices count from 0 here. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/flint-private.h"

/* A trivector of full rank, with integer values. */
typedef struct {
  int rank;
  fmpz t[QD_MAX_CLASSIFIED_RANK][QD_MAX_CLASSIFIED_RANK][QD_MAX_CLASSIFIED_RANK];
} QdReduced;

/* How many positive, negative and zero squares a quadratic form has. */
typedef struct {
  int plus, minus, zero;
} QdInertia;

/* Overwrites the symmetric matrix. */
QdInertia qd_inertia(fmpz_mat_t form);
/* Of tr(XY) on the stabiliser. */
QdInertia qd_trace_inertia(const QdReduced *reduced);
/* Of the covariant quadratic form of a trivector of rank 8. That is regular just on the open orbit,
 * where it is the trace form up to a factor, which may be negative. */
QdInertia qd_covariant_inertia(const QdReduced *reduced);
