/* The ranges of running indices: “i, j = 1, 2, 3”, “i = 1, …, 4”, “1 ≤ i ≤ n”, or just “i, j”. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

/* Returns how many. */
static int
take_letters(QdLexer *lexer, gunichar *letters)
{
  int count = 0;
  for (QdLexer ahead = *lexer; count < QD_MOST_RANGES && qd_token_letter(&ahead.token);) {
    gunichar letter = qd_token_letter(&ahead.token);
    qd_lexer_next(&ahead);
    int kind = ahead.token.kind;
    if (!ahead.token.new_line && kind != QD_TOKEN_AT_MOST &&
        (kind >= QD_TOKEN_DIGITS || !strchr(",;.=)", kind)))
      break;
    letters[count++] = letter;
    *lexer = ahead;
    if (!qd_lexer_take(&ahead, ','))
      break;
  }
  return count;
}

gboolean
qd_at_range(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  gunichar letters[QD_MOST_RANGES] = {0};
  qd_lexer_take(&ahead, '(');
  if (qd_lexer_take(&ahead, QD_TOKEN_DIGITS))
    return ahead.token.kind == QD_TOKEN_AT_MOST;
  if (!take_letters(&ahead, letters) || !qd_lexer_take(&ahead, '=') ||
      !qd_lexer_take(&ahead, QD_TOKEN_DIGITS))
    return FALSE;
  /* Not “g = 0,0,12”, which is Salamon's notation. */
  return ahead.token.kind == '.' || (qd_lexer_take(&ahead, ',') && *ahead.token.start != '0' &&
                                     ahead.token.kind != QD_TOKEN_END);
}

static gboolean
refuse(const QdLexer *lexer)
{
  return qd_lexer_unexpected(lexer, _("A range is written like i = 1, …, 4 or 1 ≤ i ≤ 4"));
}

static gboolean
read_last(QdLexer *lexer, QdRange *range)
{
  if (lexer->token.kind != QD_TOKEN_DIGITS && !lexer->token.letter)
    return refuse(lexer);
  range->last = lexer->token.letter ? 0 : qd_token_int(&lexer->token);
  if (range->last > QD_MOST_ELEMENTS)
    return qd_refuse_dimension(lexer, lexer->token.start);
  if (!lexer->token.letter && range->last <= range->first - (range->first > 0))
    return refuse(lexer);
  qd_lexer_next(lexer);
  return TRUE;
}

gboolean
qd_take_dots(QdLexer *lexer)
{
  gboolean found = qd_lexer_take(lexer, QD_TOKEN_DOTS);
  if (lexer->token.kind == '.' && qd_lexer_peek(lexer).kind == '.')
    while (qd_lexer_take(lexer, '.'))
      found = TRUE;
  return found;
}

/* What follows the first number of “1, 2, 3”, “1, …, 4” or “1..4”. */
static gboolean
read_list(QdLexer *lexer, QdRange *range)
{
  range->last = range->first;
  for (QdLexer ahead = *lexer;; *lexer = ahead) {
    qd_lexer_take(&ahead, ',');
    if (qd_take_dots(&ahead)) {
      qd_lexer_take(&ahead, ',');
      *lexer = ahead;
      return read_last(lexer, range);
    }
    if (ahead.token.kind != QD_TOKEN_DIGITS || qd_at_range(&ahead))
      return range->last > 0 || refuse(lexer);
    if (qd_token_int(&ahead.token) != range->last + 1 || range->last >= QD_MOST_ELEMENTS)
      return refuse(&ahead);
    range->last++;
    qd_lexer_next(&ahead);
  }
}

/* A range holds for the equations before it, back to one that has a range for its letter. */
static void
attach(QdStatements *statements, QdRange range)
{
  for (guint n = statements->equations->len; n > 0; n--) {
    QdRange *ranges = ((QdEquation *)statements->equations->pdata[n - 1])->ranges;
    int slot = 0;
    while (slot < QD_MOST_RANGES && ranges[slot].letter && ranges[slot].letter != range.letter)
      slot++;
    if (slot == QD_MOST_RANGES || ranges[slot].letter)
      return;
    ranges[slot] = range;
  }
}

gboolean
qd_read_range(QdLexer *lexer, QdStatements *statements)
{
  gunichar letters[QD_MOST_RANGES] = {0};
  QdRange range = {0};
  gboolean enclosed = qd_lexer_take(lexer, '(');
  gboolean bounded = lexer->token.kind == QD_TOKEN_DIGITS;
  if (bounded) {
    range.first = MIN(qd_token_int(&lexer->token), QD_MOST_ELEMENTS + 1);
    qd_lexer_next(lexer);
    qd_lexer_next(lexer);
  }
  int count = take_letters(lexer, letters);
  if (count == 0 || (bounded && !qd_lexer_take(lexer, QD_TOKEN_AT_MOST)))
    return refuse(lexer);
  if (bounded && !read_last(lexer, &range))
    return FALSE;
  if (!bounded && qd_lexer_take(lexer, '=')) {
    if (lexer->token.kind != QD_TOKEN_DIGITS || qd_token_int(&lexer->token) > QD_MOST_ELEMENTS)
      return refuse(lexer);
    range.first = qd_token_int(&lexer->token);
    qd_lexer_next(lexer);
    if (!read_list(lexer, &range))
      return FALSE;
  }
  for (int n = 0; n < count; n++) {
    range.letter = letters[n];
    attach(statements, range);
  }
  return !enclosed || qd_lexer_expect(lexer, ')');
}

gboolean
qd_at_running_letters(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  gunichar letters[QD_MOST_RANGES] = {0};
  return take_letters(&ahead, letters) > 0 && letters[0] >= 'i' && letters[0] <= 'n' &&
         ahead.token.kind != '=';
}
