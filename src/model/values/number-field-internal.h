/* The number field that some roots generate, as Q(θ) for a definite complex number θ. */
#pragma once

#include "model/core/flint-internal.h"
#include "model/values/value.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>
#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/qqbar.h>
#else
#include <calcium/qqbar.h>
#endif

/* All polynomials lie in Q[x₀, …, x₃, θ]. */
#define QD_THETA QD_MAX_VARIABLES
#define QD_GENERATORS (QD_THETA + 1)
#define QD_CONTEXT qd_polynomial_context()
const fmpq_mpoly_ctx_struct *qd_polynomial_context(void);

typedef fmpq_mpoly_struct QdPolynomial;

static inline void
qd_fmpq_mpoly_release(fmpq_mpoly_t *x)
{
  fmpq_mpoly_clear(*x, QD_CONTEXT);
}
static inline void
qd_fmpq_poly_release(fmpq_poly_t *x)
{
  fmpq_poly_clear(*x);
}
static inline void
qd_qqbar_release(qqbar_t *x)
{
  qqbar_clear(*x);
}
#define QD_POLYNOMIAL(name)                                                                        \
  QD_SCOPED(fmpq_mpoly, name);                                                                     \
  fmpq_mpoly_init(name, QD_CONTEXT)
#define QD_FMPQ_POLY(name)                                                                         \
  QD_SCOPED(fmpq_poly, name);                                                                      \
  fmpq_poly_init(name)
#define QD_QQBAR(name)                                                                             \
  QD_SCOPED(qqbar, name);                                                                          \
  qqbar_init(name)

/* An irrational number as it is written: a radical, or the root of a polynomial. */
typedef struct {
  qqbar_t number;
  QdValue *radicand; /* NULL for root(…). It is −1 for i. */
  int index;         /* Of the radical, or among the roots of the minimal polynomial. */
  int depth;         /* How many radicals are nested in it. */
} QdRoot;

/* Takes no reference to `radicand`, but makes its own. */
QdRoot *qd_root_new(const qqbar_t number, const QdValue *radicand, int index);
void qd_root_unref(QdRoot *root);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRoot, qd_root_unref)

typedef struct {
  QdRoot *root;
  int degree;   /* Over the field of the roots before it; 1 if it lies in that. */
  slong weight; /* θ is the sum of weight · root. */
  fmpq_poly_t in_theta;
} QdGenerator;

/* NULL stands for Q. */
typedef struct {
  int degree;
  qqbar_t theta;
  fmpq_poly_t minimal;  /* Monic. */
  fmpq_mpoly_t modulus; /* The same. */
  int count;
  QdGenerator *generators; /* In a fixed order, so that the same roots give the same θ. */
  /* Row j has θʲ in the basis of the products of the roots, each to a power below its degree. The
   * first root's exponent counts fastest. */
  fmpq_mat_t in_roots;
} QdNumberField;

/* Its degree may be past the limit. */
QdNumberField *qd_number_field_new(QdRoot *root);
QdNumberField *qd_number_field_ref(QdNumberField *field);
void qd_number_field_unref(QdNumberField *field);
gboolean qd_number_field_equal(const QdNumberField *a, const QdNumberField *b);
/* Replaces `*field` with the field that holds `other` too. */
gboolean qd_number_field_join(QdNumberField **field, QdNumberField *other, GError **error);
/* The θ of `part` as a polynomial in that of `whole`, which has all its roots. */
void qd_number_field_embed(fmpq_poly_t theta, const QdNumberField *part,
                           const QdNumberField *whole);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdNumberField, qd_number_field_unref)

static inline int
qd_number_field_degree(const QdNumberField *field)
{
  return field ? field->degree : 1;
}

/* Between a polynomial in one generator and FLINT's dense kind. */
void qd_polynomial_from_dense(QdPolynomial *sparse, const fmpq_poly_t dense, int generator);
void qd_polynomial_to_dense(fmpq_poly_t dense, const QdPolynomial *sparse, int generator);
/* Reduces it by the minimal polynomial of θ. */
void qd_polynomial_reduce(QdPolynomial *polynomial, const QdNumberField *field);
/* These two are for polynomials in x₀ over the field. */
void qd_polynomial_make_monic(QdPolynomial *polynomial, const QdNumberField *field);
/* The monic gcd, by Euclid's algorithm. */
void qd_polynomial_gcd(QdPolynomial *gcd, const QdPolynomial *a, const QdPolynomial *b,
                       const QdNumberField *field);
/* Puts `image` for one generator. `result` is neither of the others. */
void qd_polynomial_substitute(QdPolynomial *result, const QdPolynomial *polynomial, int generator,
                              const QdPolynomial *image);
