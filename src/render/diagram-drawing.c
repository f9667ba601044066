#include "render/diagram-drawing.h"
#include "model/formats/math-text.h"
#include "model/formats/value-text.h"
#include "render/diagram-geometry.h"

#define MAX_LABELLED 16
/* Beyond this, shapes would only hide each other, and the pairs they join are drawn instead. */
#define MAX_SHAPES 60
#define ARC_STEPS 24
#define LABEL_POSITIONS 12

/* A diagram in pixels. */
typedef struct {
  const QdDiagram *diagram;
  int d, count;
  double em, radius, scale;
  QdPoint at[QD_DIAGRAM_MAX_D + 1];
} Sheet;

typedef enum {
  LINE,
  ARC,
  TRIANGLE
} Kind;

typedef struct {
  Kind kind;
  QdCorners corners;
  QdPoint centre;
  double radius, start, sweep; /* Of an arc. */
} Shape;

/* The part of the layout that is shown. */
static QdRect
view_of(const QdDiagram *diagram)
{
  const QdDiagramLayout *layout = diagram->layout;
  if (!diagram->fills)
    return (QdRect){0, 0, QD_DIAGRAM_WIDTH, 1};
  QdRect view = {layout->at[1].x, layout->at[1].y};
  for (int p = 2; p <= layout->d; p++)
    view = qd_rect_union(view, (QdRect){layout->at[p].x, layout->at[p].y});
  return qd_rect_inset(view, -0.005);
}

static Sheet
sheet_of(const QdDiagram *diagram)
{
  QdRect rect = diagram->rect;
  Sheet sheet = {diagram, diagram->layout->d, qd_family_size(diagram->family)};
  double side = fmin(rect.width / QD_DIAGRAM_WIDTH, rect.height);

  sheet.em = fmax(diagram->em, round(side / (sheet.d > 10 ? 32 : 23)));
  sheet.radius = 0.8 * sheet.em;
  double margin = (diagram->unlabelled ? 1.2 : diagram->fills ? 1.9 : 2.6) * sheet.em;
  QdRect view = view_of(diagram);
  sheet.scale = fmax(
      1, fmin((rect.width - 2 * margin) / view.width, (rect.height - 2 * margin) / view.height));
  for (int p = 1; p <= sheet.d; p++) {
    QdPoint at = diagram->layout->at[p];
    sheet.at[p] =
        (QdPoint){rect.x + rect.width / 2 + sheet.scale * (at.x - view.x - view.width / 2),
                  rect.y + rect.height / 2 + sheet.scale * (at.y - view.y - view.height / 2)};
  }
  return sheet;
}

/* The position that is this share of the way along the outline. */
static QdPoint
along(const Shape *shape, double share)
{
  QdCorners c = shape->corners;
  if (shape->kind == LINE)
    return qd_between(c.first, c.last, share);
  if (shape->kind == ARC)
    return qd_polar(shape->centre, shape->radius, shape->start + share * shape->sweep);
  const QdPoint round_trip[] = {c.first, c.middle, c.last, c.first};
  int side = CLAMP((int)(3 * share), 0, 2);
  return qd_between(round_trip[side], round_trip[side + 1], 3 * share - side);
}

static double
distance_to(const Shape *shape, QdPoint p)
{
  int steps = shape->kind == ARC ? ARC_STEPS : 3;
  double least = INFINITY;
  for (int n = 0; n < steps; n++)
    least = fmin(least, qd_distance_to_segment(p, along(shape, (double)n / steps),
                                               along(shape, (n + 1.0) / steps)));
  return least;
}

/* An equilateral triple has no middle point, and gets the whole circle. */
static Shape
arc_through(QdCorners c)
{
  QdPoint u = {c.middle.x - c.first.x, c.middle.y - c.first.y};
  QdPoint v = {c.last.x - c.first.x, c.last.y - c.first.y};
  double uu = u.x * u.x + u.y * u.y, vv = v.x * v.x + v.y * v.y;
  double turn = qd_turn(c.first, c.middle, c.last);
  QdPoint centre = {c.first.x + (v.y * uu - u.y * vv) / (2 * turn),
                    c.first.y + (u.x * vv - v.x * uu) / (2 * turn)};
  double start = atan2(c.first.y - centre.y, c.first.x - centre.x);
  double sweep = fmod(atan2(c.last.y - centre.y, c.last.x - centre.x) - start + 2 * G_PI, 2 * G_PI);

  if (fmin(sqrt(uu), qd_distance(c.middle, c.last)) > 0.9 * sqrt(vv))
    sweep = 2 * G_PI;
  else if (turn < 0)
    sweep -= 2 * G_PI;
  return (Shape){ARC, c, centre, qd_distance(centre, c.first), start, sweep};
}

