/* What LaTeX's commands and environments mean to the lexer. */
#include "model/formats/greek.h"
#include "model/read/lexer-internal.h"

#define MAX_ARGUMENT 256

/* Commands that become another kind of token, together with their argument. */
enum {
  FONT = -2,
  INVISIBLE = -3
};

static const struct {
  int kind;
  const char *names; /* Each stands between spaces. */
} commands[] = {
    {QD_TOKEN_SPACE,
     " , ; : ! [ ] ( ) \n quad qquad enspace thinspace left right big Big bigg Bigg bigl bigr Bigl "
     "Bigr biggl biggr displaystyle textstyle hline nonumber notag newline item noindent small "
     "footnotesize forall allowbreak "},
    {INVISIBLE, " phantom hphantom hspace vspace label tag "},
    {FONT, " mathbf mathrm mathit mathsf mathcal mathfrak mathbb boldsymbol bm text textrm textbf "
           "textit mbox operatorname "},
    {QD_TOKEN_FRAC, " frac dfrac tfrac cfrac nicefrac sfrac "},
    {QD_TOKEN_WEDGE, " wedge land "},
    {QD_TOKEN_ROW, " \\ cr "},
    {QD_TOKEN_ROOT, " sqrt "},
    {QD_TOKEN_BEGIN, " begin "},
    {QD_TOKEN_FINISH, " end "},
    {QD_TOKEN_AT_MOST, " le leq leqslant "},
    {QD_TOKEN_DOTS, " dots ldots cdots dotsc "},
    {'*', " cdot times ast star "},
    {'=', " coloneqq "},
    {':', " colon "},
    {'{', " { lbrace "},
    {'}', " } rbrace "},
    {'[', " lbrack "},
    {']', " rbrack "},
    {'<', " langle "},
    {'>', " rangle "},
};

static gboolean
is_listed(const char *names, const char *start, const char *end)
{
  char padded[32] = " ";
  gsize length = end - start;
  if (length == 0 || length > sizeof padded - 3)
    return FALSE;
  memcpy(padded + 1, start, length);
  padded[length + 1] = ' ';
  return strstr(names, padded) != NULL;
}

/* The end of a short argument between these brackets, or `start` where there is none. */
static const char *
after_argument(const char *start, char open, char close)
{
  int depth = 0;
  for (const char *p = start; *start == open && *p && p < start + MAX_ARGUMENT; p++) {
    depth += (*p == open) - (*p == close);
    if (depth == 0)
      return p + 1;
  }
  return start;
}

/* The {cc|c} of an array, which may stand apart. */
static const char *
after_columns(const char *start)
{
  const char *open = start + strspn(start, " \n");
  const char *end = after_argument(open, '{', '}');
  return end > open && (open == start || open + strcspn(open, "clrp}") < end - 1) ? end : start;
}

static void
scan_environment(QdToken *token)
{
  const char *open = token->end + strspn(token->end, " ");
  const char *name = open + 1;
  const char *end = after_argument(open, '{', '}');
  gboolean begins = token->kind == QD_TOKEN_BEGIN;
  if (end == open) {
    token->kind = QD_TOKEN_COMMAND;
    return;
  }
  token->end = end--;
  end -= end[-1] == '*';
  if (is_listed(
          " equation displaymath math align aligned alignat alignedat flalign gather gathered "
          "eqnarray split multline cases dcases center itemize enumerate ",
          name, end)) {
    token->kind = QD_TOKEN_SPACE;
    if (begins && is_listed(" alignat alignedat ", name, end))
      token->end = after_argument(token->end, '{', '}');
  } else if (is_listed(" array tabular ", name, end) && begins) {
    const char *placed = after_argument(token->end, '[', ']');
    token->end = after_columns(*placed == '{' ? placed : token->end);
  } else if (is_listed(" matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix bsmallmatrix "
                       "array tabular ",
                       name, end)) {
    token->end = after_argument(token->end, '[', ']');
  } else {
    token->kind = QD_TOKEN_COMMAND;
  }
}

/* Makes the token the word of the one letter at `p`, if a brace closes after it. */
static gboolean
take_letter(QdToken *token, const char *p)
{
  if (!g_ascii_isalpha(p[0]) || p[1] != '}')
    return FALSE;
  token->kind = QD_TOKEN_WORD;
  token->letter = g_ascii_tolower(*p);
  token->end = p + 2;
  return TRUE;
}

/* \mathbf{e} is the word e. */
static void
scan_font(QdToken *token, gboolean flowing)
{
  const char *end = after_argument(token->end, '{', '}');
  gboolean is_prose = token->start[1] == 't' || token->start[2] == 'b'; /* \text…, \mbox */
  token->kind = QD_TOKEN_SPACE;
  if (end == token->end || take_letter(token, token->end + 1))
    return;
  /* Prose may be passed over only while it holds no formula. */
  if (flowing && is_prose && token->end + strcspn(token->end, "$=[+") >= end)
    token->end = end;
}

static void
scan_brace(QdToken *token, gboolean flowing)
{
  if (flowing && *token->end == '}') {
    token->kind = QD_TOKEN_SPACE;
    token->end++;
  } else if (strncmp(token->end, "\\bf ", 4) == 0 || strncmp(token->end, "\\rm ", 4) == 0) {
    take_letter(token, token->end + strlen("\\bf "));
  }
}

static void
scan_command(QdToken *token, gboolean flowing)
{
  const char *name = token->start + 1;
  const char *end = name;
  while (g_ascii_isalpha(*end))
    end++;
  token->end = end == name && *end ? g_utf8_next_char(end) : end;
  token->kind = *name == ' ' ? QD_TOKEN_SPACE : QD_TOKEN_COMMAND;
  for (gsize n = 0; n < G_N_ELEMENTS(commands) && token->kind == QD_TOKEN_COMMAND; n++)
    if (is_listed(commands[n].names, name, token->end))
      token->kind = commands[n].kind;

  if (token->kind == QD_TOKEN_BEGIN || token->kind == QD_TOKEN_FINISH) {
    scan_environment(token);
  } else if (token->kind == FONT) {
    scan_font(token, flowing);
  } else if (token->kind == QD_TOKEN_ROW) {
    /* A length such as [2pt], and not the bracket that begins the next row. */
    const char *after = after_argument(token->end, '[', ']');
    if (!memchr(token->end, ',', after - token->end) || g_ascii_isdigit(token->end[1]))
      token->end = after;
  } else if (token->kind == INVISIBLE) {
    token->kind = QD_TOKEN_SPACE;
    token->end = after_argument(token->end + (*token->end == '*'), '{', '}');
  } else if (token->kind == QD_TOKEN_COMMAND && qd_greek_letter(name, end - name)) {
    token->kind = QD_TOKEN_WORD;
  }
}

void
qd_scan_latex(QdToken *token, gboolean flowing)
{
  static const char mathematica_wedge[] = "\\[Wedge]";
  if (*token->start == '{') {
    scan_brace(token, flowing);
  } else if (strncmp(token->start, mathematica_wedge, strlen(mathematica_wedge)) == 0) {
    token->kind = QD_TOKEN_WEDGE;
    token->end = token->start + strlen(mathematica_wedge);
  } else {
    scan_command(token, flowing);
  }
}
