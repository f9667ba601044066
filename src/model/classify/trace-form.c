/* The stabiliser of a reduced trivector, and the signature of its trace form. */
#include "model/classify/classify-private.h"
#include "model/core/linear-private.h"

/* Adds ± basis vector `from` to basis vector `to`, in the rows and columns from `first` on. */
static void
add_basis_vector(fmpz_mat_t form, slong first, slong to, slong from, int sign)
{
  slong size = fmpz_mat_nrows(form);
  _fmpz_vec_scalar_addmul_si(fmpz_mat_entry(form, to, first), fmpz_mat_entry(form, from, first),
                             size - first, sign);
  for (slong row = first; row < size; row++)
    (sign > 0 ? fmpz_add : fmpz_sub)(fmpz_mat_entry(form, row, to), fmpz_mat_entry(form, row, to),
                                     fmpz_mat_entry(form, row, from));
}

/* Returns FALSE where basis vector k is orthogonal to all that remain. */
static gboolean
make_pivot(fmpz_mat_t form, slong k)
{
  for (slong other = k + 1;
       other < fmpz_mat_nrows(form) && fmpz_is_zero(fmpz_mat_entry(form, k, k)); other++) {
    /* The pivot becomes f(other, other) ± 2 f(k, other), with the sign that cannot cancel. */
    int sign = fmpz_sgn(fmpz_mat_entry(form, k, other));
    if (sign)
      add_basis_vector(form, k, k, other,
                       fmpz_sgn(fmpz_mat_entry(form, other, other)) < 0 ? -sign : sign);
  }
  return !fmpz_is_zero(fmpz_mat_entry(form, k, k));
}

/* Bareiss's step, which leaves minors and so divides exactly. */
static void
eliminate(fmpz_mat_t form, slong k, const fmpz_t previous)
{
  for (slong row = k + 1; row < fmpz_mat_nrows(form); row++)
    for (slong column = row; column < fmpz_mat_nrows(form); column++) {
      fmpz *entry = fmpz_mat_entry(form, row, column);
      fmpz_mul(entry, entry, fmpz_mat_entry(form, k, k));
      fmpz_submul(entry, fmpz_mat_entry(form, k, row), fmpz_mat_entry(form, k, column));
      fmpz_divexact(entry, entry, previous);
      fmpz_set(fmpz_mat_entry(form, column, row), entry);
    }
}

QdInertia
qd_inertia(fmpz_mat_t form)
{
  QdInertia inertia = {0};
  QD_FMPZ(previous);

  fmpz_one(previous);
  for (slong k = 0; k < fmpz_mat_nrows(form); k++) {
    if (!make_pivot(form, k)) {
      inertia.zero++;
      continue;
    }
    if (fmpz_sgn(fmpz_mat_entry(form, k, k)) == fmpz_sgn(previous))
      inertia.plus++;
    else
      inertia.minus++;
    eliminate(form, k, previous);
    fmpz_set(previous, fmpz_mat_entry(form, k, k));
  }
  return inertia;
}

/* One equation for each triple, in the entries of X, row after row. */
static void
fill_equations(fmpz_mat_t equations, const QdReduced *reduced)
{
  int rank = reduced->rank;
  slong row = 0;

  QD_FOR_EACH_TRIPLE (triple, rank) {
    int i = triple.i - 1, j = triple.j - 1, k = triple.k - 1;
    for (int m = 0; m < rank; m++) {
      fmpz_set(fmpz_mat_entry(equations, row, m * rank + i), &reduced->t[m][j][k]);
      fmpz_set(fmpz_mat_entry(equations, row, m * rank + j), &reduced->t[i][m][k]);
      fmpz_set(fmpz_mat_entry(equations, row, m * rank + k), &reduced->t[i][j][m]);
    }
    row++;
  }
}

QdInertia
qd_trace_inertia(const QdReduced *reduced)
{
  slong rank = reduced->rank;
  QD_FMPZ_MAT(equations, qd_triple_count(reduced->rank), rank * rank);
  QD_FMPZ_MAT(basis, 0, 0);

  fill_equations(equations, reduced);
  qd_integer_kernel(basis, equations);

  slong dimension = fmpz_mat_nrows(basis);
  QD_FMPZ_MAT(transposes, rank * rank, dimension);
  QD_FMPZ_MAT(form, dimension, dimension);
  for (slong n = 0; n < dimension; n++)
    for (slong at = 0; at < rank * rank; at++)
      fmpz_set(fmpz_mat_entry(transposes, at % rank * rank + at / rank, n),
               fmpz_mat_entry(basis, n, at));
  fmpz_mat_mul(form, basis, transposes);
  return qd_inertia(form);
}
