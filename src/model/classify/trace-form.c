/* The stabiliser of a reduced trivector, and the signature of its trace form. */
#include "model/classify/classify-internal.h"

gboolean
qd_trace_form(fmpz_mat_t form, const fmpz_mat_t operators, GCancellable *cancellable)
{
  slong size = (slong)n_sqrt(fmpz_mat_ncols(operators));
  fmpz_mat_zero(form);
  /* The basis of a kernel has many zeros, and the form is symmetric, so this beats a product. */
  for (slong a = 0; a < fmpz_mat_nrows(operators) && !g_cancellable_is_cancelled(cancellable);
       a++) {
    for (slong at = 0; at < size * size; at++) {
      const fmpz *entry = fmpz_mat_entry(operators, a, at);
      slong mirrored = at % size * size + at / size;
      for (slong b = 0; b <= a && !fmpz_is_zero(entry); b++)
        if (!fmpz_is_zero(fmpz_mat_entry(operators, b, mirrored)))
          fmpz_addmul(fmpz_mat_entry(form, a, b), entry, fmpz_mat_entry(operators, b, mirrored));
    }
    for (slong b = 0; b < a; b++)
      fmpz_set(fmpz_mat_entry(form, b, a), fmpz_mat_entry(form, a, b));
  }
  return !g_cancellable_is_cancelled(cancellable);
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
