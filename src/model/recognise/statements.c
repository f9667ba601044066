/* The grammar of brackets, products and the declaration of a basis. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

#define MAX_NAME_BYTES 64

/* A bracket or product on the left of “=”. */
typedef struct {
  const char *place;
  int i, j;
  gboolean negated;
} Side;

int
qd_statements_element(QdStatements *statements, const QdLexer *lexer, const char *place,
                      const char *name)
{
  for (int i = 1; i <= statements->n; i++)
    if (g_str_equal(statements->names[i], name))
      return i;
  if (statements->n == QD_MOST_NAMES)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT, _("The dimension can be %d at most"),
                         QD_MOST_NAMES);
  statements->names[++statements->n] = g_strdup(name);
  statements->places[statements->n] = place;
  return statements->n;
}

static gboolean
is_name_part(int kind)
{
  return kind == QD_TOKEN_WORD || kind == QD_TOKEN_DIGITS || kind == QD_TOKEN_SUBSCRIPT;
}

static void
take_name_part(QdLexer *lexer, GString *name)
{
  const QdToken *token = &lexer->token;
  if (token->kind != QD_TOKEN_WORD) {
    qd_token_append_digits(name, token);
  } else if (*token->start == '\\' && token->letter) {
    g_string_append_c(name, token->end[-2]); /* \mathbf{e} */
  } else {
    const char *start = token->start + (*token->start == '\\');
    g_autofree char *plain = g_utf8_normalize(start, token->end - start, G_NORMALIZE_NFKC);
    g_string_append(name, plain);
  }
  qd_lexer_next(lexer);
}

/* The underscore stays only where it separates: x_1 is x1, but x_a is not xa. */
static gboolean
read_subscript(QdLexer *lexer, GString *name)
{
  gboolean braced = qd_lexer_take(lexer, '{');
  do {
    if (!is_name_part(lexer->token.kind))
      return qd_lexer_unexpected(lexer, _("A subscript belongs here"));
    if (lexer->token.kind == QD_TOKEN_WORD || g_ascii_isdigit(name->str[name->len - 1]))
      g_string_append_c(name, '_');
    do
      take_name_part(lexer, name);
    while (braced && is_name_part(lexer->token.kind));
  } while (braced && qd_lexer_take(lexer, ','));
  return !braced || qd_lexer_expect(lexer, '}');
}

/* Returns the element's number, or 0. */
static int
read_element(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  if (lexer->token.kind != QD_TOKEN_WORD)
    return qd_lexer_unexpected(lexer, _("The name of an element belongs here, such as x1"));
  g_autoptr(GString) name = g_string_new(NULL);
  take_name_part(lexer, name);
  while (!lexer->token.spaced) {
    if (is_name_part(lexer->token.kind))
      take_name_part(lexer, name);
    else if (qd_lexer_take(lexer, '\''))
      g_string_append_c(name, '\'');
    else if (!qd_lexer_take(lexer, '_'))
      break;
    else if (!read_subscript(lexer, name))
      return 0;
  }
  if (name->len > MAX_NAME_BYTES)
    return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT,
                         _("The name is longer than the limit of %d bytes"), MAX_NAME_BYTES);
  return qd_statements_element(statements, lexer, place, name->str);
}

void
qd_read_sign(QdLexer *lexer, mpq_t value)
{
  qd_lexer_take(lexer, '+');
  mpq_set_si(value, qd_lexer_take(lexer, '-') ? -1 : 1, 1);
}

gboolean
qd_read_factor(QdLexer *lexer, mpq_t value)
{
  QD_RATIONAL(factor);
  if (!qd_read_number(lexer, QD_NUMBER_COEFFICIENT, factor))
    return FALSE;
  mpq_mul(value, value, factor);
  qd_lexer_take(lexer, '*');
  return TRUE;
}

gboolean
qd_add_to_coordinate(QdLexer *lexer, const char *place, QdMatrix *row, int column, const mpq_t term)
{
  QD_RATIONAL(sum);
  qd_matrix_get(sum, row, 1, column);
  if (!qd_add_within_limits(lexer, place, sum, term))
    return FALSE;
  qd_matrix_set(row, 1, column, sum);
  return TRUE;
}

