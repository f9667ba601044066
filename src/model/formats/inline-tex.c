#include "model/formats/inline-tex.h"
#include "model/formats/math-text.h"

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
    {"\\alpha", "α"},
    {"\\beta", "β"},
    {"\\gamma", "γ"},
    {"\\delta", "δ"},
    {"\\epsilon", "ε"},
    {"\\varepsilon", "ε"},
    {"\\zeta", "ζ"},
    {"\\eta", "η"},
    {"\\theta", "θ"},
    {"\\iota", "ι"},
    {"\\kappa", "κ"},
    {"\\lambda", "λ"},
    {"\\mu", "μ"},
    {"\\nu", "ν"},
    {"\\xi", "ξ"},
    {"\\pi", "π"},
    {"\\rho", "ρ"},
    {"\\sigma", "σ"},
    {"\\tau", "τ"},
    {"\\phi", "ϕ"},
    {"\\varphi", "φ"},
    {"\\chi", "χ"},
    {"\\psi", "ψ"},
    {"\\omega", "ω"},
    {"\\Gamma", "Γ"},
    {"\\Delta", "Δ"},
    {"\\Theta", "Θ"},
    {"\\Lambda", "Λ"},
    {"\\Pi", "Π"},
    {"\\Sigma", "Σ"},
    {"\\Phi", "Φ"},
    {"\\Psi", "Ψ"},
    {"\\Omega", "Ω"},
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

static gboolean
read_blackboard(Reader *reader)
{
  static const char *const letters[] = {"Cℂ", "Hℍ", "K𝕂", "Nℕ", "Pℙ", "Qℚ", "Rℝ", "Zℤ"};
  g_autofree char *letter = next_argument(reader);
  for (gsize n = 0; n < G_N_ELEMENTS(letters); n++)
    if (letters[n][0] == letter[0] && !letter[1]) {
      g_string_append(reader->markup, letters[n] + 1);
      return TRUE;
    }
  return FALSE;
}

static gboolean
read_command(Reader *reader, const char *name)
{
  static const char *const upright[] = {"\\mathrm", "\\text", "\\operatorname", NULL};

  if (g_str_equal(name, "\\mathbb"))
    return read_blackboard(reader);
  if (g_str_equal(name, "\\sqrt")) {
    g_string_append(reader->markup, "√");
    skip_spaces(reader);
    return *reader->at != '[' && read_operand(reader);
  }
  if (g_str_equal(name, "\\frac") || g_str_equal(name, "\\tfrac"))
    return read_operand(reader) && g_string_append(reader->markup, "/") && read_operand(reader);

  g_autofree char *argument = next_argument(reader);
  if (g_str_equal(name, "\\hat") || g_str_equal(name, "\\widehat")) {
    g_autofree char *accented = g_strconcat(argument, "\u0302", NULL);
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
