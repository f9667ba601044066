/* Recognition, from text to verified basis, after a dense rational change of coordinates. */
#include "bench.h"
#include "hidden.h"
#include "model/core/presets.h"
#include "model/recognise/recognise.h"

static void
recognise(gpointer text)
{
  g_autoptr(QdRecognition) recognition = qd_recognition_new(text, -1, NULL, NULL);
  g_assert_true(recognition && recognition->quadratic);
}

int
main(void)
{
  static const int sizes[][2] = {{5, 2}, {8, 8}, {10, 4}, {11, 2}};
  g_autoptr(GRand) random = qd_test_random_new();
  qd_bench_heading("Recognising an algebra in a dense rational basis");
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    int d = sizes[n][0];
    int m = sizes[n][1];
    g_autoptr(QdFamily) family = qd_family_new_random(d, qd_triple_count(d), 9, random);
    g_autoptr(QdMatrix) diagonal = qd_test_random_matrix(1, m, 1, random);
    g_autoptr(QdTestAlgebra) plain = qd_test_algebra_new(family, diagonal);
    g_autoptr(QdTestAlgebra) hidden = qd_test_algebra_hide(plain, random);
    g_autofree char *with = qd_test_algebra_to_text(hidden, TRUE);
    g_autofree char *without = qd_test_algebra_to_text(hidden, FALSE);
    qd_bench_row(qd_bench_name("dimension %d, d = %d, metric given", 2 * d + m, d),
                 qd_bench_time(recognise, with));
    qd_bench_row(qd_bench_name("dimension %d, d = %d, metric to be found", 2 * d + m, d),
                 qd_bench_time(recognise, without));
  }
  return 0;
}
