#include "bench.h"
#include "model/classify/classes.h"
#include "model/core/presets.h"
#include "peer.h"
#include "rank9-peer.h"

static void
classify(gpointer family)
{
  g_assert_nonnull(qd_family_classify(family, NULL).type);
}

/* Takes the family. */
static void
compare(const char *what, QdFamily *taken)
{
  g_autoptr(QdFamily) family = taken;
  g_autoptr(GString) setup = g_string_new(rank9_in_gp);
  g_autofree char *multiplicities =
      qd_multiplicities_to_text(qd_family_classify(family, NULL).type->multiplicities);
  g_autofree char *expected = g_strdup_printf("[%s]", multiplicities);
  append_rank9_family(g_string_append(setup, "t = "), family);
  qd_bench_compare(what, qd_bench_time(classify, family), "PARI/GP",
                   qd_bench_time_gp(g_string_append(setup, ";")->str, "quick(t)[2]", expected));
}

/* A dense family, with integers of so many digits. */
static QdFamily *
dense_family(int digits, GRand *random)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);
  QD_FOR_EACH_TRIPLE (t, 9) {
    qd_test_random_rational(value, digits, random);
    mpz_set_ui(mpq_denref(value), 1);
    qd_family_builder_add(builder, t, value);
  }
  return qd_family_builder_end(builder, 9);
}

/* A family of this type whose values have about so many digits. */
static QdFamily *
dense_of_type(int number, int digits, GRand *random)
{
  QdFamily *family = qd_rank9_representative(qd_rank9_type(number));
  for (int n = 0; n < digits / 4 + 1; n++) {
    g_autoptr(QdFamily) before = family;
    family = qd_peer_moved(before, FALSE, random);
  }
  return family;
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  double slowest = 0;
  qd_bench_heading("The type of rank 9");
  for (int n = 6; n <= QD_RANK9_TYPES; n += 6) {
    g_autoptr(QdFamily) family = qd_rank9_representative(qd_rank9_type(n));
    double time = qd_bench_time(classify, family);
    slowest = MAX(slowest, time);
  }
  qd_bench_row_with("Clicked", slowest, "the slowest of 23 types");
  compare("Clicked, T9.11", qd_rank9_representative(qd_rank9_type(11)));
  compare("Clicked, T9.135", qd_rank9_representative(qd_rank9_type(135)));
  compare("Dense, 10 digits", dense_family(10, random));
  compare("T9.135 in a dense basis, 10 digits", dense_of_type(135, 10, random));
  g_autoptr(QdFamily) longest = dense_of_type(137, 270, random);
  qd_bench_row("T9.137 near the limit on digits", qd_bench_time(classify, longest));
  return 0;
}
