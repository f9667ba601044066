#include "hidden.h"
#include "model/classify/classes.h"
#include "model/core/presets.h"
#include "model/recognise/recognise.h"

#define FREE "[x1,x2]=x6, [x1,x3]=-x5, [x2,x3]=x4\n"
#define DUAL "<x1,x4>=<x2,x5>=<x3,x6>=1\n"

static QdRecognition *
recognise(const char *text)
{
  g_autoptr(GError) error = NULL;
  QdRecognition *recognition = qd_recognition_new(text, -1, NULL, &error);
  g_assert_no_error(error);
  return recognition;
}

static void
assert_holds(const char *text, const char *part)
{
  if (!strstr(text, part))
    g_assert_cmpstr(text, ==, part);
}

/* Moves the algebra to the basis that was found, where it must be the family's. */
static void
assert_recognised(const QdTestAlgebra *algebra, gboolean with_metric, int d)
{
  g_autofree char *text = qd_test_algebra_to_text(algebra, with_metric);
  g_autoptr(QdRecognition) found = recognise(text);
  g_assert_true(found->quadratic);
  g_assert_cmpint(qd_family_d(found->family), ==, d);
  g_assert_true(!with_metric || qd_matrix_equal(found->metric, algebra->metric));
  QdTestAlgebra given = {algebra->adjoints, found->metric};
  g_autoptr(QdTestAlgebra) actual = qd_test_algebra_change(&given, found->basis);
  g_autoptr(QdTestAlgebra) expected = qd_test_algebra_new(found->family, found->abelian);
  g_assert_true(qd_matrix_equal(actual->metric, expected->metric));
  g_assert_cmpint(qd_matrix_rank(actual->metric), ==, actual->adjoints->len);
  for (guint i = 0; i < actual->adjoints->len; i++)
    g_assert_true(qd_matrix_equal(actual->adjoints->pdata[i], expected->adjoints->pdata[i]));
}

static void
test_round_trip(void)
{
  static const struct {
    int d, rank, m;
    const char *terms;
  } cases[] = {
      {3, 3, 0, "123"},
      {4, 3, 1, "123 2*124"},
      {5, 5, 3, "123 -2/5*145"},
      {6, 6, 1, "123 456"},
      {6, 6, 0, "126 -1*135 234"},
      {7, 7, 0, "123 145 167"},
      {10, 10, 4, "123 456 789 3*1,4,10 2/3*2,7,10 158"},
  };
  g_autoptr(GRand) random = qd_test_random_new();
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdFamily) family = qd_test_family(cases[n].d, cases[n].terms);
    g_autoptr(QdMatrix) diagonal = qd_test_random_matrix(1, cases[n].m, 1, random);
    g_autoptr(QdTestAlgebra) plain = qd_test_algebra_new(family, diagonal);
    g_autoptr(QdTestAlgebra) hidden = qd_test_algebra_hide(plain, random);
    g_autoptr(QdMatrix) order = qd_matrix_new_permutation(2 * cases[n].d + cases[n].m, random);
    g_autoptr(QdTestAlgebra) shuffled = qd_test_algebra_change(plain, order);
    for (int with_metric = 0; with_metric <= 1; with_metric++) {
      assert_recognised(hidden, with_metric, cases[n].rank);
      assert_recognised(shuffled, with_metric, cases[n].rank);
    }
  }
}

static void
test_standard_form(void)
{
  g_autoptr(QdFamily) family = qd_test_family(6, "2*123 -2/5*456 4*145");
  g_autoptr(QdMatrix) diagonal = qd_test_matrix("-3 1/2");
  g_autoptr(QdTestAlgebra) algebra = qd_test_algebra_new(family, diagonal);
  for (int with_metric = 0; with_metric <= 1; with_metric++) {
    g_autofree char *text = qd_test_algebra_to_text(algebra, with_metric);
    g_autoptr(QdRecognition) found = recognise(text);
    qd_assert_same_family(found->family, family);
    g_assert_true(qd_matrix_is_identity(found->basis));
    qd_assert_text(qd_test_matrix_to_gap(found->abelian), with_metric ? "[[-3,1/2]]" : "[[1,1]]");
  }
}

