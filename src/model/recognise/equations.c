/* Equations: [x,y] = 2z − w, x∧y = z, and the metric's <x,y> = 1 or B(x,y) = δ_ij. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdNotation notation;
  QdStatements *statements;
  QdEquation *equation;
} Value;

static gboolean
skip_name(QdLexer *lexer)
{
  g_autoptr(GString) text = g_string_new(NULL);
  QdName name;
  return qd_scan_name(lexer, text, &name);
}

static gboolean
take_wedge(QdLexer *lexer)
{
  return qd_lexer_take(lexer, QD_TOKEN_WEDGE) || qd_lexer_take(lexer, '^');
}

/* The token that ends the side which begins here, or 0. For x∧y it is the “=”. */
static int
side_closer(QdLexer ahead)
{
  ahead.error = NULL;
  qd_lexer_take(&ahead, '-');
  if (ahead.token.kind == QD_TOKEN_WORD && !skip_name(&ahead))
    return 0;
  if (take_wedge(&ahead))
    return skip_name(&ahead) && ahead.token.kind == '=' ? '=' : 0;
  int closer = ahead.token.kind == '<' ? '>' : qd_token_closer(ahead.token.kind);
  if (!closer || closer == '}' || closer == QD_TOKEN_FINISH)
    return 0;
  qd_lexer_next(&ahead);
  return skip_name(&ahead) && qd_lexer_take(&ahead, ',') && skip_name(&ahead) &&
                 ahead.token.kind == closer
             ? closer
             : 0;
}

/* In “z [x,y]” the side begins at the bracket, and only in “B(x,y)” at the name. */
static int
closer_here(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  int closer = side_closer(ahead);
  ahead.error = NULL;
  qd_lexer_take(&ahead, '-');
  if (closer == '=' || ahead.token.kind != QD_TOKEN_WORD)
    return closer;
  return closer == ')' && skip_name(&ahead) && !ahead.token.new_line ? closer : 0;
}

gboolean
qd_at_equation(const QdLexer *lexer)
{
  return closer_here(lexer) != 0;
}

gboolean
qd_take_filler(QdLexer *lexer)
{
  static const char *const words[] = {"and", "with", "where", "for", "all"};
  QdLexer ahead = *lexer;
  for (gsize n = 0; n < G_N_ELEMENTS(words); n++)
    if (qd_lexer_take_word(lexer, words[n]))
      return TRUE;
  if (!qd_lexer_take(&ahead, '(') || *ahead.token.start == '0' ||
      !qd_lexer_take(&ahead, QD_TOKEN_DIGITS))
    return FALSE;
  if (qd_lexer_take(&ahead, '.'))
    qd_lexer_take(&ahead, QD_TOKEN_DIGITS);
  if (!qd_lexer_take(&ahead, ')'))
    return FALSE;
  *lexer = ahead;
  return TRUE;
}

static gboolean
ends(const QdLexer *lexer, QdNotation *notation)
{
  QdLexer ahead = *lexer;
  return qd_at_equation(lexer) || qd_take_filler(&ahead) || qd_lexer_take_word(&ahead, "basis") ||
         qd_at_range(lexer);
}

static gboolean
read_symbols(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial)
{
  QdSymbol symbol = {lexer->token.start};
  symbol.value = qd_read_name(lexer, ((Value *)notation)->statements);
  monomial->symbols[monomial->count++] = symbol;
  return symbol.value != 0;
}

static gboolean
is_tensor(const QdStatements *statements, int name)
{
  gunichar letters[3];
  return qd_tensor_letters(qd_statements_name(statements, name)->text, letters) != 0;
}

/* Leaves the element first, and perhaps a tensor after it. */
static gboolean
check(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial)
{
  const QdStatements *statements = ((Value *)notation)->statements;
  QdSymbol *symbols = monomial->symbols;
  if (monomial->count == 0)
    return fmpq_is_zero(&monomial->value) || qd_lexer_unexpected(lexer, notation->expected);
  if (monomial->count == 2 && is_tensor(statements, symbols[0].value)) {
    QdSymbol tensor = symbols[0];
    symbols[0] = symbols[1];
    symbols[1] = tensor;
  }
  if (monomial->count == 1 || (monomial->count == 2 && is_tensor(statements, symbols[1].value)))
    return TRUE;
  return qd_refuse_at(lexer, symbols[0].place,
                      _("It may be a coefficient, and coefficients are rational numbers"));
}

