/* The names of elements. x1, x_{1}, x₁, x[1] and x.1 are one name; x^1 and x_1^* are two more. */
#include "model/recognise/statements-private.h"
#include "model/formats/math-text.h"

#include <glib/gi18n-lib.h>

#define MAX_NAME_BYTES 64

/* How many letters follow this stem in a tensor, or 0. `rest` gets what follows it. */
static int
tensor_order(const char *name, const char **rest)
{
  static const struct {
    const char *stem;
    int order;
  } tensors[] = {{"delta", 2}, {"δ", 2}, {"epsilon", 3}, {"varepsilon", 3}, {"ε", 3}};
  for (gsize n = 0; n < G_N_ELEMENTS(tensors); n++)
    if (g_str_has_prefix(name, tensors[n].stem)) {
      *rest = name + strlen(tensors[n].stem);
      return tensors[n].order;
    }
  return 0;
}

int
qd_tensor_letters(const char *name, gunichar letters[3])
{
  const char *p = NULL;
  int order = tensor_order(name, &p);
  int count = 0;
  for (; order && *p; p = g_utf8_next_char(p)) {
    if (*p == '_' || *p == '^')
      continue;
    if (count == order || !g_unichar_isalpha(g_utf8_get_char(p)))
      return 0;
    letters[count++] = g_utf8_get_char(p);
  }
  return count == order ? order : 0;
}

static gboolean
is_part(int kind)
{
  return kind == QD_TOKEN_WORD || kind == QD_TOKEN_DIGITS || kind == QD_TOKEN_SUBSCRIPT;
}

static void
take_part(QdLexer *lexer, GString *text)
{
  const QdToken *token = &lexer->token;
  const char *rest = NULL;
  if (token->kind != QD_TOKEN_WORD) {
    qd_token_append_digits(text, token);
  } else if (token->letter || (qd_token_letter(token) && tensor_order(text->str, &rest))) {
    g_string_append_unichar(text, qd_token_letter(token));
  } else {
    const char *start = token->start + (*token->start == '\\');
    g_autofree char *plain = g_utf8_normalize(start, token->end - start, G_NORMALIZE_NFKC);
    g_string_append(text, plain);
  }
  qd_lexer_next(lexer);
}

/* The underscore stays only where it separates: x_1 is x1, but x_a is not xa. */
static gboolean
read_script(QdLexer *lexer, GString *text, char mark)
{
  const QdToken *token = &lexer->token;
  int closer = token->kind == '{' || token->kind == '[' ? qd_token_closer(token->kind) : 0;
  if (closer)
    qd_lexer_next(lexer);
  do {
    if (!is_part(token->kind) && token->kind != '+' && token->kind != '-')
      return qd_lexer_unexpected(lexer, _("A subscript belongs here"));
    if (mark == '^' || !qd_token_is_digits(token) || g_ascii_isdigit(text->str[text->len - 1]))
      g_string_append_c(text, mark);
    do {
      if (is_part(token->kind)) {
        take_part(lexer, text);
      } else {
        g_string_append_c(text, (char)token->kind);
        qd_lexer_next(lexer);
      }
    } while (closer && (is_part(token->kind) || token->kind == '+' || token->kind == '-') &&
             text->len <= MAX_NAME_BYTES);
    mark = '_';
  } while (closer && text->len <= MAX_NAME_BYTES && qd_lexer_take(lexer, ','));
  return !closer || text->len > MAX_NAME_BYTES || qd_lexer_expect(lexer, closer);
}

/* The star of e3*, which no factor follows. */
static gboolean
take_bare_star(QdLexer *lexer)
{
  if (lexer->token.kind != '*' || lexer->token.spaced)
    return FALSE;
  QdToken next = qd_lexer_peek(lexer);
  gboolean ends = next.new_line || next.kind == QD_TOKEN_WEDGE ||
                  (next.kind < QD_TOKEN_DIGITS && strchr(",;.])}>=+-/", next.kind));
  return ends && qd_lexer_take(lexer, '*');
}

/* In x^y and x^y1 the caret is a wedge, but not in x^2, x^{y} or x^i. */
static gboolean
at_raised_index(QdLexer ahead)
{
  if (!qd_lexer_take(&ahead, '^'))
    return FALSE;
  if (ahead.token.kind != QD_TOKEN_WORD)
    return ahead.token.kind != '(';
  QdToken next = qd_lexer_peek(&ahead);
  return *ahead.token.start >= 'i' && *ahead.token.start <= 'n' && ahead.token.letter &&
         !(qd_token_is_digits(&next) && !next.spaced);
}

/* The [1] of x[1], or the .1 of GAP's v.1. */
static gboolean
at_system_index(QdLexer ahead)
{
  if (ahead.token.spaced)
    return FALSE;
  if (qd_lexer_take(&ahead, '.'))
    return ahead.token.kind == QD_TOKEN_DIGITS && !ahead.token.spaced;
  return qd_lexer_take(&ahead, '[') && is_part(ahead.token.kind) &&
         qd_lexer_peek(&ahead).kind == ']';
}

