/* The three stages behind the conditions: expand the minors, factor them, and sum them up. */
#pragma once

#include "model/conditions/conditions.h"
#include "model/core/terms-internal.h"

#include <flint/fmpz_mpoly.h>

/* Integer polynomials in the parameters that are on, and the irreducible ones met so far. */
typedef struct {
  fmpz_mpoly_ctx_t context;
  int variables;
  int *numbers;       /* The parameter number of each variable. */
  fmpz *point;        /* Where polynomials are evaluated, to rule out most divisions. */
  GPtrArray *factors; /* Of QdFactor. The variables come first, in their order. */
} QdRing;

typedef struct {
  fmpz_mpoly_t polynomial;
  fmpz_t value; /* At the ring's point. */
  int degree;
  char *text;
} QdFactor;

/* A polynomial that can be freed without its ring at hand. */
typedef struct {
  fmpz_mpoly_t polynomial;
  const QdRing *ring;
} QdPolynomial;

/* A product is a GArray of ints: slots in the ring's factors, rising, repeated for a power. */

/* factors.c */
QdRing *qd_ring_new(const QdFamily *family);
void qd_ring_free(QdRing *ring);
QdPolynomial *qd_polynomial_new(const QdRing *ring);
void qd_polynomial_free(QdPolynomial *polynomial);
/* Returns the new product of a nonzero polynomial, and leaves its constant factor in `rest`. */
GArray *qd_ring_factor(QdRing *ring, fmpz_mpoly_t rest, GError **error);

/* polynomial-text.c */
/* New math text. `constant` is positive, or NULL for 1. */
char *qd_polynomial_to_text(const QdRing *ring, const fmpz_mpoly_t polynomial);
char *qd_product_to_text(const QdRing *ring, const GArray *product, const fmpz_t constant);

/* expansion.c */
gboolean qd_minors_check_size(const QdFamily *family, GError **error);
/* Returns a new array of QdPolynomial: the nonzero minors, each up to sign. */
GPtrArray *qd_minors_expand(const QdRing *ring, const QdFamily *family, QdProgress *progress,
                            GError **error);

/* summary.c */
/* Returns a new array of products, fewer and simpler, that all vanish just where these do. */
GPtrArray *qd_products_summarise(const QdRing *ring, const GPtrArray *products,
                                 QdProgress *progress, GError **error);

/* consequences.c */
/* Removes products that are seen to lie in the ideal of simpler ones. */
gboolean qd_products_drop_consequences(const QdRing *ring, GPtrArray *products,
                                       QdProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRing, qd_ring_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdPolynomial, qd_polynomial_free)