static gboolean
take(QdLexer *lexer, QdNotation *notation, const QdMonomial *monomial)
{
  Value *self = (Value *)notation;
  const QdSymbol *symbols = monomial->symbols;
  return monomial->count == 0 ||
         qd_statements_add(self->statements, lexer, self->equation,
                           (QdAddend){monomial->place, monomial->value, symbols[0].value,
                                      monomial->count == 2 ? symbols[1].value : 0});
}

gboolean
qd_read_bracket_value(QdLexer *lexer, QdStatements *statements, QdEquation *equation)
{
  Value value = {{0, QD_NUMBER_PLAIN, _("The name of an element belongs here, such as x1"),
                  read_symbols, ends, check, take},
                 statements,
                 equation};
  return qd_read_expression(lexer, &value.notation);
}

/* The name of the δ_ij that stands here, which is then stepped over, or 0. */
static int
take_tensor(QdLexer *lexer, QdStatements *statements)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  qd_lexer_take(&ahead, '*');
  int name = ahead.token.kind == QD_TOKEN_WORD ? qd_read_name(&ahead, statements) : 0;
  if (!name || !is_tensor(statements, name))
    return 0;
  lexer->token = ahead.token;
  return name;
}

static gboolean
read_product_value(QdLexer *lexer, QdStatements *statements, QdEquation *equation)
{
  const char *place = lexer->token.start;
  QdLexer unsigned_part = *lexer;
  QD_RATIONAL(number);
  QD_FMPQ(value);
  mpq_set_si(number, qd_lexer_take(&unsigned_part, '-') ? -1 : 1, 1);
  int tensor = take_tensor(&unsigned_part, statements);
  if (tensor)
    *lexer = unsigned_part;
  else if (qd_read_number(lexer, QD_NUMBER_PLAIN, number))
    tensor = lexer->token.new_line ? 0 : take_tensor(lexer, statements);
  else
    return FALSE;
  fmpq_set_mpq(value, number);
  return qd_statements_add(statements, lexer, equation, (QdAddend){place, *value, 0, tensor});
}

static gboolean
read_side(QdLexer *lexer, QdStatements *statements, int closer, QdEquation *equation)
{
  QdSide side = {lexer->token.start};
  side.negated = qd_lexer_take(lexer, '-');
  if (closer != '=') {
    if (lexer->token.kind == QD_TOKEN_WORD && !skip_name(lexer))
      return FALSE;
    qd_lexer_next(lexer);
  }
  side.x = qd_read_name(lexer, statements);
  if (!side.x || !(closer == '=' ? take_wedge(lexer) : qd_lexer_expect(lexer, ',')))
    return FALSE;
  side.y = qd_read_name(lexer, statements);
  g_array_append_val(equation->sides, side);
  return side.y && (closer == '=' || qd_lexer_expect(lexer, closer)) && qd_lexer_expect(lexer, '=');
}

/* For a side that is not whole, so that the message names what it lacks. */
static int
likely_closer(QdLexer ahead)
{
  qd_lexer_take(&ahead, '-');
  if (ahead.token.kind == '[' || ahead.token.kind == '<')
    return ahead.token.kind == '[' ? ']' : '>';
  qd_lexer_take(&ahead, QD_TOKEN_WORD);
  return qd_lexer_take(&ahead, '(') && ahead.token.kind == QD_TOKEN_WORD ? ')' : 0;
}

/* One value for one or more sides: [a,b] = −[c,d] = e. */
gboolean
qd_read_equation(QdLexer *lexer, QdStatements *statements)
{
  int closer = qd_at_equation(lexer) ? closer_here(lexer) : likely_closer(*lexer);
  if (!closer)
    return qd_lexer_unexpected(
        lexer, _("A line such as [x,y] = z, <x,y> = 1 or “basis: x, y, z” belongs here"));
  QdEquation *equation = qd_statements_begin_equation(statements, closer == ']' || closer == '=');
  do {
    if (!read_side(lexer, statements, closer, equation))
      return FALSE;
  } while (closer_here(lexer) == closer);
  return (equation->is_bracket ? qd_read_bracket_value : read_product_value)(lexer, statements,
                                                                             equation);
}
