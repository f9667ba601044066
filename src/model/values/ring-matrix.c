/* From forms and matrices of values to matrices of polynomials. */
#include "model/core/terms-internal.h"
#include "model/values/ring-internal.h"

QdRingMatrix *
qd_ring_matrix_new(int rows, int columns)
{
  QdRingMatrix *matrix = g_new(QdRingMatrix, 1);
  const fmpq_mpoly_ctx_struct *context = QD_CONTEXT;
  *matrix = (QdRingMatrix){rows, columns, g_new0(QdPolynomial, (gsize)rows * columns + 1)};
  for (int n = 0; n < rows * columns; n++)
    fmpq_mpoly_init(matrix->entries + n, context);
  return matrix;
}

void
qd_ring_matrix_free(QdRingMatrix *matrix)
{
  const fmpq_mpoly_ctx_struct *context = QD_CONTEXT;
  for (int n = 0; n < matrix->rows * matrix->columns; n++)
    fmpq_mpoly_clear(matrix->entries + n, context);
  g_free(matrix->entries);
  g_free(matrix);
}

void
qd_ring_matrix_reduce(const QdRing *ring, QdRingMatrix *matrix)
{
  for (int n = 0; n < matrix->rows * matrix->columns; n++)
    if (!qd_polynomial_is_zero(matrix->entries + n))
      qd_polynomial_reduce(matrix->entries + n, ring->domain.field);
}

/* `denominators` is beside `matrix`, with 0 in place of 1. */
static void
clear_denominators(QdRing *ring, QdPolynomial *result, QdRingMatrix *matrix,
                   const QdRingMatrix *denominators)
{
  int count = matrix->rows * matrix->columns;
  QD_POLYNOMIAL(common);
  QD_POLYNOMIAL(factor);
  fmpq_mpoly_one(common, QD_CONTEXT);
  for (int n = 0; n < count && !ring->stopped; n++) {
    const QdPolynomial *own = denominators->entries + n;
    if (fmpq_mpoly_is_fmpq(own, QD_CONTEXT) || !fmpq_mpoly_gcd(factor, common, own, QD_CONTEXT))
      continue;
    fmpq_mpoly_divides(factor, own, factor, QD_CONTEXT);
    qd_ring_multiply(ring, common, common, factor);
  }
  for (int n = 0; n < count && !ring->stopped && !fmpq_mpoly_is_one(common, QD_CONTEXT); n++) {
    gboolean whole = qd_polynomial_is_zero(denominators->entries + n);
    if (!whole)
      fmpq_mpoly_divides(factor, common, denominators->entries + n, QD_CONTEXT);
    qd_ring_multiply(ring, matrix->entries + n, matrix->entries + n, whole ? common : factor);
  }
  if (result)
    fmpq_mpoly_swap(result, common, QD_CONTEXT);
}

QdRingMatrix *
qd_ring_matrix_of(QdRing *ring, QdPolynomial *denominator, const QdValueMatrix *matrix)
{
  const QdMatrix *outline = qd_value_matrix_outline(matrix);
  QdRingMatrix *result = qd_ring_matrix_new(qd_matrix_rows(outline), qd_matrix_columns(outline));
  g_autoptr(QdRingMatrix) denominators = qd_ring_matrix_new(result->rows, result->columns);
  for (int row = 0; row < result->rows; row++)
    for (int column = 0; column < result->columns; column++) {
      const QdValue *value = qd_value_matrix_irrational(matrix, row + 1, column + 1);
      if (value)
        qd_ring_split(ring, qd_ring_entry(result, row, column),
                      qd_ring_entry(denominators, row, column), value);
      else
        fmpq_mpoly_set_fmpq(qd_ring_entry(result, row, column),
                            qd_entry(outline, row + 1, column + 1), QD_CONTEXT);
    }
  clear_denominators(ring, denominator, result, denominators);
  return result;
}

QdRingMatrix *
qd_ring_parameters_of(QdRing *ring, QdPolynomial *denominator, const QdForm *form)
{
  const QdFamily *outline = qd_form_outline(form);
  QdRingMatrix *result = qd_ring_matrix_new(1, qd_triple_count(outline->d));
  g_autoptr(QdRingMatrix) denominators = qd_ring_matrix_new(1, result->columns);
  for (int n = 0; n < outline->n_terms; n++) {
    const QdValue *value = qd_form_irrational(form, n + 1);
    int at = qd_triple_number(outline->d, outline->terms[n].triple) - 1;
    if (value)
      qd_ring_split(ring, result->entries + at, denominators->entries + at, value);
    else
      fmpq_mpoly_set_fmpq(result->entries + at, &outline->terms[n].value, QD_CONTEXT);
  }
  clear_denominators(ring, denominator, result, denominators);
  return result;
}

QdRingMatrix *
qd_ring_c_of(const QdRingMatrix *parameters, int d)
{
  QdRingMatrix *c = qd_ring_matrix_new(d, qd_pair_count(d));
  const QdPolynomial *value = parameters->entries;
  QD_FOR_EACH_TRIPLE (triple, d) {
    for (int n = 0; n < 3 && !qd_polynomial_is_zero(value); n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, triple, n);
      (occurrence.sign > 0 ? fmpq_mpoly_set : fmpq_mpoly_neg)(
          qd_ring_entry(c, occurrence.row - 1, occurrence.column - 1), value, QD_CONTEXT);
    }
    value++;
  }
  return c;
}
