/* Moves a family of machine integers by "column j += s·column i" and by rescaling columns. */
#include "model/simplify/simplify-private.h"

/* These keep every product within 64 bits, and every value within 32. */
#define MAX_ENERGY (G_GINT64_CONSTANT(1) << 56)
#define MAX_VALUE (1 << 26)
#define MAX_STEP_ENTRY (1 << 30)
#define MAX_FACTOR 1024

struct QdWalk {
  int d;
  gint64 *values; /* t(i,j,k), in all orders. */
  gint64 *gram;   /* C·Cᵗ. */
  gint64 *shared; /* At (i,j), the sum of the squares of the values that have both indices. */
  guint64 random;
  gboolean overflow;
  QdState state;
};

typedef struct {
  int i, j;
  gint64 s, change;
} Move;

QdWalk *
qd_walk_new(int d, guint64 seed)
{
  gsize square = (gsize)d * d;
  QdWalk *walk = g_new(QdWalk, 1);
  *walk = (QdWalk){d, g_new(gint64, square * d), g_new(gint64, square), g_new(gint64, square),
                   qd_scramble(seed)};
  walk->state.step = g_new(gint32, square);
  walk->state.terms = g_new(QdSmallTerm, qd_triple_count(d));
  return walk;
}

void
qd_walk_free(QdWalk *walk)
{
  g_free(walk->values);
  g_free(walk->gram);
  g_free(walk->shared);
  g_free(walk->state.step);
  g_free(walk->state.terms);
  g_free(walk);
}

static int
below(QdWalk *walk, int bound)
{
  return (int)(((qd_scramble(walk->random++) >> 32) * (guint64)bound) >> 32);
}

static gint64 *
line(const QdWalk *walk, int i, int j)
{
  return walk->values + ((gsize)i * walk->d + j) * walk->d;
}

/* Adds to t(i,j,k) within the column (i,j) of C. */
static inline void
add_in_column(QdWalk *walk, int i, int j, int k, gint64 amount)
{
  int d = walk->d;
  gint64 *column = line(walk, i, j), squares = amount * (2 * column[k] + amount);
  for (int l = 0; l < d; l++) {
    walk->gram[k * d + l] += amount * column[l];
    walk->gram[l * d + k] += amount * column[l];
  }
  walk->gram[k * d + k] += amount * amount;
  walk->shared[i * d + j] += squares;
  walk->shared[j * d + i] += squares;
  column[k] += amount;
  line(walk, j, i)[k] -= amount;
}

static void
add_value(QdWalk *walk, int i, int j, int k, gint64 amount)
{
  walk->state.energy += amount * (2 * line(walk, i, j)[k] + amount);
  add_in_column(walk, i, j, k, amount);
  add_in_column(walk, j, k, i, amount);
  add_in_column(walk, k, i, j, amount);
}

static void
load_terms(QdWalk *walk)
{
  gsize bytes = sizeof(gint64) * walk->d * walk->d;
  memset(walk->values, 0, bytes * walk->d);
  memset(walk->gram, 0, bytes);
  memset(walk->shared, 0, bytes);
  walk->state.energy = 0;
  for (int n = 0; n < walk->state.n_terms && !walk->overflow; n++) {
    const QdSmallTerm *term = &walk->state.terms[n];
    add_value(walk, term->index[0], term->index[1], term->index[2], term->value);
    walk->overflow |= walk->state.energy > MAX_ENERGY;
  }
}

static void
store_terms(QdWalk *walk)
{
  QdState *state = &walk->state;
  state->n_terms = 0;
  for (int i = 0; i < walk->d; i++)
    for (int j = i + 1; j < walk->d; j++)
      for (int k = j + 1; k < walk->d && walk->shared[i * walk->d + j]; k++)
        if (line(walk, i, j)[k])
          state->terms[state->n_terms++] = (QdSmallTerm){{i, j, k}, (gint32)line(walk, i, j)[k]};
}

static void
set_step_entry(QdWalk *walk, gint32 *entry, gint64 value)
{
  walk->overflow |= ABS(value) > MAX_STEP_ENTRY;
  *entry = walk->overflow ? 0 : (gint32)value;
}

static void
make_move(QdWalk *walk, Move move)
{
  int d = walk->d;
  walk->overflow |= walk->state.energy + move.change > MAX_ENERGY;
  if (walk->overflow)
    return;
  for (int a = 0; a < d; a++) {
    const gint64 *column = line(walk, move.i, a);
    gint32 *entry = &walk->state.step[move.j * d + a];
    set_step_entry(walk, entry, *entry + move.s * walk->state.step[move.i * d + a]);
    if (a == move.j || !walk->shared[move.i * d + a])
      continue;
    for (int b = a + 1; b < d; b++)
      if (column[b] && b != move.j)
        add_value(walk, move.j, a, b, move.s * column[b]);
  }
}

