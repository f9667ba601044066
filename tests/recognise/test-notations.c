/* Families and algebras in the notations of papers and algebra systems. */
#include "model/formats/math-text.h"
#include "model/recognise/any-text.h"
#include "model/recognise/recognise.h"
#include "render/export.h"
#include "support.h"

static QdFamily *
read_family(const char *text, int d)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdReading) reading = qd_reading_new_any(text, -1, NULL, &error);
  g_autoptr(QdForm) form = reading ? qd_reading_to_form(reading, d, &error) : NULL;
  if (error)
    g_error("%s\n%s", text, error->message);
  return qd_family_ref(qd_form_rational(form));
}

/* Fills I, J, K and C, which stand between at signs. */
static void
append_filled(GString *text, const char *pattern, QdTriple triple, const mpq_t value)
{
  g_autofree char *number = qd_rational_to_string(value);
  for (const char *p = pattern; *p; p++)
    if (*p != '@')
      g_string_append_c(text, *p);
    else if (*++p == 'C')
      g_string_append(text, number);
    else
      g_string_append_printf(text, "%d", *p == 'I' ? triple.i : *p == 'J' ? triple.j : triple.k);
}

static void
test_random_forms(void)
{
  static const struct {
    const char *term;
    int first;
  } notations[] = {
      {"+ @C e^{@I,@J,@K}", 1},
      {"+ (@C)\\, dx^{@I}\\wedge dx^{@J}\\wedge dx^{@K} \\\\ &", 1},
      {"+ @C \\omega_{@I} \\wedge (\\omega_{@J} \\wedge \\omega_{@K})", 1},
      {"+ (@C)*v@I*v@J*v@K", 1},
      {"+ @C*Wedge[e[@I], e[@J], e[@K]]", 1},
      {"+ (x[@I] &^ x[@J] &^ x[@K])*(@C)", 1},
      {"+ @C e_{@I}^*∧e_{@J}^*∧e_{@K}^*", 1},
      {"+ (@C)/2*(e@I + e@J)∧(2e@J)∧e@K", 1},
      {"+ @C*E_@I*E_@J*E_@K", 0},
  };
  g_autoptr(GRand) random = qd_test_random_new();
  QD_RATIONAL(value);
  for (int round = 0; round < 40; round++) {
    g_autoptr(QdFamily) some = qd_test_random_family(3 + round % 11, round, 1 + round % 4, random);
    g_autoptr(QdFamily) family = qd_family_with_int(some, (QdTriple){1, 2, 3}, -7);
    for (gsize n = 0; n < G_N_ELEMENTS(notations); n++) {
      g_autoptr(GString) text = g_string_new("\\phi = ");
      int shift = notations[n].first - 1;
      for (int at = 1; at <= qd_family_size(family); at++) {
        QdTriple t = qd_family_triple(family, at);
        qd_family_get(value, family, t.k, t.i, t.j);
        append_filled(text, notations[n].term, (QdTriple){t.k + shift, t.i + shift, t.j + shift},
                      value);
      }
      g_autoptr(QdFamily) back = read_family(text->str, qd_family_d(family));
      qd_assert_same_family(back, family);
    }
  }
}

typedef struct {
  const char *begin, *side, *term, *between, *after, *end;
  int offset; /* Whether z_k is numbered d + k. */
} Brackets;

static char *
write_brackets(const QdFamily *family, const Brackets *notation)
{
  int d = qd_family_d(family);
  GString *text = g_string_new(NULL);
  QD_RATIONAL(value);
  append_filled(text, notation->begin, (QdTriple){2 * d, d}, value);
  QD_FOR_EACH_PAIR (pair, d) {
    int terms = 0;
    for (int k = 1; k <= d; k++) {
      QdTriple indices = {pair.i, pair.j, k + notation->offset * d};
      qd_family_get(value, family, pair.i, k, pair.j);
      if (mpq_sgn(value) == 0)
        continue;
      append_filled(text, terms++ ? notation->between : notation->side, indices, value);
      append_filled(text, notation->term, indices, value);
    }
    g_string_append(text, terms ? notation->after : "");
  }
  return g_string_free(g_string_append(text, notation->end), FALSE);
}

static char *
write_differentials(const QdFamily *family, gboolean as_list)
{
  int d = qd_family_d(family);
  GString *text = g_string_new(NULL);
  QD_RATIONAL(value);
  for (int k = 1; as_list && k <= d; k++)
    g_string_append(text, k > 1 ? ", 0" : "0");
  for (int k = 1; k <= d; k++) {
    append_filled(text, as_list ? ", " : "\nde^{@K} = ", (QdTriple){.k = d + k}, value);
    QD_FOR_EACH_PAIR (pair, d) {
      qd_family_get(value, family, pair.i, pair.j, k);
      if (mpq_sgn(value) != 0)
        append_filled(text, "+ @C e^{@I}\\wedge e^{@J}", (QdTriple){pair.i, pair.j}, value);
    }
  }
  return g_string_free(text, FALSE);
}

