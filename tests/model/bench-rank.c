/* The rank of C[d] beside matrank() in PARI/GP, which is handed the matrix ready-made. A family
 * keeps no result, so every call does the whole work. */
#include "bench.h"
#include "model/core/presets.h"

static void
find_rank(gpointer family)
{
  qd_family_rank(family);
}

/* A dense family of this rank, with its central elements hidden by a dense Q. */
static QdFamily *
family_new(int d, int rank, GRand *random)
{
  g_autoptr(QdFamily) reduced = qd_family_new_random(rank, qd_triple_count(rank), 9, random);
  g_autoptr(QdFamily) padded = qd_family_resize(reduced, d);
  g_autoptr(QdMatrix) q = qd_matrix_new_random(d, 1, random);
  return rank == d ? qd_family_ref(padded) : qd_family_apply(padded, q, NULL, NULL);
}

/* Takes the family. */
static void
compare(const char *kind, QdFamily *family)
{
  int rank = qd_family_rank(family);
  g_autoptr(QdMatrix) c = qd_family_c(family);
  g_autofree char *matrix = qd_test_matrix_to_gp(c);
  g_autofree char *setup = g_strdup_printf("C = %s;", matrix);
  qd_bench_compare(qd_bench_name("d = %d, %s, rank %d", qd_family_d(family), kind, rank),
                   qd_bench_time(find_rank, family), "PARI/GP",
                   qd_bench_time_gp(setup, "matrank(C)", qd_bench_name("%d", rank)));
  qd_family_unref(family);
}

int
main(void)
{
  const int sizes[] = {12, 50, QD_MAX_D};
  g_autoptr(GRand) random = qd_test_random_new();

  qd_bench_heading("The rank of C[d], beside matrank");
  for (gsize n = 0; n < G_N_ELEMENTS(sizes); n++) {
    int d = sizes[n];
    compare("dense", family_new(d, d, random));
    compare("dense", family_new(d, d - 1, random));
    compare("dense", family_new(d, d / 2, random));
    compare("all ones", qd_family_new_ones(d));
    compare("d/3 terms", qd_family_new_random(d, d / 3, 9, random));
  }
  return 0;
}
