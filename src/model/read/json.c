/* JSON on the common lexer. JSON-GLib would round long numbers, and forget where a value stood. */
#include "model/read/grammar-private.h"

#include <glib/gi18n-lib.h>

static gboolean skip_value(QdLexer *lexer, int depth);

static gboolean
skip_string(QdLexer *lexer)
{
  if (lexer->token.kind != '"')
    return qd_lexer_expect(lexer, '"');
  const char *p = lexer->token.end;
  for (; *p != '"'; p += p[0] == '\\' && p[1] ? 2 : 1)
    if (!*p)
      return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_SYNTAX,
                           _("This quote is never closed"));
  lexer->token.end = p + 1;
  qd_lexer_next(lexer);
  return TRUE;
}

gboolean
qd_at_json(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  return qd_lexer_take(&ahead, '{') && skip_string(&ahead) && ahead.token.kind == ':';
}

gboolean
qd_read_json_object(QdLexer *lexer, QdMemberFunc read_member, gpointer data)
{
  if (!qd_lexer_expect(lexer, '{'))
    return FALSE;
  if (qd_lexer_take(lexer, '}'))
    return TRUE;
  do {
    QdToken key = qd_lexer_peek(lexer);
    if (*key.end != '"')
      key.kind = QD_TOKEN_OTHER;
    if (!skip_string(lexer) || !qd_lexer_expect(lexer, ':') || !read_member(lexer, &key, data))
      return FALSE;
  } while (qd_lexer_take(lexer, ','));
  return qd_lexer_expect(lexer, '}');
}

static gboolean
skip_member(QdLexer *lexer, const QdToken *key, gpointer depth)
{
  return skip_value(lexer, *(int *)depth);
}

static gboolean
skip_value(QdLexer *lexer, int depth)
{
  const QdToken *token = &lexer->token;
  if (++depth > QD_MAX_NESTING)
    return qd_lexer_fail(lexer, token->start, QD_ERROR_LIMIT,
                         _("Brackets nest deeper than the limit of %d"), QD_MAX_NESTING);
  if (token->kind == '"')
    return skip_string(lexer);
  if (token->kind == '{')
    return qd_read_json_object(lexer, skip_member, &depth);
  if (qd_lexer_take(lexer, '[')) {
    for (gboolean more = token->kind != ']'; more; more = qd_lexer_take(lexer, ','))
      if (!skip_value(lexer, depth))
        return FALSE;
    return qd_lexer_expect(lexer, ']');
  }
  if (qd_token_is_word(token, "true") || qd_token_is_word(token, "false") ||
      qd_token_is_word(token, "null"))
    return qd_lexer_take(lexer, QD_TOKEN_WORD);
  QD_RATIONAL(number);
  return qd_read_number(lexer, QD_NUMBER_PLAIN, number);
}

gboolean
qd_skip_json_value(QdLexer *lexer)
{
  return skip_value(lexer, 0);
}
