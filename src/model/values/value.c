#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

QdValue *
qd_value_new_int(long integer)
{
  qd_thread_cleanup_at_exit();
  QdValue *value = g_atomic_rc_box_new0(QdValue);
  fmpq_mpoly_init(value->numerator, QD_CONTEXT);
  fmpq_mpoly_init(value->denominator, QD_CONTEXT);
  fmpq_mpoly_set_si(value->numerator, integer, QD_CONTEXT);
  fmpq_mpoly_one(value->denominator, QD_CONTEXT);
  return value;
}

QdValue *
qd_value_new_rational(const mpq_t rational)
{
  QdValue *value = qd_value_new_int(0);
  QD_FMPQ(converted);
  fmpq_set_mpq(converted, rational);
  fmpq_mpoly_set_fmpq(value->numerator, converted, QD_CONTEXT);
  return value;
}

QdValue *
qd_value_new_variable(QdVariable variable)
{
  QdValue *value = qd_value_new_int(0);
  fmpq_mpoly_gen(value->numerator, 0, QD_CONTEXT);
  value->domain.variables = (QdVariables){1, {variable}};
  return value;
}

QdValue *
qd_value_ref(const QdValue *value)
{
  return g_atomic_rc_box_acquire((QdValue *)value);
}

static void
value_clear(gpointer data)
{
  QdValue *value = data;
  qd_number_field_unref(value->domain.field);
  fmpq_mpoly_clear(value->numerator, QD_CONTEXT);
  fmpq_mpoly_clear(value->denominator, QD_CONTEXT);
}

void
qd_value_unref(QdValue *value)
{
  g_atomic_rc_box_release_full(value, value_clear);
}

void
qd_value_drop(gpointer value)
{
  if (value)
    qd_value_unref(value);
}

gboolean
qd_value_get_rational(mpq_ptr rational, const QdValue *value)
{
  if (value->domain.field || value->domain.variables.count > 0)
    return FALSE;
  if (rational)
    fmpq_get_mpq(rational, value->numerator->content);
  return TRUE;
}

gboolean
qd_value_is_int(const QdValue *value, long integer)
{
  return qd_value_get_rational(NULL, value) &&
         fmpq_mpoly_equal_si(value->numerator, integer, QD_CONTEXT);
}

const QdVariables *
qd_value_variables(const QdValue *value)
{
  return &value->domain.variables;
}

void
qd_value_to_qqbar(qqbar_t number, const QdValue *value)
{
  QD_FMPQ_POLY(dense);
  qd_polynomial_to_dense(dense, value->numerator, QD_THETA);
  if (value->domain.field)
    qqbar_evaluate_fmpq_poly(number, dense, value->domain.field->theta);
  else
    qqbar_set_fmpq(number, value->numerator->content);
}

/* Steps over the terms from `*at` on that differ in θ's exponent alone, and sums them. */
static void
take_coefficient(fmpq_poly_t coefficient, ulong *monomial, const QdPolynomial *polynomial,
                 slong *at)
{
  ulong exponents[QD_GENERATORS];
  fmpq_poly_zero(coefficient);
  fmpq_mpoly_get_term_exp_ui(monomial, polynomial, *at, QD_CONTEXT);
  for (; *at < polynomial->zpoly->length; ++*at) {
    fmpq_mpoly_get_term_exp_ui(exponents, polynomial, *at, QD_CONTEXT);
    if (memcmp(exponents, monomial, QD_THETA * sizeof(ulong)) != 0)
      break;
    fmpq_poly_set_coeff_fmpz(coefficient, (slong)exponents[QD_THETA],
                             polynomial->zpoly->coeffs + *at);
  }
  fmpq_poly_scalar_mul_fmpq(coefficient, coefficient, polynomial->content);
}

/* For values whose fields together are past the limit. */
static gboolean
have_equal_coefficients(const QdValue *a, const QdValue *b)
{
  QD_FMPQ_POLY(first);
  QD_FMPQ_POLY(second);
  QD_QQBAR(number);
  ulong monomials[2][QD_GENERATORS];
  slong i = 0;
  slong j = 0;
  while (i < a->numerator->zpoly->length && j < b->numerator->zpoly->length) {
    take_coefficient(first, monomials[0], a->numerator, &i);
    take_coefficient(second, monomials[1], b->numerator, &j);
    qqbar_evaluate_fmpq_poly(number, first, a->domain.field->theta);
    if (memcmp(monomials[0], monomials[1], QD_THETA * sizeof(ulong)) != 0 ||
        !qqbar_equal_fmpq_poly_val(number, second, b->domain.field->theta))
      return FALSE;
  }
  return i == a->numerator->zpoly->length && j == b->numerator->zpoly->length;
}

