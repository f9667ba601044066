/* Math text as LaTeX that needs amsmath alone. */
#include "model/export/write-private.h"
#include "model/formats/math-text.h"

#define DIGITS "0123456789"
#define CIRCUMFLEX "\u0302"

static const struct {
  const char *text, *latex;
} symbols[] = {
    {"−", "-"},           {"\\", "\\backslash "}, {"{", "\\{"},          {"}", "\\}"},
    {"$", "\\$"},         {"&", "\\&"},           {"#", "\\#"},          {"%", "\\%"},
    {"_", "\\_"},         {"^", "\\text{\\^{}}"}, {"~", "\\sim "},       {"·", "\\cdot "},
    {"×", "\\times "},    {"∧", "\\wedge "},      {"⊕", "\\oplus "},     {"⊥", "\\perp "},
    {"±", "\\pm "},       {"≠", "\\neq "},        {"≤", "\\leq "},       {"≥", "\\geq "},
    {"≈", "\\approx "},   {"≅", "\\cong "},       {"∈", "\\in "},        {"→", "\\to "},
    {"↦", "\\mapsto "},   {"∞", "\\infty "},      {"√", "\\surd "},      {"⟨", "\\langle "},
    {"⟩", "\\rangle "},   {"…", "\\ldots "},      {"⋯", "\\cdots "},     {"′", "{}'"},
    {"'", "\\text{'}"},   {"’", "\\text{'}"},     {"“", "\\text{``}"},   {"”", "\\text{''}"},
    {"–", "\\text{--}"},  {"—", "\\text{---}"},   {"\u00a0", "\\ "},     {"\u2009", "\\,"},
    {"\u202f", "\\,"},    {"φ", "\\varphi "},     {"ψ", "\\psi "},       {"ρ", "\\rho "},
    {"τ", "\\tau "},      {"ω", "\\omega "},      {"λ", "\\lambda "},    {"Φ", "\\Phi "},
    {"Ψ", "\\Psi "},      {"Λ", "\\Lambda "},     {"𝒬", "\\mathcal{Q}"}, {"ℚ", "\\mathbf{Q}"},
    {"ℝ", "\\mathbf{R}"}, {"ℂ", "\\mathbf{C}"},
};

typedef struct {
  char command;
  const char *raised_or_lowered, *plain;
} Script;

static const Script scripts[] = {
    {'_', "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ", DIGITS "+-ijkn"},
    {'^', QD_SUPERSCRIPTS "⁺⁻ᵗ", DIGITS "+-t"},
};

/* Each of the following appends what starts at `p` and returns its end, or else returns NULL. */

static const char *
append_script(GString *latex, const char *p, const Script *script)
{
  const char *start = p;
  for (; *p; p = g_utf8_next_char(p)) {
    const char *found = g_utf8_strchr(script->raised_or_lowered, -1, g_utf8_get_char(p));
    if (!found)
      break;
    if (p == start)
      g_string_append_printf(latex, "%c{", script->command);
    g_string_append_c(latex,
                      script->plain[g_utf8_pointer_to_offset(script->raised_or_lowered, found)]);
  }
  if (p == start)
    return NULL;
  g_string_append_c(latex, '}');
  return p;
}

static const char *
append_scripts(GString *latex, const char *p)
{
  const char *lower = append_script(latex, p, &scripts[0]);
  const char *upper = append_script(latex, lower ? lower : p, &scripts[1]);
  const char *end = upper ? upper : lower;
  /* A second script of the same kind needs something new to stand on. */
  if (upper && *upper && (guchar)*upper >= 128)
    g_string_append(latex, "{}");
  return end;
}

static const char *
append_number(GString *latex, const char *p)
{
  int above = (int)strspn(p, DIGITS);
  if (above == 0)
    return NULL;
  int below = p[above] == '/' ? (int)strspn(p + above + 1, DIGITS) : 0;
  if (below == 0) {
    g_string_append_len(latex, p, above);
    return p + above;
  }
  g_string_append_printf(latex, "\\frac{%.*s}{%.*s}", above, p, below, p + above + 1);
  return p + above + 1 + below;
}

/* The letters that LaTeX's default font encoding has. */
static gboolean
is_letter(const char *p)
{
  gunichar c = g_utf8_get_char(p);
  return g_ascii_isalpha(*p) || (c >= 0xC0 && c <= 0xFF && !g_utf8_strchr("×÷ÐðÞþ", -1, c));
}

static gboolean
begins_word(const char *p)
{
  return is_letter(p) && (!g_ascii_isalpha(*p) || is_letter(p + 1));
}

static const char *
append_letters(GString *latex, const char *p)
{
  if (!is_letter(p))
    return NULL;
  if (!begins_word(p)) {
    gboolean hat = g_str_has_prefix(p + 1, CIRCUMFLEX);
    g_string_append_printf(latex, hat ? "\\hat{%c}" : "%c", *p);
    return p + 1 + (hat ? strlen(CIRCUMFLEX) : 0);
  }
  const char *end = p;
  while (is_letter(end) || (*end == '-' && is_letter(end + 1)) || *end == ' ')
    end = g_utf8_next_char(end);
  g_string_append_printf(latex, "\\text{%.*s}", (int)(end - p), p);
  return end;
}

static const char *
append_character(GString *latex, const char *p, gboolean after_digit)
{
  for (gsize n = 0; n < G_N_ELEMENTS(symbols); n++)
    if (g_str_has_prefix(p, symbols[n].text)) {
      g_string_append(latex, symbols[n].latex);
      return g_utf8_next_char(p);
    }
  /* Math mode drops spaces, which words and lists of numbers need. */
  if (g_ascii_isspace(*p))
    g_string_append(latex,
                    begins_word(p + 1) || (after_digit && g_ascii_isdigit(p[1])) ? "\\ " : " ");
  else if (g_ascii_isgraph(*p))
    g_string_append_c(latex, *p);
  else
    g_string_append_printf(latex, "\\text{[U+%04X]}", g_utf8_get_char(p));
  return g_utf8_next_char(p);
}

char *
qd_math_to_latex(const char *text)
{
  GString *latex = g_string_new(NULL);
  for (const char *p = text; *p;) {
    const char *end = append_number(latex, p);
    end = end ? end : append_letters(latex, p);
    end = end ? end : append_scripts(latex, p);
    p = end ? end : append_character(latex, p, p > text && g_ascii_isdigit(p[-1]));
  }
  return g_string_free(latex, FALSE);
}
