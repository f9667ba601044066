/* The sources of self-isometries. Each returns a new candidate, or NULL where it has none. */
#pragma once

#include "model/invariants/operators-internal.h"

/* exp X, or NULL unless X is nilpotent. */
QdMatrix *qd_nilpotent_exponential(const QdMatrix *x);
QdMatrix *qd_symmetry_permutation(const QdFamily *family, GRand *random);
QdMatrix *qd_symmetry_diagonal(const QdFamily *family, GRand *random);

/* These two act on the reduced part. */
QdMatrix *qd_symmetry_unipotent(const GPtrArray *stabiliser, GRand *random, QdProgress *progress);
QdMatrix *qd_symmetry_cayley(const QdFamily *reduced, const GPtrArray *stabiliser,
                             QdProgress *progress);

/* Whether Q, which may be NULL, is an isometry of the family other than the identity. */
gboolean qd_is_symmetry(const QdMatrix *q, const QdFamily *family, QdProgress *progress);
