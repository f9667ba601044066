/* Solves the equations x_i·x_j·x_k = r over Q, for sizes and signs apart. */
#include "model/simplify/simplify-private.h"

#define MAX_POWER_BITS (WORD(4) * QD_MAX_DIGITS)

typedef struct {
  int index[3];
  fmpq ratio;
} Equation;

typedef struct {
  int d, count;
  Equation *equations;
} System;

static void
system_clear(System *system)
{
  for (int e = 0; e < system->count; e++)
    fmpq_clear(&system->equations[e].ratio);
  g_free(system->equations);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(System, system_clear)

static gboolean
collect_equations(System *system, const QdFamily *family, const QdFamily *target, const int *source)
{
  QD_FMPQ(value);
  QD_FOR_EACH_TERM (term, target) {
    int i = term->triple.i - 1, j = term->triple.j - 1, k = term->triple.k - 1;
    if (source[i] < 0 || source[j] < 0 || source[k] < 0)
      continue;
    qd_family_get_fmpq(value, family, source[i] + 1, source[j] + 1, source[k] + 1);
    if (fmpq_is_zero(value))
      return FALSE;
    Equation *equation = &system->equations[system->count++];
    *equation = (Equation){.index = {i, j, k}};
    fmpq_init(&equation->ratio);
    fmpq_div(&equation->ratio, &term->value, value);
  }
  return TRUE;
}

/* Elimination modulo 2. The last entry of a row is its right side. */
static gboolean
solve_signs(guint8 *negative, const System *system)
{
  int d = system->d;
  gsize width = (gsize)d + 1;
  g_autofree guint8 *pivots = g_new0(guint8, width * width);
  for (int e = 0; e < system->count; e++) {
    guint8 row[QD_MAX_D + 1] = {0};
    for (int n = 0; n < 3; n++)
      row[system->equations[e].index[n]] = 1;
    row[d] = fmpq_sgn(&system->equations[e].ratio) < 0;
    for (int i = 0; i < d; i++) {
      guint8 *pivot = pivots + i * width;
      if (!row[i])
        continue;
      if (!pivot[i])
        memcpy(pivot, row, width);
      for (int j = i; j <= d; j++)
        row[j] ^= pivot[j];
    }
    if (row[d])
      return FALSE;
  }
  for (int i = d - 1; i >= 0; i--) {
    negative[i] = pivots[i * width + d];
    for (int j = i + 1; j < d; j++)
      negative[i] ^= pivots[i * width + j] & negative[j];
  }
  return TRUE;
}

static int
choose_independent(const Equation **chosen, const System *system)
{
  g_auto(QdModularKernel) kernel;
  qd_modular_kernel_init(&kernel, system->d, QD_PRIME);
  int count = 0;
  for (int e = 0; e < system->count && count < system->d; e++) {
    ulong column[QD_MAX_D] = {0};
    for (int n = 0; n < 3; n++)
      column[system->equations[e].index[n]] = 1;
    if (qd_modular_kernel_add(&kernel, column))
      chosen[count++] = &system->equations[e];
  }
  return count;
}

/* Multiplies by the powers of the bases that a column of exponents gives, times `sign`. */
static gboolean
multiply_powers(fmpq_t product, const fmpq *bases, int count, const fmpz_mat_t exponents,
                int column, int sign)
{
  QD_FMPQ(power);
  for (int n = 0; n < count; n++) {
    const fmpz *exponent = fmpz_mat_entry(exponents, n, column);
    if (fmpz_is_zero(exponent) || fmpq_is_one(bases + n))
      continue;
    if (fmpz_bits(exponent) > 20 ||
        ABS(fmpz_get_si(exponent)) > MAX_POWER_BITS / (slong)fmpq_height_bits(bases + n))
      return FALSE;
    fmpq_pow_si(power, bases + n, sign * fmpz_get_si(exponent));
    fmpq_mul(product, product, power);
  }
  return TRUE;
}

static gboolean
take_root(fmpz_t x, const fmpz_t degree)
{
  if (fmpz_is_one(x) || fmpz_is_one(degree))
    return TRUE;
  if (fmpz_cmp_ui(degree, fmpz_bits(x)) > 0)
    return FALSE;
  QD_FMPZ(root);
  QD_FMPZ(power);
  fmpz_root(root, x, fmpz_get_si(degree));
  fmpz_pow_ui(power, root, fmpz_get_ui(degree));
  fmpz_swap(x, root);
  return fmpz_equal(power, root);
}

/* The Hermite form of [exponents | identity] gives new unknowns y, of which the x are products of
 * powers, and in which the system is triangular. So each y is a root, and is forced. */
static gboolean
solve_sizes(fmpq *x, const System *system)
{
  const Equation *chosen[QD_MAX_D];
  int d = system->d, rank = choose_independent(chosen, system);
  QD_FMPZ_MAT(exponents, d, rank + d);
  QD_FMPZ_MAT(hermite, d, rank + d);
  for (int e = 0; e < rank; e++)
    for (int n = 0; n < 3; n++)
      fmpz_one(fmpz_mat_entry(exponents, chosen[e]->index[n], e));
  for (int i = 0; i < d; i++)
    fmpz_one(fmpz_mat_entry(exponents, i, rank + i));
  fmpz_mat_hnf(hermite, exponents);

  QD_FMPQ_MAT(unknowns, 1, d);
  fmpq *y = fmpq_mat_entry(unknowns, 0, 0);
  for (int e = 0; e < rank; e++) {
    const fmpz *degree = fmpz_mat_entry(hermite, e, e);
    fmpq_abs(y + e, &chosen[e]->ratio);
    if (!multiply_powers(y + e, y, e, hermite, e, -1) || !take_root(fmpq_numref(y + e), degree) ||
        !take_root(fmpq_denref(y + e), degree))
      return FALSE;
  }
  for (int i = 0; i < d; i++) {
    fmpq_one(x + i);
    if (!multiply_powers(x + i, y, rank, hermite, rank + i, 1))
      return FALSE;
  }
  return TRUE;
}

static gboolean
is_solution(const fmpq *x, const System *system)
{
  QD_FMPQ(product);
  for (int e = 0; e < system->count; e++) {
    const Equation *equation = &system->equations[e];
    fmpq_mul(product, x + equation->index[0], x + equation->index[1]);
    fmpq_mul(product, product, x + equation->index[2]);
    if (!fmpq_equal(product, &equation->ratio))
      return FALSE;
  }
  return TRUE;
}

QdMatrix *
qd_solve_diagonal(const QdFamily *family, const QdFamily *target, const int *source)
{
  int d = family->d;
  g_auto(System) system = {d, 0, g_new(Equation, target->n_terms + 1)};
  guint8 negative[QD_MAX_D] = {0};
  QD_FMPQ_MAT(diagonal, 1, d);
  fmpq *x = fmpq_mat_entry(diagonal, 0, 0);
  if (!collect_equations(&system, family, target, source) || !solve_signs(negative, &system) ||
      !solve_sizes(x, &system))
    return NULL;
  for (int j = 0; j < d; j++)
    if (negative[j])
      fmpq_neg(x + j, x + j);
  if (!is_solution(x, &system))
    return NULL;

  QdMatrix *q = qd_matrix_new(d, d);
  for (int j = 0; j < d; j++)
    if (source[j] >= 0)
      fmpq_set(qd_entry(q, source[j] + 1, j + 1), x + j);
  return q;
}
