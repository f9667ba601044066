/* The differentials of the dual basis: Salamon's list (0,0,12), and equations such as de^3 =
 * e^{12}. As de(x,y) = −e([x,y]), a term c·ij of de^k puts −c·e_k into [e_i,e_j]. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdNotation notation;
  QdStatements *statements;
  gboolean is_list;
  int k;
  guint stem;
} Differential;

static gboolean
ends(const QdLexer *lexer, QdNotation *notation)
{
  QdLexer ahead = *lexer;
  return qd_at_differential(lexer) || qd_take_filler(&ahead) ||
         (lexer->token.spaced && qd_at_equation(lexer));
}

static gboolean
check(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial)
{
  Differential *self = (Differential *)notation;
  const QdSymbol *symbols = monomial->symbols;
  guint stem = self->stem;
  if (monomial->count == 0 && fmpq_is_zero(&monomial->value))
    return TRUE;
  if (!qd_check_stem(lexer, monomial, &stem) || !qd_split_indices(lexer, notation, monomial))
    return FALSE;
  /* Some write 0 for 10 in a list. */
  return ((symbols[0].value != symbols[1].value || monomial->distributed) &&
          !(self->is_list && MIN(symbols[0].value, symbols[1].value) == 0)) ||
         qd_refuse_at(lexer, monomial->place, notation->expected);
}

static gboolean
take(QdLexer *lexer, QdNotation *notation, const QdMonomial *monomial)
{
  Differential *self = (Differential *)notation;
  int i = monomial->symbols[0].value;
  int j = monomial->symbols[1].value;
  QD_FMPQ(value);
  if (monomial->count == 0 || i == j)
    return TRUE;
  fmpq_mul_si(value, &monomial->value, i < j ? -1 : 1);
  return qd_check_stem(lexer, monomial, &self->stem) &&
         qd_statements_add_constant(self->statements, lexer, monomial->place,
                                    (QdTriple){MIN(i, j), MAX(i, j), self->k}, value);
}

static Differential
differential(QdStatements *statements, gboolean is_list)
{
  return (Differential){{2, QD_NUMBER_PLAIN,
                         _("Two different indices belong here, such as 12 or 1∧10"),
                         qd_read_indexed_symbols, ends, check, take},
                        statements,
                        is_list};
}

/* The 3 of “0^3”, which stands for three zeros and is stepped over, or 0. */
static int
take_zeros(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  if (*ahead.token.start != '0' || ahead.token.end != ahead.token.start + 1)
    return 0;
  qd_lexer_next(&ahead);
  if (!qd_lexer_take(&ahead, '^') && ahead.token.kind != QD_TOKEN_SUPERSCRIPT)
    return 0;
  gboolean braced = qd_lexer_take(&ahead, '{');
  int count = qd_token_is_digits(&ahead.token) ? qd_token_int(&ahead.token) : 0;
  qd_lexer_next(&ahead);
  if (count == 0 || (braced && !qd_lexer_take(&ahead, '}')))
    return 0;
  *lexer = ahead;
  return MIN(count, QD_MOST_ELEMENTS + 1);
}

gboolean
qd_read_salamon(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  int closer = lexer->token.kind == '{' ? 0 : qd_token_closer(lexer->token.kind);
  Differential entry = differential(statements, TRUE);
  if (closer)
    qd_lexer_next(lexer);
  do {
    int zeros = take_zeros(lexer);
    entry.k += MAX(zeros, 1);
    if (entry.k > QD_MOST_ELEMENTS)
      return qd_refuse_dimension(lexer, lexer->token.start);
    if (!zeros && !qd_read_expression(lexer, &entry.notation))
      return FALSE;
  } while (qd_lexer_take(lexer, ',') &&
           (closer || !(lexer->token.kind == QD_TOKEN_END || qd_at_equation(lexer))));
  return (!closer || qd_lexer_expect(lexer, closer)) &&
         qd_statements_declare_numbered(statements, lexer, place, entry.k);
}

/* Steps over “de^4 =”. The symbol is then e^4. */
static gboolean
take_left_side(QdLexer *lexer, QdSymbol *symbol)
{
  QdLexer ahead = *lexer;
  QdMonomial left = {ahead.token.start};
  ahead.error = NULL;
  if (ahead.token.kind != QD_TOKEN_WORD)
    return FALSE;
  if (*ahead.token.start == 'd')
    ahead.token.end = ahead.token.start + 1;
  else if (qd_token_letter(&ahead.token) != 'd')
    return FALSE;
  qd_lexer_next(&ahead);
  gboolean enclosed = qd_lexer_take(&ahead, '(');
  if (!qd_read_indexed_symbols(&ahead, &(QdNotation){2}, &left) || left.count != 1 ||
      (enclosed && !qd_lexer_take(&ahead, ')')) || !qd_lexer_take(&ahead, '='))
    return FALSE;
  *symbol = left.symbols[0];
  lexer->token = ahead.token;
  return TRUE;
}

gboolean
qd_at_differential(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  QdSymbol symbol;
  return take_left_side(&ahead, &symbol);
}

gboolean
qd_read_differentials(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  gboolean given[QD_MOST_ELEMENTS + 1] = {0};
  Differential right = differential(statements, FALSE);
  for (QdSymbol left; take_left_side(lexer, &left);) {
    right.k = left.value;
    if (!qd_check_stem(lexer, &(QdMonomial){left.place, .count = 1, .symbols = {left}},
                       &right.stem) ||
        !qd_statements_number(statements, lexer, left.place, right.k))
      return FALSE;
    if (given[right.k])
      return qd_lexer_fail(lexer, left.place, QD_ERROR_INVALID,
                           _("This differential is given twice"));
    given[right.k] = TRUE;

    /* In a chain such as de^1 = de^2 = 0, each has the value at its end. */
    QdLexer value = *lexer;
    for (int n = 0; n < QD_MOST_ELEMENTS && take_left_side(&value, &left); n++)
      ;
    gboolean chained = value.token.start != lexer->token.start;
    if (!qd_read_expression(&value, &right.notation))
      return FALSE;
    lexer->made_digits = value.made_digits;
    while (!chained &&
           (qd_lexer_take(&value, ',') || qd_lexer_take(&value, ';') || qd_take_filler(&value)))
      ;
    if (!chained)
      *lexer = value;
  }
  return qd_statements_declare_numbered(statements, lexer, place,
                                        statements->largest_index + statements->from_zero);
}