/* The move with the best s ≠ 0. The energy changes by 2·s·slope + s²·curve. */
static inline Move
plan_move(const QdWalk *walk, int i, int j)
{
  int d = walk->d;
  gint64 slope = walk->gram[i * d + j], curve = walk->gram[i * d + i] - walk->shared[i * d + j];
  gint64 size = ABS(slope) > curve ? (2 * ABS(slope) + curve) / (2 * curve) : 1;
  return (Move){i, j, slope > 0 ? -size : size, size * (size * curve - 2 * ABS(slope))};
}

/* The steepest move, at random among equals. Moves that change no value are left out. */
static Move
steepest_move(QdWalk *walk)
{
  int d = walk->d, equals = 0;
  Move best = {.change = 1};
  for (int i = 0; i < d; i++)
    for (int j = 0; j < d; j++) {
      if (!walk->gram[i * d + j] || i == j)
        continue;
      Move move = plan_move(walk, i, j);
      if (move.change < best.change)
        equals = 0;
      if (move.change <= best.change && below(walk, ++equals) == 0)
        best = move;
    }
  return best;
}

static void
descend(QdWalk *walk)
{
  for (int level = below(walk, 6), moves = 0; !walk->overflow && moves < 200; moves++) {
    Move move = steepest_move(walk);
    if (move.change > 0 || (move.change == 0 && level-- == 0))
      break;
    make_move(walk, move);
  }
  store_terms(walk);
}

/* The gentlest of a few random moves. */
static void
climb(QdWalk *walk, int choices)
{
  Move best = {.change = G_MAXINT64};
  for (int n = 0; n < choices; n++) {
    int i = below(walk, walk->d), j = (i + 1 + below(walk, walk->d - 1)) % walk->d;
    Move move = plan_move(walk, i, j);
    if (move.change < best.change)
      best = move;
  }
  if (!walk->gram[best.i * walk->d + best.j] && below(walk, 2))
    best.s = -best.s;
  make_move(walk, best);
}

static int
count_chosen(const QdSmallTerm *term, const guint8 *chosen)
{
  return chosen[term->index[0]] + chosen[term->index[1]] + chosen[term->index[2]];
}

/* Multiplies the chosen columns by the factor, and makes the values coprime again. */
static void
rescale(QdWalk *walk, const guint8 *chosen, gint64 factor)
{
  QdState *state = &walk->state;
  const gint64 powers[] = {1, factor, factor * factor, factor * factor * factor};
  gint64 divisor = 0;
  for (int n = 0; n < state->n_terms; n++)
    divisor = (gint64)n_gcd(
        ABS(state->terms[n].value) * powers[count_chosen(&state->terms[n], chosen)], divisor);
  for (int n = 0; n < state->n_terms; n++) {
    gint64 value =
        state->terms[n].value * powers[count_chosen(&state->terms[n], chosen)] / MAX(divisor, 1);
    walk->overflow |= ABS(value) > MAX_VALUE;
    state->terms[n].value = walk->overflow ? 0 : (gint32)value;
  }
  for (int n = 0; n < walk->d * walk->d; n++)
    set_step_entry(walk, &state->step[n], state->step[n] * powers[chosen[n / walk->d]]);
  load_terms(walk);
}

/* Roughly the energy that rescale() would leave, given how often the factor divides each value. */
static double
rescaled_energy(const QdState *state, const guint8 *orders, const guint8 *chosen, int factor)
{
  double sums[4] = {0}, square = (double)factor * factor;
  int common = 3;
  for (int n = 0; n < state->n_terms; n++) {
    int count = count_chosen(&state->terms[n], chosen);
    sums[count] += (double)state->terms[n].value * state->terms[n].value;
    common = MIN(common, count + orders[n]);
  }
  double energy = sums[0] + square * (sums[1] + square * (sums[2] + square * sums[3]));
  while (common-- > 0)
    energy /= square;
  return energy;
}

