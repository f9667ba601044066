/* Forms for tests. Every pointer that is returned is new, and bad input fails the test. */
#pragma once

#include "model/values/form.h"
#include "support.h"

/* The values a + b·x + c·y, with small integers a, b and c. */
typedef struct {
  const char *x, *y;
  const char *in_gp; /* Sets X and Y to those two. */
} Scalars;

QdValue *value_new(const char *text);
QdForm *form_new(const char *text, int d);

/* These append the same to `gp`, if that is given, without passing through the model: a vector of
 * [i, j, k, value], and a matrix. */
QdForm *random_form(const Scalars *scalars, int d, int size, GRand *random, GString *gp);
QdValueMatrix *random_matrix(const Scalars *scalars, int d, GRand *random, GString *gp);

/* For PARI/GP: B(t, d) is the d×C(d,2) matrix of such a vector, and hat(Q) is Q̂. */
extern const char gp_definitions[];
