/* On the kernel of all other columns, a parameter's three columns are a pencil L + xM. The rank
 * drops where the pencil's largest nonzero minors all vanish. */
#include "model/advice/advice-private.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>

void
qd_family_get_column(fmpq_mat_t rows, int row, const QdFamily *family, int number)
{
  QdPair pair = qd_pair_from_number(family->d, number);
  for (int index = 1; index <= family->d; index++)
    qd_family_get_fmpq(fmpq_mat_entry(rows, row, index - 1), family, pair.i, index, pair.j);
}

static void
kernel_of_other_columns(fmpz_mat_t kernel, const QdFamily *family, QdTriple triple)
{
  int d = family->d;
  g_autofree gboolean *wanted = g_new0(gboolean, qd_pair_count(d) + 1);
  int count = 0;

  QD_FOR_EACH_TERM (term, family)
    for (int n = 0; n < 3; n++)
      wanted[qd_triple_column(d, term->triple, n)] = TRUE;
  for (int n = 0; n < 3; n++)
    wanted[qd_triple_column(d, triple, n)] = FALSE;
  for (int number = 1; number <= qd_pair_count(d); number++)
    count += wanted[number];

  QD_FMPQ_MAT(rationals, count, d);
  QD_FMPZ_MAT(integers, count, d);
  for (int number = 1, row = 0; row < count; number++)
    if (wanted[number])
      qd_family_get_column(rationals, row++, family, number);
  qd_clear_row_denominators(integers, rationals);
  qd_integer_kernel(kernel, integers);
}

/* Fills the first rows of `pencil` with independent rows (L | M), and returns their number. */
static int
fill_pencil(fmpz_mat_t pencil, const fmpz_mat_t kernel, const QdFamily *off, QdTriple triple)
{
  QD_FMPQ_MAT(columns, 6, off->d);
  QD_FMPQ_MAT(transposed, off->d, 6);
  QD_FMPQ_MAT(product, fmpz_mat_nrows(kernel), 6);
  QD_FMPZ_MAT(integers, fmpz_mat_nrows(kernel), 6);
  QD_FMPZ(denominator);

  for (int n = 0; n < 3; n++) {
    qd_family_get_column(columns, n, off, qd_triple_column(off->d, triple, n));
    fmpq_set_si(fmpq_mat_entry(columns, 3 + n, qd_triple_row(triple, n)), n == 1 ? 1 : -1, 1);
  }
  fmpq_mat_transpose(transposed, columns);
  fmpq_mat_mul_r_fmpz_mat(product, kernel, transposed);
  qd_clear_row_denominators(integers, product);
  return (int)fmpz_mat_rref(pencil, denominator, integers);
}

/* `rows` and `columns` are sets of bits, equal in number. */
static void
gcd_with_minor(fmpz_poly_t gcd, const fmpz_mat_t pencil, guint rows, guint columns)
{
  int size = __builtin_popcount(rows);
  int filled = 0;
  fmpz_poly_mat_t block;
  fmpz_poly_t minor;

  fmpz_poly_mat_init(block, size, size);
  fmpz_poly_init(minor);
  for (int r = 0; r < 6; r++)
    for (int c = 0; c < 3; c++)
      if (rows >> r & columns >> c & 1) {
        fmpz_poly_struct *entry = fmpz_poly_mat_entry(block, filled / size, filled % size);
        fmpz_poly_set_coeff_fmpz(entry, 0, fmpz_mat_entry(pencil, r, c));
        fmpz_poly_set_coeff_fmpz(entry, 1, fmpz_mat_entry(pencil, r, 3 + c));
        filled++;
      }
  fmpz_poly_mat_det(minor, block);
  fmpz_poly_gcd(gcd, gcd, minor);
  fmpz_poly_clear(minor);
  fmpz_poly_mat_clear(block);
}

static gboolean
pencil_root(fmpq_t root, const fmpz_mat_t pencil, int count)
{
  fmpz_poly_t gcd;
  fmpz_poly_init(gcd);
  for (int size = 3; size > 0 && fmpz_poly_is_zero(gcd); size--)
    for (guint rows = 1; rows < 1U << count; rows++)
      for (guint columns = 1; columns < 8; columns++)
        if (__builtin_popcount(rows) == size && __builtin_popcount(columns) == size)
          gcd_with_minor(gcd, pencil, rows, columns);

  /* The rank drops at one value at most, so the gcd is c(x − root)ⁿ. */
  slong degree = fmpz_poly_degree(gcd);
  if (degree > 0) {
    fmpz_poly_get_coeff_fmpz(fmpq_numref(root), gcd, degree - 1);
    fmpz_mul_si(fmpq_denref(root), fmpz_poly_lead(gcd), -degree);
    fmpq_canonicalise(root);
  }
  fmpz_poly_clear(gcd);
  return degree > 0;
}

gboolean
qd_family_critical(mpq_t value, int *rank, const QdFamily *family, QdTriple triple)
{
  g_autoptr(QdFamily) off = qd_family_with_int(family, triple, 0);
  QD_FMPZ_MAT(kernel, 0, 0);
  kernel_of_other_columns(kernel, off, triple);
  if (fmpz_mat_is_empty(kernel))
    return FALSE;

  QD_FMPZ_MAT(pencil, fmpz_mat_nrows(kernel), 6);
  QD_FMPQ(root);
  if (!pencil_root(root, pencil, fill_pencil(pencil, kernel, off, triple)))
    return FALSE;
  fmpq_get_mpq(value, root);
  g_autoptr(QdFamily) dropped = qd_family_with(off, triple.i, triple.j, triple.k, value);
  *rank = qd_family_rank(dropped);
  return TRUE;
}
