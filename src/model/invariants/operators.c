#include "model/core/linear-private.h"
#include "model/invariants/operators-private.h"

#include <glib/gi18n-lib.h>

/* The bound on the bits of a minor of the system, which is what an exact solution costs. */
#define MAX_MINOR_BITS 60000

typedef struct {
  const QdFamily *family;
  QdEquation equation;
  int count;
  int unknowns;
} System;

void
qd_equation_add(fmpq *row, const QdFamily *family, int i, int j, int k)
{
  QD_FMPQ(value);
  for (int m = 1; m <= family->d; m++) {
    fmpq *coefficient = &row[(m - 1) * family->d + i - 1];
    qd_family_get_fmpq(value, family, m, j, k);
    fmpq_add(coefficient, coefficient, value);
  }
}

static void
integer_equation(fmpz_mat_t row, const System *system, int n)
{
  QD_FMPQ_MAT(rational, 1, system->unknowns);
  system->equation(fmpq_mat_entry(rational, 0, 0), system->family, n);
  qd_clear_row_denominators(row, rational);
}

/* Puts the equations that are independent modulo the prime first in `chosen`, and counts them.
 * Returns −1 once cancelled. */
static int
choose_equations(fmpz_mat_t chosen, const System *system, ulong prime, QdProgress *progress,
                 GError **error)
{
  g_auto(QdModularKernel) kernel = {0};
  g_autofree ulong *residues = g_new(ulong, system->unknowns);
  QD_FMPZ_MAT(row, 1, system->unknowns);
  int rank = 0;

  qd_modular_kernel_init(&kernel, system->unknowns, prime);
  for (int n = 0; n < system->count && rank < system->unknowns; n++) {
    if (!qd_progress_step(progress, n, system->count, error))
      return -1;
    integer_equation(row, system, n);
    _fmpz_vec_get_nmod_vec(residues, fmpz_mat_entry(row, 0, 0), system->unknowns, kernel.modulus);
    if (qd_modular_kernel_add(&kernel, residues))
      _fmpz_vec_set(fmpz_mat_entry(chosen, rank++, 0), fmpz_mat_entry(row, 0, 0), system->unknowns);
  }
  return rank;
}

static gboolean
solve_chosen(fmpz_mat_t solutions, const fmpz_mat_t chosen, int rank, GError **error)
{
  slong unknowns = fmpz_mat_ncols(chosen);
  slong bits = 0;
  QD_FMPZ_MAT(equations, rank, unknowns);
  for (int n = 0; n < rank; n++) {
    _fmpz_vec_set(fmpz_mat_entry(equations, n, 0), fmpz_mat_entry(chosen, n, 0), unknowns);
    bits += labs(_fmpz_vec_max_bits(fmpz_mat_entry(chosen, n, 0), unknowns));
  }
  if (bits > MAX_MINOR_BITS) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("With these values the invariants need numbers past the limit of %d digits"),
                MAX_MINOR_BITS * 3 / 10);
    return FALSE;
  }
  qd_integer_kernel(solutions, equations);
  return TRUE;
}

static gboolean
solves_all(const fmpz_mat_t solutions, const System *system)
{
  QD_FMPZ_MAT(row, 1, system->unknowns);
  QD_FMPZ(sum);
  for (int n = 0; n < system->count; n++) {
    integer_equation(row, system, n);
    for (slong s = 0; s < fmpz_mat_nrows(solutions); s++) {
      _fmpz_vec_dot(sum, fmpz_mat_entry(row, 0, 0), fmpz_mat_entry(solutions, s, 0),
                    system->unknowns);
      if (!fmpz_is_zero(sum))
        return FALSE;
    }
  }
  return TRUE;
}

static GPtrArray *
space_from_rows(const fmpz_mat_t rows, int d)
{
  GPtrArray *space = g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
  for (slong s = 0; s < fmpz_mat_nrows(rows); s++) {
    QdMatrix *x = qd_matrix_new(d, d);
    for (int n = 0; n < d * d; n++)
      fmpz_set(fmpq_numref(qd_entry(x, n / d + 1, n % d + 1)), fmpz_mat_entry(rows, s, n));
    g_ptr_array_add(space, x);
  }
  return space;
}

/* A prime only chooses the equations. If it misses one, the check shows it, and the next is tried.
 */
GPtrArray *
qd_operators_solve(const QdFamily *family, QdEquation equation, int count, QdProgress *progress,
                   GError **error)
{
  System system = {family, equation, count, family->d * family->d};
  QD_FMPZ_MAT(chosen, system.unknowns, system.unknowns);
  QD_FMPZ_MAT(solutions, 0, system.unknowns);
  for (ulong prime = QD_PRIME;; prime = n_nextprime(prime, TRUE)) {
    int rank = choose_equations(chosen, &system, prime, progress, error);
    if (rank == system.unknowns)
      return g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
    if (rank < 0 || !solve_chosen(solutions, chosen, rank, error))
      return NULL;
    if (rank == count || solves_all(solutions, &system))
      return space_from_rows(solutions, family->d);
  }
}

static int
operator_size(const GPtrArray *space)
{
  return space->len > 0 ? qd_matrix_rows(space->pdata[0]) : 0;
}

static const fmpz *
integer_entry(const GPtrArray *space, guint s, int row, int column)
{
  return fmpq_numref(qd_entry(space->pdata[s], row + 1, column + 1));
}

static void
flatten(fmpz_mat_t rows, const GPtrArray *space)
{
  int d = operator_size(space);
  for (guint s = 0; s < space->len; s++)
    for (int n = 0; n < d * d; n++)
      fmpz_set(fmpz_mat_entry(rows, s, n), integer_entry(space, s, n / d, n % d));
}

QdMatrix *
qd_operators_trace_form(const GPtrArray *space)
{
  int d = operator_size(space);
  QD_FMPZ_MAT(rows, space->len, (slong)d * d);
  QD_FMPZ_MAT(transposes, (slong)d * d, space->len);
  QD_FMPZ_MAT(form, space->len, space->len);
  flatten(rows, space);
  for (guint s = 0; s < space->len; s++)
    for (int n = 0; n < d * d; n++)
      fmpz_set(fmpz_mat_entry(transposes, n, s), integer_entry(space, s, n % d, n / d));
  fmpz_mat_mul(form, rows, transposes);
  return qd_matrix_from_fmpz(form);
}

GPtrArray *
qd_operators_combine(const GPtrArray *space, const QdMatrix *coefficients)
{
  int d = operator_size(space);
  int count = qd_matrix_rows(coefficients);
  QD_FMPZ_MAT(rows, space->len, (slong)d * d);
  QD_FMPZ_MAT(factors, count, space->len);
  QD_FMPZ_MAT(sums, count, (slong)d * d);
  QD_FMPZ(content);
  flatten(rows, space);
  qd_clear_row_denominators(factors, coefficients->entries);
  fmpz_mat_mul(sums, factors, rows);
  for (int s = 0; s < count; s++) {
    fmpz *sum = fmpz_mat_entry(sums, s, 0);
    _fmpz_vec_content(content, sum, fmpz_mat_ncols(sums));
    if (!fmpz_is_zero(content))
      _fmpz_vec_scalar_divexact_fmpz(sum, sum, fmpz_mat_ncols(sums), content);
  }
  return space_from_rows(sums, d);
}
