/* Factoring over a number field, by Trager's method (Cohen, A Course in Computational Algebraic
 * Number Theory, §3.6.2): once the norm of f(x − cθ) is squarefree, each of its factors over Q
 * shares one irreducible factor with f. */
#include "model/values/rank-drop-internal.h"

#define FIRST_PRECISION 128
#define WORK_PER_PAIR_OF_ROOTS 50000

static slong
degree_of(const QdPolynomial *polynomial)
{
  return fmpq_mpoly_degree_si(polynomial, 0, QD_CONTEXT);
}

QdValue *
qd_ring_primitive_part(QdRing *ring, const QdPolynomial *polynomial)
{
  QD_POLYNOMIAL(written);
  QdValue *value = qd_ring_quotient(ring, polynomial, NULL);
  qd_value_in_roots(written, value);
  if (!qd_polynomial_is_zero(written))
    fmpq_mpoly_scalar_div_fmpq(value->numerator, value->numerator, written->content, QD_CONTEXT);
  return value;
}

/* f(x + cθ) */
static void
shift(const QdRing *ring, QdPolynomial *result, const QdPolynomial *polynomial, int by)
{
  QD_POLYNOMIAL(x);
  QD_POLYNOMIAL(image);
  fmpq_mpoly_gen(x, 0, QD_CONTEXT);
  fmpq_mpoly_gen(image, QD_THETA, QD_CONTEXT);
  fmpq_mpoly_scalar_mul_si(image, image, by, QD_CONTEXT);
  fmpq_mpoly_add(image, image, x, QD_CONTEXT);
  qd_polynomial_substitute(result, polynomial, 0, image);
  qd_polynomial_reduce(result, ring->domain.field);
}

static void
dense_norm(QdRing *ring, fmpq_poly_t dense, const QdPolynomial *polynomial)
{
  QD_POLYNOMIAL(norm);
  QD_POLYNOMIAL(cofactor);
  qd_ring_norm(ring, norm, cofactor, polynomial);
  qd_polynomial_to_dense(dense, norm, 0);
}

static gboolean
may_vanish(const QdPolynomial *polynomial, const QdNumberField *field, const qqbar_t number,
           slong precision)
{
  QD_POLYNOMIAL(coefficient);
  acb_ptr balls = _acb_vec_init(4);
  acb_ptr theta = balls, x = balls + 1, term = balls + 2, sum = balls + 3;
  qqbar_get_acb(theta, field->theta, precision);
  qqbar_get_acb(x, number, precision);
  for (slong power = degree_of(polynomial); power >= 0; power--) {
    fmpq_mpoly_get_coeff_vars_ui(coefficient, polynomial, (slong[]){0}, (ulong[]){power}, 1,
                                 QD_CONTEXT);
    qd_polynomial_enclose(term, coefficient, theta, precision);
    acb_mul(sum, sum, x, precision);
    acb_add(sum, sum, term, precision);
  }
  gboolean contains_zero = acb_contains_zero(sum);
  _acb_vec_clear(balls, 4);
  return contains_zero;
}

/* The roots of the norm, less those that certified enclosures show to belong to a conjugate. */
static GArray *
roots_of(QdRing *ring, const QdPolynomial *irreducible)
{
  QD_FMPQ_POLY(norm);
  dense_norm(ring, norm, irreducible);
  if (!qd_ring_spend(ring,
                     WORK_PER_PAIR_OF_ROOTS * fmpq_poly_length(norm) * fmpq_poly_length(norm)))
    return NULL;
  GArray *roots = qd_roots_new(norm);
  for (slong precision = FIRST_PRECISION; roots->len > degree_of(irreducible); precision *= 2)
    for (guint n = roots->len; n > 0; n--)
      if (!may_vanish(irreducible, ring->domain.field, &g_array_index(roots, qqbar_struct, n - 1),
                      precision))
        g_array_remove_index(roots, n - 1);
  return roots;
}

