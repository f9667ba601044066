#include "model/find-q/find-q-private.h"

#define POLL_MICROSECONDS 10000

static gpointer
watch(gpointer data)
{
  QdCountdown *countdown = data;
  while (!g_async_queue_timeout_pop(countdown->stop, POLL_MICROSECONDS)) {
    gint64 now = g_get_monotonic_time();
    if (!qd_progress_step(countdown->caller, now - countdown->start,
                          countdown->deadline - countdown->start, NULL) ||
        now >= countdown->deadline)
      g_cancellable_cancel(countdown->progress.cancellable);
  }
  return NULL;
}

QdCountdown *
qd_countdown_new(int milliseconds, QdProgress *caller)
{
  QdCountdown *countdown = g_new0(QdCountdown, 1);
  countdown->progress.cancellable = g_cancellable_new();
  countdown->caller = caller;
  countdown->start = g_get_monotonic_time();
  countdown->deadline = countdown->start + MAX(milliseconds, 0) * G_TIME_SPAN_MILLISECOND;
  countdown->stop = g_async_queue_new();
  countdown->thread = g_thread_try_new("countdown", watch, countdown, NULL);
  /* Without a thread the searches still keep their deadline, and the caller can still cancel. */
  if (!countdown->thread)
    g_set_object(&countdown->progress.cancellable, qd_progress_cancellable(caller));
  return countdown;
}

void
qd_countdown_free(QdCountdown *countdown)
{
  g_async_queue_push(countdown->stop, countdown);
  if (countdown->thread)
    g_thread_join(countdown->thread);
  g_async_queue_unref(countdown->stop);
  g_clear_object(&countdown->progress.cancellable);
  g_free(countdown);
}
