/* Factors polynomials, and writes them as math text. Minors share most of their factors, so each
 * is first divided by those already met. */
#include "model/conditions/conditions-private.h"
#include "model/formats/math-text.h"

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

static const char *const superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

static void
append_power(GString *text, ulong exponent)
{
  g_autofree char *digits = g_strdup_printf("%u", (guint)exponent);
  for (const char *p = digits; *p && exponent > 1; p++)
    g_string_append(text, superscripts[*p - '0']);
}

static void
append_coefficient(GString *text, const fmpz_t coefficient)
{
  QD_RATIONAL(value);
  fmpz_get_mpz(mpq_numref(value), coefficient);
  qd_math_append_coefficient(text, value, text->len == 0);
}

static char *
polynomial_to_text(const QdRing *ring, const fmpz_mpoly_t polynomial)
{
  GString *text = g_string_new(NULL);
  g_autofree ulong *exponents = g_new(ulong, ring->variables);
  for (slong term = 0; term < polynomial->length; term++) {
    append_coefficient(text, polynomial->coeffs + term);
    fmpz_mpoly_get_term_exp_ui(exponents, polynomial, term, ring->context);
    for (int v = 0; v < ring->variables; v++)
      if (exponents[v]) {
        qd_math_append_parameter(text, ring->numbers[v]);
        append_power(text, exponents[v]);
      }
  }
  return g_string_free(text, FALSE);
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

/* Returns its place. FLINT gives factors a positive leading coefficient, so each has one form. */
static int
add_factor(QdRing *ring, const fmpz_mpoly_t polynomial)
{
  QdFactor *factor = g_new(QdFactor, 1);
  fmpz_mpoly_init(factor->polynomial, ring->context);
  fmpz_mpoly_set(factor->polynomial, polynomial, ring->context);
  fmpz_init(factor->value);
  evaluate(factor->value, ring, polynomial);
  factor->degree = (int)fmpz_mpoly_total_degree_si(polynomial, ring->context);
  factor->text = polynomial_to_text(ring, polynomial);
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
    int place = add_factor(ring, fresh->poly + n);
    for (slong power = fmpz_get_si(fresh->exp + n); power > 0; power--)
      g_array_append_val(product, place);
  }
  fmpz_mpoly_set_fmpz(rest, fresh->constant, ring->context);
  fmpz_mpoly_factor_clear(fresh, ring->context);
  if (done)
    return g_steal_pointer(&product);
  g_set_error_literal(error, QD_ERROR, QD_ERROR_LIMIT, _("A minor is too large to factor"));
  return NULL;
}

/* The variables in their order, then by degree, and never by when a factor was met. */
static int
compare_factors(gconstpointer a, gconstpointer b, gpointer data)
{
  const QdRing *ring = data;
  const QdFactor *x = ring->factors->pdata[*(const int *)a];
  const QdFactor *y = ring->factors->pdata[*(const int *)b];
  if (x->degree != y->degree)
    return x->degree - y->degree;
  return x->polynomial->length + y->polynomial->length == 2 ? *(const int *)a - *(const int *)b
                                                            : strcmp(x->text, y->text);
}

char *
qd_product_to_text(const QdRing *ring, const GArray *product, const fmpz_t constant)
{
  g_autoptr(GArray) sorted = g_array_copy((GArray *)product);
  g_array_sort_with_data(sorted, compare_factors, (gpointer)ring);
  const int *places = &g_array_index(sorted, int, 0);
  GString *text = g_string_new(NULL);
  if (constant)
    append_coefficient(text, constant);
  gboolean alone = sorted->len == 1 && text->len == 0;

  for (guint n = 0, power = 1; n < sorted->len; n += power) {
    const QdFactor *factor = ring->factors->pdata[places[n]];
    for (power = 1; n + power < sorted->len && places[n + power] == places[n];)
      power++;
    if (alone || places[n] < ring->variables)
      g_string_append(text, factor->text);
    else
      g_string_append_printf(text, n > 0 ? " (%s)" : "(%s)", factor->text);
    append_power(text, power);
  }
  return g_string_free(text, FALSE);
}

static int
superscript_digit(const char *text)
{
  for (int digit = 0; digit < (int)G_N_ELEMENTS(superscripts); digit++)
    if (strncmp(text, superscripts[digit], strlen(superscripts[digit])) == 0)
      return digit;
  return -1;
}

char *
qd_polynomial_to_plain(const char *polynomial)
{
  g_autofree char *flat = qd_math_to_plain(polynomial);
  GString *plain = g_string_new(NULL);
  gboolean in_power = FALSE;
  for (const char *p = flat; *p; p = g_utf8_next_char(p)) {
    int digit = superscript_digit(p);
    if (digit >= 0) {
      g_string_append_printf(plain, in_power ? "%d" : "^%d", digit);
    } else if (*p != ' ') {
      if (strchr("a(", *p) && plain->len > 0 && !strchr("+-(", plain->str[plain->len - 1]))
        g_string_append_c(plain, '*');
      g_string_append_unichar(plain, g_utf8_get_char(p));
    }
    in_power = digit >= 0;
  }
  return g_string_free(plain, FALSE);
}
