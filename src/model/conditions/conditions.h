/* The paper's method of minors: the d×d minors of C[d] as polynomials in the parameters that are
 * on. Polynomials are factored math text, such as "a₁ (a₁a₉ − a₂a₈ + a₃a₇)²". */
#pragma once

#include "model/core/family.h"
#include "model/core/progress.h"

/* The size limits. Multiplied out, the minors have a term for each choice of one nonzero entry in
 * every row; d = 6 with everything on has just this many. */
#define QD_MAX_MINOR_TERMS 1000000
/* The most minors that may be nonzero, judging by the terms and by the nonzero columns. */
#define QD_MAX_MINORS 20000

typedef struct {
  int d;
  int parameters; /* How many are on. */
  mpz_t total;    /* All d×d minors. */
  int nonzero;    /* Those that are not the zero polynomial. */
  GStrv minors;   /* The distinct nonzero ones, up to sign, simplest first. */
  GStrv summary;  /* The rank is full exactly when one of these is nonzero. */
} QdConditions;

QD_BEGIN_EXPORTS

/* Past its size limit it fails at once, with QD_ERROR_LIMIT. */
QdConditions *qd_conditions_new(const QdFamily *family, QdProgress *progress, GError **error);
void qd_conditions_free(QdConditions *conditions);
/* A new sentence to stand above the summary. */
char *qd_conditions_describe(const QdConditions *conditions);
/* A new string that an algebra system reads: "a1*(a1*a9-a2*a8+a3*a7)^2". */
char *qd_polynomial_to_plain(const char *polynomial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdConditions, qd_conditions_free)

QD_END_EXPORTS
