/* What the catalogue says of each class. */
#include "forms.h"
#include "model/classify/classes.h"

/* Each form is built from its definition, as a function of three basis vectors. */
static const char definitions[] =
    "show(d, f) = forsubset([d, 3], s, print1(\"+(\", f(s[1], s[2], s[3]), \")*e_{\", s[1], \",\", "
    "s[2], \",\", s[3], \"}\")); print();\n"
    "unit(n, k) = vector(n, j, j == k);\n"
    /* Cayley and Dickson's doubling. The last step has the sign g. */
    "bar(a) = concat(a[1], -a[^1]);\n"
    "{mul(a, b, g = -1) = my(n = #a / 2); if (#a == 1, return([a[1] * b[1]]));"
    " my(p = a[1..n], q = a[n+1..2*n], r = b[1..n], s = b[n+1..2*n]);"
    " concat(mul(p, r) + g * mul(bar(s), q), mul(s, p) + mul(q, bar(r)))};\n"
    "dot(a, b, g) = mul(a, bar(b), g)[1];\n"
    "octonions(g) = show(7, (i, j, k) -> dot(mul(unit(8, i + 1), unit(8, j + 1), g), unit(8, k + "
    "1), g));\n"
    "quaternions(g) = show(7, (i, j, k) -> if (i < 4 && j > 3, dot(mul(unit(4, i + 1), unit(4, j - "
    "3), g), unit(4, k - 3), g)));\n"
    /* The volume form over R[x]/(x² − s), and one coefficient of it. */
    "{volume(s, n) = show(6, (i, j, k) -> polcoef(matdet(Mat([unit(3, (m - 1) % 3 + 1)~ * x^(m > "
    "3) | m <- [i, j, k]])) % (x^2 - s), n))};\n"
    "wedge(d) = show(d, (i, j, k) -> i == 1 && j % 2 == 0 && k == j + 1);\n"
    "E(a, b) = matrix(3, 3, r, c, r == a && c == b);\n"
    "P = [[1, 2], [1, 3], [2, 3]]; H = [E(1, 1) - E(2, 2), E(2, 2) - E(3, 3)];\n"
    "cartan(b) = show(8, (i, j, k) -> trace((b[i] * b[j] - b[j] * b[i]) * b[k]));\n"
    "{su(g) = my(J = matdiagonal([1, 1, g])); cartan(concat([I * H,"
    " [J * (E(p[1], p[2]) - E(p[2], p[1])) | p <- P], [I * J * (E(p[1], p[2]) + E(p[2], p[1])) | p "
    "<- P]]))};\n"
    "sl() = cartan(concat([H, [E(p[1], p[2]) | p <- P], [E(p[2], p[1]) | p <- P]]));\n";

static void
test_forms_from_their_definitions(void)
{
  static const char *const cases[][2] = {
      {"show(3, (i, j, k) -> 1)", "The volume form"},
      {"wedge(5)", "A 1-form times a symplectic form in 4"},
      {"wedge(7)", "A 1-form times a symplectic form in 6"},
      {"volume(0, 1)", "The ε-part"},
      {"volume(1, 0)", "The sum of two volume forms"},
      {"volume(-1, 0)", "The real part of a complex volume form"},
      {"quaternions(1)", "The form ⟨a·x, y⟩, for split quaternions"},
      {"quaternions(-1)", "The form ⟨a·x, y⟩, for quaternions"},
      {"octonions(1)", "The split G₂ form"},
      {"octonions(-1)", "The compact G₂ form"},
      {"print(\"123+456+478\")", "The sum of a volume form and the form of rank 5"},
      {"sl()", "The Cartan 3-form of sl(3,ℝ)"},
      {"su(-1)", "The Cartan 3-form of su(2,1)"},
      {"su(1)", "The Cartan 3-form of su(3)"},
  };
  g_autoptr(GString) script = g_string_new(definitions);
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++)
    g_string_append_printf(script, "%s;\n", cases[n][0]);
  g_autofree char *output = qd_test_run_gp(script->str);
  g_auto(GStrv) lines = g_strsplit(output, "\n", -1);
  g_assert_cmpuint(g_strv_length(lines), ==, G_N_ELEMENTS(cases));
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdForm) form = form_new(lines[n], 0);
    g_autofree char *description = qd_classification_describe(qd_form_classify(form, NULL, NULL));
    if (!g_str_has_prefix(description, cases[n][1]))
      g_error("%s: %s", cases[n][0], description);
  }
}

static const char semisimple_in_gap[] =
    "Stabiliser3 := function(d, terms) local t, u, p, c, rows, r, a;\n"
    "  t := List([1..d], i -> NullMat(d, d)); rows := [];\n"
    "  for u in terms do for p in SymmetricGroup(3) do\n"
    "    c := Permuted(u{[1..3]}, p); t[c[1]][c[2]][c[3]] := SignPerm(p) * u[4]; od; od;\n"
    "  for c in Combinations([1..d], 3) do r := NullMat(d, d);\n"
    "    for a in [1..d] do r[a]{c} := [t[a][c[2]][c[3]], t[c[1]][a][c[3]], t[c[1]][c[2]][a]]; "
    "od;\n"
    "    Add(rows, Flat(r)); od;\n"
    "  return List(NullspaceMat(TransposedMat(rows)), v -> List([1..d], i -> "
    "v{[(i-1)*d+1..i*d]}));\n"
    "end;;\n"
    "Show := function(d, terms) local L, S;\n"
    "  L := Image(IsomorphismSCAlgebra(LieAlgebra(Rationals, Stabiliser3(d, terms), \"basis\")));\n"
    "  S := L / LieSolvableRadical(L);\n"
    "  if Dimension(S) > 0 then\n"
    "    Print(JoinStringsWithSeparator(SortedList(SplitString(SemiSimpleType(S), \" \")), \" "
    "\")); fi;\n"
    "  Print(\".\\n\");\n"
    "end;;\n";

static void
test_semisimple_parts_against_gap(void)
{
  g_autoptr(GString) script = g_string_new(semisimple_in_gap);
  g_autoptr(GString) expected = g_string_new(NULL);
  QD_RATIONAL(value);
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    g_string_append_printf(script, "Show(%d, [", qd_class(n)->rank);
    for (int term = 1; term <= qd_family_size(family); term++) {
      QdTriple t = qd_family_triple(family, term);
      qd_family_get(value, family, t.i, t.j, t.k);
      g_string_append_printf(script, "[%d,%d,%d,%ld],", t.i, t.j, t.k,
                             mpz_get_si(mpq_numref(value)));
    }
    g_string_append(script, "]);\n");
    g_string_append_printf(expected, "%s.\n", qd_class(n)->semisimple);
  }
  qd_assert_text(qd_test_run_gap(script->str), g_strchomp(expected->str));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/descriptions/forms-from-their-definitions", test_forms_from_their_definitions);
  g_test_add_func("/descriptions/semisimple-parts-against-gap", test_semisimple_parts_against_gap);
  return g_test_run();
}
