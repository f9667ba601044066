#include "model/core/presets.h"
#include "model/core/values-internal.h"

static int
random_nonzero(GRand *random, int bound)
{
  int size = g_rand_int_range(random, 1, bound + 1);
  return g_rand_boolean(random) ? size : -size;
}

QdFamily *
qd_family_new_ones(int d)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TRIPLE (triple, d)
    qd_family_builder_add_int(builder, triple, 1);
  return qd_family_builder_end(builder, d);
}

QdFamily *
qd_family_new_random(int d, int size, int bound, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  int left = qd_triple_count(d);
  QD_FOR_EACH_TRIPLE (triple, d)
    if (g_rand_int_range(random, 0, left--) < size) {
      qd_family_builder_add_int(builder, triple, random_nonzero(random, bound));
      size--;
    }
  return qd_family_builder_end(builder, d);
}

QdMatrix *
qd_matrix_new_permutation(int d, GRand *random)
{
  QdMatrix *q = qd_matrix_new_identity(d);
  while (d > 1 && qd_matrix_is_identity(q))
    for (int row = d - 1; row > 0; row--)
      fmpq_mat_swap_rows(q->entries, NULL, row, g_rand_int_range(random, 0, row + 1));
  return q;
}

QdMatrix *
qd_matrix_new_diagonal(int d, GRand *random)
{
  QdMatrix *q = qd_matrix_new_identity(d);
  while (qd_matrix_is_identity(q))
    for (int n = 1; n <= d; n++) {
      fmpq_set_si(qd_entry(q, n, n), random_nonzero(random, 3), 1);
      if (g_rand_int_range(random, 0, 3) == 0)
        fmpq_inv(qd_entry(q, n, n), qd_entry(q, n, n));
    }
  return q;
}

QdMatrix *
qd_matrix_new_random(int d, int bound, GRand *random)
{
  QdMatrix *q = qd_matrix_new_identity(d);
  while (qd_matrix_is_identity(q) || qd_matrix_rank(q) < d)
    for (int row = 1; row <= d; row++)
      for (int column = 1; column <= d; column++)
        fmpq_set_si(qd_entry(q, row, column), g_rand_int_range(random, -bound, bound + 1), 1);
  return q;
}
