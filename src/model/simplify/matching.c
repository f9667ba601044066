/* Matches two supports as hypergraphs, by refining colours and backtracking. */
#include "model/simplify/simplify-private.h"

#define MAX_NODES 2000000
#define MAX_CROSS_RATIOS 200000000
/* Values enter cross ratios through their logarithms modulo this prime. */
#define LOG_PRIME 10007
#define LOG_BASE 5
#define LOG_ORDER (LOG_PRIME - 1)

typedef struct {
  int index[3];
  guint64 colour;
} Edge;

typedef struct {
  guint64 of[QD_MAX_D];
} Colours;

typedef struct {
  const QdFamily *family, *target;
  Edge *family_edges, *target_edges;
  int d, n_edges, nodes_left;
  QdDeadline until;
} Matching;

static const guint16 *
logarithms(void)
{
  static guint16 table[LOG_PRIME];
  static gsize filled;
  if (g_once_init_enter(&filled)) {
    for (int n = 0, power = 1; n < LOG_ORDER; n++, power = power * LOG_BASE % LOG_PRIME)
      table[power] = (guint16)n;
    g_once_init_leave(&filled, 1);
  }
  return table;
}

static int
logarithm(const fmpz_t x)
{
  QD_FMPZ(unit);
  QD_FMPZ(prime);
  fmpz_set_ui(prime, LOG_PRIME);
  fmpz_remove(unit, x, prime);
  return logarithms()[fmpz_fdiv_ui(unit, LOG_PRIME)];
}

/* The d×d×d logarithms of t, with −1 where it is 0. */
static int *
logarithms_new(const QdFamily *family, const Edge *edges)
{
  int d = family->d;
  int *logs = g_new(int, (gsize)d *d *d);
  memset(logs, -1, sizeof *logs * d * d * d);
  for (int e = 0; e < family->n_terms; e++) {
    const fmpq *value = &family->terms[e].value;
    int log = logarithm(fmpq_numref(value)) - logarithm(fmpq_denref(value)) + LOG_ORDER;
    for (int n = 0; n < 3; n++) {
      int i = edges[e].index[n], j = edges[e].index[(n + 1) % 3], k = edges[e].index[(n + 2) % 3];
      logs[(i * d + j) * d + k] = log % LOG_ORDER;
      logs[(i * d + k) * d + j] = (log + LOG_ORDER / 2) % LOG_ORDER;
    }
  }
  return logs;
}

/* A digest of all A[a,i]·A[b,j] / (A[a,j]·A[b,i]) in one matrix, which no rescaling changes. */
static guint64
cross_ratios(const int *logs, int d, int a, int i)
{
  guint64 digest = 0;
  for (int b = 0; b < d; b++) {
    if (logs[b * d + i] < 0)
      continue;
    int half = logs[a * d + i] - logs[b * d + i] + 2 * LOG_ORDER;
    for (int j = 0; j < d; j++)
      if (logs[b * d + j] >= 0 && logs[a * d + j] >= 0)
        digest += qd_scramble((half + logs[b * d + j] - logs[a * d + j]) % LOG_ORDER);
  }
  return qd_scramble(digest);
}

static Edge *
edges_new(const QdFamily *family)
{
  int d = family->d;
  Edge *edges = g_new(Edge, family->n_terms + 1);
  for (int e = 0; e < family->n_terms; e++) {
    QdTriple triple = family->terms[e].triple;
    edges[e] = (Edge){{triple.i - 1, triple.j - 1, triple.k - 1}, 0};
  }
  if ((gint64)family->n_terms * 3 * d * d > MAX_CROSS_RATIOS)
    return edges;
  g_autofree int *logs = logarithms_new(family, edges);
  for (int e = 0; e < family->n_terms; e++)
    for (int n = 0; n < 3; n++) {
      const int *index = edges[e].index;
      edges[e].colour +=
          cross_ratios(logs + (gsize)index[n] * d * d, d, index[(n + 1) % 3], index[(n + 2) % 3]);
    }
  return edges;
}

/* Gives each vertex the colours of its edges. Returns a digest of all vertices. */
static guint64
spread(Colours *colours, const Edge *edges, const Matching *matching)
{
  guint64 around[QD_MAX_D] = {0}, digest = 0;
  for (const Edge *edge = edges; edge < edges + matching->n_edges; edge++) {
    guint64 colour = qd_scramble(edge->colour + colours->of[edge->index[0]] +
                                 colours->of[edge->index[1]] + colours->of[edge->index[2]]);
    for (int n = 0; n < 3; n++)
      around[edge->index[n]] += colour;
  }
  for (int i = 0; i < matching->d; i++)
    digest += colours->of[i] = qd_scramble(colours->of[i] + around[i]);
  return digest;
}

