/* The formula, the diagram and the degenerations. */
#include "render/slides/layout-private.h"
#include "model/classify/classes.h"
#include "model/formats/math-text.h"
#include "render/degeneration-layout.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units. */
#define MOST_FORMULA_SIZE 20
#define DIAGRAM_SIZE 4.6
#define MOST_CLASS_SIZE 3.5
/* In ems: a line of the formula with its gap, and a class's plate. */
#define FORMULA_LINE 1.66
#define PLATE_WIDTH 3.0
#define PLATE_HEIGHT 1.35

static QdFormula *
largest_formula(const QdComposer *composer, QdRect room, double *size)
{
  double least = ceil(QD_LEGIBLE_UNITS * composer->unit);

  *size = floor(fmin(MOST_FORMULA_SIZE * composer->unit, room.height / FORMULA_LINE));
  while (TRUE) {
    /* In very large type, a second line looks like a second formula. */
    int lines = *size > 3 * least ? 1 : (int)(room.height / (*size * FORMULA_LINE));
    g_autoptr(QdFormula) formula = qd_formula_new(composer->slide->scene->work->given.form,
                                                  composer->typesetter, *size, room.width, lines);
    if (qd_formula_is_whole(formula) || *size <= least)
      return g_steal_pointer(&formula);
    *size = fmax(least, floor(*size * 0.85));
  }
}

void
qd_compose_formula(const QdComposer *composer, QdRect room)
{
  const QdForm *form = composer->slide->scene->work->given.form;
  double size = 0;
  QdFormula *formula = largest_formula(composer, room, &size);
  QdRect rect = qd_formula_extent(formula);

  rect.x = round(room.x + (room.width - rect.width) / 2);
  rect.y = round(room.y + (room.height - rect.height) / 2);
  qd_compose(composer, (QdSlideItem){QD_ITEM_FORMULA, rect, .formula = formula});
  qd_compose_extent(composer, rect, size);
  for (int n = 1; n <= qd_formula_term_count(formula); n++) {
    QdRect term = qd_formula_term_rect(formula, n);
    GString *name = g_string_new(NULL);
    qd_form_append_term(name, form, n, TRUE);
    qd_compose_spot(composer, (QdSpot){QD_SPOT_PARAMETER,
                                       {rect.x + term.x, rect.y + term.y, term.width, term.height},
                                       g_string_free(name, FALSE),
                                       .triple = qd_family_triple(qd_form_outline(form), n)});
  }
}

QdDiagram
qd_item_diagram(const QdSlide *slide, const QdSlideItem *item)
{
  return (QdDiagram){qd_form_outline(slide->scene->work->shown.form),
                     &slide->diagram,
                     item->rect,
                     item->size,
                     .unlabelled = slide->kind == QD_SLIDE_CLASS,
                     .fills = TRUE,
                     .form = slide->scene->work->shown.form};
}

void
qd_compose_diagram(const QdComposer *composer, QdRect room)
{
  const QdSlide *slide = composer->slide;
  double size = ceil(fmin((slide->diagram.d > 10 ? QD_LEAST_UNITS : DIAGRAM_SIZE) * composer->unit,
                          fmin(room.width, room.height) / 12));
  QdSlideItem item = {QD_ITEM_DIAGRAM, room, size};
  QdDiagram diagram = qd_item_diagram(slide, &item);

  qd_compose(composer, item);
  for (int point = 1; point <= slide->diagram.d; point++) {
    QdRect rect = qd_diagram_point_rect(&diagram, point);
    qd_compose_spot(composer, (QdSpot){QD_SPOT_POINT, rect, g_strdup_printf(_("Point %d"), point),
                                       .point = point});
    qd_compose_extent(composer, rect, size);
  }
}

/* The levels run from left to right. They are too many to stand side by side, so every other one is
 * half a lane lower. */
static QdRect
plate_of(const char *name, QdRect room, double size)
{
  int last = qd_degeneration_level(qd_class(qd_class_count())->complex_name);
  int level = qd_degeneration_level(name);
  double width = round(PLATE_WIDTH * size);
  double height = round(PLATE_HEIGHT * size);
  double lane = qd_degeneration_lane(name) + (level % 2) / 2.0;
  return (QdRect){round(room.x + (room.width - width) * level / last),
                  round(room.y + (room.height - height) * lane / (QD_DEGENERATION_LANES - 0.5)),
                  width, height};
}

void
qd_compose_degenerations(const QdComposer *composer, QdRect room)
{
  const QdSlide *slide = composer->slide;
  int levels = 1 + qd_degeneration_level(qd_class(qd_class_count())->complex_name);
  double size = floor(
      fmin(fmin(MOST_CLASS_SIZE * composer->unit, 1.7 * room.width / (levels + 1) / PLATE_WIDTH),
           room.height / (2 * QD_DEGENERATION_LANES) / PLATE_HEIGHT));

  for (int n = 1; n <= qd_degeneration_count(); n++) {
    QdRect from = plate_of(qd_degeneration(n)->lower, room, size);
    QdRect to = plate_of(qd_degeneration(n)->upper, room, size);
    qd_compose(composer, (QdSlideItem){QD_ITEM_EDGE,
                                       {from.x + from.width / 2, from.y + from.height / 2,
                                        to.x - from.x, to.y - from.y},
                                       size});
  }
  for (int n = 1; n <= qd_class_count(); n++) {
    const char *name = qd_class(n)->complex_name;
    if (n > 1 && g_str_equal(name, qd_class(n - 1)->complex_name))
      continue;
    QdRect plate = plate_of(name, room, size);
    gboolean current = g_strcmp0(name, slide->complex_class) == 0;
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    int d = MAX(qd_class(n)->rank, qd_work_d(slide->scene->work));

    qd_compose(composer,
               (QdSlideItem){QD_ITEM_PLATE, plate, size, current ? QD_INK_ACCENT : QD_INK_PAPER});
    qd_compose(composer, (QdSlideItem){QD_ITEM_TEXT, plate, size, current ? QD_INK_PAPER : QD_INK,
                                       g_strdup(name)});
    qd_compose_spot(composer, (QdSpot){QD_SPOT_FAMILY, plate, g_strdup(name),
                                       .family = qd_family_resize(family, d)});
    qd_compose_extent(composer, plate, size);
  }
}
