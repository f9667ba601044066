/* The .quadrille file, which docs/documents.md describes. These block, so the window calls them on
 * a worker thread. `cancellable` may be NULL, and errors name the file. */
#pragma once

#include "model/document/work.h"

QD_BEGIN_EXPORTS

/* Returns new JSON. */
GBytes *qd_work_to_bytes(const QdWork *work);
/* Returns new work from a document, or else from any text that the family reader takes, with
 * `usual_d` as in qd_family_parse_near(). `is_document` tells which it was. */
QdWork *qd_work_parse(const char *text, gssize length, int usual_d, gboolean *is_document,
                      GError **error);
QdWork *qd_work_load(GFile *file, int usual_d, gboolean *is_document, GCancellable *cancellable,
                     GError **error);

/* Replaces a file's contents, or leaves the old ones whole. */
gboolean qd_file_replace(GFile *file, GBytes *contents, GCancellable *cancellable, GError **error);
/* The same with a document. It refuses to replace one of a newer version. */
gboolean qd_work_save(const QdWork *work, GFile *file, GCancellable *cancellable, GError **error);

QD_END_EXPORTS
