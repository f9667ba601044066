/* The model against what the paper prints. */
#include "support.h"
#include "paper-algorithms.h"
#include "model/core/examples.h"
#include "model/core/rank.h"
#include "model/formats/table.h"

static QdMatrix *
printed(const char *name)
{
  g_autoptr(GKeyFile) file = g_key_file_new();
  g_autoptr(GString) rows = g_string_new(NULL);
  const char *path = g_test_get_filename(G_TEST_DIST, "model", "paper-matrices.ini", NULL);
  g_assert_true(g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL));

  g_auto(GStrv) keys = g_key_file_get_keys(file, name, NULL, NULL);
  g_assert_nonnull(keys);
  for (char **key = keys; *key; key++) {
    g_autofree char *row = g_key_file_get_value(file, name, *key, NULL);
    g_string_append_printf(rows, rows->len ? ";%s" : "%s", row);
  }
  return qd_test_matrix(rows->str);
}

/* With a_n = n, a numeric matrix reads as the symbolic one. */
static QdFamily *
numbered_family(int d)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  int number = 0;
  QD_FOR_EACH_TRIPLE (triple, d)
    qd_family_builder_add_int(builder, triple, ++number);
  return qd_family_builder_end(builder, d);
}

static void
assert_printed(const char *name, const QdMatrix *numeric, const QdTable *symbolic)
{
  g_autoptr(QdMatrix) expected = printed(name);
  QD_RATIONAL(entry);

  qd_assert_same_matrix(numeric, expected);
  for (int row = 1; row <= qd_matrix_rows(expected); row++)
    for (int column = 1; column <= qd_matrix_columns(expected); column++) {
      qd_matrix_get(entry, expected, row, column);
      g_assert_cmpint(qd_table_parameter(symbolic, row, column), ==, mpz_get_si(mpq_numref(entry)));
    }
}

static void
test_adjoints(void)
{
  g_autoptr(QdFamily) family = numbered_family(5);
  for (int i = 1; i <= 5; i++) {
    g_autofree char *name = g_strdup_printf("A%d", i);
    g_autoptr(QdMatrix) numeric = qd_family_adjoint(family, i);
    g_autoptr(QdTable) symbolic = qd_table_new_adjoint(family, i, TRUE);
    assert_printed(name, numeric, symbolic);
  }
}

static void
test_free_algebra(void)
{
  const char *expected[] = {"[[0,0,0],[0,0,7],[0,-7,0]]", "[[0,0,-7],[0,0,0],[7,0,0]]",
                            "[[0,7,0],[-7,0,0],[0,0,0]]"};
  g_autoptr(QdFamily) family = qd_test_family(3, "7*123");
  for (int i = 1; i <= 3; i++) {
    g_autoptr(QdMatrix) adjoint = qd_family_adjoint(family, i);
    qd_assert_text(qd_test_matrix_to_gap(adjoint), expected[i - 1]);
  }
}

static void
test_c(void)
{
  for (int d = 4; d <= 8; d++) {
    g_autoptr(QdFamily) family = numbered_family(d);
    g_autofree char *name = g_strdup_printf("C%d", d);
    g_autoptr(QdMatrix) numeric = qd_family_c(family);
    g_autoptr(QdTable) symbolic = qd_table_new_c(NULL, family, TRUE);
    assert_printed(name, numeric, symbolic);
  }
}

static void
test_skewsymmetric(void)
{
  const int expected[] = {0, 1, 2, 3, -1, 0, 4, 5, -2, -4, 0, 6, -3, -5, -6, 0};
  g_autofree int *matrix = qd_skewsymmetric(4, 1);
  g_assert_cmpmem(matrix, sizeof expected, expected, sizeof expected);
}

static void
test_variable_counts(void)
{
  for (int d = 0; d <= 12; d++) {
    int sum = 0;
    g_assert_cmpint(qd_var_in(d), ==, qd_pair_count(d + 1));
    g_assert_cmpint(qd_var_until(d, d - 1), ==, 0);
    for (int m = d; m <= 12; m++) {
      sum += qd_var_in(m);
      g_assert_cmpint(qd_var_until(d, m), ==, sum);
    }
  }
}

static void
test_recursion(void)
{
  for (int d = 1; d <= 12; d++)
    for (int i = 1; i <= d; i++) {
      g_autofree int *adjoint = qd_adjoint(d, i);
      for (int n = 0; n < d * d; n++)
        g_assert_cmpint(adjoint[n], ==, qd_signed_parameter(d, i, n / d + 1, n % d + 1));
    }
}

static QdFamily *
switched_on(int d, const int *parameters, int count)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int n = 0; n < count; n++)
    qd_family_builder_add_int(builder, qd_triple_from_number(d, parameters[n]), 1);
  return qd_family_builder_end(builder, d);
}

static gboolean
is_full_pair(int d, int a, int b)
{
  g_autoptr(QdFamily) family = switched_on(d, (int[]){a, b}, 2);
  return qd_family_rank(family) == d;
}

static void
test_pairs(void)
{
  for (int a = 1; a <= 10; a++) {
    int partners = 0;
    for (int b = 1; b <= 10; b++)
      partners += is_full_pair(5, a, b);
    g_assert_cmpint(partners, ==, 3);
  }
  for (int a = 1; a <= 20; a++)
    for (int b = 1; b <= 20; b++)
      g_assert_cmpint(is_full_pair(6, a, b), ==, a + b == 21);
  for (int d = 7; d <= 9; d++)
    QD_FOR_EACH_PAIR (pair, qd_triple_count(d))
      g_assert_false(is_full_pair(d, pair.i, pair.j));
}

static void
test_triples(void)
{
  /* The paper prints a85 for d = 9, where the last parameter is a84. */
  const int triples[][3] = {{1, 10, 15}, {1, 12, 56}, {1, 65, 84}};
  for (int d = 7; d <= 9; d++) {
    g_autoptr(QdFamily) family = switched_on(d, triples[d - 7], 3);
    g_autoptr(QdFamily) example = qd_example_new(d - 2);
    g_assert_cmpint(qd_family_rank(family), ==, d);
    qd_assert_same_family(example, family);
  }
}

static void
test_examples(void)
{
  g_assert_cmpint(qd_example_count(), ==, 7);
  for (int number = 1; number <= qd_example_count(); number++) {
    g_autoptr(QdFamily) example = qd_example_new(number);
    int d = qd_family_d(example);
    g_autofree char *start = g_strdup_printf("d = %d:", d);
    g_assert_true(g_str_has_prefix(qd_example_title(number), start));
    g_assert_cmpint(qd_family_rank(example), ==, d == 4 ? 3 : d);
  }
  g_autoptr(QdFamily) first = qd_example_new(QD_FIRST_EXAMPLE);
  qd_assert_text(qd_family_to_string(first), "123+456");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/paper/adjoints", test_adjoints);
  g_test_add_func("/paper/free-algebra", test_free_algebra);
  g_test_add_func("/paper/c", test_c);
  g_test_add_func("/paper/skewsymmetric", test_skewsymmetric);
  g_test_add_func("/paper/variable-counts", test_variable_counts);
  g_test_add_func("/paper/recursion", test_recursion);
  g_test_add_func("/paper/pairs", test_pairs);
  g_test_add_func("/paper/triples", test_triples);
  g_test_add_func("/paper/examples", test_examples);
  return g_test_run();
}
