#include "model/formats/math-text.h"
#include "model/read/read.h"

/* Reads a text and writes the result in one fixed spelling. */
typedef char *(*Reader)(const char *text, GError **error);

typedef struct {
  const char *expected; /* The result, or a pattern for the message. */
  const char *texts[40];
} Case;

static char *
number(const char *text, GError **error)
{
  QD_RATIONAL(value);
  return qd_number_parse(value, text, error) ? qd_rational_to_string(value) : NULL;
}

static char *
matrix(const char *text, GError **error)
{
  g_autoptr(QdMatrix) read = qd_matrix_parse(text, -1, error);
  if (!read)
    return NULL;
  GString *result = g_string_new(NULL);
  QD_RATIONAL(value);
  for (int row = 1; row <= qd_matrix_rows(read); row++)
    for (int column = 1; column <= qd_matrix_columns(read); column++) {
      qd_matrix_get(value, read, row, column);
      g_autofree char *entry = qd_rational_to_string(value);
      g_string_append_printf(result, "%s%s", entry, column < qd_matrix_columns(read) ? " " : ";");
    }
  return g_string_free(result, FALSE);
}

static char *
family(const char *text, GError **error)
{
  g_autoptr(QdFamily) read = qd_family_parse(text, -1, 0, error);
  g_autofree char *terms = read ? qd_family_to_string(read) : NULL;
  return read ? g_strdup_printf("%d:%s", qd_family_d(read), terms) : NULL;
}

/* A refusal reads as “!” and its message. */
static void
check(Reader reader, const Case *cases, gsize count)
{
  for (const Case *c = cases; c < cases + count; c++)
    for (const char *const *text = c->texts; *text; text++) {
      g_autoptr(GError) error = NULL;
      g_autofree char *result = reader(*text, &error);
      g_assert_true(!result != !error);
      if (!result)
        result = g_strconcat("!", error->message, NULL);
      if (!g_pattern_match_simple(c->expected, result) || (error && c->expected[0] != '!')) {
        g_test_message("“%s” gave “%s”, not “%s”", *text, result, c->expected);
        g_test_fail();
      }
    }
}

static void
test_numbers(void)
{
  static const Case cases[] = {
      {"1/4",
       {"1/4", "0.25", "0,25", ".25", "25e-2", "2.5E−1", "¼", "¹⁄₄", "\\frac14", " + 2 / 8 ",
        "$\\dfrac{1}{4}$", "-1/-4", "(1/4)", "0.250"}},
      {"-7", {"−7", "–7", "-7.", "-\\frac{14}{2}", "\\frac{-7}{1}", "-７"}},
      {"1000", {"1e3", "1.0e+03"}},
      {"!The denominator is zero", {"1/0", "\\frac{1}{0.0}"}},
      {"!*limit of 100000 digits", {"1e999999999", "1e-99999999999999999999999", "1e100000"}},
      {"!*thousands*", {"1,000", "12,345"}},
      {"!Roots*", {"√2", "\\sqrt{2}"}},
      {"!Unexpected*",
       {"abc", "1 2", "1½", "10²", "1.2.3", "50%", "0x10", "1e", "--1", "1/2/3", "nan"}},
      {"!*ends too early*", {"", "-", "1/"}},
      {"!*nest deeper*", {"((((((((((((((((((((((((((((((((((((((((1"}},
  };
  check(number, cases, G_N_ELEMENTS(cases));
}

