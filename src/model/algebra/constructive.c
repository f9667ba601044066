/* The proof of existence: A₁ and A₂ alone give full rank, however the family goes on. */
#include "model/algebra/algebra-private.h"
#include "model/core/rank-internal.h"

/* Mostly 0, so that examples stay readable: about `expected` of `count` choices are not. */
static int
free_choice(GRand *random, int expected, int count)
{
  static const int values[] = {-2, -1, 1, 2};
  if (g_rand_int_range(random, 0, MAX(count, 2 * expected)) >= expected)
    return 0;
  return values[g_rand_int_range(random, 0, G_N_ELEMENTS(values))];
}

/* The size is even. */
static QdMatrix *
regular_skew(int size, GRand *random)
{
  QdMatrix *skew = qd_matrix_new(size, size);
  while (qd_matrix_rank(skew) < size)
    QD_FOR_EACH_PAIR (pair, size) {
      int value = free_choice(random, 5, size);
      fmpq_set_si(qd_entry(skew, pair.i, pair.j), value, 1);
      fmpq_set_si(qd_entry(skew, pair.j, pair.i), -value, 1);
    }
  return skew;
}

/* For even d, A₁ leaves e₁ and e_d in its kernel. Rows 3 and 4 of A₂, which are (−s₃, 0, …, 1)
 * and (−s₄, 0, …, a), remove them. */
static void
add_even_rows(QdFamilyBuilder *builder, int d, const QdMatrix *skew, GRand *random)
{
  slong s3 = -fmpz_get_si(fmpq_numref(qd_entry(skew, 1, 2)));
  slong s4 = -fmpz_get_si(fmpq_numref(qd_entry(skew, 1, 3)));
  slong a = 0;
  if (s3 != 0)
    do
      a = g_rand_int_range(random, -2, 3);
    while (a * s3 == s4);
  qd_family_builder_add_int(builder, (QdTriple){2, 3, d}, 1);
  qd_family_builder_add_int(builder, (QdTriple){2, 4, d}, a);
}

QdFamily *
qd_family_new_constructive(int d, GRand *random, GError **error)
{
  if (!qd_check_full_rank_exists(d, error))
    return NULL;
  gboolean even = d % 2 == 0;
  int size = even ? d - 2 : d - 1;
  g_autoptr(QdMatrix) skew = regular_skew(size, random);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();

  QD_FOR_EACH_PAIR (pair, size)
    qd_family_builder_add_fmpq(builder, (QdTriple){1, pair.i + 1, pair.j + 1},
                               qd_entry(skew, pair.i, pair.j));
  if (even)
    add_even_rows(builder, d, skew, random);
  QD_FOR_EACH_TRIPLE (t, d)
    if (t.i > 2 || (t.i == 2 && (!even || t.j > 4)))
      qd_family_builder_add_int(builder, t, free_choice(random, d, qd_triple_count(d)));
  return qd_family_builder_end(builder, d);
}
