/* An integer matrix modulo many primes. */
#pragma once

#include "model/core/base.h"
#include "model/core/flint-internal.h"

/* `matrix` is congruent to the given one, and short. */
typedef void (*QdPrimeVisitor)(const fmpz_mat_t matrix, ulong prime, gpointer data);

/* Returns a new array of `count` primes that follow *last, and leaves the last of them there. */
ulong *qd_primes_after(ulong *last, slong count);
void qd_primes_product(fmpz_t product, const ulong *primes, slong count);
/* Visits the primes in order, until it is cancelled. */
void qd_primes_visit(const fmpz_mat_t matrix, const ulong *primes, slong count,
                     QdPrimeVisitor visit, gpointer data, GCancellable *cancellable);
