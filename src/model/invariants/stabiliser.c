#include "model/invariants/invariants.h"
#include "model/invariants/stabiliser-private.h"

#include <glib/gi18n-lib.h>

gboolean
qd_check_invariants_rank(int rank, GError **error)
{
  if (rank <= QD_MAX_INVARIANTS_RANK)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("The invariants are computed up to rank %d, and this family has rank %d"),
              QD_MAX_INVARIANTS_RANK, rank);
  return FALSE;
}

static void
stabiliser_equation(fmpq *row, const QdFamily *family, int n)
{
  QdTriple t = qd_triple_from_number(family->d, n + 1);
  qd_equation_add(row, family, t.i, t.j, t.k);
  qd_equation_add(row, family, t.j, t.k, t.i);
  qd_equation_add(row, family, t.k, t.i, t.j);
}

GPtrArray *
qd_stabiliser_new(const QdFamily *reduced, QdProgress *progress, GError **error)
{
  if (!qd_check_invariants_rank(reduced->d, error))
    return NULL;
  return qd_operators_solve(reduced, stabiliser_equation, qd_triple_count(reduced->d), progress,
                            error);
}

/* Adds ± a later basis vector to the n-th until that is not isotropic. Returns FALSE where it is
 * in the radical. Only the upper triangle is kept. */
static gboolean
make_pivot(QdMatrix *form, int n)
{
  int size = qd_matrix_rows(form);
  fmpq *pivot = qd_entry(form, n, n);
  for (int m = n + 1; m <= size && fmpq_is_zero(pivot); m++) {
    if (fmpq_is_zero(qd_entry(form, n, m)))
      continue;
    gboolean agree = fmpq_sgn(qd_entry(form, n, m)) == fmpq_sgn(qd_entry(form, m, m));
    void (*add)(fmpq *, const fmpq *, const fmpq *) = agree ? fmpq_add : fmpq_sub;
    add(pivot, qd_entry(form, m, m), qd_entry(form, n, m));
    add(pivot, pivot, qd_entry(form, n, m));
    for (int k = n + 1; k <= size; k++)
      add(qd_entry(form, n, k), qd_entry(form, n, k), qd_entry(form, MIN(m, k), MAX(m, k)));
  }
  return !fmpq_is_zero(pivot);
}

gboolean
qd_stabiliser_signature(int *plus, int *minus, const GPtrArray *stabiliser, QdProgress *progress,
                        GError **error)
{
  g_autoptr(QdMatrix) form = qd_operators_trace_form(stabiliser);
  int size = qd_matrix_rows(form);
  QD_FMPQ(factor);
  *plus = *minus = 0;
  for (int n = 1; n <= size; n++) {
    if (!qd_progress_step(progress, n, size, error))
      return FALSE;
    if (!make_pivot(form, n))
      continue;
    ++*(fmpq_sgn(qd_entry(form, n, n)) > 0 ? plus : minus);
    for (int row = n + 1; row <= size; row++) {
      fmpq_div(factor, qd_entry(form, n, row), qd_entry(form, n, n));
      for (int column = row; column <= size && !fmpq_is_zero(factor); column++)
        fmpq_submul(qd_entry(form, row, column), factor, qd_entry(form, n, column));
    }
  }
  return TRUE;
}
