/* The things that a slide is drawn from, and the layout of each kind of figure. */
#pragma once

#include "render/formula-drawing.h"
#include "render/grid-layout.h"
#include "render/slides/layout.h"

/* Sizes of a figure's type, in the frame's units. What must be read from the back row is at least
 * LEGIBLE; a matrix goes down to LEAST before it becomes a pattern. */
#define QD_LEGIBLE_UNITS 3.05
#define QD_LEAST_UNITS 2.3

typedef enum {
  QD_ITEM_TEXT,      /* One line of math text, in the middle of its rectangle. */
  QD_ITEM_PARAGRAPH, /* From the top of its rectangle. */
  QD_ITEM_SIGN,
  QD_ITEM_PLATE, /* A rounded ground for what is drawn next. */
  QD_ITEM_EDGE,  /* From (x, y) to (x + width, y + height). */
  QD_ITEM_TABLE,
  QD_ITEM_GRID,
  QD_ITEM_FORMULA,
  QD_ITEM_DIAGRAM,
  QD_ITEM_ROOTS,
  QD_ITEM_SLIDER,
} QdItemKind;

typedef enum {
  QD_INK,
  QD_INK_QUIET,
  QD_INK_ACCENT,
  QD_INK_PAPER,
} QdInk;

typedef struct {
  QdItemKind kind;
  QdRect rect;
  double size;
  QdInk ink;
  char *text;
  QdTriple triple; /* A text with one stands on its parameter's colour. */
  PangoLayout *paragraph;
  gboolean centred;
  QdSign sign;
  const QdSlideTable *table;
  QdTableScale scale;
  QdGridLayout *grid;
  QdFormula *formula;
  const QdSlider *slider;
  double knob; /* Its position. */
} QdSlideItem;

typedef struct {
  gboolean above; /* The figure; else it stands to the left. */
  double share;   /* The most that it takes of the room. */
} QdGridPosition;

/* A layout in the making. */
typedef struct {
  QdSlideLayout *layout;
  const QdSlide *slide;
  QdTypesetter *typesetter;
  double unit;
} QdComposer;

/* These take what the item or spot points to. */
void qd_compose(const QdComposer *composer, QdSlideItem item);
void qd_compose_spot(const QdComposer *composer, QdSpot spot);
/* Notes that the figure takes this rectangle, with type of this size. */
void qd_compose_extent(const QdComposer *composer, QdRect rect, double size);
/* The width of math text, in ems. */
double qd_composer_ems(const QdComposer *composer, const char *text);
/* "… and 5 more", in the middle of the rectangle. */
void qd_compose_more(const QdComposer *composer, guint64 more, QdRect rect, double size);

void qd_compose_tables(const QdComposer *composer, QdRect room);
void qd_compose_list(const QdComposer *composer, QdRect room);
void qd_compose_formula(const QdComposer *composer, QdRect room);
void qd_compose_diagram(const QdComposer *composer, QdRect room);
void qd_compose_degenerations(const QdComposer *composer, QdRect room);
/* At the bottom of the room. Returns what is left above them. */
QdRect qd_compose_sliders(const QdComposer *composer, QdRect room);
/* Returns what is left of the room, below the grid or to its right. */
QdRect qd_compose_grid(const QdComposer *composer, QdRect room, QdGridPosition position);

QdDiagram qd_item_diagram(const QdSlide *slide, const QdSlideItem *item);
