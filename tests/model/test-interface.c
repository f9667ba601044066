/* What quadrille.h promises about mistakes, limits and threads. */
#include "support.h"

#include <malloc.h>

#define THREADS 40

#define assert_critical(statement)                                                                 \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_test_expect_message(G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*assertion*");                      \
    statement;                                                                                     \
    g_test_assert_expected_messages();                                                             \
  }                                                                                                \
  G_STMT_END

static void
test_matrix_mistakes(void)
{
  g_autoptr(QdMatrix) matrix = qd_test_matrix("1 2; 3 4");
  QD_RATIONAL(value);

  assert_critical(g_assert_null(qd_matrix_new(-1, 1)));
  assert_critical(g_assert_null(qd_matrix_new(G_MAXINT, G_MAXINT)));
  assert_critical(g_assert_null(qd_matrix_new(G_MAXINT, 0)));
  assert_critical(g_assert_null(qd_matrix_parse(NULL, -1, NULL)));
  assert_critical(g_assert_null(qd_matrix_ref(NULL)));
  assert_critical(g_assert_null(qd_matrix_hat(NULL, NULL)));
  assert_critical(qd_matrix_unref(NULL));
  assert_critical(qd_matrix_get(NULL, matrix, 1, 1));
  assert_critical(qd_matrix_get(value, matrix, 3, 1));
  assert_critical(qd_matrix_set(matrix, 1, 1, NULL));
  mpz_set_ui(mpq_denref(value), 0);
  assert_critical(qd_matrix_set(matrix, 1, 1, value));
  qd_assert_text(qd_test_matrix_to_gap(matrix), "[[1,2],[3,4]]");
}

static void
test_family_mistakes(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  QD_RATIONAL(value);

  assert_critical(g_assert_null(qd_family_parse(NULL, 3, 0, NULL)));
  assert_critical(g_assert_null(qd_family_ref(NULL)));
  assert_critical(g_assert_null(qd_family_to_string(NULL)));
  assert_critical(g_assert_null(qd_family_c(NULL)));
  assert_critical(g_assert_null(qd_family_central(NULL)));
  assert_critical(g_assert_null(qd_family_apply(family, NULL, NULL, NULL)));
  assert_critical(g_assert_cmpint(qd_family_rank(NULL), ==, 0));
  assert_critical(qd_family_unref(NULL));
  assert_critical(qd_family_get(NULL, family, 1, 2, 3));
  assert_critical(g_assert_null(qd_family_with(family, 1, 2, 3, NULL)));
  mpz_set_ui(mpq_denref(value), 0);
  assert_critical(g_assert_null(qd_family_with(family, 1, 2, 3, value)));
}

static void
test_parsing_at_a_bad_d(void)
{
  const int sizes[] = {-1, QD_MAX_D + 1, G_MAXINT, G_MININT};
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_family_parse("123", -1, sizes[n], &error));
    g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
  }
}

static void
test_lowest_terms(void)
{
  g_autoptr(QdFamily) zero = qd_family_new(3, NULL);
  g_autoptr(QdMatrix) matrix = qd_matrix_new(1, 1);
  QD_RATIONAL(value);

  mpz_set_si(mpq_numref(value), 4);
  mpz_set_si(mpq_denref(value), -6);
  g_autoptr(QdFamily) family = qd_family_with(zero, 1, 2, 3, value);
  qd_matrix_set(matrix, 1, 1, value);
  qd_assert_text(qd_family_to_string(family), "-2/3*123");
  qd_assert_text(qd_test_matrix_to_gap(matrix), "[[-2/3]]");
}

static void
test_hat_past_the_limit(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdMatrix) q = qd_test_random_matrix(QD_MAX_D, QD_MAX_D, 40, random);
  g_assert_null(qd_matrix_hat(q, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
}

static gpointer
find_central(gpointer family)
{
  return qd_family_central(family);
}

static void
share_between_threads(QdFamily *family, const QdMatrix *expected)
{
  GThread *threads[THREADS];
  for (int n = 0; n < THREADS; n++)
    threads[n] = g_thread_new("test", find_central, family);
  for (int n = 0; n < THREADS; n++) {
    g_autoptr(QdMatrix) central = g_thread_join(threads[n]);
    g_assert_true(qd_matrix_equal(central, expected));
  }
}

/* FLINT's cache takes about 200 kB in each thread. */
static void
test_threads_leave_nothing(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_test_random_family(4, 4, 30, random);
  g_autoptr(QdMatrix) expected = qd_family_central(family);

  size_t before = mallinfo2().uordblks;
  share_between_threads(family, expected);
  g_assert_cmpuint(mallinfo2().uordblks, <, before + (size_t)THREADS * 20000);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/interface/matrix-mistakes", test_matrix_mistakes);
  g_test_add_func("/interface/family-mistakes", test_family_mistakes);
  g_test_add_func("/interface/parsing-at-a-bad-d", test_parsing_at_a_bad_d);
  g_test_add_func("/interface/lowest-terms", test_lowest_terms);
  g_test_add_func("/interface/hat-past-the-limit", test_hat_past_the_limit);
  g_test_add_func("/interface/threads-leave-nothing", test_threads_leave_nothing);
  return g_test_run();
}
