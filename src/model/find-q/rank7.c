/* Rank 7 over Q. Let b(x,y) be the coefficient of e₁ ∧ … ∧ e₇ in t(x,·,·) ∧ t(y,·,·) ∧ t. Moving t
 * by Q turns this symmetric form into det Q · Qᵗ b Q. */
#include "model/find-q/find-q-private.h"
#include "model/core/integers-internal.h"
#include "model/formats/math-text.h"
#include "model/core/powers-internal.h"

#include <flint/fmpz_factor.h>
#include <glib/gi18n-lib.h>

#define D 7
#define ALL ((1U << D) - 1)
/* The primes that are looked for by the elliptic curve method, and in how long a number. */
#define SMOOTH_BITS 32
#define MAX_FACTORED_BITS 600

static guint
mask_of(QdPair pair)
{
  return (1U << (pair.i - 1)) | (1U << (pair.j - 1));
}

/* b = A·W·Aᵗ, where row x of A is t(x,·,·), and W pairs two 2-forms through t. */
static void
find_form(fmpq_mat_t b, const QdFamily *family)
{
  const int pairs = qd_pair_count(D);
  QD_FMPQ_MAT(a, D, pairs);
  QD_FMPQ_MAT(transposed, pairs, D);
  QD_FMPQ_MAT(w, pairs, pairs);
  QD_FMPQ_MAT(product, D, pairs);
  QD_FOR_EACH_PAIR (p, D) {
    int row = qd_pair_number(D, p.i, p.j) - 1;
    for (int x = 1; x <= D; x++)
      qd_family_get_fmpq(fmpq_mat_entry(a, x - 1, row), family, x, p.i, p.j);
    QD_FOR_EACH_PAIR (q, D) {
      guint both = mask_of(p) | mask_of(q);
      guint rest = ALL & ~both;
      fmpq *entry = fmpq_mat_entry(w, row, qd_pair_number(D, q.i, q.j) - 1);
      if (mask_of(p) & mask_of(q))
        continue;
      QdTriple t = qd_triple_of_mask(rest);
      qd_family_get_fmpq(entry, family, t.i, t.j, t.k);
      if (qd_wedge_sign(mask_of(p), mask_of(q)) != qd_wedge_sign(both, rest))
        fmpq_neg(entry, entry);
    }
  }
  fmpq_mat_transpose(transposed, a);
  fmpq_mat_mul(product, a, w);
  fmpq_mat_mul(b, product, transposed);
}

static gboolean
is_ninth_power(const fmpz_t number)
{
  QD_FMPZ(root);
  fmpz_root(root, number, 9);
  fmpz_pow_ui(root, root, 9);
  return fmpz_equal(root, number);
}

static void
remove_small_ninth_powers(fmpz_t number)
{
  QD_FMPZ(root);
  qd_power_part(root, number, 9);
  fmpz_pow_ui(root, root, 9);
  fmpz_divexact(number, number, root);
}

/* For T7.5, where b is regular. Q multiplies det b by (det Q)⁹. */
static char *
determinant_difference(const fmpq_mat_t a, const fmpq_mat_t b)
{
  QD_FMPQ(ratio);
  QD_FMPQ(other);
  QD_RATIONAL(value);
  fmpq_mat_det(ratio, b);
  fmpq_mat_det(other, a);
  fmpq_div(ratio, ratio, other);
  fmpq_abs(ratio, ratio);
  if (is_ninth_power(fmpq_numref(ratio)) && is_ninth_power(fmpq_denref(ratio)))
    return NULL;
  remove_small_ninth_powers(fmpq_numref(ratio));
  remove_small_ninth_powers(fmpq_denref(ratio));
  fmpq_get_mpq(value, ratio);
  g_autofree char *text = qd_math_brief(value);
  return g_strdup_printf(_("Any Q multiplies det b by (det Q)⁹. But up to ninth powers det b(E) / "
                           "det b(A) is %s, which is no ninth power."),
                         text);
}

/* Gram and Schmidt's step: splits a square off a nonzero form, and gives its coefficient. */
static void
split_square(fmpq_t coefficient, fmpq_mat_t form)
{
  QD_FMPQ_MAT(image, D, 1);
  QD_FMPQ(factor);
  fmpq_zero(coefficient);
  /* The vector e_i + e_j. With i = j it is 2e_i. */
  for (int n = 0; n < D * D && fmpq_is_zero(coefficient); n++) {
    int i = n % D;
    int j = (i + n / D) % D;
    for (int k = 0; k < D; k++)
      fmpq_add(fmpq_mat_entry(image, k, 0), fmpq_mat_entry(form, k, i), fmpq_mat_entry(form, k, j));
    fmpq_add(coefficient, fmpq_mat_entry(image, i, 0), fmpq_mat_entry(image, j, 0));
  }
  for (int i = 0; i < D; i++) {
    fmpq_div(factor, fmpq_mat_entry(image, i, 0), coefficient);
    for (int j = 0; j < D; j++)
      fmpq_submul(fmpq_mat_entry(form, i, j), factor, fmpq_mat_entry(image, j, 0));
  }
}

/* Finds −b₁b₂, −b₁b₃, … up to squares, where b ≅ ⟨b₁,b₂,…⟩. */
static void
find_products(fmpz *products, int count, fmpq_mat_t b)
{
  QD_FMPQ(first);
  QD_FMPQ(next);
  split_square(first, b);
  for (int n = 0; n < count; n++) {
    split_square(next, b);
    fmpq_mul(next, next, first);
    fmpz_mul(products + n, fmpq_numref(next), fmpq_denref(next));
    fmpz_neg(products + n, products + n);
    qd_remove_small_squares(products + n);
  }
}

