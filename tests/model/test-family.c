/* Numbering, families, matrices and presets. */
#include "support.h"
#include "model/core/presets.h"

static void
test_numbering(void)
{
  const int sizes[] = {1, 2, 3, 4, 9, 20, QD_MAX_D};
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    int d = sizes[n];
    int pairs = 0;
    int triples = 0;
    for (int i = 1; i <= d; i++)
      for (int j = i + 1; j <= d; j++) {
        QdPair pair = qd_pair_from_number(d, ++pairs);
        g_assert_true(pair.i == i && pair.j == j);
        g_assert_cmpint(qd_pair_number(d, i, j), ==, pairs);
        for (int k = j + 1; k <= d; k++) {
          QdTriple triple = {i, j, k};
          g_assert_cmpint(qd_triple_number(d, triple), ==, ++triples);
          g_assert_true(qd_triple_equal(qd_triple_from_number(d, triples), triple));
        }
      }
    g_assert_cmpint(qd_pair_count(d), ==, pairs);
    g_assert_cmpint(qd_triple_count(d), ==, triples);
  }
}

static void
test_terms_add_up(void)
{
  g_autoptr(QdFamily) family = qd_test_family(6, "456 213 1/2*123 112 145 154 3*645");
  qd_assert_text(qd_family_to_string(family), "-1/2*123+4*456");
  g_assert_cmpint(qd_family_size(family), ==, 2);
}

/* Random edits, against a plain array. */
static void
test_edits(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_family_new(6, NULL);
  long values[21] = {0};
  QD_RATIONAL(value);

  for (int step = 0; step < 300; step++) {
    int number = g_rand_int_range(random, 1, 21);
    QdTriple t = qd_triple_from_number(6, number);
    long earlier = values[number];
    values[number] = g_rand_int_range(random, -1, 3);

    g_autoptr(QdFamily) before = family;
    family = qd_family_with_int(before, (QdTriple){t.k, t.j, t.i}, -values[number]);
    g_assert_cmpint(qd_family_equal(before, family), ==, earlier == values[number]);
    QD_FOR_EACH_TRIPLE (each, 6) {
      long expected = values[qd_triple_number(6, each)];
      qd_family_get(value, family, each.j, each.k, each.i);
      g_assert_cmpint(mpq_cmp_si(value, expected, 1), ==, 0);
      g_assert_cmpint(qd_family_is_on(family, each), ==, expected != 0);
    }
  }
}

static void
test_changing_d(void)
{
  g_autoptr(QdFamily) family = qd_test_family(7, "2*123 3*145 5*267");
  g_autoptr(QdFamily) smaller = qd_family_resize(family, 5);
  g_autoptr(QdFamily) fallen = qd_family_beyond(family, 5);
  g_autoptr(QdFamily) restored = qd_family_overlay(fallen, smaller);
  qd_assert_text(qd_family_to_string(smaller), "2*123+3*145");
  qd_assert_text(qd_family_to_string(fallen), "5*267");
  qd_assert_same_family(restored, family);

  g_autoptr(QdFamily) top = qd_test_family(3, "-123");
  g_autoptr(QdFamily) covered = qd_family_overlay(family, top);
  g_autoptr(QdFamily) larger = qd_family_resize(top, 10);
  qd_assert_text(qd_family_to_string(covered), "-123+3*145+5*267");
  qd_assert_text(qd_family_to_string(larger), "-(1,2,3)");
  g_assert_false(qd_family_equal(larger, top));
}

static void
test_limits_of_d(void)
{
  const int refused[] = {G_MININT, -1, 0, QD_MAX_D + 1, G_MAXINT};
  for (gsize n = 0; n < G_N_ELEMENTS(refused); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_family_new(refused[n], &error));
    g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
  }
}

static void
test_index_out_of_range(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  g_test_expect_message(G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*qd_family_adjoint*");
  g_assert_null(qd_family_adjoint(family, 4));
  g_test_expect_message(G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*qd_family_with*");
  g_assert_null(qd_family_with_int(family, (QdTriple){1, 1, 2}, 1));
  g_test_assert_expected_messages();
}

static void
test_matrix_algebra(void)
{
  g_autoptr(QdMatrix) regular = qd_test_matrix("1 2; 3 4");
  g_autoptr(QdMatrix) singular = qd_test_matrix("1/2 1/3; 3 2");
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(regular);
  g_autoptr(QdMatrix) kernel = qd_matrix_kernel(singular);
  g_autoptr(QdMatrix) resized = qd_matrix_resize(regular, 3, 3);
  g_autoptr(QdMatrix) block = qd_matrix_block(resized, 2, 1, 2, 2);

  qd_assert_text(qd_test_matrix_to_gap(inverse), "[[-2,1],[3/2,-1/2]]");
  g_assert_null(qd_matrix_inverse(singular));
  qd_assert_text(qd_test_matrix_to_gap(kernel), "[[2,-3]]");
  qd_assert_text(qd_test_matrix_to_gap(block), "[[3,4],[0,0]]");
  qd_matrix_set_block(resized, 1, 2, regular);
  qd_assert_text(qd_test_matrix_to_gap(resized), "[[1,1,2],[3,3,4],[0,0,1]]");
}

static void
test_family_presets(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 1; d <= 10; d++) {
    g_autoptr(QdFamily) ones = qd_family_new_ones(d);
    g_autoptr(QdFamily) some = qd_family_new_random(d, 7, 3, random);
    g_assert_cmpint(qd_family_size(ones), ==, qd_triple_count(d));
    g_assert_cmpint(qd_family_size(some), ==, MIN(7, qd_triple_count(d)));
  }
}

static void
test_q_presets(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 80; round++) {
    int d = 1 + round % 8;
    g_autoptr(QdMatrix) permutation = qd_matrix_new_permutation(d, random);
    g_autoptr(QdMatrix) diagonal = qd_matrix_new_diagonal(d, random);
    g_autoptr(QdMatrix) dense = qd_matrix_new_random(d, 1, random);
    const QdMatrix *presets[] = {permutation, diagonal, dense};
    for (gsize n = 0; n < G_N_ELEMENTS(presets); n++) {
      g_assert_cmpint(qd_matrix_rank(presets[n]), ==, d);
      g_assert_true(d == 1 || !qd_matrix_is_identity(presets[n]));
    }

    g_autoptr(QdMatrix) transpose = qd_matrix_transpose(permutation);
    g_autoptr(QdMatrix) product = qd_matrix_multiply(transpose, permutation);
    g_assert_true(qd_matrix_is_identity(product));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/family/numbering", test_numbering);
  g_test_add_func("/family/terms-add-up", test_terms_add_up);
  g_test_add_func("/family/edits", test_edits);
  g_test_add_func("/family/changing-d", test_changing_d);
  g_test_add_func("/family/limits-of-d", test_limits_of_d);
  g_test_add_func("/family/index-out-of-range", test_index_out_of_range);
  g_test_add_func("/family/matrix-algebra", test_matrix_algebra);
  g_test_add_func("/family/family-presets", test_family_presets);
  g_test_add_func("/family/q-presets", test_q_presets);
  return g_test_run();
}
