#include "model/document/file.h"
#include "model/formats/replacement.h"
#include "model/read/grammar-internal.h"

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

static GBytes *
read_file(GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
  return stream ? qd_stream_read(G_INPUT_STREAM(stream), cancellable, error) : NULL;
}

QdWork *
qd_work_load(GFile *file, QdOpening *opening, GError **error)
{
  g_autoptr(GBytes) bytes = read_file(file, opening->cancellable, error);
  QdWork *work = bytes ? qd_work_parse(g_bytes_get_data(bytes, NULL),
                                       (gssize)g_bytes_get_size(bytes), opening, error)
                       : NULL;
  if (!work)
    name_file(error, file);
  return work;
}

gboolean
qd_file_replace(GFile *file, GBytes *contents, GCancellable *cancellable, GError **error)
{
  gsize size = g_bytes_get_size(contents);
  const char *data = size ? g_bytes_get_data(contents, NULL) : "";
  g_autoptr(QdReplacement) replacement = qd_replacement_new(file);
  GOutputStream *stream = qd_replacement_open(replacement, cancellable, error);
  return (stream && g_output_stream_write_all(stream, data, size, NULL, cancellable, error) &&
          qd_replacement_commit(replacement, cancellable, error)) ||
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
  return (qd_check_input_size(g_bytes_get_size(contents), error) || name_file(error, file)) &&
         check_not_newer(file, cancellable, error) &&
         qd_file_replace(file, contents, cancellable, error);
}
