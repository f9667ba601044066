/* Searches for rational changes of basis. They are seeded, and end after a set number of steps or
 * at the `deadline`, a time of g_get_monotonic_time(). Every Q is verified, and results are new. */
#pragma once

#include "model/core/family.h"
#include "model/core/progress.h"

/* A Q that moves α ∧ ω, of full rank, to 123 + 145 + …. NULL for any other family, and once
 * cancelled. */
QdMatrix *qd_symplectic_basis(const QdFamily *family, QdProgress *progress);
/* Work on a symmetric family of full rank is far quicker where its values are short. If they are
 * long, and a brief search shortens them, this returns the new family after the new `*q`. It is the
 * primitive multiple of that family which is short. Otherwise it returns NULL. */
QdFamily *qd_family_shorten(QdMatrix **q, const QdFamily *family, QdProgress *progress);

QD_BEGIN_EXPORTS

/* A regular Q that moves the family, of any d and rank, to one with few and small parameters; the
 * identity where it finds nothing simpler. NULL only when cancelled. */
QdMatrix *qd_family_simplify(const QdFamily *family, gint64 deadline, QdProgress *progress,
                             GError **error);

/* A Q with one nonzero entry in each row and column that takes the family to the target, at the
 * same d. NULL, without an error, where none was found. */
QdMatrix *qd_find_monomial(const QdFamily *family, const QdFamily *target, gint64 deadline,
                           QdProgress *progress, GError **error);
/* The same for any Q, between families of full rank: it shrinks both until they meet. */
QdMatrix *qd_find_by_shrinking(const QdFamily *family, const QdFamily *target, gint64 deadline,
                               QdProgress *progress, GError **error);

QD_END_EXPORTS
