/* Basis symbols with indices, such as e123, dx^1, \omega^{12}, e[1] and Subscript[e,1]. */
#include "model/read/expression-internal.h"

#include <glib/gi18n-lib.h>

#define DIFFERENTIAL (1U << 31)

static gboolean
read_index(QdLexer *lexer, const QdNotation *notation, guint stem, QdMonomial *monomial)
{
  const QdToken *token = &lexer->token;
  if (!qd_token_is_digits(token) || monomial->count == QD_MOST_SYMBOLS)
    return qd_lexer_unexpected(lexer, notation->expected);
  glong digits = g_utf8_strlen(token->start, token->end - token->start);
  monomial->symbols[monomial->count++] =
      (QdSymbol){monomial->place, qd_token_int(token), stem, MIN(digits, G_MAXUINT8)};
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
take_comma_between_subscripts(QdLexer *lexer)
{
  return lexer->token.kind == ',' && qd_lexer_peek(lexer).kind == QD_TOKEN_SUBSCRIPT &&
         qd_lexer_take(lexer, ',');
}

gboolean
qd_read_indices(QdLexer *lexer, const QdNotation *notation, guint stem, QdMonomial *monomial)
{
  int closer = qd_token_closer(lexer->token.kind);
  if (closer)
    qd_lexer_next(lexer);
  do {
    if (!read_index(lexer, notation, stem, monomial))
      return FALSE;
  } while (closer ? qd_lexer_take(lexer, ',') || qd_token_is_digits(&lexer->token)
                  : notation->bare_digits == 3 && take_comma_between_subscripts(lexer));
  for (int n = 0; n < monomial->count; n++)
    monomial->symbols[n].separate = monomial->count > 1;
  return !closer || qd_lexer_expect(lexer, closer);
}

gboolean
qd_take_star(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  if (!qd_lexer_take(&ahead, '^'))
    return FALSE;
  gboolean braced = qd_lexer_take(&ahead, '{');
  if (!qd_lexer_take(&ahead, '*') || (braced && !qd_lexer_take(&ahead, '}')))
    return FALSE;
  *lexer = ahead;
  return TRUE;
}

/* A number that tells stems apart, or 0 for what is none: “a”, which is the parameters' letter, and
 * “te”, which looks like a product. */
static guint
take_stem(QdLexer *lexer)
{
  QdToken word = lexer->token;
  if (!qd_lexer_take(lexer, QD_TOKEN_WORD) || word.letter == 'a')
    return 0;
  if (word.letter == 'd' && lexer->token.kind == QD_TOKEN_WORD) {
    word = lexer->token;
    qd_lexer_next(lexer);
    return qd_token_letter(&word) ? DIFFERENTIAL | qd_token_letter(&word) : 0;
  }
  if (word.letter == 'e' || qd_token_letter(&word))
    return word.letter == 'e' ? 'e' : qd_token_letter(&word);
  QdToken rest = {QD_TOKEN_WORD, g_utf8_next_char(word.start), word.end};
  gunichar second = qd_token_letter(&rest);
  if (second && (*word.start == 'd' || g_unichar_tolower(second) == 'e'))
    return *word.start == 'd' ? DIFFERENTIAL | second : 0;
  g_autofree char *name = g_strndup(word.start, word.end - word.start);
  /* With three digits after it, a longer word is more likely the name of a file. */
  const QdToken *after = &lexer->token;
  if (after->kind == QD_TOKEN_DIGITS && after->end - after->start >= 3)
    return 0;
  return g_str_hash(name) | 1U << 30;
}

gboolean
qd_read_indexed_symbols(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial)
{
  gboolean called =
      qd_lexer_take_word(lexer, "Subscript") || qd_lexer_take_word(lexer, "Superscript");
  if (called && !qd_lexer_expect(lexer, '['))
    return FALSE;
  const char *place = lexer->token.start;
  guint stem = take_stem(lexer);
  qd_take_star(lexer);
  gboolean marked = qd_lexer_take(lexer, called ? ',' : '_') || qd_lexer_take(lexer, '^');
  /* Only e may stand apart from its indices, or take them in parentheses as t(1,2,3) does. */
  gboolean attached = marked || stem == 'e' || (!lexer->token.spaced && lexer->token.kind != '(');
  if (!stem || !attached ||
      !(marked || qd_token_is_digits(&lexer->token) || qd_token_closer(lexer->token.kind)))
    return qd_refuse_at(lexer, place,
                        _("A basis symbol has indices, as "
                          "in 2*e123"));
  if (!qd_read_indices(lexer, notation, stem, monomial))
    return FALSE;
  qd_take_star(lexer);
  return !called || qd_lexer_expect(lexer, ']');
}

gboolean
qd_split_indices(const QdLexer *lexer, const QdNotation *notation, QdMonomial *monomial)
{
  int degree = notation->bare_digits;
  int digits = 0;
  if (monomial->count == degree) {
    for (int n = 0; n < degree; n++)
      monomial->symbols[n].digits = 1; /* So e02 is not taken for a run of two. */
    return TRUE;
  }
  for (const QdSymbol *run = monomial->symbols; run < monomial->symbols + monomial->count; run++) {
    if (digits == degree)
      return qd_refuse_at(lexer, run->place, _("Terms are joined by + or -"));
    digits += run->separate && run->digits > 1 ? degree + 1 : run->digits;
  }
  if (digits != degree)
    return qd_refuse_at(lexer, monomial->place, notation->expected);

  for (int n = monomial->count - 1; n >= 0; n--) {
    QdSymbol run = monomial->symbols[n];
    for (int left = run.digits, rest = run.value; left > 0; left--, rest /= 10) {
      monomial->symbols[--digits] = run;
      monomial->symbols[digits].value = rest % 10;
    }
  }
  monomial->count = degree;
  return TRUE;
}

gboolean
qd_check_stem(const QdLexer *lexer, const QdMonomial *monomial, guint *stem)
{
  for (const QdSymbol *symbol = monomial->symbols; symbol < monomial->symbols + monomial->count;
       symbol++) {
    if (!*stem)
      *stem = symbol->stem;
    if (symbol->stem && symbol->stem != *stem)
      return qd_refuse_at(
          lexer, *stem == 'e' || symbol == monomial->symbols ? symbol->place : monomial->place,
          _("All basis symbols have the same letter"));
  }
  return TRUE;
}
