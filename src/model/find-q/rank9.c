/* Rank 9 over C. Two families of one type are isometric when the roots of one quintic are u times
 * those of the other, and for two double roots when these also correspond. */
#include "model/classify/rank9-internal.h"
#include "model/find-q/find-q-private.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <glib/gi18n-lib.h>

#define SIZE 84

/* Euclid's algorithm on exponents: from u^*exponent = power and u^k = ratio, finds u to their
 * greatest common divisor. Returns FALSE where the two contradict each other. */
static gboolean
combine(fmpq_t power, int *exponent, fmpq_t ratio, int k)
{
  while (k > 0) {
    if (*exponent > k || *exponent == 0) {
      int other = *exponent;
      *exponent = k;
      k = other;
      fmpq_swap(power, ratio);
    } else {
      fmpq_div(ratio, ratio, power);
      k -= *exponent;
    }
  }
  return fmpq_is_one(ratio);
}

static void
coefficient_of(fmpq_t result, const QdQuintic *quintic, int k)
{
  QD_RATIONAL(value);
  qd_value_get_rational(value, quintic->coefficients->pdata[k - 2]);
  fmpq_set_mpq(result, value);
}

/* Whether some u has cₖ(b) = uᵏ cₖ(a) for all k. Those u are then the roots of u^exponent = power.
 */
static gboolean
find_factor(fmpq_t power, int *exponent, const QdQuintic *a, const QdQuintic *b)
{
  QD_FMPQ(from);
  QD_FMPQ(to);
  fmpq_one(power);
  *exponent = 0;
  for (int k = 2; k <= QD_QUINTIC_ROOTS; k++) {
    coefficient_of(from, a, k);
    coefficient_of(to, b, k);
    if (fmpq_is_zero(from) != fmpq_is_zero(to))
      return FALSE;
    if (fmpq_is_zero(from))
      continue;
    fmpq_div(to, to, from);
    if (!combine(power, exponent, to, k))
      return FALSE;
  }
  return TRUE;
}

/* The dimension of the kernel of f(matrix), by Horner's rule. */
static slong
nullity_at(const fmpz_poly_t f, const fmpz_mat_t matrix, GCancellable *cancellable)
{
  QD_FMPZ_MAT(value, SIZE, SIZE);
  QD_FMPZ_MAT(product, SIZE, SIZE);
  QD_FMPZ_MAT(kernel, 0, 0);
  for (slong n = fmpz_poly_degree(f); n >= 0; n--) {
    qd_integer_product(product, value, matrix, cancellable);
    fmpz_mat_swap(product, value);
    for (int i = 0; i < SIZE; i++)
      fmpz_add(fmpz_mat_entry(value, i, i), fmpz_mat_entry(value, i, i), f->coeffs + n);
  }
  qd_integer_kernel(kernel, value, cancellable);
  return fmpz_mat_nrows(kernel);
}

/* For two matrices with one characteristic polynomial. */
static gboolean
have_same_nullities(const fmpz_mat_t a, const fmpz_mat_t b, GCancellable *cancellable)
{
  gboolean same = TRUE;
  fmpz_poly_t characteristic;
  fmpz_poly_factor_t factors;
  fmpz_poly_init(characteristic);
  fmpz_poly_factor_init(factors);
  fmpz_mat_charpoly(characteristic, a);
  fmpz_poly_factor(factors, characteristic);
  for (slong n = 0; n < factors->num && same; n++)
    same = nullity_at(factors->p + n, a, cancellable) == nullity_at(factors->p + n, b, cancellable);
  fmpz_poly_factor_clear(factors);
  fmpz_poly_clear(characteristic);
  return same;
}

/* The family's M² is similar to `square` times `factor`. */
static gboolean
find_square(fmpz_mat_t square, fmpq_t factor, const QdForm *form, QdProgress *progress)
{
  g_autoptr(QdGradedMaps) maps = qd_graded_maps_new(form, progress, NULL);
  if (maps)
    fmpq_pow_si(factor, maps->factor, 2);
  return maps && qd_graded_square(square, maps);
}

/* Whether M(target)² is similar to u·M(family)². */
static gboolean
double_roots_correspond(const QdForm *family, const QdForm *target, const fmpq_t u,
                        QdProgress *progress)
{
  QD_FMPZ_MAT(a, SIZE, SIZE);
  QD_FMPZ_MAT(b, SIZE, SIZE);
  QD_FMPQ(factor_a);
  QD_FMPQ(factor_b);
  QD_FMPQ(ratio);
  if (!find_square(a, factor_a, family, progress) || !find_square(b, factor_b, target, progress))
    return FALSE;
  fmpq_mul(ratio, u, factor_a);
  fmpq_div(ratio, ratio, factor_b);
  fmpz_mat_scalar_mul_fmpz(a, a, fmpq_numref(ratio));
  fmpz_mat_scalar_mul_fmpz(b, b, fmpq_denref(ratio));
  return have_same_nullities(a, b, qd_progress_cancellable(progress));
}

static QdDecisionKind
compare(char **reason, const QdForm *from, const QdForm *to, const QdQuintic *a, const QdQuintic *b,
        QdProgress *progress)
{
  const QdRank9Type *type = a->type;
  QD_FMPQ(power);
  int exponent = 0;
  if (type != b->type) {
    *reason = g_strdup_printf(_("The types differ: %s and %s. No Q exists even over C."),
                              type->name, b->type->name);
    return QD_NOT_ISOMETRIC;
  }
  if (!find_factor(power, &exponent, a, b)) {
    g_autofree char *first = qd_quintic_to_math(a, QD_SHORT_COEFFICIENT);
    g_autofree char *second = qd_quintic_to_math(b, QD_SHORT_COEFFICIENT);
    *reason = g_strdup_printf(_("Both families have the type %s, but no factor takes the roots of "
                                "%s to those of %s. No Q exists even over C."),
                              type->name, first, second);
    return QD_NOT_ISOMETRIC;
  }
  /* Where −u will do as well as u, it swaps the two double roots, so one of them fits. */
  if (type->multiplicities[0] == 2 && type->multiplicities[1] == 2 && exponent == 1 &&
      !double_roots_correspond(from, to, power, progress)) {
    *reason =
        g_strdup_printf(_("Both families have the type %s, and a factor u takes the roots of one "
                          "quintic to those of the other. But M(E)² is not similar to u·M(A)², so "
                          "the two double roots do not correspond. No Q exists even over C."),
                        type->name);
    return QD_NOT_ISOMETRIC;
  }
  *reason = g_strdup_printf(type->moduli
                                ? _("Both families have the type %s, and the same moduli.")
                                : _("Both families have the type %s, which is one class over C."),
                            type->name);
  return QD_ISOMETRIC;
}

QdDecisionKind
qd_compare_rank9(char **reason, const QdFamily *family, const QdFamily *target,
                 QdProgress *progress)
{
  g_autoptr(QdForm) from = qd_form_new(family);
  g_autoptr(QdForm) to = qd_form_new(target);
  g_autoptr(QdQuintic) a = qd_quintic_new(from, progress, NULL);
  g_autoptr(QdQuintic) b = a ? qd_quintic_new(to, progress, NULL) : NULL;
  QdDecisionKind kind =
      b && a->type && b->type ? compare(reason, from, to, a, b, progress) : QD_UNDECIDED;
  return qd_progress_is_cancelled(progress) ? QD_UNDECIDED : kind;
}
