/* The rank drops where all minors of its size vanish. An entry that is a nonzero rational number is
 * a pivot for all values of the variables, so such entries are eliminated first. */
#include "model/values/rank-drop-internal.h"
#include "model/values/rank-report.h"

#define SEED 0xd709
#define RANDOM_MINORS 3
#define RANDOM_BOUND 64

/* The rows and columns of a matrix that still count. */
typedef struct {
  QdRingMatrix *matrix;
  GArray *rows, *columns; /* Of int. */
  int rank;
} Rest;

static void
rest_clear(Rest *rest)
{
  qd_ring_matrix_free(rest->matrix);
  g_array_unref(rest->rows);
  g_array_unref(rest->columns);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rest, rest_clear)

static QdPolynomial *
at(const Rest *rest, guint row, guint column)
{
  return qd_ring_entry(rest->matrix, g_array_index(rest->rows, int, row),
                       g_array_index(rest->columns, int, column));
}

static void
eliminate(QdRing *ring, Rest *rest, guint pivot_row, guint pivot_column)
{
  QD_POLYNOMIAL(factor);
  for (guint row = 0; row < rest->rows->len; row++) {
    if (row == pivot_row || qd_polynomial_is_zero(at(rest, row, pivot_column)))
      continue;
    fmpq_mpoly_scalar_div_fmpq(factor, at(rest, row, pivot_column),
                               at(rest, pivot_row, pivot_column)->content, QD_CONTEXT);
    for (guint column = 0; column < rest->columns->len; column++) {
      qd_ring_add_product(ring, at(rest, row, column), -1, factor, at(rest, pivot_row, column));
      qd_polynomial_reduce(at(rest, row, column), ring->domain.field);
    }
  }
  g_array_remove_index(rest->rows, pivot_row);
  g_array_remove_index(rest->columns, pivot_column);
  rest->rank--;
}

static int
count_in_column(const Rest *rest, guint column)
{
  int count = 0;
  for (guint row = 0; row < rest->rows->len; row++)
    count += !qd_polynomial_is_zero(at(rest, row, column));
  return count;
}

/* Takes a pivot in the emptiest column, which makes the other entries grow least. */
static gboolean
eliminate_a_constant(QdRing *ring, Rest *rest)
{
  int fewest = G_MAXINT;
  guint best_row = 0;
  guint best_column = 0;
  for (guint column = 0; column < rest->columns->len && fewest > 1; column++) {
    int count = count_in_column(rest, column);
    for (guint row = 0; row < rest->rows->len && count > 0 && count < fewest; row++)
      if (at(rest, row, column)->zpoly->length == 1 &&
          fmpq_mpoly_is_fmpq(at(rest, row, column), QD_CONTEXT)) {
        fewest = count;
        best_row = row;
        best_column = column;
      }
  }
  if (fewest < G_MAXINT)
    eliminate(ring, rest, best_row, best_column);
  return fewest < G_MAXINT;
}

static void
drop_zero_lines(Rest *rest)
{
  for (guint column = rest->columns->len; column > 0; column--)
    if (count_in_column(rest, column - 1) == 0)
      g_array_remove_index(rest->columns, column - 1);
  for (guint row = rest->rows->len; row > 0; row--) {
    guint column = 0;
    while (column < rest->columns->len && qd_polynomial_is_zero(at(rest, row - 1, column)))
      column++;
    if (column == rest->columns->len)
      g_array_remove_index(rest->rows, row - 1);
  }
}

static GArray *
numbers_below(int count)
{
  GArray *numbers = g_array_new(FALSE, FALSE, sizeof(int));
  for (int n = 0; n < count; n++)
    g_array_append_val(numbers, n);
  return numbers;
}

static Rest
rest_of(QdRing *ring, const QdRingMatrix *matrix, int rank)
{
  Rest rest = {qd_ring_matrix_new(matrix->rows, matrix->columns), numbers_below(matrix->rows),
               numbers_below(matrix->columns), rank};
  for (int n = 0; n < matrix->rows * matrix->columns; n++)
    if (!qd_polynomial_is_zero(matrix->entries + n))
      fmpq_mpoly_set(rest.matrix->entries + n, matrix->entries + n, QD_CONTEXT);
  drop_zero_lines(&rest);
  while (rest.rank > 0 && !ring->stopped && eliminate_a_constant(ring, &rest))
    ;
  drop_zero_lines(&rest);
  return rest;
}

static void
add_random_multiple(QdPolynomial *sum, const QdPolynomial *term, int factor)
{
  QD_POLYNOMIAL(multiple);
  fmpq_mpoly_scalar_mul_si(multiple, term, factor, QD_CONTEXT);
  fmpq_mpoly_add(sum, sum, multiple, QD_CONTEXT);
}

/* By the Cauchy–Binet formula, det(L·M·R) is a combination of all the minors of M. */
static void
random_minor(QdRing *ring, QdPolynomial *minor, const Rest *rest, GRand *random)
{
  int size = rest->rank;
  g_autoptr(QdRingMatrix) narrow = qd_ring_matrix_new((int)rest->rows->len, size);
  g_autoptr(QdRingMatrix) square = qd_ring_matrix_new(size, size);
  for (int n = 0; n < size; n++)
    for (guint column = 0; column < rest->columns->len; column++) {
      int factor = g_rand_int_range(random, -RANDOM_BOUND, RANDOM_BOUND);
      for (guint row = 0; row < rest->rows->len; row++)
        if (!qd_polynomial_is_zero(at(rest, row, column)))
          add_random_multiple(qd_ring_entry(narrow, (int)row, n), at(rest, row, column), factor);
    }
  for (int n = 0; n < size; n++)
    for (int row = 0; row < narrow->rows; row++) {
      int factor =
          narrow->rows == size ? row == n : g_rand_int_range(random, -RANDOM_BOUND, RANDOM_BOUND);
      for (int column = 0; column < size && factor; column++)
        add_random_multiple(qd_ring_entry(square, n, column), qd_ring_entry(narrow, row, column),
                            factor);
    }
  qd_ring_determinant(ring, minor, square);
}

