#include "forms.h"
#include "model/formats/value-text.h"
#include "model/read/read.h"

static void
test_equal_spellings(void)
{
  static const char *const groups[][7] = {
      {"sqrt(2)", "√2", "\\sqrt{2}", "Sqrt[2]", "2^(1/2)", "root(x^2-2,2)", "2/sqrt(2)"},
      {"2^(1/3)", "\\sqrt[3]{2}", "root(x^3-2, 1)", "4^(1/3)/2^(1/3)"},
      {"sqrt(-2)", "i*sqrt(2)", "I√2", "root(x^2+2,2)"},
      {"-2", "\\sqrt[3]{-8}", "sqrt(-2)^2", "(1+i)^2*i"},
      {"0", "sqrt(2)*sqrt(3)-sqrt(6)", "t-t", "root(x^3-x-1,1)^3-root(x^3-x-1,1)-1"},
      {"1+sqrt(2)", "sqrt(3+2*sqrt(2))", "1/(sqrt(2)-1)"},
      {"λ", "\\lambda", "lambda"},
      {"t+1", "(t^2-1)/(t-1)", "\\frac{2t+2}{2}"},
      {"t+sqrt(2)", "(t^2-2)/(t-sqrt(2))"},
      {"x_1", "x_{1}", "x₁"},
  };
  for (gsize a = 0; a < G_N_ELEMENTS(groups); a++)
    for (gsize b = 0; b < G_N_ELEMENTS(groups); b++)
      for (gsize n = 0; n < G_N_ELEMENTS(groups[b]) && groups[b][n]; n++) {
        g_autoptr(QdValue) first = value_new(groups[a][0]);
        g_autoptr(QdValue) other = value_new(groups[b][n]);
        if (qd_value_equal(first, other) != (a == b))
          g_error("%s against %s", groups[a][0], groups[b][n]);
      }
}

static void
test_order(void)
{
  static const char *const rising[] = {"-sqrt(2)", "1-sqrt(2)",       "0", "665857/470832-sqrt(2)",
                                       "2^(1/3)",  "root(x^3-x-1,1)", "√2"};
  for (gsize n = 1; n < G_N_ELEMENTS(rising); n++) {
    g_autoptr(QdValue) low = value_new(rising[n - 1]);
    g_autoptr(QdValue) high = value_new(rising[n]);
    g_assert_cmpint(qd_value_compare(low, high), <, 0);
    g_assert_cmpint(qd_value_compare(high, low), >, 0);
  }
}

static void
test_refusals(void)
{
  static const char *const texts[] = {
      "(-8)^(1/3)",
      "sqrt(t)",
      "1/(sqrt(2)^2-2)",
      "root(x^2-2,3)",
      "2^(1/17)",
      "√2+√3+√5+√7+√11",
      "t^101",
      "s+t+u+v+w",
      "(s+t+u+v)^40",
      "pi",
      "e",
      "D",
      "n/a",
      "2-Jan",
  };
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(QdValue) value = qd_value_parse(texts[n], &error);
    if (value || error->domain != QD_ERROR)
      g_error("%s was not refused", texts[n]);
  }
}

static void
test_families(void)
{
  static const char *const cases[][2] = {
      {"(123)*456", "123*456"},
      {"t = 123+456", "123+456"},
      {"x_1*x_2*x_3", "123"},
      {"t^{123}", "123"},
      {"x_1*123", "x_1*123"},
      {"t^2 e^{123}", "t^2*123"},
      {"t*(123+456)", "t*123+t*456"},
      {"(100+t)*123", "(t+100)*123"},
      {"t*(1,2,3)", "t*123"},
      {"\\lambda e^{246}", "lambda*246"},
      {"d=5; a5=(1+t)/2", "(t+1)/2*135"},
      {"(1+sqrt(5))*123", "(1+sqrt(5))*123"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdForm) form = form_new(cases[n][0], 0);
    qd_assert_text(qd_form_to_string(form), cases[n][1]);
  }
  g_assert_null(qd_form_parse("t(1,2,3)", -1, 0, NULL));
  /* The public readers stay rational. */
  g_assert_null(qd_family_parse("t*123", -1, 0, NULL));
  g_assert_null(qd_matrix_parse("[1,i;0,1]", -1, NULL));
}