/* For T7.3, b has rank 2, so no factor changes its discriminant modulo squares. */
static char *
discriminant_difference(fmpq_mat_t a, fmpq_mat_t b)
{
  QD_FMPZ(x);
  QD_FMPZ(y);
  find_products(x, 1, a);
  find_products(y, 1, b);
  if (qd_same_up_to_squares(x, y))
    return NULL;
  g_autofree char *first = qd_integer_text(x);
  g_autofree char *second = qd_integer_text(y);
  return g_strdup_printf(
      _("It has rank 2, and the discriminants %s and %s, whose quotient is not a rational square."),
      first, second);
}

/* An odd prime at which the algebra ramifies divides every 4×4 minor of the primitive multiple of
 * b. So it divides the greatest common divisor of the principal ones, which is far shorter than the
 * entries of the algebra. */
static void
multiply_by_suspects(fmpz_t suspects, const fmpq_mat_t b)
{
  QD_FMPZ_MAT(primitive, D, D);
  QD_FMPZ_MAT(part, 4, 4);
  QD_FMPZ(common);
  QD_FMPZ(minor);
  fmpq_mat_get_fmpz_mat_matwise(primitive, minor, b);
  fmpz_mat_content(minor, primitive);
  fmpz_mat_scalar_divexact_fmpz(primitive, primitive, minor);
  for (guint set = 0; set <= ALL; set++) {
    if (__builtin_popcount(set) != 4)
      continue;
    for (int i = g_bit_nth_lsf(set, -1), n = 0; i >= 0; i = g_bit_nth_lsf(set, i))
      for (int j = g_bit_nth_lsf(set, -1); j >= 0; j = g_bit_nth_lsf(set, j), n++)
        fmpz_set(fmpz_mat_entry(part, n / 4, n % 4), fmpz_mat_entry(primitive, i, j));
    fmpz_mat_det(minor, part);
    fmpz_gcd(common, common, minor);
  }
  fmpz_sqrt(common, common); /* A norm form's discriminant is a square. */
  fmpz_mul(suspects, suspects, common);
}

/* The Hilbert symbol, from the valuations and the Legendre symbols of the units. */
static int
hilbert_symbol(const fmpz *algebra, const fmpz_t prime)
{
  QD_FMPZ(u);
  QD_FMPZ(v);
  ulong a = fmpz_remove(u, algebra, prime) % 2;
  ulong b = fmpz_remove(v, algebra + 1, prime) % 2;
  if (fmpz_equal_ui(prime, 2)) {
    ulong x = fmpz_fdiv_ui(u, 8);
    ulong y = fmpz_fdiv_ui(v, 8);
    return ((x - 1) * (y - 1) / 4 + a * (y * y - 1) / 8 + b * (x * x - 1) / 8) % 2 ? -1 : 1;
  }
  fmpz_mod(u, u, prime);
  fmpz_mod(v, v, prime);
  return (a && b && fmpz_fdiv_ui(prime, 4) == 3 ? -1 : 1) * (b ? fmpz_jacobi(u, prime) : 1) *
         (a ? fmpz_jacobi(v, prime) : 1);
}

/* `algebras` has two entries for each. */
static char *
symbol_difference(const fmpz *algebras, const fmpz_t prime)
{
  if (fmpz_bits(prime) > MAX_FACTORED_BITS || !fmpz_is_prime(prime) ||
      hilbert_symbol(algebras, prime) == hilbert_symbol(algebras + 2, prime))
    return NULL;
  g_auto(GStrv) texts = g_new0(char *, 6);
  for (int n = 0; n < 5; n++)
    texts[n] = qd_integer_text(n < 4 ? algebras + n : prime);
  return g_strdup_printf(
      _("It is a multiple of the norm form of a quaternion algebra, which any Q keeps. These are "
        "(%s, %s) and (%s, %s), and their Hilbert symbols at %s differ."),
      texts[0], texts[1], texts[2], texts[3], texts[4]);
}

/* For T7.4, b has rank 4, and is a multiple of the norm form of (−b₁b₂, −b₁b₃). */
static char *
quaternion_difference(fmpq_mat_t a, fmpq_mat_t b)
{
  QD_FMPZ(suspects);
  QD_FMPZ_MAT(algebras, 1, 4);
  fmpz_factor_t primes;
  char *difference = NULL;
  fmpz_set_ui(suspects, 2);
  multiply_by_suspects(suspects, a);
  multiply_by_suspects(suspects, b);
  find_products(algebras->entries, 2, a);
  find_products(algebras->entries + 2, 2, b);
  fmpz_factor_init(primes);
  if (fmpz_bits(suspects) <= MAX_FACTORED_BITS)
    fmpz_factor_smooth(primes, suspects, SMOOTH_BITS, 0);
  else
    fmpz_factor_trial(primes, suspects, 1000);
  for (slong n = 0; n < primes->num && !difference; n++)
    difference = symbol_difference(algebras->entries, primes->p + n);
  fmpz_factor_clear(primes);
  return difference;
}

char *
qd_rank7_difference(const QdFamily *family, const QdFamily *target, const QdClass *class)
{
  if (class->rank != D)
    return NULL;
  QD_FMPQ_MAT(a, D, D);
  QD_FMPQ_MAT(b, D, D);
  find_form(a, family);
  find_form(b, target);
  g_autofree char *difference =
      g_str_equal(class->complex_name, "T7.3")   ? discriminant_difference(a, b)
      : g_str_equal(class->complex_name, "T7.4") ? quaternion_difference(a, b)
      : g_str_equal(class->complex_name, "T7.5") ? determinant_difference(a, b)
                                                 : NULL;
  return difference ? g_strjoin(" ", _("Let b(x,y) be the coefficient of t(x,·,·) ∧ t(y,·,·) ∧ t."),
                                difference, NULL)
                    : NULL;
}