/* The “/2” of x/2, if it is there. */
static gboolean
read_divisor(QdLexer *lexer, mpq_t value)
{
  if (!qd_lexer_take(lexer, '/'))
    return TRUE;
  QD_RATIONAL(divisor);
  const char *place = lexer->token.start;
  if (lexer->token.kind != QD_TOKEN_DIGITS || qd_lexer_peek(lexer).kind == '/')
    return qd_lexer_unexpected(lexer, _("A single divisor belongs here"));
  if (!qd_read_number(lexer, QD_NUMBER_COEFFICIENT, divisor))
    return FALSE;
  if (mpq_sgn(divisor) == 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("The denominator is zero"));
  mpq_div(value, value, divisor);
  return TRUE;
}

static gboolean
read_term(QdLexer *lexer, QdStatements *statements, QdMatrix *sum)
{
  const char *place = lexer->token.start;
  QD_RATIONAL(value);
  qd_read_sign(lexer, value);
  if (lexer->token.kind != QD_TOKEN_WORD && !qd_read_factor(lexer, value))
    return FALSE;
  if (mpq_sgn(value) == 0 && (lexer->token.kind != QD_TOKEN_WORD || lexer->token.new_line))
    return TRUE;
  int element = read_element(lexer, statements);
  return element && read_divisor(lexer, value) &&
         qd_add_to_coordinate(lexer, place, sum, element, value);
}

/* The bracket that closes a pair which opens here, or 0. A product is <x,y>, (x,y) or B(x,y). */
static int
pair_closer(QdLexer ahead)
{
  if (ahead.token.kind == '[' || ahead.token.kind == '<')
    return ahead.token.kind == '[' ? ']' : '>';
  qd_lexer_take(&ahead, QD_TOKEN_WORD);
  return qd_lexer_take(&ahead, '(') && ahead.token.kind == QD_TOKEN_WORD ? ')' : 0;
}

static int
side_closer(QdLexer ahead)
{
  qd_lexer_take(&ahead, '-');
  return pair_closer(ahead);
}

static gboolean
read_side(QdLexer *lexer, QdStatements *statements, int closer, Side *side)
{
  side->place = lexer->token.start;
  side->negated = qd_lexer_take(lexer, '-');
  qd_lexer_take(lexer, QD_TOKEN_WORD);
  qd_lexer_next(lexer);
  side->i = read_element(lexer, statements);
  if (!side->i || !qd_lexer_expect(lexer, ','))
    return FALSE;
  side->j = read_element(lexer, statements);
  if (!side->j || !qd_lexer_expect(lexer, closer))
    return FALSE;
  qd_lexer_take(lexer, '&');
  return qd_lexer_expect(lexer, '=');
}

static QdMatrix *
read_bracket_value(QdLexer *lexer, QdStatements *statements)
{
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, QD_MOST_NAMES);
  do {
    if (!read_term(lexer, statements, sum))
      return NULL;
  } while ((lexer->token.kind == '+' || lexer->token.kind == '-') && !side_closer(*lexer));
  return g_steal_pointer(&sum);
}

static QdMatrix *
read_product_value(QdLexer *lexer)
{
  QD_RATIONAL(value);
  if (!qd_read_number(lexer, QD_NUMBER_PLAIN, value))
    return NULL;
  QdMatrix *product = qd_matrix_new(1, 1);
  qd_matrix_set(product, 1, 1, value);
  return product;
}

/* Returns FALSE where the slot holds another value. */
static gboolean
store(QdMatrix **slot, const QdMatrix *value, gboolean negated)
{
  g_autoptr(QdMatrix) copy = qd_matrix_copy(value);
  if (negated)
    fmpq_mat_neg(copy->entries, copy->entries);
  if (*slot)
    return qd_matrix_equal(*slot, copy);
  *slot = g_steal_pointer(&copy);
  return TRUE;
}