/* How far inside the rectangle a position is. */
static double
depth(QdRect rect, QdPoint p)
{
  return fmin(fmin(p.x - rect.x, rect.x + rect.width - p.x),
              fmin(p.y - rect.y, rect.y + rect.height - p.y));
}

static gboolean
arc_is_clear(const Sheet *sheet, const Shape *arc, QdTriple triple)
{
  for (int n = 1; n <= sheet->count; n++)
    if (qd_triples_common(triple, qd_family_triple(sheet->diagram->family, n)) == 2)
      return FALSE;
  for (int n = 0; n < ARC_STEPS; n++)
    if (depth(sheet->diagram->rect, along(arc, (double)n / ARC_STEPS)) < sheet->radius)
      return FALSE;
  for (int p = 1; p <= sheet->d; p++)
    if (!qd_triple_has(triple, p) && distance_to(arc, sheet->at[p]) < 1.3 * sheet->radius)
      return FALSE;
  return TRUE;
}

static Shape
shape_of(const Sheet *sheet, QdTriple triple)
{
  QdCorners c = qd_corners(sheet->at, triple);
  if (qd_corners_are_straight(c))
    return (Shape){LINE, c};
  Shape arc = arc_through(c);
  return arc_is_clear(sheet, &arc, triple) ? arc : (Shape){TRIANGLE, c};
}

static void
trace(cairo_t *cr, const Shape *shape)
{
  QdCorners c = shape->corners;
  cairo_new_path(cr);
  if (shape->kind == ARC) {
    (shape->sweep > 0 ? cairo_arc : cairo_arc_negative)(cr, shape->centre.x, shape->centre.y,
                                                        shape->radius, shape->start,
                                                        shape->start + shape->sweep);
    return;
  }
  if (shape->kind == LINE) {
    cairo_move_to(cr, c.first.x, c.first.y);
    cairo_line_to(cr, c.last.x, c.last.y);
    return;
  }
  /* Sides bow inwards, so that triangles on one pair of points stay apart. */
  const QdPoint ends[] = {c.first, c.middle, c.last, c.first};
  QdPoint centre = qd_between(qd_between(c.first, c.last, 0.5), c.middle, 1.0 / 3);
  cairo_move_to(cr, c.first.x, c.first.y);
  for (int n = 0; n < 3; n++) {
    QdPoint a = qd_between(qd_between(ends[n], ends[n + 1], 0.3), centre, 0.2);
    QdPoint b = qd_between(qd_between(ends[n], ends[n + 1], 0.7), centre, 0.2);
    cairo_curve_to(cr, a.x, a.y, b.x, b.y, ends[n + 1].x, ends[n + 1].y);
  }
  cairo_close_path(cr);
}

static void
stroke(cairo_t *cr, QdColour colour, double width)
{
  qd_cairo_set_colour(cr, colour);
  cairo_set_line_width(cr, width);
  cairo_stroke_preserve(cr);
}

static void
draw_shape(cairo_t *cr, const Sheet *sheet, const Shape *shape, QdColour colour)
{
  trace(cr, shape);
  if (shape->kind == TRIANGLE) {
    qd_cairo_set_colour(cr, qd_colour_fade(colour, sheet->count > MAX_LABELLED ? 0.06F : 0.16F));
    cairo_fill_preserve(cr);
  }
  stroke(cr, colour, sheet->em * (shape->kind == TRIANGLE ? 0.08 : 0.16));
}

static void
draw_pairs(cairo_t *cr, const Sheet *sheet, QdColour colour)
{
  gboolean joined[QD_DIAGRAM_MAX_D + 1][QD_DIAGRAM_MAX_D + 1] = {0};
  for (int n = 1; n <= sheet->count; n++) {
    QdTriple t = qd_family_triple(sheet->diagram->family, n);
    joined[t.i][t.j] = joined[t.i][t.k] = joined[t.j][t.k] = TRUE;
  }
  QD_FOR_EACH_PAIR (p, sheet->d) {
    if (!joined[p.i][p.j])
      continue;
    trace(cr, &(Shape){LINE, {.first = sheet->at[p.i], .last = sheet->at[p.j]}});
    stroke(cr, colour, sheet->em * 0.05);
  }
}