static void
test_spellings(void)
{
  static const char *const texts[] = {
      FREE,
      FREE DUAL,
      FREE FREE "[x2,x1] = -x6; [x4,x5] = 0\nB(x4,x1)=1, (x2,x5)=1, ⟨x3,x6⟩=1.",
      "[x_1,x_{2}] = x₆ \\\\ [x₃,x1] &= 2x_5 - x5\r\n[x2,x3] = \\frac{1}{2}\\cdot x4 + x4/2",
      "[e8,e9]=e13 # a comment\n-[e8,e10]=e12\n[e9,e10]=2e11-e11",
      "basis: c, b, a, top_c, β, A'\n[c,b]=A', [a,c]=β, [b,a]=top_c",
      "(0,0,0,-23,13,-12)",
      "g = (0,0,0,e^{32},2*13-e^1∧e^3,1/2 21+1/2e^{2,1})\n<e1,e4>=<e2,e5>=<e3,e6>=1",
  };
  g_autoptr(QdFamily) family = qd_test_family(3, "-1*123");
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(QdRecognition) found = recognise(texts[n]);
    g_assert_true(found->quadratic);
    g_assert_true(qd_matrix_is_identity(found->basis));
    qd_assert_same_family(found->family, family);
  }
}

static void
test_reasons(void)
{
  static const char *const cases[][2] = {
      {"[e1,e2]=e3, [e1,e3]=e1", "Jacobi identity fails at (e₁, e₂, e₃)"},
      {"(0,0,12,13)", "[[e₁, e₂], e₁] = −e₄"},
      {"[x,y]=z", "1 + 1 ≠ 3"},
      {"(0,0,0,0,12,13,14,23)", "one element of n² is orthogonal"},
      {"(0,0,0,0,12,13,24,34)", "n² is orthogonal to the whole algebra"},
      {FREE DUAL "<x4,x1>=2", "⟨x₁, x₄⟩ = 1, but ⟨x₄, x₁⟩ = 2"},
      {FREE "<x1,x4>=<x2,x5>=1, <x3,x6>=1/2", "⟨[x₁, x₂], x₃⟩ = 1/2, but ⟨x₁, [x₂, x₃]⟩ = 1"},
      {FREE DUAL "<y,y>=0", "degenerate: y is"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdRecognition) found = recognise(cases[n][0]);
    g_assert_false(found->quadratic);
    assert_holds(found->reason, cases[n][1]);
  }
}

/* 123 + 456 in a basis where both simple solutions for the pairing, and their sum, are singular. */
static void
test_random_pairing(void)
{
  g_autoptr(QdRecognition) found =
      recognise("[x1,x2]=[x2,x6]=-x9, [x1,x3]=[x3,x6]=x8, [x2,x3]=-x7, [x4,x6]=-[x3,x4]=x11,"
                "[x3,x5]=-[x5,x6]=x10, [x4,x5]=x7-x12");
  g_assert_true(found->quadratic);
  g_assert_cmpstr(qd_family_classify(found->family, NULL).class->real_name, ==, "T6.2a");
}

