#include "model/core/linear-private.h"

void
qd_clear_row_denominators(fmpz_mat_t integers, const fmpq_mat_t matrix)
{
  if (!fmpq_mat_is_empty(matrix))
    fmpq_mat_get_fmpz_mat_rowwise(integers, NULL, matrix);
}

static void
make_primitive(fmpz *row, slong length)
{
  QD_FMPZ(content);
  slong first = 0;

  _fmpz_vec_content(content, row, length);
  while (fmpz_is_zero(row + first))
    first++;
  if (fmpz_sgn(row + first) < 0)
    fmpz_neg(content, content);
  _fmpz_vec_scalar_divexact_fmpz(row, row, length, content);
}

void
qd_integer_kernel(fmpz_mat_t kernel, const fmpz_mat_t matrix)
{
  slong length = fmpz_mat_ncols(matrix);
  QD_FMPZ_MAT(columns, length, length);
  slong nullity = length;

  if (fmpz_mat_is_empty(matrix))
    fmpz_mat_one(columns);
  else
    nullity = fmpz_mat_nullspace(columns, matrix);

  QD_FMPZ_MAT(rows, nullity, length);
  for (slong r = 0; r < nullity; r++) {
    for (slong c = 0; c < length; c++)
      fmpz_swap(fmpz_mat_entry(rows, r, c), fmpz_mat_entry(columns, c, r));
    make_primitive(fmpz_mat_entry(rows, r, 0), length);
  }
  fmpz_mat_swap(kernel, rows);
}

void
qd_modular_kernel_init(QdModularKernel *kernel, int length, ulong prime)
{
  nmod_init(&kernel->modulus, prime);
  kernel->length = kernel->dimension = length;
  kernel->vectors = g_new0(ulong, (gsize)length * length);
  for (int n = 0; n < length; n++)
    kernel->vectors[n * length + n] = 1;
}

void
qd_modular_kernel_clear(QdModularKernel *kernel)
{
  g_clear_pointer(&kernel->vectors, g_free);
}

static ulong
dot(const ulong *a, const ulong *b, int length, nmod_t modulus)
{
  /* Sixteen products of residues below 2^62 fit in 128 bits; one place is kept for the carry. */
  ulong result = 0;
  for (int start = 0; start < length; start += 15) {
    unsigned __int128 sum = result;
    for (int n = start; n < MIN(start + 15, length); n++)
      sum += (unsigned __int128)a[n] * b[n];
    result = sum ? n_ll_mod_preinv((ulong)(sum >> 64), (ulong)sum, modulus.n, modulus.ninv) : 0;
  }
  return result;
}

gboolean
qd_modular_kernel_add(QdModularKernel *kernel, const ulong *column)
{
  int length = kernel->length;
  nmod_t modulus = kernel->modulus;
  ulong *pivot = NULL;
  ulong pivot_product = 0;
  ulong factor = 0;

  for (int n = 0; n < kernel->dimension; n++) {
    ulong *vector = kernel->vectors + (gsize)n * length;
    ulong product = dot(vector, column, length, modulus);
    if (product && !pivot) {
      pivot = vector;
      pivot_product = product;
    } else if (product) {
      if (!factor)
        factor = nmod_neg(n_invmod(pivot_product, modulus.n), modulus);
      _nmod_vec_scalar_addmul_nmod(vector, pivot, length, nmod_mul(product, factor, modulus),
                                   modulus);
    }
  }
  if (!pivot)
    return FALSE;
  kernel->dimension--;
  memmove(pivot, kernel->vectors + (gsize)kernel->dimension * length, length * sizeof(ulong));
  return TRUE;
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