void
qd_drop_candidates(QdRing *ring, QdPolynomial *candidates, const QdRingMatrix *matrix, int rank)
{
  g_auto(Rest) rest = rest_of(ring, matrix, rank);
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  gboolean is_square = (int)rest.rows->len == rest.rank && (int)rest.columns->len == rest.rank;
  QD_POLYNOMIAL(minor);
  fmpq_mpoly_zero(candidates, QD_CONTEXT);
  for (int left = is_square ? 1 : RANDOM_MINORS;
       left > 0 && !ring->stopped && !fmpq_mpoly_is_one(candidates, QD_CONTEXT);) {
    random_minor(ring, minor, &rest, random);
    left -= !qd_polynomial_is_zero(minor);
    qd_polynomial_gcd(candidates, candidates, minor, ring->domain.field);
  }
}

/* Steps to the next subset of 0 … count − 1, and returns FALSE after the last. */
static gboolean
next_subset(guint *subset, int size, guint count)
{
  int n = size - 1;
  while (n >= 0 && subset[n] == count - size + n)
    n--;
  if (n < 0)
    return FALSE;
  for (subset[n++]++; n < size; n++)
    subset[n] = subset[n - 1] + 1;
  return TRUE;
}

/* Keeps the zeros, and drops repeated factors over Q. */
static void
drop_repeated_factors(QdPolynomial *polynomial)
{
  QD_POLYNOMIAL(repeated);
  QD_POLYNOMIAL(derivative);
  fmpq_mpoly_set(repeated, polynomial, QD_CONTEXT);
  for (int n = 0; n < QD_MAX_VARIABLES; n++) {
    fmpq_mpoly_derivative(derivative, polynomial, n, QD_CONTEXT);
    fmpq_mpoly_gcd(repeated, repeated, derivative, QD_CONTEXT);
  }
  fmpq_mpoly_divides(polynomial, polynomial, repeated, QD_CONTEXT);
}

/* The list is a row, of which `count` entries are in use. Division by the others keeps the common
 * zeros, and leaves nothing of a polynomial that they make needless. */
static void
divide_by_list(QdRing *ring, QdPolynomial *polynomial, const QdRingMatrix *list, int count)
{
  QD_POLYNOMIAL(quotient);
  QD_POLYNOMIAL(remainder);
  for (int n = 0; n < count && !qd_polynomial_is_zero(polynomial); n++) {
    const QdPolynomial *divisor = list->entries + n;
    if (divisor == polynomial || qd_polynomial_is_zero(divisor) ||
        !qd_ring_spend(ring, 100 * polynomial->zpoly->length * divisor->zpoly->length))
      continue;
    fmpq_mpoly_divrem(quotient, remainder, polynomial, divisor, QD_CONTEXT);
    qd_polynomial_reduce(remainder, ring->domain.field);
    if (remainder->zpoly->length < polynomial->zpoly->length || qd_polynomial_is_zero(remainder))
      fmpq_mpoly_swap(polynomial, remainder, QD_CONTEXT);
  }
  if (!qd_polynomial_is_zero(polynomial))
    drop_repeated_factors(polynomial);
}

static gboolean
has_one(const QdRingMatrix *list, int count)
{
  return count > 0 && !qd_polynomial_is_zero(list->entries + count - 1) &&
         fmpq_mpoly_is_fmpq(list->entries + count - 1, QD_CONTEXT);
}

/* Returns how many entries of the list it has used, or −1 past the limit. */
static int
list_minors(QdRing *ring, QdRingMatrix *list, const Rest *rest)
{
  int size = rest->rank;
  int count = 0;
  int tried = 0;
  g_autoptr(GArray) rows = numbers_below(size);
  do {
    g_autoptr(GArray) columns = numbers_below(size);
    do {
      if (tried++ == QD_MAX_CONDITION_MINORS || ring->stopped)
        return -1;
      g_autoptr(QdRingMatrix) square = qd_ring_matrix_new(size, size);
      for (int n = 0; n < size * size; n++)
        fmpq_mpoly_set(
            square->entries + n,
            at(rest, g_array_index(rows, guint, n / size), g_array_index(columns, guint, n % size)),
            QD_CONTEXT);
      qd_ring_determinant(ring, list->entries + count, square);
      divide_by_list(ring, list->entries + count, list, count);
      count += !qd_polynomial_is_zero(list->entries + count);
      if (has_one(list, count))
        return count;
    } while (next_subset((guint *)columns->data, size, rest->columns->len));
  } while (next_subset((guint *)rows->data, size, rest->rows->len));
  return count;
}

GPtrArray *
qd_drop_conditions(QdRing *ring, const QdRingMatrix *matrix, int rank)
{
  g_auto(Rest) rest = rest_of(ring, matrix, rank);
  g_autoptr(QdRingMatrix) list = qd_ring_matrix_new(1, QD_MAX_CONDITION_MINORS);
  int count = ring->stopped ? -1 : list_minors(ring, list, &rest);
  for (int n = 0; n < count; n++)
    divide_by_list(ring, list->entries + n, list, count);
  if (count < 0 || ring->stopped)
    return NULL;
  GPtrArray *conditions = qd_value_array_new();
  for (int n = 0; n < count; n++)
    if (!qd_polynomial_is_zero(list->entries + n))
      g_ptr_array_add(conditions, qd_ring_primitive_part(ring, list->entries + n));
  return conditions;
}
