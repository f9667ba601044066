#include "model/formats/greek.h"
#include "model/formats/math-text.h"
#include "model/read/lexer-internal.h"

#include <glib/gi18n-lib.h>

#define MAX_QUOTED 24
#define MAX_LABEL_TOKENS 40

static const struct {
  int kind;
  const char *characters;
} signs[] = {
    {'-', "−–‐‑‒﹣⁻"},
    {'*', "·⋅×∗∙"},
    {'/', "⁄∕÷"},
    {'=', "≔→"},
    {'"', "“”"},
    {'\'', "′‘’"},
    {'<', "⟨"},
    {'>', "⟩"},
    {QD_TOKEN_WEDGE, "∧⋀"},
    {QD_TOKEN_ROOT, "√∛∜"},
    {QD_TOKEN_AT_MOST, "≤⩽"},
    {QD_TOKEN_DOTS, "…⋯"},
    {QD_TOKEN_SPACE, "∀"},
};

/* The plain character behind 𝑒, ₂ or a full-width sign. */
static gunichar
fold(gunichar c)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  if (c < 128)
    return c;
  return g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts)) == 1 ? parts[0] : c;
}

static int
kind_of(gunichar c)
{
  if (c < 128) {
    if (g_ascii_isalnum(c))
      return g_ascii_isdigit(c) ? QD_TOKEN_DIGITS : QD_TOKEN_WORD;
    return g_ascii_isspace(c) || c == '$' || c == '~' ? QD_TOKEN_SPACE : (int)c;
  }
  if (qd_subscript_digit(c) >= 0)
    return QD_TOKEN_SUBSCRIPT;
  if (qd_superscript_digit(c) >= 0)
    return QD_TOKEN_SUPERSCRIPT;
  if (g_utf8_strchr("¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", -1, c))
    return QD_TOKEN_VULGAR;
  if (g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT)
    return QD_TOKEN_SPACE;
  for (gsize n = 0; n < G_N_ELEMENTS(signs); n++)
    if (g_utf8_strchr(signs[n].characters, -1, c))
      return signs[n].kind;
  if (g_unichar_isalpha(c) || g_unichar_ismark(c))
    return QD_TOKEN_WORD;
  gboolean other_face = g_unichar_isdigit(c) || (c > 0xFF00 && c < 0xFF5F);
  return other_face && fold(c) < 128 ? kind_of(fold(c)) : QD_TOKEN_OTHER;
}

/* A comment's sign stands apart, so that “50%” and a spreadsheet's “#N/A” are not passed over. */
gboolean
qd_at_comment(const char *text, const char *p)
{
  gboolean line_start = p == text || p[-1] == '\n';
  if (*p == '%' || (*p == '`' && p[1] == '`'))
    return line_start;
  return *p == '#' && (line_start || p[-1] == ' ') && (!p[1] || strchr(" #\n", p[1]));
}

/* GAP breaks a long number with a backslash at the end of the line. */
static gboolean
at_continuation(const char *p)
{
  return p[0] == '\\' && p[1] == '\n' && g_ascii_isdigit(p[2]);
}

static void
scan_run(QdToken *token, gunichar first)
{
  const char *second = token->end;
  while (token->kind == QD_TOKEN_DIGITS) {
    token->end += strspn(token->end, "0123456789");
    if (!at_continuation(token->end))
      break;
    token->end += 2;
  }
  while (kind_of(g_utf8_get_char(token->end)) == token->kind)
    token->end = g_utf8_next_char(token->end);
  if (token->kind == QD_TOKEN_WORD && token->end == second && fold(first) < 128)
    token->letter = g_ascii_tolower((char)fold(first));
}

/* The kind of a sign of two characters, or 0. */
static int
kind_of_digraph(const char *p)
{
  switch (p[0]) {
  case ':':
    return p[1] == '=' ? '=' : 0;
  case '-':
    return p[1] == '>' ? '=' : 0;
  case '<':
    return p[1] == '=' ? QD_TOKEN_AT_MOST : 0;
  case '&': /* Maple's wedges. */
    return p[1] == '^' || (p[1] == 'w' && p[2] == ' ') ? QD_TOKEN_WEDGE : 0;
  case '/': /* Julia's fractions, and a wedge in ASCII. */
    return p[1] == '/' ? '/' : p[1] == '\\' && !g_ascii_islower(p[2]) ? QD_TOKEN_WEDGE : 0;
  default:
    return 0;
  }
}