/* Takes the text. */
static void
assert_reads_as(char *text, const QdFamily *family)
{
  g_autoptr(QdFamily) back = read_family(text, 0);
  qd_assert_same_family(back, family);
  g_free(text);
}

static char *
exported(QdSubject subject, QdFormat format)
{
  g_autoptr(GBytes) bytes = qd_export_to_bytes(&subject, format, NULL, NULL);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void
test_random_algebras(void)
{
  static const Brackets notations[] = {
      {"\\begin{align*}\n", "[X_{@I}, X_{@J}] &= ", "@C Z_{@K}", " + ", ", \\\\\n",
       "[X_i,Z_j] &= 0.\\end{align*}"},
      {"N_{@I,1}: ", "$[e_{@I},e_{@J}] = ", "@C e_{@K}^*", " + ", "$ and ",
       "B(e_i,e_j^*)=\\delta_{ij}"},
      {"", "v_{@I} \\wedge v_{@J} = ", "@C z_{@K}", " + ", "\n", ""},
      {"[", "[x[@I], x[@J]] = ", "@C*x[@K]", " + ", ", ", "[x[1], x[1]] = 0]", 1},
      {"T := EmptySCTable(@I, 0, \"antisymmetric\");;\n", "SetEntrySCTable(T, @I, @J, [", "@C, @K",
       ", ", "]);;\n", "", 1},
      {"L = LieAlgebra(QQ, {", "('p@I', 'p@J'): {", "'q@K': @C", ", ", "}, ", "})"},
      {"L := LieAlgebra< Rationals(), @I | ", "", "<@I,@J,@K,@C>, <@J,@I,@K,-(@C)>", ", ", ", ",
       "<1,1,1,0> >;", 1},
  };
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdMatrix) abelian = qd_test_matrix("2 -1/3");
  for (int round = 0; round < 10; round++) {
    int d = 5 + round % 7;
    g_autoptr(QdFamily) family = qd_test_random_family(d, 5 * d, 1 + round % 3, random);
    g_assert_cmpint(qd_family_rank(family), ==, d);
    for (gsize n = 0; n < G_N_ELEMENTS(notations); n++)
      assert_reads_as(write_brackets(family, &notations[n]), family);
    assert_reads_as(write_differentials(family, TRUE), family);
    assert_reads_as(write_differentials(family, FALSE), family);

    g_autoptr(QdFamily) wider = qd_family_resize(family, d + round % 2);
    g_autoptr(QdForm) form = qd_form_new(wider);
    QdSubject subject = {.form = form, .abelian = round % 3 ? abelian : NULL, .for_paper = TRUE};
    assert_reads_as(exported(subject, QD_FORMAT_GAP), family);
    assert_reads_as(exported(subject, QD_FORMAT_SAGE), family);
    assert_reads_as(exported(subject, QD_FORMAT_LATEX), family);
  }
}

