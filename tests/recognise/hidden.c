#include "hidden.h"

#include "model/formats/math-text.h"

static QdTestAlgebra *
algebra_new(QdMatrix *metric)
{
  QdTestAlgebra *algebra = g_new(QdTestAlgebra, 1);
  algebra->adjoints = g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
  algebra->metric = metric;
  return algebra;
}

void
qd_test_algebra_free(QdTestAlgebra *algebra)
{
  g_ptr_array_unref(algebra->adjoints);
  qd_matrix_unref(algebra->metric);
  g_free(algebra);
}

QdTestAlgebra *
qd_test_algebra_new(const QdFamily *family, const QdMatrix *diagonal)
{
  int d = qd_family_d(family);
  int n = 2 * d + qd_matrix_columns(diagonal);
  QdTestAlgebra *algebra = algebra_new(qd_matrix_new(n, n));
  QD_RATIONAL(value);
  for (int i = 1; i <= n; i++) {
    QdMatrix *adjoint = qd_matrix_new(n, n);
    g_ptr_array_add(algebra->adjoints, adjoint);
    for (int j = 1; j <= d && i <= d; j++)
      for (int k = 1; k <= d; k++) {
        qd_family_get(value, family, i, k, j);
        qd_matrix_set(adjoint, d + k, j, value);
      }
    mpq_set_si(value, 1, 1);
    if (i > 2 * d)
      qd_matrix_get(value, diagonal, 1, i - 2 * d);
    qd_matrix_set(algebra->metric, i, i > 2 * d ? i : (i + d - 1) % (2 * d) + 1, value);
  }
  return algebra;
}

static QdMatrix *
product(const QdMatrix *a, const QdMatrix *b, const QdMatrix *c)
{
  g_autoptr(QdMatrix) ab = qd_matrix_multiply(a, b);
  return qd_matrix_multiply(ab, c);
}

QdTestAlgebra *
qd_test_algebra_change(const QdTestAlgebra *algebra, const QdMatrix *basis)
{
  int n = qd_matrix_rows(basis);
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(basis);
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(basis);
  g_assert_nonnull(inverse);
  QdTestAlgebra *changed = algebra_new(product(transpose, algebra->metric, basis));
  for (int a = 1; a <= n; a++) {
    g_autoptr(QdMatrix) element = qd_matrix_block(basis, 1, a, n, 1);
    g_autoptr(QdMatrix) opposite = qd_matrix_new(n, n); /* Column j is [x_j, element]. */
    for (int j = 1; j <= n; j++) {
      g_autoptr(QdMatrix) column = qd_matrix_multiply(algebra->adjoints->pdata[j - 1], element);
      qd_matrix_set_block(opposite, 1, j, column);
    }
    QdMatrix *adjoint = product(inverse, opposite, basis);
    QD_RATIONAL(value);
    for (int place = 0; place < n * n; place++) {
      qd_matrix_get(value, adjoint, place / n + 1, place % n + 1);
      mpq_neg(value, value);
      qd_matrix_set(adjoint, place / n + 1, place % n + 1, value);
    }
    g_ptr_array_add(changed->adjoints, adjoint);
  }
  return changed;
}

QdTestAlgebra *
qd_test_algebra_hide(const QdTestAlgebra *algebra, GRand *random)
{
  int n = qd_matrix_rows(algebra->metric);
  for (;;) {
    g_autoptr(QdMatrix) basis = qd_test_random_matrix(n, n, 1, random);
    if (qd_matrix_rank(basis) == n)
      return qd_test_algebra_change(algebra, basis);
  }
}

static void
append_entry(GString *text, const QdMatrix *matrix, int row, int column)
{
  QD_RATIONAL(value);
  qd_matrix_get(value, matrix, row, column);
  g_autofree char *number = qd_rational_to_string(value);
  g_string_append_printf(text, " %s%s", mpq_sgn(value) < 0 ? "" : "+", number);
}

char *
qd_test_algebra_to_text(const QdTestAlgebra *algebra, gboolean with_metric)
{
  int n = qd_matrix_rows(algebra->metric);
  GString *text = g_string_new(NULL);
  for (int i = 1; i <= n; i++)
    for (int j = i; j <= n; j++) {
      g_string_append_printf(text, "\n[x%d,x%d] =", i, j);
      for (int k = 1; k <= n; k++) {
        append_entry(text, algebra->adjoints->pdata[i - 1], k, j);
        g_string_append_printf(text, " x%d", k);
      }
      if (with_metric) {
        g_string_append_printf(text, "\n<x%d,x%d> =", i, j);
        append_entry(text, algebra->metric, i, j);
      }
    }
  return g_string_free(text, FALSE);
}
