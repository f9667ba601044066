/* The formats that are text, as docs/export.md describes them. `format` is not a picture. */
#pragma once

#include "model/export/format.h"
#include "model/formats/sink.h"
#include "model/formats/table.h"

QD_BEGIN_EXPORTS

/* Whether the format is the language of an algebra system. */
gboolean qd_format_is_code(QdFormat format);

/* A text table cannot be written as code. */
void qd_write_table(QdSink *sink, const QdTable *table, QdFormat format);
/* `abelian` is as in algebra.h, and only code has a place for it. */
void qd_write_family(QdSink *sink, const QdForm *form, const QdMatrix *abelian, QdFormat format);
/* LaTeX with the 3-form, the brackets, the metric, and `class`, which is a sentence. */
void qd_write_algebra_for_paper(QdSink *sink, const QdForm *form, const QdMatrix *abelian,
                                const char *class);

QD_END_EXPORTS
