#include "bench.h"
#include "forms.h"
#include "model/classify/strata.h"
#include "model/values/rank-report.h"

static void
find_strata(gpointer form)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdStrata) strata = qd_strata_new(form, NULL, &error);
  g_assert_no_error(error);
}

static void
find_rank(gpointer form)
{
  g_assert_cmpint(qd_form_rank(form, NULL, NULL), ==, qd_form_d(form));
}

static void
time_strata(const char *what, int d, int size, int count, GRand *random)
{
  static const Scalars linear = {"t", "0"};
  double slowest = 0;
  for (int n = 0; n < count; n++) {
    g_autoptr(QdForm) form = random_form(&linear, d, size, random, NULL);
    double time = qd_bench_time(find_strata, form);
    slowest = MAX(slowest, time);
  }
  qd_bench_row_with(what, slowest, "the slowest of %d", count);
}

int
main(void)
{
  static const Scalars field = {"sqrt(2)", "I", "z = Mod(w, w^4 + 1); X = z - z^3; Y = z^2;"};
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) gp = g_string_new(gp_definitions);

  qd_bench_heading("The rank over Q(√2, i)");
  g_string_append_printf(gp, "%s\nb = B(", field.in_gp);
  g_autoptr(QdForm) dense = random_form(&field, 12, qd_triple_count(12), random, gp);
  qd_bench_compare("d = 12, dense", qd_bench_time(find_rank, dense), "PARI/GP",
                   qd_bench_time_gp(g_string_append(gp, ", 12);")->str, "matrank(b)", "12"));

  qd_bench_heading("The strata of families that are linear in t");
  time_strata("d = 8, 12 terms", 8, 12, 8, random);
  time_strata("d = 7, dense", 7, qd_triple_count(7), 2, random);
  time_strata("d = 8, dense", 8, qd_triple_count(8), 1, random);
  return 0;
}
