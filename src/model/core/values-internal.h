/* The insides of families and matrices, for the library's own .c files. */
#pragma once

#include "model/core/family.h"
#include "model/core/flint-internal.h"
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

/* What the public interface asks of a number. It need not be in lowest terms. */
static inline gboolean
qd_is_rational(const mpq_t value)
{
  return value && mpz_sgn(mpq_denref(value)) != 0;
}

QdMatrix *qd_matrix_from_fmpz(const fmpz_mat_t integers);
/* As qd_matrix_kernel(), or NULL once cancelled. */
QdMatrix *qd_matrix_find_kernel(const QdMatrix *matrix, GCancellable *cancellable);
/* Where a nonzero row ends. The rows of a kernel end in different columns, and are 0 in the
 * others'. */
int qd_matrix_last_column(const QdMatrix *matrix, int row);
/* The bits of the longest numerator or denominator. */
ulong qd_matrix_height(const QdMatrix *matrix);

/* The term of a sorted triple, or NULL where its parameter is off. */
const QdTerm *qd_family_find(const QdFamily *family, QdTriple triple);
void qd_family_get_fmpq(fmpq_t value, const QdFamily *family, int i, int j, int k);
void qd_family_builder_add_fmpq(QdFamilyBuilder *builder, QdTriple triple, const fmpq_t value);

/* The least positive integer that makes all values integers. Returns FALSE, and stops early,
 * once that has more than `max_bits` bits. */
gboolean qd_family_denominator(fmpz_t denominator, const QdFamily *family, ulong max_bits);
/* Fills a zero matrix with C[d] times `denominator`, which clears every fraction. */
void qd_family_integer_c(fmpz_mat_t c, const QdFamily *family, const fmpz_t denominator);
