/* The bilinear forms P that make P([x_i,x_j],x_l) alternating are a linear space, and an invariant
 * metric exists exactly when one of them is regular. For a 2-step algebra P pairs n² with n/Z; for
 * any other it is a symmetric form on the whole algebra. Here indices count from 0. */
#include "model/core/integers-internal.h"
#include "model/core/modular-internal.h"
#include "model/recognise/recognise-private.h"

#include <glib/gi18n-lib.h>

#define SEED 2
#define WIDE_BITS 30
#define WIDE_TRIES 9
/* Past these, a symmetric form with long entries is not solved for. */
#define MOST_LIFTED_DIMENSION 24
#define MOST_LIFTED_BITS 1000

typedef struct {
  const fmpz_mat_struct *constants;
  slong d;
  gboolean symmetric;
  slong unknowns;
} Problem;

static slong
unknown_at(const Problem *problem, slong k, slong l)
{
  return problem->symmetric ? MAX(k, l) * (MAX(k, l) + 1) / 2 + MIN(k, l) : k * problem->d + l;
}

/* An equation, P([x_i,x_j],x_l) + P([x_i,x_l],x_j) = 0 with j ≤ l, has the number (i·d + j)·d + l.
 * Returns FALSE, and leaves `row` alone, where both brackets are 0. */
static gboolean
get_equation(fmpz *row, const Problem *problem, slong number)
{
  slong d = problem->d;
  slong j = number / d % d;
  slong l = number % d;
  const fmpz *first = fmpz_mat_entry(problem->constants, number / d, 0);
  const fmpz *second = fmpz_mat_entry(problem->constants, number / d - j + l, 0);
  if (_fmpz_vec_is_zero(first, d) && _fmpz_vec_is_zero(second, d))
    return FALSE;
  _fmpz_vec_zero(row, problem->unknowns);
  for (slong k = 0; k < d; k++)
    fmpz_set(row + unknown_at(problem, k, l), first + k);
  for (slong k = 0; k < d && j != l; k++)
    fmpz_add(row + unknown_at(problem, k, j), row + unknown_at(problem, k, j), second + k);
  return TRUE;
}

static gboolean
is_alternating(const fmpz_mat_t constants, const fmpz_mat_t pairing)
{
  slong d = fmpz_mat_ncols(constants);
  QD_FMPZ_MAT(form, d * d, d);
  fmpz_mat_mul(form, constants, pairing);
  /* Skew in its first two places, the form is alternating if it is cyclic. */
  for (slong row = 0; row < d * d; row++)
    for (slong l = 0; l < d; l++)
      if (!fmpz_equal(fmpz_mat_entry(form, row, l), fmpz_mat_entry(form, row % d * d + l, row / d)))
        return FALSE;
  return TRUE;
}

static void
add_solution(fmpz_mat_t pairing, const fmpz_mat_t solutions, slong which, slong factor)
{
  slong d = fmpz_mat_ncols(pairing);
  for (slong k = 0; k < d; k++)
    _fmpz_vec_scalar_addmul_si(fmpz_mat_entry(pairing, k, 0),
                               fmpz_mat_entry(solutions, which, k * d), d, factor);
}

/* Fills the first rows of `system` with equations that span all of them modulo the prime. */
static gboolean
choose_equations(fmpz_mat_t system, QdModularKernel *kernel, const Problem *problem,
                 QdProgress *progress, GError **error)
{
  slong d = problem->d;
  g_autofree ulong *residues = g_new(ulong, problem->unknowns);
  for (slong number = 0; number < d * d * d && kernel->dimension > 0; number++) {
    fmpz *row = fmpz_mat_entry(system, problem->unknowns - kernel->dimension, 0);
    if (number / d % d > number % d || !get_equation(row, problem, number))
      continue;
    if (!qd_progress_step(progress, number, d * d * d, error))
      return FALSE;
    _fmpz_vec_get_nmod_vec(residues, row, problem->unknowns, kernel->modulus);
    qd_modular_kernel_add(kernel, residues);
  }
  return TRUE;
}

/* Rational reconstruction from one prime, which is enough where the solutions have short entries.
 * Returns whether the rows of `solutions` meet the system. */
