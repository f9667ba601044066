/* The .quadrille file, which docs/documents.md describes. These block, so the window calls them on
 * a worker thread. `cancellable` may be NULL, and errors name the file. */
#pragma once

#include "model/document/work.h"

typedef struct {
  int usual_d; /* As in qd_reading_to_form_near(). */
  GCancellable *cancellable;

  /* What was found. */
  gboolean is_document;
  char *note; /* NULL, or a new copy of qd_reading_note(). */
} QdOpening;

static inline void
qd_opening_clear(QdOpening *opening)
{
  g_clear_pointer(&opening->note, g_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdOpening, qd_opening_clear)

QD_BEGIN_EXPORTS

/* Returns new JSON. */
GBytes *qd_work_to_bytes(const QdWork *work);
/* Returns new work from a document, or else from a family or from brackets. */
QdWork *qd_work_parse(const char *text, gssize length, QdOpening *opening, GError **error);
QdWork *qd_work_load(GFile *file, QdOpening *opening, GError **error);

/* Replaces a file's contents, or leaves the old ones whole. */
gboolean qd_file_replace(GFile *file, GBytes *contents, GCancellable *cancellable, GError **error);
/* The same with a document. It refuses to replace one of a newer version. */
gboolean qd_work_save(const QdWork *work, GFile *file, GCancellable *cancellable, GError **error);

QD_END_EXPORTS
