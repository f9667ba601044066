/* Q̂, applying Q, and the isometry test. */
#include "support.h"
#include "model/core/presets.h"
#include "model/formats/describe.h"

static void
test_hat_by_hand(void)
{
  g_autoptr(QdMatrix) q = qd_test_matrix("1 2 3; 4 5 6; 7 8 10");
  g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
  qd_assert_text(qd_test_matrix_to_gap(hat), "[[-3,-6,-3],[-6,-11,-4],[-3,-2,2]]");
}

static void
test_hat_of_a_product(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 21; n++) {
    int d = 1 + n % 7;
    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 1, random);
    g_autoptr(QdMatrix) s = qd_test_random_matrix(d, d, 2, random);
    g_autoptr(QdMatrix) qs = qd_matrix_multiply(q, s);
    g_autoptr(QdMatrix) q_hat = qd_matrix_hat(q, NULL);
    g_autoptr(QdMatrix) s_hat = qd_matrix_hat(s, NULL);
    g_autoptr(QdMatrix) qs_hat = qd_matrix_hat(qs, NULL);
    g_autoptr(QdMatrix) product = qd_matrix_multiply(q_hat, s_hat);
    qd_assert_same_matrix(qs_hat, product);
  }
}

/* det Q̂ = (det Q)^(d−1), by the Sylvester–Franke theorem. */
static void
test_determinants(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  QD_RATIONAL(det);
  QD_RATIONAL(power);
  for (int d = 2; d <= 6; d++) {
    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 2, random);
    g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
    qd_matrix_det(det, q, NULL);
    mpz_pow_ui(mpq_numref(power), mpq_numref(det), d - 1);
    mpz_pow_ui(mpq_denref(power), mpq_denref(det), d - 1);
    qd_matrix_det(det, hat, NULL);
    g_assert_true(mpq_equal(det, power));
  }
}

static void
test_apply_is_the_formula(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 48; n++) {
    int d = 1 + n % 8;
    int inner = n % 3 ? d : MAX(1, d - 1); /* Every third Q is singular. */
    g_autoptr(QdFamily) family = qd_test_random_family(d, n, n % 5 ? 1 : 30, random);
    g_autoptr(QdMatrix) tall = qd_test_random_matrix(d, inner, 1, random);
    g_autoptr(QdMatrix) wide = qd_test_random_matrix(inner, d, 1, random);
    g_autoptr(QdMatrix) q = qd_matrix_multiply(tall, wide);

    g_autoptr(QdMatrix) transpose = qd_matrix_transpose(q);
    g_autoptr(QdMatrix) c = qd_family_c(family);
    g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
    g_autoptr(QdMatrix) half = qd_matrix_multiply(transpose, c);
    g_autoptr(QdMatrix) formula = qd_matrix_multiply(half, hat);
    g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
    g_autoptr(QdMatrix) image_c = qd_family_c(image);
    qd_assert_same_matrix(image_c, formula);
  }
}

static void
test_apply_is_an_action(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 1; d <= 12; d++) {
    g_autoptr(QdFamily) family = qd_test_random_family(d, d / 2, 2, random);
    g_autoptr(QdMatrix) q = qd_matrix_new_random(d, 3, random);
    g_autoptr(QdMatrix) s = qd_test_random_matrix(d, d, 1, random);
    g_autoptr(QdMatrix) qs = qd_matrix_multiply(q, s);
    g_autoptr(QdMatrix) inverse = qd_matrix_inverse(q);

    g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
    g_autoptr(QdFamily) in_turn = qd_family_apply(image, s, NULL, NULL);
    g_autoptr(QdFamily) at_once = qd_family_apply(family, qs, NULL, NULL);
    g_autoptr(QdFamily) back = qd_family_apply(image, inverse, NULL, NULL);
    qd_assert_same_family(in_turn, at_once);
    qd_assert_same_family(back, family);
    g_assert_cmpint(qd_family_rank(image), ==, qd_family_rank(family));
  }
}

