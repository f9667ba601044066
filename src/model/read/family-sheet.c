/* A family as a spreadsheet's table, under the header “parameter,value” or “i,j,k,value”. */
#include "model/read/grammar-internal.h"
#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

#define MAX_TITLE_ROWS 50
/* The header is looked for in so much of the text, and among so many cells of a row. */
#define SAMPLE_BYTES 65536
#define MAX_HEADINGS 16

enum {
  INDEX_I,
  INDEX_J,
  INDEX_K,
  PARAMETER,
  VALUE,
  FIELDS
};

typedef struct {
  QdSheet sheet;
  int columns[FIELDS]; /* −1 for a field that the table has not. */
  QdSheet header;
} Table;

static gboolean
cell_is(const QdCell *cell, const char *word)
{
  gsize length = cell->end - cell->start;
  return length == strlen(word) && g_ascii_strncasecmp(cell->start, word, length) == 0;
}

static gboolean
read_header(Table *table)
{
  static const char *const headings[FIELDS] = {"i", "j", "k", "parameter", "value"};
  int *columns = table->columns;
  for (int field = 0; field < FIELDS; field++)
    columns[field] = -1;
  QdSheet row = table->header = table->sheet;
  QdCell cell;
  for (int n = 0; n < MAX_HEADINGS && qd_sheet_next_cell(&row, &cell); n++)
    for (int field = 0; field < FIELDS; field++)
      if (cell_is(&cell, headings[field])) {
        if (columns[field] >= 0)
          return FALSE;
        columns[field] = cell.column;
      }
  int indices = (columns[INDEX_I] >= 0) + (columns[INDEX_J] >= 0) + (columns[INDEX_K] >= 0);
  return columns[VALUE] >= 0 && indices == (columns[PARAMETER] >= 0 ? 0 : 3);
}

static gboolean
find_header(const QdLexer *lexer, Table *table)
{
  g_autofree char *sample =
      g_ascii_strdown(lexer->text, (gssize)strnlen(lexer->text, SAMPLE_BYTES));
  if (!strstr(sample, "value"))
    return FALSE;
  char declared[] = {qd_declared_mark(lexer->text), '\0'};
  for (const char *mark = *declared ? declared : ",;\t"; *mark; mark++) {
    table->sheet = qd_sheet_start(lexer->text, *mark);
    for (int n = 0; n <= MAX_TITLE_ROWS && *table->sheet.row; n++) {
      if (read_header(table))
        return TRUE;
      qd_sheet_next_row(&table->sheet);
    }
  }
  return FALSE;
}

static QdLexer
lexer_at(const QdLexer *lexer, const char *place)
{
  QdLexer moved = *lexer;
  moved.token.end = place;
  qd_lexer_next(&moved);
  return moved;
}

/* A title may state “d=6”, or have d and 6 in two cells. Data above the header is refused. */
static gboolean
read_title(const QdLexer *lexer, QdSheet row, QdReading *reading)
{
  QdCell first;
  QdCell second;
  qd_sheet_next_cell(&row, &first);
  QdLexer words = lexer_at(lexer, first.start);
  if (qd_sheet_next_cell(&row, &second)) {
    QdLexer next = lexer_at(lexer, second.start);
    int number = 0;
    if (cell_is(&first, "d"))
      return qd_reading_state_d(reading, &next);
    if ((qd_lexer_take(&words, QD_TOKEN_DIGITS) || qd_take_parameter(&words, &number)) &&
        words.token.start >= first.end)
      return qd_lexer_fail(lexer, first.start, QD_ERROR_SYNTAX,
                           _("This row of values stands above the header"));
  }
  const char *end = row.row + strcspn(row.row, "\n");
  for (words = lexer_at(lexer, first.start); words.token.start < end;) {
    gboolean is_d = words.token.letter == 'd';
    qd_lexer_next(&words);
    if (is_d && qd_lexer_take(&words, '=') && !qd_reading_state_d(reading, &words))
      return FALSE;
  }
  return TRUE;
}

