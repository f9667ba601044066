/* Self-isometries with one entry in each column. */
#include "model/invariants/symmetries-internal.h"

/* The search for a permutation gives up after looking at this many values. */
#define MAX_LOOKUPS 2000000
#define MAX_EXPONENT 16

/* Bit i says that the sign of index i occurs, and bit 0 that their product is −1. */
typedef unsigned __int128 SignEquation;

typedef struct {
  const QdFamily *family;
  GRand *random;
  int image[QD_MAX_D + 1];
  int degree[QD_MAX_D + 1];
  gboolean taken[QD_MAX_D + 1];
  long lookups;
} Search;

static SignEquation
bit(int n)
{
  return (SignEquation)1 << n;
}

static void
get_moved(fmpq_t value, Search *search, QdTriple t)
{
  search->lookups++;
  qd_family_get_fmpq(value, search->family, search->image[t.i], search->image[t.j],
                     search->image[t.k]);
}

/* Brings the equations to echelon form, by their last index. Returns whether they agree. */
static gboolean
collect_signs(SignEquation *pivots, Search *search)
{
  QD_FMPQ(moved);
  QD_FOR_EACH_TERM (term, search->family) {
    QdTriple t = term->triple;
    get_moved(moved, search, t);
    SignEquation equation = bit(t.i) | bit(t.j) | bit(t.k) | !fmpq_equal(moved, &term->value);
    for (int i = t.k; i >= 1; i--)
      if (equation & bit(i)) {
        if (!pivots[i])
          pivots[i] = equation;
        equation ^= pivots[i];
      }
    if (equation)
      return FALSE;
  }
  return TRUE;
}

static QdMatrix *
with_signs(Search *search)
{
  int d = search->family->d;
  SignEquation pivots[QD_MAX_D + 1] = {0};
  gboolean negative[QD_MAX_D + 1] = {TRUE};
  if (!collect_signs(pivots, search))
    return NULL;
  g_autoptr(QdMatrix) q = qd_matrix_new(d, d);
  for (int i = 1; i <= d; i++) {
    negative[i] = !pivots[i] && g_rand_boolean(search->random);
    for (int j = 0; j < i; j++)
      negative[i] ^= negative[j] && (pivots[i] & bit(j));
    fmpq_set_si(qd_entry(q, search->image[i], i), negative[i] ? -1 : 1, 1);
  }
  return qd_matrix_is_identity(q) ? NULL : g_steal_pointer(&q);
}

static gboolean
keeps_sizes(Search *search, int last)
{
  QD_FMPQ(value);
  QD_FMPQ(moved);
  QD_FOR_EACH_PAIR (pair, last - 1) {
    qd_family_get_fmpq(value, search->family, pair.i, pair.j, last);
    get_moved(moved, search, (QdTriple){pair.i, pair.j, last});
    fmpq_abs(value, value);
    fmpq_abs(moved, moved);
    if (!fmpq_equal(value, moved))
      return FALSE;
  }
  return TRUE;
}

static QdMatrix *
extend(Search *search, int index) /* NOLINT(misc-no-recursion): the depth is d. */
{
  int d = search->family->d;
  if (index > d)
    return with_signs(search);
  int start = g_rand_int_range(search->random, 0, d);
  QdMatrix *q = NULL;
  for (int n = 0; n < d && !q && search->lookups < MAX_LOOKUPS; n++) {
    int image = search->image[index] = (start + n) % d + 1;
    if (search->taken[image] || search->degree[image] != search->degree[index] ||
        !keeps_sizes(search, index))
      continue;
    search->taken[image] = TRUE;
    q = extend(search, index + 1);
    search->taken[image] = FALSE;
  }
  return q;
}

QdMatrix *
qd_symmetry_permutation(const QdFamily *family, GRand *random)
{
  Search search = {.family = family, .random = random};
  QD_FOR_EACH_TERM (term, family) {
    search.degree[term->triple.i]++;
    search.degree[term->triple.j]++;
    search.degree[term->triple.k]++;
  }
  return extend(&search, 1);
}

/* In rows, the weights w with w_i + w_j + w_k = 0 on every term. */
static QdMatrix *
torus_weights(const QdFamily *family)
{
  g_autoptr(QdMatrix) gram = qd_matrix_new(family->d, family->d);
  QD_FOR_EACH_TERM (term, family) {
    const int indices[] = {term->triple.i, term->triple.j, term->triple.k};
    for (int n = 0; n < 9; n++) {
      fmpq *entry = qd_entry(gram, indices[n / 3], indices[n % 3]);
      fmpq_add_si(entry, entry, 1);
    }
  }
  return qd_matrix_kernel(gram);
}

QdMatrix *
qd_symmetry_diagonal(const QdFamily *family, GRand *random)
{
  g_autoptr(QdMatrix) weights = torus_weights(family);
  if (qd_matrix_rows(weights) == 0)
    return NULL;
  int row = g_rand_int_range(random, 0, qd_matrix_rows(weights)) + 1;
  g_autoptr(QdMatrix) q = qd_matrix_new(family->d, family->d);
  QD_FMPQ(base);
  fmpq_set_si(base, g_rand_int_range(random, 2, 4), 1);
  for (int i = 1; i <= family->d; i++) {
    const fmpz *weight = fmpq_numref(qd_entry(weights, row, i));
    if (fmpz_cmp_si(weight, MAX_EXPONENT) > 0 || fmpz_cmp_si(weight, -MAX_EXPONENT) < 0)
      return NULL;
    fmpq_pow_si(qd_entry(q, i, i), base, fmpz_get_si(weight));
  }
  return g_steal_pointer(&q);
}
