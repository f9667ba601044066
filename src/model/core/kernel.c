/* The kernel is found modulo more and more primes, until fractions that fit the residues solve the
 * equations. So the time follows the length of the answer, and not that of the minors, which for a
 * symmetric family in a dense basis are far longer. The kernel over Q is no larger than modulo a
 * prime, so the checked rows are a whole basis. */
#include "model/core/integers-internal.h"

#include "model/core/modular-internal.h"
#include "model/core/primes-private.h"

/* Keeps a residue from fitting a wrong fraction by chance, which would cost a check. */
#define SPARE_BITS 4
/* Up to here FLINT's rank is quicker, and takes only a moment. */
#define MAX_UNWATCHED_MINOR_BITS 2000

/* The kernels modulo several primes, which agree on the free coordinates. */
typedef struct {
  int length;
  int dimension; /* Above `length` before the first prime. */
  int *free_coordinates;
  GArray *primes;   /* Of ulong. */
  GArray *residues; /* For each prime, its basis vectors. */
} Images;

static void
images_clear(Images *images)
{
  g_free(images->free_coordinates);
  g_array_unref(images->primes);
  g_array_unref(images->residues);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Images, images_clear)

/* Positive where this kernel is nearer to that over Q. An unlucky prime leaves more coordinates
 * free, or earlier ones. */
static int
compare_kernels(const QdModularKernel *kernel, const Images *images)
{
  int difference = images->dimension - kernel->dimension;
  for (int n = 0; n < kernel->dimension && difference == 0; n++)
    difference = kernel->free_coordinates[n] - images->free_coordinates[n];
  return difference;
}

static void
keep_image(Images *images, const QdModularKernel *kernel)
{
  int order = compare_kernels(kernel, images);
  if (order < 0)
    return;
  if (order > 0) {
    images->dimension = kernel->dimension;
    for (int n = 0; n < kernel->dimension; n++)
      images->free_coordinates[n] = kernel->free_coordinates[n];
    g_array_set_size(images->primes, 0);
    g_array_set_size(images->residues, 0);
  }
  g_array_append_val(images->primes, kernel->modulus.n);
  for (int n = 0; n < kernel->dimension; n++) {
    guint at = images->residues->len;
    g_array_set_size(images->residues, at + images->length);
    qd_modular_kernel_get(&g_array_index(images->residues, ulong, at), kernel, n);
  }
}

static void
add_prime(const fmpz_mat_t matrix, ulong prime, gpointer data)
{
  Images *images = data;
  g_autofree ulong *residues = g_new(ulong, images->length);
  g_auto(QdModularKernel) kernel;

  qd_modular_kernel_init(&kernel, images->length, prime);
  for (slong row = 0; row < fmpz_mat_nrows(matrix) && kernel.dimension > 0; row++) {
    for (int column = 0; column < images->length; column++) {
      const fmpz *entry = fmpz_mat_entry(matrix, row, column);
      residues[column] = fmpz_is_zero(entry) ? 0 : fmpz_fdiv_ui(entry, prime);
    }
    qd_modular_kernel_add(&kernel, residues);
  }
  keep_image(images, &kernel);
}

/* The Chinese remainder theorem for the primes of the images. */
typedef struct {
  const Images *images;
  fmpz_comb_t comb;
  fmpz_comb_temp_t space;
  fmpz_t modulus;
  fmpz_t bound;   /* On numerators and denominators. */
  nmod_t *moduli; /* These three have an entry for each prime. */
  ulong *scale;
  ulong *scaled;
} Lift;

static void
lift_init(Lift *lift, const Images *images)
{
  const ulong *primes = &g_array_index(images->primes, ulong, 0);
  guint count = images->primes->len;

  *lift = (Lift){images, .moduli = g_new(nmod_t, count), .scale = g_new(ulong, count),
                 .scaled = g_new(ulong, count)};
  fmpz_comb_init(lift->comb, primes, count);
  fmpz_comb_temp_init(lift->space, lift->comb);
  for (guint n = 0; n < count; n++)
    nmod_init(&lift->moduli[n], primes[n]);
  qd_primes_product(lift->modulus, primes, count);
  fmpz_setbit(lift->bound, fmpz_bits(lift->modulus) / 2 - SPARE_BITS);
}

static void
lift_clear(Lift *lift)
{
  fmpz_comb_temp_clear(lift->space);
  fmpz_comb_clear(lift->comb);
  fmpz_clear(lift->modulus);
  fmpz_clear(lift->bound);
  g_free(lift->moduli);
  g_free(lift->scale);
  g_free(lift->scaled);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lift, lift_clear)

/* The integer nearest to 0 that is the scale times this entry of the images. */
static void
lift_entry(fmpz_t entry, Lift *lift, slong at)
{
  const Images *images = lift->images;
  slong size = (slong)images->dimension * images->length;
  for (guint n = 0; n < images->primes->len; n++)
    lift->scaled[n] = nmod_mul(g_array_index(images->residues, ulong, n * size + at),
                               lift->scale[n], lift->moduli[n]);
  fmpz_multi_CRT_ui(entry, lift->scaled, lift->comb, lift->space, TRUE);
}

