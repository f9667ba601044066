/* The insides of families and matrices, for the library's own .c files. */
#pragma once

#include "model/core/family.h"
#include "model/core/flint-private.h"
#include "model/core/matrix.h"

struct QdMatrix {
  fmpq_mat_t entries;
};

typedef struct {
  QdTriple triple;
  fmpq value;
} QdTerm;

struct QdFamily {
  int d;
  int n_terms;
  QdTerm *terms; /* Nonzero, in lexicographic order. */
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `term` is the name being declared. */
#define QD_FOR_EACH_TERM(term, family)                                                             \
  for (const QdTerm *term = (family)->terms; (term) != (family)->terms + (family)->n_terms;        \
       (term)++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* An entry, counted from 1. */
static inline fmpq *
qd_entry(const QdMatrix *matrix, int row, int column)
{
  return fmpq_mat_entry(matrix->entries, row - 1, column - 1);
}

QdMatrix *qd_matrix_from_fmpz(const fmpz_mat_t integers);

/* The term of a sorted triple, or NULL where its parameter is off. */
const QdTerm *qd_family_find(const QdFamily *family, QdTriple triple);
void qd_family_get_fmpq(fmpq_t value, const QdFamily *family, int i, int j, int k);
void qd_family_builder_add_fmpq(QdFamilyBuilder *builder, QdTriple triple, const fmpq_t value);

/* The least positive integer that makes all values integers. Returns FALSE, and stops early,
 * once that has more than `max_bits` bits. */
gboolean qd_family_denominator(fmpz_t denominator, const QdFamily *family, ulong max_bits);
/* Fills a zero matrix with C[d] times `denominator`, which clears every fraction. */
void qd_family_integer_c(fmpz_mat_t c, const QdFamily *family, const fmpz_t denominator);
