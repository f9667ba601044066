/* The work stays on the main thread, and a second one draws. */
#include "cli/watch.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

struct _CliWatch {
  GUnixOutputStream parent_instance;
  QdProgress progress;
  GAsyncQueue *stop;
  GThread *thread; /* NULL unless it runs. */
};

G_DEFINE_FINAL_TYPE(CliWatch, cli_watch, G_TYPE_UNIX_OUTPUT_STREAM)

static gpointer
draw(gpointer data)
{
  CliWatch *self = data;
  int width = 0;
  for (int seconds = 1; !g_async_queue_timeout_pop(self->stop, G_USEC_PER_SEC); seconds++) {
    /* Not all work can tell how far it has come. */
    int percent = g_atomic_int_get(&self->progress.permille) / 10;
    g_autofree char *line = percent > 0 && percent < 100
                                ? g_strdup_printf(_("Working… %d s, %d%%"), seconds, percent)
                                : g_strdup_printf(_("Working… %d s"), seconds);
    width = MAX(width, (int)strlen(line));
    (void)fprintf(stderr, "\r%-*s", width, line);
  }
  if (width > 0)
    (void)fprintf(stderr, "\r%*s\r", width, "");
  return NULL;
}

void
cli_watch_start(CliWatch *self)
{
  if (!self->thread && isatty(STDERR_FILENO))
    self->thread = g_thread_try_new("progress", draw, self, NULL);
}

void
cli_watch_stop(CliWatch *self)
{
  if (!self->thread)
    return;
  g_async_queue_push(self->stop, self);
  g_thread_join(g_steal_pointer(&self->thread));
}

static gssize
cli_watch_write(GOutputStream *stream, const void *buffer, gsize count, GCancellable *cancellable,
                GError **error)
{
  struct stat output;
  if (CLI_WATCH(stream)->thread && (fstat(STDOUT_FILENO, &output) != 0 || !S_ISREG(output.st_mode)))
    cli_watch_stop(CLI_WATCH(stream));
  return G_OUTPUT_STREAM_CLASS(cli_watch_parent_class)
      ->write_fn(stream, buffer, count, cancellable, error);
}

static void
cli_watch_finalize(GObject *object)
{
  cli_watch_stop(CLI_WATCH(object));
  g_async_queue_unref(CLI_WATCH(object)->stop);
  G_OBJECT_CLASS(cli_watch_parent_class)->finalize(object);
}

static void
cli_watch_class_init(CliWatchClass *class)
{
  G_OBJECT_CLASS(class)->finalize = cli_watch_finalize;
  G_OUTPUT_STREAM_CLASS(class)->write_fn = cli_watch_write;
}

static void
cli_watch_init(CliWatch *self)
{
  self->stop = g_async_queue_new();
}

CliWatch *
cli_watch_new(void)
{
  return g_object_new(CLI_TYPE_WATCH, "fd", STDOUT_FILENO, "close-fd", FALSE, NULL);
}

QdProgress *
cli_watch_progress(CliWatch *self)
{
  return &self->progress;
}
