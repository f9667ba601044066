/* A program written against the first release. */
#include <quadrille.h>

static void
assert_entry(const QdMatrix *matrix, int row, int column, long expected)
{
  mpq_t value;
  mpq_init(value);
  qd_matrix_get(value, matrix, row, column);
  g_assert_cmpint(mpq_cmp_si(value, expected, 1), ==, 0);
  mpq_clear(value);
}

static void
test_families(void)
{
  mpq_t value;
  mpq_init(value);
  g_autoptr(QdFamily) parsed = qd_family_parse("2*123", -1, 4, NULL);
  g_autoptr(QdFamily) zero = qd_family_new(4, NULL);
  qd_family_get(value, parsed, 2, 1, 3);
  g_autoptr(QdFamily) built = qd_family_with(zero, 1, 3, 2, value);
  g_autoptr(QdFamily) shared = qd_family_ref(built);
  g_autoptr(QdMatrix) central = qd_family_central(shared);
  g_autoptr(QdMatrix) adjoint = qd_family_adjoint(shared, 1);
  g_autoptr(QdMatrix) c = qd_family_c(shared);
  g_assert_true(qd_family_equal(shared, parsed));
  g_assert_cmpint(qd_family_d(shared), ==, 4);
  g_assert_cmpint(qd_family_rank(shared), ==, 3);
  g_assert_cmpint(qd_matrix_rows(central), ==, 1);
  g_assert_cmpint(qd_matrix_columns(c), ==, 6);
  assert_entry(central, 1, 4, 1);
  assert_entry(adjoint, 2, 3, 2);
  assert_entry(c, 3, 1, -2);
  mpq_clear(value);
}

static void
test_changes_of_basis(void)
{
  g_autoptr(QdFamily) family = qd_family_parse("123", -1, 0, NULL);
  g_autoptr(QdMatrix) q = qd_matrix_parse("[1,2,0; 0,1,0; 0,0,3]", -1, NULL);
  g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
  g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
  g_autofree char *text = qd_family_to_string(image);
  assert_entry(hat, 2, 3, 6);
  g_assert_cmpstr(text, ==, "3*123");
}

/* Its values are rationals, so it relies on anything else being refused. */
static void
test_errors(void)
{
  static const char *const texts[] = {"123+45", "t*123", "sqrt(2)*123"};
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_family_parse(texts[n], -1, 0, &error));
    g_assert_error(error, QD_ERROR, QD_ERROR_SYNTAX);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/released-library/families", test_families);
  g_test_add_func("/released-library/changes-of-basis", test_changes_of_basis);
  g_test_add_func("/released-library/errors", test_errors);
  return g_test_run();
}