static int
choose_factor(QdWalk *walk)
{
  static const int primes[] = {2, 2, 2, 3, 3, 5, 7};
  const QdState *state = &walk->state;
  ulong value = ABS(state->terms[below(walk, state->n_terms)].value);
  ulong common = n_gcd(value, ABS(state->terms[below(walk, state->n_terms)].value));
  if (common > 1)
    value = common;
  return value > 1 && value <= MAX_FACTOR && below(walk, 2)
             ? (int)value
             : primes[below(walk, G_N_ELEMENTS(primes))];
}

/* Steps to a neighbouring lattice: the gentlest of some random rescalings. */
static void
change_lattice(QdWalk *walk)
{
  const QdState *state = &walk->state;
  int d = walk->d, factor = choose_factor(walk);
  g_autofree guint8 *orders = g_new0(guint8, state->n_terms);
  for (int n = 0; n < state->n_terms; n++)
    for (int value = state->terms[n].value; value % factor == 0; value /= factor)
      orders[n]++;

  guint8 best[QD_MAX_D] = {0}, chosen[QD_MAX_D] = {0};
  double least = G_MAXDOUBLE;
  for (int tries = 1 << below(walk, 8); tries > 0; tries--) {
    int count = 1 + below(walk, d - 1);
    for (int i = 0; i < d; i++) {
      chosen[i] = below(walk, d - i) < count;
      count -= chosen[i];
    }
    double energy = rescaled_energy(state, orders, chosen, factor);
    if (energy < least) {
      least = energy;
      memcpy(best, chosen, d);
    }
  }
  rescale(walk, best, factor);
}

/* Mixes the colours of the indices along the terms, and returns a digest of them. */
static guint64
digest_terms(const QdWalk *walk, guint64 *colours, gboolean with_values)
{
  guint64 digest = 0;
  for (int round = 0; round < 3; round++) {
    guint64 around[QD_MAX_D];
    memcpy(around, colours, sizeof *colours * walk->d);
    for (int n = 0; n < walk->state.n_terms; n++) {
      const QdSmallTerm *term = &walk->state.terms[n];
      guint64 colour = qd_scramble(colours[term->index[0]] + colours[term->index[1]] +
                                   colours[term->index[2]] + (with_values ? ABS(term->value) : 0));
      for (int m = 0; m < 3; m++)
        around[term->index[m]] += colour;
    }
    for (int i = 0; i < walk->d; i++)
      digest += colours[i] = qd_scramble(around[i]);
  }
  return digest;
}

static const QdState *
arrive(QdWalk *walk)
{
  if (walk->overflow)
    return NULL;
  int d = walk->d;
  guint64 colours[QD_MAX_D] = {0}, support_colours[QD_MAX_D] = {0};
  for (int i = 0; i < d; i++)
    for (int j = 0; j < d; j++) {
      colours[i] += qd_scramble(qd_scramble(ABS(walk->gram[i * d + j])) + walk->shared[i * d + j]);
      support_colours[i] += walk->shared[i * d + j] != 0;
    }
  walk->state.key = digest_terms(walk, colours, TRUE);
  walk->state.support_key = digest_terms(walk, support_colours, FALSE);
  return &walk->state;
}

static void
set_out(QdWalk *walk, const QdState *parent)
{
  walk->overflow = FALSE;
  walk->state.parent = parent;
  for (int i = 0; i < walk->d; i++)
    for (int j = 0; j < walk->d; j++)
      walk->state.step[i * walk->d + j] = i == j;
  load_terms(walk);
}

const QdState *
qd_walk_start(QdWalk *walk, const QdFamily *primitive)
{
  walk->state.n_terms = 0;
  QD_FOR_EACH_TERM (term, primitive) {
    QdTriple t = term->triple;
    if (fmpq_height_bits(&term->value) >= g_bit_storage(MAX_VALUE))
      return NULL;
    walk->state.terms[walk->state.n_terms++] =
        (QdSmallTerm){{t.i - 1, t.j - 1, t.k - 1}, (gint32)fmpz_get_si(fmpq_numref(&term->value))};
  }
  set_out(walk, NULL);
  return arrive(walk);
}

const QdState *
qd_walk_hop(QdWalk *walk, const QdState *from)
{
  walk->state.n_terms = from->n_terms;
  memcpy(walk->state.terms, from->terms, sizeof *from->terms * from->n_terms);
  set_out(walk, from);
  gboolean rescaling = below(walk, 3) == 0;
  int choices = 1 << below(walk, 4);
  for (int moves = rescaling ? below(walk, 3) : 1 + below(walk, 8); moves > 0; moves--)
    climb(walk, choices);
  if (rescaling) {
    store_terms(walk);
    change_lattice(walk);
  }
  descend(walk);
  return arrive(walk);
}
