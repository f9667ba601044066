/* The rank, the kernel, Q and the class, over number fields and with variables. */
#include "forms.h"
#include "model/classify/classes.h"
#include "model/formats/value-text.h"
#include "model/values/form-isometry.h"
#include "model/values/rank-report.h"

static const Scalars fields[] = {
    {"sqrt(2)", "0", "X = Mod(w, w^2 - 2); Y = 0;"},
    {"I", "0", "X = Mod(w, w^2 + 1); Y = 0;"},
    {"sqrt(2)", "I", "z = Mod(w, w^4 + 1); X = z - z^3; Y = z^2;"},
    {"2^(1/3)", "0", "X = Mod(w, w^3 - 2); Y = 0;"},
    {"root(x^3-x-1,1)", "0", "X = Mod(w, w^3 - w - 1); Y = 0;"},
    {"t", "1/(t+1)", "X = t; Y = 1/(t+1);"},
    {"t", "sqrt(2)", "X = t; Y = Mod(w, w^2 - 2);"},
};

static void
append_for_gp(GString *gp, QdValue *taken, const Scalars *scalars)
{
  g_autoptr(QdValue) value = taken;
  g_autoptr(GString) text = g_string_new(NULL);
  qd_value_append(text, value, QD_STYLE_PLAIN);
  g_string_replace(text, "4^(1/3)", "(X^2)", 0);
  g_string_replace(text, "2^(2/3)", "(X^2)", 0);
  if (!g_str_equal(scalars->x, "t"))
    g_string_replace(text, scalars->x, "X", 0);
  if (!g_ascii_isdigit(scalars->y[0]))
    g_string_replace(text, scalars->y, "Y", 0);
  g_string_append(gp, text->str);
}

static void
append_form(GString *gp, const QdForm *form, const Scalars *scalars)
{
  const QdFamily *outline = qd_form_outline(form);
  g_string_append(gp, "[[1,2,3,0]");
  for (int n = 1; n <= qd_family_size(outline); n++) {
    QdTriple triple = qd_family_triple(outline, n);
    g_string_append_printf(gp, ",[%d,%d,%d,", triple.i, triple.j, triple.k);
    append_for_gp(gp, qd_form_get(form, triple), scalars);
    g_string_append_c(gp, ']');
  }
  g_string_append_c(gp, ']');
}

/* Has PARI/GP print 1 if the report on the matrix `image` is right. */
static void
append_report_check(GString *gp, const QdRankReport *report, const Scalars *scalars)
{
  int nullity = report->d - report->rank;
  g_assert_cmpint(qd_matrix_rows(qd_value_matrix_outline(report->central)), ==, nullity);
  g_string_append_printf(gp, "kernel = matrix(%d, %d);\n", nullity, report->d);
  for (int row = 1; row <= nullity; row++)
    for (int column = 1; column <= report->d; column++) {
      g_string_append_printf(gp, "kernel[%d,%d] = ", row, column);
      append_for_gp(gp, qd_value_matrix_get(report->central, row, column), scalars);
      g_string_append(gp, ";\n");
    }
  g_string_append_printf(
      gp, "print(matrank(b) == %d && matrank(kernel) == %d && (!%d || kernel * image == 0));\n",
      report->rank, nullity, nullity);
}

