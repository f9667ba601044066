/* Sums such as 123 − 2*456, e^{123} + ½ e₄∧e₅∧e₆ and (1,2,10). */
#include "model/read/grammar-private.h"

#include <glib/gi18n-lib.h>

/* The indices of one term. */
typedef struct {
  QdToken tokens[3];
  int count;
} Indices;

static gboolean
refuse_term(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                       _("A term has three indices, as in 123, 2*123, e1^e2^e3 or (1,2,10)"));
}

static gboolean
is_index(int kind)
{
  return kind == QD_TOKEN_DIGITS || kind == QD_TOKEN_SUBSCRIPT || kind == QD_TOKEN_SUPERSCRIPT;
}

static gboolean
read_index(QdLexer *lexer, Indices *indices)
{
  if (!is_index(lexer->token.kind))
    return qd_lexer_unexpected(lexer, _("Indices belong here, as in 123, e123 or (1,2,10)"));
  if (indices->count == 3)
    return refuse_term(lexer, lexer->token.start);
  indices->tokens[indices->count++] = lexer->token;
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
take_comma_between_subscripts(QdLexer *lexer)
{
  return lexer->token.kind == ',' && qd_lexer_peek(lexer).kind == QD_TOKEN_SUBSCRIPT &&
         qd_lexer_take(lexer, ',');
}

/* One run of digits, subscripts with commas, or a list in brackets. */
static gboolean
read_index_group(QdLexer *lexer, Indices *indices)
{
  int closer = qd_token_closer(lexer->token.kind);
  if (!closer) {
    gboolean read = read_index(lexer, indices);
    while (read && take_comma_between_subscripts(lexer))
      read = read_index(lexer, indices);
    return read;
  }
  qd_lexer_next(lexer);
  do {
    if (!read_index(lexer, indices))
      return FALSE;
  } while (qd_lexer_take(lexer, ',') || is_index(lexer->token.kind));
  return qd_lexer_expect(lexer, closer);
}

/* The star of a dual basis: e_1^* or e_1^{*}. */
static void
skip_star(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  if (!qd_lexer_take(&ahead, '^'))
    return;
  gboolean braced = qd_lexer_take(&ahead, '{');
  if (qd_lexer_take(&ahead, '*') && (!braced || qd_lexer_take(&ahead, '}')))
    *lexer = ahead;
}

static gboolean
read_wedges(QdLexer *lexer, Indices *indices)
{
  do {
    if (lexer->token.letter != 'e')
      return qd_lexer_unexpected(lexer, _("A factor such as e2 belongs here"));
    qd_lexer_next(lexer);
    skip_star(lexer);
    if (!qd_lexer_take(lexer, '_'))
      qd_lexer_take(lexer, '^');
    if (!read_index_group(lexer, indices))
      return FALSE;
    skip_star(lexer);
  } while (qd_lexer_take(lexer, QD_TOKEN_WEDGE) || qd_lexer_take(lexer, '^') ||
           (lexer->token.letter == 'e' && !lexer->token.spaced));
  return TRUE;
}

static gboolean
read_triple(QdLexer *lexer, QdTriple *triple)
{
  const char *place = lexer->token.start;
  Indices indices = {0};
  if (!(lexer->token.letter == 'e' ? read_wedges : read_index_group)(lexer, &indices))
    return FALSE;

  const QdToken *tokens = indices.tokens;
  if (indices.count == 3) {
    *triple = (QdTriple){qd_token_int(tokens), qd_token_int(tokens + 1), qd_token_int(tokens + 2)};
    return TRUE;
  }
  if (indices.count != 1 || g_utf8_strlen(tokens->start, tokens->end - tokens->start) != 3)
    return refuse_term(lexer, place);
  int digits = qd_token_int(tokens);
  *triple = (QdTriple){digits / 100, digits / 10 % 10, digits % 10};
  return TRUE;
}

/* Digits are a coefficient or indices by what follows them. */
static gboolean
at_coefficient(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  const QdToken *token = &ahead.token;
  if (qd_lexer_take(&ahead, '(')) {
    if (!qd_lexer_take(&ahead, QD_TOKEN_DIGITS))
      return TRUE;
    if (qd_lexer_take(&ahead, ')'))
      return token->kind == '*' || token->letter == 'e';
    return token->kind == '/' || token->kind == '.' || token->letter == 'e';
  }
  if (!qd_lexer_take(&ahead, QD_TOKEN_DIGITS))
    return token->kind != QD_TOKEN_WORD && token->kind != '[' && token->kind != QD_TOKEN_END;
  if (token->kind == '.' || token->kind == ',') {
    QdToken after = qd_lexer_peek(&ahead);
    return !token->spaced && !after.spaced && (after.kind == QD_TOKEN_DIGITS || after.kind == '*');
  }
  return token->kind == '*' || token->kind == '/' ||
         (!token->new_line && (token->kind == '(' || token->letter == 'e'));
}

static gboolean
take_zero(QdLexer *lexer)
{
  const QdToken *token = &lexer->token;
  return token->end == token->start + 1 && *token->start == '0' && !at_coefficient(lexer) &&
         qd_lexer_take(lexer, QD_TOKEN_DIGITS);
}

static gboolean
read_term(QdLexer *lexer, QdReading *reading)
{
  /* Computer algebra systems print “+ -2*…”. */
  qd_lexer_take(lexer, '+');
  gboolean negative = qd_lexer_take(lexer, '-');
  if (take_zero(lexer))
    return TRUE;

  QD_RATIONAL(value);
  mpq_set_si(value, 1, 1);
  if (at_coefficient(lexer)) {
    if (!qd_read_number(lexer, QD_NUMBER_COMMA | QD_NUMBER_COEFFICIENT, value))
      return FALSE;
    qd_lexer_take(lexer, '*');
  }
  if (negative)
    mpq_neg(value, value);
  const char *place = lexer->token.start;
  QdTriple triple = {0};
  return read_triple(lexer, &triple) && qd_reading_add_term(reading, lexer, place, triple, value);
}

gboolean
qd_read_trivector(QdLexer *lexer, QdReading *reading)
{
  const QdToken *token = &lexer->token;
  do {
    if (!read_term(lexer, reading))
      return FALSE;
  } while (token->kind == '+' || token->kind == '-');
  if (token->kind == QD_TOKEN_DIGITS || token->kind == '(' || token->letter == 'e')
    return qd_lexer_unexpected(lexer, _("Terms are joined by + or -"));
  return TRUE;
}
