#include "model/formats/inline-tex.h"
#include "model/formats/greek.h"
#include "model/formats/markup.h"

#define MAX_DEPTH 6
#define NO_BREAK "\u00a0"

/* A relation or an operation has a space on either side, except in a script or as a sign. */
typedef struct {
  const char *tex;
  const char *text;
  gboolean spaced;
} Symbol;

static const Symbol symbols[] = {
    {"+", "+", TRUE},
    {"-", "−", TRUE},
    {"−", "−", TRUE},
    {"=", "=", TRUE},
    {"<", "<", TRUE},
    {">", ">", TRUE},
    {"'", "′"},
    {"~", NO_BREAK},
    {"\\le", "≤", TRUE},
    {"\\leq", "≤", TRUE},
    {"\\ge", "≥", TRUE},
    {"\\geq", "≥", TRUE},
    {"\\ne", "≠", TRUE},
    {"\\neq", "≠", TRUE},
    {"\\in", "∈", TRUE},
    {"\\subset", "⊂", TRUE},
    {"\\cong", "≅", TRUE},
    {"\\to", "→", TRUE},
    {"\\mapsto", "↦", TRUE},
    {"\\pm", "±", TRUE},
    {"\\oplus", "⊕", TRUE},
    {"\\otimes", "⊗", TRUE},
    {"\\perp", "⊥", TRUE},
    {"\\subseteq", "⊆", TRUE},
    {"\\simeq", "≃", TRUE},
    {"\\sim", "∼", TRUE},
    {"\\iff", "⟺", TRUE},
    {"\\Rightarrow", "⇒", TRUE},
    {"\\rightarrow", "→", TRUE},
    {"\\cap", "∩", TRUE},
    {"\\cup", "∪", TRUE},
    {"\\circ", "∘"},
    {"\\ast", "∗"},
    {"\\partial", "∂"},
    {"\\times", "×"},
    {"\\cdot", "·"},
    {"\\wedge", "∧"},
    {"\\dots", "…"},
    {"\\ldots", "…"},
    {"\\cdots", "⋯"},
    {"\\infty", "∞"},
    {"\\sum", "∑"},
    {"\\lceil", "⌈"},
    {"\\rceil", "⌉"},
    {"\\langle", "⟨"},
    {"\\rangle", "⟩"},
    {"\\{", "{"},
    {"\\}", "}"},
    {"\\,", "\u202f"},
    {"\\ ", " "},
    {"\\left", ""},
    {"\\right", ""},
    {"\\det", "det" NO_BREAK},
    {"\\dim", "dim" NO_BREAK},
    {"\\ker", "ker" NO_BREAK},
    {"\\phi", "ϕ"},
};

typedef struct {
  const char *at, *end;
  GString *markup;
  double size;
  int depth;
  gboolean in_script;
  gboolean after_operand;
} Reader;

static gboolean read_atom(Reader *reader);

static void
append_math(Reader *reader, const char *math_text)
{
  g_autofree char *markup = qd_math_to_markup(math_text, reader->size);
  g_string_append(reader->markup, markup);
}

static void
skip_spaces(Reader *reader)
{
  while (reader->at < reader->end && g_ascii_isspace(*reader->at))
    reader->at++;
}

/* A new string: one character, or a backslash with its word. It is empty at the end. */
static char *
next_token(Reader *reader)
{
  skip_spaces(reader);
  const char *start = reader->at;
  if (start == reader->end)
    return g_strdup("");
  reader->at = g_utf8_next_char(start);
  while (*start == '\\' && reader->at < reader->end && g_ascii_isalpha(*reader->at))
    reader->at++;
  if (*start == '\\' && reader->at == start + 1 && reader->at < reader->end)
    reader->at = g_utf8_next_char(reader->at);
  return g_strndup(start, reader->at - start);
}

/* The source of a command's argument, without its braces, as a new string. */
static char *
next_argument(Reader *reader)
{
  g_autofree char *token = next_token(reader);
  if (*token != '{')
    return g_steal_pointer(&token);
  const char *start = reader->at;
  const char *close = memchr(start, '}', reader->end - start);
  reader->at = close ? close + 1 : reader->end;
  return g_strndup(start, close ? close - start : 0);
}

static gboolean
read_until(Reader *reader, char closer)
{
  for (skip_spaces(reader); reader->at < reader->end && *reader->at != closer; skip_spaces(reader))
    if (!read_atom(reader))
      return FALSE;
  return TRUE;
}

static gboolean
read_script(Reader *reader, double rise)
{
  Reader inner = *reader;
  inner.in_script = TRUE;
  inner.size *= 0.72;
  /* A rise is in 1024ths of a pixel. */
  g_string_append_printf(reader->markup, "<span size='72%%' rise='%d'>",
                         (int)(rise * 1024 * reader->size));
  gboolean read = read_atom(&inner);
  g_string_append(reader->markup, "</span>");
  reader->at = inner.at;
  return read;
}

/* An operand of a fraction or a root, in parentheses where it is more than a number or a letter. */
static gboolean
read_operand(Reader *reader)
{
  Reader ahead = *reader;
  g_autofree char *source = next_argument(&ahead);
  gboolean bare = g_regex_match_simple("^\\s*(\\d+|\\\\?\\pL+)\\s*$", source, 0, 0);

  g_string_append(reader->markup, bare ? "" : "(");
  reader->after_operand = FALSE;
  gboolean read = read_atom(reader);
  g_string_append(reader->markup, bare ? "" : ")");
  return read;
}

/* Unicode's mathematical alphabets, with the letters that it had before them and keeps elsewhere.
 */
