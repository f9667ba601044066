/* Whether one support has full rank: three tests, the cheapest first. */
#include "model/search/search-private.h"
#include "model/core/modular-internal.h"
#include "model/core/terms-internal.h"

#define VALUES_SEED 0x5ea7c4

static void
locate_parameter(QdSpace *space, QdOccurrences *occurrences, QdTriple t, guint64 value)
{
  for (int n = 0; n < 3; n++) {
    QdOccurrence occurrence = qd_parameter_occurrence(space->d, t, n);
    occurrences->column[n] = occurrence.column - 1;
    occurrences->row_bit[n] = 1U << (occurrence.row - 1);
    occurrences->indices |= occurrences->row_bit[n];
    space->entry[occurrence.column - 1][occurrence.row - 1] =
        occurrence.sign > 0 ? value : QD_PRIME - value;
  }
}

QdSpace *
qd_space_new(const QdQuery *query)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(VALUES_SEED);
  QdSpace *space = g_new0(QdSpace, 1);
  int parameter = 0;

  space->d = query->d;
  space->values = query->values;
  space->all_rows = (1U << query->d) - 1;
  QD_FOR_EACH_TRIPLE (triple, query->d) {
    QdOccurrences *occurrences = &space->occurrences[parameter];
    locate_parameter(space, occurrences, triple,
                     query->values == QD_VALUES_ONES ? 1 : qd_random_residue(random, QD_PRIME));
    if (query->required && qd_family_is_on(query->required, triple)) {
      space->required[space->n_required++] = parameter++;
      continue;
    }
    space->free[space->n_free++] = parameter++;
    for (int n = 0; n < 3; n++)
      space->final_after[occurrences->column[n]] = space->n_free;
  }
  space->choose = query->size - space->n_required;
  for (int n = space->n_free - 1; n >= 0; n--)
    space->reach[n] = space->reach[n + 1] | space->occurrences[space->free[n]].indices;
  return space;
}

void
qd_space_support(int *support, const QdSpace *space, const int *picks)
{
  int fixed = 0;
  for (int n = 0; n < space->choose; n++) {
    while (fixed < space->n_required && space->required[fixed] < space->free[picks[n]])
      *support++ = space->required[fixed++] + 1;
    *support++ = space->free[picks[n]] + 1;
  }
  while (fixed < space->n_required)
    *support++ = space->required[fixed++] + 1;
}

guint32
qd_support_init(QdSupport *support, const QdSpace *space)
{
  guint32 covered = 0;
  *support = (QdSupport){.space = space};
  for (int n = 0; n < space->n_required; n++) {
    qd_support_push(support, space->required[n]);
    covered |= space->occurrences[space->required[n]].indices;
  }
  return covered;
}

/* A column with one nonzero entry keeps its row out of every dependence, whatever the values.
 * Returns the rows that remain when all such are taken out. */
static guint32
peel(const QdSupport *support)
{
  guint32 left = support->space->all_rows;
  for (guint32 before = 0; left && left != before;) {
    guint32 single = 0;
    for (int n = 0; n < support->n_used; n++) {
      guint32 rows = support->rows[support->used[n]] & left;
      single |= rows & -(guint32) !(rows & (rows - 1));
    }
    before = left;
    left &= ~single;
  }
  return left;
}

/* Independence modulo 2 proves it for ones, and so for generic values. */
static gboolean
independent_modulo_two(const QdSupport *support, guint32 rows)
{
  guint32 basis[QD_MAX_SEARCH_D] = {0};
  guint32 pivots = 0;
  for (int n = 0; n < support->n_used && pivots != rows; n++)
    pivots = qd_binary_basis_add(basis, pivots, support->rows[support->used[n]] & rows);
  return pivots == rows;
}

/* a·b − c·d. The form of the prime makes this quicker than FLINT's general reduction. */
G_STATIC_ASSERT(QD_PRIME == (UWORD(1) << 61) - 1);
static inline guint64
cross(guint64 a, guint64 b, guint64 c, guint64 d)
{
  __uint128_t sum = (__uint128_t)a * b + (__uint128_t)(QD_PRIME - c) * d;
  guint64 folded = ((guint64)sum & QD_PRIME) + (guint64)(sum >> 61);
  folded = (folded & QD_PRIME) + (folded >> 61);
  return folded >= QD_PRIME ? folded - QD_PRIME : folded;
}

typedef struct {
  guint32 rows; /* The entries outside these are 0, and not stored. */
  guint64 entry[QD_MAX_SEARCH_D];
} Column;

/* Clears the entry of `column` in the first row of `pivot`. */
static void
eliminate(Column *column, const Column *pivot)
{
  int first = __builtin_ctz(pivot->rows);
  guint32 nonzero = 0;
  for (guint32 rest = (column->rows | pivot->rows) ^ 1U << first; rest; rest &= rest - 1) {
    int row = __builtin_ctz(rest);
    column->entry[row] =
        cross(column->rows >> row & 1 ? column->entry[row] : 0, pivot->entry[first],
              pivot->rows >> row & 1 ? pivot->entry[row] : 0, column->entry[first]);
    nonzero |= (guint32)(column->entry[row] != 0) << row;
  }
  column->rows = nonzero;
}

/* A minor with entries 0 and ±1 is at most 20^10 (Hadamard), so for ones this is exact. */
static gboolean
independent_modulo_prime(const QdSupport *support, guint32 rows)
{
  Column basis[QD_MAX_SEARCH_D];
  guint32 pivots = 0;

  for (int n = support->n_used - 1; n >= 0 && pivots != rows; n--) {
    Column column;
    column.rows = support->rows[support->used[n]] & rows;
    if (!column.rows)
      continue;
    memcpy(column.entry, support->space->entry[support->used[n]], sizeof column.entry);
    while (column.rows & pivots)
      eliminate(&column, &basis[__builtin_ctz(column.rows & pivots)]);
    if (column.rows) {
      basis[__builtin_ctz(column.rows)] = column;
      pivots |= column.rows & -column.rows;
    }
  }
  return pivots == rows;
}

gboolean
qd_support_is_full(const QdSupport *support)
{
  guint32 rows = peel(support);
  return !rows || independent_modulo_two(support, rows) || independent_modulo_prime(support, rows);
}
