/* Runs the exports in GAP, pdflatex and, with "-m thorough", Sage. */
#include "exported.h"
#include "model/algebra/named-table.h"
#include "model/read/read.h"
#include "support.h"

#include <glib/gstdio.h>

/* Each check prints: Jacobi, the dimensions of L and its centre, invariance, det B, and the
 * coefficient of z_3 in [v_1, v_2]. */
static const struct {
  int d;
  const char *terms, *abelian, *expected;
} algebras[] = {
    {6, "123 -2/5*456", NULL, "true 12 6 true 1 -1"},
    {5, "1/2*123 145", "1 -2/3", "true 12 7 true 2/3 -1/2"},
    {5, "124 125 134 135", NULL, "true 10 7 true -1 0"},
    {10, "-7*123 456 789 3*1,4,10", NULL, "true 20 10 true 1 7"},
    {3, "0*123", "5", "true 7 7 true -5 0"},
};

/* Returns a new script, and what it must print. */
static char *
script_new(QdFormat format, const char *check_algebra, const char *check_symbols, GString *expected)
{
  GString *script = g_string_new(NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(algebras); n++) {
    g_autoptr(QdFamily) family = qd_test_family(algebras[n].d, algebras[n].terms);
    g_autoptr(QdMatrix) abelian = algebras[n].abelian ? qd_test_matrix(algebras[n].abelian) : NULL;
    g_autofree char *code = exported_family(family, abelian, format);
    g_string_append_printf(script, format == QD_FORMAT_GAP ? "%sd := %d;;\n%s" : "%sd = %d\n%s",
                           code, algebras[n].d, check_algebra);
    g_string_append_printf(expected, "%s\n", algebras[n].expected);
  }
  g_autoptr(QdFamily) family = qd_family_new(5, NULL);
  g_autoptr(QdTable) a1 = qd_table_new_adjoint(family, 1, TRUE);
  g_autofree char *code = exported_table(a1, format);
  g_string_append_printf(script, "%s%s", code, check_symbols);
  g_string_append(expected, "true");
  return g_string_free(script, FALSE);
}

static void
test_gap(void)
{
  g_autoptr(GString) expected = g_string_new(NULL);
  g_autofree char *script = script_new(
      QD_FORMAT_GAP,
      "e := Basis(L);; ads := List(e, x -> AdjointMatrix(e, x));;\n"
      "Print(TestJacobi(StructureConstantsTable(e)), \" \", Dimension(L), \" \",\n"
      "  Dimension(LieCentre(L)), \" \", ForAll(ads, a -> IsZero(TransposedMat(a) * B + B * a)),\n"
      "  \" \", DeterminantMat(B), \" \", Coefficients(e, e[1] * e[2])[d + 3], \"\\n\");\n",
      "Print(DeterminantMat(M{[2..5]}{[2..5]}) = (a1*a6 - a2*a5 + a3*a4)^2);\n", expected);
  qd_assert_text(qd_test_run_gap(script), expected->str);
}

static const char *const beyond_rationals[] = {
    "123+sqrt(2)*145+(1+I)*246",
    "123+t*145+(1+t^2)/(t-3)*246",
    "123+(sqrt(2)*lambda+I)*145+x_1*246",
    "123+2^(1/3)*145+root(x^3-x-1,1)*246",
};

static char *
exported_form(const char *text, QdSubject subject, QdFormat format)
{
  g_autoptr(QdForm) form = qd_form_parse(text, -1, 0, NULL);
  subject.form = form;
  g_autoptr(GBytes) bytes = qd_export_to_bytes(&subject, format, NULL, NULL);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void
test_gap_with_values(void)
{
  g_autoptr(GString) script = g_string_new(NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(beyond_rationals); n++) {
    g_autofree char *code = exported_form(beyond_rationals[n], (QdSubject){0}, QD_FORMAT_GAP);
    g_string_append_printf(script,
                           "%se := Basis(L);; ads := List(e, x -> AdjointMatrix(e, x));;\n"
                           "Print(TestJacobi(StructureConstantsTable(e)), \" \",\n"
                           "  ForAll(ads, a -> IsZero(TransposedMat(a) * B + B * a)), \" \", "
                           "RankMat(ads[1]), \"\\n\");\n",
                           code);
  }
  qd_assert_text(qd_test_run_gap(script->str),
                 "true true 4\ntrue true 4\ntrue true 4\ntrue true 4");
}

/* Runs a program on a file in a folder of its own, and returns its new output. */
static char *
run_on_file(const char *command, const char *name, const char *contents)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *folder = g_dir_make_tmp("quadrille-XXXXXX", NULL);
  g_autofree char *path = g_build_filename(folder, name, NULL);
  g_autofree char *line = g_strjoin(" ", command, name, NULL);
  g_auto(GStrv) words = g_strsplit(line, " ", -1);
  char *output = NULL;
  int status = 0;
  g_assert_true(g_file_set_contents(path, contents, -1, NULL));
  g_spawn_sync(folder, words, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL, &status,
               &error);
  g_assert_no_error(error);

  g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
  for (const char *entry = g_dir_read_name(listing); entry; entry = g_dir_read_name(listing)) {
    g_autofree char *made = g_build_filename(folder, entry, NULL);
    g_assert_no_errno(g_remove(made));
  }
  g_assert_no_errno(g_rmdir(folder));
  if (status != 0)
    g_error("%s failed:\n%s", line, output);
  return g_strstrip(output);
}

