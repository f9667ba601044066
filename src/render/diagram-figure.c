/* Points are dealt onto the sites of a few regular patterns, by annealing, and the tidiest deal
 * wins. The patterns give the symmetry and exact lines that forces between points would not. */
#include "render/diagram-figure.h"
#include "render/diagram-geometry.h"

#include <string.h>

#define MAX_SITES 40
#define MAX_ANNEALED 24
#define ROW_HEIGHT 0.8660254037844386
#define ROUNDS 3
#define STEPS_PER_POINT 130
#define COST_BENT 5
#define COST_STRAY_POINT 14
#define COST_CROSSING 0.7
#define COST_LOPSIDED 0.5
#define COST_LENGTH 0.35

G_STATIC_ASSERT(QD_DIAGRAM_MAX_D <= 37); /* The sites of the largest hexagon. */

typedef struct {
  int size;
  QdPoint at[MAX_SITES + 1];
} Sites;

typedef struct {
  int n, count;
  const QdTriple *triples;
} Figure;

static const QdPoint origin = {0, 0};

static void
add_ring(Sites *sites, int size, double radius, double start)
{
  for (int n = 0; n < size; n++)
    sites->at[++sites->size] = qd_polar(origin, radius, start + 2 * G_PI * n / size);
}

static Sites
polygon(int size)
{
  Sites sites = {0};
  add_ring(&sites, size, 0.6 / sin(G_PI / size), -G_PI_2);
  return sites;
}

static Sites
fano(void)
{
  Sites sites = {.size = 1};
  add_ring(&sites, 3, 1.6, -G_PI_2);
  add_ring(&sites, 3, 0.8, G_PI_2);
  return sites;
}

static Sites
pentagram(void)
{
  Sites sites = {0};
  add_ring(&sites, 5, 2, -G_PI_2);
  add_ring(&sites, 5, 2 * cos(2 * G_PI / 5) / cos(G_PI / 5), G_PI_2);
  return sites;
}

static Sites
grid(int side)
{
  Sites sites = {0};
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
      sites.at[++sites.size] = (QdPoint){x, y};
  return sites;
}

static Sites
hexagon(int radius)
{
  Sites sites = {0};
  for (int y = -radius; y <= radius; y++)
    for (int x = MAX(-radius, -radius - y); x <= MIN(radius, radius - y); x++)
      sites.at[++sites.size] = (QdPoint){x + y / 2.0, y * ROW_HEIGHT};
  return sites;
}

static gboolean
cross(QdCorners a, QdCorners b)
{
  return qd_turn(a.first, a.last, b.first) * qd_turn(a.first, a.last, b.last) < 0 &&
         qd_turn(b.first, b.last, a.first) * qd_turn(b.first, b.last, a.last) < 0;
}

static gboolean
is_on_side(QdPoint p, QdPoint a, QdPoint b)
{
  return fabs(qd_turn(a, b, p)) < 0.2 && qd_distance_to_segment(p, a, b) < 0.2;
}

/* How much other points seem to belong to the triple. */
static double
stray_cost(const Figure *figure, const QdPoint *at, QdTriple triple, QdCorners c, gboolean straight)
{
  double cost = 0;
  for (int p = 1; p <= figure->n; p++) {
    if (qd_triple_has(triple, p))
      continue;
    if (is_on_side(at[p], c.first, c.last))
      cost += straight ? COST_STRAY_POINT : COST_BENT / 2.0;
    else if (!straight &&
             (is_on_side(at[p], c.first, c.middle) || is_on_side(at[p], c.middle, c.last)))
      cost += COST_BENT / 2.0;
  }
  return cost;
}

/* The points that have no mirror image across the figure's upright axis. */
static int
count_lopsided(const QdPoint *at, int n)
{
  double axis = 0;
  int count = 0;
  for (int p = 1; p <= n; p++)
    axis += at[p].x / n;
  for (int p = 1; p <= n; p++) {
    int q = 1;
    while (q <= n && fabs(at[p].y - at[q].y) + fabs(at[p].x + at[q].x - 2 * axis) > 0.01)
      q++;
    count += q > n;
  }
  return count;
}

