/* Math text and tables. */
#include "support.h"
#include "model/formats/markup.h"
#include "model/formats/math-text.h"
#include "model/formats/value-text.h"
#include "model/formats/table.h"

static void
test_math_text(void)
{
  g_autoptr(QdMatrix) rows = qd_test_matrix("-1 0 2/5 -3; 0 0 0 0");
  qd_assert_text(qd_math_symbol("a", 1140), "a₁₁₄₀");
  qd_assert_text(qd_math_pair(9, (QdPair){1, 2}), "12");
  qd_assert_text(qd_math_triple(10, (QdTriple){1, 2, 10}), "1,2,10");
  qd_assert_text(qd_math_combination(rows, 1, "v"), "−v₁ + 2/5 v₃ − 3 v₄");
  qd_assert_text(qd_math_combination(rows, 2, "v"), "0");
}

static void
test_conversions(void)
{
  qd_assert_text(qd_math_to_plain("−a₁₂ − 2/5"), "-a12 - 2/5");
  qd_assert_text(qd_math_to_markup("−a₁₂ is Q", 10),
                 "−<i>a</i><span size='72%' rise='-1740'>12</span> is <i>Q</i>");
  g_autofree char *accented = qd_math_to_markup("Q̂", 10);
  g_assert_true(g_str_has_suffix(accented, "style='italic'>Q̂</span>"));
  qd_assert_text(qd_math_to_markup("<big>&amp;", 10), "&lt;big>&amp;amp;");
}

static char *
cell(const QdTable *table, int row, int column, gboolean brief)
{
  GString *text = g_string_new(NULL);
  qd_table_append_cell(text, table, row, column, brief);
  return g_string_free(text, FALSE);
}

static void
test_cells_and_labels(void)
{
  g_autoptr(QdFamily) family = qd_test_family(4, "2/5*123");
  g_autoptr(QdTable) symbols = qd_table_new_c(NULL, family, TRUE);
  g_autoptr(QdTable) values = qd_table_new_c("B(E)", family, FALSE);
  const int blocks[] = {1, 1, 1, 2, 2, 3};

  g_assert_cmpstr(symbols->name, ==, "C[4]");
  g_assert_cmpstr(values->name, ==, "B(E)");
  qd_assert_text(g_strjoinv(" ", symbols->row_labels), "1 2 3 4");
  qd_assert_text(g_strjoinv(" ", symbols->column_labels), "12 13 14 23 24 34");
  g_assert_cmpmem(symbols->column_blocks + 1, sizeof blocks, blocks, sizeof blocks);
  qd_assert_text(cell(symbols, 1, 1, FALSE), "0");
  qd_assert_text(cell(symbols, 4, 1, FALSE), "−a₂");
  qd_assert_text(cell(values, 3, 1, FALSE), "−2/5");
  qd_assert_text(cell(values, 4, 1, FALSE), "0");
}

static void
test_long_numbers(void)
{
  g_autofree char *digits = g_strnfill(400, '7');
  g_autoptr(QdMatrix) matrix = qd_test_matrix(digits);
  g_autoptr(QdTable) table = qd_table_new_matrix("Q", matrix);
  qd_assert_text(cell(table, 1, 1, TRUE), "⋯");
  qd_assert_text(cell(table, 1, 1, FALSE), digits);
}

static void
assert_shows(const QdTable *table, const QdMatrix *matrix)
{
  g_autoptr(QdMatrix) shown = qd_matrix_new(table->rows, table->columns);
  QD_RATIONAL(value);
  for (int row = 1; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++) {
      qd_table_value(value, table, row, column);
      qd_matrix_set(shown, row, column, value);
    }
  qd_assert_same_matrix(shown, matrix);
}

static void
test_tables_show_their_matrices(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 1; d <= 10; d++) {
    g_autoptr(QdFamily) family = qd_test_random_family(d, 3 * d, 2, random);
    g_autoptr(QdMatrix) c = qd_family_c(family);
    g_autoptr(QdTable) c_table = qd_table_new_c(NULL, family, TRUE);
    assert_shows(c_table, c);

    g_autoptr(QdMatrix) adjoint = qd_family_adjoint(family, d);
    g_autoptr(QdTable) adjoint_table = qd_table_new_adjoint(family, d, FALSE);
    assert_shows(adjoint_table, adjoint);

    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 1, random);
    g_autoptr(QdMatrix) hat = qd_matrix_hat(q, NULL);
    g_autoptr(QdValueMatrix) q_values = qd_value_matrix_new(q);
    g_autoptr(QdTable) hat_table = qd_table_new_hat(q_values);
    assert_shows(hat_table, hat);
  }
}

static char *
to_math(const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  return qd_form_to_math(form);
}

static void
test_the_form_reads_back(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) known = qd_test_family(10, "-123 -1/2*1,4,10 3*456");
  qd_assert_text(to_math(known), "−e₁₂₃ − 1/2 e₁,₄,₁₀ + 3 e₄₅₆");
  qd_assert_text(qd_math_to_markup("e₁,₄, x", 10),
                 "<i>e</i><span size='72%' rise='-1740'>1,4</span>, <i>x</i>");
  for (int d = 3; d <= 20; d++) {
    g_autoptr(QdFamily) family = qd_test_random_family(d, d - 3, 3, random);
    g_autofree char *form = to_math(family);
    g_autoptr(QdFamily) read = qd_family_parse(form, -1, d, NULL);
    qd_assert_same_family(read, family);
  }
}

static void
test_signs_and_zero_columns(void)
{
  g_autoptr(QdFamily) family = qd_test_family(4, "-2*124");
  g_autoptr(QdTable) c = qd_table_new_c(NULL, family, FALSE);
  g_autoptr(QdTable) kept = qd_table_new_without_zero_columns(c, NULL);
  g_autoptr(QdMatrix) expected = qd_test_matrix("0 0 2; 0 -2 0; 0 0 0; 2 0 0");
  g_autoptr(QdMatrix) q = qd_test_matrix("1 2 0; 3 4 0; 0 0 5");
  g_autoptr(QdValueMatrix) q_values = qd_value_matrix_new(q);
  g_autoptr(QdTable) hat = qd_table_new_hat(q_values);

  assert_shows(kept, expected);
  qd_assert_text(g_strjoinv(" ", kept->column_labels), "12 14 24");
  g_assert_cmpint(qd_table_sign(kept, 2, 2), ==, -1);
  g_assert_cmpint(qd_table_sign(kept, 4, 1), ==, 1);
  g_assert_true(qd_table_learn_signs(hat, NULL, NULL));
  g_assert_cmpint(qd_table_sign(hat, 1, 1), ==, -1);
  g_assert_cmpint(qd_table_sign(hat, 1, 2), ==, 0);
  g_assert_cmpint(qd_table_sign(hat, 2, 3), ==, 1);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/presentation/math-text", test_math_text);
  g_test_add_func("/presentation/conversions", test_conversions);
  g_test_add_func("/presentation/cells-and-labels", test_cells_and_labels);
  g_test_add_func("/presentation/long-numbers", test_long_numbers);
  g_test_add_func("/presentation/tables-show-their-matrices", test_tables_show_their_matrices);
  g_test_add_func("/presentation/the-form-reads-back", test_the_form_reads_back);
  g_test_add_func("/presentation/signs-and-zero-columns", test_signs_and_zero_columns);
  return g_test_run();
}