/* GAP solves for all invariant forms on the whole algebra, and takes a random one. */
static void
test_existence_against_gap(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) answers = g_string_new(NULL);
  g_autoptr(GString) script = g_string_new(
      "f := function(terms) local n, c, t, rows, i, j, k, l, r, s; n := 10;\n"
      "c := List([1..n], i -> NullMat(n, n));\n"
      "for t in terms do c[t[1]][t[2]][t[3]] := c[t[1]][t[2]][t[3]] + 1;\n"
      "c[t[2]][t[1]][t[3]] := c[t[2]][t[1]][t[3]] - 1; od; rows := [];\n"
      "for i in [1..n] do for j in [1..n] do for k in [1..n] do r := NullMat(n, n);\n"
      "for l in [1..n] do r[l][k] := r[l][k] + c[i][j][l]; r[i][l] := r[i][l] - c[j][k][l]; od;\n"
      "AddSet(rows, Flat(r + TransposedMat(r))); od; od; od;\n"
      "s := Sum(NullspaceMat(TransposedMat(rows)), v -> Random(1, 10^6) * v);\n"
      "s := List([1..n], i -> s{[n*i-n+1..n*i]});\n"
      "if RankMat(s + TransposedMat(s)) = n then Print(1); else Print(0); fi; end;;\n");
  for (int n = 0; n < 24; n++) {
    g_autoptr(GString) text = g_string_new("(0,0,0,0,0");
    g_string_append(script, "f([[2,3,6],[4,5,6],[3,1,7],[1,2,8],[5,1,9],[1,4,10]");
    static const char *const entries[] = {"23+45", "31", "12", "51", "14"};
    for (int k = 6; k <= 10; k++) {
      g_string_append_printf(text, ",%s", entries[k - 6]);
      int i = g_rand_int_range(random, 1, 5);
      int j = g_rand_int_range(random, i + 1, 6);
      if (g_rand_int_range(random, 0, 3) == 0) {
        g_string_append_printf(text, "+%d%d", i, j);
        g_string_append_printf(script, ",[%d,%d,%d]", i, j, k);
      }
    }
    g_string_append(script, "]);\n");
    g_string_append_c(text, ')');
    g_autoptr(QdRecognition) found = recognise(text->str);
    g_string_append_c(answers, found->quadratic ? '1' : '0');
  }
  qd_assert_text(qd_test_run_gap(script->str), answers->str);
  g_assert_true(strchr(answers->str, '0') && strchr(answers->str, '1'));
}

static void
test_abelian_summand(void)
{
  g_autoptr(QdRecognition) plane = recognise("<a,b> = 1");
  g_assert_null(plane->family);
  qd_assert_text(qd_test_matrix_to_gap(plane->abelian), "[[2,-2]]");
  g_autoptr(QdRecognition) line = recognise("(0)");
  qd_assert_text(qd_test_matrix_to_gap(line->metric), "[[1]]");

  g_autoptr(QdRecognition) found = recognise("basis: y x1 x2 x3 x4 x5 x6\n" FREE);
  g_autoptr(QdTable) basis = qd_table_new_recognised_basis(found);
  g_autoptr(QdTable) metric = qd_table_new_recognised_metric(found);
  qd_assert_text(g_strjoinv(" ", basis->column_labels), "v₁ v₂ v₃ z₁ z₂ z₃ w₁");
  qd_assert_text(g_strjoinv(" ", metric->row_labels), "y x₁ x₂ x₃ x₄ x₅ x₆");
}

static void
test_bad_text(void)
{
  static const char *const cases[][2] = {
      {"", "ends too early"},
      {"[x,y]=z\n[y,x]=z", "another value"},
      {"<x,y>=1, <x,y>=2", "another value"},
      {"[x,x]=y", "must be 0"},
      {"[x,y]=2", "name of an element"},
      {"[x,y]=z/0", "denominator is zero"},
      {"[x,y]=a z", "Unexpected"},
      {"basis: x, y\n[x,y]=z", "z is not in"},
      {"basis: x1, x_1", "twice"},
      {"(0,0,14)", "above the dimension"},
      {"(0,0,123)", "Two different"},
      {"(0,0,11)", "Two different"},
      {"(0,0,12", "ends too early"},
      {"[x,y]=1e-6000*z", "limit"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_recognition_new(cases[n][0], -1, NULL, &error));
    assert_holds(error->message, cases[n][1]);
  }
}

static void
test_limit_and_cancel(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GString) text = g_string_new("basis:");
  for (int i = 0; i <= QD_MAX_RECOGNISED_DIMENSION; i++)
    g_string_append_printf(text, " x%d", i);
  g_assert_null(qd_recognition_new(text->str, -1, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
  g_clear_error(&error);

  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_recognition_new(FREE, -1, &(QdProgress){cancellable, 0}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/recognise/standard-form", test_standard_form);
  g_test_add_func("/recognise/spellings", test_spellings);
  g_test_add_func("/recognise/reasons", test_reasons);
  g_test_add_func("/recognise/abelian-summand", test_abelian_summand);
  g_test_add_func("/recognise/bad-text", test_bad_text);
  g_test_add_func("/recognise/limit-and-cancel", test_limit_and_cancel);
  g_test_add_func("/recognise/random-pairing", test_random_pairing);
  g_test_add_func("/recognise/round-trip", test_round_trip);
  g_test_add_func("/recognise/existence-against-gap", test_existence_against_gap);
  return g_test_run();
}
