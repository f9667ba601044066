/* The parts of the searches for a change of basis. Within them, arrays count indices from 0. */
#pragma once

#include "model/core/modular-internal.h"
#include "model/core/terms-internal.h"
#include "model/simplify/simplify.h"

typedef struct {
  gint64 deadline;
  QdProgress *progress;
} QdDeadline;

static inline gboolean
qd_deadline_passed(QdDeadline until)
{
  return g_get_monotonic_time() >= until.deadline || qd_progress_is_cancelled(until.progress);
}

/* NULL when cancelled, or past the limit on digits. */
static inline QdFamily *
qd_apply_within(const QdFamily *family, const QdMatrix *q, QdDeadline until)
{
  return qd_family_apply(family, q, qd_progress_cancellable(until.progress), NULL);
}

static inline guint64
qd_scramble(guint64 x)
{
  x = (x + 1) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
  x = (x ^ (x >> 32)) * G_GUINT64_CONSTANT(0xd6e8feb86659fd93);
  return x ^ (x >> 32);
}

/* A new Q whose column j is a multiple of the unit vector source[j], and that gives the target's
 * value to each of its terms; NULL where there is none. Terms with a source of −1 are ignored. */
QdMatrix *qd_solve_diagonal(const QdFamily *family, const QdFamily *target, const int *source);
/* qd_find_monomial() within this many nodes of the search tree. */
QdMatrix *qd_match(const QdFamily *family, const QdFamily *target, int nodes, QdDeadline until);

#define QD_SMALL_PRIME_BOUND 50

/* What the minimisations by stabiliser share, for one family or for two that may be isometric. */
typedef struct {
  GRand *random;
  int least[QD_SMALL_PRIME_BOUND]; /* By prime: the least defect so far, or G_MAXINT. */
} QdPrimeSearch;

void qd_prime_search_init(QdPrimeSearch *search);
void qd_prime_search_clear(QdPrimeSearch *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdPrimeSearch, qd_prime_search_clear)

/* A new regular Q after which the primitive multiple of this family of full rank is small. With a
 * search it also minimises by the stabiliser, which is slower. */
QdMatrix *qd_reduce_lattice(const QdFamily *family, QdPrimeSearch *search, QdDeadline until);

/* Iterated local search on a family of machine integers, known up to
 * a factor. An iteration makes a few random steps, and then descends to a local minimum. */
typedef struct QdLocalSearch QdLocalSearch;
typedef struct {
  guint8 index[3];
  gint32 value;
} QdSmallTerm;
/* A place that a local search has reached. */
typedef struct QdState {
  const struct QdState *parent;
  gint32 *step; /* The d×d matrix that leads here from the parent, by columns. */
  QdSmallTerm *terms;
  int n_terms;
  gint64 energy;            /* The sum of the squares of the values. */
  guint64 key, support_key; /* Invariants of signed permutations and of monomial matrices. */
  int visits;
} QdState;

QdLocalSearch *qd_local_search_new(int d, guint64 seed);
void qd_local_search_free(QdLocalSearch *local);
/* Goes to a primitive family. NULL where its values are too large. The state that this and
 * qd_local_search_iterate() return belongs to the local search, and lasts until its next move. */
const QdState *qd_local_search_start(QdLocalSearch *local, const QdFamily *primitive);
/* Leaves a state and descends to a local minimum. NULL where the numbers grew too large. */
const QdState *qd_local_search_iterate(QdLocalSearch *local, const QdState *from);

/* The low states reached from one family of full rank. */
typedef struct QdPool QdPool;

QdPool *qd_pool_new(const QdFamily *family, guint64 seed, QdDeadline until);
void qd_pool_free(QdPool *pool);
/* Forgets all states, and starts anew from the lowest or the simplest, with more care for the
 * primes. */
void qd_pool_restart(QdPool *pool, QdPrimeSearch *search, QdDeadline until);
/* Iterates once. Returns the state reached, where it is low and new, else NULL. */
const QdState *qd_pool_grow(QdPool *pool);
gboolean qd_pool_can_grow(const QdPool *pool);
/* The state with the fewest terms, then the least energy. NULL where the local search could not
 * start. */
const QdState *qd_pool_simplest(const QdPool *pool);
/* A state that looks like this one of another pool, in its values or at least in its support. */
const QdState *qd_pool_find(const QdPool *pool, const QdState *like);
/* The new Q that takes the family to a multiple of the state; for NULL, to where the local search
 * starts.
 */
QdMatrix *qd_pool_path(const QdPool *pool, const QdState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdPool, qd_pool_free)

/* Replaces *q with *q·step. */
static inline void
qd_append_step(QdMatrix **q, const QdMatrix *step)
{
  g_autoptr(QdMatrix) before = *q;
  *q = qd_matrix_multiply(before, step);
}
