/* The plane geometry that layout and drawing share. */
#pragma once

#include "render/diagram-layout.h"

#include <math.h>

static inline double
qd_distance(QdPoint a, QdPoint b)
{
  return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* Twice the signed area of the triangle. */
static inline double
qd_turn(QdPoint a, QdPoint b, QdPoint c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static inline QdPoint
qd_between(QdPoint a, QdPoint b, double share)
{
  return (QdPoint){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static inline QdPoint
qd_polar(QdPoint centre, double radius, double angle)
{
  return (QdPoint){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
}

static inline double
qd_distance_to_segment(QdPoint p, QdPoint a, QdPoint b)
{
  double square = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
  double share = square > 0 ? ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / square : 0;
  return qd_distance(p, qd_between(a, b, CLAMP(share, 0, 1)));
}

/* The corners of a triple, with the longest side from `first` to `last`. */
typedef struct {
  QdPoint first, middle, last;
} QdCorners;

static inline QdCorners
qd_corners(const QdPoint *at, QdTriple t)
{
  QdPoint a = at[t.i], b = at[t.j], c = at[t.k];
  double ab = qd_distance(a, b), ac = qd_distance(a, c), bc = qd_distance(b, c);
  if (ac >= ab && ac >= bc)
    return (QdCorners){a, b, c};
  return ab >= bc ? (QdCorners){a, c, b} : (QdCorners){b, a, c};
}

static inline gboolean
qd_corners_are_straight(QdCorners c)
{
  double length = qd_distance(c.first, c.last);
  return fabs(qd_turn(c.first, c.middle, c.last)) <= 0.012 * length * length;
}

static inline gboolean
qd_triple_has(QdTriple t, int point)
{
  return t.i == point || t.j == point || t.k == point;
}

static inline int
qd_triples_common(QdTriple a, QdTriple b)
{
  return qd_triple_has(a, b.i) + qd_triple_has(a, b.j) + qd_triple_has(a, b.k);
}
