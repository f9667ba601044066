/* The rank of C[d]. */
#pragma once

#include "model/core/family.h"
#include "model/core/progress.h"

QD_BEGIN_EXPORTS

gboolean qd_full_rank_exists(int d);

/* The highest rank that the parameters that are on can give, found at pseudo-random values modulo
 * two primes near 2^61. It is never too high, and too low with probability below (d/2^60)². */
int qd_family_generic_rank(const QdFamily *family);

/* As qd_family_central(), but with long values that can take minutes, and this can be cancelled. */
QdMatrix *qd_family_find_central(const QdFamily *family, QdProgress *progress, GError **error);
/* The same for qd_family_rank(). It is −1 once cancelled. */
int qd_family_find_rank(const QdFamily *family, QdProgress *progress, GError **error);

QD_END_EXPORTS