static void
test_against_gp(gconstpointer data)
{
  const Scalars *scalars = data;
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) gp = g_string_new("t; w;\n");
  g_autoptr(GString) expected = g_string_new(NULL);
  int deficient = 0;
  g_string_append_printf(gp, "%s%s\n", gp_definitions, scalars->in_gp);
  for (int round = 0; round < 8; round++) {
    g_autoptr(GError) error = NULL;
    int d = 4 + round % (scalars->x[0] == 't' ? 2 : 4);
    g_autoptr(QdForm) form =
        random_form(scalars, d, 1 + round, random, g_string_append(gp, "a = "));
    g_autoptr(QdValueMatrix) q = random_matrix(scalars, d, random, g_string_append(gp, ";\nq = "));
    g_autoptr(QdForm) image = qd_form_apply(form, q, NULL, &error);
    g_assert_no_error(error);
    g_string_append_printf(gp, ";\nb = B(a, %d); image = q~ * b * hat(q);\nprint(image == B(", d);
    append_form(gp, image, scalars);
    g_string_append_printf(gp, ", %d));\nprint(matdet(q) == ", d);
    append_for_gp(gp, qd_value_matrix_det(q, NULL, NULL), scalars);
    g_string_append(gp, ");\nif (!matdet(q), b = image);\n");
    g_autoptr(QdRankReport) report = qd_rank_report_new(image, NULL, &error);
    g_assert_no_error(error);
    append_report_check(gp, report, scalars);
    deficient += report->rank < d;
    g_string_append(expected, round ? "\n1\n1\n1" : "1\n1\n1");

    g_autoptr(QdComparison) comparison = qd_comparison_new(q, form, image, NULL, NULL);
    g_assert_cmpint(comparison->isometry, ==, comparison->regular);
  }
  qd_assert_text(qd_test_run_gp(gp->str), expected->str);
  g_assert_cmpint(deficient, >, 0);
}

static QdClassification
classify_moved(const QdClass *class, const Scalars *scalars, GRand *random)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdForm) form = form_new(class->representative, 0);
  g_autoptr(QdValueMatrix) q = random_matrix(scalars, class->rank, random, NULL);
  g_autoptr(QdValue) det = qd_value_matrix_det(q, NULL, NULL);
  if (qd_value_is_int(det, 0))
    return classify_moved(class, scalars, random);
  g_autoptr(QdForm) moved = qd_form_apply(form, q, NULL, NULL);
  QdClassification found = qd_form_classify(moved, NULL, &error);
  g_assert_no_error(error);
  g_assert_nonnull(found.class);
  return found;
}

static void
test_classes_are_kept(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    QdClassification real = classify_moved(class, &fields[0], random);
    g_assert_false(real.complex_only);
    g_assert_cmpstr(real.class->real_name, ==, class->real_name);
    QdClassification complex = classify_moved(class, &fields[1], random);
    g_assert_cmpstr(complex.class->complex_name, ==, class->complex_name);
  }
}

static void
test_conjugates_differ(void)
{
  g_autoptr(QdForm) above = form_new("124+135+236+(sqrt(2)-1)*456", 0);
  g_autoptr(QdForm) below = form_new("124+135+236+(-sqrt(2)-1)*456", 0);
  g_assert_cmpstr(qd_form_classify(above, NULL, NULL).class->real_name, ==, "T6.2a");
  g_assert_cmpstr(qd_form_classify(below, NULL, NULL).class->real_name, ==, "T6.2b");
}

static void
test_conditions(void)
{
  static const char *const cases[][2] = {
      {"123+s*145+t*245", "s t "},
      {"123+(t^2-2)*456", "t^2-2 "},
      {"124+135+236+t*456", "1 "},
      {"t*123+456/t", "1 "},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdForm) form = form_new(cases[n][0], 0);
    g_autoptr(QdRankReport) report = qd_rank_report_new(form, NULL, NULL);
    GString *text = g_string_new(NULL);
    for (guint k = 0; k < report->conditions->len; k++) {
      qd_value_append(text, report->conditions->pdata[k], QD_STYLE_PLAIN);
      g_string_append_c(text, ' ');
    }
    qd_assert_text(g_string_free(text, FALSE), cases[n][1]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(fields); n++) {
    g_autofree char *path = g_strdup_printf("/forms/against-gp/%zu", n + 1);
    g_test_add_data_func(path, &fields[n], test_against_gp);
  }
  g_test_add_func("/forms/classes-are-kept", test_classes_are_kept);
  g_test_add_func("/forms/conjugates-differ", test_conjugates_differ);
  g_test_add_func("/forms/conditions", test_conditions);
  return g_test_run();
}
