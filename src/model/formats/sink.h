/* Buffered output that remembers its first failure, so that a writer checks once, at the end. */
#pragma once

#include "model/core/base.h"

typedef struct QdSink QdSink;

QD_BEGIN_EXPORTS

/* `cancellable` may be NULL. */
QdSink *qd_sink_new(GOutputStream *stream, GCancellable *cancellable);
/* Drops what was not flushed. */
void qd_sink_free(QdSink *sink);
void qd_sink_write(QdSink *sink, const char *text);
void qd_sink_write_bytes(QdSink *sink, gconstpointer bytes, gsize length);
void qd_sink_printf(QdSink *sink, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* FALSE once a write has failed or was cancelled: a long loop can stop. */
gboolean qd_sink_is_open(const QdSink *sink);
/* Reports the first failure of any write so far. */
gboolean qd_sink_flush(QdSink *sink, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSink, qd_sink_free)

QD_END_EXPORTS
