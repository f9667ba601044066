/* Matrices: nested lists, rows in brackets, LaTeX, and bare rows as in CSV. */
#include "model/core/values-internal.h"
#include "model/read/grammar-internal.h"
#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

/* How much of a text decides its layout. */
#define SAMPLE_TOKENS 1000000

/* The entries so far, row after row. */
typedef struct {
  GArray *values; /* Of fmpq, which holds a small number in place. */
  int rows;
  int columns;
  int others; /* How many are not rational. */
} Grid;

/* How a run of entries is divided. */
typedef struct {
  int closer;       /* The token that ends the run. */
  int entry_mark;   /* Stands between entries, unless space alone does. */
  int row_mark;     /* Ends a row; −1 for none. */
  gboolean by_line; /* A line break ends a row too. */
  QdNumberStyle style;
} Layout;

static gboolean read_groups(QdLexer *lexer, Grid *grid, int depth);

static void
clear_value(gpointer value)
{
  fmpq_clear(value);
}

/* The entry stood at `place`. It is `loose` if space alone may divide it from the last. */
static gboolean
add_entry(QdLexer *lexer, Grid *grid, const char *place, gboolean loose, const mpq_t value,
          const QdValue *other)
{
  if (grid->values->len == QD_MAX_ENTRIES)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT,
                         _("The matrix has more than the limit of %d entries"), QD_MAX_ENTRIES);
  if (place[0] == '0' && g_ascii_isdigit(place[1]) && place > lexer->text &&
      (place[-1] == ',' || loose) && !strchr("-/", place[2] ? place[2] : ' '))
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                         _("This entry begins with 0, so it may be part of the number before it"));
  if (lexer->places)
    g_ptr_array_add(lexer->places, (gpointer)place);
  if (lexer->values)
    g_ptr_array_add(lexer->values, other ? qd_value_ref(other) : NULL);
  grid->others += other != NULL;
  fmpq entry;
  fmpq_init(&entry);
  fmpq_set_mpq(&entry, value);
  g_array_append_val(grid->values, entry);
  return TRUE;
}

static gboolean
read_entry(QdLexer *lexer, Grid *grid, const Layout *layout, QdNumberStyle spacing)
{
  const char *place = lexer->token.start;
  if (layout->closer == QD_TOKEN_END && lexer->token.kind == '(' &&
      qd_lexer_peek(lexer).kind != '-' && !qd_at_enclosed_value(lexer, place))
    return qd_refuse_accounting(lexer, place);
  gboolean loose = lexer->token.spaced;
  QD_RATIONAL(value);
  g_autoptr(QdValue) other = NULL;
  return qd_read_value(lexer, layout->style | spacing, value, &other) &&
         add_entry(lexer, grid, place, loose, value, other);
}

static gboolean
end_row(const QdLexer *lexer, Grid *grid, const char *place, int count)
{
  if (grid->rows++ > 0 && count != grid->columns)
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                         g_dngettext(GETTEXT_PACKAGE, "Row %d has %d entry, but row 1 has %d",
                                     "Row %d has %d entries, but row 1 has %d", count),
                         grid->rows, count, grid->columns);
  grid->columns = count;
  return TRUE;
}