static gboolean
assign(const QdLexer *lexer, QdStatements *statements, gboolean is_bracket, Side side,
       const QdMatrix *value)
{
  const char *x = statements->names[side.i];
  const char *y = statements->names[side.j];
  if (!is_bracket) {
    statements->has_metric = TRUE;
    return store(&statements->products[side.i][side.j], value, side.negated) ||
           qd_lexer_fail(lexer, side.place, QD_ERROR_INVALID,
                         _("<%s,%s> already has another value"), x, y);
  }
  if (side.i == side.j && !qd_matrix_is_zero(value))
    return qd_lexer_fail(lexer, side.place, QD_ERROR_INVALID,
                         _("[%s,%s] must be 0, as brackets are anticommutative"), x, y);
  return (store(&statements->brackets[side.i][side.j], value, side.negated) &&
          store(&statements->brackets[side.j][side.i], value, !side.negated)) ||
         qd_lexer_fail(lexer, side.place, QD_ERROR_INVALID,
                       _("[%s,%s] already has another value, given for it or for [%s,%s]"), x, y, y,
                       x);
}

/* One value for one or more sides: [a,b] = −[c,d] = e. */
static gboolean
read_equation(QdLexer *lexer, QdStatements *statements)
{
  int closer = side_closer(*lexer);
  if (!closer)
    return qd_lexer_unexpected(
        lexer, _("A line such as [x,y] = z, <x,y> = 1 or “basis: x, y, z” belongs here"));
  g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, sizeof(Side));
  do {
    Side side;
    if (!read_side(lexer, statements, closer, &side))
      return FALSE;
    g_array_append_val(sides, side);
  } while (side_closer(*lexer) == closer);

  g_autoptr(QdMatrix) value =
      closer == ']' ? read_bracket_value(lexer, statements) : read_product_value(lexer);
  for (guint n = 0; value && n < sides->len; n++)
    if (!assign(lexer, statements, closer == ']', g_array_index(sides, Side, n), value))
      return FALSE;
  return value != NULL;
}

static gboolean
read_basis(QdLexer *lexer, QdStatements *statements)
{
  qd_lexer_next(lexer);
  if (!qd_lexer_take(lexer, ':'))
    qd_lexer_take(lexer, '=');
  int closer = qd_token_closer(lexer->token.kind);
  if (closer)
    qd_lexer_next(lexer);
  gboolean more = TRUE;
  while (more) {
    const char *place = lexer->token.start;
    int element = read_element(lexer, statements);
    if (!element)
      return FALSE;
    if (statements->declared[element])
      return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("%s is in the basis twice"),
                           statements->names[element]);
    statements->declared[element] = ++statements->n_declared;
    more = (qd_lexer_take(lexer, ',') || !lexer->token.new_line) &&
           lexer->token.kind == QD_TOKEN_WORD && !pair_closer(*lexer);
  }
  return !closer || qd_lexer_expect(lexer, closer);
}

static gboolean
at_salamon(QdLexer ahead)
{
  qd_lexer_take_name(&ahead);
  return qd_lexer_take(&ahead, '(') && ahead.token.kind != QD_TOKEN_WORD;
}

static gboolean
read_statement(QdLexer *lexer, QdStatements *statements)
{
  gboolean is_basis = qd_token_is_word(&lexer->token, "basis");
  if (!is_basis && !at_salamon(*lexer))
    return read_equation(lexer, statements);
  if (statements->n_declared > 0)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_INVALID,
                         _("The basis has been declared already"));
  if (is_basis)
    return read_basis(lexer, statements);
  if (statements->n > 0)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_SYNTAX,
                         _("Salamon’s notation must come first"));
  qd_lexer_take_name(lexer);
  return qd_read_salamon(lexer, statements);
}

gboolean
qd_read_statements(QdLexer *lexer, QdStatements *statements)
{
  while (lexer->token.kind != QD_TOKEN_END || statements->n == 0) {
    int kind = lexer->token.kind;
    if (kind == ',' || kind == ';' || kind == '.' || kind == '&' || kind == QD_TOKEN_ROW ||
        kind == QD_TOKEN_BEGIN || kind == QD_TOKEN_FINISH)
      qd_lexer_next(lexer);
    else if (!read_statement(lexer, statements))
      return FALSE;
  }
  return TRUE;
}
