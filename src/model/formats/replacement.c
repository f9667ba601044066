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

struct QdReplacement {
  GFile *file;
  GOutputStream *stream;

  /* For a local, regular file. */
  char *target; /* With links resolved. */
  char *temporary;
  int descriptor; /* Of the temporary file while there is one, else −1. */
  gboolean exists;
  mode_t mode;
};

static gboolean
fail_with_errno(GError **error)
{
  int code = errno;
  g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(code), g_strerror(code));
  return FALSE;
}

QdReplacement *
qd_replacement_new(GFile *file)
{
  QdReplacement *self = g_new0(QdReplacement, 1);
  const char *path = g_file_is_native(file) ? g_file_peek_path(file) : NULL;
  GStatBuf old;
  g_set_object(&self->file, file);
  self->descriptor = -1;
  self->exists = path && g_stat(path, &old) == 0;
  if (!path || (self->exists && !S_ISREG(old.st_mode)))
    return self;

  char *resolved = realpath(path, NULL);
  self->target = g_strdup(resolved ? resolved : path);
  free(resolved);
  g_autofree char *folder = g_path_get_dirname(self->target);
  g_autofree char *unique = g_uuid_string_random();
  self->temporary = g_strconcat(folder, "/.quadrille-", unique, NULL);
  self->mode = self->exists ? old.st_mode & PERMISSIONS : NEW_FILE_MODE;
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
  self->descriptor =
      g_open(self->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, self->mode | S_IWUSR);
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
  else if (replacement->exists)
    stream = g_file_append_to(file, G_FILE_CREATE_NONE, cancellable, error);
  else
    stream = g_file_replace(file, NULL, FALSE, G_FILE_CREATE_NONE, cancellable, error);
  replacement->stream = G_OUTPUT_STREAM(stream);
  return replacement->stream;
}

gboolean
qd_replacement_commit(QdReplacement *replacement, GCancellable *cancellable, GError **error)
{
  if (!g_output_stream_close(replacement->stream, cancellable, error))
    return FALSE;
  if (!replacement->temporary)
    return TRUE;
  /* The umask may have taken some of it away. Not every file system has modes. */
  if (replacement->exists)
    (void)fchmod(replacement->descriptor, replacement->mode);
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
