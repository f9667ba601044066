/* Lists of matrices. This finds where each one ends, and leaves its spelling to matrix.c. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

/* Far more tokens than a matrix of a list can have. */
#define MAX_TOKENS 1000000

typedef struct {
  char *text; /* The lexer's own, to be cut short while one matrix is read. */
  GPtrArray *matrices;
  int d;
} List;

static gboolean read_items(QdLexer *lexer, List *list, int closer, int depth);

static gboolean
is_closer(int kind)
{
  return kind == ')' || kind == ']' || kind == '}' || kind == QD_TOKEN_FINISH;
}

static gboolean
is_separator(int kind)
{
  return kind == ',' || kind == ';' || kind == '.' || kind == '&' || kind == QD_TOKEN_ROW;
}

static gboolean
at_name(QdLexer ahead)
{
  return qd_lexer_take_name(&ahead);
}

/* Whether a whole matrix starts here, and not just a row or an entry. */
static gboolean
at_whole_matrix(QdLexer ahead)
{
  if (ahead.token.kind == QD_TOKEN_BEGIN || qd_at_json(&ahead) || qd_take_constructor(&ahead))
    return TRUE;
  int closer = qd_token_closer(ahead.token.kind);
  if (!closer)
    return FALSE;
  qd_lexer_next(&ahead);
  if (qd_token_closer(ahead.token.kind))
    return TRUE;
  for (int n = 0; n < MAX_TOKENS && ahead.token.kind != closer && ahead.token.kind != ';' &&
                  ahead.token.kind != QD_TOKEN_END;
       n++)
    qd_lexer_next(&ahead);
  return ahead.token.kind == ';';
}

static gboolean
at_list(QdLexer ahead)
{
  if (ahead.token.kind == QD_TOKEN_BEGIN || !qd_token_closer(ahead.token.kind))
    return FALSE;
  /* A parenthesis around an environment is LaTeX's way to draw one matrix. */
  if (ahead.token.kind == '(' && qd_lexer_peek(&ahead).kind == QD_TOKEN_BEGIN)
    return FALSE;
  qd_lexer_next(&ahead);
  return at_name(ahead) || at_whole_matrix(ahead);
}

/* Whether an empty line begins after `gap` and by the token. A spreadsheet's has separators. */
static gboolean
has_empty_line(const char *gap, const QdToken *token)
{
  for (const char *p = gap; p < token->start; p++)
    if (*p == '\n' && p[1 + strspn(p + 1, " \t,;")] == '\n')
      return TRUE;
  return FALSE;
}

/* Returns the lexer on the first token after the matrix that starts here, or after `most`. */
static QdLexer
skip_matrix(QdLexer ahead, int most)
{
  gboolean whole = at_whole_matrix(ahead);
  int depth = 0;
  while (most-- > 0 && ahead.token.kind != QD_TOKEN_END && depth <= 2 * QD_MAX_NESTING) {
    QdToken last = ahead.token;
    depth += (qd_token_closer(last.kind) != 0) - is_closer(last.kind);
    qd_lexer_next(&ahead);
    if (depth <= 0 && ((whole && is_closer(last.kind)) || is_closer(ahead.token.kind) ||
                       at_name(ahead) || has_empty_line(last.end, &ahead.token)))
      break;
  }
  return ahead;
}

static QdMatrix *
read_one(QdLexer *lexer, List *list)
{
  if (qd_at_json(lexer))
    return qd_read_matrix(lexer);
  QdToken after = skip_matrix(*lexer, G_MAXINT).token;
  char *end = list->text + (after.start - list->text);
  char kept = *end;
  *end = '\0';
  g_autoptr(QdMatrix) matrix = qd_read_matrix(lexer);
  gboolean complete = matrix && qd_lexer_finish(lexer);
  *end = kept;
  lexer->token = after;
  return complete ? g_steal_pointer(&matrix) : NULL;
}

