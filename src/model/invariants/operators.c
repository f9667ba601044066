#include "model/classify/classify-internal.h"
#include "model/core/modular-internal.h"
#include "model/invariants/invariants.h"
#include "model/invariants/operators-internal.h"

#include <glib/gi18n-lib.h>

#define MAX_MINOR_BITS (QD_MAX_MINOR_DIGITS * 10 / 3)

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
integer_equation(fmpz_mat_t row, const System *system, int n, QdProgress *progress)
{
  QD_FMPQ_MAT(rational, 1, system->unknowns);
  system->equation(fmpq_mat_entry(rational, 0, 0), system->family, n);
  qd_clear_row_denominators(row, rational, qd_progress_cancellable(progress));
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
    integer_equation(row, system, n, progress);
    if (!qd_progress_step(progress, n, system->count, error))
      return -1;
    _fmpz_vec_get_nmod_vec(residues, fmpz_mat_entry(row, 0, 0), system->unknowns, kernel.modulus);
    if (qd_modular_kernel_add(&kernel, residues))
      _fmpz_vec_set(fmpz_mat_entry(chosen, rank++, 0), fmpz_mat_entry(row, 0, 0), system->unknowns);
  }
  return rank;
}

static gboolean
solve_chosen(fmpz_mat_t solutions, const fmpz_mat_t chosen, int rank, QdProgress *progress,
             GError **error)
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
                QD_MAX_MINOR_DIGITS);
    return FALSE;
  }
  qd_integer_kernel(solutions, equations, qd_progress_cancellable(progress));
  return qd_progress_check(progress, error);
}

/* FALSE once cancelled, too. */
static gboolean
solves_all(const fmpz_mat_t solutions, const System *system, QdProgress *progress)
{
  QD_FMPZ_MAT(row, 1, system->unknowns);
  QD_FMPZ_MAT(sums, 1, fmpz_mat_nrows(solutions));
  for (int n = 0; n < system->count && fmpz_mat_is_zero(sums); n++) {
    integer_equation(row, system, n, progress);
    if (!qd_progress_step(progress, n, system->count, NULL))
      return FALSE;
    /* Most coefficients are 0. */
    for (int unknown = 0; unknown < system->unknowns; unknown++) {
      const fmpz *coefficient = fmpz_mat_entry(row, 0, unknown);
      for (slong s = 0; s < fmpz_mat_nrows(solutions) && !fmpz_is_zero(coefficient); s++)
        fmpz_addmul(fmpz_mat_entry(sums, 0, s), coefficient, fmpz_mat_entry(solutions, s, unknown));
    }
  }
  return fmpz_mat_is_zero(sums);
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
    if (rank < 0 || !solve_chosen(solutions, chosen, rank, progress, error))
      return NULL;
    if (rank == count || solves_all(solutions, &system, progress))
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

static gboolean
fill_trace_form(fmpz_mat_t form, const GPtrArray *space, QdProgress *progress)
{
  int d = operator_size(space);
  QD_FMPZ_MAT(rows, space->len, (slong)d * d);
  flatten(rows, space);
  return qd_trace_form(form, rows, qd_progress_cancellable(progress));
}

gboolean
qd_operators_inertia(QdInertia *inertia, fmpz_t discriminant, const GPtrArray *space,
                     QdProgress *progress, GError **error)
{
  QD_FMPZ_MAT(form, space->len, space->len);
  if (fill_trace_form(form, space, progress))
    qd_integer_inertia(inertia, discriminant, form, qd_progress_cancellable(progress));
  return qd_progress_check(progress, error);
}

/* The combinations whose coefficients solve the equations, each with coprime entries. */
static GPtrArray *
subspace_new(const GPtrArray *space, const fmpz_mat_t equations, QdProgress *progress)
{
  GCancellable *cancellable = qd_progress_cancellable(progress);
  QD_FMPZ_MAT(coefficients, 0, 0);
  if (!qd_integer_kernel(coefficients, equations, cancellable))
    return NULL;

  int d = operator_size(space);
  QD_FMPZ_MAT(rows, space->len, (slong)d * d);
  QD_FMPZ_MAT(sums, fmpz_mat_nrows(coefficients), (slong)d * d);
  QD_FMPZ(content);
  flatten(rows, space);
  if (!qd_integer_product(sums, coefficients, rows, cancellable))
    return NULL;
  for (slong s = 0; s < fmpz_mat_nrows(sums); s++) {
    fmpz *sum = fmpz_mat_entry(sums, s, 0);
    _fmpz_vec_content(content, sum, fmpz_mat_ncols(sums));
    _fmpz_vec_scalar_divexact_fmpz(sum, sum, fmpz_mat_ncols(sums), content);
  }
  return space_from_rows(sums, d);
}

GPtrArray *
qd_operators_radical(const GPtrArray *space, QdProgress *progress)
{
  QD_FMPZ_MAT(form, space->len, space->len);
  return fill_trace_form(form, space, progress) ? subspace_new(space, form, progress) : NULL;
}

GPtrArray *
qd_operators_killing(const GPtrArray *space, int i, QdProgress *progress)
{
  QD_FMPZ_MAT(images, operator_size(space), space->len);
  for (guint s = 0; s < space->len; s++)
    for (int row = 0; row < operator_size(space); row++)
      fmpz_set(fmpz_mat_entry(images, row, s), integer_entry(space, s, row, i - 1));
  return subspace_new(space, images, progress);
}
