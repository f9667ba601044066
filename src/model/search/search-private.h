/* What the parts of the search share. Parameters, rows and columns count from 0 here. */
#pragma once

#include "model/search/search.h"

#define QD_SEARCH_COLUMNS (QD_MAX_SEARCH_D * (QD_MAX_SEARCH_D - 1) / 2)
#define QD_SEARCH_PARAMETERS (QD_SEARCH_COLUMNS * (QD_MAX_SEARCH_D - 2) / 3)

/* The three entries of C[d] that hold a parameter. */
typedef struct {
  guint32 indices;
  guint32 row_bit[3];
  guint8 column[3];
} QdOccurrences;

/* A query laid out for speed: its candidates are `required` and any `choose` of `free`. */
typedef struct {
  int d;
  QdValues values;
  guint32 all_rows;
  int n_required, n_free, choose;
  int required[QD_SEARCH_PARAMETERS];
  int free[QD_SEARCH_PARAMETERS];
  QdOccurrences occurrences[QD_SEARCH_PARAMETERS];
  /* The indices that the free parameters from the n-th on have. */
  guint32 reach[QD_SEARCH_PARAMETERS + 1];
  /* For each column, how many free parameters must be decided before it is final. */
  int final_after[QD_SEARCH_COLUMNS];
  /* C[d] with every parameter on, modulo 2^61 − 1. */
  guint64 entry[QD_SEARCH_COLUMNS][QD_MAX_SEARCH_D];
} QdSpace;

/* Where C[d] is not zero, for a support that grows and shrinks like a stack. */
typedef struct {
  const QdSpace *space;
  guint32 rows[QD_SEARCH_COLUMNS];
  int n_used;
  int used[QD_SEARCH_COLUMNS + 1]; /* The columns that are not zero. */
} QdSupport;

typedef struct {
  guint64 first, length;
} QdRun;

/* Checks all but whether the search could finish. */
gboolean qd_query_check_sense(const QdQuery *query, GError **error);
/* Whether the size is too small to cover every index. */
gboolean qd_query_is_hopeless(const QdQuery *query);
/* The number of candidates, or G_MAXUINT64 where there are more. */
guint64 qd_query_total(const QdQuery *query);
/* Only for the numbers that arise in a checked query. */
guint64 qd_binomial(int n, int k);
/* Fills `picks` with the `ordinal`-th rising choice of k numbers below n. */
void qd_choice_at(int *picks, int n, int k, guint64 ordinal);

/* Free it with g_free(). */
QdSpace *qd_space_new(const QdQuery *query);
/* Fills `support` with the rising numbers of the required and the picked free parameters. */
void qd_space_support(int *support, const QdSpace *space, const int *picks);

/* Starts with the required parameters, and returns their indices. */
guint32 qd_support_init(QdSupport *support, const QdSpace *space);
gboolean qd_support_is_full(const QdSupport *support);

/* Counts the full-rank candidates from `from` to before `to`, and adds them to `runs` if given. */
guint64 qd_enumerate(const QdSpace *space, guint64 from, guint64 to, GArray *runs);
/* How many candidates qd_search_count() would visit, which symmetry can make fewer than all. */
guint64 qd_search_count_effort(const QdQuery *query);

static inline void
qd_support_push(QdSupport *support, int parameter)
{
  const QdOccurrences *occurrences = &support->space->occurrences[parameter];
  int n_used = support->n_used;
  for (int n = 0; n < 3; n++) {
    int column = occurrences->column[n];
    support->used[n_used] = column;
    n_used += !support->rows[column];
    support->rows[column] |= occurrences->row_bit[n];
  }
  support->n_used = n_used;
}

/* Takes back the last push. */
static inline void
qd_support_pop(QdSupport *support, int parameter)
{
  const QdOccurrences *occurrences = &support->space->occurrences[parameter];
  for (int n = 0; n < 3; n++) {
    support->rows[occurrences->column[n]] ^= occurrences->row_bit[n];
    support->n_used -= !support->rows[occurrences->column[n]];
  }
}

/* Adds a column to an echelon basis modulo 2, and returns the new `pivots`: the bits at which
 * `basis` holds a vector. Going back to earlier pivots undoes it. */
static inline guint32
qd_binary_basis_add(guint32 *basis, guint32 pivots, guint32 column)
{
  while (column & pivots)
    column ^= basis[__builtin_ctz(column & pivots)];
  if (column)
    basis[__builtin_ctz(column)] = column;
  return pivots | (column & -column);
}
