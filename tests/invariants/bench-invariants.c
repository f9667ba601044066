#include "bench.h"
#include "model/core/presets.h"
#include "model/invariants/invariants.h"

static void
all_invariants(gpointer family)
{
  g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
  g_assert_nonnull(invariants);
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

/* The larger the stabiliser, and the denser the basis, the longer it takes. */
static void
measure_symmetric(const char *what, int d, const char *terms, GRand *random)
{
  g_autoptr(QdFamily) plain = qd_test_family(d, terms);
  g_autoptr(QdMatrix) q = qd_matrix_new_random(d, 3, random);
  g_autoptr(QdFamily) family = qd_family_apply(plain, q, NULL, NULL);
  qd_bench_row(qd_bench_name("d = %d, %s in a dense basis", d, what),
               qd_bench_time(all_invariants, family));
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("All invariants, beside Derivations alone");
  for (int d = 8; d <= QD_MAX_INVARIANTS_RANK; d += 4) {
    g_autoptr(QdFamily) family = qd_family_new_random(d, qd_triple_count(d), 9, random);
    const char *what = qd_bench_name("d = %d, dense", d);
    double ours = qd_bench_time(all_invariants, family);
    if (d == 8)
      qd_bench_compare(what, ours, "GAP", time_gap(family));
    else
      qd_bench_row(what, ours);
  }
  measure_symmetric("123 + 145 + …", 19, "123 145 167 189 1,10,11 1,12,13 1,14,15 1,16,17 1,18,19",
                    random);
  measure_symmetric("rank 17 ⊥ T3.1", 20,
                    "123 145 167 189 1,10,11 1,12,13 1,14,15 1,16,17 18,19,20", random);
  measure_symmetric("six summands", 20, "123 145 678 9,10,11 12,13,14 15,16,17 18,19,20", random);
  return 0;
}