/* Scales a row by what makes a long entry a short one. Returns FALSE where nothing does. */
static gboolean
rescale(fmpz *row, fmpz_t entry, Lift *lift)
{
  QD_FMPQ(fraction);
  fmpz_mod(entry, entry, lift->modulus);
  if (!fmpq_reconstruct_fmpz_2(fraction, entry, lift->modulus, lift->bound, lift->bound))
    return FALSE;
  _fmpz_vec_scalar_mul_fmpz(row, row, lift->images->length, fmpq_denref(fraction));
  fmpz_set(entry, fmpq_numref(fraction));
  return TRUE;
}

/* Fills a zero row with a basis vector times its least common denominator. */
static gboolean
lift_row(fmpz *row, Lift *lift, int number, GCancellable *cancellable)
{
  const Images *images = lift->images;
  fmpz *last = row + images->free_coordinates[number];

  fmpz_one(last);
  fmpz_multi_mod_ui(lift->scale, last, lift->comb, lift->space);
  for (int coordinate = 0, passed = 0; row + coordinate < last; coordinate++) {
    if (coordinate == images->free_coordinates[passed]) {
      passed++;
      continue;
    }
    QD_FMPZ(entry);
    lift_entry(entry, lift, (slong)number * images->length + coordinate);
    if (fmpz_cmpabs(entry, lift->bound) > 0) {
      if (!rescale(row, entry, lift) || fmpz_cmp(last, lift->bound) > 0)
        return FALSE;
      fmpz_multi_mod_ui(lift->scale, last, lift->comb, lift->space);
    }
    fmpz_swap(row + coordinate, entry);
    if (g_cancellable_is_cancelled(cancellable))
      return FALSE;
  }
  const fmpz *first = row;
  while (fmpz_is_zero(first))
    first++;
  if (fmpz_sgn(first) < 0)
    _fmpz_vec_neg(row, row, images->length);
  return TRUE;
}

/* The products are multiples of the modulus, so they are 0 if they are shorter than it. */
static gboolean
solves(const fmpz_mat_t rows, const fmpz_mat_t matrix, const fmpz_t modulus,
       GCancellable *cancellable)
{
  slong length = fmpz_mat_ncols(matrix);
  if (labs(fmpz_mat_max_bits(matrix)) + labs(fmpz_mat_max_bits(rows)) + g_bit_storage(length) <
      (slong)fmpz_bits(modulus))
    return TRUE;
  QD_FMPZ_MAT(columns, length, fmpz_mat_nrows(rows));
  QD_FMPZ_MAT(product, fmpz_mat_nrows(matrix), fmpz_mat_nrows(rows));
  fmpz_mat_transpose(columns, rows);
  return qd_integer_product(product, matrix, columns, cancellable) && fmpz_mat_is_zero(product);
}

static gboolean
lift_kernel(fmpz_mat_t kernel, const Images *images, const fmpz_mat_t matrix,
            GCancellable *cancellable)
{
  QD_FMPZ_MAT(rows, images->dimension, images->length);
  g_auto(Lift) lift;

  lift_init(&lift, images);
  /* The last row tends to be the longest, and so the first to show that primes are lacking. */
  for (int n = images->dimension - 1; n >= 0; n--)
    if (!lift_row(fmpz_mat_entry(rows, n, 0), &lift, n, cancellable))
      return FALSE;
  if (!solves(rows, matrix, lift.modulus, cancellable))
    return FALSE;
  fmpz_mat_swap(kernel, rows);
  return TRUE;
}

gboolean
qd_integer_kernel_below(fmpz_mat_t kernel, const fmpz_mat_t matrix, slong rank,
                        GCancellable *cancellable)
{
  int length = (int)fmpz_mat_ncols(matrix);
  g_auto(Images) images = {length, length + 1, g_new0(int, length),
                           g_array_new(FALSE, FALSE, sizeof(ulong)),
                           g_array_new(FALSE, FALSE, sizeof(ulong))};
  ulong last = QD_PRIME;

  add_prime(matrix, last, &images);
  while (length - images.dimension < rank && !g_cancellable_is_cancelled(cancellable)) {
    if (lift_kernel(kernel, &images, matrix, cancellable))
      return TRUE;
    guint count = 1 + images.primes->len / 3;
    g_autofree ulong *primes = qd_primes_after(&last, count);
    qd_primes_visit(matrix, primes, count, add_prime, &images, cancellable);
  }
  return FALSE;
}

gboolean
qd_integer_kernel(fmpz_mat_t kernel, const fmpz_mat_t matrix, GCancellable *cancellable)
{
  return qd_integer_kernel_below(kernel, matrix, WORD_MAX, cancellable);
}

int
qd_integer_rank(const fmpz_mat_t matrix, GCancellable *cancellable)
{
  if (labs(fmpz_mat_max_bits(matrix)) * fmpz_mat_ncols(matrix) <= MAX_UNWATCHED_MINOR_BITS)
    return (int)fmpz_mat_rank(matrix);
  QD_FMPZ_MAT(kernel, 0, 0);
  qd_integer_kernel(kernel, matrix, cancellable);
  return (int)(fmpz_mat_ncols(matrix) - fmpz_mat_nrows(kernel));
}
