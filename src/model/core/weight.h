/* How much exact elimination asks of a family or a matrix, told before any is done. The weight is
 * r times the digits that an r×r minor can have: for integers of one length, r² times their digits.
 * A fraction counts with the common denominator of its row, or of its column in C[d]. */
#pragma once

#include "model/core/family.h"

/* Up to it, an elimination takes seconds. */
#define QD_MAX_WEIGHT 10000000

typedef struct {
  int rank;    /* The r, found modulo a prime: never too high, and nearly always right. */
  int columns; /* The nonzero ones of C[d]. */
  gint64 weight;
} QdWeighing;

QD_BEGIN_EXPORTS

QdWeighing qd_family_weigh(const QdFamily *family);
/* Here r is the highest rank that its nonzero rows could have. */
gint64 qd_matrix_weight(const QdMatrix *matrix);
/* Fails with QD_ERROR_LIMIT above `most`. */
gboolean qd_check_weight(gint64 weight, gint64 most, GError **error);

QD_END_EXPORTS
