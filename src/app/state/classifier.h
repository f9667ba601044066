/* The job of classifying a family, which several views need. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/progress.h"

/* The first fields of a QdJobKind that takes a QdFamily and gives a QdClassification. */
#define QD_CLASSIFY_JOB                                                                            \
  .run = qd_classify_job, .free_input = (GDestroyNotify)qd_family_unref, .free_result = g_free

static inline gpointer
qd_classify_job(gconstpointer family, QdProgress *progress, GError **error)
{
  QdClassification classification = qd_family_classify(family, progress);
  if (!qd_progress_step(progress, 1, 1, error))
    return NULL;
  return g_memdup2(&classification, sizeof classification);
}