static void
test_matrices(void)
{
  static const Case cases[] = {
      {"1 -1/2;0 3;",
       {"[[1,-1/2],[0,3]]",
        "{{1, -1/2}, {0, 3}}",
        "[1,-1/2;0,3]",
        "[1 -.5\n0 3]",
        "1 -1/2\n0 3\n",
        "1,-0.5\r\n0,3\r\n",
        "1;-0,5\n0;3",
        "1\t-0,5\n0\t3",
        "1,\"-0,5\"\n0,3",
        "1,-1/2;0,3",
        "1,-1/2\n,\n0,3\n,\n",
        "1 -1/2;\n0 3;",
        "Q := [ [ 1,\n -1/2 ], [ 0, 3 ] ];;",
        "[   1 -1/2]\n[   0    3]",
        "[[ 1.  -0.5]\n [ 0.   3. ]]",
        "np.array([[1., -5.e-01],\n [0, 3]], dtype=float32)",
        "matrix(QQ, [[1,-1/2],[0,3]])",
        "ans =\n\n   1.0000  -0.5000\n   0   3.0000\n",
        "\xef\xbb\xbf# Q\n1,−½\n0,3",
        "$Q_1 = \\begin{pmatrix} 1 & -\\frac12 \\\\[2pt] 0 &\n 3 \\\\ \\end{pmatrix}$.",
        "\\left(\\begin{array}{r|r}1&-\\tfrac{1}{2}\\\\\\hline 0&3\\end{array}\\right)",
        "1 & -0.5 \\\\ 0 & 3",
        "{\"det\": \"3\", \"matrix\": [[\"1\",\"-1/2\"],[\"0\",\"3\"]]}"}},
      {"!Line 2, column ?: Row 2 has 1 entry, but row 1 has 2", {"1 2\n3", "[[1,2],\n[3]]"}},
      {"!Line 1, column 5: Unexpected “x”*", {"[[1,x],[0,1]]"}},
      {"!*list of matrices*", {"[[[1,0],[0,1]],[[1,0],[0,1]]]"}},
      {"!Line *",
       {"", "[]", "[[1,0],[0,1]", "[1 - 2]", "1-2", "1,,2", "1,(2)", "1,000", "1 000", "[1,2 3]",
        "[1,2,...]", "[[1]] 2", "1 2\n#N/A 3", "\\begin{pmatrix}1 2\\end{pmatrix}"}},
  };
  check(matrix, cases, G_N_ELEMENTS(cases));
}

static void
test_families(void)
{
  static const Case cases[] = {
      {"6:123+456",
       {"123+456", "t = 123 + 456.", "e123+E456", "e^{123}+e_{456}", "e1^e2^e3 + e4^e5^e6",
        "e₁∧e₂∧e₃ + 𝑒⁴⁵⁶", "\\omega = e_1\\wedge e_2\\wedge e_3\\,+\\,e^4\\wedge e^5\\wedge e^{6},",
        "(1,2,3)+(4,5,6)", "-213+564", "2*123-123+456",
        "e_1^*\\wedge e_2^*\\wedge e_3^*+\\mathbf{e}_{4,5,6}", "d=6; a1 a20", "A_1, a_{20}\nD = 6",
        "d=6 a₁=1; a₂₀=1; a1=1; a2=0.", "d=6, a1=a20=1", "123+456, d=6", "d=6: 123\n+456",
        "d=6 {a1->1, a20->1}",
        ("{\"x\": [{\"d\": null}, \"\\\"# \"], \"parameters\": {\"1\": \"1\", \"20\": 1}, \"d\": "
         "6}")}},
      {"5:-2*123+1/2*145",
       {"-2*123+1/2*145", "−2e123+½e145", "-2(1,2,3)+\\frac{1}{2}\\cdot e^{145}",
        "(-2)*123+0,5*145", "-2e0*123+5e-1*145", "d=5;a1=-2,a6=0,5"}},
      {"10:(1,2,10)", {"(1,2,10)", "e1^e2^e10", "e_{1,2,10}"}},
      {"4:0", {"d=4; 0", "124-124", "0*234", "{\"d\":4,\"parameters\":{}}"}},
      {"!*needs its d*", {"0", "a1"}},
      {"3:123",
       {"120", "e0*e1*e2", "Wedge[x[1], x[2], x[3]]", "d=3; {Subscript[a,1] -> 1}",
        "%4 = v1*v2*v3"}},
      {"10:(1,2,10)", {"e1^e02^e10"}},
      {"3:321*123", {"321 e123", "321*123", "(321)*123"}},
      {"6:2*123+2*456",
       {"2(123+456)", "\\frac{4}{2}(\\theta^{123} + \\theta^{456})", "(dy123 + dy456)*2"}},
      {"5:123-145",
       {"e^1\\wedge(e^{23}-e^{45})", "(u2 &^ u3 - u4 &^ u5) &^ u1", "E_0*E_1*E_2 - E_0*E_3*E_4"}},
      {"4:123-234", {"(e1+e4)∧(e2)∧(e3) - 2 e234", "(e1 - e4)∧(e2 + e1 - e4)∧e3"}},
      {"!Line 1, column 5: A sign may be missing*", {"123+246 (1,5,7)", "123+246 e157"}},
      {"!*\"parameters\" is given twice", {"{\"d\":3,\"parameters\":{},\"parameters\":{}}"}},
      {"!*Unexpected “dx*same letter*", {"e123 + dx456"}},
      {"!Line 1, column 5: The index 1 is repeated*", {"123+112"}},
      {"!Line 2, column 1: a1 is given two*", {"d=6 a1=2\na1"}},
      {"!Line 1, column 10: The index 6 is above d = 5", {"d=5; 123+456"}},
      {"!*no a21: d = 6 has 20*", {"d=6 a21"}},
      {"!*“\\foo” is unknown", {"123+\\foo 456"}},
      {"!Line 1, column 2: The byte 0x81*", {"1\x81"}},
      {"!Line *", {"",          "12",           "1234",        "100",        "123 456", "123,456",
                   "123+",      "e1^e2",        "e1^e2^e3^e4", "(1,2,101)",  "x*123",   "d=6 a0",
                   "d=6 a1=x",  "d=6 a1=1,000", "d=6 a1 123",  "d=6 d=7 a1", "d=101 0", "d=6.5 0",
                   "2(123+45)", "{\"d\":6}",    "{\"d"}},
  };
  check(family, cases, G_N_ELEMENTS(cases));
}

