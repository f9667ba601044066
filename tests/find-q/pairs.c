#include "pairs.h"

QdFamily *
moved_a_little(const QdFamily *family, GRand *random)
{
  int d = qd_family_d(family);
  g_autoptr(QdMatrix) q = qd_matrix_new(d, d);
  QD_RATIONAL(value);
  while (qd_matrix_rank(q) < d)
    for (int n = 0; n < d * d; n++) {
      mpq_set_si(value, g_rand_int_range(random, -2, 3), 1);
      qd_matrix_set(q, n / d + 1, n % d + 1, value);
    }
  return qd_family_apply(family, q, NULL, NULL);
}

/* Different primes p ≡ 3 (mod 4) give different forms over Q. */
static QdFamily *
form_with(int kind, int p, GRand *random)
{
  g_autofree char *text = NULL;
  int sign = kind % 2 ? -1 : 1;
  if (kind < 2) /* T7.3 over Q(√±p). */
    text = g_strdup_printf("d=7; 135%+d*146%+d*236%+d*245+127", sign * p, sign * p, sign * p);
  else if (kind < 4) /* T7.4, for the quaternion algebra (−1, ±p), which ramifies at p. */
    text = g_strdup_printf("145%+d*167%+d*246%+d*257%+d*347%+d*356", -sign * p, -sign * p, sign * p,
                           -sign * p, -sign * p);
  else /* T7.5 times p, which multiplies det b by p²¹. */
    text = g_strdup_printf("%d*(%s)", p,
                           sign > 0 ? "123+456+147+257+367" : "123+145+167+246-257-347-356");
  g_autoptr(QdFamily) family = qd_family_parse(text, -1, 7, NULL);
  return moved_a_little(family, random);
}

Pair
rank7_pair(int number, GRand *random)
{
  static const int primes[] = {3, 7, 11, 19, 23};
  int first = g_rand_int_range(random, 0, 5);
  int second = number % 2 ? first : (first + g_rand_int_range(random, 1, 5)) % 5;
  QdFamily *family = form_with(number / 2 % 6, primes[first], random);
  return (Pair){family, form_with(number / 2 % 6, primes[second], random), first == second};
}

void
pair_clear(Pair *pair)
{
  qd_family_unref(pair->family);
  qd_family_unref(pair->target);
}

gboolean
is_small(const QdMatrix *q)
{
  int d = qd_matrix_rows(q);
  QD_RATIONAL(value);
  for (int n = 0; n < d * d; n++) {
    qd_matrix_get(value, q, n / d + 1, n % d + 1);
    if (mpz_cmpabs_ui(mpq_numref(value), 100) > 0 || mpz_cmp_ui(mpq_denref(value), 100) > 0)
      return FALSE;
  }
  return TRUE;
}
