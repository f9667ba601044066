/* Runs one kind of job off the main thread. Starting a job cancels the one before, whose result
 * is then dropped, so a stale result never reaches the owner. */
#pragma once

#include "model/core/progress.h"

#define QD_LATE_MILLISECONDS 100

typedef struct {
  /* On a worker thread. Returns the result, or NULL with the error set. */
  gpointer (*run)(gconstpointer input, QdProgress *progress, GError **error);
  GDestroyNotify free_input;
  GDestroyNotify free_result;
  /* On the main thread. Takes the result. */
  void (*done)(gpointer owner, gpointer result, const GError *error);
  /* Optional: called ten times a second once the job is late, with its progress from 0 to 1. */
  void (*late)(gpointer owner, double fraction);
  /* Optional, for an owner that is a widget: called before the next frame is drawn if the result is
   * not in by then. It takes the old result away. */
  void (*unknown)(gpointer owner);
  /* Whether to wait a few milliseconds, so that a quick result is in the very next frame. */
  gboolean same_frame;
} QdJobKind;

typedef struct QdRunner QdRunner;

QdRunner *qd_runner_new(const QdJobKind *kind, gpointer owner);
/* Cancels the job, too. */
void qd_runner_free(QdRunner *runner);
/* Takes the input. */
void qd_runner_start(QdRunner *runner, gpointer input);
void qd_runner_cancel(QdRunner *runner);
gboolean qd_runner_is_busy(const QdRunner *runner);