static void
test_family_sheets(void)
{
  static const Case cases[] = {
      {"6:123-2/5*456",
       {"d=6\r\ni,j,k,value\r\n1,2,3,1\r\n4,5,6,\"=\"\"-2/5\"\"\"\r\n",
        "```csv\ni,j,k,value,note\n1,2,3,1,first\n4,5,6,-2/5,\n```",
        "d=6,,,\ni,j,k,value\n1,2,3,1\n4,5,6,-2/5\n", "sep=|\ni|j|k|value\n1|2|3|1\n4|5|6|'-2/5",
        "\"Caf\xe9, d = 6\";;\r;;\r;Parameter;;VALUE;\r;A1;;\xa0 1;\r;20;;-0,4;",
        "value\tk\tj\ti\n1\t3\t2\t1\n\n=\"2/5\"\t5\t6\t4\n-1\t3\t1\t2",
        "\"parameter\",\"value\"\nd,6\na_1,1\na₂₀,\"-0,4\""}},
      {"!Line 2, column 7: * is a date*",
       {"i,j,k,value\n1,2,3,2-Jan", "i,j,k,value\n1,2,3,1/2/2024", "i;j;k;value\n1;2;3;02.01.",
        "i,j,k,value\n1,2,3,2024-01-02", "i;j;k;value\n1;2;3;01. Feb"}},
      {"!Line 2, column 7: *thousands*", {"i;j;k;value\n1;2;3;1,000", "i;j;k;value\n1;2;3;1.000"}},
      {"!Line 2, column 9: *no heading*",
       {"i,j,k,value,note\n1,2,3,1,000", "i,j,k,value\n1,2,3,1,000"}},
      {"!Line 2, column 3: Cell 2 * empty*", {"i,j,k,value\n1,,3,1"}},
      {"!Line 3, column 1: *two different*",
       {"i,j,k,value\n1,2,3,1\n2,1,3,1", "parameter,value\na1,1\na1,2"}},
      {"!Line 3, column 1: The index 6 is above*", {"d=5\ni,j,k,value\n4,5,6,1"}},
      {"!*needs the header*", {"i,j,value\n1,2,3", "i,j,k,value,value\n1,2,3,1,2"}},
      {"!*Unexpected “about”*", {"i,j,k,value\n1,2,3,about 1"}},
      {"!Line 1, column 1: *above the header", {"1,2,4,1\ni,j,k,value\n1,2,3,1"}},
      {"!Line 2, *",
       {"i,j,k,value\n1,1,2,1", "i,j,k,value\n1,2,3,x", "i,j,k,value\n1,2,3,√2",
        "i,j,k,value\n1,2,3.5,1", "i,j,k,value\n1,2,3,\"1", "parameter,value\nb1,1"}},
  };
  check(family, cases, G_N_ELEMENTS(cases));
}