static const struct {
  const char *command;
  gunichar capital_a;
  const char *older;
} alphabets[] = {
    {"\\mathbb", 0x1D538, "CℂHℍNℕPℙQℚRℝZℤ"},
    {"\\mathfrak", 0x1D504, "CℭHℌIℑRℜZℨ"},
    {"\\mathcal", 0x1D49C, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"},
    {"\\mathbf", 0x1D400, ""},
};

static gboolean
read_letters(Reader *reader, gunichar capital_a, const char *older)
{
  g_autofree char *letters = next_argument(reader);
  const char *p = letters;
  for (; g_ascii_isalpha(*p); p++) {
    const char *known = strchr(older, *p);
    gunichar place = g_ascii_isupper(*p) ? *p - 'A' : 26 + *p - 'a';
    g_string_append_unichar(reader->markup, known ? g_utf8_get_char(known + 1) : capital_a + place);
  }
  return p > letters && !*p;
}

static const char *
accent_of(const char *command)
{
  static const char *const accents[][2] = {
      {"\\hat", "\u0302"},       {"\\widehat", "\u0302"}, {"\\tilde", "\u0303"},
      {"\\widetilde", "\u0303"}, {"\\bar", "\u0304"},     {"\\overline", "\u0304"},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(accents); n++)
    if (g_str_equal(accents[n][0], command))
      return accents[n][1];
  return NULL;
}

static gboolean
read_command(Reader *reader, const char *name)
{
  static const char *const upright[] = {"\\mathrm", "\\text", "\\operatorname", NULL};

  char greek[8] = "";
  g_unichar_to_utf8(qd_greek_letter(name + 1, strlen(name + 1)), greek);
  if (*greek) {
    append_math(reader, greek);
    return TRUE;
  }
  for (gsize n = 0; n < G_N_ELEMENTS(alphabets); n++)
    if (g_str_equal(name, alphabets[n].command))
      return read_letters(reader, alphabets[n].capital_a, alphabets[n].older);
  if (g_str_equal(name, "\\sqrt")) {
    g_string_append(reader->markup, "√");
    skip_spaces(reader);
    return *reader->at != '[' && read_operand(reader);
  }
  if (g_str_equal(name, "\\frac") || g_str_equal(name, "\\tfrac"))
    return read_operand(reader) && g_string_append(reader->markup, "/") && read_operand(reader);

  g_autofree char *argument = next_argument(reader);
  if (accent_of(name)) {
    g_autofree char *accented = g_strconcat(argument, accent_of(name), NULL);
    append_math(reader, accented);
    return g_ascii_isalpha(argument[0]) && !argument[1];
  }
  g_autofree char *escaped = g_markup_escape_text(argument, -1);
  g_string_append(reader->markup, escaped);
  return g_strv_contains(upright, name) && *argument && !strpbrk(argument, "\\{");
}

static gboolean
append_symbol(Reader *reader, const char *token)
{
  for (const Symbol *symbol = symbols; symbol < symbols + G_N_ELEMENTS(symbols); symbol++) {
    if (!g_str_equal(symbol->tex, token))
      continue;
    const char *space =
        symbol->spaced && reader->after_operand && !reader->in_script ? NO_BREAK : "";
    g_string_append(reader->markup, space);
    append_math(reader, symbol->text);
    g_string_append(reader->markup, space);
    reader->after_operand = !symbol->spaced;
    return TRUE;
  }
  return FALSE;
}

static gboolean
read_nested(Reader *reader, const char *token)
{
  if (*token == '_' || *token == '^')
    return read_script(reader, *token == '_' ? -0.17 : 0.38);
  if (*token == '\\')
    return read_command(reader, token);
  return read_until(reader, '}') && reader->at < reader->end && reader->at++;
}

static gboolean
read_atom(Reader *reader)
{
  g_autofree char *token = next_token(reader);
  if (!*token || strchr("}&#%", *token) || reader->depth == MAX_DEPTH)
    return FALSE;
  if (append_symbol(reader, token))
    return TRUE;
  if (strchr("_^\\{", *token)) {
    reader->depth++;
    gboolean read = read_nested(reader, token);
    reader->depth--;
    reader->after_operand = TRUE;
    return read;
  }
  append_math(reader, token);
  if (*token == ',' && !reader->in_script && *reader->at == ' ')
    g_string_append(reader->markup, NO_BREAK);
  reader->after_operand = !strchr("([,", *token);
  return TRUE;
}

/* Returns the end of the formula that starts at this dollar sign, or NULL if it is none. As in
 * Pandoc, a formula has no space inside its signs and no digit after them, so prices stay text. */
static const char *
append_formula(GString *markup, const char *dollar, double size)
{
  const char *close = strchr(dollar + 1, '$');
  if (!close || close == dollar + 1 || g_ascii_isspace(dollar[1]) || g_ascii_isspace(close[-1]) ||
      g_ascii_isdigit(close[1]))
    return NULL;

  gsize length = markup->len;
  if (read_until(&(Reader){dollar + 1, close, markup, size}, '$'))
    return close + 1;
  g_autofree char *escaped = g_markup_escape_text(dollar, close + 1 - dollar);
  g_string_append(g_string_truncate(markup, length), escaped);
  return close + 1;
}

char *
qd_inline_tex_to_markup(const char *text, double size)
{
  GString *markup = g_string_new(NULL);
  for (const char *p = text; *p;) {
    const char *after = *p == '$' ? append_formula(markup, p, size) : NULL;
    if (after) {
      p = after;
      continue;
    }
    p += p[0] == '\\' && p[1] == '$';
    gsize length = 1 + strcspn(p + 1, "$\\");
    g_autofree char *escaped = g_markup_escape_text(p, (gssize)length);
    g_string_append(markup, escaped);
    p += length;
  }
  return g_string_free(markup, FALSE);
}