static gboolean
reconstruct(fmpz_mat_t solutions, const fmpz_mat_t system, const QdModularKernel *kernel)
{
  int count = kernel->dimension;
  g_autofree ulong *vector = g_new(ulong, kernel->length);
  QD_FMPQ_MAT(rows, count, kernel->length);
  QD_FMPZ(prime);
  QD_FMPZ(residue);
  fmpz_set_ui(prime, kernel->modulus.n);
  for (int n = 0; n < count; n++) {
    qd_modular_kernel_get(vector, kernel, n);
    for (int at = 0; at < kernel->length; at++) {
      fmpz_set_ui(residue, vector[at]);
      if (vector[at] && !fmpq_reconstruct_fmpz(fmpq_mat_entry(rows, n, at), residue, prime))
        return FALSE;
    }
  }
  qd_clear_row_denominators(solutions, rows, NULL);

  QD_FMPZ_MAT(sums, 1, count);
  for (int row = 0; row < kernel->length - count; row++) {
    for (int at = 0; at < kernel->length; at++)
      for (int n = 0; n < count && !fmpz_is_zero(fmpz_mat_entry(system, row, at)); n++)
        fmpz_addmul(fmpz_mat_entry(sums, 0, n), fmpz_mat_entry(system, row, at),
                    fmpz_mat_entry(solutions, n, at));
    if (!fmpz_mat_is_zero(sums))
      return FALSE;
  }
  return TRUE;
}

/* Completes the system by fixing the free unknowns, and solves it by Dixon's p-adic lifting. It is
 * regular, as it is so modulo the prime. */
static void
lift(fmpz_mat_t solutions, fmpz_mat_t system, const QdModularKernel *kernel)
{
  int unknowns = kernel->length;
  int count = kernel->dimension;
  QD_FMPZ_MAT(right, unknowns, count);
  for (int n = 0; n < count; n++) {
    slong row = unknowns - count + n;
    _fmpz_vec_zero(fmpz_mat_entry(system, row, 0), unknowns);
    fmpz_one(fmpz_mat_entry(system, row, kernel->free_coordinates[n]));
    fmpz_one(fmpz_mat_entry(right, row, n));
  }
  QD_FMPQ_MAT(columns, unknowns, count);
  QD_FMPQ_MAT(rows, count, unknowns);
  fmpq_mat_solve_fmpz_mat_dixon(columns, system, right);
  fmpq_mat_transpose(rows, columns);
  qd_clear_row_denominators(solutions, rows, NULL);
}

/* Replaces `solutions` with forms, one to a row, whose span holds every solution. It is no larger
 * unless the prime is unlucky. */
static gboolean
solve(fmpz_mat_t solutions, const Problem *problem, ulong prime, QdProgress *progress,
      GError **error)
{
  slong d = problem->d;
  g_auto(QdModularKernel) kernel = {0};
  qd_modular_kernel_init(&kernel, (int)problem->unknowns, prime);
  QD_FMPZ_MAT(system, problem->unknowns, problem->unknowns);
  if (!choose_equations(system, &kernel, problem, progress, error))
    return FALSE;
  QD_FMPZ_MAT(found, kernel.dimension, problem->unknowns);
  if (kernel.dimension > 0 && !reconstruct(found, system, &kernel)) {
    if (problem->symmetric &&
        (d > MOST_LIFTED_DIMENSION || ABS(fmpz_mat_max_bits(system)) > MOST_LIFTED_BITS)) {
      g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                  _("Whether it has an invariant metric is unknown: its numbers are too long for "
                    "its dimension."));
      return FALSE;
    }
    lift(found, system, &kernel);
  }
  QD_FMPZ_MAT(forms, kernel.dimension, d * d);
  for (int n = 0; n < kernel.dimension; n++)
    for (slong at = 0; at < d * d; at++)
      fmpz_set(fmpz_mat_entry(forms, n, at),
               fmpz_mat_entry(found, n, unknown_at(problem, at / d, at % d)));
  fmpz_mat_swap(solutions, forms);
  return TRUE;
}

/* Whether all solutions vanish on one element: of n² if `left`, else of n/Z. */
static gboolean
share_kernel(const fmpz_mat_t solutions, slong d, gboolean left)
{
  QD_FMPZ_MAT(stack, fmpz_mat_nrows(solutions) * d, d);
  for (slong row = 0; row < fmpz_mat_nrows(stack); row++)
    for (slong l = 0; l < d; l++)
      fmpz_set(fmpz_mat_entry(stack, row, l),
               fmpz_mat_entry(solutions, row / d, left ? l * d + row % d : row % d * d + l));
  return fmpz_mat_rank(stack) < d;
}