static void
test_matrix_sheets(void)
{
  static const Case cases[] = {
      {"1 -1/2;0 3;",
       {"1,\"=\"\"-1/2\"\"\"\r\n0,3", "1\t=\"-1/2\"\n0\t3", "sep=;\n1;-0,5\n0;3",
        "My Q,,\n,,\n,1,-1/2,\n,0,3,", "\t1\t-1/2\t\n\t0\t3\t", "Q =\n1,\t-1/2\n0,\t3"}},
      {"1;1/2;", {"1\n\"=\"\"1/2\"\"\"\n"}},
      {"!Line 1, column 3: Cell 2 * empty*", {"1\t\t2\n3\t\t4", "1,,2\n3,4,5", "1;;2\n3;4;5"}},
      {"!Line 2, column ?: Cell ? * empty*", {"1\t2\n\t3", "1\t2\n3\t", "1\t\n\t2"}},
      {"!Line 1, column 1: Cell 1 * empty*", {"\t1\n2\t3"}},
      {"!Line 2, column 3: * is a date*", {"1,2\n3,02-Jan"}},
      {"!Line 1, column 1: Unexpected*", {"x,y\n1,2", "x 1\n1 2"}},
  };
  check(matrix, cases, G_N_ELEMENTS(cases));
}

static void
test_family_matrices(void)
{
  static const Case cases[] = {
      {"3:2*123",
       {"0 0 -2\n0 2 0\n-2 0 0", "C[3] = [[0,0,-2],[0,2,0],[-2,0,0]]",
        "d=3,,\n0,0,-2\n\n0,2,0\n-2,0,0", "\\begin{pmatrix}0&0&-2\\\\0&2&0\\\\-2&0&0\\end{pmatrix}",
        "{\"matrix\":[[0,0,-2],[0,2,0],[-2,0,0]]}",
        "[[[0,0,0],[0,0,2],[0,-2,0]],[[0,0,-2],[0,0,0],[2,0,0]],[[0,2,0],[-2,0,0],[0,0,0]]]",
        "A1 = [0 0 0;0 0 2;0 -2 0]\nA2 = [0 0 -2;0 0 0;2 0 0]\nA3 = [0 2 0;-2 0 0;0 0 0]",
        "0,0,0\n0,0,2\n0,-2,0\n\n0,0,-2\n0,0,0\n2,0,0\n\n0,2,0\n-2,0,0\n0,0,0"}},
      {"!Line 3, column 1: The 5 in row 3, column 1 of C[3] must be the negative of the 2 in row "
       "2, column 2*",
       {"0 0 -2\n0 2 0\n5 0 0"}},
      {"!Line 1, column 10: The 7 in row 2, column 1 of A1 must be 0*",
       {"[[[0,0],[7,0]],[[0,0],[0,0]]]"}},
      {"!Line 1, column 5: Roots*", {"0 0 √2"}},
      {"!*nest deeper*", {"[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[["}},
      {"!*is 2×4*header*", {"1,2,3,1\n4,5,6,1"}},
  };
  check(family, cases, G_N_ELEMENTS(cases));
}

static void
test_choice_of_d(void)
{
  static const struct {
    const char *text;
    int d;
  } cases[] = {{"123", 6}, {"a20", 6}, {"0", 6}, {"789", 9}, {"d=4 a1", 4}};
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdReading) reading = qd_reading_new(cases[n].text, -1, NULL);
    g_autoptr(QdForm) read = qd_reading_to_form_near(reading, 6, NULL);
    g_assert_cmpint(qd_form_d(read), ==, cases[n].d);
  }
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_family_parse("d=4 a1", -1, 5, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
}

