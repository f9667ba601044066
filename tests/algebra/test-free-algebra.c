#include "cells.h"
#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"

static void
test_psi(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  g_autoptr(QdTable) table = qd_table_new_free_form(family, FALSE);
  g_autoptr(QdMatrix) found = qd_test_cells(table);
  g_autoptr(QdMatrix) printed = qd_test_matrix(
      "0 0 0 0 0 -1; 0 0 0 0 1 0; 0 0 0 -1 0 0; 0 0 -1 0 0 0; 0 1 0 0 0 0; -1 0 0 0 0 0");
  qd_assert_same_matrix(found, printed);
  g_assert_cmpstr(table->name, ==, "Ψ₀");
  g_assert_cmpstr(table->row_labels[4], ==, "u₁∧u₃");
}

/* The images of the wedges are the brackets of the images of the generators. */
static void
assert_homomorphism(const QdMatrix *quotient, const QdFamily *family)
{
  int d = qd_family_d(family);
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, NULL, NULL);
  int r = splitting->rank;
  if (r == 0)
    return;
  g_autoptr(QdMatrix) top = qd_matrix_block(quotient, 1, 1, d, d);
  g_autoptr(QdMatrix) hat = qd_matrix_hat(top, NULL);
  g_autoptr(QdFamily) padded = qd_family_resize(splitting->reduced, d);
  g_autoptr(QdMatrix) c = qd_family_c(padded);
  g_autoptr(QdMatrix) brackets = qd_matrix_multiply(c, hat);
  g_autoptr(QdMatrix) wedges = qd_matrix_block(quotient, r + 1, d + 1, d, qd_pair_count(d));
  qd_assert_same_matrix(wedges, brackets);
}

static void
test_kernel_and_quotient(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 80; n++) {
    g_autoptr(QdFamily) family = qd_test_hidden_family(1 + n % 8, random);
    g_autoptr(QdMatrix) form = qd_test_take_cells(qd_table_new_free_form(family, FALSE));
    g_autoptr(QdMatrix) kernel = qd_test_take_cells(qd_table_new_free_kernel(family, NULL, NULL));
    g_autoptr(QdMatrix) product = qd_matrix_multiply(kernel, form);
    g_assert_true(qd_matrix_is_zero(product));
    g_assert_cmpint(qd_matrix_rank(kernel), ==, qd_matrix_rows(kernel));
    g_assert_cmpint(qd_matrix_rank(form) + qd_matrix_rows(kernel), ==, qd_matrix_rows(form));

    g_autoptr(QdMatrix) quotient =
        qd_test_take_cells(qd_table_new_free_quotient(family, NULL, NULL));
    g_autoptr(QdMatrix) metric =
        qd_test_take_cells(qd_table_new_metric(qd_family_rank(family), NULL));
    g_autoptr(QdMatrix) pulled = qd_test_pull_back(metric, quotient);
    qd_assert_same_matrix(pulled, form);
    assert_homomorphism(quotient, family);
  }
}

/* Long values that are watched take another way than FLINT's, which cannot be stopped. */
static void
test_watched_kernel(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  QdProgress progress = {cancellable};
  g_autoptr(QdFamily) family = NULL;
  for (int size = 1; size < 30; size += 2) {
    g_clear_pointer(&family, qd_family_unref);
    family = qd_test_random_family(7, size, 200, random);
    g_autoptr(QdMatrix) watched =
        qd_test_take_cells(qd_table_new_free_kernel(family, &progress, NULL));
    g_autoptr(QdMatrix) kernel = qd_test_take_cells(qd_table_new_free_kernel(family, NULL, NULL));
    g_assert_true(qd_matrix_equal(watched, kernel));
  }
  g_assert_cmpint(progress.permille, ==, 1000);

  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_table_new_free_kernel(family, &progress, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static QdMatrix *
literal_tau(const QdMatrix *q, const QdMatrix *x)
{
  int d = qd_matrix_rows(q);
  g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
  QdMatrix *tau = qd_matrix_resize(q, d + qd_pair_count(d), d + qd_pair_count(d));
  qd_matrix_set_block(tau, d + 1, d + 1, hat);
  if (x)
    qd_matrix_set_block(tau, d + 1, 1, x);
  return tau;
}

/* Returns the condition on X. */
static gboolean
check_lift(const QdMatrix *q, const QdMatrix *x, const QdFamily *family, const QdFamily *target)
{
  g_autoptr(QdIsometryReport) report = qd_isometry_report_new(q, family, target, NULL, NULL);
  g_autoptr(QdLift) lift = qd_lift_new(q, x, family, target, report, NULL, NULL);
  g_autoptr(QdMatrix) tau = literal_tau(q, x);
  g_autoptr(QdMatrix) shown = qd_test_cells(lift->tau);
  g_autoptr(QdMatrix) form = qd_test_take_cells(qd_table_new_free_form(family, FALSE));
  g_autoptr(QdMatrix) wanted = qd_test_take_cells(qd_table_new_free_form(target, FALSE));
  g_autoptr(QdMatrix) product = qd_test_pull_back(form, tau);
  g_autoptr(QdMatrix) pulled = qd_test_cells(lift->pulled_back);
  g_autofree char *headline = qd_lift_headline(lift, report);
  g_autofree char *detail = qd_lift_detail(lift, report);

  qd_assert_same_matrix(shown, tau);
  qd_assert_same_matrix(pulled, product);
  g_assert_cmpint(lift->induced != NULL, ==, report->regular);
  g_assert_cmpint(lift->keeps_metric, ==, report->regular);
  g_assert_cmpint(lift->keeps_brackets, ==, report->isometry);
  g_assert_cmpint(g_str_equal(headline, "τ(Q,X) is an isometry"), ==,
                  report->regular && qd_matrix_equal(product, wanted));
  g_assert_cmpint(strstr(detail, "on X fails") != NULL, ==, report->isometry && !lift->x_condition);
  return lift->x_condition;
}

static void
test_lift(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  int misfits = 0;
  for (int n = 0; n < 42; n++) {
    int d = 1 + n % 6;
    g_autoptr(QdFamily) family = qd_test_hidden_family(d, random);
    g_autoptr(QdMatrix) q = n % 7 ? qd_test_random_matrix(d, d, 1, random) : qd_matrix_new(d, d);
    g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
    g_autoptr(QdMatrix) fitting = qd_matrix_new_x(family, q, TRUE, random);
    g_autoptr(QdMatrix) any = qd_matrix_new_x(family, q, FALSE, random);
    g_assert_true(d == 1 || !qd_matrix_is_zero(fitting));
    g_assert_true(check_lift(q, fitting, family, image));
    g_assert_true(check_lift(q, NULL, family, family));
    misfits += !check_lift(q, any, family, image);
  }
  g_assert_cmpint(misfits, >, 0);
}

static void
test_wrong_x(void)
{
  g_autoptr(QdMatrix) x = qd_matrix_new(4, 6);
  g_autoptr(GError) error = NULL;
  g_assert_false(qd_matrix_check_x(x, 4, &error));
  g_assert_cmpstr(error->message, ==, "X must be 6×4 for d = 4, but it is 4×6");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/free-algebra/psi", test_psi);
  g_test_add_func("/free-algebra/kernel-and-quotient", test_kernel_and_quotient);
  g_test_add_func("/free-algebra/watched-kernel", test_watched_kernel);
  g_test_add_func("/free-algebra/lift", test_lift);
  g_test_add_func("/free-algebra/wrong-x", test_wrong_x);
  return g_test_run();
}
