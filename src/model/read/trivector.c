/* A 3-form, such as 123 − 2*456, e^{123} + ½ e₄∧e₅∧e₆ or dx1∧(dx23 + dx45). */
#include "model/read/expression-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdNotation notation;
  QdReading *reading;
  guint stem;
  const char *stem_place;
  gboolean any_stem; /* Else a letter other than e is a variable. */
  gboolean has_long_index;
  const char *pair_place; /* Of a run such as the 23 of e1∧e23, which was read as two indices. */
} Trivector;

static gboolean
ends(const QdLexer *lexer, QdNotation *notation)
{
  return lexer->token.letter == 'd' && qd_lexer_peek(lexer).kind == '=';
}

static gboolean
is_zero(const QdMonomial *monomial)
{
  return monomial->count == 0 && fmpq_is_zero(&monomial->value);
}

static gboolean
check(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial)
{
  guint stem = ((Trivector *)notation)->stem;
  return is_zero(monomial) ||
         (qd_check_stem(lexer, monomial, &stem) && qd_split_indices(lexer, notation, monomial));
}

static gboolean
take(QdLexer *lexer, QdNotation *notation, const QdMonomial *monomial)
{
  Trivector *self = (Trivector *)notation;
  const QdSymbol *symbols = monomial->symbols;
  QdTriple triple = {symbols[0].value, symbols[1].value, symbols[2].value};
  QdTriple sorted = triple;
  if (is_zero(monomial) || (monomial->distributed && qd_triple_sort(&sorted) == 0))
    return TRUE;
  for (const QdSymbol *symbol = symbols; symbol < symbols + 3; symbol++) {
    if (symbol->stem && !self->stem) {
      self->stem = symbol->stem;
      self->stem_place = symbol->place;
    }
    self->has_long_index |= symbol->value > 9;
    if (symbol->digits == 2 && symbol->value <= 9 && !symbol->separate)
      self->pair_place = symbol->place;
  }
  QD_RATIONAL(value);
  g_autoptr(QdValue) other = monomial->factor ? qd_monomial_coefficient(monomial) : NULL;
  fmpq_get_mpq(value, &monomial->value);
  return qd_reading_add_term(self->reading, lexer, monomial->place, triple, value, other);
}

static gboolean
at_symbols(const QdLexer *lexer, QdNotation *notation)
{
  QdToken next = qd_lexer_peek(lexer);
  gboolean indexed =
      next.kind == '_' || next.kind == '^' ||
      (!next.spaced && (qd_token_is_digits(&next) || next.kind == '[' || next.kind == '{'));
  if (!qd_token_letter(&lexer->token))
    return indexed || !g_ascii_isalpha(*lexer->token.start) || *lexer->token.start == 'd';
  return lexer->token.letter == 'd' || (indexed && ((Trivector *)notation)->any_stem);
}

/* Each term could be read, but together they may show that one was meant otherwise. */
static gboolean
check_whole(const Trivector *self, const QdLexer *lexer)
{
  if (self->notation.has_bare && self->notation.suspect)
    return qd_refuse_missing_sign(lexer, self->notation.suspect);
  if (self->notation.has_bare && self->stem && self->stem != 'e')
    return qd_refuse_at(lexer, self->stem_place,
                        _("Beside bare triples, the only basis symbol is e"));
  if (self->has_long_index && self->pair_place)
    return qd_lexer_fail(lexer, self->pair_place, QD_ERROR_SYNTAX,
                         _("These two digits may be one index or two; put commas between indices"));
  return TRUE;
}

static gboolean
read_with(QdLexer *lexer, QdReading *reading, gboolean any_stem)
{
  Trivector self = {
      {3, QD_NUMBER_COMMA, _("A term has three indices, as in 123, 2*123, e1^e2^e3 or (1,2,10)"),
       qd_read_indexed_symbols, ends, check, take, lexer->with_values ? at_symbols : NULL},
      reading,
      .any_stem = any_stem};
  const QdToken *token = &lexer->token;
  if (!qd_read_expression(lexer, &self.notation))
    return FALSE;
  if (token->kind == QD_TOKEN_DIGITS || token->kind == '(' || token->letter == 'e')
    return qd_lexer_unexpected(lexer, _("Terms are joined by + or -"));
  reading->elaborate |= self.notation.elaborate || (self.stem && self.stem != 'e');
  return check_whole(&self, lexer);
}

/* x_1 is a variable in “x_1*123”, and a basis symbol in “x_1*x_2*x_3”. No text reads both ways. */
gboolean
qd_read_trivector(QdLexer *lexer, QdReading *reading)
{
  if (!lexer->with_values)
    return read_with(lexer, reading, TRUE);
  g_autoptr(GError) first_error = NULL;
  g_autoptr(GError) second_error = NULL;
  QdLexer first = *lexer;
  QdLexer second = *lexer;
  first.error = &first_error;
  second.error = &second_error;
  gboolean read = read_with(&first, reading, FALSE);
  const QdLexer *taken = &first;
  if (!read) {
    qd_reading_forget_values(reading);
    read = read_with(&second, reading, TRUE);
    taken = read || second.token.start > first.token.start ? &second : &first;
  }
  lexer->token = taken->token;
  lexer->made_digits = taken->made_digits;
  if (!read)
    g_propagate_error(lexer->error, g_steal_pointer(taken->error));
  return read;
}
