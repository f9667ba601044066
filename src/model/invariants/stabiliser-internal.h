/* The stabiliser {X : t(Xx,y,z) + t(x,Xy,z) + t(x,y,Xz) = 0}, a Lie algebra. */
#pragma once

#include "model/invariants/operators-internal.h"

/* Fails with QD_ERROR_LIMIT past QD_MAX_INVARIANTS_RANK. */
gboolean qd_check_invariants_rank(int rank, GError **error);
/* A new space of operators, for a family of full rank. */
GPtrArray *qd_stabiliser_new(const QdFamily *reduced, QdProgress *progress, GError **error);
