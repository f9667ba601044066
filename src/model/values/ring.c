#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

#define BUDGET G_GINT64_CONSTANT(3000000000)
#define WORK_PER_CALL 300
#define WORK_PER_PAIR 8

int
qd_variables_find(const QdVariables *variables, QdVariable variable)
{
  for (int n = 0; n < variables->count; n++)
    if (qd_variable_compare(variables->items[n], variable) == 0)
      return n;
  return -1;
}

gboolean
qd_variables_add(QdVariables *variables, const QdVariables *more)
{
  for (int n = 0; n < more->count; n++) {
    if (qd_variables_find(variables, more->items[n]) >= 0)
      continue;
    if (variables->count == QD_MAX_VARIABLES)
      return FALSE;
    int at = variables->count++;
    for (; at > 0 && qd_variable_compare(variables->items[at - 1], more->items[n]) > 0; at--)
      variables->items[at] = variables->items[at - 1];
    variables->items[at] = more->items[n];
  }
  return TRUE;
}

void
qd_ring_clear(QdRing *ring)
{
  qd_number_field_unref(g_steal_pointer(&ring->domain.field));
}

gboolean
qd_ring_check(const QdRing *ring, GError **error)
{
  if (!qd_progress_check(ring->progress, error))
    return FALSE;
  if (ring->stopped)
    g_set_error_literal(
        error, QD_ERROR, QD_ERROR_LIMIT,
        _("With these roots and variables, the expressions grow past the limit on work"));
  return !ring->stopped;
}

gboolean
qd_ring_spend(QdRing *ring, gint64 work)
{
  ring->spent += MIN(work, BUDGET);
  ring->stopped |= ring->spent >= BUDGET || qd_progress_is_cancelled(ring->progress);
  return !ring->stopped;
}

gboolean
qd_ring_include(QdRing *ring, const QdValue *value, GError **error)
{
  if (qd_variables_add(&ring->domain.variables, &value->domain.variables))
    return qd_number_field_join(&ring->domain.field, value->domain.field, error);
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("There are more than the limit of %d variables"),
              QD_MAX_VARIABLES);
  return FALSE;
}

/* x_n becomes x_(positions[n]). */
static void
rename_variables(QdPolynomial *result, const QdPolynomial *polynomial, const slong *positions)
{
  gboolean moves = FALSE;
  for (int n = 0; n < QD_MAX_VARIABLES; n++)
    moves |= positions[n] >= 0 && positions[n] != n;
  if (!moves) {
    fmpq_mpoly_set(result, polynomial, QD_CONTEXT);
    return;
  }
  QD_POLYNOMIAL(renamed);
  fmpq_mpoly_compose_fmpq_mpoly_gen(renamed, polynomial, positions, QD_CONTEXT, QD_CONTEXT);
  fmpq_mpoly_swap(result, renamed, QD_CONTEXT);
}

void
qd_ring_split(const QdRing *ring, QdPolynomial *numerator, QdPolynomial *denominator,
              const QdValue *value)
{
  const QdDomain *own = &value->domain;
  slong positions[QD_GENERATORS] = {[QD_THETA] = QD_THETA};
  for (int n = 0; n < QD_MAX_VARIABLES; n++)
    positions[n] = n < own->variables.count
                       ? qd_variables_find(&ring->domain.variables, own->variables.items[n])
                       : -1;
  if (denominator)
    rename_variables(denominator, value->denominator, positions);
  if (!numerator)
    return;
  rename_variables(numerator, value->numerator, positions);
  if (!own->field || qd_number_field_equal(own->field, ring->domain.field))
    return;
  QD_FMPQ_POLY(dense);
  QD_POLYNOMIAL(theta);
  QD_POLYNOMIAL(embedded);
  qd_number_field_embed(dense, own->field, ring->domain.field);
  qd_polynomial_from_dense(theta, dense, QD_THETA);
  qd_polynomial_substitute(embedded, numerator, QD_THETA, theta);
  qd_polynomial_reduce(embedded, ring->domain.field);
  fmpq_mpoly_swap(numerator, embedded, QD_CONTEXT);
}

static double
limbs(const QdPolynomial *polynomial)
{
  return 1 + (double)(labs(fmpz_mpoly_max_bits(polynomial->zpoly)) +
                      (slong)fmpq_height_bits(polynomial->content)) /
                 FLINT_BITS;
}

/* Of a product, or of a division with this quotient and divisor. */
static gint64
work_of_product(const QdPolynomial *a, const QdPolynomial *b)
{
  double pairs = (double)a->zpoly->length * (double)b->zpoly->length;
  return WORK_PER_CALL + (gint64)MIN(pairs * (WORK_PER_PAIR + limbs(a) * limbs(b)), (double)BUDGET);
}

void
qd_ring_divide_exactly(QdRing *ring, QdPolynomial *quotient, const QdPolynomial *a,
                       const QdPolynomial *b)
{
  if (ring->stopped)
    return;
  fmpq_mpoly_divides(quotient, a, b, QD_CONTEXT);
  qd_ring_spend(ring, work_of_product(quotient, b));
}

void
qd_ring_multiply_plain(QdRing *ring, QdPolynomial *product, const QdPolynomial *a,
                       const QdPolynomial *b)
{
  if (!qd_polynomial_is_zero(a) && !qd_polynomial_is_zero(b) &&
      qd_ring_spend(ring, work_of_product(a, b)))
    fmpq_mpoly_mul(product, a, b, QD_CONTEXT);
  else
    fmpq_mpoly_zero(product, QD_CONTEXT);
}

