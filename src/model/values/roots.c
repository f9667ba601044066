/* Powers, radicals and the roots of polynomials. */
#include "model/core/powers-internal.h"
#include "model/values/ring-internal.h"

#include <glib/gi18n-lib.h>

#define MOST_BITS (QD_MAX_VALUE_DIGITS * 10 / 3)
#define MOST_RATIONAL_BITS (QD_MAX_DIGITS * 10 / 3)

static QdValue *
refuse(GError **error, const char *cause)
{
  g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, cause);
  return NULL;
}

static QdValue *
refuse_size(GError **error)
{
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("A root is limited to degree %d, and to numbers of %d digits"), QD_MAX_FIELD_DEGREE,
              QD_MAX_VALUE_DIGITS);
  return NULL;
}

static QdValue *
value_of_fmpq(const fmpq_t rational)
{
  QdValue *value = qd_value_new_int(0);
  fmpq_mpoly_set_fmpq(value->numerator, rational, QD_CONTEXT);
  return value;
}

static QdValue *
value_of_root(const qqbar_t number, const QdValue *radicand, int index)
{
  QdValue *value = qd_value_new_int(0);
  if (qqbar_is_rational(number)) {
    QD_FMPQ(rational);
    qqbar_get_fmpq(rational, number);
    fmpq_mpoly_set_fmpq(value->numerator, rational, QD_CONTEXT);
    return value;
  }
  g_autoptr(QdRoot) root = qd_root_new(number, radicand, index);
  value->domain.field = qd_number_field_new(root);
  fmpq_mpoly_gen(value->numerator, QD_THETA, QD_CONTEXT);
  return value;
}

/* The principal root, in a field that has the radicand's roots too, as it is written with them. */
static QdValue *
principal_root(const QdValue *radicand, int index, GError **error)
{
  QD_QQBAR(number);
  qd_value_to_qqbar(number, radicand);
  if (qqbar_height_bits(number) > (slong)MOST_BITS * qqbar_degree(number))
    return refuse_size(error);
  qqbar_root_ui(number, number, index);
  g_autoptr(QdValue) root = value_of_root(number, radicand, index);
  g_auto(QdRing) ring = {0};
  if (!qd_ring_include(&ring, radicand, error) || !qd_ring_include(&ring, root, error))
    return NULL;
  QD_POLYNOMIAL(embedded);
  qd_ring_split(&ring, embedded, NULL, root);
  return qd_ring_quotient(&ring, embedded, NULL);
}

/* For a positive p/q: the root of the integer p·q^(index − 1), less its powers, over q. */
static QdValue *
rational_radical(const fmpq_t radicand, int index, GError **error)
{
  QD_FMPQ(inside);
  QD_FMPQ(outside);
  QD_FMPZ(power);
  if (fmpq_height_bits(radicand) > MOST_BITS)
    return refuse_size(error);
  fmpz_pow_ui(power, fmpq_denref(radicand), index - 1);
  fmpz_mul(fmpq_numref(inside), fmpq_numref(radicand), power);
  qd_power_part(fmpq_numref(outside), fmpq_numref(inside), index);
  fmpz_pow_ui(power, fmpq_numref(outside), index);
  fmpq_div_fmpz(inside, inside, power);
  fmpq_div_fmpz(outside, outside, fmpq_denref(radicand));

  g_autoptr(QdValue) integer = value_of_fmpq(inside);
  g_autoptr(QdValue) factor = value_of_fmpq(outside);
  g_autoptr(QdValue) root = principal_root(integer, index, error);
  return root ? qd_value_multiply(factor, root, error) : NULL;
}

static gboolean
is_negative(const QdValue *value)
{
  g_autoptr(QdValue) zero = qd_value_new_int(0);
  return qd_value_is_real(value) && qd_value_compare(value, zero) < 0;
}

QdValue *
qd_value_radical(const QdValue *radicand, int index, GError **error)
{
  if (radicand->domain.variables.count > 0)
    return refuse(error, _("A variable cannot stand under a root"));
  if (index > QD_MAX_FIELD_DEGREE)
    return refuse_size(error);
  if (index < 1)
    return refuse(error, _("The index of a root is a whole number from 1 on"));
  if (index == 1 || qd_value_is_int(radicand, 0))
    return qd_value_ref(radicand);
  if (!is_negative(radicand))
    return radicand->domain.field ? principal_root(radicand, index, error)
                                  : rational_radical(radicand->numerator->content, index, error);
  if (index % 2 == 0 && index > 2)
    return refuse(error,
                  _("This root of a negative number has several meanings; write it with root(…)"));
  g_autoptr(QdValue) minus_one = qd_value_new_int(-1);
  g_autoptr(QdValue) unit =
      index == 2 ? principal_root(minus_one, 2, NULL) : qd_value_ref(minus_one);
  g_autoptr(QdValue) size = qd_value_negate(radicand);
  g_autoptr(QdValue) root = qd_value_radical(size, index, error);
  return root ? qd_value_multiply(unit, root, error) : NULL;
}

static QdValue *
refuse_power(GError **error)
{
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("The number is longer than the limit of %d digits"), QD_MAX_DIGITS);
  return NULL;
}

