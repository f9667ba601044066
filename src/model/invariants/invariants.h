/* Invariants of a family of any rank, and its symmetries. Results are new. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/progress.h"

#define QD_MAX_INVARIANTS_RANK 20
/* The bound on a minor of their equations, which is what an exact solution costs. */
#define QD_MAX_MINOR_DIGITS 18000

/* An indecomposable orthogonal summand over Q that is not abelian. */
typedef struct {
  QdFamily *family; /* With d its rank. */
  QdClassification classification;
  int real_parts, complex_parts; /* How many summands it splits into over R and over C. */
} QdSummand;

typedef struct {
  int d;
  QdClassification classification;
  int orbit_dim;
  /* A basis, of rank × rank QdMatrix, for the reduced part after `shortening`, if that is not NULL.
   */
  GPtrArray *stabiliser;
  QdMatrix *shortening, *shortening_inverse;
  int trace_plus, trace_minus; /* The signature of tr(XY) on it. */
  int derivations;             /* Both of the whole algebra, of dimension 2d. */
  int skew_derivations;
  GArray *summands; /* Of QdSummand, by rising rank. */
  QdMatrix *q;      /* Moves the family to their sum, one after the other. */
} QdInvariants;

QD_BEGIN_EXPORTS

/* Past its limit on the rank it fails at once, with QD_ERROR_LIMIT. So it does where
 * the values are too long for an exact solution. */
QdInvariants *qd_invariants_new(const QdFamily *family, QdProgress *progress, GError **error);
void qd_invariants_free(QdInvariants *invariants);
/* An element of that basis, from 1, on the reduced part itself. */
QdMatrix *qd_invariants_symmetry(const QdInvariants *invariants, int number);
/* "T3.1 ⊥ T5.1", or "Indecomposable", with whether it splits further over R or C. */
char *qd_invariants_describe_summands(const QdInvariants *invariants);
/* A new text table of two columns: what, and its value. */
QdTable *qd_table_new_invariants(const QdInvariants *invariants);

/* A verified Q other than the identity that takes the family to itself, with a sentence on what
 * it is in `how`. Fails with QD_ERROR_INVALID, and the reason, where it finds none. */
QdMatrix *qd_family_self_isometry(const QdFamily *family, GRand *random, char **how,
                                  QdProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdInvariants, qd_invariants_free)

QD_END_EXPORTS
