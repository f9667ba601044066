/* Polynomials over a number field, which FLINT does not offer. */
#include "model/values/number-field-internal.h"

const fmpq_mpoly_ctx_struct *
qd_polynomial_context(void)
{
  static fmpq_mpoly_ctx_t context;
  static gsize ready;
  if (g_once_init_enter(&ready)) {
    fmpq_mpoly_ctx_init(context, QD_GENERATORS, ORD_LEX);
    g_once_init_leave(&ready, 1);
  }
  return context;
}

void
qd_polynomial_from_dense(QdPolynomial *sparse, const fmpq_poly_t dense, int generator)
{
  ulong exponents[QD_GENERATORS] = {0};
  fmpq_mpoly_zero(sparse, QD_CONTEXT);
  for (slong n = fmpq_poly_degree(dense); n >= 0; n--) {
    exponents[generator] = n;
    if (!fmpz_is_zero(fmpq_poly_numref(dense) + n))
      fmpq_mpoly_push_term_fmpz_ui(sparse, fmpq_poly_numref(dense) + n, exponents, QD_CONTEXT);
  }
  fmpq_mpoly_combine_like_terms(sparse, QD_CONTEXT);
  fmpq_mpoly_scalar_div_fmpz(sparse, sparse, fmpq_poly_denref(dense), QD_CONTEXT);
}

void
qd_polynomial_to_dense(fmpq_poly_t dense, const QdPolynomial *sparse, int generator)
{
  fmpq_poly_zero(dense);
  for (slong n = 0; n < sparse->zpoly->length; n++)
    fmpq_poly_set_coeff_fmpz(dense,
                             fmpq_mpoly_get_term_var_exp_si(sparse, n, generator, QD_CONTEXT),
                             sparse->zpoly->coeffs + n);
  fmpq_poly_scalar_mul_fmpq(dense, dense, sparse->content);
}

void
qd_polynomial_reduce(QdPolynomial *polynomial, const QdNumberField *field)
{
  if (!field || fmpq_mpoly_degree_si(polynomial, QD_THETA, QD_CONTEXT) < field->degree)
    return;
  QD_POLYNOMIAL(quotient);
  QD_POLYNOMIAL(remainder);
  fmpq_mpoly_divrem(quotient, remainder, polynomial, field->modulus, QD_CONTEXT);
  fmpq_mpoly_swap(polynomial, remainder, QD_CONTEXT);
}

void
qd_polynomial_make_monic(QdPolynomial *polynomial, const QdNumberField *field)
{
  if (fmpq_mpoly_is_zero(polynomial, QD_CONTEXT))
    return;
  QD_POLYNOMIAL(leading);
  ulong degree = fmpq_mpoly_degree_si(polynomial, 0, QD_CONTEXT);
  fmpq_mpoly_get_coeff_vars_ui(leading, polynomial, (slong[]){0}, &degree, 1, QD_CONTEXT);
  if (field && !fmpq_mpoly_is_fmpq(leading, QD_CONTEXT)) {
    QD_FMPQ_POLY(dense);
    QD_FMPQ_POLY(one);
    QD_FMPQ_POLY(inverse);
    QD_FMPQ_POLY(unused);
    qd_polynomial_to_dense(dense, leading, QD_THETA);
    fmpq_poly_xgcd(one, inverse, unused, dense, field->minimal);
    qd_polynomial_from_dense(leading, inverse, QD_THETA);
    fmpq_mpoly_mul(polynomial, polynomial, leading, QD_CONTEXT);
    qd_polynomial_reduce(polynomial, field);
  }
  fmpq_mpoly_make_monic(polynomial, polynomial, QD_CONTEXT);
}

void
qd_polynomial_gcd(QdPolynomial *gcd, const QdPolynomial *a, const QdPolynomial *b,
                  const QdNumberField *field)
{
  if (!field && fmpq_mpoly_gcd(gcd, a, b, QD_CONTEXT))
    return;
  QD_POLYNOMIAL(dividend);
  QD_POLYNOMIAL(divisor);
  QD_POLYNOMIAL(quotient);
  QD_POLYNOMIAL(remainder);
  fmpq_mpoly_set(dividend, a, QD_CONTEXT);
  fmpq_mpoly_set(divisor, b, QD_CONTEXT);
  while (!fmpq_mpoly_is_zero(divisor, QD_CONTEXT)) {
    qd_polynomial_make_monic(divisor, field);
    fmpq_mpoly_divrem(quotient, remainder, dividend, divisor, QD_CONTEXT);
    qd_polynomial_reduce(remainder, field);
    fmpq_mpoly_swap(dividend, divisor, QD_CONTEXT);
    fmpq_mpoly_swap(divisor, remainder, QD_CONTEXT);
  }
  qd_polynomial_make_monic(dividend, field);
  fmpq_mpoly_swap(gcd, dividend, QD_CONTEXT);
}

/* By Horner's rule. */
void
qd_polynomial_substitute(QdPolynomial *result, const QdPolynomial *polynomial, int generator,
                         const QdPolynomial *image)
{
  QD_POLYNOMIAL(coefficient);
  fmpq_mpoly_zero(result, QD_CONTEXT);
  for (slong power = fmpq_mpoly_degree_si(polynomial, generator, QD_CONTEXT); power >= 0; power--) {
    fmpq_mpoly_get_coeff_vars_ui(coefficient, polynomial, (slong[]){generator}, (ulong[]){power}, 1,
                                 QD_CONTEXT);
    fmpq_mpoly_mul(result, result, image, QD_CONTEXT);
    fmpq_mpoly_add(result, result, coefficient, QD_CONTEXT);
  }
}