static void
test_encodings(void)
{
  static const char wide[] = "\xff\xfe"
                             "1\0"
                             "2\0"
                             "4\0";
  g_autoptr(QdFamily) read = qd_family_parse(wide, sizeof wide - 1, 0, NULL);
  g_assert_true(qd_family_is_on(read, (QdTriple){1, 2, 4}));
  g_autoptr(QdFamily) unmarked = qd_family_parse(wide + 2, sizeof wide - 3, 0, NULL);
  g_assert_true(qd_family_equal(unmarked, read));
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_family_parse("123\0+456", 8, 0, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_SYNTAX);
}

static void
test_expansion_limit(void)
{
  g_autoptr(GString) text = g_string_new(NULL);
  for (int n = 0; n < 1000; n++)
    g_string_append(text, "1e99999 ");
  g_autoptr(GError) error = NULL;
  g_assert_null(qd_matrix_parse(text->str, -1, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);

  g_clear_error(&error);
  g_string_truncate(text, 0);
  for (int n = 1; n <= 1000; n++)
    g_string_append_printf(text, "a%d=", n);
  g_assert_null(qd_family_parse(g_string_append(text, "1e99999")->str, -1, 20, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
}

static void
test_round_trips(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  QD_RATIONAL(value);
  for (int round = 0; round < 300; round++) {
    int d = g_rand_int_range(random, 1, 14);
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    QD_FOR_EACH_TRIPLE (triple, d) {
      int size = g_rand_boolean(random) ? 2 : 1000;
      mpq_set_si(value, g_rand_int_range(random, -size, size), g_rand_int_range(random, 1, size));
      mpq_canonicalize(value);
      qd_family_builder_add(builder, triple, value);
    }
    g_autoptr(QdFamily) written = qd_family_builder_end(builder, d);
    g_autofree char *text = qd_family_to_string(written);
    g_autoptr(QdFamily) read = qd_family_parse(text, -1, d, NULL);
    g_assert_true(qd_family_equal(read, written));
    if (d < 3)
      continue;
    g_autoptr(QdMatrix) c = qd_family_c(written);
    g_autofree char *rows = qd_matrix_to_rows(c);
    g_autoptr(QdFamily) from_c = qd_family_parse(rows, -1, 0, NULL);
    g_assert_true(qd_family_equal(from_c, written));
  }
}

/* Whatever the text, there is either a result or a message. */
static void
test_jumbles(void)
{
  static const char *const pieces[] = {"123",
                                       "1",
                                       "0",
                                       "e",
                                       "a",
                                       "d",
                                       "=",
                                       "+",
                                       "-",
                                       "*",
                                       "/",
                                       ".",
                                       ",",
                                       ";",
                                       " ",
                                       "\n",
                                       "(",
                                       ")",
                                       "[",
                                       "]",
                                       "{",
                                       "}",
                                       "^",
                                       "_",
                                       "\"",
                                       ":",
                                       "&",
                                       "\\",
                                       "\\frac",
                                       "\\begin{array}",
                                       "\\end{}",
                                       "½",
                                       "₂",
                                       "³",
                                       "∧",
                                       "\t",
                                       "i,j,k,value\n",
                                       "0,0\n0,0"};
  static const Reader readers[] = {number, matrix, family};
  g_autoptr(GRand) random = g_rand_new_with_seed(3);
  for (int round = 0; round < 60000; round++) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int n = g_rand_int_range(random, 1, 9); n > 0; n--)
      g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    g_autoptr(GError) error = NULL;
    g_autofree char *result = readers[round % 3](text->str, &error);
    g_assert_true(!result != !error);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/read/numbers", test_numbers);
  g_test_add_func("/read/matrices", test_matrices);
  g_test_add_func("/read/families", test_families);
  g_test_add_func("/read/family-sheets", test_family_sheets);
  g_test_add_func("/read/matrix-sheets", test_matrix_sheets);
  g_test_add_func("/read/family-matrices", test_family_matrices);
  g_test_add_func("/read/choice-of-d", test_choice_of_d);
  g_test_add_func("/read/encodings", test_encodings);
  g_test_add_func("/read/expansion-limit", test_expansion_limit);
  g_test_add_func("/read/round-trips", test_round_trips);
  g_test_add_func("/read/jumbles", test_jumbles);
  return g_test_run();
}