gboolean
qd_value_equal(const QdValue *a, const QdValue *b)
{
  if (a == b || !a || !b)
    return a == b;
  const QdVariables *variables = &a->domain.variables;
  if (variables->count != b->domain.variables.count || !a->domain.field != !b->domain.field ||
      memcmp(variables->items, b->domain.variables.items, variables->count * sizeof(QdVariable)) !=
          0 ||
      !fmpq_mpoly_equal(a->denominator, b->denominator, QD_CONTEXT))
    return FALSE;
  if (qd_number_field_equal(a->domain.field, b->domain.field))
    return fmpq_mpoly_equal(a->numerator, b->numerator, QD_CONTEXT);
  g_auto(QdRing) ring = {0};
  if (!qd_ring_include(&ring, a, NULL) || !qd_ring_include(&ring, b, NULL))
    return have_equal_coefficients(a, b);
  QD_POLYNOMIAL(first);
  QD_POLYNOMIAL(second);
  qd_ring_split(&ring, first, NULL, a);
  qd_ring_split(&ring, second, NULL, b);
  return fmpq_mpoly_equal(first, second, QD_CONTEXT);
}

/* Within one monomial in the variables the order is reversed, so that 1 + √5 begins with its 1. */
void
qd_value_in_roots(QdPolynomial *result, const QdValue *value)
{
  const QdNumberField *field = value->domain.field;
  if (!field) {
    fmpq_mpoly_set(result, value->numerator, QD_CONTEXT);
    return;
  }
  QD_FMPQ_POLY(coefficient);
  QD_FMPQ(sum);
  ulong monomial[QD_GENERATORS];
  fmpq_mpoly_zero(result, QD_CONTEXT);
  for (slong at = 0; at < value->numerator->zpoly->length;) {
    take_coefficient(coefficient, monomial, value->numerator, &at);
    for (int product = 0; product < field->degree; product++) {
      QD_FMPQ(term);
      fmpq_zero(sum);
      for (slong j = 0; j < fmpq_poly_length(coefficient); j++) {
        fmpq_mul_fmpz(term, fmpq_mat_entry(field->in_roots, j, product),
                      fmpq_poly_numref(coefficient) + j);
        fmpq_add(sum, sum, term);
      }
      fmpq_div_fmpz(sum, sum, fmpq_poly_denref(coefficient));
      monomial[QD_THETA] = field->degree - 1 - product;
      if (!fmpq_is_zero(sum))
        fmpq_mpoly_push_term_fmpq_ui(result, sum, monomial, QD_CONTEXT);
    }
  }
  fmpq_mpoly_combine_like_terms(result, QD_CONTEXT);
}

int
qd_value_written_sign(const QdValue *value)
{
  QD_POLYNOMIAL(written);
  qd_value_in_roots(written, value);
  return fmpq_sgn(written->content);
}

void
qd_polynomial_enclose(acb_t ball, const QdPolynomial *polynomial, const acb_t theta,
                      slong precision)
{
  QD_FMPQ_POLY(dense);
  qd_polynomial_to_dense(dense, polynomial, QD_THETA);
  acb_zero(ball);
  for (slong n = fmpq_poly_degree(dense); n >= 0; n--) {
    acb_mul(ball, ball, theta, precision);
    acb_add_fmpz(ball, ball, fmpq_poly_numref(dense) + n, precision);
  }
  acb_div_fmpz(ball, ball, fmpq_poly_denref(dense), precision);
}

gboolean
qd_value_is_real(const QdValue *value)
{
  const QdNumberField *field = value->domain.field;
  if (!field || qqbar_is_real(field->theta))
    return TRUE;
  QD_FMPQ_POLY(coefficient);
  QD_QQBAR(number);
  ulong monomial[QD_GENERATORS];
  for (slong at = 0; at < value->numerator->zpoly->length;) {
    take_coefficient(coefficient, monomial, value->numerator, &at);
    qqbar_evaluate_fmpq_poly(number, coefficient, field->theta);
    if (!qqbar_is_real(number))
      return FALSE;
  }
  return TRUE;
}

