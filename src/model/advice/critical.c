/* On the kernel of all other columns, a parameter's three columns are a pencil L + xM. The rank
 * drops where the pencil's largest nonzero minors all vanish. */
#include "model/advice/advice-private.h"
#include "model/core/echelon-internal.h"
#include "model/core/integers-internal.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>

/* The nonzero columns of C[d] that do not hold the parameter, then L and M. */
static QdMatrix *
arrange_columns(const QdFamily *off, QdTriple triple)
{
  int d = off->d, others = 0;
  g_autofree int *position = g_new0(int, qd_pair_count(d) + 1);
  for (int n = 0; n < 3; n++)
    position[qd_parameter_occurrence(d, triple, n).column] = -1;
  QD_FOR_EACH_TERM (term, off)
    for (int n = 0; n < 3; n++) {
      int *taken = &position[qd_parameter_occurrence(d, term->triple, n).column];
      if (*taken == 0)
        *taken = ++others;
    }

  QdMatrix *columns = qd_matrix_new(d, others + 6);
  for (int n = 0; n < 3; n++) {
    QdOccurrence occurrence = qd_parameter_occurrence(d, triple, n);
    position[occurrence.column] = others + 1 + n;
    fmpq_set_si(qd_entry(columns, occurrence.row, others + 4 + n), occurrence.sign, 1);
  }
  QD_FOR_EACH_TERM (term, off)
    for (int n = 0; n < 3; n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, n);
      fmpq_mul_si(qd_entry(columns, occurrence.row, position[occurrence.column]), &term->value,
                  occurrence.sign);
    }
  return columns;
}

/* The other columns that are independent modulo the prime, as new rows. */
static QdMatrix *
choose_others(const QdMatrix *columns, ulong prime)
{
  int d = qd_matrix_rows(columns);
  QdMatrix *chosen = qd_matrix_new(d, d);
  g_auto(QdModularKernel) kernel;
  qd_modular_kernel_init(&kernel, d, prime);
  for (int column = 1; column <= qd_matrix_columns(columns) - 6 && kernel.dimension > 0; column++) {
    ulong residues[QD_MAX_D];
    gboolean usable = TRUE;
    for (int row = 1; row <= d; row++)
      usable &= qd_residue(&residues[row - 1], qd_entry(columns, row, column), kernel.modulus);
    if (usable && qd_modular_kernel_add(&kernel, residues))
      for (int row = 1; row <= d; row++)
        fmpq_set(qd_entry(chosen, d - kernel.dimension, row), qd_entry(columns, row, column));
  }
  return chosen;
}

/* Unlike qd_matrix_multiply() it passes over zeros, and stops once cancelled. */
static QdMatrix *
sparse_product(const QdMatrix *a, const QdMatrix *b, QdProgress *progress)
{
  QdMatrix *product = qd_matrix_new(qd_matrix_rows(a), qd_matrix_columns(b));
  for (int column = 1; column <= qd_matrix_columns(b); column++)
    for (int row = 1; row <= qd_matrix_rows(a) && !qd_progress_is_cancelled(progress); row++)
      for (int k = 1; k <= qd_matrix_rows(b); k++)
        if (!fmpq_is_zero(qd_entry(a, row, k)) && !fmpq_is_zero(qd_entry(b, k, column)))
          fmpq_addmul(qd_entry(product, row, column), qd_entry(a, row, k), qd_entry(b, k, column));
  return product;
}

/* The new pencil, with a row for each vector of the other columns' kernel. NULL once cancelled. */
static QdMatrix *
find_pencil(const QdMatrix *columns, QdProgress *progress, GError **error)
{
  int others = qd_matrix_columns(columns) - 6;
  for (ulong prime = QD_PRIME; qd_progress_check(progress, error); prime = n_nextprime(prime, 1)) {
    g_autoptr(QdMatrix) chosen = choose_others(columns, prime);
    g_autoptr(QdMatrix) kernel = qd_matrix_find_kernel(chosen, qd_progress_cancellable(progress));
    if (!kernel)
      continue;
    int count = qd_matrix_rows(kernel);
    g_autoptr(QdMatrix) images = sparse_product(kernel, columns, progress);
    g_autoptr(QdMatrix) of_others = qd_matrix_block(images, 1, 1, count, others);
    if (qd_matrix_is_zero(of_others) && !qd_progress_is_cancelled(progress))
      return qd_matrix_block(images, 1, others + 1, count, 6);
  }
  return NULL;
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
pencil_root(fmpq_t root, const fmpz_mat_t pencil)
{
  fmpz_poly_t gcd;
  fmpz_poly_init(gcd);
  for (int size = 3; size > 0 && fmpz_poly_is_zero(gcd); size--)
    for (guint rows = 1; rows < 1U << fmpz_mat_nrows(pencil); rows++)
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

static int
pencil_rank(const fmpz_mat_t pencil, const fmpq_t x)
{
  QD_FMPZ_MAT(values, fmpz_mat_nrows(pencil), 3);
  for (slong r = 0; r < fmpz_mat_nrows(pencil); r++)
    for (slong c = 0; c < 3; c++)
      fmpz_fmma(fmpz_mat_entry(values, r, c), fmpz_mat_entry(pencil, r, c), fmpq_denref(x),
                fmpz_mat_entry(pencil, r, 3 + c), fmpq_numref(x));
  return (int)fmpz_mat_rank(values);
}

gboolean
qd_family_critical(mpq_t value, int *rank, const QdFamily *family, QdTriple triple,
                   QdProgress *progress, GError **error)
{
  g_autoptr(QdFamily) off = qd_family_with_int(family, triple, 0);
  g_autoptr(QdMatrix) columns = arrange_columns(off, triple);
  *rank = QD_NO_DROP;
  g_autoptr(QdMatrix) tall = find_pencil(columns, progress, error);
  g_autoptr(QdMatrix) block = tall ? qd_matrix_echelon(tall, progress, error) : NULL;
  if (!block)
    return FALSE;

  int count = qd_matrix_rows(block);
  int above = family->d - qd_matrix_rows(tall);
  QD_FMPZ_MAT(pencil, count, 6);
  QD_FMPQ(root);
  qd_clear_row_denominators(pencil, block->entries, NULL);
  if (pencil_root(root, pencil)) {
    fmpq_get_mpq(value, root);
    *rank = above + pencil_rank(pencil, root);
  }
  return TRUE;
}
