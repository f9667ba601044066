#include "app/state/recovery.h"
#include "model/document/file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define DELAY_MILLISECONDS 1000
#define SUFFIX ".quadrille"

struct QdRecovery {
  char *path;
  int lock; /* A descriptor, or −1. Only the writer thread touches it once the copy is in use. */
  QdWork *pending;
  GFile *origin; /* Of the pending work. */
  guint timeout;
};

typedef struct {
  QdRecovery *recovery;
  QdWork *work; /* NULL to remove the copy. */
  GFile *origin;
  gboolean last;
} Order;

/* A single thread, so that a removal cannot overtake a write. */
static GThreadPool *writer;

/* Flatpak before 1.13 sets no XDG_STATE_HOME, and the default vanishes with the sandbox. The folder
 * taken there is the one that later versions name. */
static char *
folder_new(void)
{
  if (g_getenv("FLATPAK_ID") && !g_getenv("XDG_STATE_HOME"))
    return g_build_filename(g_get_home_dir(), ".var", "app", g_getenv("FLATPAK_ID"), ".local",
                            "state", "quadrille", "recovery", NULL);
  return g_build_filename(g_get_user_state_dir(), "quadrille", "recovery", NULL);
}

static char *
lock_path_new(const QdRecovery *recovery)
{
  return g_strconcat(recovery->path, ".lock", NULL);
}

/* The URI has a file of its own, because a document takes no further keys. */
static char *
origin_path_new(const QdRecovery *recovery)
{
  return g_strconcat(recovery->path, ".origin", NULL);
}

static QdRecovery *
recovery_new_named(const char *name)
{
  g_autofree char *folder = folder_new();
  QdRecovery *recovery = g_new0(QdRecovery, 1);
  recovery->path = g_build_filename(folder, name, NULL);
  recovery->lock = -1;
  return recovery;
}

QdRecovery *
qd_recovery_new(void)
{
  g_autofree char *id = g_uuid_string_random();
  g_autofree char *name = g_strconcat(id, SUFFIX, NULL);
  return recovery_new_named(name);
}

static gboolean
take_lock(QdRecovery *recovery)
{
  g_autofree char *path = lock_path_new(recovery);
  if (recovery->lock < 0)
    recovery->lock = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return recovery->lock >= 0 && flock(recovery->lock, LOCK_EX | LOCK_NB) == 0;
}

void
qd_recovery_postpone(QdRecovery *recovery)
{
  if (recovery->lock >= 0)
    g_close(recovery->lock, NULL);
  g_free(recovery->path);
  g_free(recovery);
}

static void
write_origin(const QdRecovery *recovery, GFile *origin)
{
  g_autofree char *path = origin_path_new(recovery);
  g_autofree char *uri = origin ? g_file_get_uri(origin) : NULL;

  /* An earlier name must not outlast a failure, or Save would go to the wrong file. */
  if (!uri || !g_file_set_contents(path, uri, -1, NULL))
    g_unlink(path);
}

static void
write_copy(QdRecovery *recovery, const QdWork *work, GFile *origin)
{
  g_autofree char *folder = folder_new();
  g_autoptr(GFile) file = qd_recovery_file(recovery);
  g_autoptr(GError) error = NULL;

  g_mkdir_with_parents(folder, 0700);
  take_lock(recovery);
  write_origin(recovery, origin);
  if (!qd_work_save(work, file, NULL, &error))
    g_message("No copy for recovery: %s", error->message);
}

static void
carry_out(gpointer data, gpointer unused)
{
  g_autofree Order *order = data;
  g_autoptr(QdWork) work = order->work;
  g_autoptr(GFile) origin = order->origin;
  g_autofree char *lock_path = lock_path_new(order->recovery);

  if (work) {
    write_copy(order->recovery, work, origin);
  } else {
    g_unlink(order->recovery->path);
    write_origin(order->recovery, NULL);
  }
  if (order->last) {
    g_unlink(lock_path);
    qd_recovery_postpone(order->recovery);
  }
  g_clear_pointer(&work, qd_work_unref);
  qd_thread_cleanup();
}

static void
send(QdRecovery *recovery, gboolean last)
{
  Order *order = g_new(Order, 1);
  *order = (Order){recovery, g_steal_pointer(&recovery->pending),
                   g_steal_pointer(&recovery->origin), last};
  g_clear_handle_id(&recovery->timeout, g_source_remove);
  if (!writer)
    writer = g_thread_pool_new(carry_out, NULL, 1, FALSE, NULL);
  g_thread_pool_push(writer, order, NULL);
}

static void
on_timeout(gpointer data)
{
  QdRecovery *recovery = data;
  recovery->timeout = 0;
  send(recovery, FALSE);
}

void
qd_recovery_keep(QdRecovery *recovery, const QdWork *work, GFile *origin)
{
  g_clear_pointer(&recovery->pending, qd_work_unref);
  recovery->pending = work ? qd_work_ref(work) : NULL;
  g_set_object(&recovery->origin, origin);
  if (!work)
    send(recovery, FALSE);
  else if (!recovery->timeout)
    recovery->timeout = g_timeout_add_once(DELAY_MILLISECONDS, on_timeout, recovery);
}

void
qd_recovery_discard(QdRecovery *recovery)
{
  g_clear_pointer(&recovery->pending, qd_work_unref);
  send(recovery, TRUE);
}

GPtrArray *
qd_recovery_find_orphans(void)
{
  GPtrArray *orphans = g_ptr_array_new();
  g_autofree char *folder = folder_new();
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

  for (const char *name = dir ? g_dir_read_name(dir) : NULL; name; name = g_dir_read_name(dir)) {
    QdRecovery *recovery = recovery_new_named(name);
    if (g_str_has_suffix(name, SUFFIX) && take_lock(recovery))
      g_ptr_array_add(orphans, recovery);
    else
      qd_recovery_postpone(recovery);
  }
  return orphans;
}

GFile *
qd_recovery_file(const QdRecovery *recovery)
{
  return g_file_new_for_path(recovery->path);
}

GFile *
qd_recovery_origin(const QdRecovery *recovery)
{
  g_autofree char *path = origin_path_new(recovery);
  g_autofree char *uri = NULL;

  if (!g_file_get_contents(path, &uri, NULL, NULL) ||
      !g_uri_is_valid(uri, G_URI_FLAGS_ENCODED, NULL))
    return NULL;
  return g_file_new_for_uri(uri);
}

void
qd_recovery_shut_down(void)
{
  if (writer)
    g_thread_pool_free(g_steal_pointer(&writer), FALSE, TRUE);
}
