/* The quintic from the traces of powers of M = αγβ, and the type from exact ranks. */
#include "model/classify/rank9-internal.h"

#define LAST QD_QUINTIC_ROOTS

/* Its coefficients c₀ = 1, c₁ = 0, c₂, …, c₅ as polynomials in θ. */
typedef struct {
  fmpq_poly_t c[LAST + 1];
} Coefficients;

static void
coefficients_clear(Coefficients *quintic)
{
  for (int k = 0; k <= LAST; k++)
    fmpq_poly_clear(quintic->c[k]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Coefficients, coefficients_clear)

/* The trace of a·b over the field: the first column of the sum of its diagonal blocks. */
static void
trace_of_product(fmpq_poly_t trace, const fmpz_mat_t a, const fmpz_mat_t b, int degree)
{
  slong size = fmpz_mat_nrows(a);
  for (int power = 0; power < degree; power++) {
    QD_FMPZ(sum);
    for (slong block = 0; block < size; block += degree)
      for (slong k = 0; k < size; k++)
        fmpz_addmul(sum, fmpz_mat_entry(a, block + power, k), fmpz_mat_entry(b, k, block));
    fmpq_poly_set_coeff_fmpz(trace, power, sum);
  }
}

/* Turns pₖ = tr M²ᵏ into cₖ = (pₖ + factor · c₂ · cₖ₋₂) / divisor, as in Newton's identities. */
static void
traces_to_coefficients(Coefficients *quintic, const QdNumberField *field)
{
  static const slong factor[] = {[4] = -1197612864, [5] = 445974984000};
  static const slong divisor[] = {
      [2] = -60480, [3] = 15724800, [4] = -3353898240, [5] = 659458800000};
  QD_FMPQ_POLY(term);
  for (int k = 2; k <= LAST; k++) {
    fmpq_poly_mul(term, quintic->c[2], quintic->c[k - 2]);
    fmpq_poly_scalar_mul_si(term, term, factor[k]);
    if (field)
      fmpq_poly_rem(term, term, field->minimal);
    fmpq_poly_add(quintic->c[k], quintic->c[k], term);
    fmpq_poly_scalar_div_si(quintic->c[k], quintic->c[k], divisor[k]);
  }
}

static gboolean
find_coefficients(Coefficients *quintic, const fmpz_mat_t m, const QdGradedMaps *maps)
{
  GCancellable *cancellable = qd_progress_cancellable(maps->ring.progress);
  slong size = fmpz_mat_nrows(m);
  QD_FMPZ_MAT(m2, size, size);
  QD_FMPZ_MAT(m4, size, size);
  QD_FMPZ_MAT(m6, size, size);
  if (!qd_integer_product(m2, m, m, cancellable) || !qd_integer_product(m4, m2, m2, cancellable) ||
      !qd_integer_product(m6, m4, m2, cancellable))
    return FALSE;
  fmpq_poly_one(quintic->c[0]);
  trace_of_product(quintic->c[2], m2, m2, maps->degree);
  trace_of_product(quintic->c[3], m4, m2, maps->degree);
  trace_of_product(quintic->c[4], m4, m4, maps->degree);
  trace_of_product(quintic->c[5], m6, m4, maps->degree);
  traces_to_coefficients(quintic, maps->ring.domain.field);
  return TRUE;
}

/* Over the field. It means nothing once cancelled. */
static int
rank_of(const fmpz_mat_t matrix, const QdGradedMaps *maps)
{
  QD_FMPZ_MAT(kernel, 0, 0);
  qd_integer_kernel(kernel, matrix, qd_progress_cancellable(maps->ring.progress));
  return (int)(fmpz_mat_ncols(matrix) - fmpz_mat_nrows(kernel)) / maps->degree;
}

/* The degree of the greatest common divisor of the quintic and its first few derivatives. It is the
 * codimension of their multiples among the polynomials of degree below 10 (Sylvester). */
static int
common_degree(const Coefficients *quintic, int derivatives, const QdGradedMaps *maps)
{
  const int length = 2 * LAST;
  slong degree = maps->degree;
  QD_FMPQ_MAT(multiples, degree * (derivatives + 1) * length, degree * length);
  QD_FMPZ_MAT(integers, fmpq_mat_nrows(multiples), fmpq_mat_ncols(multiples));
  QD_FMPQ_POLY(number);
  for (int power = 0; power <= LAST; power++) {
    fmpq_poly_set(number, quintic->c[LAST - power]);
    for (int order = 0; order <= MIN(derivatives, power); order++) {
      for (int shift = 0; shift + LAST - order < length; shift++)
        qd_set_number_block(multiples, order * length + shift, power - order + shift, number,
                            maps->ring.domain.field);
      fmpq_poly_scalar_mul_si(number, number, power - order);
    }
  }
  qd_clear_row_denominators(integers, multiples, NULL);
  return length - rank_of(integers, maps);
}

/* Each further derivative lowers that degree by the number of roots that are still common. */
static void
find_multiplicities(int *multiplicities, const Coefficients *quintic, const QdGradedMaps *maps)
{
  for (int order = 1, left = LAST; left > 0 && order <= LAST; order++) {
    int next = left > 1 ? common_degree(quintic, order, maps) : 0;
    for (int root = 0; root < left - next; root++)
      multiplicities[root]++;
    left = next;
  }
}

static const QdRank9Type *
find_type(const int *multiplicities, const fmpz_mat_t two, const fmpz_mat_t m,
          const QdGradedMaps *maps)
{
  /* With five distinct roots the trivector is regular and semisimple, and that is one type. */
  if (multiplicities[0] == 1)
    return qd_rank9_type(QD_RANK9_TYPES);
  GCancellable *cancellable = qd_progress_cancellable(maps->ring.progress);
  QD_FMPZ_MAT(four, fmpz_mat_nrows(m), fmpz_mat_ncols(m));
  QD_FMPZ_MAT(five, fmpz_mat_nrows(two), fmpz_mat_ncols(two));
  if (!qd_integer_product(four, maps->beta, m, cancellable) ||
      !qd_integer_product(five, maps->gamma, four, cancellable))
    return NULL;
  int orbit_dim = rank_of(maps->alpha, maps);
  const int ranks[QD_RANK9_RANKS] = {rank_of(maps->beta, maps), rank_of(two, maps),
                                     rank_of(m, maps), rank_of(four, maps), rank_of(five, maps)};
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    const QdRank9Type *type = qd_rank9_type(n);
    if (type->orbit_dim == orbit_dim && memcmp(type->ranks, ranks, sizeof ranks) == 0 &&
        memcmp(type->multiplicities, multiplicities, sizeof type->multiplicities) == 0)
      return type;
  }
  return NULL;
}

