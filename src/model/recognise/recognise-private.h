/* The steps of a recognition. Elements are counted from 1, and vectors are rows. */
#pragma once

#include "model/core/values-internal.h"
#include "model/recognise/recognise.h"

/* An anticommutative product on a named basis, and perhaps a bilinear form. */
typedef struct {
  int n;
  GStrv names;
  QdMatrix *brackets; /* n²×n integers: row (i,j) is [e_i,e_j] times the denominator. */
  fmpz_t denominator;
  QdMatrix *metric; /* NULL where none is given. */
} QdGivenAlgebra;

/* The n coordinates of [e_i,e_j], times the denominator. */
static inline fmpq *
qd_given_bracket(const QdGivenAlgebra *given, int i, int j)
{
  return qd_entry(given->brackets, (i - 1) * given->n + j, 1);
}

QdGivenAlgebra *qd_given_algebra_read(const char *text, gssize length, GError **error);
void qd_given_algebra_free(QdGivenAlgebra *given);
/* The n×n² matrix whose row i holds [e_i,e_1], …, [e_i,e_n], times the denominator. */
QdMatrix *qd_given_algebra_adjoints(const QdGivenAlgebra *given);
/* A name as math text: "x₁" for "x1". */
char *qd_name_to_math(const char *name);

/* These set or return a new sentence that names what fails, or NULL where nothing does. */
gboolean qd_find_bracket_fault(char **fault, gboolean *is_lie, const QdGivenAlgebra *given,
                               const QdMatrix *derived, QdProgress *progress, GError **error);
char *qd_find_metric_fault(const QdGivenAlgebra *given);

/* Row (i,j) of the d²×d integers `constants` is [v_i,v_j] in a basis y. Sets `form` to a regular
 * matrix φ(y_k,v_l) that makes φ([v_i,v_j],v_l) alternating, or else sets `fault`. Where it is to
 * be `symmetric`, y is v, and this can fail with QD_ERROR_LIMIT. */
gboolean qd_find_invariant_form(QdMatrix **form, char **fault, const QdMatrix *constants,
                                gboolean symmetric, QdProgress *progress, GError **error);
/* A new sentence where dim n² + dim Z is not dim n, else NULL. */
char *qd_find_dimension_fault(int n, int derived, int centre);

/* A new sentence. */
char *qd_describe_step(int step);
/* Fills in the step, the invariant metric and the summary of a Lie algebra that is not quadratic
 * and 2-step. `derived` is a basis of n². */
gboolean qd_describe_lie_algebra(QdRecognition *recognition, const QdGivenAlgebra *given,
                                 const QdMatrix *derived, int centre, QdProgress *progress,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdGivenAlgebra, qd_given_algebra_free)
