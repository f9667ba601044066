/* A whole text of brackets: which statement stands where, and what lies between them. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

#define SAMPLE_TOKENS 400

/* Declares what lies between x1 and the x6 that follows “…,”. */
static gboolean
declare_between(const QdLexer *lexer, QdStatements *statements, int before, int after)
{
  const char *first = qd_statements_name(statements, before)->text;
  const QdName *last = qd_statements_name(statements, after);
  int stem = (int)strcspn(first, "0123456789");
  char *suffix = NULL;
  char *last_suffix = NULL;
  gboolean same_stem = first[stem] && strncmp(first, last->text, stem) == 0;
  guint64 from = g_ascii_strtoull(first + stem, &suffix, 10);
  guint64 to = same_stem ? g_ascii_strtoull(last->text + stem, &last_suffix, 10) : 0;
  if (to <= from || !g_str_equal(suffix, last_suffix))
    return qd_refuse_at(lexer, last->place, _("Dots stand between names such as x1 and x6"));
  for (guint64 index = from + 1; index < to; index++) {
    g_autofree char *text =
        g_strdup_printf("%.*s%" G_GUINT64_FORMAT "%s", stem, first, index, suffix);
    int name = qd_statements_intern(statements, lexer, (QdName){text, last->place});
    if (!name || !qd_statements_declare(statements, lexer, last->place, name))
      return FALSE;
  }
  return TRUE;
}

gboolean
qd_read_basis(QdLexer *lexer, QdStatements *statements)
{
  if (statements->n_declared > 0)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                         _("The basis has been declared already"));
  int closer = qd_token_closer(lexer->token.kind);
  int last = 0;
  if (closer)
    qd_lexer_next(lexer);
  for (gboolean more = TRUE; more;) {
    gboolean dotted = last && qd_take_dots(lexer);
    if (dotted)
      qd_lexer_take(lexer, ',');
    const char *place = lexer->token.start;
    int name = qd_read_name(lexer, statements);
    if (!name || (dotted && !declare_between(lexer, statements, last, name)) ||
        !qd_statements_declare(statements, lexer, place, name))
      return FALSE;
    last = name;
    gboolean listed = qd_lexer_take(lexer, ',');
    QdLexer ahead = *lexer;
    int kind = lexer->token.kind;
    more = (listed || !lexer->token.new_line) && !qd_at_equation(lexer) &&
           (kind == QD_TOKEN_WORD || qd_take_dots(&ahead) ||
            (closer && (kind == '"' || kind == '\'')));
  }
  return !closer || qd_lexer_expect(lexer, closer);
}

/* Steps over punctuation, the brackets of a list, and the prompt of a system. */
static gboolean
take_separator(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  int kind = ahead.token.kind;
  qd_lexer_next(&ahead);
  gboolean prompt =
      (qd_token_is_word(&lexer->token, "gap") && qd_lexer_take(&ahead, '>')) ||
      (qd_token_is_word(&lexer->token, "sage") && qd_lexer_take(&ahead, ':')) ||
      (qd_token_is_word(&lexer->token, "Finite") && qd_lexer_take_word(&ahead, "family"));
  gboolean opens_list =
      (kind == '{' || (kind == '[' && qd_at_equation(&ahead))) && !qd_at_system(lexer);
  if (!prompt && !opens_list && kind != QD_TOKEN_BEGIN && kind != QD_TOKEN_FINISH &&
      (!kind || kind >= QD_TOKEN_DIGITS || !strchr(",;:.]}>\"'", kind)))
    return qd_take_filler(lexer);
  *lexer = ahead;
  return TRUE;
}

static gboolean
at_gram_matrix(QdLexer ahead)
{
  if (qd_take_constructor(&ahead) || ahead.token.kind == QD_TOKEN_BEGIN)
    return TRUE;
  return qd_lexer_take(&ahead, '[') && ahead.token.kind == '[' &&
         qd_lexer_peek(&ahead).kind != QD_TOKEN_WORD;
}

static gboolean
read_gram_matrix(QdLexer *lexer, QdStatements *statements)
{
  if (statements->gram)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                         _("The metric is given twice"));
  statements->gram_place = lexer->token.start;
  lexer->flowing = FALSE;
  statements->gram = qd_read_matrix(lexer);
  qd_lexer_flow(lexer);
  return statements->gram != NULL;
}

/* The “t = …” that Quadrille writes above the brackets. */
static gboolean
take_form(QdLexer *lexer, QdStatements *statements)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  if (statements->form || qd_token_letter(&ahead.token) != 't' || !qd_lexer_take_name(&ahead))
    return FALSE;
  g_autoptr(QdForm) form = qd_read_form_by(&ahead, qd_read_trivector, QD_MAX_D);
  if (!form || (ahead.token.kind == ',' && qd_lexer_peek(&ahead).kind == QD_TOKEN_DIGITS))
    return FALSE;
  statements->form = qd_family_ref(qd_form_rational(form));
  statements->form_place = lexer->token.start;
  lexer->token = ahead.token;
  return TRUE;
}

