/* The rank of C[d] modulo a prime, which is a lower bound for the rank. */
#pragma once

#include "model/core/modular-internal.h"
#include "model/core/rank.h"
#include "model/core/values-internal.h"

/* Fails as qd_check_d() does, and for d = 1, 2 and 4. */
gboolean qd_check_full_rank_exists(int d, GError **error);

/* The rank of the family with these `residues`, one for each of the C(d,3) parameters. Where
 * `pivots` is not NULL, it receives that many independent columns. */
int qd_residues_rank(int d, const ulong *residues, ulong prime, QdPair *pivots);

/* Returns the new residues of all parameters, modulo the first prime from *prime on that divides
 * no denominator. That prime is left in *prime. */
ulong *qd_family_residues(const QdFamily *family, ulong *prime);