static void
test_matrices(void)
{
  static const char *const spellings[] = {"[1 -t; 2 t]",
                                          "[(2-1),(-t);(2),(t)]",
                                          "[[1,-t],[2,t]]",
                                          "1,-t\n2,t\n",
                                          "matrix{{1,-t},{2,t}}",
                                          "Q = {{1,-t},{2,t}}",
                                          "\\begin{pmatrix}1&-t\\\\2&t\\end{pmatrix}"};
  g_autoptr(QdValueMatrix) expected = qd_value_matrix_parse("[1,-t;2,t]", -1, NULL);
  g_assert_nonnull(expected);
  for (gsize n = 0; n < G_N_ELEMENTS(spellings); n++) {
    g_autoptr(QdValueMatrix) read = qd_value_matrix_parse(spellings[n], -1, NULL);
    if (!qd_value_matrix_equal(read, expected))
      g_error("%s", spellings[n]);
  }
  g_assert_null(qd_value_matrix_parse("a,b\n1,2\n3,4\n", -1, NULL));
  g_assert_null(qd_value_matrix_parse("t*123+456", -1, NULL));
  g_autoptr(QdValueMatrix) single = qd_value_matrix_parse("[I*f_372]", -1, NULL);
  g_assert_nonnull(single);
}

static QdValue *
random_value(GRand *random, int depth)
{
  static const char *const atoms[] = {"2", "-3/7", "√2", "i", "2^(1/3)", "t", "λ", "x_1"};
  if (depth == 0)
    return value_new(atoms[g_rand_int_range(random, 0, G_N_ELEMENTS(atoms))]);
  g_autoptr(QdValue) a = random_value(random, depth - 1);
  g_autoptr(QdValue) b = random_value(random, g_rand_int_range(random, 0, depth));
  switch (g_rand_int_range(random, 0, qd_value_is_int(b, 0) ? 3 : 4)) {
  case 0:
    return qd_value_add(a, b, NULL);
  case 1:
    return qd_value_subtract(a, b, NULL);
  case 2:
    return qd_value_multiply(a, b, NULL);
  default:
    return qd_value_divide(a, b, NULL);
  }
}

static void
test_text_reads_back(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 150; round++) {
    g_autoptr(QdValue) value = random_value(random, round % 4);
    for (QdStyle style = QD_STYLE_MATH; style <= QD_STYLE_LATEX; style++) {
      g_autofree char *text = qd_value_to_text(value, style);
      g_autoptr(QdValue) read = value_new(text);
      if (!qd_value_equal(read, value) || (style == QD_STYLE_PLAIN && !g_str_is_ascii(text)))
        g_error("%s", text);
    }
    g_autoptr(QdForm) one = form_new("123", 3);
    g_autoptr(QdForm) form = qd_form_with(one, (QdTriple){1, 2, 3}, value);
    for (int math = 0; math < 2; math++) {
      g_autofree char *text = math ? qd_form_to_math(form) : qd_form_to_string(form);
      g_autoptr(QdForm) read = form_new(text, 3);
      if (!qd_form_equal(read, form))
        g_error("%s", text);
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/value-text/equal-spellings", test_equal_spellings);
  g_test_add_func("/value-text/order", test_order);
  g_test_add_func("/value-text/refusals", test_refusals);
  g_test_add_func("/value-text/families", test_families);
  g_test_add_func("/value-text/matrices", test_matrices);
  g_test_add_func("/value-text/reads-back", test_text_reads_back);
  return g_test_run();
}