static gboolean
at_salamon(QdLexer ahead)
{
  if (qd_lexer_take(&ahead, '('))
    return ahead.token.kind != QD_TOKEN_WORD || qd_lexer_peek(&ahead).kind == '^';
  qd_lexer_take(&ahead, '[');
  return *ahead.token.start == '0' &&
         (qd_lexer_peek(&ahead).kind == ',' || qd_lexer_peek(&ahead).kind == '^');
}

static gboolean
has_brackets(const QdStatements *statements)
{
  for (guint n = 0; n < statements->equations->len; n++)
    if (((QdEquation *)statements->equations->pdata[n])->is_bracket)
      return TRUE;
  return FALSE;
}

static gboolean
refuse_second_algebra(const QdLexer *lexer)
{
  return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                       _("A second algebra seems to begin here, and one is read at a time"));
}

/* `labelled` is whether a label has come before. */
static gboolean
read_statement(QdLexer *lexer, QdStatements *statements, gboolean *labelled)
{
  QdLexer ahead = *lexer;
  if (qd_at_equation(lexer))
    return qd_read_equation(lexer, statements);
  if (qd_lexer_take_word(lexer, "basis")) {
    if (!qd_lexer_take(lexer, ':'))
      qd_lexer_take(lexer, '=');
    return qd_read_basis(lexer, statements);
  }
  if (qd_at_system(lexer))
    return qd_read_system(lexer, statements);
  if (statements->equations->len > 0 && (qd_at_range(lexer) || qd_at_running_letters(lexer)))
    return qd_read_range(lexer, statements);
  if (qd_at_differential(lexer))
    return qd_read_differentials(lexer, statements);
  if (take_form(lexer, statements))
    return TRUE;
  if (qd_lexer_take_label(&ahead)) {
    if (*labelled && ahead.token.kind == '[' && has_brackets(statements))
      return refuse_second_algebra(lexer);
    *labelled = TRUE;
    *lexer = ahead;
    return TRUE;
  }

  gboolean named = qd_lexer_take_name(&ahead);
  if (named && at_gram_matrix(ahead))
    return qd_lexer_take_name(lexer) && read_gram_matrix(lexer, statements);
  if (at_salamon(ahead)) {
    if (statements->n_declared > 0)
      return refuse_second_algebra(lexer);
    if (statements->equations->len > 0)
      return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_SYNTAX,
                           _("Salamon’s notation must come first"));
    *lexer = ahead;
    return qd_read_salamon(lexer, statements);
  }
  if (named && (ahead.token.kind == '{' || ahead.token.kind == '[') && take_separator(&ahead)) {
    if (has_brackets(statements))
      return refuse_second_algebra(lexer);
    *lexer = ahead;
    return TRUE;
  }
  return qd_read_equation(lexer, statements);
}

gboolean
qd_read_statements(QdLexer *lexer, QdStatements *statements)
{
  gboolean labelled = FALSE;
  qd_lexer_flow(lexer);
  while (lexer->token.kind != QD_TOKEN_END ||
         (statements->equations->len == 0 && statements->n_declared == 0))
    if (!take_separator(lexer) && !read_statement(lexer, statements, &labelled))
      return FALSE;
  return TRUE;
}

/* A list of differentials, and neither a triple nor a row of a matrix. */
static gboolean
at_salamon_list(QdLexer ahead)
{
  qd_lexer_take_name(&ahead);
  int count = 0;
  if (!at_salamon(ahead) || (ahead.token.kind == '(' && *qd_lexer_peek(&ahead).start != '0'))
    return FALSE;
  for (qd_lexer_next(&ahead); count < SAMPLE_TOKENS && ahead.token.kind != QD_TOKEN_END; count++) {
    if (ahead.token.kind == ';' || (ahead.token.new_line && ahead.token.kind == QD_TOKEN_DIGITS))
      return FALSE;
    if (ahead.token.kind == ')')
      return qd_lexer_peek(&ahead).kind != '+' && qd_lexer_peek(&ahead).kind != '-';
    qd_lexer_next(&ahead);
  }
  return TRUE;
}

gboolean
qd_looks_like_brackets(const char *text)
{
  QdLexer ahead = qd_lexer_start(text, NULL);
  int words = 0;
  qd_lexer_flow(&ahead);
  for (int n = 0; n < SAMPLE_TOKENS &&
                  (take_separator(&ahead) ||
                   (!qd_token_is_word(&ahead.token, "basis") && qd_lexer_take_label(&ahead)));
       n++)
    ;
  if (at_salamon_list(ahead) || qd_at_system(&ahead) || qd_at_differential(&ahead) ||
      qd_token_is_word(&ahead.token, "basis"))
    return TRUE;
  /* A long 3-form may stand above them. */
  for (; ahead.token.kind != QD_TOKEN_END; qd_lexer_next(&ahead))
    if ((ahead.token.kind == '[' || ahead.token.kind == '<' ||
         (ahead.token.kind == QD_TOKEN_WORD && ++words < SAMPLE_TOKENS)) &&
        qd_at_equation(&ahead))
      return TRUE;
  return FALSE;
}