/* Notes where the first letter ends, if a word goes on after it. */
static void
take_word(QdLexer *lexer, GString *text, QdName *name, gboolean after_one_letter)
{
  gboolean is_first = text->len == 0;
  gboolean is_letter = qd_token_letter(&lexer->token) != 0;
  if (after_one_letter) {
    name->first_letter = (int)text->len;
    name->first_is_scripted = strpbrk(text->str, "0123456789_^") != NULL;
  }
  take_part(lexer, text);
  if (is_first && !is_letter)
    name->first_letter = (int)(g_utf8_next_char(text->str) - text->str);
}

static gboolean
scan_parts(QdLexer *lexer, GString *text, QdName *name)
{
  const QdToken *token = &lexer->token;
  gboolean one_letter = qd_token_letter(token) != 0;
  gboolean starred = FALSE;
  gboolean read = TRUE;
  gunichar letters[3];
  take_word(lexer, text, name, FALSE);
  while (read && text->len <= MAX_NAME_BYTES) {
    gboolean attached = !token->spaced;
    if (token->kind == QD_TOKEN_WORD && attached && !qd_tensor_letters(text->str, letters)) {
      take_word(lexer, text, name, one_letter);
      one_letter = FALSE;
    } else if (qd_token_is_digits(token) && attached) {
      g_string_append(text, token->kind == QD_TOKEN_SUPERSCRIPT ? "^" : "");
      take_part(lexer, text);
    } else if (token->kind == '\'' && attached && !name->quoted) {
      g_string_append_c(text, '\'');
      qd_lexer_next(lexer);
    } else if (qd_take_star(lexer) || take_bare_star(lexer)) {
      starred = TRUE;
    } else if (at_raised_index(*lexer)) {
      read = qd_lexer_take(lexer, '^') && read_script(lexer, text, '^');
    } else if (at_system_index(*lexer) || qd_lexer_take(lexer, '_')) {
      qd_lexer_take(lexer, '.');
      read = read_script(lexer, text, '_');
    } else {
      break;
    }
  }
  g_string_append(text, starred ? "*" : "");
  return read;
}

gboolean
qd_scan_name(QdLexer *lexer, GString *text, QdName *name)
{
  int kind = lexer->token.kind;
  int closer = kind == '{' ? '}' : kind == '"' || kind == '\'' ? kind : 0;
  *name = (QdName){.place = lexer->token.start, .quoted = closer && closer != '}'};
  if (closer && qd_lexer_peek(lexer).kind == QD_TOKEN_WORD)
    qd_lexer_next(lexer);
  gboolean called =
      qd_token_is_word(&lexer->token, "Subscript") && qd_lexer_peek(lexer).kind == '[';
  for (int n = 0; called && n < 2; n++)
    qd_lexer_next(lexer);
  if (lexer->token.kind != QD_TOKEN_WORD)
    return qd_lexer_unexpected(lexer, _("The name of an element belongs here, such as x1"));
  if (!scan_parts(lexer, text, name) ||
      (called && !(qd_lexer_expect(lexer, ',') && read_script(lexer, text, '_') &&
                   qd_lexer_expect(lexer, ']'))))
    return FALSE;
  if (text->len > MAX_NAME_BYTES)
    return qd_lexer_fail(lexer, name->place, QD_ERROR_LIMIT,
                         _("The name is longer than the limit of %d bytes"), MAX_NAME_BYTES);
  if (closer && !qd_lexer_expect(lexer, closer))
    return FALSE;
  /* \mathbf{e}_1 has its subscript inside the name, but \mathbf{ab}_1 outside the braces. */
  if (closer == '}' && qd_lexer_take(lexer, '_') && !read_script(lexer, text, '_'))
    return FALSE;
  name->text = text->str;
  return TRUE;
}

int
qd_read_name(QdLexer *lexer, QdStatements *statements)
{
  g_autoptr(GString) text = g_string_new(NULL);
  QdName name;
  return qd_scan_name(lexer, text, &name) ? qd_statements_intern(statements, lexer, name) : 0;
}

char *
qd_name_to_math(const char *name)
{
  GString *text = g_string_new(NULL);
  gboolean is_raised = FALSE;
  for (const char *p = name; *p; p++) {
    is_raised = (is_raised && g_ascii_isdigit(*p)) || (*p == '^' && g_ascii_isdigit(p[1]));
    if (g_ascii_isdigit(*p) && is_raised)
      g_string_append_unichar(text,
                              g_utf8_get_char(g_utf8_offset_to_pointer(QD_SUPERSCRIPTS, *p - '0')));
    else if (g_ascii_isdigit(*p))
      g_string_append_unichar(text, 0x2080 + *p - '0');
    else if (!is_raised)
      g_string_append_c(text, *p);
  }
  return g_string_free(text, FALSE);
}
