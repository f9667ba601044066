/* Moves a family of machine integers by "column j += s·column i" and by rescaling columns. */
#include "model/simplify/simplify-private.h"

/* These keep every product within 64 bits, and every value within 32. */
#define MAX_ENERGY (G_GINT64_CONSTANT(1) << 56)
#define MAX_VALUE (1 << 26)
#define MAX_STEP_ENTRY (1 << 30)
#define MAX_FACTOR 1024

struct QdLocalSearch {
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

QdLocalSearch *
qd_local_search_new(int d, guint64 seed)
{
  gsize square = (gsize)d * d;
  QdLocalSearch *local = g_new(QdLocalSearch, 1);
  *local = (QdLocalSearch){d, g_new(gint64, square * d), g_new(gint64, square),
                           g_new(gint64, square), qd_scramble(seed)};
  local->state.step = g_new(gint32, square);
  local->state.terms = g_new(QdSmallTerm, qd_triple_count(d));
  return local;
}

void
qd_local_search_free(QdLocalSearch *local)
{
  g_free(local->values);
  g_free(local->gram);
  g_free(local->shared);
  g_free(local->state.step);
  g_free(local->state.terms);
  g_free(local);
}

static int
below(QdLocalSearch *local, int bound)
{
  return (int)(((qd_scramble(local->random++) >> 32) * (guint64)bound) >> 32);
}

static gint64 *
line(const QdLocalSearch *local, int i, int j)
{
  return local->values + ((gsize)i * local->d + j) * local->d;
}

/* Adds to t(i,j,k) within the column (i,j) of C. */
static inline void
add_in_column(QdLocalSearch *local, int i, int j, int k, gint64 amount)
{
  int d = local->d;
  gint64 *column = line(local, i, j), squares = amount * (2 * column[k] + amount);
  for (int l = 0; l < d; l++) {
    local->gram[k * d + l] += amount * column[l];
    local->gram[l * d + k] += amount * column[l];
  }
  local->gram[k * d + k] += amount * amount;
  local->shared[i * d + j] += squares;
  local->shared[j * d + i] += squares;
  column[k] += amount;
  line(local, j, i)[k] -= amount;
}

static void
add_value(QdLocalSearch *local, int i, int j, int k, gint64 amount)
{
  local->state.energy += amount * (2 * line(local, i, j)[k] + amount);
  add_in_column(local, i, j, k, amount);
  add_in_column(local, j, k, i, amount);
  add_in_column(local, k, i, j, amount);
}

static void
load_terms(QdLocalSearch *local)
{
  gsize bytes = sizeof(gint64) * local->d * local->d;
  memset(local->values, 0, bytes * local->d);
  memset(local->gram, 0, bytes);
  memset(local->shared, 0, bytes);
  local->state.energy = 0;
  for (int n = 0; n < local->state.n_terms && !local->overflow; n++) {
    const QdSmallTerm *term = &local->state.terms[n];
    add_value(local, term->index[0], term->index[1], term->index[2], term->value);
    local->overflow |= local->state.energy > MAX_ENERGY;
  }
}

static void
store_terms(QdLocalSearch *local)
{
  QdState *state = &local->state;
  state->n_terms = 0;
  for (int i = 0; i < local->d; i++)
    for (int j = i + 1; j < local->d; j++)
      for (int k = j + 1; k < local->d && local->shared[i * local->d + j]; k++)
        if (line(local, i, j)[k])
          state->terms[state->n_terms++] = (QdSmallTerm){{i, j, k}, (gint32)line(local, i, j)[k]};
}

static void
set_step_entry(QdLocalSearch *local, gint32 *entry, gint64 value)
{
  local->overflow |= ABS(value) > MAX_STEP_ENTRY;
  *entry = local->overflow ? 0 : (gint32)value;
}

static void
make_move(QdLocalSearch *local, Move move)
{
  int d = local->d;
  local->overflow |= local->state.energy + move.change > MAX_ENERGY;
  if (local->overflow)
    return;
  for (int a = 0; a < d; a++) {
    const gint64 *column = line(local, move.i, a);
    gint32 *entry = &local->state.step[move.j * d + a];
    set_step_entry(local, entry, *entry + move.s * local->state.step[move.i * d + a]);
    if (a == move.j || !local->shared[move.i * d + a])
      continue;
    for (int b = a + 1; b < d; b++)
      if (column[b] && b != move.j)
        add_value(local, move.j, a, b, move.s * column[b]);
  }
}

/* The move with the best s ≠ 0. The energy changes by 2·s·slope + s²·curve. */
static inline Move
plan_move(const QdLocalSearch *local, int i, int j)
{
  int d = local->d;
  gint64 slope = local->gram[i * d + j], curve = local->gram[i * d + i] - local->shared[i * d + j];
  gint64 size = ABS(slope) > curve ? (2 * ABS(slope) + curve) / (2 * curve) : 1;
  return (Move){i, j, slope > 0 ? -size : size, size * (size * curve - 2 * ABS(slope))};
}

/* The steepest move, at random among equals. Moves that change no value are left out. */
static Move
steepest_move(QdLocalSearch *local)
{
  int d = local->d, equals = 0;
  Move best = {.change = 1};
  for (int i = 0; i < d; i++)
    for (int j = 0; j < d; j++) {
      if (!local->gram[i * d + j] || i == j)
        continue;
      Move move = plan_move(local, i, j);
      if (move.change < best.change)
        equals = 0;
      if (move.change <= best.change && below(local, ++equals) == 0)
        best = move;
    }
  return best;
}

static void
descend(QdLocalSearch *local)
{
  for (int level = below(local, 6), moves = 0; !local->overflow && moves < 200; moves++) {
    Move move = steepest_move(local);
    if (move.change > 0 || (move.change == 0 && level-- == 0))
      break;
    make_move(local, move);
  }
  store_terms(local);
}

/* The gentlest of a few random moves. */
static void
climb(QdLocalSearch *local, int choices)
{
  Move best = {.change = G_MAXINT64};
  for (int n = 0; n < choices; n++) {
    int i = below(local, local->d), j = (i + 1 + below(local, local->d - 1)) % local->d;
    Move move = plan_move(local, i, j);
    if (move.change < best.change)
      best = move;
  }
  if (!local->gram[best.i * local->d + best.j] && below(local, 2))
    best.s = -best.s;
  make_move(local, best);
}

static int
count_chosen(const QdSmallTerm *term, const guint8 *chosen)
{
  return chosen[term->index[0]] + chosen[term->index[1]] + chosen[term->index[2]];
}

/* Multiplies the chosen columns by the factor, and makes the values coprime again. */
static void
rescale(QdLocalSearch *local, const guint8 *chosen, gint64 factor)
{
  QdState *state = &local->state;
  const gint64 powers[] = {1, factor, factor * factor, factor * factor * factor};
  gint64 divisor = 0;
  for (int n = 0; n < state->n_terms; n++)
    divisor = (gint64)n_gcd(
        ABS(state->terms[n].value) * powers[count_chosen(&state->terms[n], chosen)], divisor);
  for (int n = 0; n < state->n_terms; n++) {
    gint64 value =
        state->terms[n].value * powers[count_chosen(&state->terms[n], chosen)] / MAX(divisor, 1);
    local->overflow |= ABS(value) > MAX_VALUE;
    state->terms[n].value = local->overflow ? 0 : (gint32)value;
  }
  for (int n = 0; n < local->d * local->d; n++)
    set_step_entry(local, &state->step[n], state->step[n] * powers[chosen[n / local->d]]);
  load_terms(local);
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
choose_factor(QdLocalSearch *local)
{
  static const int primes[] = {2, 2, 2, 3, 3, 5, 7};
  const QdState *state = &local->state;
  ulong value = ABS(state->terms[below(local, state->n_terms)].value);
  ulong common = n_gcd(value, ABS(state->terms[below(local, state->n_terms)].value));
  if (common > 1)
    value = common;
  return value > 1 && value <= MAX_FACTOR && below(local, 2)
             ? (int)value
             : primes[below(local, G_N_ELEMENTS(primes))];
}

/* Steps to a neighbouring lattice: the gentlest of some random rescalings. */
static void
change_lattice(QdLocalSearch *local)
{
  const QdState *state = &local->state;
  int d = local->d, factor = choose_factor(local);
  g_autofree guint8 *orders = g_new0(guint8, state->n_terms);
  for (int n = 0; n < state->n_terms; n++)
    for (int value = state->terms[n].value; value % factor == 0; value /= factor)
      orders[n]++;

  guint8 best[QD_MAX_D] = {0}, chosen[QD_MAX_D] = {0};
  double least = G_MAXDOUBLE;
  for (int tries = 1 << below(local, 8); tries > 0; tries--) {
    int count = 1 + below(local, d - 1);
    for (int i = 0; i < d; i++) {
      chosen[i] = below(local, d - i) < count;
      count -= chosen[i];
    }
    double energy = rescaled_energy(state, orders, chosen, factor);
    if (energy < least) {
      least = energy;
      memcpy(best, chosen, d);
    }
  }
  rescale(local, best, factor);
}

/* Mixes the colours of the indices along the terms, and returns a digest of them. */
static guint64
digest_terms(const QdLocalSearch *local, guint64 *colours, gboolean with_values)
{
  guint64 digest = 0;
  for (int round = 0; round < 3; round++) {
    guint64 around[QD_MAX_D];
    memcpy(around, colours, sizeof *colours * local->d);
    for (int n = 0; n < local->state.n_terms; n++) {
      const QdSmallTerm *term = &local->state.terms[n];
      guint64 colour = qd_scramble(colours[term->index[0]] + colours[term->index[1]] +
                                   colours[term->index[2]] + (with_values ? ABS(term->value) : 0));
      for (int m = 0; m < 3; m++)
        around[term->index[m]] += colour;
    }
    for (int i = 0; i < local->d; i++)
      digest += colours[i] = qd_scramble(around[i]);
  }
  return digest;
}

static const QdState *
arrive(QdLocalSearch *local)
{
  if (local->overflow)
    return NULL;
  int d = local->d;
  guint64 colours[QD_MAX_D] = {0}, support_colours[QD_MAX_D] = {0};
  for (int i = 0; i < d; i++)
    for (int j = 0; j < d; j++) {
      colours[i] +=
          qd_scramble(qd_scramble(ABS(local->gram[i * d + j])) + local->shared[i * d + j]);
      support_colours[i] += local->shared[i * d + j] != 0;
    }
  local->state.key = digest_terms(local, colours, TRUE);
  local->state.support_key = digest_terms(local, support_colours, FALSE);
  return &local->state;
}

static void
set_out(QdLocalSearch *local, const QdState *parent)
{
  local->overflow = FALSE;
  local->state.parent = parent;
  for (int i = 0; i < local->d; i++)
    for (int j = 0; j < local->d; j++)
      local->state.step[i * local->d + j] = i == j;
  load_terms(local);
}

const QdState *
qd_local_search_start(QdLocalSearch *local, const QdFamily *primitive)
{
  local->state.n_terms = 0;
  QD_FOR_EACH_TERM (term, primitive) {
    QdTriple t = term->triple;
    if (fmpq_height_bits(&term->value) >= g_bit_storage(MAX_VALUE))
      return NULL;
    local->state.terms[local->state.n_terms++] =
        (QdSmallTerm){{t.i - 1, t.j - 1, t.k - 1}, (gint32)fmpz_get_si(fmpq_numref(&term->value))};
  }
  set_out(local, NULL);
  return arrive(local);
}

const QdState *
qd_local_search_iterate(QdLocalSearch *local, const QdState *from)
{
  local->state.n_terms = from->n_terms;
  memcpy(local->state.terms, from->terms, sizeof *from->terms * from->n_terms);
  set_out(local, from);
  gboolean rescaling = below(local, 3) == 0;
  int choices = 1 << below(local, 4);
  for (int moves = rescaling ? below(local, 3) : 1 + below(local, 8); moves > 0; moves--)
    climb(local, choices);
  if (rescaling) {
    store_terms(local);
    change_lattice(local);
  }
  descend(local);
  return arrive(local);
}
