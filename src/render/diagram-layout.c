#include "render/diagram-layout.h"
#include "render/diagram-figure.h"
#include "render/diagram-geometry.h"

#define GAP 1.0
#define LARGEST_UNIT 0.5
#define THOUSAND 1000

/* Points that triples connect, or all the uncovered ones, from (0, 0) to `size`. */
typedef struct {
  int n;
  int points[QD_DIAGRAM_MAX_D + 1];
  QdPoint at[QD_DIAGRAM_MAX_D + 1];
  QdPoint size;
} Part;

/* Gives connected points the least of their numbers, and leaves 0 for the uncovered. */
static void
find_parts(int *part_of, const QdFamily *family)
{
  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple t = qd_family_triple(family, n);
    int i = part_of[t.i] = part_of[t.i] ? part_of[t.i] : t.i;
    int j = part_of[t.j] = part_of[t.j] ? part_of[t.j] : t.j;
    int k = part_of[t.k] = part_of[t.k] ? part_of[t.k] : t.k;
    for (int p = 1; p <= qd_family_d(family); p++)
      if (part_of[p] == i || part_of[p] == j || part_of[p] == k)
        part_of[p] = MIN(i, MIN(j, k));
  }
}

static void
measure(Part *part)
{
  QdPoint least = {INFINITY, INFINITY};
  for (int p = 1; p <= part->n; p++)
    least = (QdPoint){fmin(least.x, part->at[p].x), fmin(least.y, part->at[p].y)};
  for (int p = 1; p <= part->n; p++) {
    part->at[p] = (QdPoint){part->at[p].x - least.x, part->at[p].y - least.y};
    part->size = (QdPoint){fmax(part->size.x, part->at[p].x), fmax(part->size.y, part->at[p].y)};
  }
}

static void
place_uncovered(Part *part, int d)
{
  int rows = (part->n + 6) / 7;
  int columns = (part->n + rows - 1) / rows;
  for (int p = 0; p < part->n; p++) {
    int row = p / columns;
    part->at[p + 1] = part->n == d ? qd_polar((QdPoint){0, 0}, d, 2 * G_PI * p / d - G_PI_2)
                                   : (QdPoint){0.8 * (p % columns), 0.8 * row};
  }
}

static Part
make_part(const QdFamily *family, const int *part_of, int name)
{
  g_autoptr(GArray) triples = g_array_new(FALSE, FALSE, sizeof(QdTriple));
  int new_index[QD_DIAGRAM_MAX_D + 1] = {0};
  Part part = {0};

  for (int p = 1; p <= qd_family_d(family); p++)
    if (part_of[p] == name) {
      new_index[p] = ++part.n;
      part.points[part.n] = p;
    }
  for (int n = 1; n <= qd_family_size(family); n++) {
    QdTriple t = qd_family_triple(family, n);
    QdTriple renamed = {new_index[t.i], new_index[t.j], new_index[t.k]};
    if (renamed.i)
      g_array_append_val(triples, renamed);
  }
  if (triples->len > 0)
    qd_diagram_figure_place(part.at, part.n, &g_array_index(triples, QdTriple, 0),
                            (int)triples->len);
  else if (part.n > 0)
    place_uncovered(&part, qd_family_d(family));
  measure(&part);
  return part;
}

/* Sets the parts in centred rows about x = 0, and returns the size of the whole. */
static QdPoint
arrange(QdDiagramLayout *layout, const Part *parts, int count, int per_row)
{
  QdPoint whole = {0, -GAP};
  for (int first = 0; first < count; first += per_row) {
    int end = MIN(count, first + per_row);
    QdPoint row = {-GAP, 0};
    for (int n = first; n < end; n++)
      row = (QdPoint){row.x + GAP + parts[n].size.x, fmax(row.y, parts[n].size.y)};
    double left = -row.x / 2;
    for (int n = first; n < end; n++) {
      double top = whole.y + GAP + (row.y - parts[n].size.y) / 2;
      for (int p = 1; p <= parts[n].n; p++)
        layout->at[parts[n].points[p]] = (QdPoint){left + parts[n].at[p].x, top + parts[n].at[p].y};
      left += parts[n].size.x + GAP;
    }
    whole = (QdPoint){fmax(whole.x, row.x), whole.y + GAP + row.y};
  }
  return whole;
}

static double
unit_for(QdPoint size)
{
  return 1 / fmax(1 / LARGEST_UNIT, fmax(size.x / QD_DIAGRAM_WIDTH, size.y));
}

void
qd_diagram_layout_find(QdDiagramLayout *layout, const QdFamily *family)
{
  int d = qd_family_d(family);
  int part_of[QD_DIAGRAM_MAX_D + 1] = {0};
  Part parts[QD_DIAGRAM_MAX_D / 3 + 2] = {0};
  int count = 0;

  *layout = (QdDiagramLayout){.d = d};
  find_parts(part_of, family);
  for (int name = 1; name <= d + 1; name++) {
    parts[count] = make_part(family, part_of, name <= d ? name : 0);
    count += parts[count].n > 0;
  }

  int best = 1;
  for (int per_row = 2; per_row <= count; per_row++)
    if (unit_for(arrange(layout, parts, count, per_row)) >
        1.25 * unit_for(arrange(layout, parts, count, best)))
      best = per_row;
  QdPoint size = arrange(layout, parts, count, best);
  double unit = unit_for(size);
  for (int p = 1; p <= d; p++)
    qd_diagram_layout_move(layout, p,
                           (QdPoint){QD_DIAGRAM_WIDTH / 2 + unit * layout->at[p].x,
                                     0.5 + unit * (layout->at[p].y - size.y / 2)});
}

void
qd_diagram_layout_move(QdDiagramLayout *layout, int point, QdPoint to)
{
  layout->at[point] = (QdPoint){CLAMP(to.x, 0, QD_DIAGRAM_WIDTH), CLAMP(to.y, 0, 1)};
}

static double
read_share(const QdMatrix *points, int row, int column)
{
  QD_RATIONAL(value);
  qd_matrix_get(value, points, row, column);
  if (mpq_sgn(value) < 0)
    return 0;
  return mpq_cmp_si(value, THOUSAND, 1) > 0 ? 1 : mpq_get_d(value) / THOUSAND;
}

gboolean
qd_diagram_layout_read(QdDiagramLayout *layout, const QdMatrix *points, int d)
{
  if (!points || d > QD_DIAGRAM_MAX_D || qd_matrix_rows(points) != d ||
      qd_matrix_columns(points) != 2)
    return FALSE;
  *layout = (QdDiagramLayout){.d = d};
  for (int p = 1; p <= d; p++)
    layout->at[p] =
        (QdPoint){QD_DIAGRAM_WIDTH * read_share(points, p, 1), read_share(points, p, 2)};
  return TRUE;
}

QdMatrix *
qd_diagram_layout_to_points(const QdDiagramLayout *layout)
{
  QdMatrix *points = qd_matrix_new(layout->d, 2);
  QD_RATIONAL(value);
  for (int p = 1; p <= layout->d; p++) {
    mpq_set_si(value, lround(THOUSAND * layout->at[p].x / QD_DIAGRAM_WIDTH), 1);
    qd_matrix_set(points, p, 1, value);
    mpq_set_si(value, lround(THOUSAND * layout->at[p].y), 1);
    qd_matrix_set(points, p, 2, value);
  }
  return points;
}
