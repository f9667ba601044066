#include "model/core/primes-private.h"

/* Up to this many primes, or words in an entry, dividing by each prime is the quicker way. */
#define FEW 64

ulong *
qd_primes_after(ulong *last, slong count)
{
  ulong *primes = g_new(ulong, count);
  for (slong n = 0; n < count; n++)
    primes[n] = *last = n_nextprime(*last, TRUE);
  return primes;
}

void
qd_primes_product(fmpz_t product, const ulong *primes, slong count)
{
  fmpz *factors = _fmpz_vec_init(count);
  for (slong n = 0; n < count; n++)
    fmpz_set_ui(factors + n, primes[n]);
  _fmpz_vec_prod(product, factors, count);
  _fmpz_vec_clear(factors, count);
}

/* Long entries are first reduced modulo the product of all primes, then of each half, and so on. */
/* NOLINTBEGIN(misc-no-recursion): each level halves the count. */
void
qd_primes_visit(const fmpz_mat_t matrix, const ulong *primes, slong count, QdPrimeVisitor visit,
                gpointer data, GCancellable *cancellable)
{
  if (count <= FEW || labs(fmpz_mat_max_bits(matrix)) <= (slong)FEW * FLINT_BITS) {
    for (slong n = 0; n < count && !g_cancellable_is_cancelled(cancellable); n++)
      visit(matrix, primes[n], data);
    return;
  }
  QD_FMPZ_MAT(shorter, fmpz_mat_nrows(matrix), fmpz_mat_ncols(matrix));
  QD_FMPZ(product);
  qd_primes_product(product, primes, count);
  for (slong row = 0; row < fmpz_mat_nrows(matrix); row++)
    for (slong column = 0; column < fmpz_mat_ncols(matrix); column++) {
      if (g_cancellable_is_cancelled(cancellable))
        return;
      fmpz_smod(fmpz_mat_entry(shorter, row, column), fmpz_mat_entry(matrix, row, column), product);
    }
  qd_primes_visit(shorter, primes, count / 2, visit, data, cancellable);
  qd_primes_visit(shorter, primes + count / 2, count - count / 2, visit, data, cancellable);
}
/* NOLINTEND(misc-no-recursion) */
