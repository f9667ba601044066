#include "model/core/echelon-internal.h"
#include "model/invariants/centroid-internal.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

static void
centroid_equation(fmpq *row, const QdFamily *family, int n)
{
  /* The pairs i < j of 1 … d + 1 stand for the pairs i ≤ j of 1 … d. */
  QdPair pair = qd_pair_from_number(family->d + 1, n / family->d + 1);
  int k = n % family->d + 1;
  qd_equation_add(row, family, pair.i, pair.j - 1, k);
  qd_equation_add(row, family, pair.j - 1, pair.i, k);
}

GPtrArray *
qd_centroid_new(const QdFamily *reduced, QdProgress *progress, GError **error)
{
  return qd_operators_solve(reduced, centroid_equation, reduced->d * qd_pair_count(reduced->d + 1),
                            progress, error);
}

/* Σ point^n X_n. That curve lies in no hyperplane, so all but finitely many points are generic. */
static void
element_at(fmpz_mat_t x, const GPtrArray *centroid, int point)
{
  QD_FMPZ_MAT(term, fmpz_mat_nrows(x), fmpz_mat_nrows(x));
  fmpz_mat_zero(x);
  for (guint n = 0; n < centroid->len; n++) {
    fmpq_mat_get_fmpz_mat(term, ((const QdMatrix *)centroid->pdata[n])->entries);
    fmpz_mat_scalar_mul_si(x, x, point);
    fmpz_mat_add(x, x, term);
  }
}

/* The kernel of factor(x)^exponent. */
static QdMatrix *
primary_space(const fmpz_mat_t x, const fmpz_poly_t factor, slong exponent)
{
  slong d = fmpz_mat_nrows(x);
  QD_FMPZ_MAT(value, d, d);
  QD_FMPZ_MAT(product, d, d);
  for (slong n = fmpz_poly_degree(factor); n >= 0; n--) {
    fmpz_mat_mul(product, value, x);
    fmpz_mat_swap(product, value);
    for (slong i = 0; i < d; i++)
      fmpz_add(fmpz_mat_entry(value, i, i), fmpz_mat_entry(value, i, i), factor->coeffs + n);
  }
  fmpz_mat_pow(product, value, exponent);
  g_autoptr(QdMatrix) power = qd_matrix_from_fmpz(product);
  return qd_matrix_kernel(power);
}

/* Adds the parts if x generates the semisimple quotient, which has this dimension. */
static void
add_parts(GArray *parts, const fmpz_mat_t x, int semisimple_dim)
{
  fmpz_poly_t characteristic;
  fmpz_poly_factor_t factors;
  slong degree = 0;

  fmpz_poly_init(characteristic);
  fmpz_poly_factor_init(factors);
  fmpz_mat_charpoly(characteristic, x);
  fmpz_poly_factor(factors, characteristic);
  for (slong n = 0; n < factors->num; n++)
    degree += fmpz_poly_degree(factors->p + n);
  for (slong n = 0; n < factors->num && degree == semisimple_dim; n++) {
    const fmpz_poly_struct *factor = factors->p + n;
    QdCentroidPart part = {primary_space(x, factor, factors->exp[n]), (int)fmpz_poly_degree(factor),
                           (int)fmpz_poly_num_real_roots(factor)};
    g_array_append_val(parts, part);
  }
  fmpz_poly_factor_clear(factors);
  fmpz_poly_clear(characteristic);
}

static void
clear_part(gpointer part)
{
  qd_matrix_unref(((QdCentroidPart *)part)->basis);
}

/* Equal dimensions keep the order of the generators, so that a split family stays as it is. */
static int
compare_parts(gconstpointer a, gconstpointer b)
{
  const QdMatrix *first = ((const QdCentroidPart *)a)->basis;
  const QdMatrix *second = ((const QdCentroidPart *)b)->basis;
  int difference = qd_matrix_rows(first) - qd_matrix_rows(second);
  return difference ? difference : qd_leading_column(first, 1) - qd_leading_column(second, 1);
}

GArray *
qd_centroid_parts(const GPtrArray *centroid, QdProgress *progress, GError **error)
{
  /* The radical of the trace form is that of the algebra. */
  QdInertia trace;
  if (!qd_operators_inertia(&trace, NULL, centroid, progress, error))
    return NULL;
  int semisimple_dim = trace.plus + trace.minus;
  int d = qd_matrix_rows(centroid->pdata[0]);
  g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(QdCentroidPart));
  QD_FMPZ_MAT(x, d, d);

  g_array_set_clear_func(parts, clear_part);
  for (int point = 2; parts->len == 0; point++) {
    if (!qd_progress_check(progress, error))
      return NULL;
    element_at(x, centroid, point);
    add_parts(parts, x, semisimple_dim);
  }
  g_array_sort(parts, compare_parts);
  return g_steal_pointer(&parts);
}