static void
scan(const QdLexer *lexer, QdToken *token)
{
  const char *p = token->start = token->end;
  gunichar c = g_utf8_get_char(p);
  int kind = token->kind = kind_of(c);
  if (!c)
    return;
  token->end = g_utf8_next_char(p);

  if (kind >= QD_TOKEN_DIGITS && kind <= QD_TOKEN_WORD) {
    scan_run(token, c);
  } else if (c == '\\' || c == '{') {
    qd_scan_latex(token, lexer->flowing);
  } else if (qd_at_comment(lexer->text, p)) {
    token->kind = QD_TOKEN_SPACE;
    token->end = p + strcspn(p, "\n");
  } else if (kind_of_digraph(p)) {
    token->kind = kind_of_digraph(p);
    token->end++;
  } else if (c == '&' && lexer->flowing) {
    token->kind = QD_TOKEN_SPACE;
  }
}

void
qd_lexer_next(QdLexer *lexer)
{
  QdToken token = {.end = lexer->token.end};
  for (scan(lexer, &token);
       token.kind == QD_TOKEN_SPACE || (token.kind == QD_TOKEN_ROW && lexer->flowing);
       scan(lexer, &token)) {
    token.spaced = TRUE;
    token.new_line |= *token.start == '\n' || token.kind == QD_TOKEN_ROW;
  }
  lexer->token = token;
}

void
qd_lexer_flow(QdLexer *lexer)
{
  lexer->flowing = TRUE;
  lexer->token.end = lexer->token.start;
  qd_lexer_next(lexer);
}

/* What follows PARI/GP's “%1 =”, where just one line begins so. Else NULL. */
static const char *
after_only_prompt(const char *text)
{
  const char *found = NULL;
  for (const char *p = strchr(text, '%'); p; p = strchr(p + 1, '%')) {
    gsize digits = strspn(p + 1, "0123456789");
    if (!qd_at_comment(text, p) || digits == 0 || strncmp(p + 1 + digits, " =", 2) != 0)
      continue;
    if (found)
      return NULL;
    found = p + 1 + digits + strlen(" =");
  }
  return found;
}

QdLexer
qd_lexer_start(const char *text, GError **error)
{
  QdLexer lexer = {.text = text, .token.end = text, .error = error};
  if (qd_declared_mark(text))
    lexer.token.end += strcspn(text, "\n");
  qd_lexer_next(&lexer);
  const char *answer = lexer.token.kind == QD_TOKEN_END ? after_only_prompt(text) : NULL;
  if (answer) {
    lexer.token.end = answer;
    qd_lexer_next(&lexer);
  }
  return lexer;
}

QdToken
qd_lexer_peek(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  qd_lexer_next(&ahead);
  return ahead.token;
}

gboolean
qd_lexer_take(QdLexer *lexer, int kind)
{
  if (lexer->token.kind != kind)
    return FALSE;
  qd_lexer_next(lexer);
  return TRUE;
}

gboolean
qd_lexer_fail(const QdLexer *lexer, const char *place, QdError code, const char *format, ...)
{
  va_list arguments;
  if (!lexer->error)
    return FALSE;
  va_start(arguments, format);
  g_propagate_error(lexer->error, g_error_new_valist(QD_ERROR, code, format, arguments));
  va_end(arguments);
  if (!lexer->placeless)
    qd_prefix_place(lexer->error, lexer->text, place);
  return FALSE;
}

char *
qd_token_quote(const QdToken *token)
{
  GString *text = g_string_new(NULL);
  const char *p = token->start;
  for (int n = 0; p < token->end && n < MAX_QUOTED; n++, p = g_utf8_next_char(p)) {
    gunichar c = g_utf8_get_char(p);
    if (g_unichar_isprint(c))
      g_string_append_unichar(text, c);
    else
      g_string_append_printf(text, "U+%04X", c);
  }
  if (p < token->end)
    g_string_append(text, "…");
  return g_string_free(text, FALSE);
}

gboolean
qd_lexer_unexpected(const QdLexer *lexer, const char *sentence)
{
  const char *place = lexer->token.start;
  g_autofree char *found = qd_token_quote(&lexer->token);
  switch (lexer->token.kind) {
  case QD_TOKEN_END:
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("The text ends too early. %s"), sentence);
  case QD_TOKEN_ROOT:
    if (!lexer->with_values)
      return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                           _("Roots cannot be read here: these values are rational numbers"));
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("Unexpected “%s”. %s"), found, sentence);
  case QD_TOKEN_COMMAND:
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("The LaTeX command “%s” is unknown"),
                         found);
  default:
    /* Translators: the second %s is a sentence that says what was expected. */
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("Unexpected “%s”. %s"), found, sentence);
  }
}

gboolean
qd_lexer_expect(QdLexer *lexer, int kind)
{
  if (qd_lexer_take(lexer, kind))
    return TRUE;
  char sign[] = {(char)kind, '\0'};
  g_autofree char *sentence =
      g_strdup_printf(_("“%s” belongs here"), kind == QD_TOKEN_FINISH ? "\\end" : sign);
  return qd_lexer_unexpected(lexer, sentence);
}