static double
cost_of(const Figure *figure, const QdPoint *at)
{
  QdCorners corners[MAX_ANNEALED];
  gboolean straight[MAX_ANNEALED];
  double cost = COST_LOPSIDED * count_lopsided(at, figure->n);

  for (int n = 0; n < figure->count; n++) {
    QdCorners c = corners[n] = qd_corners(at, figure->triples[n]);
    double length = qd_distance(c.first, c.last);
    straight[n] = qd_corners_are_straight(c);
    cost += COST_LENGTH * length + (straight[n] ? 0 : COST_BENT) +
            stray_cost(figure, at, figure->triples[n], c, straight[n]);
    for (int m = 0; straight[n] && m < n; m++) {
      int common = straight[m] ? qd_triples_common(figure->triples[n], figure->triples[m]) : 1;
      if (common == 2 || (common == 0 && fabs(qd_turn(c.first, c.last, corners[m].first)) +
                                                 fabs(qd_turn(c.first, c.last, corners[m].last)) <
                                             0.01))
        cost += COST_STRAY_POINT;
      else if (common == 0 && cross(c, corners[m]))
        cost += COST_CROSSING;
    }
  }
  return cost;
}

static void
swap(Sites *sites, int a, int b)
{
  QdPoint held = sites->at[a];
  sites->at[a] = sites->at[b];
  sites->at[b] = held;
}

/* Point p lies on site p. Copies to `best` every deal that costs less than `least`. */
static void
anneal(const Figure *figure, Sites sites, GRand *random, QdPoint *best, double *least)
{
  int steps = STEPS_PER_POINT * figure->n;
  double cost = cost_of(figure, sites.at);

  for (int step = 0; step < steps; step++) {
    if (cost < *least - 1e-6) {
      *least = cost;
      memcpy(best, sites.at, (figure->n + 1) * sizeof *best);
    }
    int a = g_rand_int_range(random, 1, figure->n + 1);
    int b = g_rand_int_range(random, 1, sites.size + 1);
    double heat = 0.1 + 2.4 * (steps - step) / steps;
    swap(&sites, a, b);
    double next = cost_of(figure, sites.at);
    if (g_rand_double(random) < exp((cost - next) / heat))
      cost = next;
    else
      swap(&sites, a, b);
  }
}

/* Lines through one point, if that is what the triples are. */
static gboolean
place_star(const Figure *figure, QdPoint *at)
{
  for (int centre = 1; figure->n == 2 * figure->count + 1 && centre <= figure->n; centre++) {
    int rays = 0;
    while (rays < figure->count && qd_triple_has(figure->triples[rays], centre))
      rays++;
    if (rays < figure->count)
      continue;
    at[centre] = origin;
    for (int n = 0; n < rays; n++) {
      QdTriple t = figure->triples[n];
      double angle = rays == 2 ? G_PI * (1 + 4 * n) / 6 : G_PI * n / rays;
      double radius = MAX(1.2, rays / 3.0);
      at[t.i == centre ? t.j : t.i] = qd_polar(origin, -radius, angle);
      at[t.k == centre ? t.j : t.k] = qd_polar(origin, radius, angle);
    }
    return TRUE;
  }
  return FALSE;
}

void
qd_diagram_figure_place(QdPoint *at, int n, const QdTriple *triples, int count)
{
  const Figure figure = {n, count, triples};
  if (count == 1) {
    for (int p = 1; p <= n; p++)
      at[p] = (QdPoint){1.2 * p, 0};
    return;
  }
  if (place_star(&figure, at))
    return;

  const Sites patterns[] = {
      polygon(n), fano(), grid(3), pentagram(), hexagon(n <= 12 ? 2 : 3), grid(n <= 11 ? 4 : 6)};
  memcpy(at, patterns[0].at, (n + 1) * sizeof *at);
  if (count > MIN(MAX_ANNEALED, 2 * n))
    return;

  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  double least = INFINITY;
  for (gsize p = 0; p < G_N_ELEMENTS(patterns); p++) {
    double before = least;
    for (int round = 0; patterns[p].size >= n && round < ROUNDS; round++)
      anneal(&figure, patterns[p], random, at, &least);
    /* The patterns come in order of beauty, so a later one must be clearly tidier. */
    if (least < before)
      least -= COST_CROSSING;
  }
}
