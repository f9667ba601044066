/* Factors polynomials. Minors share most of their factors, so each
 * is first divided by those already met. */
#include "model/conditions/conditions-private.h"

#include <flint/fmpz_mpoly_factor.h>
#include <glib/gi18n-lib.h>

QdPolynomial *
qd_polynomial_new(const QdRing *ring)
{
  QdPolynomial *polynomial = g_new(QdPolynomial, 1);
  fmpz_mpoly_init(polynomial->polynomial, ring->context);
  polynomial->ring = ring;
  return polynomial;
}

void
qd_polynomial_free(QdPolynomial *polynomial)
{
  fmpz_mpoly_clear(polynomial->polynomial, polynomial->ring->context);
  g_free(polynomial);
}

static void
evaluate(fmpz_t value, const QdRing *ring, const fmpz_mpoly_t polynomial)
{
  g_autofree fmpz **point = g_new(fmpz *, ring->variables);
  for (int v = 0; v < ring->variables; v++)
    point[v] = ring->point + v;
  /* Every number divides 0, so a failure rules nothing out. */
  if (!fmpz_mpoly_evaluate_all_fmpz(value, polynomial, point, ring->context))
    fmpz_zero(value);
}

/* Returns its slot. FLINT gives factors a positive leading coefficient, so each has one form. */
static int
add_factor(QdRing *ring, const fmpz_mpoly_t polynomial)
{
  QdFactor *factor = g_new(QdFactor, 1);
  fmpz_mpoly_init(factor->polynomial, ring->context);
  fmpz_mpoly_set(factor->polynomial, polynomial, ring->context);
  fmpz_init(factor->value);
  evaluate(factor->value, ring, polynomial);
  factor->degree = (int)fmpz_mpoly_total_degree_si(polynomial, ring->context);
  factor->text = qd_polynomial_to_text(ring, polynomial);
  g_ptr_array_add(ring->factors, factor);
  return (int)ring->factors->len - 1;
}

QdRing *
qd_ring_new(const QdFamily *family)
{
  QdRing *ring = g_new(QdRing, 1);
  ring->variables = qd_family_size(family);
  fmpz_mpoly_ctx_init(ring->context, ring->variables, ORD_LEX);
  ring->numbers = g_new(int, ring->variables);
  ring->point = _fmpz_vec_init(ring->variables);
  ring->factors = g_ptr_array_new();

  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autoptr(QdPolynomial) symbol = qd_polynomial_new(ring);
  for (int v = 0; v < ring->variables; v++) {
    ring->numbers[v] = qd_triple_number(qd_family_d(family), qd_family_triple(family, v + 1));
    fmpz_set_si(ring->point + v, g_rand_int_range(random, 2, 500));
  }
  for (int v = 0; v < ring->variables; v++) {
    fmpz_mpoly_gen(symbol->polynomial, v, ring->context);
    add_factor(ring, symbol->polynomial);
  }
  return ring;
}

void
qd_ring_free(QdRing *ring)
{
  for (guint n = 0; n < ring->factors->len; n++) {
    QdFactor *factor = ring->factors->pdata[n];
    fmpz_mpoly_clear(factor->polynomial, ring->context);
    fmpz_clear(factor->value);
    g_free(factor->text);
    g_free(factor);
  }
  g_ptr_array_unref(ring->factors);
  _fmpz_vec_clear(ring->point, ring->variables);
  fmpz_mpoly_ctx_clear(ring->context);
  g_free(ring->numbers);
  g_free(ring);
}

static void
divide_by_known(GArray *product, const QdRing *ring, fmpz_mpoly_t rest)
{
  g_autoptr(QdPolynomial) quotient = qd_polynomial_new(ring);
  slong degree = fmpz_mpoly_total_degree_si(rest, ring->context);
  QD_FMPZ(value);
  evaluate(value, ring, rest);
  for (int n = 0; degree > 0 && n < (int)ring->factors->len; n++) {
    const QdFactor *factor = ring->factors->pdata[n];
    while (factor->degree <= degree &&
           (fmpz_is_zero(factor->value) || fmpz_divisible(value, factor->value)) &&
           fmpz_mpoly_divides(quotient->polynomial, rest, factor->polynomial, ring->context)) {
      fmpz_mpoly_swap(rest, quotient->polynomial, ring->context);
      degree -= factor->degree;
      g_array_append_val(product, n);
    }
  }
}

GArray *
qd_ring_factor(QdRing *ring, fmpz_mpoly_t rest, GError **error)
{
  g_autoptr(GArray) product = g_array_new(FALSE, FALSE, sizeof(int));
  divide_by_known(product, ring, rest);

  fmpz_mpoly_factor_t fresh;
  fmpz_mpoly_factor_init(fresh, ring->context);
  gboolean done = fmpz_mpoly_factor(fresh, rest, ring->context);
  for (slong n = 0; done && n < fresh->num; n++) {
    int slot = add_factor(ring, fresh->poly + n);
    for (slong power = fmpz_get_si(fresh->exp + n); power > 0; power--)
      g_array_append_val(product, slot);
  }
  fmpz_mpoly_set_fmpz(rest, fresh->constant, ring->context);
  fmpz_mpoly_factor_clear(fresh, ring->context);
  if (done)
    return g_steal_pointer(&product);
  g_set_error_literal(error, QD_ERROR, QD_ERROR_LIMIT, _("A minor is too large to factor"));
  return NULL;
}
