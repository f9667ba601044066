/* New contents for a file. They are written beside it, so that the old ones stay whole until the
 * commit. These functions block, and `cancellable` may be NULL. */
#pragma once

#include "model/core/base.h"

typedef struct QdReplacement QdReplacement;

QD_BEGIN_EXPORTS

/* Makes no file yet. */
QdReplacement *qd_replacement_new(GFile *file);
/* The file that opening will make, for a signal handler to remove. NULL for a device, a pipe, an
 * open descriptor or a remote file. */
const char *qd_replacement_temporary(const QdReplacement *replacement);
/* The stream stays the replacement's. */
GOutputStream *qd_replacement_open(QdReplacement *replacement, GCancellable *cancellable,
                                   GError **error);
gboolean qd_replacement_commit(QdReplacement *replacement, GCancellable *cancellable,
                               GError **error);
/* Drops what was not committed. */
void qd_replacement_free(QdReplacement *replacement);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdReplacement, qd_replacement_free)

QD_END_EXPORTS