/* Notes have a heading of their own. Digits right after a value and a comma may be its tail. */
static gboolean
is_note(const Table *table, const QdCell *cell)
{
  if (cell->column == table->columns[VALUE] + 1 && cell->start[-1] == ',' &&
      g_ascii_isdigit(*cell->start))
    return FALSE;
  QdSheet header = table->header;
  QdCell heading;
  for (int n = 0; n < MAX_HEADINGS && qd_sheet_next_cell(&header, &heading); n++)
    if (heading.column == cell->column)
      return TRUE;
  return FALSE;
}

static gboolean
split_row(const QdLexer *lexer, const Table *table, QdCell cells[FIELDS])
{
  QdSheet row = table->sheet;
  for (QdCell cell; qd_sheet_next_cell(&row, &cell);) {
    int field = 0;
    while (field < FIELDS && table->columns[field] != cell.column)
      field++;
    if (field < FIELDS)
      cells[field] = cell;
    else if (!is_note(table, &cell))
      return qd_lexer_fail(lexer, cell.start, QD_ERROR_SYNTAX,
                           _("This cell has no heading, or is part of the number before it"));
  }
  for (int field = 0; field < FIELDS; field++)
    if (table->columns[field] >= 0 && !cells[field].start)
      return qd_sheet_refuse_empty(lexer, &row, table->columns[field]);
  return TRUE;
}

static gboolean
read_whole(QdLexer *lexer, const Table *table, const QdCell *cell, int *number)
{
  QD_RATIONAL(value);
  if (!qd_sheet_read_number(lexer, &table->sheet, cell, value, NULL))
    return FALSE;
  if (mpz_cmp_ui(mpq_denref(value), 1) != 0 || mpq_sgn(value) <= 0)
    return qd_lexer_fail(lexer, cell->start, QD_ERROR_SYNTAX,
                         _("A whole number from 1 on belongs here"));
  *number = mpz_fits_sint_p(mpq_numref(value)) ? (int)mpz_get_si(mpq_numref(value)) : G_MAXINT;
  return TRUE;
}

static gboolean
read_parameter(QdLexer *lexer, const Table *table, const QdCell *cell, int *number)
{
  QdLexer name = lexer_at(lexer, cell->start);
  if (name.token.kind == QD_TOKEN_DIGITS)
    return read_whole(lexer, table, cell, number);
  return (qd_take_parameter(&name, number) && name.token.start >= cell->end) ||
         qd_lexer_unexpected(&name, _("A parameter is written like a20, or as its number"));
}

static gboolean
read_row(QdLexer *lexer, const Table *table, QdReading *reading)
{
  QdCell cells[FIELDS] = {0};
  g_autoptr(QdValue) other = NULL;
  QD_RATIONAL(value);
  if (!split_row(lexer, table, cells))
    return FALSE;
  const QdCell *name = &cells[PARAMETER];
  if (name->start && cell_is(name, "d")) {
    QdLexer digits = lexer_at(lexer, cells[VALUE].start);
    return qd_reading_state_d(reading, &digits);
  }
  if (!qd_sheet_read_number(lexer, &table->sheet, &cells[VALUE], value, &other))
    return FALSE;
  int number = 0;
  if (name->start)
    return read_parameter(lexer, table, name, &number) &&
           qd_reading_set_parameter(reading, lexer, name->start, number, value, other);
  QdTriple triple = {0};
  return read_whole(lexer, table, &cells[INDEX_I], &triple.i) &&
         read_whole(lexer, table, &cells[INDEX_J], &triple.j) &&
         read_whole(lexer, table, &cells[INDEX_K], &triple.k) &&
         qd_reading_set_term(reading, lexer, cells[INDEX_I].start, triple, value, other);
}

gboolean
qd_at_family_sheet(const QdLexer *lexer)
{
  Table table;
  return !qd_at_json(lexer) && find_header(lexer, &table);
}

gboolean
qd_read_family_sheet(QdLexer *lexer, QdReading *reading)
{
  Table table;
  if (!find_header(lexer, &table))
    g_return_val_if_reached(FALSE);
  for (QdSheet row = qd_sheet_start(lexer->text, table.sheet.mark); row.row < table.sheet.row;
       qd_sheet_next_row(&row))
    if (!read_title(lexer, row, reading))
      return FALSE;
  for (qd_sheet_next_row(&table.sheet); *table.sheet.row; qd_sheet_next_row(&table.sheet))
    if (!read_row(lexer, &table, reading))
      return FALSE;
  return TRUE;
}
