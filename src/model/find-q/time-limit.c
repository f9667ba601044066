#include "model/find-q/find-q-private.h"

#define POLL_MICROSECONDS 10000

static gpointer
watch(gpointer data)
{
  QdTimeLimit *limit = data;
  while (!g_async_queue_timeout_pop(limit->stop, POLL_MICROSECONDS)) {
    gint64 now = g_get_monotonic_time();
    if (!qd_progress_step(limit->caller, now - limit->start, limit->deadline - limit->start,
                          NULL) ||
        now >= limit->deadline)
      g_cancellable_cancel(limit->progress.cancellable);
  }
  return NULL;
}

QdTimeLimit *
qd_time_limit_new(int milliseconds, QdProgress *caller)
{
  QdTimeLimit *limit = g_new0(QdTimeLimit, 1);
  limit->progress.cancellable = g_cancellable_new();
  limit->caller = caller;
  limit->start = g_get_monotonic_time();
  limit->deadline = limit->start + MAX(milliseconds, 0) * G_TIME_SPAN_MILLISECOND;
  limit->stop = g_async_queue_new();
  limit->thread = g_thread_try_new("time-limit", watch, limit, NULL);
  /* Without a thread the searches still keep their deadline, and the caller can still cancel. */
  if (!limit->thread)
    g_set_object(&limit->progress.cancellable, qd_progress_cancellable(caller));
  return limit;
}

void
qd_time_limit_free(QdTimeLimit *limit)
{
  g_async_queue_push(limit->stop, limit);
  if (limit->thread)
    g_thread_join(limit->thread);
  g_async_queue_unref(limit->stop);
  g_clear_object(&limit->progress.cancellable);
  g_free(limit);
}
