#include "support.h"
#include "model/lecture/steps.h"

/* The signed parameters in the cells with this role, row after row. */
static GArray *
parameters_in(const QdFigure *figure, QdRole role, int sign)
{
  GArray *found = g_array_new(FALSE, FALSE, sizeof(int));
  for (int row = 1; row <= figure->table->rows; row++)
    for (int column = 1; column <= figure->table->columns; column++) {
      int parameter = sign * qd_table_parameter(figure->table, row, column);
      if (qd_figure_role(figure, row, column) == role)
        g_array_append_val(found, parameter);
    }
  return found;
}

static void
assert_copied(const QdFigure *from, const QdFigure *to, int sign)
{
  g_autoptr(GArray) source = parameters_in(from, QD_ROLE_SOURCE, sign);
  g_autoptr(GArray) result = parameters_in(to, QD_ROLE_RESULT, 1);
  g_assert_cmpuint(source->len, >, 0);
  g_assert_cmpmem(source->data, source->len * sizeof(int), result->data, result->len * sizeof(int));
}

static void
check_construction(int d)
{
  g_autoptr(QdFamily) family = qd_test_family(d, "");
  int number = 1;
  int next_parameter = 1;
  for (int i = 1; i <= d; i++) {
    for (int j = 1; j < i; j++) {
      g_autoptr(QdStep) step = qd_construction_step(family, number++);
      assert_copied(&step->second, &step->first, -1);
      g_assert_cmpint(qd_figure_role(&step->first, d, d), ==, QD_ROLE_HIDDEN);
    }
    g_autoptr(QdStep) step = qd_construction_step(family, number++);
    g_autoptr(GArray) fresh = parameters_in(&step->first, QD_ROLE_RESULT, 1);
    for (guint n = 0; n < fresh->len; n++)
      if (g_array_index(fresh, int, n) > 0)
        g_assert_cmpint(g_array_index(fresh, int, n), ==, next_parameter++);
  }
  g_assert_cmpint(next_parameter - 1, ==, qd_triple_count(d));
  for (int i = 1; i < d; i++) {
    g_autoptr(QdStep) step = qd_construction_step(family, number++);
    assert_copied(&step->first, &step->second, 1);
  }
  g_autoptr(QdStep) last = qd_construction_step(family, G_MAXINT);
  g_assert_cmpint(last->number, ==, number);
}

static void
test_construction(void)
{
  for (int d = 1; d <= 9; d++)
    check_construction(d);
}

/* Every step keeps the kernel, and so the row space; the last shows the rank. */
static void
check_elimination(const QdFamily *family)
{
  g_autoptr(QdStep) last = qd_elimination_step(family, G_MAXINT, NULL, NULL);
  g_autoptr(GArray) pivots = parameters_in(&last->first, QD_ROLE_RESULT, 1);
  g_autofree char *ending = g_strdup_printf("the rank is %d", qd_family_rank(family));
  g_assert_cmpint(pivots->len, ==, qd_family_rank(family));
  g_assert_true(g_str_has_suffix(last->caption, ending));

  g_autoptr(QdMatrix) kernel = qd_matrix_kernel(last->first.table->matrix);
  for (int number = 1; number < last->count; number++) {
    g_autoptr(QdStep) step = qd_elimination_step(family, number, NULL, NULL);
    g_autoptr(QdMatrix) product = NULL;
    g_autoptr(QdMatrix) columns = qd_matrix_transpose(kernel);
    g_assert_cmpint(step->count, ==, last->count);
    g_assert_cmpint(qd_matrix_rank(step->first.table->matrix), ==, pivots->len);
    product = qd_matrix_multiply(step->first.table->matrix, columns);
    g_assert_true(qd_matrix_is_zero(product));
  }
}

static void
test_elimination(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) cancelling = qd_test_family(5, "124 125 134 135");
  g_autoptr(QdFamily) smallest = qd_test_family(1, "");
  check_elimination(cancelling);
  check_elimination(smallest);
  for (int n = 0; n < 60; n++) {
    g_autoptr(QdFamily) family = qd_test_random_family(3 + n % 5, n % 12, 1, random);
    check_elimination(family);
  }
}

static void
test_cancel(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_elimination_step(family, 1, &(QdProgress){cancellable, 0}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_minor(void)
{
  static const char *const endings[] = {"rows 1 and 3, columns 2 and 3", "Q[1,2]·Q[3,3] = 20",
                                        "Q[1,3]·Q[3,2] = −24", "2·10 − (−3)·8 = 44"};
  g_autoptr(QdMatrix) q = qd_test_matrix("1 2 -3; 4 5 6; 7 8 10");
  for (int number = 1; number <= 4; number++) {
    g_autoptr(QdStep) step = qd_minor_step(q, 2, 99, number);
    g_assert_true(g_str_has_suffix(step->caption, endings[number - 1]));
    g_assert_cmpint(qd_figure_role(&step->second, 2, 3), ==, QD_ROLE_RESULT);
    g_assert_cmpint(qd_figure_role(&step->first, 1, 2) == QD_ROLE_SOURCE, ==, number != 3);
    g_assert_cmpint(qd_figure_role(&step->first, 3, 2) == QD_ROLE_SOURCE, ==, number != 2);
  }
  g_autoptr(QdMatrix) single = qd_test_matrix("5");
  g_autoptr(QdStep) only = qd_minor_step(single, 1, 1, 3);
  g_assert_cmpint(only->count, ==, 1);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/steps/construction", test_construction);
  g_test_add_func("/steps/elimination", test_elimination);
  g_test_add_func("/steps/cancel", test_cancel);
  g_test_add_func("/steps/minor", test_minor);
  return g_test_run();
}
