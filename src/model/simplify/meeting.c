/* Shrinks two families until they meet. */
#include "model/simplify/simplify-private.h"

#define FIRST_ITERATIONS 1500 /* Before the first restart. Each later run is an eighth longer. */
#define LAST_ITERATIONS 100000
#define MATCH_NODES 200
#define ITERATIONS_PER_GUESS 16

typedef struct {
  const QdFamily *families[2];
  QdPool *pools[2];
  QdDeadline until;
} Meeting;

/* The Q through these two states, where a monomial matrix joins them. */
static QdMatrix *
join(const Meeting *meeting, const QdState *ours, const QdState *theirs)
{
  g_autoptr(QdMatrix) q = qd_pool_path(meeting->pools[0], ours);
  g_autoptr(QdMatrix) their_path = qd_pool_path(meeting->pools[1], theirs);
  g_autoptr(QdFamily) from = qd_apply_within(meeting->families[0], q, meeting->until);
  g_autoptr(QdFamily) to = qd_apply_within(meeting->families[1], their_path, meeting->until);
  g_autoptr(QdMatrix) monomial =
      from && to ? qd_match(from, to, MATCH_NODES, meeting->until) : NULL;
  if (!monomial)
    return NULL;
  g_autoptr(QdMatrix) back = qd_matrix_inverse(their_path);
  qd_append_step(&q, monomial);
  qd_append_step(&q, back);
  g_autoptr(QdFamily) image = qd_apply_within(meeting->families[0], q, meeting->until);
  return image && qd_family_equal(image, meeting->families[1]) ? g_steal_pointer(&q) : NULL;
}

static QdMatrix *
meet(const Meeting *meeting, int iterations)
{
  QdMatrix *q = join(meeting, NULL, NULL);
  int guesses = -ITERATIONS_PER_GUESS;
  for (int iteration = 0; !q && iteration < iterations && !qd_deadline_passed(meeting->until);
       iteration++) {
    if (!qd_pool_can_grow(meeting->pools[0]) && !qd_pool_can_grow(meeting->pools[1]))
      break;
    int side = iteration % 2;
    const QdState *state = qd_pool_grow(meeting->pools[side]);
    const QdState *other = state ? qd_pool_find(meeting->pools[!side], state) : NULL;
    if (!other)
      continue;
    /* A support in common is only a guess, and checking costs many iterations. */
    if (other->key != state->key) {
      if (guesses * ITERATIONS_PER_GUESS > iteration ||
          state->n_terms > 2 * meeting->families[0]->d)
        continue;
      guesses++;
    }
    q = side == 0 ? join(meeting, state, other) : join(meeting, other, state);
  }
  return q;
}

QdMatrix *
qd_find_by_shrinking(const QdFamily *family, const QdFamily *target, gint64 deadline,
                     QdProgress *progress, GError **error)
{
  QdDeadline until = {deadline, progress};
  g_autoptr(QdMatrix) q = qd_match(family, target, MATCH_NODES, until);
  if (!q && family->d == target->d && qd_family_rank(family) == family->d &&
      qd_family_rank(target) == target->d) {
    g_autoptr(QdPool) ours = qd_pool_new(family, 1, until);
    g_autoptr(QdPool) theirs = qd_pool_new(target, 2, until);
    Meeting meeting = {{family, target}, {ours, theirs}, until};
    g_auto(QdPrimeSearch) primes;
    qd_prime_search_init(&primes);
    for (int iterations = FIRST_ITERATIONS; iterations < LAST_ITERATIONS;
         iterations += iterations / 8) {
      q = meet(&meeting, iterations);
      if (q || qd_deadline_passed(until))
        break;
      qd_pool_restart(theirs, &primes, until);
      qd_pool_restart(ours, &primes, until);
    }
  }
  return qd_progress_check(progress, error) ? g_steal_pointer(&q) : NULL;
}
