#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

#define MAX_QUOTED 24
#define MAX_ARGUMENT 256

/* What scanning can find besides tokens. */
enum {
  SPACE = -1,
  FONT = -2,
  INVISIBLE = -3
};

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
};

static const struct {
  int kind;
  const char *names; /* Each stands between spaces. */
} commands[] = {
    {SPACE, " , ; : ! [ ] ( ) quad qquad enspace thinspace left right big Big bigg Bigg bigl bigr "
            "Bigl Bigr biggl biggr displaystyle textstyle hline nonumber "},
    {INVISIBLE, " phantom hphantom hspace label "},
    {FONT, " mathbf mathrm mathit mathsf mathcal boldsymbol bm text "},
    {QD_TOKEN_FRAC, " frac dfrac tfrac cfrac nicefrac sfrac "},
    {QD_TOKEN_WEDGE, " wedge land "},
    {QD_TOKEN_ROW, " \\ cr "},
    {QD_TOKEN_ROOT, " sqrt "},
    {QD_TOKEN_BEGIN, " begin "},
    {QD_TOKEN_FINISH, " end "},
    {QD_TOKEN_WORD, " alpha beta gamma eta theta lambda mu pi rho sigma tau phi varphi psi omega "
                    "Phi Psi Omega "},
    {'*', " cdot times ast "},
    {'=', " coloneqq "},
    {'{', " { "},
    {'}', " } "},
    {'<', " langle "},
    {'>', " rangle "},
};

static gboolean
is_listed(const char *names, const char *start, const char *end)
{
  char padded[32];
  if (end - start > (int)sizeof padded - 3)
    return FALSE;
  g_snprintf(padded, sizeof padded, " %.*s ", (int)(end - start), start);
  return strstr(names, padded) != NULL;
}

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
    return g_ascii_isspace(c) || c == '$' || c == '~' ? SPACE : (int)c;
  }
  if (c >= 0x2080 && c <= 0x2089)
    return QD_TOKEN_SUBSCRIPT;
  if (g_utf8_strchr("⁰¹²³⁴⁵⁶⁷⁸⁹", -1, c))
    return QD_TOKEN_SUPERSCRIPT;
  if (g_utf8_strchr("¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", -1, c))
    return QD_TOKEN_VULGAR;
  if (g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT)
    return SPACE;
  for (gsize n = 0; n < G_N_ELEMENTS(signs); n++)
    if (g_utf8_strchr(signs[n].characters, -1, c))
      return signs[n].kind;
  if (g_unichar_isalpha(c) || g_unichar_ismark(c))
    return QD_TOKEN_WORD;
  gboolean other_face = g_unichar_isdigit(c) || (c > 0xFF00 && c < 0xFF5F);
  return other_face && fold(c) < 128 ? kind_of(fold(c)) : QD_TOKEN_OTHER;
}

/* The end of a short argument between these brackets, or `p` where there is none. */
static const char *
after_argument(const char *p, char open, char close)
{
  const char *end = *p == open ? memchr(p, close, strnlen(p, MAX_ARGUMENT)) : NULL;
  return end ? end + 1 : p;
}

static void
scan_environment(QdToken *token)
{
  const char *name = token->end + 1;
  const char *end = after_argument(token->end, '{', '}');
  if (end == token->end) {
    token->kind = QD_TOKEN_COMMAND;
    return;
  }
  token->end = end--;
  end -= end[-1] == '*';
  if (is_listed(" equation displaymath math ", name, end))
    token->kind = SPACE;
  else if (is_listed(" array tabular ", name, end) && token->kind == QD_TOKEN_BEGIN)
    token->end = after_argument(token->end, '{', '}');
  else if (is_listed(" matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix bsmallmatrix array "
                     "tabular ",
                     name, end))
    token->end = after_argument(token->end, '[', ']');
  else
    token->kind = QD_TOKEN_COMMAND;
}

/* \mathbf{e} is the word e. */
static void
scan_font(QdToken *token)
{
  const char *p = token->end;
  gboolean braced = *p == '{';
  token->kind = SPACE;
  if (braced && g_ascii_isalpha(p[1]) && p[2] == '}') {
    token->kind = QD_TOKEN_WORD;
    token->letter = g_ascii_tolower(p[1]);
    token->end = p + 3;
  }
}

