/* From a file or a pipe to bytes, within the limit on their size. */
#include "model/read/read.h"

#include <glib/gi18n-lib.h>

#define CHUNK 65536

gboolean
qd_check_input_size(guint64 size, GError **error)
{
  if (size <= (guint64)QD_MAX_INPUT_MIB << 20)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("The text is longer than the limit of %d MiB"),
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
  /* Unlike g_file_info_get_size(), this allows for a backend that gives no size. */
  if (info && !qd_check_input_size(
                  g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE), error))
    return NULL;

  g_autoptr(GString) contents = g_string_new(NULL);
  g_autofree char *chunk = g_malloc(CHUNK);
  gssize count = 0;
  while ((count = g_input_stream_read(stream, chunk, CHUNK, cancellable, error)) > 0) {
    if (!qd_check_input_size(contents->len + count, error))
      return NULL;
    g_string_append_len(contents, chunk, count);
  }
  return count == 0 ? g_string_free_to_bytes(g_steal_pointer(&contents)) : NULL;
}