/* Columns that are blank throughout may stand beside the matrix, but no blank cell inside it. */
static gboolean
read_sheet(QdLexer *lexer, Grid *grid, QdSheet sheet)
{
  const QdSheet top = sheet;
  int left = -1;
  QD_RATIONAL(value);
  for (; *sheet.row; qd_sheet_next_row(&sheet)) {
    int count = 0;
    for (QdCell cell; qd_sheet_next_cell(&sheet, &cell); count++) {
      if (left < 0)
        left = cell.column;
      if (cell.column < left)
        return qd_sheet_refuse_empty(lexer, &top, cell.column);
      if (cell.column > left + count)
        return qd_sheet_refuse_empty(lexer, &sheet, left + count);
      g_autoptr(QdValue) other = NULL;
      if (!qd_sheet_read_number(lexer, &sheet, &cell, value, &other) ||
          !add_entry(lexer, grid, cell.start, FALSE, value, other))
        return FALSE;
    }
    if (count < grid->columns && sheet.next[-1] == sheet.mark)
      return qd_sheet_refuse_empty(lexer, &sheet, left + count);
    if (!end_row(lexer, grid, sheet.row, count))
      return FALSE;
  }
  lexer->token.end = sheet.row;
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
at_row_end(const QdLexer *lexer, const Layout *layout)
{
  const QdToken *token = &lexer->token;
  return token->kind == layout->closer || token->kind == layout->row_mark ||
         token->kind == QD_TOKEN_END || (layout->by_line && token->new_line);
}

/* Space alone separates, unless the row has marks (“1, 2 000”) or it could be a sum (“1 - 2”). */
static gboolean
check_spaced(const QdLexer *lexer, gboolean marked)
{
  const QdToken *token = &lexer->token;
  gboolean is_operator = (token->kind == '-' || token->kind == '+') && qd_lexer_peek(lexer).spaced;
  return (token->spaced && !marked && !is_operator) ||
         qd_lexer_unexpected(lexer,
                             _("An entry is one value, and a row has one kind of separator"));
}

/* Where the row has marks between its entries, a space within one is no separator. */
static QdNumberStyle
spacing_of_row(QdLexer ahead, const Layout *layout)
{
  if (!ahead.with_values || layout->entry_mark == '&')
    return 0;
  for (int depth = 0, n = 0; n < SAMPLE_TOKENS; n++) {
    int kind = ahead.token.kind;
    if (depth == 0 && kind == layout->entry_mark &&
        (kind != ',' || !(layout->style & QD_NUMBER_COMMA)))
      return QD_NUMBER_IN_LIST;
    depth += (qd_token_closer(kind) != 0) - (kind == ')' || kind == ']' || kind == '}');
    qd_lexer_next(&ahead);
    if (ahead.token.kind == QD_TOKEN_END || (depth <= 0 && at_row_end(&ahead, layout)) ||
        (kind == QD_TOKEN_DIGITS && ahead.token.kind == QD_TOKEN_DIGITS))
      break;
  }
  return QD_NUMBER_IN_ROW;
}

static gboolean
read_row(QdLexer *lexer, Grid *grid, const Layout *layout)
{
  const char *place = lexer->token.start;
  gboolean marked = FALSE;
  int count = 0;
  QdNumberStyle spacing = spacing_of_row(*lexer, layout);
  do {
    if (!read_entry(lexer, grid, layout, spacing))
      return FALSE;
    count++;
    if (at_row_end(lexer, layout))
      break;
    if ((marked || count == 1) && qd_lexer_take(lexer, layout->entry_mark))
      marked = TRUE;
    else if (!check_spaced(lexer, marked || layout->entry_mark == '&'))
      return FALSE;
  } while (!at_row_end(lexer, layout));
  return end_row(lexer, grid, place, count);
}

/* A spreadsheet saves an empty row as a line of separators. */
static void
skip_empty_rows(QdLexer *lexer, const Layout *layout)
{
  while (lexer->token.new_line && lexer->token.kind == layout->entry_mark) {
    const char *end = lexer->token.start + strspn(lexer->token.start, ",; ");
    if (*end != '\n' && *end != '\0')
      return;
    lexer->token.end = end;
    qd_lexer_next(lexer);
  }
}

static gboolean
read_rows(QdLexer *lexer, Grid *grid, const Layout *layout)
{
  do {
    if (!read_row(lexer, grid, layout))
      return FALSE;
    qd_lexer_take(lexer, layout->row_mark);
    skip_empty_rows(lexer, layout);
  } while (lexer->token.kind != layout->closer && lexer->token.kind != QD_TOKEN_END);
  return TRUE;
}

/* Finds the separators of rows without brackets. Where commas are not among them, as in the
 * spreadsheets of many countries, they mark decimals. */
static Layout
bare_layout(QdLexer ahead)
{
  gboolean lines = FALSE;
  gboolean inner_semicolon = FALSE;
  gboolean spaces = FALSE;
  int depth = 0;
  for (int n = 0; n < SAMPLE_TOKENS && ahead.token.kind != QD_TOKEN_END; n++) {
    int before = ahead.token.kind;
    if (before == '&')
      return (Layout){QD_TOKEN_END, '&', QD_TOKEN_ROW, FALSE, QD_NUMBER_COMMA};
    depth += ahead.with_values ? (before == '(') - (before == ')') : 0;
    qd_lexer_next(&ahead);
    int kind = ahead.token.kind;
    if (kind == QD_TOKEN_END)
      break;
    lines |= ahead.token.new_line;
    if (ahead.token.new_line)
      continue;
    inner_semicolon |= before == ';';
    spaces |= depth == 0 && before == QD_TOKEN_DIGITS && ahead.token.spaced &&
              (kind == QD_TOKEN_DIGITS || kind == '-');
  }
  if (lines && inner_semicolon && !spaces)
    return (Layout){QD_TOKEN_END, ';', -1, TRUE, QD_NUMBER_COMMA};
  return (Layout){QD_TOKEN_END, ',', ';', TRUE, spaces ? QD_NUMBER_COMMA : QD_NUMBER_PLAIN};
}

static gboolean
at_group(const QdLexer *lexer)
{
  return qd_token_closer(lexer->token.kind) && !qd_at_enclosed_value(lexer, lexer->token.start);
}

/* A pair of brackets and what it holds. */
static gboolean
read_group(QdLexer *lexer, Grid *grid, int depth)
{
  int closer = qd_token_closer(lexer->token.kind);
  if (depth > QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  qd_lexer_next(lexer);
  /* A row inside a list may be wrapped over several lines. */
  Layout layout = {closer, ',', ';', depth == 0, QD_NUMBER_PLAIN};
  if (closer == QD_TOKEN_FINISH)
    layout = (Layout){closer, '&', QD_TOKEN_ROW, FALSE, QD_NUMBER_COMMA};
  gboolean nested = closer != QD_TOKEN_FINISH && at_group(lexer);
  return (nested ? read_groups(lexer, grid, depth + 1) : read_rows(lexer, grid, &layout)) &&
         qd_lexer_expect(lexer, closer);
}

/* One group that holds the whole matrix, or several that hold a row each. */
static gboolean
read_groups(QdLexer *lexer, Grid *grid, int depth)
{
  int first_row = grid->rows;
  for (int count = 1;; count++) {
    const char *place = lexer->token.start;
    if (!read_group(lexer, grid, depth))
      return FALSE;
    if (count > 1 && grid->rows - first_row != count)
      return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                           _("This is a list of matrices, but one matrix belongs here"));
    QdLexer ahead = *lexer;
    if (!qd_lexer_take(&ahead, ','))
      qd_lexer_take(&ahead, ';');
    gboolean more = qd_token_closer(ahead.token.kind) != 0;
    if (more || depth > 0)
      *lexer = ahead;
    if (!more)
      return TRUE;
  }
}

gboolean
qd_take_rationals(QdLexer *lexer)
{
  static const char *const names[] = {"QQ", "ZZ", "Rationals", "RationalField", "Integers"};
  for (gsize n = 0; n < G_N_ELEMENTS(names); n++)
    if (qd_lexer_take_word(lexer, names[n])) {
      if (qd_lexer_peek(lexer).kind == ')' && qd_lexer_take(lexer, '('))
        qd_lexer_next(lexer);
      return TRUE;
    }
  return FALSE;
}

gboolean
qd_take_constructor(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  const QdToken *token = &ahead.token;
  if (token->kind == QD_TOKEN_WORD && qd_lexer_peek(&ahead).kind == '.') {
    qd_lexer_next(&ahead);
    qd_lexer_next(&ahead);
  }
  if (!qd_token_is_word(token, "matrix") && !qd_token_is_word(token, "array") &&
      !qd_token_is_word(token, "mat"))
    return FALSE;
  qd_lexer_next(&ahead);
  if (!qd_lexer_take(&ahead, '('))
    return FALSE;
  if (qd_take_rationals(&ahead))
    qd_lexer_take(&ahead, ',');
  *lexer = ahead;
  return TRUE;
}

/* NumPy's “, dtype=int64”. */
static void
skip_dtype(QdLexer *lexer)
{
  QdToken next = qd_lexer_peek(lexer);
  if (lexer->token.kind != ',' || !qd_token_is_word(&next, "dtype"))
    return;
  qd_lexer_next(lexer);
  qd_lexer_take_name(lexer);
  while (qd_lexer_take(lexer, QD_TOKEN_WORD) || qd_lexer_take(lexer, '.'))
    qd_lexer_take(lexer, QD_TOKEN_DIGITS);
}

gboolean
qd_close_constructor(QdLexer *lexer)
{
  skip_dtype(lexer);
  return qd_lexer_expect(lexer, ')');
}

static gboolean
read_json_member(QdLexer *lexer, const QdToken *key, gpointer data)
{
  Grid *grid = data;
  if (!qd_token_is_word(key, "matrix"))
    return qd_skip_json_value(lexer);
  if (grid->rows > 0 || lexer->token.kind != '[')
    return qd_lexer_unexpected(lexer, _("\"matrix\" holds one array of rows"));
  return read_group(lexer, grid, 1);
}

/* The “2,” of Matrix(2, 2, […]), or 0. */
static int
take_size(QdLexer *lexer)
{
  if (lexer->token.kind != QD_TOKEN_DIGITS || qd_lexer_peek(lexer).kind != ',')
    return 0;
  int size = qd_token_int(&lexer->token);
  qd_lexer_next(lexer);
  qd_lexer_next(lexer);
  return size;
}

/* The arguments of a constructor. After a size, the entries may come as one row. */
static gboolean
read_arguments(QdLexer *lexer, Grid *grid)
{
  const char *place = lexer->token.start;
  int rows = take_size(lexer);
  int columns = take_size(lexer);
  if (!qd_token_closer(lexer->token.kind))
    return qd_lexer_expect(lexer, '[');
  if (!read_groups(lexer, grid, 0))
    return FALSE;
  if (rows && grid->rows == 1 && grid->columns % rows == 0)
    *grid = (Grid){grid->values, rows, grid->columns / rows, grid->others};
  /* One size is the rows to Sage and the columns to Magma, which agree on a square. */
  if (rows && (grid->rows != rows || grid->columns != (columns ? columns : rows)))
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("The entries do not fit this size"));
  return qd_close_constructor(lexer);
}