/* cₖ has the degree 2k in M. */
static void
add_values(GPtrArray *values, Coefficients *quintic, QdGradedMaps *maps)
{
  QD_FMPQ(power);
  QD_POLYNOMIAL(number);
  for (int k = 2; k <= LAST; k++) {
    fmpq_pow_si(power, maps->factor, 2L * k);
    fmpq_poly_scalar_mul_fmpq(quintic->c[k], quintic->c[k], power);
    qd_polynomial_from_dense(number, quintic->c[k], QD_THETA);
    g_ptr_array_add(values, qd_ring_quotient(&maps->ring, number, NULL));
  }
}

QdQuintic *
qd_quintic_new(const QdForm *form, QdProgress *progress, GError **error)
{
  g_autoptr(QdGradedMaps) maps = qd_graded_maps_new(form, progress, error);
  if (!maps)
    return NULL;
  GCancellable *cancellable = qd_progress_cancellable(progress);
  slong size = fmpz_mat_nrows(maps->beta);
  QD_FMPZ_MAT(two, fmpz_mat_nrows(maps->gamma), size);
  QD_FMPZ_MAT(m, size, size);
  g_auto(Coefficients) coefficients;
  for (int k = 0; k <= LAST; k++)
    fmpq_poly_init(coefficients.c[k]);
  g_autoptr(QdQuintic) quintic = g_new(QdQuintic, 1);
  *quintic = (QdQuintic){.coefficients = qd_value_array_new()};

  if (qd_integer_product(two, maps->gamma, maps->beta, cancellable) &&
      qd_integer_product(m, maps->alpha, two, cancellable) &&
      find_coefficients(&coefficients, m, maps)) {
    find_multiplicities(quintic->multiplicities, &coefficients, maps);
    quintic->type = find_type(quintic->multiplicities, two, m, maps);
    add_values(quintic->coefficients, &coefficients, maps);
  }
  return qd_progress_step(progress, 1, 1, error) ? g_steal_pointer(&quintic) : NULL;
}

void
qd_quintic_free(QdQuintic *quintic)
{
  g_ptr_array_unref(quintic->coefficients);
  g_free(quintic);
}
