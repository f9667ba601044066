/* The reduced part of a family, as an array of integers. */
#include "model/classify/classify-internal.h"

/* Each central row ends at a generator of its own. The others span a complement. */
int
qd_list_complement(int *generators, int d, const QdMatrix *central)
{
  gboolean replaced[QD_MAX_D + 1] = {FALSE};
  int count = 0;

  for (int row = 1; central && row <= qd_matrix_rows(central); row++)
    replaced[qd_matrix_last_column(central, row)] = TRUE;
  for (int i = 1; i <= d; i++)
    if (!replaced[i])
      generators[count++] = i;
  return count;
}

/* A multiple of t is in the same real class, as every real number is a cube. */
void
qd_reduced_init(QdReduced *reduced, const QdFamily *family, const QdMatrix *central,
                GCancellable *cancellable)
{
  int kept[QD_MAX_D] = {0};
  int rank = qd_list_complement(kept, family->d, central);
  int count = qd_triple_count(rank);
  QD_FMPQ_MAT(values, 1, count);
  QD_FMPZ_MAT(integers, 1, count);

  QD_FOR_EACH_TRIPLE (t, rank)
    qd_family_get_fmpq(fmpq_mat_entry(values, 0, qd_triple_number(rank, t) - 1), family,
                       kept[t.i - 1], kept[t.j - 1], kept[t.k - 1]);
  qd_clear_row_denominators(integers, values, cancellable);

  *reduced = (QdReduced){rank, cancellable};
  QD_FOR_EACH_TRIPLE (t, rank) {
    const fmpz *value = fmpz_mat_entry(integers, 0, qd_triple_number(rank, t) - 1);
    const int cycle[] = {t.i - 1, t.j - 1, t.k - 1, t.i - 1, t.j - 1};
    for (const int *at = cycle; at < cycle + 3; at++) {
      fmpz_set(&reduced->t[at[0]][at[1]][at[2]], value);
      fmpz_neg(&reduced->t[at[1]][at[0]][at[2]], value);
    }
  }
}

void
qd_reduced_clear(QdReduced *reduced)
{
  for (int i = 0; i < reduced->rank; i++)
    for (int j = 0; j < reduced->rank; j++)
      _fmpz_vec_zero(reduced->t[i][j], reduced->rank);
}
