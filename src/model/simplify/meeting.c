/* Shrinks two families until they meet. */
#include "model/simplify/simplify-private.h"

#define FIRST_HOPS 1500 /* Before the first restart. Each later run is an eighth longer. */
#define LAST_HOPS 100000
#define MATCH_NODES 200
#define HOPS_PER_GUESS 16

typedef struct {
  const QdFamily *families[2];
  QdPool *pools[2];
  QdLimit limit;
} Meeting;

/* The Q through these two states, where a monomial matrix joins them. */
static QdMatrix *
join(const Meeting *meeting, const QdState *ours, const QdState *theirs)
{
  g_autoptr(QdMatrix) q = qd_pool_path(meeting->pools[0], ours);
  g_autoptr(QdMatrix) their_path = qd_pool_path(meeting->pools[1], theirs);
  g_autoptr(QdFamily) from = qd_apply_within(meeting->families[0], q, meeting->limit);
  g_autoptr(QdFamily) to = qd_apply_within(meeting->families[1], their_path, meeting->limit);
  g_autoptr(QdMatrix) monomial =
      from && to ? qd_match(from, to, MATCH_NODES, meeting->limit) : NULL;
  if (!monomial)
    return NULL;
  g_autoptr(QdMatrix) back = qd_matrix_inverse(their_path);
  qd_append_step(&q, monomial);
  qd_append_step(&q, back);
  g_autoptr(QdFamily) image = qd_apply_within(meeting->families[0], q, meeting->limit);
  return image && qd_family_equal(image, meeting->families[1]) ? g_steal_pointer(&q) : NULL;
}

static QdMatrix *
meet(const Meeting *meeting, int hops)
{
  QdMatrix *q = join(meeting, NULL, NULL);
  int guesses = -HOPS_PER_GUESS;
  for (int hop = 0; !q && hop < hops && !qd_limit_reached(meeting->limit); hop++) {
    if (!qd_pool_can_grow(meeting->pools[0]) && !qd_pool_can_grow(meeting->pools[1]))
      break;
    int side = hop % 2;
    const QdState *state = qd_pool_grow(meeting->pools[side]);
    const QdState *other = state ? qd_pool_find(meeting->pools[!side], state) : NULL;
    if (!other)
      continue;
    /* A support in common is only a guess, and checking costs many hops. */
    if (other->key != state->key) {
      if (guesses * HOPS_PER_GUESS > hop || state->n_terms > 2 * meeting->families[0]->d)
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
  QdLimit limit = {deadline, progress};
  g_autoptr(QdMatrix) q = qd_match(family, target, MATCH_NODES, limit);
  if (!q && family->d == target->d && qd_family_rank(family) == family->d &&
      qd_family_rank(target) == target->d) {
    g_autoptr(QdPool) ours = qd_pool_new(family, 1, limit);
    g_autoptr(QdPool) theirs = qd_pool_new(target, 2, limit);
    Meeting meeting = {{family, target}, {ours, theirs}, limit};
    g_auto(QdPrimeSearch) primes;
    qd_prime_search_init(&primes);
    for (int hops = FIRST_HOPS; hops < LAST_HOPS; hops += hops / 8) {
      q = meet(&meeting, hops);
      if (q || qd_limit_reached(limit))
        break;
      qd_pool_restart(theirs, &primes, limit);
      qd_pool_restart(ours, &primes, limit);
    }
  }
  return qd_progress_step(progress, 0, 0, error) ? g_steal_pointer(&q) : NULL;
}