static void
test_names(void)
{
  static const struct {
    const char *text;
    int dimension;
  } cases[] = {
      {"[p,q]=pq, [p,r]=pr, [q,r]=qr", 6},
      {"[dx1,dx2]=dx4, [dx1,dx3]=dx5, [dx2,dx3]=dx6", 6},
      {"[x1,x2]=x4a, [x1,x3]=x5b, [x2,x3]=x6c", 6},
      {"basis: p, q, r, cu, du, fu\n[p,q]=cu, [p,r]=du, [q,r]=fu", 6},
      {"[u_1,u_2]=u^3, [u_2,u_3]=u^1, [u_3,u_1]=u^2, [u_i,u^j]=0", 6},
      {"[P_i,P_j]=\\epsilon_{ijk}M_k, i,j,k=1,2,3", 6},
      {"[P_1,P_2]=M_3, [P_2,P_3]=M_1, [P_3,P_1]=M_2, <P_k,M_k>=1, <W,W>=3", 7},
      {"\"0,0,0,0,e^{12},e^{13},e^{23}\"", 7},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(QdRecognition) found = qd_recognition_new(cases[n].text, -1, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(found->quadratic);
    g_assert_cmpint(qd_family_d(found->family), ==, 3);
    g_assert_cmpuint(g_strv_length(found->names), ==, cases[n].dimension);
  }
}

static void
test_coefficients_are_not_names(void)
{
  static const char *const cases[][2] = {
      {"[L_x,L_y]=iL_z, [L_y,L_z]=iL_x, [L_z,L_x]=iL_y", "*“i” may be a coefficient*basis:*"},
      {"[p,q]=cu, [p,r]=du", "Line 1, column 7: “c” may be*"},
      {"[y1,y2]=y5, [y3,y4]=ty6", "Line 1, column 21: “t” may be*"},
      {"[y1,y2]=b_{2}w_3", "*“b2” may be*"},
      {"[y1,y2]=y3, ad_{1[y1,y3]=y2", "Line 1, column *"},
      {"[y1,y2]=\\mu y3", "Line 1, column 9: *\\mu*"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(qd_recognition_new(cases[n][0], -1, NULL, &error));
    if (!g_pattern_match_simple(cases[n][1], error->message))
      g_assert_cmpstr(error->message, ==, cases[n][1]);
  }
}

/* GAP finds the step from the lower central series, and checks a metric or, by a determinant in
 * indeterminates, that all invariant forms are degenerate. */
static void
test_step_and_metric_against_gap(void)
{
  static const struct {
    int dimension;
    const char *entries;
  } algebras[] = {
      {2, ""},
      {2, "1,2,[1,2]"},
      {3, "1,2,[1,3]"},
      {3, "1,2,[2,2];1,3,[-2,3];2,3,[1,1]"},
      {4, "1,2,[1,3];1,3,[1,4]"},
      {4, "1,2,[1,2];1,3,[-1,3];2,3,[1,4]"},
      {5, "1,2,[1,3];1,3,[1,4];2,3,[1,5]"},
      {6, "1,2,[1,3];1,3,[1,4];2,3,[1,5]"},
      {6, "1,2,[1,5];3,4,[1,5];1,3,[1,6];2,4,[-1,6]"},
      {7, "1,2,[1,3];1,3,[1,4];1,4,[1,5];1,5,[1,6];2,5,[1,7];3,4,[-1,7]"},
      {7, "1,2,[1,3];1,3,[1,4];1,4,[1,5];1,5,[1,6];1,6,[1,7]"},
  };
  g_autoptr(GString) script = g_string_new(
      "Check := function(T, B) local L, n, ad, forms, series;\n"
      "L := LieAlgebraByStructureConstants(Rationals, T); n := Dimension(L);\n"
      "ad := List(Basis(L), x -> AdjointMatrix(Basis(L), x));\n"
      "series := LieLowerCentralSeries(L);\n"
      "if Dimension(Last(series)) = 0 then Print(Length(series) - 1); else Print(0); fi;\n"
      "Defect := F -> Flat([F - TransposedMat(F), List(ad, a -> TransposedMat(a) * F + F * a)]);\n"
      "if B <> fail then Print(\":\", IsZero(Defect(B)) and DeterminantMat(B) <> 0, \" \"); "
      "return; fi;\n"
      "forms := BasisVectors(Basis(FullMatrixSpace(Rationals, n, n)));\n"
      "forms := List(NullspaceMat(List(forms, Defect)), v -> v * forms);\n"
      "B := Sum([1..Length(forms)], k -> Indeterminate(Rationals, k) * forms[k]);\n"
      "Print(\":\", not IsZero(DeterminantMatDivFree(B)), \" \"); end;;\n");
  g_autoptr(GString) expected = g_string_new(NULL);
  g_string_prepend(script, "SetPrintFormattingStatus(\"*stdout*\", false); Defect := 0;;\n");
  for (gsize n = 0; n < G_N_ELEMENTS(algebras); n++) {
    g_auto(GStrv) entries = g_strsplit(algebras[n].entries, ";", -1);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "T := EmptySCTable(%d, 0, \"antisymmetric\");;\n", algebras[n].dimension);
    for (GStrv entry = entries; *entry; entry++)
      g_string_append_printf(text, "SetEntrySCTable(T, %s);;\n", *entry);
    g_autoptr(QdRecognition) found = qd_recognition_new(text->str, -1, NULL, NULL);
    g_assert_true(found->is_lie && found->has_metric != QD_METRIC_UNKNOWN);
    g_autofree char *metric =
        found->metric ? qd_test_matrix_to_gap(found->metric) : g_strdup("fail");
    g_string_append_printf(script, "%sCheck(T, %s);\n", text->str, metric);
    g_string_append_printf(expected, "%d:%s ", found->step,
                           found->has_metric == QD_METRIC_FOUND ? "true" : "false");
  }
  qd_assert_text(qd_test_run_gap(script->str), g_strchomp(expected->str));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/notations/random-forms", test_random_forms);
  g_test_add_func("/notations/random-algebras", test_random_algebras);
  g_test_add_func("/notations/names", test_names);
  g_test_add_func("/notations/coefficients-are-not-names", test_coefficients_are_not_names);
  g_test_add_func("/notations/step-and-metric", test_step_and_metric_against_gap);
  return g_test_run();
}
