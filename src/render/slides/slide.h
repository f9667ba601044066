/* What a scene shows, worked out but not yet laid out. This is where the time goes, so the window
 * makes slides on a worker. A slide does not change. Its words are math text. */
#pragma once

#include "model/document/scenes.h"
#include "render/diagram-layout.h"
#include "render/roots-drawing.h"
#include "render/slider.h"
#include "render/table-drawing.h"

typedef enum {
  QD_SLIDE_EMPTY,
  QD_SLIDE_TITLE,
  QD_SLIDE_TABLES,
  QD_SLIDE_LIST,
  QD_SLIDE_FORMULA,
  QD_SLIDE_DIAGRAM,
  QD_SLIDE_CLASS, /* The diagram, or in rank 9 the roots, beside a list. */
  QD_SLIDE_DEGENERATIONS,
} QdSlideKind;

typedef enum {
  QD_SIGN_NONE,
  QD_SIGN_YES,
  QD_SIGN_NOT_YET,
  QD_SIGN_NO,
} QdSign;

/* What a click on a table's cell does. */
typedef enum {
  QD_TABLE_STILL,
  QD_TABLE_LINKED, /* Toggles its parameter. */
  QD_TABLE_Q,      /* Chooses the entry, for typing. */
  QD_TABLE_HAT,    /* Chooses the entry, whose minor is shown in Q. */
} QdTableRole;

typedef struct {
  QdTable *table;
  QdTableRole role;
  guint8 *marks; /* The QdMarks of its cells, row after row, or NULL. */
} QdSlideTable;

typedef struct {
  char *text;
  QdTriple triple; /* The parameter that it stands for, or zeros. */
} QdSlideWord;

/* One entry of a list. It may break between words. */
typedef struct {
  char *label;
  GArray *words;    /* Of QdSlideWord. */
  QdFamily *family; /* What a click loads, or NULL. */
  gboolean current;
} QdSlideEntry;

typedef struct {
  QdScene *scene;
  QdSlideKind kind;

  char *rank; /* Both NULL where they do not matter. */
  char *class_name;
  QdSign rank_sign;
  const char *complex_class; /* Static, or NULL. */

  char *note; /* A sentence above the figure, or NULL. */
  QdSign note_sign;
  int note_lines; /* Kept free for it, so that the figure stays put as it changes. */

  gboolean has_grid;
  gint8 *hints; /* By parameter number, or NULL. */

  GPtrArray *sliders; /* Of QdSlider. */

  GArray *tables;  /* Of QdSlideTable. */
  GArray *entries; /* Of QdSlideEntry. */
  guint64 more;    /* Entries beyond those. */
  QdDiagramLayout diagram;
  QdRoots roots;
  int step, steps; /* Of a walk, or 0. */
} QdSlide;

/* The page and tab, in full, whose figure a scene with this page has. The string is static. */
const char *qd_slide_address(const char *page);
gboolean qd_slide_is_walk(const QdScene *scene);
gboolean qd_slide_wants_grid(const QdScene *scene);

/* Fails only when cancelled. What the model refuses to compute becomes the slide's note. */
QdSlide *qd_slide_new(const QdScene *scene, QdProgress *progress, GError **error);
/* The title and caption alone, with this note, for while the rest is being worked out. */
QdSlide *qd_slide_new_waiting(const QdScene *scene, const char *note);
void qd_slide_free(QdSlide *slide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSlide, qd_slide_free)