static gboolean
add_matrix(QdLexer *lexer, List *list)
{
  const char *place = lexer->token.start;
  QdMatrix *matrix = read_one(lexer, list);
  if (!matrix)
    return FALSE;
  g_ptr_array_add(list->matrices, matrix);
  int number = (int)list->matrices->len;
  int rows = qd_matrix_rows(matrix);
  int columns = qd_matrix_columns(matrix);
  if (number == 1)
    list->d = rows;
  if (rows != columns)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("Matrix %d is %d×%d, but must be square"), number, rows, columns);
  if (rows > QD_MAX_D)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT,
                         _("This matrix is larger than the limit of %d×%d"), QD_MAX_D, QD_MAX_D);
  if (rows != list->d)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("Matrix %d is %d×%d, but matrix 1 is %d×%d"), number, rows, rows,
                         list->d, list->d);
  return number <= list->d ||
         qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                       _("This matrix is one too many: their size makes d = %d"), list->d);
}

/* Steps over a name. “A3 =” must not stand before any matrix but the third. */
static gboolean
take_name(QdLexer *lexer, const List *list)
{
  QdLexer name = *lexer;
  if (!qd_lexer_take_name(lexer) || name.token.letter != 'a')
    return TRUE;
  const char *place = name.token.start;
  qd_lexer_next(&name);
  qd_lexer_take(&name, '_');
  qd_lexer_take(&name, '{');
  int next = (int)list->matrices->len + 1;
  gboolean numbered = name.token.kind == QD_TOKEN_DIGITS || name.token.kind == QD_TOKEN_SUBSCRIPT;
  return !numbered || qd_token_int(&name.token) == next ||
         qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                       _("A%d belongs here: give every matrix, in order"), next);
}

static gboolean
read_item(QdLexer *lexer, List *list, int depth)
{
  if (!take_name(lexer, list))
    return FALSE;
  QdLexer inside = *lexer;
  gboolean called = qd_take_constructor(&inside);
  if (!at_list(inside))
    return add_matrix(lexer, list);
  if (depth == QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  *lexer = inside;
  int closer = qd_token_closer(lexer->token.kind);
  qd_lexer_next(lexer);
  return read_items(lexer, list, closer, depth + 1) && qd_lexer_expect(lexer, closer) &&
         (!called || qd_close_constructor(lexer));
}

/* A point that begins a number, as in “.5”, separates nothing. */
static void
skip_separators(QdLexer *lexer)
{
  while (is_separator(lexer->token.kind) &&
         !(lexer->token.kind == '.' && g_ascii_isdigit(*lexer->token.end)))
    qd_lexer_next(lexer);
}

static gboolean
read_items(QdLexer *lexer, List *list, int closer, int depth)
{
  do {
    if (!read_item(lexer, list, depth))
      return FALSE;
    skip_separators(lexer);
  } while (lexer->token.kind != closer && lexer->token.kind != QD_TOKEN_END);
  return TRUE;
}

gboolean
qd_at_matrices(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  qd_lexer_take_name(&ahead);
  QdLexer inside = ahead;
  qd_take_constructor(&inside);
  if (at_list(inside))
    return TRUE;
  if (qd_at_json(&ahead))
    return qd_skip_json_value(&ahead) && (qd_lexer_take(&ahead, ',') || qd_at_json(&ahead));
  ahead = skip_matrix(ahead, MAX_TOKENS);
  skip_separators(&ahead);
  /* Bare blocks are left to be read as one tall matrix: C[d] may have empty rows too. */
  return at_name(ahead) || at_whole_matrix(ahead);
}

gboolean
qd_read_matrices(QdLexer *lexer, char *text, GPtrArray *matrices)
{
  List list = {.matrices = matrices};
  list.text = text;
  if (!read_items(lexer, &list, QD_TOKEN_END, 0))
    return FALSE;
  return (int)matrices->len == list.d ||
         qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                       _("A%u is missing: the size of the matrices makes d = %d"),
                       matrices->len + 1, list.d);
}

GPtrArray *
qd_matrices_parse(const char *text, gssize length, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);
  if (!decoded)
    return NULL;
  g_autoptr(GPtrArray) matrices = g_ptr_array_new_with_free_func((GDestroyNotify)qd_matrix_unref);
  QdLexer lexer = qd_lexer_start(decoded, error);
  return qd_read_matrices(&lexer, decoded, matrices) ? g_steal_pointer(&matrices) : NULL;
}
