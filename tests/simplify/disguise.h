/* Random changes of basis to be undone. Every result is new. */
#pragma once

#include "support.h"

/* After this many steps "column j ± column i". */
QdFamily *disguise_by_steps(const QdFamily *family, int steps, GRand *random);
/* After a regular Q whose entries are fractions of one digit above and below the line. */
QdFamily *disguise_densely(const QdFamily *family, GRand *random);
/* Renamed, and rescaled by fractions of two digits. */
QdFamily *disguise_monomially(const QdFamily *family, GRand *random);
/* A family of full rank with about this many values ±1. */
QdFamily *sparse_family(int d, int size, GRand *random);
gboolean is_isometry(const QdMatrix *q, const QdFamily *family, const QdFamily *target);
