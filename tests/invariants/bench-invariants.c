#include "bench.h"
#include "model/core/presets.h"
#include "model/invariants/invariants.h"

static void
all_invariants(gpointer family)
{
  qd_invariants_free(qd_invariants_new(family, NULL, NULL));
}

/* The time of Derivations alone, by GAP's own clock. The two dimensions must agree. */
static double
time_gap(const QdFamily *family)
{
  g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
  g_autoptr(QdMatrix) c = qd_family_c(family);
  g_autofree char *text = qd_test_matrix_to_gap(c);
  g_autofree char *script = g_strdup_printf(
      "C := %s;; d := Length(C);; pairs := Combinations([1..d], 2);;\n"
      "T := EmptySCTable(2 * d, 0, \"antisymmetric\");;\n"
      "for n in [1..Length(pairs)] do SetEntrySCTable(T, pairs[n][1], pairs[n][2],\n"
      "  Flat(List([1..d], k -> [C[k][n], d + k]))); od;\n"
      "e := Basis(LieAlgebraByStructureConstants(Rationals, T));;\n"
      "start := Runtime();; D := Derivations(e);; Print(Runtime() - start, \" \", Dimension(D));\n",
      text);
  g_autofree char *output = qd_test_run_gap(script);
  char *rest = NULL;
  double milliseconds = g_ascii_strtod(output, &rest);
  g_assert_cmpint(g_ascii_strtoll(rest, NULL, 10), ==, invariants->derivations);
  return milliseconds;
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 8; d <= QD_MAX_INVARIANTS_RANK; d += 4) {
    g_autoptr(QdFamily) family = qd_family_new_random(d, qd_triple_count(d), 9, random);
    double ours = qd_bench_time(all_invariants, family);
    if (d == 8)
      qd_bench_compare("derivations, dense d=8", ours, "GAP", time_gap(family));
    else
      g_print("all invariants, dense d=%d: %.1f ms\n", d, ours);
  }
  return 0;
}
