/* Qᵗ B(A) Q̂ beside the paper's formula in PARI/GP, which is handed B(A) and Q, and builds Q̂. */
#include "bench.h"
#include "model/core/presets.h"

typedef struct {
  const QdFamily *family;
  const QdMatrix *q;
} Case;

static void
apply(gpointer data)
{
  const Case *c = data;
  qd_family_unref(qd_family_apply(c->family, c->q, NULL, NULL));
}

static char *
c_text(const QdFamily *family)
{
  g_autoptr(QdMatrix) c = qd_family_c(family);
  return qd_test_matrix_to_gp(c);
}

static void
compare(const char *values, const QdFamily *family, const QdMatrix *q)
{
  g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
  g_autofree char *expected = c_text(image);
  g_autofree char *b = c_text(family);
  g_autofree char *q_text = qd_test_matrix_to_gp(q);
  g_autofree char *setup =
      g_strdup_printf("B = %s; Q = %s;\n"
                      "pairs = concat(vector(#Q, i, vector(#Q - i, j, [i, i + j])));\n"
                      "lo = [p[1] | p <- pairs]; hi = [p[2] | p <- pairs];\n"
                      "hat(Q) = matrix(#lo, #lo, r, c,"
                      " Q[lo[r], lo[c]] * Q[hi[r], hi[c]] - Q[lo[r], hi[c]] * Q[hi[r], lo[c]]);",
                      b, q_text);
  qd_bench_compare(qd_bench_name("d = %d, dense %s", qd_family_d(family), values),
                   qd_bench_time(apply, &(Case){family, q}), "PARI/GP",
                   qd_bench_time_gp(setup, "Q~ * B * hat(Q)", expected));
}

int
main(void)
{
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("Qᵗ B(A) Q̂, beside the paper's formula");
  for (int d = 20; d <= 40; d += 20) {
    g_autoptr(QdFamily) integers = qd_family_new_random(d, qd_triple_count(d), 9, random);
    g_autoptr(QdMatrix) integer_q = qd_matrix_new_random(d, 9, random);
    g_autoptr(QdFamily) fractions = qd_test_random_family(d, qd_triple_count(d), 1, random);
    g_autoptr(QdMatrix) fraction_q = qd_test_random_matrix(d, d, 1, random);
    compare("integers", integers, integer_q);
    compare("fractions", fractions, fraction_q);
  }
  return 0;
}
