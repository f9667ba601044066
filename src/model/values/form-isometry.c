#include "model/values/form-isometry.h"
#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

static void
raise_to(QdRing *ring, QdPolynomial *power, const QdPolynomial *base, int exponent)
{
  fmpq_mpoly_one(power, QD_CONTEXT);
  for (int n = 0; n < exponent; n++)
    qd_ring_multiply(ring, power, power, base);
}

QdValue *
qd_value_matrix_det(const QdValueMatrix *square, QdProgress *progress, GError **error)
{
  if (qd_value_matrix_rational(square)) {
    QD_RATIONAL(det);
    qd_matrix_det(det, qd_value_matrix_rational(square), qd_progress_cancellable(progress));
    return qd_progress_check(progress, error) ? qd_value_new_rational(det) : NULL;
  }
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_ring_include_matrix(&ring, square, error))
    return NULL;
  QD_POLYNOMIAL(denominator);
  QD_POLYNOMIAL(above);
  QD_POLYNOMIAL(below);
  g_autoptr(QdRingMatrix) matrix = qd_ring_matrix_of(&ring, denominator, square);
  qd_ring_determinant(&ring, above, matrix);
  raise_to(&ring, below, denominator, matrix->rows);
  g_autoptr(QdValue) det = qd_ring_quotient(&ring, above, below);
  return qd_ring_check(&ring, error) ? g_steal_pointer(&det) : NULL;
}

static QdValueMatrix *
refuse_singular(GError **error)
{
  g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, _("Q is singular, so it has no inverse"));
  return NULL;
}

QdValueMatrix *
qd_value_matrix_inverse(const QdValueMatrix *square, QdProgress *progress, GError **error)
{
  if (qd_value_matrix_rational(square)) {
    g_autoptr(QdMatrix) inverse = qd_matrix_inverse(qd_value_matrix_rational(square));
    return inverse ? qd_value_matrix_new(inverse) : refuse_singular(error);
  }
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_ring_include_matrix(&ring, square, error))
    return NULL;
  QD_POLYNOMIAL(denominator);
  QD_POLYNOMIAL(scale);
  g_autoptr(QdRingMatrix) matrix = qd_ring_matrix_of(&ring, denominator, square);
  int size = matrix->rows;
  g_autoptr(QdRingMatrix) both = qd_ring_matrix_new(size, 2 * size);
  for (int row = 0; row < size; row++) {
    fmpq_mpoly_set(qd_ring_entry(both, row, size + row), denominator, QD_CONTEXT);
    for (int column = 0; column < size; column++)
      fmpq_mpoly_swap(qd_ring_entry(both, row, column), qd_ring_entry(matrix, row, column),
                      QD_CONTEXT);
  }
  int sign = qd_ring_eliminate(&ring, scale, both, TRUE);
  qd_polynomial_reduce(scale, ring.domain.field);
  if (sign == 0 || qd_polynomial_is_zero(scale))
    return qd_ring_check(&ring, error) ? refuse_singular(error) : NULL;

  g_autoptr(GPtrArray) values = qd_value_array_new();
  for (int n = 0; n < size * size; n++) {
    g_ptr_array_add(values,
                    qd_ring_quotient(&ring, qd_ring_entry(both, n / size, size + n % size), scale));
    if (!qd_ring_check(&ring, error) || !qd_value_check_size(values->pdata[n], error))
      return NULL;
  }
  return qd_value_matrix_new_mixed(qd_value_matrix_outline(square), (QdValue **)values->pdata);
}

static QdValue *
multiply_entries(const QdValueMatrix *q, QdPair rows, int first, int second)
{
  g_autoptr(QdValue) a = qd_value_matrix_get(q, rows.i, first);
  g_autoptr(QdValue) b = qd_value_matrix_get(q, rows.j, second);
  if (qd_value_is_int(a, 0) || qd_value_is_int(b, 0))
    return qd_value_new_int(0);
  return qd_value_multiply(a, b, NULL);
}

QdValue *
qd_value_matrix_hat_entry(const QdValueMatrix *q, QdPair row, QdPair column)
{
  g_autoptr(QdValue) plus = multiply_entries(q, row, column.i, column.j);
  g_autoptr(QdValue) minus = multiply_entries(q, row, column.j, column.i);
  if (!plus || !minus)
    return NULL;
  return qd_value_is_int(minus, 0) ? g_steal_pointer(&plus) : qd_value_subtract(plus, minus, NULL);
}

