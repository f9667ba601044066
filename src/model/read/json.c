/* JSON on the common lexer. JSON-GLib's parser would round long numbers, drop all but the last of
 * equal keys, let through strings that are no UTF-8, and forget where a value stood. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

#define UNIT_LENGTH 6 /* Of \u00e9. */

static gboolean skip_value(QdLexer *lexer, gpointer depth);

/* `content` gets what stands between the quotes. */
static gboolean
take_string(QdLexer *lexer, QdToken *content)
{
  if (lexer->token.kind != '"')
    return qd_lexer_unexpected(lexer, _("Text in quotes belongs here"));
  const char *p = lexer->token.end;
  for (; *p != '"'; p += p[0] == '\\' && p[1] ? 2 : 1)
    if (!*p)
      return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_SYNTAX,
                           _("This quote is never closed"));
  *content = (QdToken){QD_TOKEN_OTHER, lexer->token.end, p};
  lexer->token.end = p + 1;
  qd_lexer_next(lexer);
  return TRUE;
}

/* The UTF-16 unit of an escape such as \u00e9, or 0. */
static gunichar2
unit_at(const char *p)
{
  guint unit = 0;
  if (!g_str_has_prefix(p, "\\u"))
    return 0;
  for (int n = 2; n < UNIT_LENGTH; n++) {
    if (!g_ascii_isxdigit(p[n]))
      return 0;
    unit = 16 * unit + g_ascii_xdigit_value(p[n]);
  }
  return (gunichar2)unit;
}

/* Appends the character of the escape at `p`. Returns its end, or NULL where it is none. */
static const char *
unescape(GString *text, const char *p)
{
  static const char letters[] = "\"\\/bfnrt";
  const char *letter = strchr(letters, p[1]);
  if (letter) {
    g_string_append_c(text, "\"\\/\b\f\n\r\t"[letter - letters]);
    return p + 2;
  }
  gunichar2 units[2] = {unit_at(p)};
  glong count = g_unichar_type(units[0]) == G_UNICODE_SURROGATE ? 2 : 1;
  if (count == 2)
    units[1] = unit_at(p + UNIT_LENGTH);
  g_autofree char *character = g_utf16_to_utf8(units, count, NULL, NULL, NULL);
  if (!character || !*character)
    return NULL;
  g_string_append(text, character);
  return p + count * UNIT_LENGTH;
}

char *
qd_read_json_string(QdLexer *lexer)
{
  QdToken content = {0};
  if (!take_string(lexer, &content))
    return NULL;
  g_autoptr(GString) text = g_string_new(NULL);
  for (const char *p = content.start; p < content.end;) {
    if (*p != '\\') {
      g_string_append_c(text, *p++);
      continue;
    }
    const char *place = p;
    p = unescape(text, place);
    if (!p) {
      qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                    _("This escape stands for no character; a backslash is written \\\\"));
      return NULL;
    }
  }
  return g_string_free(g_steal_pointer(&text), FALSE);
}

gboolean
qd_at_json(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  QdToken key;
  return qd_lexer_take(&ahead, '{') && take_string(&ahead, &key) && ahead.token.kind == ':';
}

gboolean
qd_read_json_object(QdLexer *lexer, QdMemberFunc read_member, gpointer data)
{
  if (!qd_lexer_expect(lexer, '{'))
    return FALSE;
  if (qd_lexer_take(lexer, '}'))
    return TRUE;
  do {
    QdToken first = qd_lexer_peek(lexer);
    QdToken key = {0};
    if (!take_string(lexer, &key))
      return FALSE;
    if (first.start == key.start && first.end == key.end)
      key = first;
    if (!qd_lexer_expect(lexer, ':') || !read_member(lexer, &key, data))
      return FALSE;
  } while (qd_lexer_take(lexer, ','));
  return qd_lexer_expect(lexer, '}');
}

gboolean
qd_read_json_array(QdLexer *lexer, QdItemFunc read_item, gpointer data)
{
  if (!qd_lexer_take(lexer, '['))
    return qd_lexer_unexpected(lexer, _("A list in square brackets belongs here"));
  for (gboolean more = lexer->token.kind != ']'; more; more = qd_lexer_take(lexer, ','))
    if (!read_item(lexer, data))
      return FALSE;
  return qd_lexer_expect(lexer, ']');
}

static gboolean
skip_member(QdLexer *lexer, const QdToken *key, gpointer depth)
{
  return skip_value(lexer, depth);
}

static gboolean
skip_value(QdLexer *lexer, gpointer depth)
{
  const QdToken *token = &lexer->token;
  int inner = *(int *)depth + 1;
  QdToken content;
  if (inner > QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  if (token->kind == '"')
    return take_string(lexer, &content);
  if (token->kind == '{')
    return qd_read_json_object(lexer, skip_member, &inner);
  if (token->kind == '[')
    return qd_read_json_array(lexer, skip_value, &inner);
  if (qd_token_is_word(token, "true") || qd_token_is_word(token, "false") ||
      qd_token_is_word(token, "null"))
    return qd_lexer_take(lexer, QD_TOKEN_WORD);
  QD_RATIONAL(number);
  return qd_read_number(lexer, QD_NUMBER_PLAIN, number);
}

gboolean
qd_skip_json_value(QdLexer *lexer)
{
  int depth = 0;
  return skip_value(lexer, &depth);
}
