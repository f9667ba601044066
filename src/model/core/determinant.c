/* The determinant, from its residues modulo as many primes as Hadamard's bound asks for. */
#include "model/core/integers-internal.h"
#include "model/core/modular-internal.h"
#include "model/core/primes-private.h"

#include <flint/nmod_mat.h>

static void
append_residue(const fmpz_mat_t square, ulong prime, gpointer residues)
{
  nmod_mat_t image;
  nmod_mat_init(image, fmpz_mat_nrows(square), fmpz_mat_nrows(square), prime);
  fmpz_mat_get_nmod_mat(image, square);
  ulong residue = nmod_mat_det(image);
  g_array_append_val((GArray *)residues, residue);
  nmod_mat_clear(image);
}

gboolean
qd_integer_determinant(fmpz_t determinant, const fmpz_mat_t square, GCancellable *cancellable)
{
  slong size = fmpz_mat_nrows(square);
  slong bits = 1;
  for (slong row = 0; row < size; row++)
    bits += labs(_fmpz_vec_max_bits(fmpz_mat_entry(square, row, 0), size)) + g_bit_storage(size);

  ulong last = QD_PRIME;
  slong count = bits / g_bit_storage(QD_PRIME) + 1;
  g_autofree ulong *primes = qd_primes_after(&last, count);
  g_autoptr(GArray) residues = g_array_new(FALSE, FALSE, sizeof(ulong));
  qd_primes_visit(square, primes, count, append_residue, residues, cancellable);
  if (residues->len < count)
    return FALSE;

  fmpz_comb_t comb;
  fmpz_comb_temp_t space;
  fmpz_comb_init(comb, primes, count);
  fmpz_comb_temp_init(space, comb);
  fmpz_multi_CRT_ui(determinant, &g_array_index(residues, ulong, 0), comb, space, TRUE);
  fmpz_comb_temp_clear(space);
  fmpz_comb_clear(comb);
  return TRUE;
}
