/* The ring K[x₀, …] in which a computation with values takes place, and matrices over it. */
#pragma once

#include "model/core/progress.h"
#include "model/values/form.h"
#include "model/values/number-field-internal.h"

/* What θ and x₀, x₁, … stand for. */
typedef struct {
  QdNumberField *field;
  QdVariables variables;
} QdDomain;

/* The two parts are coprime, and the denominator is monic and free of θ. So in one domain equal
 * values have equal parts. The domain has no variable that is not used. */
struct QdValue {
  QdDomain domain;
  fmpq_mpoly_t numerator, denominator;
};

/* Polynomials can grow without bound, so a ring counts its work, and stops after a few seconds'
 * worth or when it is cancelled. From then on products are 0, and results mean nothing. */
typedef struct {
  QdDomain domain;
  QdProgress *progress;
  gint64 spent; /* In about nanoseconds. */
  gboolean stopped;
} QdRing;

void qd_ring_clear(QdRing *ring);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdRing, qd_ring_clear)
/* Fails if it has stopped. */
gboolean qd_ring_check(const QdRing *ring, GError **error);
/* Counts other work than its own products, and returns whether to go on. */
gboolean qd_ring_spend(QdRing *ring, gint64 work);

/* These widen the ring to hold more values, before any polynomial is made. */
gboolean qd_ring_include(QdRing *ring, const QdValue *value, GError **error);
gboolean qd_ring_include_form(QdRing *ring, const QdForm *form, GError **error);
gboolean qd_ring_include_matrix(QdRing *ring, const QdValueMatrix *matrix, GError **error);

/* The two parts of a value that the ring holds. Either may be NULL. */
void qd_ring_split(const QdRing *ring, QdPolynomial *numerator, QdPolynomial *denominator,
                   const QdValue *value);
/* A new value. The denominator is not 0, or is NULL for 1. */
QdValue *qd_ring_quotient(QdRing *ring, const QdPolynomial *numerator,
                          const QdPolynomial *denominator);

/* The result may be an argument. The plain product is not reduced by θ's minimal polynomial. */
void qd_ring_multiply(QdRing *ring, QdPolynomial *product, const QdPolynomial *a,
                      const QdPolynomial *b);
void qd_ring_multiply_plain(QdRing *ring, QdPolynomial *product, const QdPolynomial *a,
                            const QdPolynomial *b);
void qd_ring_divide_exactly(QdRing *ring, QdPolynomial *quotient, const QdPolynomial *a,
                            const QdPolynomial *b);
/* sum += sign · a · b, plainly. */
void qd_ring_add_product(QdRing *ring, QdPolynomial *sum, int sign, const QdPolynomial *a,
                         const QdPolynomial *b);
/* Finds a cofactor whose product with the polynomial is free of θ. That product is ± the norm. */
void qd_ring_norm(QdRing *ring, QdPolynomial *norm, QdPolynomial *cofactor,
                  const QdPolynomial *polynomial);

static inline gboolean
qd_polynomial_is_zero(const QdPolynomial *polynomial)
{
  return polynomial->zpoly->length == 0;
}

/* Rows and columns count from 0. */
typedef struct {
  int rows, columns;
  QdPolynomial *entries;
} QdRingMatrix;

static inline QdPolynomial *
qd_ring_entry(const QdRingMatrix *matrix, int row, int column)
{
  return matrix->entries + (gsize)row * matrix->columns + column;
}

QdRingMatrix *qd_ring_matrix_new(int rows, int columns);
void qd_ring_matrix_free(QdRingMatrix *matrix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRingMatrix, qd_ring_matrix_free)
void qd_ring_matrix_reduce(const QdRing *ring, QdRingMatrix *matrix);

/* A new matrix of the values times their common `denominator`, which may be NULL. */
QdRingMatrix *qd_ring_matrix_of(QdRing *ring, QdPolynomial *denominator,
                                const QdValueMatrix *matrix);
/* The same as a row with an entry for each parameter. */
QdRingMatrix *qd_ring_parameters_of(QdRing *ring, QdPolynomial *denominator, const QdForm *form);
/* A new C[d], from such a row. */
QdRingMatrix *qd_ring_c_of(const QdRingMatrix *parameters, int d);

/* A homomorphism to the integers modulo a prime. Ranks can only fall under it. */
typedef struct {
  nmod_t modulus;
  ulong images[QD_GENERATORS];
} QdReduction;

/* Each `attempt` gives another. */
QdReduction qd_ring_reduction(const QdRing *ring, int attempt);
/* Returns FALSE where the prime divides a denominator. */
gboolean qd_reduction_apply(ulong *residue, const QdReduction *reduction,
                            const QdPolynomial *polynomial);

/* A new basis of {u : u·matrix = 0}, in rows. Each ends in a place where the others are 0. */
QdRingMatrix *qd_ring_left_kernel(QdRing *ring, const QdRingMatrix *matrix);
/* Overwrites the square matrix. */
void qd_ring_determinant(QdRing *ring, QdPolynomial *determinant, QdRingMatrix *square);
/* Bareiss's Gauss–Jordan elimination, for independent rows whose first columns are regular. These
 * become `scale` times the identity. Returns the determinant's sign against `scale`, or 0. */
int qd_ring_eliminate(QdRing *ring, QdPolynomial *scale, QdRingMatrix *matrix, gboolean upwards);

/* Between a number and Calcium's kind. A root of higher degree than 2 becomes root(…). */
void qd_value_to_qqbar(qqbar_t number, const QdValue *value);
QdValue *qd_value_from_qqbar(const qqbar_t number);
/* A new array of qqbar_struct: the distinct roots, in the order of qd_value_root(). */
GArray *qd_roots_new(const fmpq_poly_t polynomial);
/* A certified enclosure of a polynomial in θ alone. */
void qd_polynomial_enclose(acb_t ball, const QdPolynomial *polynomial, const acb_t theta,
                           slong precision);
/* The numerator in the order of writing. In place of θ's exponent stands the number of a product of
 * roots, as in `in_roots`, but counted down from the field's degree less 1. */
void qd_value_in_roots(QdPolynomial *result, const QdValue *value);