/* Macaulay2's “matrix” before braces, and the “2×2 Matrix{Int64}:” that Julia prints. */
static void
skip_heading(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  gboolean sized = qd_lexer_take(&ahead, QD_TOKEN_DIGITS) && qd_lexer_take(&ahead, '*') &&
                   qd_lexer_take(&ahead, QD_TOKEN_DIGITS);
  if (qd_token_is_word(&ahead.token, "matrix") && qd_lexer_peek(&ahead).kind == '{' &&
      (sized ? qd_lexer_take_label(&ahead)
             : ahead.token.start == lexer->token.start && qd_lexer_take(&ahead, QD_TOKEN_WORD)))
    *lexer = ahead;
}

/* Bare letters above numbers are more likely the names of columns than variables. */
static gboolean
check_no_header(const QdLexer *lexer, const char *first_row, const Grid *grid)
{
  QdLexer ahead = *lexer;
  int letters = 0;
  if (grid->others != grid->columns)
    return TRUE;
  ahead.token.end = first_row;
  for (qd_lexer_next(&ahead); letters < grid->columns; qd_lexer_next(&ahead)) {
    int kind = ahead.token.kind;
    letters += kind == QD_TOKEN_WORD;
    if (kind == QD_TOKEN_WORD ? !qd_token_letter(&ahead.token)
                              : !kind || kind >= QD_TOKEN_DIGITS || !strchr(",;|\"", kind))
      return TRUE;
  }
  return (!ahead.token.new_line && ahead.token.kind > 0 &&
          (ahead.token.kind >= QD_TOKEN_DIGITS || !strchr(",;|\"", ahead.token.kind))) ||
         qd_lexer_fail(lexer, first_row, QD_ERROR_SYNTAX,
                       _("This row of letters looks like a header; leave it out. If they are "
                         "variables, put the matrix in brackets"));
}

