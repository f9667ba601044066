/* The writer of each format. */
#pragma once

#include "model/export/write.h"

/* Returns a cell as new math text. Row 0 and column 0 hold the labels, or else nothing. */
char *qd_cell_text(const QdTable *table, int row, int column);
/* The same with plain signs and digits. */
char *qd_cell_plain(const QdTable *table, int row, int column);
/* The same as LaTeX. */
char *qd_cell_latex(const QdTable *table, int row, int column);

/* Returns new LaTeX for math mode, in which no character of `text` is a command. */
char *qd_math_to_latex(const char *text);
void qd_latex_write_table(QdSink *sink, const QdTable *table);

void qd_csv_write_table(QdSink *sink, const QdTable *table, QdFormat format);
void qd_csv_write_family(QdSink *sink, const QdForm *form, QdFormat format);

/* The table if there is one, else the family. */
void qd_json_write_object(QdSink *sink, const QdTable *table, const QdForm *form);

void qd_code_write_table(QdSink *sink, const QdTable *table, QdFormat format);
void qd_code_write_family(QdSink *sink, const QdForm *form, const QdMatrix *abelian,
                          QdFormat format);
