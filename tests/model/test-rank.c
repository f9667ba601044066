/* Ranks and central elements, against PARI/GP and GAP. */
#include "support.h"
#include "model/core/presets.h"
#include "model/formats/describe.h"

/* The primes that the model computes with: 2^61 − 1, the two after it, and 2^61 − 31. */
#define P1 "2305843009213693951"
#define P2 "2305843009213693967"
#define P3 "2305843009213693973"
#define P4 "2305843009213693921"

static GPtrArray *
new_list(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
}

static void
assert_central_basis(const QdFamily *family, const QdMatrix *c)
{
  g_autoptr(QdMatrix) central = qd_family_central(family);
  g_autoptr(QdMatrix) product = qd_matrix_multiply(central, c);
  g_assert_true(qd_matrix_is_zero(product));
  g_assert_cmpint(qd_matrix_rank(central), ==, qd_family_d(family) - qd_family_rank(family));
}

static void
assert_ranks_as_gp(GPtrArray *families)
{
  g_autoptr(GString) script = g_string_new(NULL);
  g_autoptr(GString) ranks = g_string_new(NULL);
  for (guint n = 0; n < families->len; n++) {
    g_autoptr(QdMatrix) c = qd_family_c(families->pdata[n]);
    g_autofree char *matrix = qd_test_matrix_to_gp(c);
    g_string_append_printf(script, "print(matrank(%s))\n", matrix);
    g_string_append_printf(ranks, n ? "\n%d" : "%d", qd_family_rank(families->pdata[n]));
    assert_central_basis(families->pdata[n], c);
  }
  qd_assert_text(qd_test_run_gp(script->str), ranks->str);
}

static void
test_small_values(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) families = new_list();
  for (int n = 0; n < 300; n++)
    g_ptr_array_add(families, qd_family_new_random(3 + n % 9, n % 13, 1, random));
  for (int d = 3; d <= 20; d++)
    g_ptr_array_add(families, qd_family_new_ones(d));
  assert_ranks_as_gp(families);
}

static void
test_hundred_digits(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) families = new_list();
  for (int n = 0; n < 30; n++)
    g_ptr_array_add(families, qd_test_random_family(4 + n % 5, 1 + n % 11, 100, random));

  /* A dense Q hides the deficiency behind cancellations. */
  for (int d = 4; d <= 6; d++) {
    g_autoptr(QdFamily) sparse = qd_test_family(d, d < 6 ? "123" : "123 145");
    g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, 100, random);
    QdFamily *hidden = qd_family_apply(sparse, q, NULL, NULL);
    g_assert_cmpint(qd_family_rank(hidden), ==, d < 6 ? 3 : 5);
    g_ptr_array_add(families, hidden);
  }
  assert_ranks_as_gp(families);
}

/* The family with each value times a random product of the primes and their inverses. */
static QdFamily *
scaled_by_primes(const QdFamily *family, GRand *random)
{
  const char *primes[] = {P1, P2, P3, P4};
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);
  QD_RATIONAL(prime);

  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple t = qd_family_triple(family, n);
    qd_family_get(value, family, t.i, t.j, t.k);
    for (gsize p = 0; p < G_N_ELEMENTS(primes); p++) {
      int choice = g_rand_int_range(random, 0, 4);
      qd_test_rational(prime, primes[p]);
      if (choice > 0)
        (choice == 1 ? mpq_div : mpq_mul)(value, value, prime);
    }
    qd_family_builder_add(builder, t, value);
  }
  return qd_family_builder_end(builder, qd_family_d(family));
}

static void
test_multiples_of_the_primes(void)
{
  qd_assert_text(qd_test_run_gp("p=2^61-1; q=nextprime(p+1); print([p,q,nextprime(q+1),p-30])"),
                 "[" P1 ", " P2 ", " P3 ", " P4 "]");

  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) families = new_list();
  g_ptr_array_add(families, qd_test_family(6, P1 "*123 " P2 "*456"));
  g_ptr_array_add(families, qd_test_family(6, "1/" P1 "*123 1/" P2 "*456"));
  /* The last value is 2^61. At 1, which it is modulo the first prime, the rank drops. */
  g_ptr_array_add(families, qd_test_family(5, "124 125 134 2305843009213693952*135"));
  for (guint n = 0; n < families->len; n++)
    g_assert_cmpint(qd_family_rank(families->pdata[n]), ==, qd_family_d(families->pdata[n]));

  for (int n = 0; n < 150; n++) {
    g_autoptr(QdFamily) plain = qd_family_new_random(3 + n % 6, 1 + n % 7, 2, random);
    g_ptr_array_add(families, scaled_by_primes(plain, random));
  }
  assert_ranks_as_gp(families);
}

