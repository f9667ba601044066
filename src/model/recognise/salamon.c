/* Salamon's notation lists de¹, …, deⁿ. As de(x,y) = −e([x,y]), a term c·ij in place k puts −c·e_k
 * into [e_i,e_j]. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

static gboolean
is_digits(int kind)
{
  return kind >= QD_TOKEN_DIGITS && kind <= QD_TOKEN_SUPERSCRIPT;
}

static gboolean
ends_term(int kind)
{
  return kind == ',' || kind == ')' || kind == '+' || kind == '-' || kind == QD_TOKEN_END;
}

static gboolean
refuse_pair(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                       _("Two different indices belong here, such as 12 or 1∧10"));
}

/* Steps over the e^{ before indices, and tells whether it has a brace. */
static gboolean
take_prefix(QdLexer *lexer)
{
  if (lexer->token.letter == 'e') {
    qd_lexer_next(lexer);
    if (!qd_lexer_take(lexer, '^'))
      qd_lexer_take(lexer, '_');
  }
  return qd_lexer_take(lexer, '{');
}

/* 12, e^{12}, e^{1,10}, 1∧10 or e^1∧e^2. */
static gboolean
read_pair(QdLexer *lexer, QdPair *pair)
{
  const char *place = lexer->token.start;
  gboolean braced = take_prefix(lexer);
  QdToken first = lexer->token;
  if (!is_digits(first.kind))
    return refuse_pair(lexer, place);
  qd_lexer_next(lexer);
  gboolean comma = braced && qd_lexer_take(lexer, ',');
  if (braced && !comma && !qd_lexer_expect(lexer, '}'))
    return FALSE;
  pair->i = qd_token_int(&first);
  if (comma || qd_lexer_take(lexer, QD_TOKEN_WEDGE)) {
    braced = comma || take_prefix(lexer);
    if (!is_digits(lexer->token.kind))
      return refuse_pair(lexer, place);
    pair->j = qd_token_int(&lexer->token);
    qd_lexer_next(lexer);
    if (braced && !qd_lexer_expect(lexer, '}'))
      return FALSE;
  } else if (g_utf8_strlen(first.start, first.end - first.start) == 2) {
    *pair = (QdPair){pair->i / 10, pair->i % 10};
  }
  return (pair->i > 0 && pair->j > 0 && pair->i != pair->j) || refuse_pair(lexer, place);
}

static gboolean
at_pair(const QdLexer *lexer)
{
  int next = qd_lexer_peek(lexer).kind;
  return lexer->token.kind == QD_TOKEN_WORD || ends_term(lexer->token.kind) ||
         (lexer->token.kind == QD_TOKEN_DIGITS && (ends_term(next) || next == QD_TOKEN_WEDGE));
}

static gboolean
add_to_bracket(QdLexer *lexer, const char *place, QdMatrix **bracket, int k, const mpq_t value)
{
  if (!*bracket)
    *bracket = qd_matrix_new(1, QD_MOST_NAMES);
  return qd_add_to_coordinate(lexer, place, *bracket, k, value);
}

static gboolean
read_term(QdLexer *lexer, QdStatements *statements, int k)
{
  QD_RATIONAL(value);
  QdPair pair = {0, 0};
  qd_read_sign(lexer, value);
  const char *place = lexer->token.start;
  if ((!at_pair(lexer) && !qd_read_factor(lexer, value)) || !read_pair(lexer, &pair))
    return FALSE;
  if (MAX(pair.i, pair.j) > statements->n)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("The index %d is above the dimension, %d"), MAX(pair.i, pair.j),
                         statements->n);
  if (!add_to_bracket(lexer, place, &statements->brackets[pair.j][pair.i], k, value))
    return FALSE;
  mpq_neg(value, value);
  return add_to_bracket(lexer, place, &statements->brackets[pair.i][pair.j], k, value);
}

/* Declares an element for each entry first, since a term may name a later one. */
static gboolean
declare_basis(QdLexer ahead, QdStatements *statements)
{
  int depth = 0;
  do {
    int kind = ahead.token.kind;
    if (kind == QD_TOKEN_END)
      return qd_lexer_expect(&ahead, ')');
    if (depth == 0 || (depth == 1 && kind == ',')) {
      g_autofree char *name = g_strdup_printf("e%d", statements->n + 1);
      int element = qd_statements_element(statements, &ahead, ahead.token.start, name);
      if (!element)
        return FALSE;
      statements->declared[element] = ++statements->n_declared;
    }
    depth += (kind == '(' || kind == '{') - (kind == ')' || kind == '}');
    qd_lexer_next(&ahead);
  } while (depth > 0);
  return TRUE;
}

static gboolean
read_entry(QdLexer *lexer, QdStatements *statements, int k)
{
  if (lexer->token.kind == QD_TOKEN_DIGITS && qd_token_int(&lexer->token) == 0 && at_pair(lexer))
    return qd_lexer_take(lexer, QD_TOKEN_DIGITS);
  do {
    if (!read_term(lexer, statements, k))
      return FALSE;
  } while (lexer->token.kind == '+' || lexer->token.kind == '-');
  return TRUE;
}

gboolean
qd_read_salamon(QdLexer *lexer, QdStatements *statements)
{
  if (!declare_basis(*lexer, statements))
    return FALSE;
  for (int k = 1; k <= statements->n; k++)
    if (!qd_lexer_expect(lexer, k == 1 ? '(' : ',') || !read_entry(lexer, statements, k))
      return FALSE;
  return qd_lexer_expect(lexer, ')');
}
