#include "model/invariants/invariants.h"
#include "model/invariants/stabiliser-internal.h"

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
