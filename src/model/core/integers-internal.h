/* Exact linear algebra over the integers. Unlike FLINT's own it can be cancelled: a function then
 * returns FALSE, and its result means nothing. Any `cancellable` may be NULL. */
#pragma once

#include "model/core/base.h"
#include "model/core/flint-internal.h"

/* How many positive, negative and zero squares a quadratic form has. */
typedef struct {
  int plus, minus, zero;
} QdInertia;

/* Scales the values by their least `common` denominator. */
gboolean qd_clear_denominators(fmpz *integers, fmpz_t common, const fmpq *values, slong length,
                               GCancellable *cancellable);
/* The same for each row, which keeps the rank and the kernel. */
gboolean qd_clear_row_denominators(fmpz_mat_t integers, const fmpq_mat_t matrix,
                                   GCancellable *cancellable);

/* `product` has the right size, and is neither factor. */
gboolean qd_integer_product(fmpz_mat_t product, const fmpz_mat_t a, const fmpz_mat_t b,
                            GCancellable *cancellable);

gboolean qd_integer_determinant(fmpz_t determinant, const fmpz_mat_t square,
                                GCancellable *cancellable);

/* Replaces `kernel`, of any size, with a basis of {x : matrix·x = 0} in its rows. The basis depends
 * on the kernel alone: each row ends in a column where the others are 0, later than the row above.
 * Its entries are coprime, the first nonzero one positive. */
gboolean qd_integer_kernel(fmpz_mat_t kernel, const fmpz_mat_t matrix, GCancellable *cancellable);

/* The same, but it also gives up as soon as the rank of the matrix proves to be `rank` or more. */
gboolean qd_integer_kernel_below(fmpz_mat_t kernel, const fmpz_mat_t matrix, slong rank,
                                 GCancellable *cancellable);

/* It means nothing once cancelled. */
int qd_integer_rank(const fmpz_mat_t matrix, GCancellable *cancellable);

/* Overwrites the symmetric matrix `form`. Unless NULL, `discriminant` receives the determinant of
 * the form modulo its radical, up to squares. */
gboolean qd_integer_inertia(QdInertia *inertia, fmpz_t discriminant, fmpz_mat_t form,
                            GCancellable *cancellable);