static void
test_central_as_gap(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) script = g_string_new("same := 0;;\n");
  for (int n = 0; n < 20; n++) {
    g_autoptr(QdFamily) family = qd_test_random_family(7 + n % 3, 2, 3, random);
    g_autoptr(QdMatrix) c = qd_family_c(family);
    g_autoptr(QdMatrix) central = qd_family_central(family);
    g_autofree char *matrix = qd_test_matrix_to_gap(c);
    g_autofree char *basis = qd_test_matrix_to_gap(central);
    g_string_append_printf(
        script,
        "if TriangulizedNullspaceMat(%s) = TriangulizedMat(%s) then same := same + 1; fi;\n",
        matrix, basis);
  }
  g_string_append(script, "Print(same);");
  qd_assert_text(qd_test_run_gap(script->str), "20");
}

/* The generic rank ignores the values, and 30-digit values are all but certainly generic. */
static void
test_generic_rank(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  QD_RATIONAL(value);
  for (int n = 0; n < 200; n++) {
    g_autoptr(QdFamily) signs = qd_family_new_random(3 + n % 7, n % 11, 1, random);
    g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
    for (int term = 1; term <= qd_family_size(signs); term++) {
      qd_test_random_rational(value, 30, random);
      qd_family_builder_add(builder, qd_family_triple(signs, term), value);
    }
    g_autoptr(QdFamily) generic = qd_family_builder_end(builder, qd_family_d(signs));
    g_assert_cmpint(qd_family_generic_rank(signs), ==, qd_family_rank(generic));
  }
}

static void
test_all_ones(void)
{
  g_autoptr(QdFamily) ones = qd_family_new_ones(6);
  g_autoptr(QdForm) form = qd_form_new(ones);
  g_autoptr(QdRankReport) report = qd_rank_report_new(form, NULL, NULL);
  g_assert_cmpint(report->rank, ==, 5);
  g_assert_cmpint(report->generic_rank, ==, 6);
  qd_assert_text(qd_test_matrix_to_gap(qd_value_matrix_rational(report->central)),
                 "[[1,-1,1,-1,1,-1]]");
}

static void
test_reports(void)
{
  const struct {
    int d;
    const char *terms, *headline, *detail;
  } cases[] = {
      {1, "", "Rank 0 of 1: full rank is impossible for d = 1", "There are no parameters"},
      {2, "", "Rank 0 of 2: full rank is impossible for d = 2", "There are no parameters"},
      {3, "", "Rank 0 of 3: deficient", "No parameter is on"},
      {4, "123 2/3*124", "Rank 3 of 4: full rank is impossible for d = 4",
       "2 v₃ − 3 v₄ is central"},
      {5, "123", "Rank 3 of 5: deficient", "are central. Full rank needs more"},
      {5, "124 125 134 135", "Rank 3 of 5: deficient only at these values", "give rank 5"},
      {6, "124 125 134 135", "Rank 3 of 6: deficient", "give rank 5"},
      {6, "123 456", "Rank 6 of 6: full", "dimension 12"},
      {QD_MAX_D, "1,50,100", "Rank 3 of 100: deficient", "and 93 more are central"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdFamily) family = qd_test_family(cases[n].d, cases[n].terms);
    g_autoptr(QdForm) form = qd_form_new(family);
    g_autoptr(QdRankReport) report = qd_rank_report_new(form, NULL, NULL);
    g_autofree char *detail = qd_rank_detail(report);
    qd_assert_text(qd_rank_headline(report), cases[n].headline);
    g_assert_nonnull(strstr(detail, cases[n].detail));
  }
}

/* With all ones, the alternating sum of the v_i is central exactly where d is even. */
static void
test_largest_d(void)
{
  for (int d = QD_MAX_D - 1; d <= QD_MAX_D; d++) {
    g_autoptr(QdFamily) ones = qd_family_new_ones(d);
    g_assert_cmpint(qd_family_rank(ones), ==, QD_MAX_D - 1);
    g_assert_cmpint(qd_family_generic_rank(ones), ==, d);
  }
}

static void
test_cancel(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(QdFamily) family = qd_family_new_ones(6);
  g_cancellable_cancel(cancellable);
  g_autoptr(QdForm) form = qd_form_new(family);
  g_assert_null(qd_rank_report_new(form, &(QdProgress){cancellable}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rank/small-values", test_small_values);
  g_test_add_func("/rank/hundred-digits", test_hundred_digits);
  g_test_add_func("/rank/multiples-of-the-primes", test_multiples_of_the_primes);
  g_test_add_func("/rank/central-as-gap", test_central_as_gap);
  g_test_add_func("/rank/generic-rank", test_generic_rank);
  g_test_add_func("/rank/all-ones", test_all_ones);
  g_test_add_func("/rank/reports", test_reports);
  g_test_add_func("/rank/largest-d", test_largest_d);
  g_test_add_func("/rank/cancel", test_cancel);
  return g_test_run();
}
