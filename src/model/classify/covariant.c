/* In dimension 8 a 7-form is a vector, so P(x)y = t(x,·,·) ∧ t(y,·,·) ∧ t is a product, and
 * tr(P(x)P(y)) a quadratic form of degree 6 in t. A set of indices is written as bits. */
#include "model/classify/classify-private.h"

#define RANK 8
#define SETS (1U << RANK)

/* Adds to `sum` the component of t(x,·,·) ∧ form on this set of indices. */
static void
add_wedge(fmpz_t sum, const QdReduced *reduced, int x, const fmpz *form, guint set)
{
  int indices[RANK];
  int count = 0;

  for (guint rest = set; rest; rest &= rest - 1)
    indices[count++] = __builtin_ctz(rest);
  for (int a = 0; a < count; a++)
    for (int b = a + 1; b < count; b++) {
      int i = indices[a], j = indices[b];
      ((a + b) % 2 ? fmpz_addmul : fmpz_submul)(sum, &reduced->t[x][i][j],
                                                &form[set ^ (1U << i) ^ (1U << j)]);
    }
}

/* Row y of `fives`, which is zero, becomes t(y,·,·) ∧ t. */
static void
fill_five_forms(fmpz_mat_t fives, const QdReduced *reduced)
{
  QD_FMPZ_MAT(three, 1, SETS);

  QD_FOR_EACH_TRIPLE (triple, RANK) {
    int i = triple.i - 1, j = triple.j - 1, k = triple.k - 1;
    fmpz_set(fmpz_mat_entry(three, 0, 1U << i | 1U << j | 1U << k), &reduced->t[i][j][k]);
  }
  for (guint set = 0; set < SETS; set++)
    for (int y = 0; y < RANK && __builtin_popcount(set) == 5; y++)
      add_wedge(fmpz_mat_entry(fives, y, set), reduced, y, fmpz_mat_entry(three, 0, 0), set);
}

QdInertia
qd_covariant_inertia(const QdReduced *reduced)
{
  QD_FMPZ_MAT(fives, RANK, SETS);
  QD_FMPZ_MAT(products, RANK, (slong)RANK * RANK);
  QD_FMPZ_MAT(transposes, (slong)RANK * RANK, RANK);
  QD_FMPZ_MAT(form, RANK, RANK);

  fill_five_forms(fives, reduced);
  for (int x = 0; x < RANK; x++)
    for (int y = 0; y < RANK; y++)
      for (int m = 0; m < RANK; m++) {
        fmpz *entry = fmpz_mat_entry(products, x, m * RANK + y);
        if (y < x) {
          fmpz_set(entry, fmpz_mat_entry(products, y, m * RANK + x));
        } else {
          add_wedge(entry, reduced, x, fmpz_mat_entry(fives, y, 0), (SETS - 1) ^ (1U << m));
          fmpz_mul_si(entry, entry, m % 2 ? -1 : 1);
        }
        fmpz_set(fmpz_mat_entry(transposes, y * RANK + m, x), entry);
      }
  fmpz_mat_mul(form, products, transposes);
  return qd_inertia(form);
}
