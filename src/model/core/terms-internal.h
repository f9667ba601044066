/* What can be read off the terms of a family, and where they stand in C[d]. */
#pragma once

#include "model/core/values-internal.h"

/* An entry of C[d]. Its column is the number of a pair. */
typedef struct {
  int row, column, sign;
} QdOccurrence;

/* The three entries that hold a parameter, by rising row, for n = 0, 1 and 2. */
static inline QdOccurrence
qd_parameter_occurrence(int d, QdTriple t, int n)
{
  if (n == 0)
    return (QdOccurrence){t.i, qd_pair_number(d, t.j, t.k), -1};
  return n == 1 ? (QdOccurrence){t.j, qd_pair_number(d, t.i, t.k), 1}
                : (QdOccurrence){t.k, qd_pair_number(d, t.i, t.j), -1};
}

/* Whether no row of C[d] is zero. */
gboolean qd_family_uses_every_index(const QdFamily *family);
/* The positive number that divides the values into coprime integers, or 0 for no values. */
void qd_family_content(fmpq_t content, const QdFamily *family);
/* The new family of those integers. */
QdFamily *qd_family_primitive(const QdFamily *family);
/* The new C(d,4)×d matrix of the equations α ∧ t = 0 on a linear form α. */
QdMatrix *qd_family_wedge_equations(const QdFamily *family);
