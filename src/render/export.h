/* The one way out, for the window and the command line: text from the model's writers, and
 * pictures from the code that draws the screen. Any thread may call it. */
#pragma once

#include "model/export/format.h"
#include "model/formats/sink.h"
#include "model/formats/table.h"
#include "render/colouring.h"
#include "render/diagram-layout.h"
#include "render/slides/deck.h"

/* Slides if there is a deck; else a table if there is one; else the family with its algebra, or its
 * diagram. */
typedef struct {
  const QdTable *table;
  const QdForm *form;
  const QdMatrix *abelian; /* May be NULL. */
  gboolean diagram;
  QdDiagramLayout layout; /* Of the diagram; automatic unless it is for the family's d. */
  QdColouring colouring;  /* The colours on the screen, or zeros. */
  QdDeck deck;
  gboolean for_paper;        /* In LaTeX the family comes with its brackets, metric and class. */
  GCancellable *cancellable; /* May be NULL. */
} QdSubject;

/* Whether the format can hold the subject; a table of words is nothing to an algebra system. */
gboolean qd_export_suits(const QdSubject *subject, QdFormat format);
/* Writes and flushes. What does not suit, or is too large for a picture, fails before any output.
 */
gboolean qd_export(QdSink *sink, const QdSubject *subject, QdFormat format, GError **error);
/* The same into new bytes. `cancellable` may be NULL. */
GBytes *qd_export_to_bytes(const QdSubject *subject, QdFormat format, GCancellable *cancellable,
                           GError **error);