static void
scan_command(QdToken *token)
{
  const char *name = token->start + 1;
  const char *end = name;
  while (g_ascii_isalpha(*end))
    end++;
  token->end = end == name && *end ? g_utf8_next_char(end) : end;
  token->kind = *name == ' ' ? SPACE : QD_TOKEN_COMMAND;
  for (gsize n = 0; n < G_N_ELEMENTS(commands) && token->kind == QD_TOKEN_COMMAND; n++)
    if (is_listed(commands[n].names, name, token->end))
      token->kind = commands[n].kind;

  if (token->kind == QD_TOKEN_BEGIN || token->kind == QD_TOKEN_FINISH) {
    scan_environment(token);
  } else if (token->kind == FONT) {
    scan_font(token);
  } else if (token->kind == QD_TOKEN_ROW) {
    token->end = after_argument(token->end, '[', ']');
  } else if (token->kind == INVISIBLE) {
    token->kind = SPACE;
    token->end = after_argument(token->end, '{', '}');
  }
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

static void
scan(const QdLexer *lexer, QdToken *token)
{
  const char *p = token->start = token->end;
  gunichar c = g_utf8_get_char(p);
  int kind = token->kind = kind_of(c);
  if (!c)
    return;
  token->end = g_utf8_next_char(p);

  if (c == '\\') {
    scan_command(token);
  } else if (qd_at_comment(lexer->text, p)) {
    token->kind = SPACE;
    token->end = p + strcspn(p, "\n");
  } else if ((c == ':' && p[1] == '=') || (c == '-' && p[1] == '>')) {
    token->kind = '=';
    token->end++;
  } else if (kind >= QD_TOKEN_DIGITS && kind <= QD_TOKEN_WORD) {
    if (kind == QD_TOKEN_DIGITS)
      token->end += strspn(token->end, "0123456789");
    while (kind_of(g_utf8_get_char(token->end)) == kind)
      token->end = g_utf8_next_char(token->end);
    if (kind == QD_TOKEN_WORD && token->end == g_utf8_next_char(p) && fold(c) < 128)
      token->letter = g_ascii_tolower((char)fold(c));
  }
}

void
qd_lexer_next(QdLexer *lexer)
{
  QdToken token = {.end = lexer->token.end};
  for (scan(lexer, &token); token.kind == SPACE; scan(lexer, &token)) {
    token.spaced = TRUE;
    token.new_line |= *token.start == '\n';
  }
  lexer->token = token;
}

QdLexer
qd_lexer_start(const char *text, GError **error)
{
  QdLexer lexer = {.text = text, .token.end = text, .error = error};
  if (qd_declared_mark(text))
    lexer.token.end += strcspn(text, "\n");
  qd_lexer_next(&lexer);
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
  va_start(arguments, format);
  g_propagate_error(lexer->error, g_error_new_valist(QD_ERROR, code, format, arguments));
  va_end(arguments);
  if (!lexer->placeless)
    qd_prefix_place(lexer->error, lexer->text, place);
  return FALSE;
}

/* Short, on one line, and safe to print on a terminal. */
static char *
quote(const QdToken *token)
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
  g_autofree char *found = quote(&lexer->token);
  switch (lexer->token.kind) {
  case QD_TOKEN_END:
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("The text ends too early. %s"), sentence);
  case QD_TOKEN_ROOT:
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                         _("Roots cannot be read: values are rational numbers"));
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

void
qd_token_append_digits(GString *digits, const QdToken *token)
{
  for (const char *p = token->start; p < token->end && digits->len <= QD_MAX_DIGITS + 1;
       p = g_utf8_next_char(p))
    g_string_append_c(digits, (char)fold(g_utf8_get_char(p)));
}

int
qd_token_int(const QdToken *token)
{
  gint64 value = 0;
  for (const char *p = token->start; p < token->end && value < G_MAXINT; p = g_utf8_next_char(p))
    value = 10 * value + (fold(g_utf8_get_char(p)) - '0');
  return (int)MIN(value, G_MAXINT);
}
