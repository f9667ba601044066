#include "model/read/grammar-internal.h"
#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

/* How much of a text decides its separator. */
#define SAMPLE_BYTES 1000000

static gboolean
is_wrapping(const char *p)
{
  gunichar c = g_utf8_get_char(p);
  return c == '"' || g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT;
}

static gboolean
at_row_end(const QdSheet *sheet, const char *p)
{
  return !*p || *p == '\n' || qd_at_comment(sheet->row, p);
}

/* Steps over one cell, blank or not. A spreadsheet keeps text as it is after “=” or “'”. */
static QdCell
take_cell(QdSheet *sheet)
{
  QdCell cell = {sheet->next, sheet->next, sheet->column++};
  int depth = 0; /* Within root(…), whose comma separates no cells. */
  for (; cell.open_quote || depth > 0 ? !strchr("\n", *cell.end)
                                      : *cell.end != sheet->mark && !at_row_end(sheet, cell.end);
       cell.end++) {
    cell.open_quote ^= *cell.end == '"';
    if (*cell.end == '(' &&
        (depth > 0 || (cell.end - cell.start >= 4 && strncmp(cell.end - 4, "root", 4) == 0)))
      depth++;
    depth -= depth > 0 && *cell.end == ')';
  }
  sheet->next = cell.end + (*cell.end == sheet->mark);
  while (cell.start < cell.end && is_wrapping(g_utf8_prev_char(cell.end)))
    cell.end = g_utf8_prev_char(cell.end);
  while (cell.start < cell.end && is_wrapping(cell.start))
    cell.start = g_utf8_next_char(cell.start);
  if (cell.end - cell.start > 1 &&
      (*cell.start == '=' || (*cell.start == '\'' && cell.end[-1] != '\'')))
    cell.start += 1 + strspn(cell.start + 1, "\"");
  return cell;
}

gboolean
qd_sheet_next_cell(QdSheet *sheet, QdCell *cell)
{
  while (!at_row_end(sheet, sheet->next)) {
    *cell = take_cell(sheet);
    if (cell->start < cell->end)
      return TRUE;
  }
  return FALSE;
}

static const char *
next_line(const char *p)
{
  p += strcspn(p, "\n");
  return p + (*p == '\n');
}

QdSheet
qd_sheet_start(const char *start, char mark)
{
  for (;; start = next_line(start)) {
    QdSheet sheet = {mark, start, start};
    QdSheet ahead = sheet;
    QdCell cell;
    if (!*start || qd_sheet_next_cell(&ahead, &cell))
      return sheet;
  }
}

void
qd_sheet_next_row(QdSheet *sheet)
{
  *sheet = qd_sheet_start(next_line(sheet->next), sheet->mark);
}

gboolean
qd_sheet_refuse_empty(const QdLexer *lexer, const QdSheet *sheet, int column)
{
  QdSheet row = {sheet->mark, sheet->row, sheet->row};
  while (row.column < column && !at_row_end(&row, row.next))
    take_cell(&row);
  return qd_lexer_fail(lexer, row.next, QD_ERROR_SYNTAX,
                       _("Cell %d of this row is empty; a zero is written 0"), column + 1);
}

/* 1.000 */
static gboolean
has_thousands_point(const char *text)
{
  text += *text == '-';
  gsize whole = strspn(text, "0123456789");
  return whole >= 1 && whole <= 3 && *text != '0' && text[whole] == '.' &&
         strspn(text + whole + 1, "0123456789") == 3 && !text[whole + 4];
}

gboolean
qd_sheet_read_number(QdLexer *lexer, const QdSheet *sheet, const QdCell *cell, mpq_t value,
                     QdValue **other)
{
  g_autofree char *text = g_strndup(cell->start, cell->end - cell->start);
  if (cell->open_quote)
    return qd_lexer_fail(lexer, cell->start, QD_ERROR_SYNTAX, _("This quote is never closed"));
  if (sheet->mark == ';' && has_thousands_point(text))
    return qd_lexer_fail(lexer, cell->start, QD_ERROR_SYNTAX,
                         _("Between semicolons, this point may mark thousands or decimals; leave "
                           "it out or write a fraction"));
  gboolean with_values = other && lexer->with_values;
  if (*text == '(' && text[1] != '-' && !(with_values && text[strspn(text, "(0123456789.,/ )")]))
    return qd_refuse_accounting(lexer, cell->start);

  g_autoptr(GError) error = NULL;
  QdLexer inside = qd_lexer_start(text, &error);
  inside.placeless = TRUE;
  inside.made_digits = lexer->made_digits;
  inside.with_values = with_values;
  if (qd_read_value(&inside, QD_NUMBER_COMMA, value, other) &&
      (inside.token.kind == QD_TOKEN_END ||
       qd_lexer_unexpected(&inside, _("A cell holds one value")))) {
    lexer->made_digits = inside.made_digits;
    return TRUE;
  }
  return qd_check_no_date(lexer, cell->start, strlen(text)) &&
         qd_lexer_fail_with(lexer, cell->start, g_steal_pointer(&error));
}

