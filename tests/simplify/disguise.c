#include "disguise.h"

QdFamily *
disguise_by_steps(const QdFamily *family, int steps, GRand *random)
{
  int d = qd_family_d(family);
  QdFamily *moved = qd_family_ref(family);
  QD_RATIONAL(sign);
  for (int n = 0; n < steps; n++) {
    g_autoptr(QdFamily) before = moved;
    g_autoptr(QdMatrix) step = qd_matrix_new_identity(d);
    int i = g_rand_int_range(random, 0, d), j = (i + g_rand_int_range(random, 1, d)) % d;
    mpq_set_si(sign, g_rand_boolean(random) ? 1 : -1, 1);
    qd_matrix_set(step, i + 1, j + 1, sign);
    moved = qd_family_apply(before, step, NULL, NULL);
  }
  return moved;
}

QdFamily *
disguise_densely(const QdFamily *family, GRand *random)
{
  for (int d = qd_family_d(family);;) {
    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 1, random);
    if (qd_matrix_rank(q) == d)
      return qd_family_apply(family, q, NULL, NULL);
  }
}

QdFamily *
disguise_monomially(const QdFamily *family, GRand *random)
{
  int d = qd_family_d(family), order[QD_MAX_D] = {0};
  for (int i = 0; i < d; i++) {
    int j = g_rand_int_range(random, 0, i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  g_autoptr(QdMatrix) q = qd_matrix_new(d, d);
  QD_RATIONAL(scale);
  for (int i = 0; i < d; i++) {
    qd_test_random_rational(scale, 2, random);
    qd_matrix_set(q, order[i] + 1, i + 1, scale);
  }
  return qd_family_apply(family, q, NULL, NULL);
}

QdFamily *
sparse_family(int d, int size, GRand *random)
{
  for (;;) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    for (int n = 0; n < size; n++) {
      QdTriple triple =
          qd_triple_from_number(d, g_rand_int_range(random, 0, qd_triple_count(d)) + 1);
      qd_family_builder_add_int(builder, triple, g_rand_boolean(random) ? 1 : -1);
    }
    g_autoptr(QdFamily) family = qd_family_builder_end(builder, d);
    if (qd_family_rank(family) == d)
      return g_steal_pointer(&family);
  }
}

gboolean
is_isometry(const QdMatrix *q, const QdFamily *family, const QdFamily *target)
{
  g_autoptr(QdFamily) image = q ? qd_family_apply(family, q, NULL, NULL) : NULL;
  return image && qd_family_equal(image, target) && qd_matrix_rank(q) == qd_family_d(family);
}
