/* Smith's form of X ↦ X·t at one prime, which FLINT has only over all of Z. */
#include "model/simplify/lattice-private.h"

/* A prime so small that d² products fit in 32 bits. Sums are reduced only when they are read. */
#define MAX_MODULUS 5399
#define MAX_ROWS (QD_MAX_DEFECT_D * QD_MAX_DEFECT_D)
G_STATIC_ASSERT((guint64)MAX_ROWS *MAX_MODULUS *MAX_MODULUS <= G_MAXUINT32);
G_STATIC_ASSERT(MAX_MODULUS >> QD_MAX_DEPTHS == 1);
/* Rows are worked in blocks of fixed length, which the compiler vectorises. */
#define BLOCK 8

/* A row for each X that takes the i-th unit vector to the l-th, at i·d + l: the values of X·t, and
 * then perhaps X itself. */
typedef struct {
  int rows, values, width;
  int rank; /* So many rows and columns are done. */
  guint32 prime, modulus;
  guint32 *entries;
} Action;

static void
action_clear(Action *action)
{
  g_free(action->entries);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Action, action_clear)

static guint32 *
row_of(const Action *action, int row)
{
  return action->entries + (gsize)row * action->width;
}

static Action
action_of(const QdFamily *integral, guint32 prime, gboolean with_basis)
{
  int d = integral->d, values = qd_triple_count(d);
  int blocks = (values + (with_basis ? d * d : 0) + BLOCK - 1) / BLOCK;
  Action action = {d * d, values, blocks * BLOCK, 0, prime, prime};
  while (action.modulus * prime <= MAX_MODULUS)
    action.modulus *= prime;
  action.entries = g_new0(guint32, (gsize)action.rows * action.width);
  QD_FOR_EACH_TERM (term, integral) {
    guint32 value = fmpz_fdiv_ui(fmpq_numref(&term->value), action.modulus);
    QdTriple t = term->triple;
    for (int turn = 0; turn < 3; turn++, t = (QdTriple){t.j, t.k, t.i})
      for (int i = 1; i <= d; i++) {
        QdTriple moved = {i, t.j, t.k};
        int sign = qd_triple_sort(&moved);
        if (sign)
          row_of(&action, (i - 1) * d + t.i - 1)[qd_triple_number(d, moved) - 1] =
              sign > 0 ? value : action.modulus - value;
      }
  }
  for (int row = 0; with_basis && row < action.rows; row++)
    row_of(&action, row)[values + row] = 1;
  return action;
}

static void
swap(guint32 *a, guint32 *b)
{
  guint32 kept = *a;
  *a = *b;
  *b = kept;
}

/* A column in which the prime does not divide the row, or −1. */
static int
find_unit(const Action *action, const guint32 *row)
{
  for (int n = action->rank; n < action->values; n++)
    if (row[n] % action->prime)
      return n;
  return -1;
}

static void
add_multiple(guint32 *restrict row, guint16 factor, const guint16 *restrict other, int length)
{
  for (; length > 0; length -= BLOCK, row += BLOCK, other += BLOCK)
    for (int n = 0; n < BLOCK; n++)
      row[n] += (guint32)factor * other[n];
}

/* The rows from the rank up to this one are divisible by the prime, and stay so. */
static void
take_pivot(Action *action, int row, int column)
{
  int top = action->rank++, start = top - top % BLOCK;
  g_autofree guint16 *pivot = g_new0(guint16, action->width);
  for (int n = top; n < action->width; n++)
    swap(row_of(action, top) + n, row_of(action, row) + n);
  for (int below = top; below < action->rows; below++)
    swap(row_of(action, below) + top, row_of(action, below) + column);
  for (int n = top; n < action->width; n++)
    pivot[n] = row_of(action, top)[n] % action->modulus;

  guint32 inverse = action->modulus - n_invmod(pivot[top], action->modulus);
  for (int below = top + 1; below < action->rows; below++) {
    guint32 *other = row_of(action, below);
    guint16 factor = other[top] % action->modulus * inverse % action->modulus;
    if (factor)
      add_multiple(other + start, factor, pivot + start, action->width - start);
  }
}

/* Takes all pivots that are units, and divides what is left by the prime. */
static void
deepen(Action *action, int orbit)
{
  for (int row = action->rank; row < action->rows && action->rank < orbit; row++) {
    int column = find_unit(action, row_of(action, row));
    if (column >= 0)
      take_pivot(action, row, column);
  }
  for (int row = action->rank; row < action->rows && action->rank < orbit; row++)
    for (int n = action->rank; n < action->values; n++)
      row_of(action, row)[n] = row_of(action, row)[n] % action->modulus / action->prime;
  action->modulus /= action->prime;
}

int
qd_orbit_dimension(const QdFamily *integral)
{
  g_auto(Action) action = action_of(integral, MAX_MODULUS, FALSE);
  deepen(&action, action.rows);
  return action.rank;
}

QdDefect
qd_defect(const QdFamily *integral, guint32 prime, int orbit)
{
  g_auto(Action) action = action_of(integral, prime, FALSE);
  QdDefect defect = {0};
  while (action.modulus > 1 && action.rank < orbit) {
    deepen(&action, orbit);
    defect.size += orbit - action.rank;
    defect.kind = qd_scramble(defect.kind + defect.size);
  }
  return defect;
}

QdFiltration *
qd_filtration_new(const QdFamily *integral, guint32 prime, int orbit)
{
  g_auto(Action) action = action_of(integral, prime, TRUE);
  int size = action.rows;
  QdFiltration *filtration = g_malloc(sizeof *filtration + sizeof(guint32) * size * size);
  *filtration = (QdFiltration){integral->d, prime};
  do {
    int before = action.rank;
    deepen(&action, orbit);
    if (action.rank > before || filtration->depths == 0)
      filtration->first[filtration->depths++] = action.rank;
  } while (action.modulus > 1 && action.rank < orbit);
  for (int row = 0; row < size; row++)
    for (int n = 0; n < size; n++)
      filtration->basis[row * size + n] = row_of(&action, row)[action.values + n] % action.prime;
  return filtration;
}
