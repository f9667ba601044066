/* The grading of E₈ by Z/3 has the parts Λ³V*, gl(V) and Λ³V, for V of dimension 9 (Vinberg and
 * Elashvili, 1978). Bracketing with a trivector maps each part to the next. */
#pragma once

#include "model/classify/rank9.h"
#include "model/core/integers-internal.h"
#include "model/values/ring-internal.h"

/* Those three maps, for a multiple of the trivector in some basis. A number of a field of degree n
 * is written as the n×n matrix by which it multiplies 1, θ, θ², … So every rank is n times that
 * over the field.
 */
typedef struct {
  QdRing ring;
  int degree;
  fmpq_t factor;    /* The M = αγβ of the trivector itself is similar to this times theirs. */
  fmpz_mat_t alpha; /* gl(V) → Λ³V */
  fmpz_mat_t beta;  /* Λ³V → Λ³V* */
  fmpz_mat_t gamma; /* Λ³V* → gl(V) */
} QdGradedMaps;

/* Fails as qd_quintic_new() does. */
QdGradedMaps *qd_graded_maps_new(const QdForm *form, QdProgress *progress, GError **error);
void qd_graded_maps_free(QdGradedMaps *maps);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdGradedMaps, qd_graded_maps_free)

/* Writes the matrix of a number, a polynomial in θ, into the block at this row and column. */
void qd_set_number_block(fmpq_mat_t matrix, int row, int column, const fmpq_poly_t number,
                         const QdNumberField *field);
/* Sets an 84×84 matrix to M², for M = αγβ over Q. Returns FALSE once cancelled. */
gboolean qd_graded_square(fmpz_mat_t square, const QdGradedMaps *maps);
