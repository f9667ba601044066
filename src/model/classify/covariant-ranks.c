/* The complex class over any field, from the ranks of a few covariants, in the manner of Gurevich's
 * arithmetic characters (Foundations of the Theory of Algebraic Invariants, §35). Each is a linear
 * map on the generators, so its kernel is small and can be checked exactly. A form of any degree is
 * an array by sets of indices, which are written as bits. */
#include "model/classify/form-class-private.h"

#define MAX_RANK QD_MAX_CLASSIFIED_RANK
#define MOST_CLASSES 34

/* With t_x = t(x,·,·). In rank 8 a 7-form is a vector, so P(x) is an operator. */
typedef enum {
  TRACE,  /* q(x) = tr(P(x)P(·)) */
  DOUBLE, /* P(x)y = t_y ∧ t_x ∧ t */
  SINGLE, /* t_x ∧ t */
  SLICE,  /* (t ∧ q(·))(x,·,·,·) */
  PAIR,   /* t ∧ q(x) ∧ q(·) */
  N_COVARIANTS
} Covariant;

typedef struct {
  QdRing *ring;
  int rank;
  int sets;
  QdRingMatrix *t, *slices, *with_trace;
  QdRingMatrix *matrices[N_COVARIANTS]; /* Each is made when it is first needed. */
} Covariants;

static const QdRingMatrix *get(Covariants *self, Covariant which);

static void
add_wedge(const Covariants *self, QdPolynomial *sum, const QdPolynomial *a, const QdPolynomial *b)
{
  for (guint first = 0; first < (guint)self->sets; first++) {
    guint rest = (self->sets - 1) & ~first;
    for (guint second = rest; second && !qd_polynomial_is_zero(a + first);
         second = (second - 1) & rest) {
      if (qd_polynomial_is_zero(b + second))
        continue;
      qd_ring_add_product(self->ring, sum + (first | second), qd_wedge_sign(first, second),
                          a + first, b + second);
    }
  }
}

static void
contract(const Covariants *self, QdPolynomial *result, int x, const QdPolynomial *form)
{
  for (guint set = 0; set < (guint)self->sets; set++)
    if (set >> x & 1 && !qd_polynomial_is_zero(form + set))
      (__builtin_popcount(set & ((1U << x) - 1)) % 2 ? fmpq_mpoly_neg : fmpq_mpoly_set)(
          result + (set ^ 1U << x), form + set, QD_CONTEXT);
}

static Covariants
covariants_start(QdRing *ring, const QdRingMatrix *reduced, int rank)
{
  Covariants self = {ring, rank, 1 << rank, qd_ring_matrix_new(1, 1 << rank),
                     qd_ring_matrix_new(rank, 1 << rank)};
  QD_FOR_EACH_TRIPLE (t, rank)
    fmpq_mpoly_set(self.t->entries + ((1 << t.i | 1 << t.j | 1 << t.k) >> 1),
                   reduced->entries + qd_triple_number(rank, t) - 1, QD_CONTEXT);
  for (int x = 0; x < rank; x++)
    contract(&self, qd_ring_entry(self.slices, x, 0), x, self.t->entries);
  return self;
}

