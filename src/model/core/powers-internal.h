/* Squares and cubes in integers of any size, without factoring them. */
#pragma once

#include "model/core/flint-internal.h"

/* A positive root whose power of this degree divides the nonzero number. It has the powers of the
 * primes under 10,000, and what they leave if that is such a power. */
void qd_power_part(fmpz_t root, const fmpz_t number, int degree);
