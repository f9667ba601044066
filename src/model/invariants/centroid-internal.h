/* The centroid {X : t(Xx,y,z) = t(x,Xy,z)} of a family of full rank. It is a commutative algebra,
 * and its idempotents split the family into orthogonal summands. */
#pragma once

#include "model/invariants/operators-internal.h"

/* The image of a primitive idempotent over Q. */
typedef struct {
  QdMatrix *basis; /* In rows. */
  int degree;      /* Of its residue field, */
  int real_roots;  /* and how many embeddings of that are real. */
} QdCentroidPart;

/* A new space of operators. */
GPtrArray *qd_centroid_new(const QdFamily *reduced, QdProgress *progress, GError **error);
/* A new array of QdCentroidPart, by rising dimension. Fails only when cancelled. */
GArray *qd_centroid_parts(const GPtrArray *centroid, QdProgress *progress, GError **error);
