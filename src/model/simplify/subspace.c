/* Where a family degenerates modulo a prime its stabiliser grows, and the subspaces that this
 * keeps show the way to a better lattice. */
#include "model/simplify/simplify-private.h"

#include <flint/nmod_mat.h>

static void
qd_nmod_mat_release(nmod_mat_t *m)
{
  nmod_mat_clear(*m);
}

#define MODULAR(name, rows, columns, prime)                                                        \
  QD_SCOPED(nmod_mat, name);                                                                       \
  nmod_mat_init(name, rows, columns, prime)

/* Fills the first columns with a basis, X[l,i] at i·d + l, and returns how many. */
static slong
stabiliser(nmod_mat_t basis, const QdFamily *integral)
{
  int d = integral->d, row = 0;
  MODULAR(action, qd_triple_count(d), (slong)d * d, basis->mod.n);
  QD_FMPQ(value);
  QD_FOR_EACH_TRIPLE (t, d) {
    const int index[] = {t.i, t.j, t.k, t.i, t.j};
    for (int n = 0; n < 3; n++)
      for (int l = 0; l < d; l++) {
        qd_family_get_fmpq(value, integral, l + 1, index[n + 1], index[n + 2]);
        nmod_mat_entry(action, row, (index[n] - 1) * d + l) =
            fmpz_fdiv_ui(fmpq_numref(value), basis->mod.n);
      }
    row++;
  }
  return nmod_mat_nullspace(basis, action);
}

int
qd_modular_stabiliser_dim(const QdFamily *integral, ulong prime)
{
  slong size = (slong)integral->d * integral->d;
  MODULAR(basis, size, size, prime);
  return (int)stabiliser(basis, integral);
}

/* A random element, to act on rows. */
static void
random_element(nmod_mat_t x, const nmod_mat_t basis, slong count, gboolean dual, GRand *random)
{
  slong d = x->r;
  nmod_mat_zero(x);
  for (slong n = 0; n < count; n++) {
    ulong weight = g_rand_int(random) % x->mod.n;
    for (slong e = 0; e < d * d; e++) {
      ulong *entry = dual ? &nmod_mat_entry(x, e % d, e / d) : &nmod_mat_entry(x, e / d, e % d);
      *entry = (*entry + weight * nmod_mat_entry(basis, e, n)) % x->mod.n;
    }
  }
}

/* Adds the images under x to the span of the rows. Returns its dimension. */
static slong
add_images(nmod_mat_t span, const nmod_mat_t x)
{
  slong d = x->r;
  MODULAR(images, d, d, x->mod.n);
  MODULAR(both, 2 * d, d, x->mod.n);
  nmod_mat_mul(images, span, x);
  nmod_mat_concat_vertical(both, span, images);
  slong rank = nmod_mat_rref(both);
  for (slong e = 0; e < d * d; e++)
    nmod_mat_entry(span, e / d, e % d) = nmod_mat_entry(both, e / d, e % d);
  return rank;
}

/* Spins one vector of the kernel of a random element. Returns the dimension reached. */
static slong
spin(nmod_mat_t span, const nmod_mat_t basis, slong count, gboolean dual, GRand *random)
{
  slong d = span->r, rank = 0;
  ulong prime = span->mod.n;
  MODULAR(x, d, d, prime);
  MODULAR(kernel, d, d, prime);
  random_element(x, basis, count, !dual, random);
  slong nullity = nmod_mat_nullspace(kernel, x);
  if (nullity == 0)
    return 0;
  slong chosen = g_rand_int_range(random, 0, (int)nullity);
  nmod_mat_zero(span);
  for (slong j = 0; j < d; j++)
    nmod_mat_entry(span, 0, j) = nmod_mat_entry(kernel, j, chosen);
  for (int idle = 0; idle < 6 && rank < d;) {
    random_element(x, basis, count, dual, random);
    slong before = rank;
    rank = add_images(span, x);
    idle = rank > before ? 0 : idle + 1;
  }
  return rank;
}

gboolean
qd_stable_subspace(fmpz_mat_t rows, const QdFamily *integral, ulong prime, gboolean dual,
                   GRand *random)
{
  slong d = integral->d;
  MODULAR(basis, d * d, d * d, prime);
  MODULAR(span, d, d, prime);
  slong count = stabiliser(basis, integral);
  for (int attempt = 0; attempt < 16 && count > 0; attempt++) {
    slong rank = spin(span, basis, count, dual, random);
    if (rank > 0 && rank < d) {
      fmpz_mat_set_nmod_mat_unsigned(rows, span);
      return TRUE;
    }
  }
  return FALSE;
}
