#include "model/core/modular-internal.h"

/* So many products of two residues fit in 128 bits, with one more residue. */
#define PRODUCTS_PER_SUM 32

void
qd_modular_kernel_init(QdModularKernel *kernel, int length, ulong prime)
{
  nmod_init(&kernel->modulus, prime);
  kernel->length = kernel->dimension = length;
  kernel->free_coordinates = g_new(int, length);
  kernel->bound_coordinates = g_new(int, length);
  kernel->nonzero = g_new(int, length);
  kernel->vectors = g_new(ulong, (gsize)length * length);
  for (int n = 0; n < length; n++)
    kernel->free_coordinates[n] = n;
}

void
qd_modular_kernel_clear(QdModularKernel *kernel)
{
  g_clear_pointer(&kernel->free_coordinates, g_free);
  g_clear_pointer(&kernel->bound_coordinates, g_free);
  g_clear_pointer(&kernel->nonzero, g_free);
  g_clear_pointer(&kernel->vectors, g_free);
}

static ulong *
vector_at(const QdModularKernel *kernel, int n)
{
  return kernel->vectors + (gsize)kernel->free_coordinates[n] * kernel->length;
}

/* Of the n-th vector and a column, which is nonzero in `count` bound coordinates. */
static ulong
dot(const QdModularKernel *kernel, int n, const ulong *column, int count)
{
  const ulong *vector = vector_at(kernel, n);
  ulong result = column[kernel->free_coordinates[n]];
  for (int start = 0; start < count; start += PRODUCTS_PER_SUM) {
    unsigned __int128 sum = result;
    for (const int *at = kernel->nonzero + start;
         at < kernel->nonzero + MIN(start + PRODUCTS_PER_SUM, count); at++)
      sum += (unsigned __int128)vector[*at] * column[kernel->bound_coordinates[*at]];
    NMOD2_RED2(result, (ulong)(sum >> 64), (ulong)sum, kernel->modulus);
  }
  return result;
}

/* With a quotient computed once, this is quicker than the same in FLINT 2.9. */
static void
add_multiple(ulong *vector, const ulong *other, int length, ulong factor, nmod_t modulus)
{
  ulong quotient = n_mulmod_precomp_shoup(factor, modulus.n);
  for (int n = 0; n < length; n++)
    vector[n] = nmod_add(vector[n], n_mulmod_shoup(factor, other[n], quotient, modulus.n), modulus);
}

gboolean
qd_modular_kernel_add(QdModularKernel *kernel, const ulong *column)
{
  int bound = kernel->length - kernel->dimension;
  int count = 0;
  for (int n = 0; n < bound; n++)
    if (column[kernel->bound_coordinates[n]])
      kernel->nonzero[count++] = n;

  /* The first vector that is not orthogonal to the column mends the later ones, and goes. */
  int first = 0;
  ulong product = 0;
  while (first < kernel->dimension && (product = dot(kernel, first, column, count)) == 0)
    first++;
  if (product == 0)
    return FALSE;

  ulong inverse = 0;
  for (int n = first + 1; n < kernel->dimension; n++) {
    ulong factor = dot(kernel, n, column, count);
    if (factor) {
      inverse = inverse ? inverse : n_invmod(product, kernel->modulus.n);
      factor = nmod_neg(nmod_mul(factor, inverse, kernel->modulus), kernel->modulus);
      add_multiple(vector_at(kernel, n), vector_at(kernel, first), bound, factor, kernel->modulus);
    }
    vector_at(kernel, n)[bound] = factor;
  }
  for (int n = 0; n < first; n++)
    vector_at(kernel, n)[bound] = 0;
  kernel->bound_coordinates[bound] = kernel->free_coordinates[first];
  kernel->dimension--;
  memmove(kernel->free_coordinates + first, kernel->free_coordinates + first + 1,
          (kernel->dimension - first) * sizeof(int));
  return TRUE;
}

void
qd_modular_kernel_get(ulong *vector, const QdModularKernel *kernel, int n)
{
  _nmod_vec_zero(vector, kernel->length);
  for (int at = 0; at < kernel->length - kernel->dimension; at++)
    vector[kernel->bound_coordinates[at]] = vector_at(kernel, n)[at];
  vector[kernel->free_coordinates[n]] = 1;
}

gboolean
qd_residue(ulong *residue, const fmpq_t value, nmod_t modulus)
{
  *residue = fmpz_fdiv_ui(fmpq_numref(value), modulus.n);
  if (fmpz_is_one(fmpq_denref(value)))
    return TRUE;
  ulong denominator = fmpz_fdiv_ui(fmpq_denref(value), modulus.n);
  if (denominator == 0)
    return FALSE;
  *residue = nmod_mul(*residue, n_invmod(denominator, modulus.n), modulus);
  return TRUE;
}

ulong
qd_random_residue(GRand *random, ulong prime)
{
  ulong residue = 0;
  while (residue == 0 || residue >= prime) {
    residue = g_rand_int(random);
    residue = (residue << 32 | g_rand_int(random)) >> (64 - g_bit_storage(prime));
  }
  return residue;
}
