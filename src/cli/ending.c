#include "cli/ending.h"
#include "cli/command.h"
#include "model/core/memory.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <unistd.h>

/* Both are made beforehand, since neither a signal handler nor a full memory allows it. */
static char *unfinished_file;
static char *memory_message;

void
cli_remove_on_ending(const char *path)
{
  g_atomic_pointer_set(&unfinished_file, g_strdup(path));
}

static void
remove_unfinished_file(void)
{
  const char *path = __atomic_load_n(&unfinished_file, __ATOMIC_SEQ_CST);
  if (path)
    unlink(path);
}

/* To die of the signal itself tells a calling script to stop too. */
static void
end_by_signal(int number)
{
  remove_unfinished_file();
  (void)signal(number, SIG_DFL);
  (void)raise(number);
}

static void
end_without_memory(void)
{
  remove_unfinished_file();
  G_GNUC_UNUSED ssize_t written = write(STDERR_FILENO, memory_message, strlen(memory_message));
  _exit(CLI_FAILED);
}

/* GLib's allocators cannot be replaced. They log an error, or if that too needs memory, abort. */
static void
end_by_abort(int number)
{
  if (errno == ENOMEM) /* NOLINT(bugprone-signal-handler,cert-sig30-c): POSIX allows it. */
    end_without_memory();
  end_by_signal(number);
}

static void
log_glib_error(const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  if (errno == ENOMEM)
    end_without_memory();
  g_log_default_handler(domain, level, message, data);
}

void
cli_prepare_endings(void)
{
  /* A closed pipe and a limit on file size become failed writes. */
  (void)signal(SIGPIPE, SIG_IGN);
  (void)signal(SIGXFSZ, SIG_IGN);

  static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU};
  for (gsize n = 0; n < G_N_ELEMENTS(endings); n++)
    if (signal(endings[n], end_by_signal) == SIG_IGN)
      (void)signal(endings[n], SIG_IGN); /* As under nohup. */

  memory_message = g_strdup_printf("quadrille-cli: %s\n", _("There is not enough memory"));
  qd_on_out_of_memory(end_without_memory);
  g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, log_glib_error, NULL);
  (void)signal(SIGABRT, end_by_abort);
}