static void
test_largest_d(void)
{
  g_autoptr(QdFamily) family = qd_test_family(QD_MAX_D, "123 98,99,100");
  g_autoptr(QdMatrix) q = qd_matrix_new_identity(QD_MAX_D);
  QD_RATIONAL(value);
  qd_test_rational(value, "2/3");
  qd_matrix_set(q, 1, 100, value);
  g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
  qd_assert_text(qd_family_to_string(image), "(1,2,3)+2/3*(2,3,100)+(98,99,100)");
}

static void
test_verdicts(void)
{
  const struct {
    const char *q, *target, *headline, *detail;
  } cases[] = {
      {"0 0 1 0; 1 0 0 0; 0 1 0 0; 0 0 0 7", "123", "Q is an isometry", "Q is regular"},
      {"0 1 0 0; 1 0 0 0; 0 0 1 0; 0 0 0 1", "-123", "Q is an isometry", "Q is regular"},
      {"2 0 0 1; 0 1 0 0; 0 0 1 0; 0 0 0 1", "123", "Q is not an isometry", "in 6 entries"},
      {"1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 0", "123", "Q is not an isometry: it is singular",
       "holds, but det Q = 0"},
  };
  g_autoptr(QdFamily) family = qd_test_family(4, "123");
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdMatrix) q = qd_test_matrix(cases[n].q);
    g_autoptr(QdFamily) target = qd_test_family(4, cases[n].target);
    g_autoptr(QdValueMatrix) q_values = qd_value_matrix_new(q);
    g_autoptr(QdForm) from = qd_form_new(family);
    g_autoptr(QdForm) to = qd_form_new(target);
    g_autoptr(QdComparison) report = qd_comparison_new(q_values, from, to, NULL, NULL);
    g_autofree char *detail = qd_isometry_detail(report);
    qd_assert_text(qd_isometry_headline(report), cases[n].headline);
    g_assert_nonnull(strstr(detail, cases[n].detail));
  }
}

static void
assert_refused(const QdMatrix *q, int target_d, GCancellable *cancellable, GQuark domain, int code)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  g_autoptr(QdFamily) target = qd_test_family(target_d, "123");
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_isometry_report_new(q, family, target, cancellable, &error));
  g_assert_error(error, domain, code);
}

static void
test_refusals(void)
{
  g_autoptr(QdMatrix) small = qd_test_matrix("1 0; 0 1");
  g_autoptr(QdMatrix) oblong = qd_test_matrix("1 0; 0 1; 0 0");
  g_autoptr(QdMatrix) q = qd_test_matrix("2 0 0; 0 1 0; 0 0 1");
  assert_refused(small, 3, NULL, QD_ERROR, QD_ERROR_INVALID);
  assert_refused(oblong, 3, NULL, QD_ERROR, QD_ERROR_INVALID);
  assert_refused(q, 4, NULL, QD_ERROR, QD_ERROR_INVALID);

  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  assert_refused(q, 3, cancellable, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  QD_RATIONAL(huge);
  mpz_ui_pow_ui(mpq_numref(huge), 10, QD_MAX_DIGITS / 2);
  for (int n = 1; n <= 3; n++)
    qd_matrix_set(q, n, n, huge);
  assert_refused(q, 3, NULL, QD_ERROR, QD_ERROR_LIMIT);

  g_autoptr(QdMatrix) too_large = qd_matrix_new_identity(QD_MAX_D + 1);
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_matrix_hat(too_large, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/isometry/hat-by-hand", test_hat_by_hand);
  g_test_add_func("/isometry/hat-of-a-product", test_hat_of_a_product);
  g_test_add_func("/isometry/determinants", test_determinants);
  g_test_add_func("/isometry/apply-is-the-formula", test_apply_is_the_formula);
  g_test_add_func("/isometry/apply-is-an-action", test_apply_is_an_action);
  g_test_add_func("/isometry/largest-d", test_largest_d);
  g_test_add_func("/isometry/verdicts", test_verdicts);
  g_test_add_func("/isometry/refusals", test_refusals);
  return g_test_run();
}