/* Takes a monic polynomial. */
static void
add_factor(QdRing *ring, GArray *factors, const QdPolynomial *irreducible)
{
  QdFactor factor = {qd_ring_primitive_part(ring, irreducible), qd_value_array_new()};
  g_autoptr(GArray) roots = degree_of(irreducible) > 1 ? roots_of(ring, irreducible) : NULL;
  if (degree_of(irreducible) == 1) {
    QD_POLYNOMIAL(root);
    fmpq_mpoly_gen(root, 0, QD_CONTEXT);
    fmpq_mpoly_sub(root, root, irreducible, QD_CONTEXT);
    g_ptr_array_add(factor.roots, qd_ring_quotient(ring, root, NULL));
    factor.has_real_roots = qd_value_is_real(factor.roots->pdata[0]);
  }
  for (guint n = 0; roots && n < roots->len; n++) {
    const qqbar_struct *root = &g_array_index(roots, qqbar_struct, n);
    factor.has_real_roots |= qqbar_is_real(root);
    if (n == 0 || qqbar_is_real(root))
      g_ptr_array_add(factor.roots, qd_value_from_qqbar(root));
  }
  g_array_append_val(factors, factor);
}

static void
factor_clear(gpointer data)
{
  QdFactor *factor = data;
  qd_value_unref(factor->polynomial);
  g_ptr_array_unref(factor->roots);
}

static int
compare_factors(gconstpointer a, gconstpointer b)
{
  const QdPolynomial *first = ((const QdFactor *)a)->polynomial->numerator;
  const QdPolynomial *second = ((const QdFactor *)b)->polynomial->numerator;
  slong difference = degree_of(first) - degree_of(second);
  return difference ? (int)difference : fmpq_mpoly_cmp(first, second, QD_CONTEXT);
}

/* Divides by the gcd with the derivative. */
static void
make_squarefree(const QdRing *ring, QdPolynomial *result, const QdPolynomial *polynomial)
{
  QD_POLYNOMIAL(repeated);
  fmpq_mpoly_derivative(repeated, polynomial, 0, QD_CONTEXT);
  qd_polynomial_gcd(repeated, polynomial, repeated, ring->domain.field);
  fmpq_mpoly_div(result, polynomial, repeated, QD_CONTEXT);
  qd_polynomial_reduce(result, ring->domain.field);
}

GArray *
qd_factors_new(QdRing *ring, const QdPolynomial *polynomial)
{
  GArray *factors = g_array_new(FALSE, FALSE, sizeof(QdFactor));
  g_array_set_clear_func(factors, factor_clear);
  if (ring->stopped || degree_of(polynomial) < 1)
    return factors;
  QD_POLYNOMIAL(squarefree);
  QD_POLYNOMIAL(shifted);
  QD_FMPQ_POLY(norm);
  int by = -1;
  make_squarefree(ring, squarefree, polynomial);
  do {
    shift(ring, shifted, squarefree, ++by);
    dense_norm(ring, norm, shifted);
  } while (!ring->stopped && !fmpq_poly_is_squarefree(norm));

  fmpz_poly_t integral;
  fmpz_poly_factor_t rational;
  fmpz_poly_init(integral);
  fmpz_poly_factor_init(rational);
  fmpq_poly_get_numerator(integral, norm);
  if (!ring->stopped)
    fmpz_poly_factor(rational, integral);
  for (slong n = 0; n < rational->num && qd_ring_spend(ring, 0); n++) {
    QD_POLYNOMIAL(factor);
    fmpq_poly_set_fmpz_poly(norm, rational->p + n);
    qd_polynomial_from_dense(factor, norm, 0);
    qd_polynomial_gcd(factor, factor, shifted, ring->domain.field);
    shift(ring, squarefree, factor, -by);
    add_factor(ring, factors, squarefree);
  }
  fmpz_poly_factor_clear(rational);
  fmpz_poly_clear(integral);
  g_array_sort(factors, compare_factors);
  return factors;
}
