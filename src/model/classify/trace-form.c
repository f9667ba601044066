/* The stabiliser of a reduced trivector, and the signature of its trace form. */
#include "model/classify/classify-internal.h"

gboolean
qd_trace_form(fmpz_mat_t form, const fmpz_mat_t operators, GCancellable *cancellable)
{
  slong entries = fmpz_mat_ncols(operators);
  slong size = (slong)n_sqrt(entries);
  QD_FMPZ_MAT(transposes, entries, fmpz_mat_nrows(operators));

  for (slong n = 0; n < fmpz_mat_nrows(operators); n++)
    for (slong row = 0; row < size; row++)
      for (slong column = 0; column < size; column++)
        fmpz_set(fmpz_mat_entry(transposes, column * size + row, n),
                 fmpz_mat_entry(operators, n, row * size + column));
  return qd_integer_product(form, operators, transposes, cancellable);
}

/* Taking X column after column, and the triples by their last index, keeps the elimination sparse
 * and the numbers of the basis short. */
void
qd_list_stabiliser_equations(int rank, QdEquationFunc set, gpointer data)
{
  int row = 0;
  for (int k = 2; k < rank; k++)
    for (int j = 1; j < k; j++)
      for (int i = 0; i < j; i++, row++)
        for (int m = 0; m < rank; m++) {
          set(row, i * rank + m, m, j, k, data);
          set(row, j * rank + m, i, m, k, data);
          set(row, k * rank + m, i, j, m, data);
        }
}

typedef struct {
  fmpz_mat_struct *matrix;
  const QdReduced *reduced;
} Equations;

static void
set_entry(int row, int column, int i, int j, int k, gpointer data)
{
  const Equations *equations = data;
  fmpz_set(fmpz_mat_entry(equations->matrix, row, column), &equations->reduced->t[i][j][k]);
}

gboolean
qd_trace_inertia(QdInertia *inertia, const QdReduced *reduced)
{
  slong rank = reduced->rank;
  QD_FMPZ_MAT(equations, qd_triple_count(reduced->rank), rank * rank);
  QD_FMPZ_MAT(basis, 0, 0);

  qd_list_stabiliser_equations(reduced->rank, set_entry, &(Equations){equations, reduced});
  /* The orbit is open just where the equations are independent. */
  slong too_high = rank == QD_MAX_CLASSIFIED_RANK ? fmpz_mat_nrows(equations) : WORD_MAX;
  if (!qd_integer_kernel_below(basis, equations, too_high, reduced->cancellable))
    return FALSE;
  QD_FMPZ_MAT(form, fmpz_mat_nrows(basis), fmpz_mat_nrows(basis));
  return qd_trace_form(form, basis, reduced->cancellable) &&
         qd_integer_inertia(inertia, NULL, form, reduced->cancellable);
}
