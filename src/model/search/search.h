/* The supports of one size that have full rank. A support is a set of parameters, written as their
 * rising numbers. Searches use all cores, and their results do not depend on how many there are. */
#pragma once

#include "model/core/family.h"
#include "model/core/progress.h"

#define QD_MAX_SEARCH_D 20
#define QD_MAX_CANDIDATES 1000000000
/* Up to this d so few generic supports are deficient that every size is quick. */
#define QD_MAX_CENSUS_D 7
#define QD_MAX_SHAPE_CANDIDATES 100000000
#define QD_MAX_SHAPE_SIZE 6
#define QD_MAX_SEARCH_THREADS 256

typedef enum {
  QD_VALUES_GENERIC,
  QD_VALUES_ONES,
} QdValues;

typedef struct {
  int d;
  int size;
  QdValues values;
  const QdFamily
      *required; /* NULL, or a family of this d whose parameters every support contains. */
  int threads;   /* 0 for one on each core. */
} QdQuery;

/* For a query that holds a reference of its own to `required`. */
static inline void
qd_query_release(QdQuery *query)
{
  if (query->required)
    qd_family_unref((QdFamily *)query->required);
  query->required = NULL;
}

/* The full-rank supports that differ only by a renaming of indices. */
typedef struct {
  QdFamily *example; /* The first of them, with all values 1. */
  guint64 count;
} QdShape;

/* Gets the candidates `first` to `first + length − 1`, counted from 0 in lexicographic order, which
 * all have full rank. Runs come in order, on the calling thread. Returns whether to go on. */
typedef gboolean (*QdRunFunc)(guint64 first, guint64 length, gpointer data);

QD_BEGIN_EXPORTS

/* How many supports the query ranges over. */
void qd_query_candidates(mpz_t candidates, const QdQuery *query);
/* Fails at once: with QD_ERROR_LIMIT and its size where the search is too large to finish, and with
 * QD_ERROR_INVALID where it makes no sense. Counting and listing call it too. */
gboolean qd_query_check(const QdQuery *query, GError **error);
/* Fills `support`, which has room for the query's size, with a candidate of a checked query. */
void qd_query_candidate(int *support, const QdQuery *query, guint64 ordinal);

gboolean qd_search_count(guint64 *count, const QdQuery *query, QdProgress *progress,
                         GError **error);
gboolean qd_search_list(const QdQuery *query, QdRunFunc found, gpointer data, QdProgress *progress,
                        GError **error);
/* Returns a new array of QdShape, in the order of their examples. It states its own limit. */
GArray *qd_search_shapes(const QdQuery *query, QdProgress *progress, GError **error);
/* For a query of any size: draws `draws` candidates at random and returns a new array of ints, the
 * supports of those that have full rank, one after the other in the order drawn. */
GArray *qd_search_sample(const QdQuery *query, int draws, guint32 seed, QdProgress *progress,
                         GError **error);

/* The share of the candidates that have full rank, for a chart: counted where that takes a moment,
 * else estimated from a sample. */
typedef struct {
  guint64 full;
  guint64 tried;
  gboolean exact;
} QdShare;
gboolean qd_search_share(QdShare *share, const QdQuery *query, QdProgress *progress,
                         GError **error);

/* A new family on this support. Its values are 1, but where that loses rank and `values` is
 * generic, a few are other small integers that restore it. */
QdFamily *qd_support_to_family(int d, const int *support, int size, QdValues values);

QD_END_EXPORTS
