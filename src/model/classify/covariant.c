/* Covariants, which tell some classes apart without a stabiliser. In dimension r an (r − 1)-form is
 * a vector. So in rank 6 K(x) = t(x,·,·) ∧ t is an operator. In rank 8 P(x)y = t(y,·,·) ∧ t(x,·,·)
 * ∧ t is one for each x, and tr(P(x)P(y)) a quadratic form. A set of indices is written as bits. */
#include "model/classify/classify-internal.h"

#define MAX_RANK QD_MAX_CLASSIFIED_RANK
#define SETS (1U << MAX_RANK)

/* Adds to `sum` the component of t(x,·,·) ∧ form on this set of indices. */
static void
add_wedge(fmpz_t sum, const QdReduced *reduced, int x, const fmpz *form, guint set)
{
  int indices[MAX_RANK];
  int count = 0;

  for (guint rest = set; rest; rest &= rest - 1)
    indices[count++] = __builtin_ctz(rest);
  for (int a = 0; a < count && !g_cancellable_is_cancelled(reduced->cancellable); a++)
    for (int b = a + 1; b < count; b++) {
      int i = indices[a], j = indices[b];
      ((a + b) % 2 ? fmpz_addmul : fmpz_submul)(sum, &reduced->t[x][i][j],
                                                &form[set ^ (1U << i) ^ (1U << j)]);
    }
}

/* Coordinate m of the vector t(x,·,·) ∧ form, into a zero `coordinate`. */
static void
get_coordinate(fmpz_t coordinate, const QdReduced *reduced, int x, const fmpz *form, int m)
{
  add_wedge(coordinate, reduced, x, form, ((1U << reduced->rank) - 1) ^ (1U << m));
  if (m % 2)
    fmpz_neg(coordinate, coordinate);
}

static void
fill_three_form(fmpz *form, const QdReduced *reduced)
{
  QD_FOR_EACH_TRIPLE (triple, reduced->rank) {
    int i = triple.i - 1, j = triple.j - 1, k = triple.k - 1;
    fmpz_set(&form[1U << i | 1U << j | 1U << k], &reduced->t[i][j][k]);
  }
}

void
qd_hitchin_operator(fmpz_mat_t k, fmpz_t square, const QdReduced *reduced)
{
  QD_FMPZ_MAT(three, 1, SETS);
  fill_three_form(fmpz_mat_entry(three, 0, 0), reduced);
  for (int m = 0; m < 6; m++)
    for (int x = 0; x < 6; x++)
      get_coordinate(fmpz_mat_entry(k, m, x), reduced, x, fmpz_mat_entry(three, 0, 0), m);
  fmpz_zero(square);
  for (int n = 0; n < 6; n++)
    fmpz_addmul(square, fmpz_mat_entry(k, 0, n), fmpz_mat_entry(k, n, 0));
}

/* Row x of `operators` becomes P(x), once those above it are done: P(x)y = P(y)x. */
static void
fill_operator(fmpz_mat_t operators, const QdReduced *reduced, int x)
{
  QD_FMPZ_MAT(forms, 1, SETS);
  fmpz *form = fmpz_mat_entry(forms, 0, 0);

  /* t and t(x,·,·) ∧ t share the array, as their sets differ in size. */
  fill_three_form(form, reduced);
  for (guint set = 0; set < SETS; set++)
    if (__builtin_popcount(set) == 5)
      add_wedge(&form[set], reduced, x, form, set);
  for (int y = 0; y < MAX_RANK; y++)
    for (int m = 0; m < MAX_RANK; m++) {
      fmpz *entry = fmpz_mat_entry(operators, x, m * MAX_RANK + y);
      if (y < x)
        fmpz_set(entry, fmpz_mat_entry(operators, y, m * MAX_RANK + x));
      else
        get_coordinate(entry, reduced, y, form, m);
    }
}

gboolean
qd_covariant_inertia(QdInertia *inertia, const QdReduced *reduced)
{
  QD_FMPZ_MAT(operators, MAX_RANK, (slong)MAX_RANK * MAX_RANK);
  QD_FMPZ_MAT(form, MAX_RANK, MAX_RANK);

  for (int x = 0; x < MAX_RANK; x++)
    fill_operator(operators, reduced, x);
  return qd_trace_form(form, operators, reduced->cancellable) &&
         qd_integer_inertia(inertia, NULL, form, reduced->cancellable);
}
