/* The job of classifying a family, which several views need. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/progress.h"

/* The first fields of a QdJobKind that takes a QdForm and gives a QdClassification. */
#define QD_CLASSIFY_JOB                                                                            \
  .run = qd_classify_job, .free_input = (GDestroyNotify)qd_form_unref, .free_result = g_free

static inline gpointer
qd_classify_job(gconstpointer form, QdProgress *progress, GError **error)
{
  /* One that is past the limits is shown as unknown. */
  QdClassification classification = qd_form_classify(form, progress, NULL);
  if (!qd_progress_step(progress, 1, 1, error))
    return NULL;
  return g_memdup2(&classification, sizeof classification);
}
