/* The paper's Algorithms 1 and 2, with their misprints corrected. A symbolic matrix is a new
 * array of ints, row after row: n stands for a_n, −n for −a_n. */
#pragma once

#include "model/core/base.h"

/* The number of variables in a skew matrix of size d + 1. */
int qd_var_in(int d);
/* varIn(d) + … + varIn(m); 0 for m = d − 1. */
int qd_var_until(int d, int m);
/* The d×d skew matrix in a_s, a_{s+1}, … */
int *qd_skewsymmetric(int d, int s);
/* A_i, built from A_1, …, A_{i−1}. */
int *qd_adjoint(int d, int i);