static void
draw_lit(cairo_t *cr, const Sheet *sheet, const QdPainter *painter)
{
  const QdPalette *palette = painter->palette;
  QdTriple lit = sheet->diagram->lit;
  Shape shape = shape_of(sheet, lit);
  trace(cr, &shape);
  if (qd_family_is_on(sheet->diagram->family, lit)) {
    stroke(cr, qd_colour_fade(qd_parameter_colour(painter, lit), palette->tint), 0.6 * sheet->em);
    draw_shape(cr, sheet, &shape, qd_parameter_colour(painter, lit));
    return;
  }
  cairo_set_dash(cr, (double[]){0, 0.3 * sheet->em}, 2, 0);
  stroke(cr, palette->label, 0.09 * sheet->em);
  cairo_set_dash(cr, NULL, 0, 0);
}

static void
draw_point(QdPainter *painter, const Sheet *sheet, int p)
{
  const QdDiagram *diagram = sheet->diagram;
  const QdPalette *palette = painter->palette;
  gboolean covered = qd_diagram_covers(diagram->family, p);
  gboolean picked = p == diagram->picked[0] || p == diagram->picked[1];
  gboolean lit = qd_triple_has(diagram->lit, p);
  double r = round(sheet->radius), corner = covered ? r : 0;
  QdPoint at = {round(sheet->at[p].x), round(sheet->at[p].y)};
  QdRect rect = {at.x - r, at.y - r, 2 * r, 2 * r};
  QdColour ink = covered ? palette->ink : palette->wrong;
  g_autofree char *name = g_strdup_printf("%d", p);

  painter->box(painter, rect, corner, 0, picked ? palette->accent : palette->paper);
  painter->box(painter, rect, corner, fmax(1, round(r * (lit ? 0.17 : 0.08))), ink);
  if (p == diagram->focus)
    painter->box(painter, qd_rect_inset(rect, -0.4 * r), 1.4 * corner, 0.17 * r, palette->accent);
  qd_paint_text(painter, name, sheet->em, at.x, at.y, picked ? palette->paper : ink);
}

static char *
label_of(const Sheet *sheet, QdTriple t)
{
  const QdDiagram *diagram = sheet->diagram;
  GString *text = g_string_new(NULL);
  g_autoptr(QdForm) form =
      diagram->form ? qd_form_ref(diagram->form) : qd_form_new(diagram->family);
  g_autoptr(QdValue) value = qd_form_get(form, t);
  qd_math_append_parameter(text, qd_triple_number(sheet->d, t));
  if (!qd_value_is_int(value, 1))
    qd_value_append_brief(g_string_append(text, " = "), value);
  return g_string_free(text, FALSE);
}

typedef struct {
  const Sheet *sheet;
  const Shape *shapes;
  QdRect taken[MAX_LABELLED];
} Labels;

/* The room about the n-th label, if it were put in `box`. */
static double
room_about(const Labels *labels, int n, QdRect box)
{
  const Sheet *sheet = labels->sheet;
  double room = 2.5 * sheet->em;
  for (int part = 0; part < 3; part++) {
    QdPoint p = {box.x + box.width * (0.1 + 0.4 * part), box.y + box.height / 2};
    if (depth(sheet->diagram->rect, p) < 0.6 * sheet->em)
      return -INFINITY;
    for (int point = 1; point <= sheet->d; point++)
      room = fmin(room, qd_distance(p, sheet->at[point]) - sheet->radius);
    for (int other = 0; other < sheet->count; other++)
      if (other != n)
        room = fmin(room, distance_to(&labels->shapes[other], p));
  }
  for (int other = 0; other < n; other++)
    if (qd_rect_meets(qd_rect_inset(box, -0.3 * sheet->em), labels->taken[other]))
      room -= 2 * sheet->em;
  return room;
}

/* The roomiest position beside the shape. */
static QdRect
place_label(const Labels *labels, int n, double width, double height)
{
  const Shape *shape = &labels->shapes[n];
  QdRect best = {0};
  double most = -INFINITY;
  for (int position = 0; position < 2 * LABEL_POSITIONS; position++) {
    double share = (position % LABEL_POSITIONS + 0.5) / LABEL_POSITIONS;
    QdPoint p = along(shape, share), ahead = along(shape, share + 0.01);
    double angle =
        atan2(ahead.y - p.y, ahead.x - p.x) + (position < LABEL_POSITIONS ? -G_PI_2 : G_PI_2);
    p = qd_polar(p, (fabs(cos(angle)) * width + (fabs(sin(angle)) + 0.6) * height) / 2, angle);
    QdRect box = {p.x - width / 2, p.y - height / 2, width, height};
    double room = room_about(labels, n, box);
    if (position == 0 || room > most + 0.5) {
      most = room;
      best = box;
    }
  }
  return best;
}

