#include "app/state/runner.h"

#include <gtk/gtk.h>

#define SAME_FRAME_WAIT (4 * G_TIME_SPAN_MILLISECOND)

typedef struct {
  const QdJobKind *kind;
  gpointer input;
  QdProgress progress;
  QdRunner *runner; /* Main thread only. NULL once the job is stale or delivered. */

  GMutex mutex;
  GCond condition;
  gboolean finished;
  gpointer result;
  GError *error;
} Job;

struct QdRunner {
  const QdJobKind *kind;
  gpointer owner;
  Job *job; /* Owned by its task. */
  guint unknown_tick;
  guint late_source;
};

static void
job_free(gpointer data)
{
  Job *job = data;
  job->kind->free_input(job->input);
  g_clear_pointer(&job->result, job->kind->free_result);
  g_clear_error(&job->error);
  g_object_unref(job->progress.cancellable);
  g_mutex_clear(&job->mutex);
  g_cond_clear(&job->condition);
  g_free(job);
}

static void
work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  if (!g_cancellable_is_cancelled(job->progress.cancellable))
    job->result = job->kind->run(job->input, &job->progress, &job->error);

  g_mutex_lock(&job->mutex);
  job->finished = TRUE;
  g_cond_signal(&job->condition);
  g_mutex_unlock(&job->mutex);
  qd_thread_cleanup();
  g_task_return_boolean(task, TRUE);
}

static void
detach(QdRunner *runner)
{
  runner->job->runner = NULL;
  runner->job = NULL;
  if (runner->unknown_tick)
    gtk_widget_remove_tick_callback(runner->owner, runner->unknown_tick);
  runner->unknown_tick = 0;
  g_clear_handle_id(&runner->late_source, g_source_remove);
}

static void
deliver(Job *job)
{
  QdRunner *runner = job->runner;
  if (!runner)
    return;
  detach(runner);
  job->kind->done(runner->owner, g_steal_pointer(&job->result), job->error);
}

static void
on_finished(GObject *source, GAsyncResult *result, gpointer job)
{
  deliver(job);
}

/* No idle priority is sure to come before the frame: GDK paints straight after pending motion. */
static gboolean
on_unknown(GtkWidget *owner, GdkFrameClock *clock, gpointer data)
{
  QdRunner *runner = data;
  runner->unknown_tick = 0;
  runner->kind->unknown(runner->owner);
  return G_SOURCE_REMOVE;
}

static gboolean
on_late(gpointer data)
{
  QdRunner *runner = data;
  runner->kind->late(runner->owner, g_atomic_int_get(&runner->job->progress.permille) / 1000.0);
  return G_SOURCE_CONTINUE;
}

static gboolean
wait_briefly(Job *job)
{
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&job->mutex);
  gint64 deadline = g_get_monotonic_time() + SAME_FRAME_WAIT;
  while (!job->finished)
    if (!g_cond_wait_until(&job->condition, &job->mutex, deadline))
      break;
  return job->finished;
}

QdRunner *
qd_runner_new(const QdJobKind *kind, gpointer owner)
{
  QdRunner *runner = g_new(QdRunner, 1);
  *runner = (QdRunner){.kind = kind, .owner = owner};
  return runner;
}

void
qd_runner_free(QdRunner *runner)
{
  qd_runner_cancel(runner);
  g_free(runner);
}

void
qd_runner_start(QdRunner *runner, gpointer input)
{
  qd_runner_cancel(runner);

  Job *job = g_new(Job, 1);
  *job = (Job){
      .kind = runner->kind, .input = input, .progress = {g_cancellable_new(), 0}, .runner = runner};
  g_mutex_init(&job->mutex);
  g_cond_init(&job->condition);
  runner->job = job;

  g_autoptr(GTask) task = g_task_new(NULL, NULL, on_finished, job);
  g_task_set_task_data(task, job, job_free);
  g_task_run_in_thread(task, work);

  if (runner->kind->same_frame && wait_briefly(job)) {
    deliver(job);
    return;
  }
  if (runner->kind->unknown)
    runner->unknown_tick = gtk_widget_add_tick_callback(runner->owner, on_unknown, runner, NULL);
  if (runner->kind->late)
    runner->late_source = g_timeout_add(QD_LATE_MILLISECONDS, on_late, runner);
}

void
qd_runner_cancel(QdRunner *runner)
{
  if (!runner->job)
    return;
  g_cancellable_cancel(runner->job->progress.cancellable);
  detach(runner);
}

gboolean
qd_runner_is_busy(const QdRunner *runner)
{
  return runner->job != NULL;
}