void
qd_ring_multiply(QdRing *ring, QdPolynomial *product, const QdPolynomial *a, const QdPolynomial *b)
{
  qd_ring_multiply_plain(ring, product, a, b);
  qd_polynomial_reduce(product, ring->domain.field);
}

void
qd_ring_add_product(QdRing *ring, QdPolynomial *sum, int sign, const QdPolynomial *a,
                    const QdPolynomial *b)
{
  if (qd_polynomial_is_zero(a) || qd_polynomial_is_zero(b))
    return;
  QD_POLYNOMIAL(product);
  qd_ring_multiply_plain(ring, product, a, b);
  (sign > 0 ? fmpq_mpoly_add : fmpq_mpoly_sub)(sum, sum, product, QD_CONTEXT);
}

/* The trace of θʲ is the j-th power sum of its conjugates. */
static void
trace(QdPolynomial *result, const QdPolynomial *polynomial, const fmpq_poly_t power_sums)
{
  QD_POLYNOMIAL(coefficient);
  QD_FMPQ(sum);
  fmpq_mpoly_zero(result, QD_CONTEXT);
  for (slong j = 0; j < fmpq_poly_length(power_sums); j++) {
    fmpq_mpoly_get_coeff_vars_ui(coefficient, polynomial, (slong[]){QD_THETA}, (ulong[]){j}, 1,
                                 QD_CONTEXT);
    fmpq_poly_get_coeff_fmpq(sum, power_sums, j);
    fmpq_mpoly_scalar_mul_fmpq(coefficient, coefficient, sum, QD_CONTEXT);
    fmpq_mpoly_add(result, result, coefficient, QD_CONTEXT);
  }
}

/* The Faddeev–LeVerrier recursion, for multiplication by the polynomial. */
void
qd_ring_norm(QdRing *ring, QdPolynomial *norm, QdPolynomial *cofactor,
             const QdPolynomial *polynomial)
{
  const QdNumberField *field = ring->domain.field;
  QD_FMPQ_POLY(power_sums);
  QD_POLYNOMIAL(coefficient);
  fmpq_mpoly_one(cofactor, QD_CONTEXT);
  fmpq_mpoly_set(norm, polynomial, QD_CONTEXT);
  if (field)
    fmpq_poly_power_sums(power_sums, field->minimal, field->degree);
  for (int k = 1; k < qd_number_field_degree(field); k++) {
    trace(coefficient, norm, power_sums);
    fmpq_mpoly_scalar_div_si(coefficient, coefficient, k, QD_CONTEXT);
    fmpq_mpoly_sub(cofactor, norm, coefficient, QD_CONTEXT);
    qd_ring_multiply(ring, norm, cofactor, polynomial);
  }
}

static void
cancel_common_factor(QdValue *value)
{
  QD_POLYNOMIAL(gcd);
  QD_FMPQ(leading);
  if (!fmpq_mpoly_is_fmpq(value->denominator, QD_CONTEXT) &&
      fmpq_mpoly_gcd(gcd, value->numerator, value->denominator, QD_CONTEXT)) {
    fmpq_mpoly_divides(value->numerator, value->numerator, gcd, QD_CONTEXT);
    fmpq_mpoly_divides(value->denominator, value->denominator, gcd, QD_CONTEXT);
  }
  fmpq_mpoly_get_term_coeff_fmpq(leading, value->denominator, 0, QD_CONTEXT);
  fmpq_mpoly_scalar_div_fmpq(value->numerator, value->numerator, leading, QD_CONTEXT);
  fmpq_mpoly_scalar_div_fmpq(value->denominator, value->denominator, leading, QD_CONTEXT);
}

static void
take_used_domain(QdValue *value, const QdDomain *domain)
{
  slong above[QD_GENERATORS];
  slong below[QD_GENERATORS];
  slong positions[QD_GENERATORS] = {[QD_THETA] = QD_THETA};
  QdVariables *used = &value->domain.variables;
  fmpq_mpoly_degrees_si(above, value->numerator, QD_CONTEXT);
  fmpq_mpoly_degrees_si(below, value->denominator, QD_CONTEXT);
  for (int n = 0; n < QD_MAX_VARIABLES; n++) {
    positions[n] = above[n] > 0 || below[n] > 0 ? used->count++ : -1;
    if (positions[n] >= 0)
      used->items[positions[n]] = domain->variables.items[n];
  }
  rename_variables(value->numerator, value->numerator, positions);
  rename_variables(value->denominator, value->denominator, positions);
  value->domain.field = above[QD_THETA] > 0 ? qd_number_field_ref(domain->field) : NULL;
}

QdValue *
qd_ring_quotient(QdRing *ring, const QdPolynomial *numerator, const QdPolynomial *denominator)
{
  QdValue *value = qd_value_new_int(0);
  fmpq_mpoly_set(value->numerator, numerator, QD_CONTEXT);
  qd_polynomial_reduce(value->numerator, ring->domain.field);
  if (denominator && fmpq_mpoly_degree_si(denominator, QD_THETA, QD_CONTEXT) > 0) {
    QD_POLYNOMIAL(cofactor);
    qd_ring_norm(ring, value->denominator, cofactor, denominator);
    qd_ring_multiply(ring, value->numerator, value->numerator, cofactor);
  } else if (denominator) {
    fmpq_mpoly_set(value->denominator, denominator, QD_CONTEXT);
  }
  if (ring->stopped)
    fmpq_mpoly_one(value->denominator, QD_CONTEXT);
  cancel_common_factor(value);
  take_used_domain(value, &ring->domain);
  return value;
}
