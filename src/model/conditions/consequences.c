/* A polynomial that leaves no remainder on division by others vanishes wherever they all do. The
 * division is in reverse lexicographic order, where Plücker's quadrics are a Gröbner basis. */
#include "model/conditions/conditions-private.h"

/* Only the simplest divide, which keeps the work linear in the length of the list. */
#define MAX_DIVISORS 64

typedef struct {
  fmpz_mpoly_ctx_t context;
  fmpz_mpoly_struct *divisors[MAX_DIVISORS];
  fmpz_mpoly_struct *quotients[MAX_DIVISORS];
  int count;
} Ideal;

static fmpz_mpoly_struct *
zero_new(const Ideal *ideal)
{
  fmpz_mpoly_struct *zero = g_new(fmpz_mpoly_struct, 1);
  fmpz_mpoly_init(zero, ideal->context);
  return zero;
}

static void
release(const Ideal *ideal, fmpz_mpoly_struct *polynomial)
{
  fmpz_mpoly_clear(polynomial, ideal->context);
  g_free(polynomial);
}

static void
ideal_clear(Ideal *ideal)
{
  for (int n = 0; n < ideal->count; n++) {
    release(ideal, ideal->divisors[n]);
    release(ideal, ideal->quotients[n]);
  }
  fmpz_mpoly_ctx_clear(ideal->context);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ideal, ideal_clear)

static const QdFactor *
factor_of(const QdRing *ring, const GArray *product, guint n)
{
  return ring->factors->pdata[g_array_index(product, int, n)];
}

static fmpz_mpoly_struct *
multiply_out(const Ideal *ideal, const QdRing *ring, const GArray *product)
{
  g_autoptr(QdPolynomial) whole = qd_polynomial_new(ring);
  fmpz_mpoly_one(whole->polynomial, ring->context);
  for (guint n = 0; n < product->len; n++)
    fmpz_mpoly_mul(whole->polynomial, whole->polynomial, factor_of(ring, product, n)->polynomial,
                   ring->context);

  fmpz_mpoly_struct *reordered = zero_new(ideal);
  g_autofree ulong *exponents = g_new(ulong, ring->variables);
  for (slong term = 0; term < whole->polynomial->length; term++) {
    fmpz_mpoly_get_term_exp_ui(exponents, whole->polynomial, term, ring->context);
    fmpz_mpoly_push_term_fmpz_ui(reordered, whole->polynomial->coeffs + term, exponents,
                                 ideal->context);
  }
  fmpz_mpoly_sort_terms(reordered, ideal->context);
  return reordered;
}

/* Takes `polynomial`. Returns FALSE where it is seen to lie in the ideal already. */
static gboolean
ideal_add(Ideal *ideal, fmpz_mpoly_struct *polynomial)
{
  gboolean is_new = TRUE;
  if (ideal->count > 0) {
    fmpz_mpoly_struct *remainder = zero_new(ideal);
    QD_FMPZ(scale);
    fmpz_mpoly_quasidivrem_ideal(scale, ideal->quotients, remainder, polynomial, ideal->divisors,
                                 ideal->count, ideal->context);
    is_new = !fmpz_mpoly_is_zero(remainder, ideal->context);
    release(ideal, remainder);
  }
  if (is_new && ideal->count < MAX_DIVISORS) {
    ideal->quotients[ideal->count] = zero_new(ideal);
    ideal->divisors[ideal->count++] = polynomial;
  } else {
    release(ideal, polynomial);
  }
  return is_new;
}

static int
degree_of(const QdRing *ring, const GArray *product)
{
  int degree = 0;
  for (guint n = 0; n < product->len; n++)
    degree += factor_of(ring, product, n)->degree;
  return degree;
}

static int
compare_degrees(gconstpointer a, gconstpointer b, gpointer ring)
{
  return degree_of(ring, *(GArray *const *)a) - degree_of(ring, *(GArray *const *)b);
}

gboolean
qd_products_drop_consequences(const QdRing *ring, GPtrArray *products, QdProgress *progress,
                              GError **error)
{
  g_auto(Ideal) ideal = {0};
  fmpz_mpoly_ctx_init(ideal.context, ring->variables, ORD_DEGREVLEX);
  g_ptr_array_sort_with_data(products, compare_degrees, (gpointer)ring);
  for (guint n = 0; n < products->len;) {
    if (!qd_progress_check(progress, error))
      return FALSE;
    if (ideal_add(&ideal, multiply_out(&ideal, ring, products->pdata[n])))
      n++;
    else
      g_ptr_array_remove_index(products, n);
  }
  return TRUE;
}