int
qd_value_compare(const QdValue *a, const QdValue *b)
{
  QD_QQBAR(first);
  QD_QQBAR(second);
  qd_value_to_qqbar(first, a);
  qd_value_to_qqbar(second, b);
  return qqbar_cmp_re(first, second);
}

static int
count_monomials(const QdPolynomial *polynomial)
{
  QD_FMPQ_POLY(coefficient);
  ulong monomial[QD_GENERATORS];
  int count = 0;
  for (slong at = 0; at < polynomial->zpoly->length; count++)
    take_coefficient(coefficient, monomial, polynomial, &at);
  return count;
}

static gboolean
check_part(const QdPolynomial *part, GError **error)
{
  slong degrees[QD_GENERATORS];
  fmpq_mpoly_degrees_si(degrees, part, QD_CONTEXT);
  slong bits = labs(fmpz_mpoly_max_bits(part->zpoly)) + (slong)fmpq_height_bits(part->content);
  slong degree = 0;
  for (int n = 0; n < QD_MAX_VARIABLES; n++)
    degree = MAX(degree, degrees[n]);
  if (degree <= QD_MAX_VALUE_DEGREE && bits <= QD_MAX_VALUE_DIGITS * 10 / 3 &&
      (part->zpoly->length <= QD_MAX_VALUE_TERMS || count_monomials(part) <= QD_MAX_VALUE_TERMS))
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("A value with roots or variables is limited to degree %d, %d terms and %d digits"),
              QD_MAX_VALUE_DEGREE, QD_MAX_VALUE_TERMS, QD_MAX_VALUE_DIGITS);
  return FALSE;
}

gboolean
qd_value_check_size(const QdValue *value, GError **error)
{
  if (qd_value_get_rational(NULL, value))
    return TRUE;
  QD_POLYNOMIAL(written);
  qd_value_in_roots(written, value);
  return check_part(written, error) && check_part(value->denominator, error);
}

QdValue *
qd_value_scale(const QdValue *value, const mpq_t factor)
{
  QdValue *result = qd_value_new_rational(factor);
  if (mpq_sgn(factor) == 0)
    return result;
  result->domain = (QdDomain){qd_number_field_ref(value->domain.field), value->domain.variables};
  fmpq_mpoly_mul(result->numerator, result->numerator, value->numerator, QD_CONTEXT);
  fmpq_mpoly_set(result->denominator, value->denominator, QD_CONTEXT);
  return result;
}

QdValue *
qd_value_negate(const QdValue *value)
{
  QD_RATIONAL(minus_one);
  mpq_set_si(minus_one, -1, 1);
  return qd_value_scale(value, minus_one);
}

static QdValue *
combine(const QdValue *a, char operation, const QdValue *b, GError **error)
{
  g_auto(QdRing) ring = {0};
  if (!qd_ring_include(&ring, a, error) || !qd_ring_include(&ring, b, error))
    return NULL;
  QD_POLYNOMIAL(above);
  QD_POLYNOMIAL(below);
  QD_POLYNOMIAL(b_above);
  QD_POLYNOMIAL(b_below);
  qd_ring_split(&ring, above, below, a);
  qd_ring_split(&ring, operation == '/' ? b_below : b_above, operation == '/' ? b_above : b_below,
                b);
  if (operation == '*' || operation == '/') {
    qd_ring_multiply(&ring, above, above, b_above);
  } else {
    qd_ring_multiply(&ring, above, above, b_below);
    qd_ring_add_product(&ring, above, operation == '+' ? 1 : -1, b_above, below);
  }
  qd_ring_multiply(&ring, below, below, b_below);
  g_autoptr(QdValue) result = qd_ring_quotient(&ring, above, below);
  return qd_ring_check(&ring, error) ? g_steal_pointer(&result) : NULL;
}

QdValue *
qd_value_add(const QdValue *a, const QdValue *b, GError **error)
{
  return combine(a, '+', b, error);
}

QdValue *
qd_value_subtract(const QdValue *a, const QdValue *b, GError **error)
{
  return combine(a, '-', b, error);
}

QdValue *
qd_value_multiply(const QdValue *a, const QdValue *b, GError **error)
{
  return combine(a, '*', b, error);
}

QdValue *
qd_value_divide(const QdValue *a, const QdValue *b, GError **error)
{
  if (!qd_value_is_int(b, 0))
    return combine(a, '/', b, error);
  g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, _("The denominator is zero"));
  return NULL;
}