static void
test_sage(void)
{
  g_autoptr(GString) expected = g_string_new(NULL);
  g_autofree char *script = script_new(
      QD_FORMAT_SAGE,
      "e = list(L.basis())\n"
      "ads = [matrix([x.bracket(y).to_vector() for y in e]) for x in e]\n"
      "jacobi = all(x.bracket(y.bracket(z)) + y.bracket(z.bracket(x)) + z.bracket(x.bracket(y))\n"
      "             == 0 for x, y, z in Combinations(e, 3))\n"
      "invariant = all(a * B + B * a.T == 0 for a in ads)\n"
      "print(str(jacobi).lower(), L.dimension(), L.center().dimension(), str(invariant).lower(),\n"
      "      B.det(), ads[0][1, d + 2])\n",
      "print(str(M[1:, 1:].det() == (a1*a6 - a2*a5 + a3*a4)^2).lower())\n", expected);
  qd_assert_text(run_on_file("sage", "check.sage", script), expected->str);
}

static void
append_latex(GString *document, QdTable *new_table)
{
  g_autoptr(QdTable) table = new_table;
  g_autofree char *latex = exported_table(table, QD_FORMAT_LATEX);
  g_string_append(document, latex);
}

static void
test_pdflatex(void)
{
  const char *names[] = {"C", "A8", "metric", "brackets", "ad2", "free-form", "free-kernel"};
  g_autoptr(GString) document =
      g_string_new("\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n");
  g_autoptr(QdFamily) family = qd_test_family(8, "123 -2/5*456 178");
  g_autoptr(QdFamily) zero = qd_family_new(1, NULL);
  g_autoptr(QdMatrix) q = qd_test_matrix("1 2 0; -1/2 1 0; 0 0 3");
  for (gsize n = 0; n < G_N_ELEMENTS(names); n++)
    append_latex(document, qd_table_new_named(names[n], family, NULL, FALSE, NULL));
  append_latex(document, qd_table_new_c(NULL, family, TRUE));
  append_latex(document, qd_table_new_named("brackets", family, NULL, TRUE, NULL));
  append_latex(document, qd_table_new_c(NULL, zero, FALSE));
  append_latex(document, qd_table_new_named("brackets", zero, NULL, FALSE, NULL));
  g_autoptr(QdValueMatrix) q_values = qd_value_matrix_new(q);
  append_latex(document, qd_table_new_hat(q_values));
  append_latex(document, awkward_table_new());
  g_autoptr(QdFamily) six = qd_test_family(6, "123 456");
  append_latex(document, qd_table_new_named("metric", six, NULL, FALSE, NULL));
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) dense = qd_test_random_family(11, 150, 1, random);
  const QdFamily *for_paper[] = {family, dense, zero};
  for (gsize n = 0; n < G_N_ELEMENTS(for_paper); n++) {
    g_autoptr(QdForm) form = qd_form_new(for_paper[n]);
    g_autoptr(GBytes) bytes = qd_export_to_bytes(&(QdSubject){.form = form, .for_paper = TRUE},
                                                 QD_FORMAT_LATEX, NULL, NULL);
    g_string_append_len(document, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
  }
  for (gsize n = 0; n < 2 * G_N_ELEMENTS(beyond_rationals); n++) {
    g_autofree char *latex =
        exported_form(beyond_rationals[n / 2], (QdSubject){.for_paper = n % 2}, QD_FORMAT_LATEX);
    g_string_append(document, latex);
  }
  g_string_append(document, "\\end{document}\n");

  g_assert_nonnull(strstr(document->str, "-a_{56}"));
  g_autofree char *log =
      run_on_file("pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape", "check.tex",
                  document->str);
  g_assert_nonnull(strstr(log, "Output written on check.pdf"));
  g_assert_null(strstr(log, "Warning"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/systems/gap", test_gap);
  g_test_add_func("/systems/gap-with-values", test_gap_with_values);
  g_test_add_func("/systems/pdflatex", test_pdflatex);
  if (g_test_thorough())
    g_test_add_func("/systems/sage", test_sage);
  return g_test_run();
}
