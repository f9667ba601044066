/* How long work is watched and stopped from another thread. Wherever a function takes a
 * QdProgress, NULL will do, and cancelling makes it fail with G_IO_ERROR_CANCELLED. */
#pragma once

#include "model/core/base.h"

typedef struct {
  GCancellable *cancellable; /* May be NULL. */
  int permille;              /* Atomic. */
} QdProgress;

static inline GCancellable *
qd_progress_cancellable(QdProgress *progress)
{
  return progress ? progress->cancellable : NULL;
}

static inline gboolean
qd_progress_is_cancelled(QdProgress *progress)
{
  return g_cancellable_is_cancelled(qd_progress_cancellable(progress));
}

/* Returns FALSE, with the error set, once cancelled. */
static inline gboolean
qd_progress_check(QdProgress *progress, GError **error)
{
  return !g_cancellable_set_error_if_cancelled(qd_progress_cancellable(progress), error);
}

/* Notes that `done` of `total` is done, and checks. */
static inline gboolean
qd_progress_step(QdProgress *progress, guint64 done, guint64 total, GError **error)
{
  if (progress && total > 0)
    g_atomic_int_set(&progress->permille, (int)(MIN(done, total) * 1000 / total));
  return qd_progress_check(progress, error);
}
