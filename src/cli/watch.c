/* The work stays on the main thread, and a second one draws its progress. */
#include "cli/command.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#define REDRAW_MICROSECONDS 300000

struct CliWatch {
  QdProgress progress;
  GAsyncQueue *stop;
  GThread *thread; /* NULL where nobody would see it. */
};

static gpointer
draw(gpointer data)
{
  CliWatch *watch = data;
  int width = 0;
  while (!g_async_queue_timeout_pop(watch->stop, REDRAW_MICROSECONDS)) {
    (void)fputc('\r', stderr);
    width = fprintf(stderr, _("Working… %3d%%"), g_atomic_int_get(&watch->progress.permille) / 10);
  }
  if (width > 0)
    (void)fprintf(stderr, "\r%*s\r", width, "");
  return NULL;
}

CliWatch *
cli_watch_new(void)
{
  CliWatch *watch = g_new0(CliWatch, 1);
  watch->stop = g_async_queue_new();
  if (isatty(STDERR_FILENO))
    watch->thread = g_thread_try_new("progress", draw, watch, NULL);
  return watch;
}

QdProgress *
cli_watch_progress(CliWatch *watch)
{
  return watch ? &watch->progress : NULL;
}

void
cli_watch_free(CliWatch *watch)
{
  g_async_queue_push(watch->stop, watch);
  if (watch->thread)
    g_thread_join(watch->thread);
  g_async_queue_unref(watch->stop);
  g_free(watch);
}