/* Keeps each solution that raises the rank, which tends to give a sparse pairing. */
static gboolean
combine_greedily(fmpz_mat_t pairing, const fmpz_mat_t solutions)
{
  slong rank = 0;
  fmpz_mat_zero(pairing);
  for (slong n = 0; n < fmpz_mat_nrows(solutions) && rank < fmpz_mat_ncols(pairing); n++) {
    add_solution(pairing, solutions, n, 1);
    slong raised = fmpz_mat_rank(pairing);
    if (raised > rank)
      rank = raised;
    else
      add_solution(pairing, solutions, n, -1);
  }
  return rank == fmpz_mat_ncols(pairing);
}

/* Small factors come first. The determinant has degree d ≤ 2⁶, so unless it is 0 it vanishes in
 * a wide try with probability at most 2⁶/2³⁰ (Schwartz and Zippel), and in all with 2⁻²⁰⁰. */
static gboolean
combine_randomly(fmpz_mat_t pairing, const fmpz_mat_t solutions)
{
  G_STATIC_ASSERT(QD_MAX_RECOGNISED_DIMENSION <= 1 << 6);
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  for (int bits = 1; bits < WIDE_BITS + WIDE_TRIES; bits++) {
    int bound = 1 << (MIN(bits, WIDE_BITS) - 1);
    fmpz_mat_zero(pairing);
    for (slong n = 0; n < fmpz_mat_nrows(solutions); n++)
      add_solution(pairing, solutions, n, g_rand_int_range(random, -bound, bound + 1));
    if (fmpz_mat_rank(pairing) == fmpz_mat_ncols(pairing))
      return TRUE;
  }
  return FALSE;
}

/* Sets `pairing`, or returns why it cannot. */
static const char *
choose_regular(fmpz_mat_t pairing, const fmpz_mat_t solutions, gboolean symmetric)
{
  slong d = fmpz_mat_ncols(pairing);
  if (fmpz_mat_nrows(solutions) == 0 && !symmetric)
    return _("No invariant metric exists: under every invariant form, n² is orthogonal to the "
             "whole algebra.");
  if (combine_greedily(pairing, solutions))
    return NULL;
  if (share_kernel(solutions, d, TRUE))
    return symmetric ? _("No invariant metric exists: one element is orthogonal to the whole "
                         "algebra under every invariant form.")
                     : _("No invariant metric exists: one element of n² is orthogonal to the whole "
                         "algebra "
                         "under every invariant form.");
  if (share_kernel(solutions, d, FALSE))
    return _("No invariant metric exists: one element outside the centre is orthogonal to n² under "
             "every invariant form.");
  if (combine_randomly(pairing, solutions))
    return NULL;
  return _("No invariant metric was found: every invariant form drawn at random is degenerate. If "
           "a metric existed, this would have probability below 2⁻²⁰⁰.");
}

gboolean
qd_find_invariant_form(QdMatrix **form, char **fault, const QdMatrix *constants, gboolean symmetric,
                       QdProgress *progress, GError **error)
{
  slong d = qd_matrix_columns(constants);
  QD_FMPZ_MAT(integers, d * d, d);
  QD_FMPZ_MAT(chosen, d, d);
  QD_FMPZ_MAT(solutions, 0, 0);
  QD_FMPZ(content);
  Problem problem = {integers, d, symmetric, symmetric ? d * (d + 1) / 2 : d * d};
  fmpq_mat_get_fmpz_mat(integers, constants->entries);
  fmpz_mat_content(content, integers);
  if (!fmpz_is_zero(content))
    fmpz_mat_scalar_divexact_fmpz(integers, integers, content);

  fmpz_mat_one(chosen);
  for (ulong prime = QD_PRIME; !is_alternating(integers, chosen); prime = n_nextprime(prime, 1)) {
    if (!solve(solutions, &problem, prime, progress, error))
      return FALSE;
    *fault = g_strdup(choose_regular(chosen, solutions, symmetric));
    if (*fault)
      return TRUE;
  }
  *form = qd_matrix_from_fmpz(chosen);
  return TRUE;
}
