#include "model/conditions/conditions.h"
#include "support.h"

static QdFamily *
everything(int d)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TRIPLE (t, d)
    qd_family_builder_add_int(builder, t, 1);
  return qd_family_builder_end(builder, d);
}

static QdConditions *
conditions_of(const QdFamily *family)
{
  g_autoptr(GError) error = NULL;
  QdConditions *conditions = qd_conditions_new(family, NULL, &error);
  g_assert_no_error(error);
  return conditions;
}

static void
append_vector(GString *script, const char *name, GStrv polynomials)
{
  g_string_append_printf(script, "%s = [", name);
  for (int n = 0; polynomials[n]; n++) {
    g_autofree char *plain = qd_polynomial_to_plain(polynomials[n]);
    g_string_append_printf(script, n ? ",%s" : "%s", plain);
  }
  g_string_append(script, "];\n");
}

static void
test_plucker(void)
{
  g_autoptr(QdFamily) family = everything(5);
  g_autoptr(QdConditions) conditions = conditions_of(family);
  g_assert_cmpint(mpz_get_si(conditions->total), ==, 252);
  g_assert_cmpint(conditions->nonzero, ==, 222);
  g_assert_cmpint(g_strv_length(conditions->minors), ==, 192);
  qd_assert_text(g_strjoinv("; ", conditions->summary),
                 "a₁a₆ − a₂a₅ + a₃a₄; a₁a₉ − a₂a₈ + a₃a₇; a₁a₁₀ − a₄a₈ + a₅a₇; a₂a₁₀ − a₄a₉ + "
                 "a₆a₇; a₃a₁₀ − a₅a₉ + a₆a₈");
}

/* PARI/GP takes every determinant itself. Squares compare them up to sign. */
static void
check_minors(const QdFamily *family)
{
  int d = qd_family_d(family);
  g_autoptr(QdConditions) conditions = conditions_of(family);
  g_autoptr(GString) script = g_string_new("C = Mat([");
  QD_FOR_EACH_PAIR (p, d)
    for (int row = 1; row <= d; row++) {
      QdTriple t = {p.i, row, p.j};
      int sign = qd_triple_sort(&t);
      if (sign && qd_family_is_on(family, t))
        g_string_append_printf(script, "%d*a%d", sign, qd_triple_number(d, t));
      else
        g_string_append_c(script, '0');
      g_string_append(script, row < d ? "," : p.i < d - 1 ? ";" : "])~;\n");
    }
  append_vector(script, "ours", conditions->minors);
  g_string_append(
      script, "C = Mat([c | c <- Vec(C), c != 0]); L = List();\n"
              "forsubset([#C, #C~], s, m = matdet(vecextract(C, Vec(s))); if(m, listput(L, m)));\n"
              "squares(v) = Set([simplify(m^2) | m <- v]);\n"
              "print(#L, \" \", #squares(L), \" \", squares(L) == squares(ours))\n");
  g_autofree char *expected =
      g_strdup_printf("%d %u 1", conditions->nonzero, g_strv_length(conditions->minors));
  qd_assert_text(qd_test_run_gp(script->str), expected);
}

static void
test_minors(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) all = everything(5);
  g_autoptr(QdFamily) fano = qd_test_family(7, "123 145 167 246 257 347");
  g_autoptr(QdFamily) some = qd_test_random_family(6, 8, 1, random);
  check_minors(all);
  check_minors(fano);
  check_minors(some);
}

/* Values from −1, 0 and 1 make many polynomials vanish. Returns how often the rank was full. */
static int
check_summary(const QdFamily *family, int trials, GRand *random)
{
  int d = qd_family_d(family);
  int full = 0;
  g_autoptr(QdConditions) conditions = conditions_of(family);
  g_autoptr(GString) script = g_string_new(NULL);
  g_autoptr(GString) expected = g_string_new(NULL);
  append_vector(script, "summary()", conditions->summary);
  for (int trial = 0; trial < trials; trial++) {
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    for (int n = 1; n <= qd_family_size(family); n++) {
      QdTriple t = qd_family_triple(family, n);
      int value = g_rand_int_range(random, trial % 2 - 1, 2);
      qd_family_builder_add_int(builder, t, value);
      g_string_append_printf(script, "a%d = %d; ", qd_triple_number(d, t), value);
    }
    g_autoptr(QdFamily) special = qd_family_builder_end(builder, d);
    gboolean is_full = qd_family_rank(special) == d;
    full += is_full;
    g_string_append_printf(expected, trial ? "\n%d" : "%d", is_full);
    g_string_append(script, "print(norml2(summary()) != 0);\n");
  }
  qd_assert_text(qd_test_run_gp(script->str), expected->str);
  return full;
}

static void
test_summary(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  int full = 0;
  for (int n = 0; n < 16; n++) {
    g_autoptr(QdFamily) family = qd_test_random_family(5 + n % 4, n % 4 < 2 ? 12 : 8, 1, random);
    full += check_summary(family, 200, random);
  }
  g_assert_cmpint(full, >, 200);
  g_assert_cmpint(full, <, 3000);
}

static void
check_empty(int d, const char *terms, const char *sentence)
{
  g_autoptr(QdFamily) family = terms ? qd_test_family(d, terms) : everything(d);
  g_autoptr(QdConditions) conditions = conditions_of(family);
  g_autofree char *description = qd_conditions_describe(conditions);
  g_assert_cmpint(conditions->nonzero, ==, 0);
  g_assert_null(conditions->minors[0]);
  g_assert_null(conditions->summary[0]);
  g_assert_true(g_str_has_prefix(description, sentence));
}

static void
test_empty(void)
{
  check_empty(1, NULL, "No family");
  check_empty(2, NULL, "No family");
  check_empty(4, NULL, "No family");
  check_empty(6, "", "No parameter");
  check_empty(6, "123 145", "Every minor");
  check_empty(5, "123 124 125", "Every minor");
}

static void
test_limit_and_cancel(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdFamily) large = everything(7);
  g_assert_null(qd_conditions_new(large, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
  g_clear_error(&error);

  g_autoptr(QdFamily) largest = everything(6);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_conditions_new(largest, &(QdProgress){.cancellable = cancellable}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_plain(void)
{
  qd_assert_text(qd_polynomial_to_plain("2 a₁¹²a₁₀ (a₁a₉ − 3 a₂²)² (a₃ + a₄)"),
                 "2*a1^12*a10*(a1*a9-3*a2^2)^2*(a3+a4)");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/conditions/plucker", test_plucker);
  g_test_add_func("/conditions/minors", test_minors);
  g_test_add_func("/conditions/summary", test_summary);
  g_test_add_func("/conditions/empty", test_empty);
  g_test_add_func("/conditions/limit-and-cancel", test_limit_and_cancel);
  g_test_add_func("/conditions/plain", test_plain);
  return g_test_run();
}