/* By repeated squaring, which stops as soon as the value is too large. */
static QdValue *
whole_power(const QdValue *base, const mpz_t exponent, GError **error)
{
  g_autoptr(QdValue) one = qd_value_new_int(1);
  g_autoptr(QdValue) power = qd_value_ref(one);
  if (mpz_sizeinbase(exponent, 2) > 30)
    return refuse_power(error);
  gulong size = mpz_get_ui(exponent);
  for (int bit = (int)g_bit_storage(size) - 1; bit >= 0; bit--) {
    if (!qd_value_replace(&power, qd_value_multiply(power, power, error)) ||
        (size >> bit & 1 && !qd_value_replace(&power, qd_value_multiply(power, base, error))) ||
        !qd_value_check_size(power, error))
      return NULL;
    if (fmpq_height_bits(power->numerator->content) > MOST_RATIONAL_BITS)
      return refuse_power(error);
  }
  return mpz_sgn(exponent) < 0 ? qd_value_divide(one, power, error) : g_steal_pointer(&power);
}

QdValue *
qd_value_power(const QdValue *base, const mpq_t exponent, GError **error)
{
  if (mpz_cmp_ui(mpq_denref(exponent), QD_MAX_FIELD_DEGREE) > 0)
    return refuse_size(error);
  int index = (int)mpz_get_ui(mpq_denref(exponent));
  if (index > 2 && base->domain.variables.count == 0 && is_negative(base))
    return refuse(error, _("Systems differ on this power of a negative number. For the real root "
                           "write -8^(1/3) or \\sqrt[3]{-8}; for a complex one, root(x^3+8, 3)"));
  g_autoptr(QdValue) root = index == 1 ? qd_value_ref(base) : qd_value_radical(base, index, error);
  return root ? whole_power(root, mpq_numref(exponent), error) : NULL;
}

static int
compare_roots(gconstpointer a, gconstpointer b, gpointer unused)
{
  if (qqbar_is_real(a) != qqbar_is_real(b))
    return qqbar_is_real(a) ? -1 : 1;
  int order = qqbar_cmp_re(a, b);
  return order ? order : qqbar_cmp_im(a, b);
}

static void
root_clear(gpointer number)
{
  qqbar_clear(number);
}

GArray *
qd_roots_new(const fmpq_poly_t polynomial)
{
  GArray *roots = g_array_new(FALSE, FALSE, sizeof(qqbar_struct));
  QD_FMPQ_POLY(repeated);
  QD_FMPQ_POLY(squarefree);
  fmpq_poly_derivative(repeated, polynomial);
  fmpq_poly_gcd(repeated, repeated, polynomial);
  fmpq_poly_div(squarefree, polynomial, repeated);
  g_array_set_clear_func(roots, root_clear);
  g_array_set_size(roots, fmpq_poly_degree(squarefree));
  for (guint n = 0; n < roots->len; n++)
    qqbar_init(&g_array_index(roots, qqbar_struct, n));
  qqbar_roots_fmpq_poly((qqbar_ptr)roots->data, squarefree, QQBAR_ROOTS_UNSORTED);
  g_array_sort_with_data(roots, compare_roots, NULL);
  return roots;
}

/* (−b ± √(b² − 4ac)) / 2a. NULL where the radicand is past the limit. */
static QdValue *
quadratic_formula(const qqbar_t number, gboolean is_first)
{
  const fmpz *coefficients = QQBAR_COEFFS(number);
  QD_FMPQ(middle);
  QD_FMPQ(radicand);
  fmpq_set_fmpz_frac(middle, coefficients + 1, coefficients + 2);
  fmpq_div_2exp(middle, middle, 1);
  fmpq_neg(middle, middle);
  fmpq_set_fmpz_frac(radicand, coefficients, coefficients + 2);
  fmpq_neg(radicand, radicand);
  fmpq_addmul(radicand, middle, middle);
  g_autoptr(QdValue) centre = value_of_fmpq(middle);
  g_autoptr(QdValue) square = value_of_fmpq(radicand);
  g_autoptr(QdValue) root = qd_value_radical(square, 2, NULL);
  return root ? (is_first ? qd_value_subtract : qd_value_add)(centre, root, NULL) : NULL;
}

QdValue *
qd_value_from_qqbar(const qqbar_t number)
{
  QD_FMPQ_POLY(minimal);
  fmpq_poly_set_fmpz_poly(minimal, QQBAR_POLY(number));
  g_autoptr(GArray) conjugates = qd_roots_new(minimal);
  int index = 1;
  while (!qqbar_equal(number, &g_array_index(conjugates, qqbar_struct, index - 1)))
    index++;
  QdValue *value = conjugates->len == 2 ? quadratic_formula(number, index == 1) : NULL;
  return value ? value : value_of_root(number, NULL, index);
}

QdValue *
qd_value_root(const QdValue *polynomial, int n, GError **error)
{
  if (polynomial->domain.field || polynomial->domain.variables.count != 1 ||
      !fmpq_mpoly_is_one(polynomial->denominator, QD_CONTEXT))
    return refuse(error, _("root(…) takes a polynomial in one variable with rational coefficients, "
                           "as in root(x^3-x-1, 1)"));
  QD_FMPQ_POLY(dense);
  qd_polynomial_to_dense(dense, polynomial->numerator, 0);
  if (fmpq_poly_degree(dense) > QD_MAX_FIELD_DEGREE)
    return refuse_size(error);
  g_autoptr(GArray) roots = qd_roots_new(dense);
  if (n >= 1 && n <= (int)roots->len)
    return qd_value_from_qqbar(&g_array_index(roots, qqbar_struct, n - 1));
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
              _("The distinct roots of this polynomial are numbered from 1 to %u"), roots->len);
  return NULL;
}