static void
draw_labels(QdPainter *painter, const Sheet *sheet, const Shape *shapes)
{
  Labels labels = {sheet, shapes};
  double size = round(0.85 * sheet->em);
  for (int n = 0; n < sheet->count; n++) {
    QdTriple triple = qd_family_triple(sheet->diagram->family, n + 1);
    g_autofree char *text = label_of(sheet, triple);
    const QdLine *line = qd_typeset_within(painter->typesetter, text, size, 7 * size);
    QdRect box = labels.taken[n] = place_label(&labels, n, line->width + 0.5 * size, 1.3 * size);
    painter->box(painter, box, size / 4, 0, painter->palette->paper);
    painter->box(painter, box, size / 4, 0,
                 qd_colour_fade(qd_parameter_colour(painter, triple), painter->palette->tint));
    qd_paint_line(painter, line, box.x + box.width / 2, box.y + 0.45 * box.height,
                  painter->palette->ink);
  }
}

static void
draw_triples(QdPainter *painter, const Sheet *sheet, Shape *shapes)
{
  const QdDiagram *diagram = sheet->diagram;
  g_autoptr(cairo_t) cr = painter->begin(painter, diagram->rect);
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  if (sheet->count > MAX_SHAPES)
    draw_pairs(cr, sheet, painter->palette->dim);
  for (int n = 0; sheet->count <= MAX_SHAPES && n < sheet->count; n++) {
    QdTriple triple = qd_family_triple(diagram->family, n + 1);
    shapes[n] = shape_of(sheet, triple);
    draw_shape(cr, sheet, &shapes[n], qd_parameter_colour(painter, triple));
  }
  if (diagram->lit.i > 0 && diagram->lit.k <= sheet->d)
    draw_lit(cr, sheet, painter);
}

void
qd_diagram_draw(QdPainter *painter, const QdDiagram *diagram)
{
  Sheet sheet = sheet_of(diagram);
  Shape shapes[MAX_SHAPES] = {0};
  draw_triples(painter, &sheet, shapes);
  if (!diagram->unlabelled && sheet.count <= MAX_LABELLED)
    draw_labels(painter, &sheet, shapes);
  for (int p = 1; p <= sheet.d; p++)
    draw_point(painter, &sheet, p);
}

int
qd_diagram_point_at(const QdDiagram *diagram, QdPoint position)
{
  Sheet sheet = sheet_of(diagram);
  for (int p = sheet.d; p >= 1; p--)
    if (qd_distance(position, sheet.at[p]) <= 1.3 * sheet.radius)
      return p;
  return 0;
}

QdRect
qd_diagram_point_rect(const QdDiagram *diagram, int point)
{
  Sheet sheet = sheet_of(diagram);
  return qd_rect_inset((QdRect){sheet.at[point].x, sheet.at[point].y}, -sheet.radius);
}

QdTriple
qd_diagram_triple_at(const QdDiagram *diagram, QdPoint position)
{
  Sheet sheet = sheet_of(diagram);
  QdTriple nearest = {0};
  double least = 0.7 * sheet.em;
  for (int n = 1; sheet.count <= MAX_SHAPES && n <= sheet.count; n++) {
    QdTriple triple = qd_family_triple(diagram->family, n);
    Shape shape = shape_of(&sheet, triple);
    double distance = distance_to(&shape, position);
    if (distance < least) {
      least = distance;
      nearest = triple;
    }
  }
  return nearest;
}

QdTriple
qd_diagram_pick(int picked[2], int point)
{
  QdTriple triple = {0};
  if (point == picked[0] || point == picked[1]) {
    picked[0] = point == picked[0] ? picked[1] : picked[0];
    picked[1] = 0;
  } else if (!picked[1]) {
    picked[picked[0] ? 1 : 0] = point;
  } else {
    triple = (QdTriple){picked[0], picked[1], point};
    picked[0] = picked[1] = 0;
    qd_triple_sort(&triple);
  }
  return triple;
}

double
qd_diagram_scale(const QdDiagram *diagram)
{
  return sheet_of(diagram).scale;
}

gboolean
qd_diagram_covers(const QdFamily *family, int point)
{
  for (int n = 1; n <= qd_family_size(family); n++)
    if (qd_triple_has(qd_family_triple(family, n), point))
      return TRUE;
  return FALSE;
}