static void
covariants_clear(Covariants *self)
{
  qd_ring_matrix_free(self->t);
  qd_ring_matrix_free(self->slices);
  g_clear_pointer(&self->with_trace, qd_ring_matrix_free);
  for (Covariant which = 0; which < N_COVARIANTS; which++)
    g_clear_pointer(&self->matrices[which], qd_ring_matrix_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Covariants, covariants_clear)

static void
add_trace(Covariants *self, QdPolynomial *sum, int x, int y)
{
  const QdRingMatrix *p = get(self, DOUBLE);
  int all = self->sets - 1;
  for (int a = 0; a < self->rank; a++)
    for (int b = 0; b < self->rank; b++)
      qd_ring_add_product(self->ring, sum, (a + b) % 2 ? -1 : 1,
                          qd_ring_entry(p, x, a * self->sets + (all ^ 1 << b)),
                          qd_ring_entry(p, y, b * self->sets + (all ^ 1 << a)));
}

/* t ∧ q(x) */
static const QdPolynomial *
with_trace(Covariants *self, int x)
{
  if (!self->with_trace) {
    self->with_trace = qd_ring_matrix_new(self->rank, self->sets);
    for (int y = 0; y < self->rank; y++)
      add_wedge(self, qd_ring_entry(self->with_trace, y, 0), self->t->entries,
                qd_ring_entry(get(self, TRACE), y, 0));
    qd_ring_matrix_reduce(self->ring, self->with_trace);
  }
  return qd_ring_entry(self->with_trace, x, 0);
}

static void
fill(Covariants *self, Covariant which, QdRingMatrix *matrix, int x, int y)
{
  QdPolynomial *row = qd_ring_entry(matrix, x, 0);
  if (which == SINGLE && y == 0)
    add_wedge(self, row, qd_ring_entry(self->slices, x, 0), self->t->entries);
  else if (which == TRACE && y < x)
    fmpq_mpoly_set(row + (1 << y), qd_ring_entry(matrix, y, 1 << x), QD_CONTEXT);
  else if (which == TRACE)
    add_trace(self, row + (1 << y), x, y);
  else if (which == DOUBLE)
    add_wedge(self, row + y * self->sets, qd_ring_entry(self->slices, y, 0),
              qd_ring_entry(get(self, SINGLE), x, 0));
  else if (which == SLICE)
    contract(self, row + y * self->sets, x, with_trace(self, y));
  else if (which == PAIR)
    add_wedge(self, row + y * self->sets, with_trace(self, x),
              qd_ring_entry(get(self, TRACE), y, 0));
}

static const QdRingMatrix *
get(Covariants *self, Covariant which)
{
  if (self->matrices[which])
    return self->matrices[which];
  QdRingMatrix *matrix = qd_ring_matrix_new(
      self->rank, which == SINGLE || which == TRACE ? self->sets : self->rank * self->sets);
  for (int x = 0; x < self->rank && (which != TRACE || self->rank == MAX_RANK); x++)
    for (int y = 0; y < self->rank; y++)
      fill(self, which, matrix, x, y);
  qd_ring_matrix_reduce(self->ring, matrix);
  return self->matrices[which] = matrix;
}

static int
rank_of(Covariants *self, Covariant which)
{
  g_autoptr(QdRingMatrix) kernel = qd_ring_left_kernel(self->ring, get(self, which));
  return self->rank - kernel->rows;
}

/* Worked out once, when it is first needed. */
static int
rank_for_class(int number, Covariant which)
{
  static int ranks[MOST_CLASSES + 1][N_COVARIANTS]; /* Each is 1 too high, or 0 if unknown. */
  if (!g_atomic_int_get(&ranks[number][which])) {
    g_auto(QdRing) ring = {0};
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(number));
    g_autoptr(QdForm) form = qd_form_new(family);
    g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(&ring, NULL, form);
    g_auto(Covariants) covariants = covariants_start(&ring, parameters, qd_class(number)->rank);
    g_atomic_int_set(&ranks[number][which], rank_of(&covariants, which) + 1);
  }
  return g_atomic_int_get(&ranks[number][which]) - 1;
}

const QdClass *
qd_ring_complex_class(QdRing *ring, const QdRingMatrix *reduced, int rank, QdCovariantFunc tell,
                      gpointer data)
{
  g_auto(Covariants) covariants = covariants_start(ring, reduced, rank);
  int left[MOST_CLASSES];
  int count = 0;
  for (int n = 1; n <= qd_class_count(); n++)
    if (qd_class(n)->rank == rank && qd_first_real_form(qd_class(n)) == qd_class(n))
      left[count++] = n;

  for (Covariant which = 0; which < N_COVARIANTS && count > 1; which++) {
    gboolean tells_apart = FALSE;
    for (int n = 1; n < count; n++)
      tells_apart |= rank_for_class(left[n], which) != rank_for_class(left[0], which);
    if (!tells_apart)
      continue;
    int found = rank_of(&covariants, which);
    int kept = 0;
    if (tell)
      tell(ring, get(&covariants, which), found, data);
    for (int n = 0; n < count; n++)
      if (rank_for_class(left[n], which) == found)
        left[kept++] = left[n];
    count = kept;
  }
  return count == 1 && !ring->stopped ? qd_class(left[0]) : NULL;
}
