#include "model/document/file.h"
#include "model/read/document-scan-private.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define CHUNK 65536

static gboolean
name_file(GError **error, GFile *file)
{
  g_autofree char *name = g_file_get_parse_name(file);
  /* GIO's own messages name it. */
  if (error && strstr((*error)->message, name))
    return FALSE;
  g_prefix_error(error, "%s: ", name);
  return FALSE;
}

static gboolean
check_size(goffset size, GError **error)
{
  if (size <= (goffset)QD_MAX_INPUT_MIB << 20)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("The file is larger than the limit of %d MiB"),
              QD_MAX_INPUT_MIB);
  return FALSE;
}

GBytes *
qd_stream_read(GInputStream *stream, GCancellable *cancellable, GError **error)
{
  g_autoptr(GFileInfo) info =
      G_IS_FILE_INPUT_STREAM(stream)
          ? g_file_input_stream_query_info(G_FILE_INPUT_STREAM(stream),
                                           G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL)
          : NULL;
  g_autoptr(GString) contents = g_string_new(NULL);
  g_autofree char *chunk = g_malloc(CHUNK);
  gssize count = 0;

  if (info && !check_size(g_file_info_get_size(info), error))
    return NULL;
  while ((count = g_input_stream_read(stream, chunk, CHUNK, cancellable, error)) > 0)
    if (!check_size((goffset)g_string_append_len(contents, chunk, count)->len, error))
      return NULL;
  return count == 0 ? g_string_free_to_bytes(g_steal_pointer(&contents)) : NULL;
}

static GBytes *
read_file(GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
  return stream ? qd_stream_read(G_INPUT_STREAM(stream), cancellable, error) : NULL;
}

QdWork *
qd_work_load(GFile *file, int usual_d, gboolean *is_document, GCancellable *cancellable,
             GError **error)
{
  g_autoptr(GBytes) bytes = read_file(file, cancellable, error);
  QdWork *work = bytes ? qd_work_parse(g_bytes_get_data(bytes, NULL),
                                       (gssize)g_bytes_get_size(bytes), usual_d, is_document, error)
                       : NULL;
  if (!work)
    name_file(error, file);
  return work;
}

/* g_file_replace() overwrites in place when it cannot make a temporary file, or meets a link. This
 * always writes beside the file and renames. */
static gboolean
replace_regular(const char *path, const GStatBuf *old, const char *data, gsize size, GError **error)
{
  char *resolved = old ? realpath(path, NULL) : NULL;
  g_autofree char *target = g_strdup(resolved ? resolved : path);
  int mode = old ? (int)(old->st_mode & 0777) : 0666;

  free(resolved);
  if (old && g_access(target, W_OK) != 0) {
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED,
                        _("The file is read-only"));
    return FALSE;
  }
  if (!g_file_set_contents_full(target, data, (gssize)size,
                                G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, mode,
                                error))
    return FALSE;
  if (old)
    g_chmod(target, mode); /* The umask may have taken some of it away. */
  return TRUE;
}

gboolean
qd_file_replace(GFile *file, GBytes *contents, GCancellable *cancellable, GError **error)
{
  const char *path = g_file_is_native(file) ? g_file_peek_path(file) : NULL;
  const char *data = g_bytes_get_size(contents) ? g_bytes_get_data(contents, NULL) : "";
  GStatBuf old;
  gboolean exists = path && g_stat(path, &old) == 0;

  if (path && (!exists || S_ISREG(old.st_mode)))
    return replace_regular(path, exists ? &old : NULL, data, g_bytes_get_size(contents), error) ||
           name_file(error, file);

  /* A device or a pipe has no old contents, and a remote file is its backend's to replace. */
  g_autoptr(GFileOutputStream) stream =
      path ? g_file_append_to(file, G_FILE_CREATE_NONE, cancellable, error)
           : g_file_replace(file, NULL, FALSE, G_FILE_CREATE_NONE, cancellable, error);
  return (stream &&
          g_output_stream_write_all(G_OUTPUT_STREAM(stream), data, g_bytes_get_size(contents), NULL,
                                    cancellable, error) &&
          g_output_stream_close(G_OUTPUT_STREAM(stream), cancellable, error)) ||
         name_file(error, file);
}

static gboolean
check_not_newer(GFile *file, GCancellable *cancellable, GError **error)
{
  gboolean regular =
      g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, cancellable) == G_FILE_TYPE_REGULAR;
  g_autoptr(GBytes) old = regular ? read_file(file, cancellable, NULL) : NULL;
  g_autofree char *text =
      old ? qd_decode(g_bytes_get_data(old, NULL), (gssize)g_bytes_get_size(old), NULL) : NULL;
  g_autoptr(GError) refusal = NULL;
  gboolean is_document = FALSE;

  if (!text || qd_scan_document(text, &is_document, &refusal) ||
      !g_error_matches(refusal, QD_ERROR, QD_ERROR_INVALID))
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&refusal));
  return name_file(error, file);
}

gboolean
qd_work_save(const QdWork *work, GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GBytes) contents = qd_work_to_bytes(work);
  return (check_size((goffset)g_bytes_get_size(contents), error) || name_file(error, file)) &&
         check_not_newer(file, cancellable, error) &&
         qd_file_replace(file, contents, cancellable, error);
}
