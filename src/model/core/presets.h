/* Ready-made families and matrices Q. Each function returns a new value. */
#pragma once

#include "model/core/family.h"

QD_BEGIN_EXPORTS

QdFamily *qd_family_new_ones(int d);
/* `size` parameters, or all if there are fewer, with nonzero integers from −bound to bound. */
QdFamily *qd_family_new_random(int d, int size, int bound, GRand *random);

/* These three are regular, and from d = 2 on never the identity. */
QdMatrix *qd_matrix_new_permutation(int d, GRand *random);
QdMatrix *qd_matrix_new_diagonal(int d, GRand *random);
/* Integers from −bound to bound. */
QdMatrix *qd_matrix_new_random(int d, int bound, GRand *random);

QD_END_EXPORTS
