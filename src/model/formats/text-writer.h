/* Aligned plain text, for terminals. */
#pragma once

#include "model/formats/sink.h"
#include "model/formats/table.h"

QD_BEGIN_EXPORTS

/* Writes math text as one plain line. */
void qd_text_write_line(QdSink *sink, const char *math_text);
/* Writes the name, the labels and the cells. Each cell is made twice, and none is kept. A text
 * table is written as its lines. */
void qd_text_write_table(QdSink *sink, const QdTable *table);
/* A row of a text table as a new plain line: its label and its cells, with single spaces. */
char *qd_text_table_line(const QdTable *table, int row);

QD_END_EXPORTS
