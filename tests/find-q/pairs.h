/* Seeded pairs of families whose verdict over Q is known from how they are made. */
#pragma once

#include "support.h"

typedef struct {
  QdFamily *family, *target;
  gboolean isometric;
} Pair;

/* A new family: this one after a regular Q with entries from −2 to 2. */
QdFamily *moved_a_little(const QdFamily *family, GRand *random);
/* Both have rank 7 and one real class. The number runs through T7.3 to T7.5, and the verdicts. */
Pair rank7_pair(int number, GRand *random);
void pair_clear(Pair *pair);
/* Whether no numerator or denominator is above 100. */
gboolean is_small(const QdMatrix *q);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Pair, pair_clear)
