/* The cells of CSV and TSV, found in place in decoded text. */
#pragma once

#include "model/read/lexer-internal.h"

/* A cell that is not blank, without the spaces, quotes and “=” that wrap its content. */
typedef struct {
  const char *start, *end;
  int column; /* From 0, counting blank cells too. */
  gboolean open_quote;
} QdCell;

/* To look ahead, copy it. */
typedef struct {
  char mark; /* Stands between cells. */
  const char *row;
  const char *next; /* In the row, or at its end. */
  int column;
} QdSheet;

/* Stands on the first row from `start` on that has a cell. At the end, `row` is empty. */
QdSheet qd_sheet_start(const char *start, char mark);
void qd_sheet_next_row(QdSheet *sheet);
gboolean qd_sheet_next_cell(QdSheet *sheet, QdCell *cell);
/* Fails, naming the place of this column in the sheet's row. */
gboolean qd_sheet_refuse_empty(const QdLexer *lexer, const QdSheet *sheet, int column);
/* As qd_read_value(). With `other` NULL it takes only a number. */
gboolean qd_sheet_read_number(QdLexer *lexer, const QdSheet *sheet, const QdCell *cell, mpq_t value,
                              QdValue **other);
/* Fails if the text from `start` on, of this length, is a date. */
gboolean qd_check_no_date(const QdLexer *lexer, const char *start, gsize length);

/* Whether the rest of the text is a matrix in cells. If so, `sheet` stands below its titles. */
gboolean qd_find_matrix_sheet(const QdLexer *lexer, QdSheet *sheet);
/* Fails on a number in brackets, which may be an accountant's minus. */
gboolean qd_refuse_accounting(const QdLexer *lexer, const char *place);
