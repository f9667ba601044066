#include "model/formats/sink.h"

#define BUFFER_SIZE 65536

struct QdSink {
  GOutputStream *stream;
  GCancellable *cancellable;
  GString *buffer;
  GError *failure;
};

QdSink *
qd_sink_new(GOutputStream *stream, GCancellable *cancellable)
{
  QdSink *sink = g_new0(QdSink, 1);
  g_set_object(&sink->stream, stream);
  g_set_object(&sink->cancellable, cancellable);
  sink->buffer = g_string_new(NULL);
  return sink;
}

void
qd_sink_free(QdSink *sink)
{
  g_object_unref(sink->stream);
  g_clear_object(&sink->cancellable);
  g_string_free(sink->buffer, TRUE);
  g_clear_error(&sink->failure);
  g_free(sink);
}

static void
drain(QdSink *sink, gsize threshold)
{
  if (sink->buffer->len < threshold)
    return;
  if (!sink->failure && !g_cancellable_set_error_if_cancelled(sink->cancellable, &sink->failure))
    g_output_stream_write_all(sink->stream, sink->buffer->str, sink->buffer->len, NULL,
                              sink->cancellable, &sink->failure);
  g_string_truncate(sink->buffer, 0);
}

void
qd_sink_write_bytes(QdSink *sink, gconstpointer bytes, gsize length)
{
  g_string_append_len(sink->buffer, bytes, (gssize)length);
  drain(sink, BUFFER_SIZE);
}

void
qd_sink_write(QdSink *sink, const char *text)
{
  qd_sink_write_bytes(sink, text, strlen(text));
}

void
qd_sink_printf(QdSink *sink, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_string_append_vprintf(sink->buffer, format, arguments);
  va_end(arguments);
  drain(sink, BUFFER_SIZE);
}

gboolean
qd_sink_is_open(const QdSink *sink)
{
  return !sink->failure && !g_cancellable_is_cancelled(sink->cancellable);
}

gboolean
qd_sink_flush(QdSink *sink, GError **error)
{
  drain(sink, 0);
  if (sink->failure)
    g_propagate_error(error, g_error_copy(sink->failure));
  return !sink->failure;
}
