/* A slide, laid out in a frame: a list of things to draw, and a list of spots to point at. The
 * screen, a thumbnail and a PDF page all draw this. It borrows the slide. */
#pragma once

#include "render/diagram-drawing.h"
#include "render/slides/frame.h"
#include "render/slides/slide.h"

typedef enum {
  QD_SPOT_WORDS, /* Only to be read. */
  QD_SPOT_PARAMETER,
  QD_SPOT_Q_ENTRY,
  QD_SPOT_HAT_ENTRY,
  QD_SPOT_POINT,
  QD_SPOT_FAMILY,
  QD_SPOT_SLIDER,
  QD_SPOT_MEMBER, /* Switches between the general family and its member. */
} QdSpotKind;

typedef struct {
  QdSpotKind kind;
  QdRect rect;
  char *name; /* For screen readers. NULL for a cell, which has its table instead. */
  const QdTable *table;
  QdPair cell;
  QdTriple triple;
  int point;
  QdFamily *family;
  const QdSlider *slider;
  double size; /* Of the slider's type. */
} QdSpot;

typedef struct {
  const QdSlide *slide;
  QdSlideFrame frame;
  GArray *items;     /* See layout-private.h. */
  GArray *spots;     /* Of QdSpot, in reading order. */
  QdRect room;       /* Of the figure with the grid, */
  QdRect figure;     /* and what they take of it. */
  double least_type; /* In the figure. A pattern's cell counts as half its side. */
} QdSlideLayout;

/* What the user is doing on a slide. All zeros is nothing. */
typedef struct {
  QdTriple lit;
  QdPair q_entry;   /* The chosen one. */
  QdPair hat_entry; /* The one pointed at. */
  int picked[2];    /* Points on the way to a triple. */
  const QdSpot *cursor;
  const char *prompt; /* Math text for the footer: what is being typed, or why it is no number. */
  gboolean prompt_is_error;
} QdSlideState;

/* `number` is 0 for a slide that shows no "3 of 14". */
QdSlideLayout *qd_slide_layout_new(const QdSlide *slide, const QdSlideFrame *frame, int number,
                                   int count, QdTypesetter *typesetter);
void qd_slide_layout_free(QdSlideLayout *layout);

/* The state in which a scene is first shown. */
QdSlideState qd_slide_first_state(const QdScene *scene);
/* The paper is not painted. */
void qd_slide_draw(QdPainter *painter, const QdSlideLayout *layout, const QdSlideState *state);

/* These pass over spots that are only to be read, and return NULL for none. */
const QdSpot *qd_slide_spot_at(const QdSlideLayout *layout, double x, double y);
/* The nearest in the direction (dx, dy). */
const QdSpot *qd_slide_spot_toward(const QdSlideLayout *layout, const QdSpot *from, int dx, int dy);
/* The first of the next, or with `by` −1 the previous, part: the grid, a table, a list. `from` may
 * be NULL. */
const QdSpot *qd_slide_spot_in_next_part(const QdSlideLayout *layout, const QdSpot *from, int by);
/* The spot that stands for the same thing as one of an earlier layout. */
const QdSpot *qd_slide_spot_like(const QdSlideLayout *layout, const QdSpot *earlier);
/* New plain text. */
char *qd_spot_name(const QdSpot *spot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSlideLayout, qd_slide_layout_free)