/* Pairs the vertices whose colour is unique; the rest get −1. Returns the number of colours. */
static int
pair_up(int *source, const Colours *ours, const Colours *theirs, int d)
{
  int n_colours = 0;
  for (int j = 0; j < d; j++) {
    int alike = 0;
    gboolean first = TRUE;
    for (int i = 0; i < d; i++) {
      first &= i >= j || theirs->of[i] != theirs->of[j];
      if (ours->of[i] == theirs->of[j]) {
        alike++;
        source[j] = i;
      }
    }
    if (alike != 1)
      source[j] = -1;
    n_colours += first;
  }
  return n_colours;
}

static gboolean
refine(int *source, Colours *ours, Colours *theirs, const Matching *matching)
{
  for (int before = 0;;) {
    if (spread(ours, matching->family_edges, matching) !=
        spread(theirs, matching->target_edges, matching))
      return FALSE;
    int now = pair_up(source, ours, theirs, matching->d);
    if (now <= before)
      return TRUE;
    before = now;
  }
}

/* The unpaired vertex of the target that is most constrained, or −1. One that lies in a single
 * edge can absorb any value, so it comes late. */
static int
choose_vertex(const int *source, const Matching *matching)
{
  int degree[QD_MAX_D] = {0}, ties[QD_MAX_D] = {0};
  for (int e = 0; e < matching->n_edges; e++) {
    const int *index = matching->target_edges[e].index;
    int paired = (source[index[0]] >= 0) + (source[index[1]] >= 0) + (source[index[2]] >= 0);
    for (int n = 0; n < 3; n++) {
      degree[index[n]]++;
      ties[index[n]] += 1 + 8 * paired * paired;
    }
  }
  int best = -1, best_score = -1;
  for (int j = 0; j < matching->d; j++) {
    int score = degree[j] > 1 ? ties[j] : degree[j];
    if (source[j] < 0 && score > best_score) {
      best = j;
      best_score = score;
    }
  }
  return best;
}

static QdMatrix *
extend(Matching *matching, Colours *ours, Colours *theirs) /* NOLINT(misc-no-recursion): d deep. */
{
  int source[QD_MAX_D] = {0};
  if (matching->nodes_left-- <= 0 || qd_deadline_passed(matching->until) ||
      !refine(source, ours, theirs, matching))
    return NULL;
  g_autoptr(QdMatrix) partial = qd_solve_diagonal(matching->family, matching->target, source);
  int j = choose_vertex(source, matching);
  if (!partial || j < 0)
    return g_steal_pointer(&partial);

  for (int n = 0; n < matching->d; n++) {
    int i = (j + n) % matching->d;
    if (ours->of[i] != theirs->of[j])
      continue;
    Colours next_ours = *ours, next_theirs = *theirs;
    next_ours.of[i] = next_theirs.of[j] = qd_scramble(~theirs->of[j]);
    QdMatrix *q = extend(matching, &next_ours, &next_theirs);
    if (q)
      return q;
  }
  return NULL;
}

QdMatrix *
qd_match(const QdFamily *family, const QdFamily *target, int nodes, QdDeadline until)
{
  if (family->d != target->d || family->n_terms != target->n_terms)
    return NULL;
  g_autofree Edge *family_edges = edges_new(family);
  g_autofree Edge *target_edges = edges_new(target);
  Matching matching = {family,    target,          family_edges, target_edges,
                       family->d, family->n_terms, nodes,        until};
  Colours ours = {0}, theirs = {0};
  g_autoptr(QdMatrix) q = extend(&matching, &ours, &theirs);
  /* Every term of the target is checked, so with as many terms a regular Q is proved right. */
  return q && qd_matrix_rank(q) == family->d ? g_steal_pointer(&q) : NULL;
}

QdMatrix *
qd_find_monomial(const QdFamily *family, const QdFamily *target, gint64 deadline,
                 QdProgress *progress, GError **error)
{
  g_autoptr(QdMatrix) q = qd_match(family, target, MAX_NODES, (QdDeadline){deadline, progress});
  return qd_progress_check(progress, error) ? g_steal_pointer(&q) : NULL;
}