gboolean
qd_lexer_refuse_nesting(const QdLexer *lexer)
{
  return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_LIMIT,
                       _("Brackets nest deeper than the limit of %d"), QD_MAX_NESTING);
}

gboolean
qd_lexer_take_name(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  if (!qd_lexer_take(&ahead, QD_TOKEN_WORD))
    return FALSE;
  qd_lexer_take(&ahead, '_');
  int closer = ahead.token.kind == '[' ? ']' : '}';
  gboolean braced = qd_lexer_take(&ahead, '{') || qd_lexer_take(&ahead, '[');
  if (ahead.token.kind >= QD_TOKEN_DIGITS && ahead.token.kind <= QD_TOKEN_WORD)
    qd_lexer_next(&ahead);
  if (braced && !qd_lexer_take(&ahead, closer))
    return FALSE;
  qd_lexer_take(&ahead, '\'');
  if (!qd_lexer_take(&ahead, '='))
    return FALSE;
  *lexer = ahead;
  return TRUE;
}

gboolean
qd_lexer_take_word(QdLexer *lexer, const char *word)
{
  return qd_token_is_word(&lexer->token, word) && qd_lexer_take(lexer, QD_TOKEN_WORD);
}

gboolean
qd_lexer_take_label(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  if (ahead.token.kind != QD_TOKEN_WORD && ahead.token.kind != QD_TOKEN_COMMAND)
    return FALSE;
  for (int n = 0; n < MAX_LABEL_TOKENS && ahead.token.kind != '=' && ahead.token.kind != '+'; n++) {
    qd_lexer_next(&ahead);
    if (ahead.token.new_line)
      return FALSE;
    if (qd_lexer_take(&ahead, ':')) {
      *lexer = ahead;
      return TRUE;
    }
  }
  return FALSE;
}

gboolean
qd_lexer_finish(QdLexer *lexer)
{
  if (qd_lexer_take(lexer, ';'))
    qd_lexer_take(lexer, ';');
  else if (!qd_lexer_take(lexer, '.'))
    qd_lexer_take(lexer, ',');
  return lexer->token.kind == QD_TOKEN_END ||
         qd_lexer_unexpected(lexer, _("The text should end here"));
}

int
qd_token_closer(int kind)
{
  switch (kind) {
  case '(':
    return ')';
  case '[':
    return ']';
  case '{':
    return '}';
  case QD_TOKEN_BEGIN:
    return QD_TOKEN_FINISH;
  default:
    return 0;
  }
}

gboolean
qd_token_is_word(const QdToken *token, const char *word)
{
  gsize length = token->end - token->start;
  return token->kind == QD_TOKEN_WORD && strlen(word) == length &&
         g_ascii_strncasecmp(token->start, word, length) == 0;
}

gunichar
qd_token_letter(const QdToken *token)
{
  const char *name = token->start + (*token->start == '\\');
  if (token->kind != QD_TOKEN_WORD)
    return 0;
  if (token->end[-1] == '}')
    return token->end[-2];
  if (g_utf8_next_char(name) == token->end)
    return fold(g_utf8_get_char(name));
  return qd_greek_letter(name, token->end - name);
}

gboolean
qd_token_is_digits(const QdToken *token)
{
  return token->kind >= QD_TOKEN_DIGITS && token->kind <= QD_TOKEN_SUPERSCRIPT;
}

static const char *
next_digit(const char *p)
{
  p = g_utf8_next_char(p);
  return at_continuation(p) ? p + 2 : p;
}

void
qd_token_append_digits(GString *digits, const QdToken *token)
{
  for (const char *p = token->start; p < token->end && digits->len <= QD_MAX_DIGITS + 1;
       p = next_digit(p))
    g_string_append_c(digits, (char)fold(g_utf8_get_char(p)));
}

int
qd_token_int(const QdToken *token)
{
  gint64 value = 0;
  for (const char *p = token->start; p < token->end && value < G_MAXINT; p = next_digit(p))
    value = 10 * value + (fold(g_utf8_get_char(p)) - '0');
  return (int)MIN(value, G_MAXINT);
}

gboolean
qd_lexer_fail_with(const QdLexer *lexer, const char *place, GError *error)
{
  qd_lexer_fail(lexer, place, error->code, "%s", error->message);
  g_error_free(error);
  return FALSE;
}

char
qd_declared_mark(const char *text)
{
  text += *text == '"';
  gboolean declared =
      g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr(",;\t|", text[4]);
  return declared && strchr("\n", text[4 + strspn(text + 4, ",;\t|\" ")]) ? text[4] : '\0';
}
