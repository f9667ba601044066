/* Polynomials and their products as math text. */
#include "model/conditions/conditions-private.h"
#include "model/formats/math-text.h"

static void
append_power(GString *text, ulong exponent)
{
  if (exponent > 1)
    qd_math_append_superscript(text, (int)exponent);
}

static void
append_coefficient(GString *text, const fmpz_t coefficient)
{
  QD_RATIONAL(value);
  fmpz_get_mpz(mpq_numref(value), coefficient);
  qd_math_append_coefficient(text, value, text->len == 0);
}

char *
qd_polynomial_to_text(const QdRing *ring, const fmpz_mpoly_t polynomial)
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
  const int *slots = &g_array_index(sorted, int, 0);
  GString *text = g_string_new(NULL);
  if (constant)
    append_coefficient(text, constant);
  gboolean alone = sorted->len == 1 && text->len == 0;

  for (guint n = 0, power = 1; n < sorted->len; n += power) {
    const QdFactor *factor = ring->factors->pdata[slots[n]];
    for (power = 1; n + power < sorted->len && slots[n + power] == slots[n];)
      power++;
    if (alone || slots[n] < ring->variables)
      g_string_append(text, factor->text);
    else
      g_string_append_printf(text, n > 0 ? " (%s)" : "(%s)", factor->text);
    append_power(text, power);
  }
  return g_string_free(text, FALSE);
}

char *
qd_polynomial_to_plain(const char *polynomial)
{
  g_autofree char *flat = qd_math_to_plain(polynomial);
  GString *plain = g_string_new(NULL);
  gboolean in_power = FALSE;
  for (const char *p = flat; *p; p = g_utf8_next_char(p)) {
    int digit = qd_superscript_digit(g_utf8_get_char(p));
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
