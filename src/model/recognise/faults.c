/* The axioms of a quadratic 2-step Lie algebra, and the elements on which they fail. */
#include "model/formats/math-text.h"
#include "model/recognise/recognise-private.h"

#include <glib/gi18n-lib.h>

#define MOST_TERMS 6

static GStrv
math_names(const QdGivenAlgebra *given)
{
  GStrv names = g_new0(char *, given->n + 1);
  for (int i = 0; i < given->n; i++)
    names[i] = qd_name_to_math(given->names[i]);
  return names;
}

static char *
describe_number(const fmpq_t number)
{
  QD_RATIONAL(value);
  fmpq_get_mpq(value, number);
  return qd_math_brief(value);
}

/* The first row as a combination of the names. */
static char *
describe_vector(const QdMatrix *vector, GStrv names)
{
  GString *text = g_string_new(NULL);
  qd_math_append_vector(text, vector, 1, names, MOST_TERMS);
  return g_string_free(text, FALSE);
}

/* Adds [[e_i,e_j],e_k], times the square of the denominator, to a row of integers. */
static void
add_double_bracket(QdMatrix *sum, const QdGivenAlgebra *given, int i, int j, int k)
{
  const fmpq *inner = qd_given_bracket(given, i, j);
  for (int l = 0; l < given->n; l++) {
    const fmpq *outer = qd_given_bracket(given, l + 1, k);
    for (int m = 0; m < given->n && !fmpq_is_zero(inner + l); m++)
      fmpz_addmul(fmpq_numref(qd_entry(sum, 1, m + 1)), fmpq_numref(inner + l),
                  fmpq_numref(outer + m));
  }
}

static char *
describe_double_bracket(QdMatrix *sum, const QdGivenAlgebra *given, GStrv names)
{
  QD_FMPZ(square);
  fmpz_mul(square, given->denominator, given->denominator);
  fmpq_mat_scalar_div_fmpz(sum->entries, sum->entries, square);
  return describe_vector(sum, names);
}

static char *
jacobi_fault(const QdGivenAlgebra *given, GStrv names, QdTriple t)
{
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, given->n);
  add_double_bracket(sum, given, t.i, t.j, t.k);
  add_double_bracket(sum, given, t.j, t.k, t.i);
  add_double_bracket(sum, given, t.k, t.i, t.j);
  if (qd_matrix_is_zero(sum))
    return NULL;
  g_autofree char *value = describe_double_bracket(sum, given, names);
  return g_strdup_printf(
      _("The Jacobi identity fails at (%s, %s, %s): the cyclic sum of [[x, y], z] is %s, not 0."),
      names[t.i - 1], names[t.j - 1], names[t.k - 1], value);
}

static char *
step_fault(const QdGivenAlgebra *given, GStrv names)
{
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, given->n);
  QD_FOR_EACH_PAIR (pair, given->n)
    for (int k = 1; k <= given->n; k++) {
      add_double_bracket(sum, given, pair.i, pair.j, k);
      if (qd_matrix_is_zero(sum))
        continue;
      g_autofree char *value = describe_double_bracket(sum, given, names);
      return g_strdup_printf(_("The Lie algebra is not 2-step nilpotent: [[%s, %s], %s] = %s."),
                             names[pair.i - 1], names[pair.j - 1], names[k - 1], value);
    }
  return NULL;
}

gboolean
qd_find_bracket_fault(char **fault, gboolean *is_lie, const QdGivenAlgebra *given,
                      const QdMatrix *derived, QdProgress *progress, GError **error)
{
  /* Where n² is central, every term of the Jacobi identity is 0. */
  g_autoptr(QdMatrix) adjoints = qd_given_algebra_adjoints(given);
  g_autoptr(QdMatrix) double_brackets = qd_matrix_multiply(derived, adjoints);
  *is_lie = qd_matrix_is_zero(double_brackets);
  if (*is_lie)
    return TRUE;

  int n = given->n;
  g_auto(GStrv) names = math_names(given);
  QD_FOR_EACH_TRIPLE (triple, n) {
    if (!qd_progress_step(progress, qd_triple_number(n, triple), qd_triple_count(n), error))
      return FALSE;
    *fault = jacobi_fault(given, names, triple);
    if (*fault)
      return TRUE;
  }
  *is_lie = TRUE;
  *fault = step_fault(given, names);
  return TRUE;
}

static char *
symmetry_fault(const QdGivenAlgebra *given, GStrv names)
{
  QD_FOR_EACH_PAIR (pair, given->n) {
    const fmpq *upper = qd_entry(given->metric, pair.i, pair.j);
    const fmpq *lower = qd_entry(given->metric, pair.j, pair.i);
    if (fmpq_equal(upper, lower))
      continue;
    g_autofree char *one = describe_number(upper);
    g_autofree char *other = describe_number(lower);
    const char *x = names[pair.i - 1];
    const char *y = names[pair.j - 1];
    return g_strdup_printf(_("The metric is not symmetric: ⟨%s, %s⟩ = %s, but ⟨%s, %s⟩ = %s."), x,
                           y, one, y, x, other);
  }
  return NULL;
}

static char *
invariance_fault(const QdGivenAlgebra *given, GStrv names)
{
  int n = given->n;
  g_autoptr(QdMatrix) form = qd_matrix_multiply(given->brackets, given->metric);
  for (int row = 0; row < n * n; row++)
    for (int k = 0; k < n; k++) {
      int i = row / n;
      int j = row % n;
      fmpq *left = qd_entry(form, row + 1, k + 1);
      fmpq *right = qd_entry(form, j * n + k + 1, i + 1);
      if (fmpq_equal(left, right))
        continue;
      fmpq_div_fmpz(left, left, given->denominator);
      fmpq_div_fmpz(right, right, given->denominator);
      g_autofree char *one = describe_number(left);
      g_autofree char *other = describe_number(right);
      return g_strdup_printf(
          _("The metric is not invariant: ⟨[%s, %s], %s⟩ = %s, but ⟨%s, [%s, %s]⟩ = %s."), names[i],
          names[j], names[k], one, names[i], names[j], names[k], other);
    }
  return NULL;
}

static char *
degeneracy_fault(const QdGivenAlgebra *given, GStrv names)
{
  g_autoptr(QdMatrix) radical = qd_matrix_kernel(given->metric);
  if (qd_matrix_rows(radical) == 0)
    return NULL;
  g_autofree char *element = describe_vector(radical, names);
  return g_strdup_printf(_("The metric is degenerate: %s is orthogonal to every element."),
                         element);
}

char *
qd_find_metric_fault(const QdGivenAlgebra *given)
{
  g_auto(GStrv) names = math_names(given);
  char *fault = symmetry_fault(given, names);
  if (!fault)
    fault = invariance_fault(given, names);
  return fault ? fault : degeneracy_fault(given, names);
}

char *
qd_find_dimension_fault(int n, int derived, int centre)
{
  if (derived + centre == n)
    return NULL;
  return g_strdup_printf(_("No invariant metric exists: dim n² + dim Z = %d + %d ≠ %d = dim n."),
                         derived, centre, n);
}
