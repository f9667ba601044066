#include "model/read/check.h"
#include "support.h"

#define A1 "[[0,0,0],[0,0,1],[0,-1,0]]"
#define A2 "[[0,0,-1],[0,0,0],[1,0,0]]"
#define A3 "[[0,1,0],[-1,0,0],[0,0,0]]"
#define TEX(rows) "\\begin{pmatrix}" rows "\\end{pmatrix}"
#define T1 TEX("0&0&0\\\\0&0&1\\\\0&-1&0")
#define T2 TEX("0&0&-1\\\\0&0&0\\\\1&0&0")
#define T3 TEX("0&1&0\\\\-1&0&0\\\\0&0&0")

static QdCheck *
check_text(const char *text)
{
  g_autoptr(GError) error = NULL;
  g_test_message("%.200s", text);
  QdCheck *check = qd_check_new(text, -1, &error);
  g_assert_no_error(error);
  return check;
}

static void
test_spellings(void)
{
  static const char *const texts[] = {
      "[" A1 "," A2 "," A3 "]",
      "L := [" A1 ",\n\n" A2 ",\n" A3 "];;",
      A1 " " A2 "\n" A3,
      "A1 = " A1 "; A_2 = " A2 ", A₃ = " A3 ".",
      "np.array([" A1 "," A2 "," A3 "], dtype=int64)",
      "[Matrix(" A1 "), matrix(QQ, " A2 "), np.array(" A3 ")]",
      "{[0 0 0; 0 0 1; 0 -1 0], [0 0 -1; 0 0 0; 1 0 0], [0 1 0; -1 0 0; 0 0 0]}",
      "0 0 0\n0 0 1\n0 -1 0\n\n0 0 -1\n0 0 0\n1 0 0\r\n \r\n0 1 0\n-1 0 0\n0 0 0\n",
      "0,0,0\n0,0,1\n0,-1,0\n,,\n0,0,-1\n0,0,0\n1,0,0\n,,\n0,1,0\n-1,0,0\n0,0,0\n,,\n",
      "A1 =\n\n0 0 0\n0 0 1\n0 -1 0\nA2 =\n0 0 -1\n0 0 0\n1 0 0\nA3 =\n0 1 0\n-1 0 0\n0 0 0",
      "[0 0 0]\n[0 0 1]\n[0 -1 0]\n\n[0 0 -1]\n[0 0 0]\n[1 0 0]\n\n" A3,
      T1 T2 T3,
      "$$A_1=" T1 ",\\quad A_{2}=\\left(" T2 "\\right),\\\\ A_3=" T3 ".$$",
      "{\"matrix\": " A1 "}\n{\"matrix\": " A2 "}\n{\"matrix\": " A3 "}\n",
  };
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(QdCheck) check = check_text(texts[n]);
    g_assert_cmpuint(check->violations->len, ==, 0);
    qd_assert_text(qd_family_to_string(check->family), "123");
  }
}

static void
test_refusals(void)
{
  static const char *const cases[][2] = {
      {"", "*ends too early*"},
      {A1 A2, "*A3 is missing*"},
      {A1 A2 A3 A3, "*one too many*"},
      {"[" A1 A2 A3, "*“]” belongs here"},
      {A1 "\n[1,0;0,1]", "Line 2, column 1: Matrix 2 is 2×2, but matrix 1 is 3×3"},
      {"1 2", "*must be square"},
      {"A1=" A1 "\nA3=" A3 "\nA2=" A2, "Line 2, column 1: A2 belongs here*"},
      {"0 0\n0 0\n\n0 0\n0 x", "Line 5, column 3: *"},
      {"[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[0", "*nest deeper*"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_check_new(cases[n][0], -1, &error));
    if (!g_pattern_match_simple(cases[n][1], error->message))
      g_assert_cmpstr(error->message, ==, cases[n][1]);
  }
}

/* Each violation as its condition, its cell and the other cell. */
static char *
violations_of(const char *text)
{
  g_autoptr(QdCheck) check = check_text(text);
  GString *found = g_string_new(NULL);
  for (guint n = 0; n < check->violations->len; n++) {
    const QdViolation *v = &g_array_index(check->violations, QdViolation, n);
    g_string_append_printf(found, "(%d) %d%d%d %d%d%d ", v->condition, v->matrix, v->row, v->column,
                           v->other_matrix, v->other_row, v->other_column);
  }
  return g_string_free(found, FALSE);
}

static void
test_conditions(void)
{
  qd_assert_text(violations_of("[0,0,0; 0,0,-1; 0,-1,0]" A2 A3), "(1) 123 132 (3) 123 321 ");
  qd_assert_text(violations_of("[0,0,0; 0,0,2; 0,-2,0]" A2 A3), "(3) 132 231 (3) 123 321 ");
  qd_assert_text(violations_of("[1,0; 0,0] [0,0; 0,0]"), "(1) 111 000 (2) 111 000 (4) 000 000 ");
  qd_assert_text(violations_of("[[[0]]]"), "(4) 000 000 ");
}

static void
test_random(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 1; d <= 9; d++) {
    g_autoptr(QdFamily) family = qd_test_random_family(d, d < 3 ? 0 : d, 3, random);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 1; i <= d; i++) {
      g_autoptr(QdMatrix) matrix = qd_family_adjoint(family, i);
      g_autofree char *rows = qd_test_matrix_to_gap(matrix);
      g_string_append(text, rows);
    }
    g_autoptr(QdCheck) check = check_text(text->str);
    qd_assert_same_family(check->family, family);
    g_assert_cmpuint(check->violations->len, ==, qd_family_rank(family) < d);
  }
}

/* Six matrices of ones break (1) 6·21 times, (2) 6·6 times, (3) 15·6 times, and (4). */
static void
test_cap(void)
{
  g_autoptr(GString) text = g_string_new(NULL);
  for (int row = 1; row <= 36; row++)
    g_string_append(text, row % 6 ? "1 1 1 1 1 1\n" : "1 1 1 1 1 1\n\n");
  g_autoptr(QdCheck) check = check_text(text->str);
  g_assert_null(check->family);
  g_assert_cmpuint(check->violations->len, ==, 2 * QD_MAX_VIOLATIONS + 36 + 1);
  g_assert_cmpint(check->unlisted, ==, 126 + 90 - 2 * QD_MAX_VIOLATIONS);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/check/spellings", test_spellings);
  g_test_add_func("/check/refusals", test_refusals);
  g_test_add_func("/check/conditions", test_conditions);
  g_test_add_func("/check/random", test_random);
  g_test_add_func("/check/cap", test_cap);
  return g_test_run();
}