/* The separator of the lines from `p` on, or 0 where they are a matrix in another spelling. */
static char
guess_mark(const char *p)
{
  gboolean seen[128] = {0};
  gboolean inner[128] = {0}; /* Separators that have content on both sides. */
  gboolean quoted = FALSE;
  char last = '\n'; /* The last character that is no space. */
  char gap = 0;     /* The space since then. */
  for (const char *start = p; *p && p - start < SAMPLE_BYTES; p++) {
    if (!quoted && qd_at_comment(start, p))
      p += strcspn(p, "\n") - 1;
    else if (*p == '"' || quoted)
      quoted ^= *p == '"' || *p == '\n';
    if (*p == ' ' || *p == '\t') {
      if (!quoted && gap != '\t')
        gap = *p;
      seen['\t'] |= *p == '\t';
      continue;
    }
    char c = quoted || (guchar)*p > 127 ? '"' : *p;
    if (c != '\n') {
      inner['\t'] |= gap == '\t' && !strchr("\n,;", last);
      inner[' '] |= gap == ' ' && g_ascii_isdigit(last) && (g_ascii_isdigit(c) || c == '-');
      inner[';'] |= last == ';';
      inner['\n'] |= last == '\n' && seen['\n'];
    }
    seen[(int)c] = TRUE;
    /* A protected fraction shows CSV, even in a single column. */
    seen[','] |= quoted && p[0] == '=' && p[1] == '"';
    last = c;
    gap = 0;
  }
  if (seen['&'] || seen['['])
    return 0;
  if (inner['\t'] || (seen['\t'] && !seen[','] && !seen[';'] && !inner[' ']))
    return '\t';
  if (seen[';'])
    return inner[';'] && inner['\n'] && !inner[' '] ? ';' : '\0';
  return seen[','] && !inner[' '] ? ',' : '\0';
}

/* The first character of a line that is no separator or quote. */
static const char *
line_content(const char *line)
{
  while (*line && *line != '\n' && (strchr(",;|", *line) || is_wrapping(line)))
    line = g_utf8_next_char(line);
  return line;
}

static gboolean
starts_with_letter(const char *line)
{
  return g_unichar_isalpha(g_utf8_get_char(line_content(line)));
}

/* One cell of words. A row of symbols is no title, and neither is “Q = 1”. */
static gboolean
is_title(QdSheet sheet)
{
  QdCell cell;
  if (!starts_with_letter(sheet.row) || !qd_sheet_next_cell(&sheet, &cell))
    return FALSE;
  QdLexer words = qd_lexer_start(cell.start, NULL);
  gboolean named =
      words.token.letter != 'd' && qd_lexer_take_name(&words) && words.token.start < cell.end;
  return !named && !qd_sheet_next_cell(&sheet, &cell);
}

gboolean
qd_find_matrix_sheet(const QdLexer *lexer, QdSheet *sheet)
{
  /* The lexer has passed over the blank cells that begin the line. */
  const char *start = lexer->token.start;
  while (start > lexer->text && strchr(" \t,;", start[-1]))
    start--;
  if (start > lexer->text && start[-1] != '\n')
    start = lexer->token.start;

  const char *numbers = start;
  while (*numbers && (starts_with_letter(numbers) || strchr("\n", *line_content(numbers))))
    numbers = next_line(numbers);
  const char *first = line_content(numbers);
  if (!*first && lexer->values &&
      !qd_token_is_word(&lexer->token, "matrix")) /* Each row begins with a letter. */
    first = numbers = start;
  if ((strchr("([{$", *first) && !(lexer->values && qd_at_enclosed_value(lexer, first))) ||
      (*first == '\\' && qd_lexer_start(first, NULL).token.kind != QD_TOKEN_FRAC))
    return FALSE;
  char mark = qd_declared_mark(lexer->text);
  if (!mark)
    mark = guess_mark(numbers);
  if (!mark)
    return FALSE;
  *sheet = qd_sheet_start(start, mark);
  while (is_title(*sheet))
    qd_sheet_next_row(sheet);
  QdLexer name = qd_lexer_start(sheet->row, NULL);
  return *sheet->row && !qd_lexer_take_name(&name);
}

gboolean
qd_refuse_accounting(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(
      lexer, place, QD_ERROR_SYNTAX,
      _("In a spreadsheet, brackets may mean a negative number; leave them out or use a sign"));
}
