#include "model/values/assignment.h"
#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdVariable variable;
  QdValue *value;
} Binding;

struct QdAssignment {
  int count;
  Binding bindings[];
};

QdAssignment *
qd_assignment_with(const QdAssignment *assignment, QdVariable variable, const QdValue *value)
{
  int count = qd_assignment_count(assignment);
  QdAssignment *result =
      g_atomic_rc_box_alloc0(sizeof(QdAssignment) + (count + 1) * sizeof(Binding));
  for (int n = 0; n <= count; n++) {
    int order = n < count ? qd_variable_compare(assignment->bindings[n].variable, variable) : 1;
    if (order >= 0 && value)
      result->bindings[result->count++] =
          (Binding){variable, qd_value_ref(g_steal_pointer(&value))};
    if (order != 0 && n < count)
      result->bindings[result->count++] =
          (Binding){assignment->bindings[n].variable, qd_value_ref(assignment->bindings[n].value)};
  }
  return result;
}

QdAssignment *
qd_assignment_ref(const QdAssignment *assignment)
{
  return assignment ? g_atomic_rc_box_acquire((QdAssignment *)assignment) : NULL;
}

static void
assignment_clear(gpointer data)
{
  QdAssignment *assignment = data;
  for (int n = 0; n < assignment->count; n++)
    qd_value_unref(assignment->bindings[n].value);
}

void
qd_assignment_unref(QdAssignment *assignment)
{
  if (assignment)
    g_atomic_rc_box_release_full(assignment, assignment_clear);
}

int
qd_assignment_count(const QdAssignment *assignment)
{
  return assignment ? assignment->count : 0;
}

QdVariable
qd_assignment_variable(const QdAssignment *assignment, int n)
{
  return assignment->bindings[n].variable;
}

const QdValue *
qd_assignment_get(const QdAssignment *assignment, QdVariable variable)
{
  for (int n = 0; n < qd_assignment_count(assignment); n++)
    if (qd_variable_compare(assignment->bindings[n].variable, variable) == 0)
      return assignment->bindings[n].value;
  return NULL;
}

gboolean
qd_assignment_equal(const QdAssignment *a, const QdAssignment *b)
{
  gboolean same = qd_assignment_count(a) == qd_assignment_count(b);
  for (int n = 0; same && n < qd_assignment_count(a); n++)
    same = qd_value_equal(a->bindings[n].value, qd_assignment_get(b, a->bindings[n].variable));
  return same;
}

static void
evaluate(QdRing *ring, QdPolynomial *result, const QdPolynomial *polynomial,
         const QdAssignment *assignment)
{
  QD_POLYNOMIAL(number);
  QD_POLYNOMIAL(next);
  fmpq_mpoly_set(result, polynomial, QD_CONTEXT);
  for (int n = 0; n < ring->domain.variables.count; n++) {
    const QdValue *given = qd_assignment_get(assignment, ring->domain.variables.items[n]);
    if (!given)
      continue;
    qd_ring_split(ring, number, NULL, given);
    fmpq_mpoly_zero(next, QD_CONTEXT);
    for (slong power = fmpq_mpoly_degree_si(result, n, QD_CONTEXT); power >= 0; power--) {
      QD_POLYNOMIAL(coefficient);
      fmpq_mpoly_get_coeff_vars_ui(coefficient, result, (slong[]){n}, (ulong[]){power}, 1,
                                   QD_CONTEXT);
      qd_ring_multiply(ring, next, next, number);
      fmpq_mpoly_add(next, next, coefficient, QD_CONTEXT);
    }
    fmpq_mpoly_swap(result, next, QD_CONTEXT);
  }
}

QdValue *
qd_value_at(const QdValue *value, const QdAssignment *assignment, GError **error)
{
  const QdVariables *variables = &value->domain.variables;
  g_auto(QdRing) ring = {0};
  if (!qd_ring_include(&ring, value, error))
    return NULL;
  for (int n = 0; n < variables->count; n++) {
    const QdValue *given = qd_assignment_get(assignment, variables->items[n]);
    if (given && !qd_ring_include(&ring, given, error))
      return NULL;
  }
  QD_POLYNOMIAL(numerator);
  QD_POLYNOMIAL(denominator);
  QD_POLYNOMIAL(above);
  QD_POLYNOMIAL(below);
  qd_ring_split(&ring, numerator, denominator, value);
  /* 1/(t − √2) is kept as (t + √2)/(t² − 2), so at −√2 it takes l'Hôpital's rule. */
  for (;;) {
    evaluate(&ring, above, numerator, assignment);
    evaluate(&ring, below, denominator, assignment);
    if (!qd_polynomial_is_zero(below) || !qd_polynomial_is_zero(above) || variables->count > 1 ||
        ring.stopped)
      break;
    fmpq_mpoly_derivative(numerator, numerator, 0, QD_CONTEXT);
    fmpq_mpoly_derivative(denominator, denominator, 0, QD_CONTEXT);
  }
  if (qd_polynomial_is_zero(below) && !ring.stopped) {
    g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID,
                        _("A denominator is zero at these values"));
    return NULL;
  }
  g_autoptr(QdValue) result = qd_ring_quotient(&ring, above, below);
  return qd_ring_check(&ring, error) ? g_steal_pointer(&result) : NULL;
}

QdForm *
qd_form_at(const QdForm *form, const QdAssignment *assignment, GError **error)
{
  const QdFamily *outline = qd_form_outline(form);
  if (qd_assignment_count(assignment) == 0 || qd_form_variables(form).count == 0)
    return qd_form_ref(form);
  g_autoptr(QdFormBuilder) builder = qd_form_builder_new();
  for (int n = 1; n <= qd_family_size(outline); n++) {
    g_autoptr(QdValue) value = qd_form_get(form, qd_family_triple(outline, n));
    if (qd_value_variables(value)->count > 0 &&
        !qd_value_replace(&value, qd_value_at(value, assignment, error)))
      return NULL;
    qd_form_builder_set(builder, qd_family_triple(outline, n), value);
  }
  return qd_form_builder_end(builder, qd_form_d(form));
}

QdValueMatrix *
qd_value_matrix_at(const QdValueMatrix *matrix, const QdAssignment *assignment, GError **error)
{
  const QdMatrix *outline = qd_value_matrix_outline(matrix);
  if (qd_assignment_count(assignment) == 0 || qd_value_matrix_variables(matrix).count == 0)
    return qd_value_matrix_ref(matrix);
  g_autoptr(GPtrArray) values = qd_value_array_new();
  for (int row = 1; row <= qd_matrix_rows(outline); row++)
    for (int column = 1; column <= qd_matrix_columns(outline); column++) {
      const QdValue *general = qd_value_matrix_irrational(matrix, row, column);
      QdValue *value = general ? qd_value_at(general, assignment, error) : NULL;
      if (general && !value)
        return NULL;
      g_ptr_array_add(values, value);
    }
  return qd_value_matrix_new_mixed(outline, (QdValue **)values->pdata);
}
