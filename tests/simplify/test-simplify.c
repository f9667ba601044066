/* The searches have no deadline here, so that the results do not depend on the machine. */
#include "disguise.h"
#include "model/classify/classes.h"
#include "model/simplify/simplify.h"

#define FANO "123 145 167 246 257 347 356"

static void
assert_monomial_found(const QdFamily *family, GRand *random)
{
  g_autoptr(QdFamily) target = disguise_monomially(family, random);
  g_autoptr(QdMatrix) q = qd_find_monomial(family, target, G_MAXINT64, NULL, NULL);
  g_assert_true(is_isometry(q, family, target));
}

static void
test_monomial_random(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 3; d <= 20; d++)
    for (int size = 1; size < 8 * qd_triple_count(d); size *= 3) {
      g_autoptr(QdFamily) family = qd_test_random_family(d, size, 1, random);
      assert_monomial_found(family, random);
    }
}

/* Supports that tell no index from another. */
static void
test_monomial_symmetric(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int signs = 0; signs < 2; signs++) {
    QD_FOR_EACH_TRIPLE (t, 20)
      qd_family_builder_add_int(builder, t, signs && g_rand_boolean(random) ? -1 : 1);
    g_autoptr(QdFamily) full = qd_family_builder_end(builder, 20);
    assert_monomial_found(full, random);
  }
  const int bases[][2] = {{1, 4}, {2, 9}, {5, 11}};
  for (int n = 0; n < 3 * 19; n++)
    qd_family_builder_add_int(builder,
                              (QdTriple){n / 3 + 1, (n / 3 + bases[n % 3][0]) % 19 + 1,
                                         (n / 3 + bases[n % 3][1]) % 19 + 1},
                              g_rand_int_range(random, 1, 3));
  g_autoptr(QdFamily) steiner = qd_family_builder_end(builder, 20);
  assert_monomial_found(steiner, random);
  g_autoptr(QdFamily) planes = qd_test_family(
      20, FANO " 2*8,9,10 8,11,12 8,13,14 9,11,13 9,12,14 10,11,14 10,12,13 15,16,17 18,19,20");
  for (int round = 0; round < 4; round++)
    assert_monomial_found(planes, random);
}

/* The product of the values on the Fano plane changes by a cube. */
static void
test_monomial_needs_root(void)
{
  g_autoptr(QdFamily) family = qd_test_family(7, FANO);
  g_autoptr(QdFamily) target = qd_test_family(7, "2*" FANO);
  g_autoptr(GError) error = NULL;
  g_autoptr(QdMatrix) q = qd_find_monomial(family, target, G_MAXINT64, NULL, &error);
  g_assert_null(q);
  g_assert_no_error(error);
}

static void
test_shrinking(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    g_autoptr(QdFamily) a = disguise_by_steps(family, 20, random);
    g_autoptr(QdFamily) b = disguise_by_steps(family, 20, random);
    g_autoptr(QdMatrix) q = qd_find_by_shrinking(a, b, G_MAXINT64, NULL, NULL);
    g_assert_true(is_isometry(q, a, b));
  }
}

static void
test_dense(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  const char *forms[] = {"125 137 247 346", "123 145 167", "127 134 256"};
  for (gsize n = 0; n < G_N_ELEMENTS(forms); n++) {
    g_autoptr(QdFamily) family = qd_test_family(7, forms[n]);
    g_autoptr(QdFamily) moved = disguise_densely(family, random);
    g_autoptr(QdMatrix) q = qd_find_by_shrinking(moved, family, G_MAXINT64, NULL, NULL);
    g_assert_true(is_isometry(q, moved, family));
  }
}

static void
test_dense_classes(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    g_autoptr(QdFamily) moved = disguise_densely(family, random);
    g_autoptr(QdMatrix) q = qd_find_by_shrinking(moved, family, G_MAXINT64, NULL, NULL);
    g_assert_true(is_isometry(q, moved, family));
  }
}

static void
assert_simplified(const QdFamily *moved, const QdFamily *simplest)
{
  g_autoptr(QdMatrix) q = qd_family_simplify(moved, G_MAXINT64, NULL, NULL);
  g_autoptr(QdFamily) simple = qd_family_apply(moved, q, NULL, NULL);
  g_assert_cmpint(qd_matrix_rank(q), ==, qd_family_d(moved));
  g_assert_cmpint(qd_family_size(simple), ==, qd_family_size(simplest));
}

static void
test_simplify(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  const struct {
    int d;
    const char *terms;
  } cases[] = {{1, ""},        {3, "123"},     {4, "123"},         {5, "123 145"},
               {6, "123 145"}, {6, "123 456"}, {9, "123 145 167"}, {10, "127 134 256"}};
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdFamily) family = qd_test_family(cases[n].d, cases[n].terms);
    g_autoptr(QdMatrix) nothing = qd_family_simplify(family, G_MAXINT64, NULL, NULL);
    g_assert_true(qd_matrix_is_identity(nothing));
    g_autoptr(QdFamily) moved = disguise_by_steps(family, cases[n].d > 1 ? 30 : 0, random);
    g_autoptr(QdFamily) dense = disguise_densely(family, random);
    assert_simplified(moved, family);
    assert_simplified(dense, family);
  }
}

static void
test_stopping(void)
{
  g_autoptr(QdFamily) family = qd_test_family(6, "123 124 456");
  g_autoptr(QdMatrix) late = qd_family_simplify(family, 0, NULL, NULL);
  g_assert_true(qd_matrix_is_identity(late));

  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  QdProgress progress = {cancellable};
  GError *errors[3] = {NULL};
  g_assert_null(qd_family_simplify(family, G_MAXINT64, &progress, &errors[0]));
  g_assert_null(qd_find_monomial(family, family, G_MAXINT64, &progress, &errors[1]));
  g_assert_null(qd_find_by_shrinking(family, family, G_MAXINT64, &progress, &errors[2]));
  for (gsize n = 0; n < G_N_ELEMENTS(errors); n++) {
    g_assert_error(errors[n], G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_error_free(errors[n]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/simplify/monomial/random", test_monomial_random);
  g_test_add_func("/simplify/monomial/symmetric", test_monomial_symmetric);
  g_test_add_func("/simplify/monomial/needs-root", test_monomial_needs_root);
  g_test_add_func("/simplify/shrinking", test_shrinking);
  g_test_add_func("/simplify/stopping", test_stopping);
  g_test_add_func("/simplify/simplify", test_simplify);
  g_test_add_func("/simplify/dense", test_dense);
  g_test_add_func("/simplify/dense-classes", test_dense_classes);
  return g_test_run();
}
