/* g_file_replace() overwrites in place when it cannot make a temporary file or meets a link, and
 * g_file_set_contents() needs all the contents in memory. */
#include "model/formats/replacement.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define NEW_FILE_MODE 0666
#define PERMISSIONS 0777
#define MAX_LINKS 40 /* As in Linux. */

struct QdReplacement {
  GFile *file;
  GOutputStream *stream;

  /* For a local, regular file. */
  char *target; /* With links resolved. */
  char *temporary;
  int descriptor; /* Of the temporary file while there is one, else −1. */
  gboolean exists;
  GStatBuf old; /* If it exists. */
};

static gboolean
fail_with_errno(GError **error)
{
  int code = errno;
  g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(code), g_strerror(code));
  return FALSE;
}

/* The new path of the file that `path` leads to, which need not exist yet. NULL where it leads to
 * an open descriptor, as /dev/stdout does: a new file of the same name would not be that. */
static char *
follow_links(const char *path)
{
  g_autofree char *current = g_strdup(path);
  GStatBuf proc, link;
  gboolean has_proc = g_lstat("/proc/self", &proc) == 0;

  for (int n = 0; n <= MAX_LINKS; n++) {
    g_autofree char *next = g_file_read_link(current, NULL);
    if (!next)
      return g_steal_pointer(&current);
    if (has_proc && g_lstat(current, &link) == 0 && link.st_dev == proc.st_dev)
      return NULL;
    g_autofree char *folder = g_path_get_dirname(current);
    g_free(current);
    current = g_path_is_absolute(next) ? g_strdup(next) : g_build_filename(folder, next, NULL);
  }
  return NULL;
}

static char *
temporary_beside(const char *target)
{
  g_autofree char *folder = g_path_get_dirname(target);
  g_autofree char *unique = g_uuid_string_random();
  /* GIO would take ".." out of the path without regard to links. */
  char *resolved = realpath(folder, NULL);
  char *temporary = g_strconcat(resolved ? resolved : folder, "/.quadrille-", unique, NULL);
  free(resolved);
  return temporary;
}

QdReplacement *
qd_replacement_new(GFile *file)
{
  QdReplacement *self = g_new0(QdReplacement, 1);
  const char *path = g_file_is_native(file) ? g_file_peek_path(file) : NULL;
  g_set_object(&self->file, file);
  self->descriptor = -1;
  if (!path)
    return self;

  /* A link that the system refuses to follow is not followed here either. */
  self->exists = g_stat(path, &self->old) == 0;
  if (self->exists ? S_ISREG(self->old.st_mode) : errno == ENOENT)
    self->target = follow_links(path);
  if (self->target)
    self->temporary = temporary_beside(self->target);
  return self;
}

const char *
qd_replacement_temporary(const QdReplacement *replacement)
{
  return replacement->temporary;
}

static GFileOutputStream *
open_temporary(QdReplacement *self, GCancellable *cancellable, GError **error)
{
  if (self->exists && g_access(self->target, W_OK) != 0) {
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED,
                        _("The file is read-only"));
    return NULL;
  }
  mode_t mode = self->exists ? (self->old.st_mode & PERMISSIONS) | S_IWUSR : NEW_FILE_MODE;
  self->descriptor = g_open(self->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  if (self->descriptor < 0) {
    fail_with_errno(error);
    return NULL;
  }
  g_autoptr(GFile) temporary = g_file_new_for_path(self->temporary);
  return g_file_append_to(temporary, G_FILE_CREATE_NONE, cancellable, error);
}

GOutputStream *
qd_replacement_open(QdReplacement *replacement, GCancellable *cancellable, GError **error)
{
  GFile *file = replacement->file;
  GFileOutputStream *stream = NULL;
  /* A device or a pipe has no old contents, and a remote file is its backend's to replace. */
  if (replacement->temporary)
    stream = open_temporary(replacement, cancellable, error);
  else if (g_file_is_native(file))
    stream = g_file_append_to(file, G_FILE_CREATE_NONE, cancellable, error);
  else
    stream = g_file_replace(file, NULL, FALSE, G_FILE_CREATE_NONE, cancellable, error);
  replacement->stream = G_OUTPUT_STREAM(stream);
  return replacement->stream;
}

/* As far as it goes: only root can give a file away, and not every file system has modes. */
static void
copy_access(int descriptor, const GStatBuf *old)
{
  G_GNUC_UNUSED gboolean has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                                     fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
  (void)fchmod(descriptor, old->st_mode & PERMISSIONS);
}

gboolean
qd_replacement_commit(QdReplacement *replacement, GCancellable *cancellable, GError **error)
{
  if (!g_output_stream_close(replacement->stream, cancellable, error))
    return FALSE;
  if (!replacement->temporary)
    return TRUE;
  if (replacement->exists)
    copy_access(replacement->descriptor, &replacement->old);
  if (g_fsync(replacement->descriptor) != 0 ||
      g_rename(replacement->temporary, replacement->target) != 0)
    return fail_with_errno(error);
  close(g_steal_fd(&replacement->descriptor));
  return TRUE;
}

void
qd_replacement_free(QdReplacement *replacement)
{
  if (replacement->stream) {
    /* Any other way of closing would make a backend put a part in the place of the whole. */
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    g_output_stream_close(replacement->stream, cancelled, NULL);
    g_object_unref(replacement->stream);
  }
  if (replacement->descriptor >= 0) {
    close(replacement->descriptor);
    g_unlink(replacement->temporary);
  }
  g_object_unref(replacement->file);
  g_free(replacement->target);
  g_free(replacement->temporary);
  g_free(replacement);
}