/* Sets the terms (i,j,k) of one i, by putting Q into one argument of t after another. */
static void
add_slice(QdRing *ring, QdFormBuilder *builder, int i, const QdRingMatrix *parameters,
          const QdRingMatrix *q, const QdPolynomial *denominator)
{
  int d = q->rows;
  g_autoptr(QdRingMatrix) once = qd_ring_matrix_new(d, d);
  g_autoptr(QdRingMatrix) twice = qd_ring_matrix_new(d, d);
  for (int r = 0; r < d; r++)
    for (int s = 0; s < d && !qd_polynomial_is_zero(qd_ring_entry(q, r, i)); s++)
      for (int u = s + 1; u < d; u++) {
        int parameter = qd_signed_parameter(d, r + 1, s + 1, u + 1);
        if (parameter)
          qd_ring_add_product(ring, qd_ring_entry(once, s, u), parameter,
                              parameters->entries + ABS(parameter) - 1, qd_ring_entry(q, r, i));
      }
  qd_ring_matrix_reduce(ring, once);
  for (int s = 0; s < d; s++)
    for (int u = s + 1; u < d; u++)
      for (int j = i + 1; j < d && !qd_polynomial_is_zero(qd_ring_entry(once, s, u)); j++) {
        qd_ring_add_product(ring, qd_ring_entry(twice, j, u), 1, qd_ring_entry(once, s, u),
                            qd_ring_entry(q, s, j));
        qd_ring_add_product(ring, qd_ring_entry(twice, j, s), -1, qd_ring_entry(once, s, u),
                            qd_ring_entry(q, u, j));
      }
  qd_ring_matrix_reduce(ring, twice);
  for (int j = i + 1; j < d; j++)
    for (int k = j + 1; k < d && !ring->stopped; k++) {
      QD_POLYNOMIAL(sum);
      for (int u = 0; u < d; u++)
        qd_ring_add_product(ring, sum, 1, qd_ring_entry(twice, j, u), qd_ring_entry(q, u, k));
      if (qd_polynomial_is_zero(sum))
        continue;
      g_autoptr(QdValue) value = qd_ring_quotient(ring, sum, denominator);
      qd_form_builder_set(builder, (QdTriple){i + 1, j + 1, k + 1}, value);
    }
}

static QdForm *
image_of(const QdForm *form, const QdValueMatrix *q, QdProgress *progress, GError **error)
{
  g_auto(QdRing) ring = {.progress = progress};
  if (!qd_matrix_check_q(qd_value_matrix_outline(q), qd_form_d(form), error) ||
      !qd_ring_include_form(&ring, form, error) || !qd_ring_include_matrix(&ring, q, error))
    return NULL;
  QD_POLYNOMIAL(of_form);
  QD_POLYNOMIAL(of_q);
  QD_POLYNOMIAL(denominator);
  g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(&ring, of_form, form);
  g_autoptr(QdRingMatrix) matrix = qd_ring_matrix_of(&ring, of_q, q);
  g_autoptr(QdFormBuilder) builder = qd_form_builder_new();
  raise_to(&ring, denominator, of_q, 3);
  qd_ring_multiply(&ring, denominator, denominator, of_form);
  for (int i = 0; i < matrix->rows && !ring.stopped; i++)
    add_slice(&ring, builder, i, parameters, matrix, denominator);
  return qd_ring_check(&ring, error) ? qd_form_builder_end(builder, matrix->rows) : NULL;
}

QdForm *
qd_form_apply(const QdForm *form, const QdValueMatrix *q, QdProgress *progress, GError **error)
{
  if (qd_form_rational(form) && qd_value_matrix_rational(q)) {
    g_autoptr(QdFamily) image = qd_family_apply(qd_form_rational(form), qd_value_matrix_rational(q),
                                                qd_progress_cancellable(progress), error);
    return image ? qd_form_new(image) : NULL;
  }
  g_autoptr(QdForm) image = image_of(form, q, progress, error);
  return image && qd_form_check_size(image, error) ? g_steal_pointer(&image) : NULL;
}

static QdFamily *
difference_of(const QdForm *a, const QdForm *b)
{
  g_autoptr(QdFamily) either = qd_family_overlay(qd_form_outline(a), qd_form_outline(b));
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int n = 1; n <= qd_family_size(either); n++) {
    g_autoptr(QdValue) first = qd_form_get(a, qd_family_triple(either, n));
    g_autoptr(QdValue) second = qd_form_get(b, qd_family_triple(either, n));
    if (!qd_value_equal(first, second))
      qd_family_builder_add_int(builder, qd_family_triple(either, n), 1);
  }
  return qd_family_builder_end(builder, qd_form_d(a));
}

QdComparison *
qd_comparison_new(const QdValueMatrix *q, const QdForm *form, const QdForm *target,
                  QdProgress *progress, GError **error)
{
  g_autoptr(QdComparison) self = g_new0(QdComparison, 1);
  if (qd_value_matrix_rational(q) && qd_form_rational(form) && qd_form_rational(target)) {
    self->rational =
        qd_isometry_report_new(qd_value_matrix_rational(q), qd_form_rational(form),
                               qd_form_rational(target), qd_progress_cancellable(progress), error);
    if (!self->rational)
      return NULL;
    self->det = qd_value_new_rational(self->rational->det);
    self->image = qd_form_new(self->rational->image);
    self->difference = qd_family_ref(self->rational->difference);
  } else {
    self->image =
        qd_check_values(form, target, q, error) ? image_of(form, q, progress, error) : NULL;
    self->det = self->image ? qd_value_matrix_det(q, progress, error) : NULL;
    if (!self->det)
      return NULL;
    self->difference = difference_of(self->image, target);
  }
  self->regular = !qd_value_is_int(self->det, 0);
  self->isometry = self->regular && qd_family_size(self->difference) == 0;
  return g_steal_pointer(&self);
}

void
qd_comparison_free(QdComparison *comparison)
{
  qd_value_drop(comparison->det);
  g_clear_pointer(&comparison->image, qd_form_unref);
  g_clear_pointer(&comparison->difference, qd_family_unref);
  g_clear_pointer(&comparison->rational, qd_isometry_report_free);
  g_free(comparison);
}
