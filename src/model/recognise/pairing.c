/* The pairings P between n² and n/Z that make ⟨[v_i,v_j],v_l⟩ alternating are a linear space. An
 * invariant metric exists exactly when one of them is regular. Here indices count from 0, and
 * P[k,l] is the unknown k·d + l. */
#include "model/core/integers-private.h"
#include "model/core/modular-private.h"
#include "model/recognise/recognise-private.h"

#include <glib/gi18n-lib.h>

#define SEED 2
#define WIDE_BITS 30
#define WIDE_TRIES 8

/* An equation, ⟨[v_i,v_j],v_l⟩ + ⟨[v_i,v_l],v_j⟩ = 0 with j ≤ l, has the number (i·d + j)·d + l. */
static void
get_equation(fmpz *row, const fmpz_mat_t constants, slong number)
{
  slong d = fmpz_mat_ncols(constants);
  slong i = number / d / d;
  slong j = number / d % d;
  slong l = number % d;
  _fmpz_vec_zero(row, d * d);
  for (slong k = 0; k < d; k++) {
    fmpz_set(row + k * d + l, fmpz_mat_entry(constants, i * d + j, k));
    fmpz_set(row + k * d + j, fmpz_mat_entry(constants, i * d + l, k));
  }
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
choose_equations(fmpz_mat_t system, QdModularKernel *kernel, const fmpz_mat_t constants,
                 QdProgress *progress, GError **error)
{
  slong d = fmpz_mat_ncols(constants);
  g_autofree ulong *residues = g_new(ulong, d * d);
  for (slong number = 0; number < d * d * d && kernel->dimension > 0; number++) {
    if (number / d % d > number % d)
      continue;
    if (!qd_progress_step(progress, number, d * d * d, error))
      return FALSE;
    fmpz *row = fmpz_mat_entry(system, d * d - kernel->dimension, 0);
    get_equation(row, constants, number);
    _fmpz_vec_get_nmod_vec(residues, row, d * d, kernel->modulus);
    qd_modular_kernel_add(kernel, residues);
  }
  return TRUE;
}

/* Completes the system by fixing the free unknowns, and solves it over Q. Returns whether the
 * rows of `solutions` meet all equations, as they do unless the prime was unlucky. */
static gboolean
lift(fmpz_mat_t solutions, fmpz_mat_t system, const QdModularKernel *kernel,
     const fmpz_mat_t constants)
{
  slong d = fmpz_mat_ncols(constants);
  int count = kernel->dimension;
  QD_FMPZ_MAT(right, d * d, count);
  for (int n = 0; n < count; n++) {
    slong row = d * d - count + n;
    _fmpz_vec_zero(fmpz_mat_entry(system, row, 0), d * d);
    fmpz_one(fmpz_mat_entry(system, row, kernel->free_places[n]));
    fmpz_one(fmpz_mat_entry(right, row, n));
  }
  QD_FMPQ_MAT(columns, d * d, count);
  QD_FMPQ_MAT(rows, count, d * d);
  if (!fmpq_mat_solve_fmpz_mat_dixon(columns, system, right))
    return FALSE;
  fmpq_mat_transpose(rows, columns);
  qd_clear_row_denominators(solutions, rows, NULL);
  for (int n = 0; n < count; n++) {
    QD_FMPZ_MAT(pairing, d, d);
    add_solution(pairing, solutions, n, 1);
    if (!is_alternating(constants, pairing))
      return FALSE;
  }
  return TRUE;
}

/* Replaces `solutions` with an exact basis: a prime can only overstate their dimension. */
static gboolean
solve(fmpz_mat_t solutions, const fmpz_mat_t constants, QdProgress *progress, GError **error)
{
  slong unknowns = fmpz_mat_nrows(constants);
  for (ulong prime = QD_PRIME;; prime = n_nextprime(prime, 1)) {
    g_auto(QdModularKernel) kernel = {0};
    qd_modular_kernel_init(&kernel, (int)unknowns, prime);
    QD_FMPZ_MAT(system, unknowns, unknowns);
    if (!choose_equations(system, &kernel, constants, progress, error))
      return FALSE;
    QD_FMPZ_MAT(lifted, kernel.dimension, unknowns);
    if (kernel.dimension == 0 || lift(lifted, system, &kernel, constants)) {
      fmpz_mat_swap(solutions, lifted);
      return TRUE;
    }
  }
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

/* Small factors come first. The determinant has degree d ≤ 2⁵, so unless it is 0 it vanishes in
 * a wide try with probability at most 2⁵/2³⁰ (Schwartz and Zippel), and in all with 2⁻²⁰⁰. */
static gboolean
combine_randomly(fmpz_mat_t pairing, const fmpz_mat_t solutions)
{
  G_STATIC_ASSERT(QD_MAX_RECOGNISED_DIMENSION / 2 <= 1 << 5);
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
choose_regular(fmpz_mat_t pairing, const fmpz_mat_t solutions)
{
  slong d = fmpz_mat_ncols(pairing);
  if (fmpz_mat_nrows(solutions) == 0)
    return _("No invariant metric exists: under every invariant form, n² is orthogonal to the "
             "whole algebra.");
  if (combine_greedily(pairing, solutions))
    return NULL;
  if (share_kernel(solutions, d, TRUE))
    return _("No invariant metric exists: one element of n² is orthogonal to the whole algebra "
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
qd_find_pairing(QdMatrix **pairing, char **fault, const QdMatrix *constants, QdProgress *progress,
                GError **error)
{
  slong d = qd_matrix_columns(constants);
  QD_FMPZ_MAT(integers, d * d, d);
  QD_FMPZ_MAT(chosen, d, d);
  QD_FMPZ(content);
  fmpq_mat_get_fmpz_mat(integers, constants->entries);
  fmpz_mat_content(content, integers);
  fmpz_mat_scalar_divexact_fmpz(integers, integers, content);

  fmpz_mat_one(chosen);
  if (!is_alternating(integers, chosen)) {
    QD_FMPZ_MAT(solutions, 0, 0);
    if (!solve(solutions, integers, progress, error))
      return FALSE;
    *fault = g_strdup(choose_regular(chosen, solutions));
  }
  if (!*fault)
    *pairing = qd_matrix_from_fmpz(chosen);
  return TRUE;
}