static gboolean
read_matrix(QdLexer *lexer, Grid *grid)
{
  const char *place = lexer->token.start;
  if (qd_at_json(lexer))
    return qd_read_json_object(lexer, read_json_member, grid) &&
           (grid->rows > 0 ||
            qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("This JSON has no \"matrix\"")));

  QdSheet sheet;
  if (qd_find_matrix_sheet(lexer, &sheet) ||
      (qd_lexer_take_name(lexer) && qd_find_matrix_sheet(lexer, &sheet)))
    return read_sheet(lexer, grid, sheet) && check_no_header(lexer, sheet.row, grid);
  skip_heading(lexer);
  if (qd_take_constructor(lexer))
    return read_arguments(lexer, grid);
  if (at_group(lexer))
    return read_groups(lexer, grid, 0);
  Layout layout = bare_layout(*lexer);
  const QdLexer start = *lexer;
  return read_rows(lexer, grid, &layout) && check_no_header(&start, start.token.start, grid);
}

QdMatrix *
qd_read_matrix(QdLexer *lexer)
{
  g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(fmpq));
  g_array_set_clear_func(values, clear_value);
  Grid grid = {values};
  if (!read_matrix(lexer, &grid))
    return NULL;

  QdMatrix *matrix = qd_matrix_new(grid.rows, grid.columns);
  int n = 0;
  for (int row = 1; row <= grid.rows; row++)
    for (int column = 1; column <= grid.columns; column++)
      fmpq_swap(qd_entry(matrix, row, column), &g_array_index(values, fmpq, n++));
  return matrix;
}

QdValueMatrix *
qd_read_value_matrix(QdLexer *lexer)
{
  g_autoptr(GPtrArray) values = qd_value_array_new();
  lexer->with_values = TRUE;
  lexer->values = values;
  g_autoptr(QdMatrix) rational = qd_read_matrix(lexer);
  lexer->values = NULL;
  return rational ? qd_value_matrix_new_mixed(rational, (QdValue **)values->pdata) : NULL;
}
