/* Diagonalises a quadratic form without fractions. Only the upper triangle is kept. The numbers
 * grow at each step, so for a large form it is quicker to find the rank exactly and the signs in
 * balls. */
#include "model/core/balls-internal.h"
#include "model/core/integers-internal.h"

/* Of the size times the bits of the longest entry. */
#define MAX_EXACT_BITS 20000
/* Each step of the elimination widens the balls by a few bits. */
#define FIRST_PRECISION(size) (64 + 4 * (size))

/* What is left of the form, from row k on, is the matrix times `scale` over `previous`. */
typedef struct {
  fmpz_mat_struct *form;
  slong size;
  slong k;
  fmpz_t previous; /* Divides what the next step makes. */
  fmpq_t scale;    /* Positive. */
  GCancellable *cancellable;
} Elimination;

static void
elimination_clear(Elimination *self)
{
  fmpz_clear(self->previous);
  fmpq_clear(self->scale);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Elimination, elimination_clear)

static fmpz *
at(const Elimination *self, slong row, slong column)
{
  return fmpz_mat_entry(self->form, MIN(row, column), MAX(row, column));
}

/* Adds ± a later basis vector to the k-th, if that is isotropic. Returns FALSE where it is
 * orthogonal to all that remain. */
static gboolean
make_pivot(const Elimination *self)
{
  slong k = self->k;
  fmpz *pivot = at(self, k, k);
  for (slong other = k + 1; other < self->size && fmpz_is_zero(pivot); other++) {
    if (fmpz_is_zero(at(self, k, other)))
      continue;
    /* The pivot becomes f(other, other) ± 2 f(k, other), with the sign that cannot cancel. */
    gboolean agree = fmpz_sgn(at(self, k, other)) == fmpz_sgn(at(self, other, other));
    void (*add)(fmpz *, const fmpz *, const fmpz *) = agree ? fmpz_add : fmpz_sub;
    add(pivot, at(self, other, other), at(self, k, other));
    add(pivot, pivot, at(self, k, other));
    for (slong column = k + 1; column < self->size; column++)
      add(at(self, k, column), at(self, k, column), at(self, other, column));
  }
  return !fmpz_is_zero(pivot);
}

/* Bareiss's step, which leaves minors and so divides exactly. */
static gboolean
eliminate(Elimination *self)
{
  slong k = self->k;
  for (slong row = k + 1; row < self->size; row++)
    for (slong column = row; column < self->size; column++) {
      fmpz *entry = at(self, row, column);
      fmpz_mul(entry, entry, at(self, k, k));
      fmpz_submul(entry, at(self, k, row), at(self, k, column));
      if (!fmpz_is_one(self->previous))
        fmpz_divexact(entry, entry, self->previous);
      if (g_cancellable_is_cancelled(self->cancellable))
        return FALSE;
    }
  fmpz_set(self->previous, at(self, k, k));
  return TRUE;
}

/* Whether what is left has a common factor of more than `bits` bits. */
static gboolean
find_content(fmpz_t content, const Elimination *self, flint_bitcnt_t bits)
{
  for (slong row = self->k + 1; row < self->size; row++)
    for (slong column = row; column < self->size; column++) {
      if (!fmpz_is_zero(content) && fmpz_divisible(at(self, row, column), content))
        continue;
      fmpz_gcd(content, content, at(self, row, column));
      if ((!fmpz_is_zero(content) && fmpz_bits(content) <= bits) ||
          g_cancellable_is_cancelled(self->cancellable))
        return FALSE;
    }
  return !fmpz_is_zero(content);
}

/* The minors of a form on a kernel share most of their digits. Without those the numbers stop
 * growing, though the next step then has nothing to divide by. */
static void
remove_content(Elimination *self)
{
  QD_FMPZ(content);
  if (!find_content(content, self, fmpz_bits(self->previous) / 2))
    return;
  for (slong row = self->k + 1; row < self->size && !g_cancellable_is_cancelled(self->cancellable);
       row++)
    _fmpz_vec_scalar_divexact_fmpz(at(self, row, row), at(self, row, row), self->size - row,
                                   content);
  fmpq_mul_fmpz(self->scale, self->scale, content);
  fmpq_div_fmpz(self->scale, self->scale, self->previous);
  fmpq_abs(self->scale, self->scale);
  fmpz_set_si(self->previous, fmpz_sgn(self->previous));
}

static void
multiply_by_square(fmpq_t determinant, const Elimination *self)
{
  QD_FMPQ(square);
  fmpq_set_fmpz_frac(square, at(self, self->k, self->k), self->previous);
  fmpq_mul(square, square, self->scale);
  fmpq_mul(determinant, determinant, square);
}

/* Scales the basis by powers of 2, so that the rows are alike in size. */
static void
enclose_balanced(arb_mat_t balls, const fmpz_mat_t form, slong precision)
{
  slong size = fmpz_mat_nrows(form);
  g_autofree slong *shifts = g_new(slong, size);
  for (slong row = 0; row < size; row++)
    shifts[row] = labs(_fmpz_vec_max_bits(fmpz_mat_entry(form, row, 0), size)) / 2;
  for (slong row = 0; row < size; row++)
    for (slong column = 0; column < size; column++) {
      arb_ptr ball = arb_mat_entry(balls, row, column);
      arb_set_round_fmpz(ball, fmpz_mat_entry(form, row, column), precision);
      arb_mul_2exp_si(ball, ball, -shifts[row] - shifts[column]);
    }
}

static gboolean
find_inertia_in_balls(QdInertia *inertia, const fmpz_mat_t form, GCancellable *cancellable)
{
  int size = (int)fmpz_mat_nrows(form);
  int rank = qd_integer_rank(form, cancellable);
  for (slong precision = FIRST_PRECISION(size); !g_cancellable_is_cancelled(cancellable);
       precision *= 2) {
    QD_BALLS(balls, size, size);
    enclose_balanced(balls, form, precision);
    int plus = qd_balls_count_positive(balls, rank, precision, cancellable);
    *inertia = (QdInertia){plus, rank - plus, size - rank};
    if (plus >= 0)
      return TRUE;
  }
  return FALSE;
}

gboolean
qd_integer_inertia(QdInertia *inertia, fmpz_t discriminant, fmpz_mat_t form,
                   GCancellable *cancellable)
{
  if (!discriminant && fmpz_mat_nrows(form) * labs(fmpz_mat_max_bits(form)) > MAX_EXACT_BITS)
    return find_inertia_in_balls(inertia, form, cancellable);
  g_auto(Elimination) self = {form, fmpz_mat_nrows(form), .cancellable = cancellable};
  QD_FMPQ(determinant);

  fmpz_init_set_ui(self.previous, 1);
  fmpq_init(self.scale);
  fmpq_one(self.scale);
  fmpq_one(determinant);
  *inertia = (QdInertia){0};
  for (; self.k < self.size; self.k++) {
    if (!make_pivot(&self)) {
      inertia->zero++;
      continue;
    }
    if (fmpz_sgn(at(&self, self.k, self.k)) == fmpz_sgn(self.previous))
      inertia->plus++;
    else
      inertia->minus++;
    if (discriminant)
      multiply_by_square(determinant, &self);
    if (!eliminate(&self))
      return FALSE;
    remove_content(&self);
  }
  if (discriminant)
    fmpz_mul(discriminant, fmpq_numref(determinant), fmpq_denref(determinant));
  return !g_cancellable_is_cancelled(cancellable);
}
