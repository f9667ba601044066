/* The parts of an expression that are not rational: variables, i, roots and powers. Each is worked
 * out as soon as it is read. */
#include "model/formats/greek.h"
#include "model/read/tree-private.h"

#include <glib/gi18n-lib.h>

#define MOST_SUBSCRIPT 9999
/* What working out a root or a power counts against the limit on digits. */
#define DIGITS_PER_STEP 100

/* Takes the value, which is NULL after a failure, and the error. */
static int
add_value(QdTree *tree, const char *place, QdValue *value, GError *error)
{
  int number = qd_tree_add_node(tree, QD_NODE_VALUE, place);
  if (number)
    return qd_tree_set_coefficient(tree, &qd_tree_node(tree, number)->leaf, value, error) ? number
                                                                                          : 0;
  qd_value_drop(value);
  g_clear_error(&error);
  return 0;
}

/* The name of a function, also as in \operatorname{root}. */
static gboolean
take_function(QdLexer *lexer, const char *name)
{
  QdLexer ahead = *lexer;
  gboolean braced = qd_lexer_take(&ahead, '{');
  if (!qd_lexer_take_word(&ahead, name) || (braced && !qd_lexer_take(&ahead, '}')) ||
      (ahead.token.kind != '(' && ahead.token.kind != '['))
    return FALSE;
  *lexer = ahead;
  return TRUE;
}

/* The “λ” of the word “λe” in “λe₁₂₃”, or else the token as it is. */
static QdToken
first_letter(const QdTree *tree)
{
  QdToken word = tree->lexer->token;
  QdToken start = {QD_TOKEN_WORD, word.start, word.end - 1};
  gboolean splits = tree->notation->bare_digits && word.kind == QD_TOKEN_WORD &&
                    start.end > start.start && *start.end == 'e' && *start.start != '\\' &&
                    *start.start != 'd' && qd_token_letter(&start);
  return splits ? start : word;
}

gboolean
qd_tree_at_value(const QdTree *tree)
{
  QdLexer ahead = *tree->lexer;
  int kind = ahead.token.kind;
  if (!tree->notation->at_symbols || (kind != QD_TOKEN_WORD && kind != '{'))
    return tree->notation->at_symbols && kind == QD_TOKEN_ROOT;
  if (ahead.token.letter == 'e' && tree->notation->bare_digits)
    return FALSE;
  return take_function(&ahead, "sqrt") || take_function(&ahead, "cbrt") ||
         take_function(&ahead, "root") ||
         (kind == QD_TOKEN_WORD && (first_letter(tree).end != ahead.token.end ||
                                    !tree->notation->at_symbols(&ahead, tree->notation)));
}

/* −1 for none, and −2 after a failure. */
static int
read_subscript(QdLexer *lexer)
{
  const QdToken *token = &lexer->token;
  gboolean marked = qd_lexer_take(lexer, '_');
  gboolean braced = marked && qd_lexer_take(lexer, '{');
  gboolean is_digits = token->kind == QD_TOKEN_DIGITS || token->kind == QD_TOKEN_SUBSCRIPT;
  if (!marked && (!is_digits || token->spaced))
    return -1;
  int subscript = is_digits ? qd_token_int(token) : G_MAXINT;
  if (subscript > MOST_SUBSCRIPT) {
    qd_lexer_unexpected(lexer, _("The subscript of a variable is a number of up to four digits"));
    return -2;
  }
  qd_lexer_next(lexer);
  return !braced || qd_lexer_expect(lexer, '}') ? subscript : -2;
}

static gboolean
is_taken(QdVariable variable)
{
  gunichar lower = g_unichar_tolower(variable.letter);
  return g_utf8_strchr("deiπ", -1, lower) || (lower == 'a' && variable.subscript >= 0);
}

/* “t(1,2,3)” and “f(2)” are values of functions to a mathematician. */
static gboolean
at_arguments(QdLexer ahead)
{
  return !ahead.token.spaced && qd_lexer_take(&ahead, '(') &&
         qd_lexer_take(&ahead, QD_TOKEN_DIGITS) &&
         (ahead.token.kind == ',' || ahead.token.kind == ')' ||
          ahead.token.kind == QD_TOKEN_DIGITS);
}

static int
read_name(QdTree *tree)
{
  QdLexer *lexer = tree->lexer;
  QdToken word = first_letter(tree);
  QdVariable variable = {qd_token_letter(&word)};
  if (variable.letter > 127 ? !qd_greek_name(variable.letter) : !variable.letter)
    return qd_lexer_unexpected(
        lexer, _("A variable is one Latin or Greek letter, and a product is written as in s*t"));
  if (g_ascii_strncasecmp(word.start, "n/a", 3) == 0 && !g_ascii_isalnum(word.start[3]))
    return qd_lexer_fail(lexer, word.start, QD_ERROR_SYNTAX,
                         _("“n/a” marks a missing value. For the quotient, write n/(a)"));
  lexer->token.end = word.end;
  qd_lexer_next(lexer);
  if (variable.letter == 'i' || variable.letter == 'I') {
    g_autoptr(QdValue) minus_one = qd_value_new_int(-1);
    if (lexer->token.kind != '_' &&
        (lexer->token.spaced ||
         (lexer->token.kind != QD_TOKEN_DIGITS && lexer->token.kind != QD_TOKEN_SUBSCRIPT)))
      return add_value(tree, word.start, qd_value_radical(minus_one, 2, NULL), NULL);
  }
  variable.subscript = read_subscript(lexer);
  if (variable.subscript < -1)
    return 0;
  if (is_taken(variable))
    return qd_refuse_at(lexer, word.start,
                        _("The letters d, e, i and π, and a with a number, cannot be variables"));
  if (at_arguments(*lexer))
    return qd_lexer_fail(
        lexer, word.start, QD_ERROR_SYNTAX,
        _("This reads as the value of a function. For a product, write as in t*(1,2,3)"));
  return add_value(tree, word.start, qd_value_new_variable(variable), NULL);
}

static QdValue *
evaluate(QdTree *tree, int number)
{
  return number && qd_count_made_digits(tree->lexer, qd_tree_node(tree, number)->leaf.place,
                                        DIGITS_PER_STEP)
             ? qd_tree_evaluate(tree, number)
             : NULL;
}

/* What a root or an exponent takes: something in brackets, or a whole number. */
static QdValue *
read_argument(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  int kind = lexer->token.kind;
  if (kind == '(' || kind == '[' || kind == '{')
    return evaluate(tree, qd_tree_read_enclosed(tree, context, qd_token_closer(kind)));
  if (!qd_token_is_digits(&lexer->token)) {
    qd_lexer_unexpected(lexer, _("A whole number belongs here, or a value in parentheses"));
    return NULL;
  }
  QD_RATIONAL(number);
  g_autoptr(GString) digits = g_string_new(NULL);
  qd_token_append_digits(digits, &lexer->token);
  mpq_set_str(number, digits->str, 10);
  qd_lexer_next(lexer);
  if (lexer->token.kind == '.' && g_ascii_isdigit(*lexer->token.end)) {
    qd_lexer_unexpected(lexer, _("A whole number belongs here, or a value in parentheses"));
    return NULL;
  }
  return qd_value_new_rational(number);
}

static int
add_radical(QdTree *tree, const char *place, int index, QdTreeContext context)
{
  const QdToken *token = &tree->lexer->token;
  gboolean is_bare = token->kind == QD_TOKEN_DIGITS;
  gboolean negative = *place != '\\' && token->kind == '-' && qd_lexer_take(tree->lexer, '-');
  gboolean several_digits = is_bare && token->end - token->start > 1;
  g_autoptr(QdValue) radicand = read_argument(tree, context);
  if (!radicand)
    return 0;
  if (*place == '\\' ? several_digits
                     : (is_bare || negative) && !token->spaced && token->kind == QD_TOKEN_WORD &&
                           token->letter != 'e')
    return qd_lexer_fail(
        tree->lexer, place, QD_ERROR_SYNTAX,
        _("Where this root ends is not clear; write as in sqrt(2)*3, or as in sqrt(2*3)"));
  if (negative)
    qd_value_replace(&radicand, qd_value_negate(radicand));
  GError *error = NULL;
  QdValue *root = qd_value_radical(radicand, index, &error);
  return add_value(tree, place, root, error);
}

/* √2, ∛2, \sqrt{2} or \sqrt[3]{2}. */
static int
read_radical_sign(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  const char *place = lexer->token.start;
  int index = g_str_has_prefix(place, "∛") ? 3 : g_str_has_prefix(place, "∜") ? 4 : 2;
  qd_lexer_next(lexer);
  if (*place == '\\' && qd_lexer_take(lexer, '[')) {
    index = lexer->token.kind == QD_TOKEN_DIGITS ? qd_token_int(&lexer->token) : 0;
    qd_lexer_take(lexer, QD_TOKEN_DIGITS);
    if (!qd_lexer_expect(lexer, ']'))
      return 0;
  }
  return add_radical(tree, place, index, context);
}

/* From the parenthesis of root(x^3-x-1, 1) on. */
static int
read_root(QdTree *tree, const char *place, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  QdNotation *notation = tree->notation;
  QdNotation scalars = qd_scalar_notation(QD_NUMBER_PLAIN);
  if (lexer->token.kind != '(')
    return qd_lexer_expect(lexer, '(');
  if (context.depth == QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  qd_lexer_next(lexer);
  tree->notation = &scalars;
  g_autoptr(QdValue) polynomial =
      evaluate(tree, qd_tree_read_sum(tree, (QdTreeContext){QD_NUMBER_PLAIN, context.depth + 1}));
  tree->notation = notation;
  if (!polynomial || !qd_lexer_expect(lexer, ','))
    return 0;
  int index = lexer->token.kind == QD_TOKEN_DIGITS ? qd_token_int(&lexer->token) : 0;
  qd_lexer_take(lexer, QD_TOKEN_DIGITS);
  if (!qd_lexer_expect(lexer, ')'))
    return 0;
  GError *error = NULL;
  QdValue *root = qd_value_root(polynomial, index, &error);
  return add_value(tree, place, root, error);
}

int
qd_tree_read_value(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  const char *place = lexer->token.start;
  if (lexer->token.kind == QD_TOKEN_ROOT)
    return read_radical_sign(tree, context);
  if (take_function(lexer, "sqrt"))
    return add_radical(tree, place, 2, context);
  if (take_function(lexer, "cbrt"))
    return add_radical(tree, place, 3, context);
  return take_function(lexer, "root") ? read_root(tree, place, context) : read_name(tree);
}

/* Steps over “^” or “**”, and stays before a raised exponent. After a number, three raised digits
 * are indices. */
static gboolean
take_power_sign(const QdTree *tree, const QdNode *base)
{
  QdLexer *lexer = tree->lexer;
  const QdToken *token = &lexer->token;
  if (token->kind == '*' && *token->end == '*')
    return qd_lexer_expect_twice(lexer, '*');
  if (token->kind == QD_TOKEN_SUPERSCRIPT)
    return !token->spaced &&
           (base->kind == QD_NODE_VALUE || !tree->notation->bare_digits ||
            g_utf8_strlen(token->start, token->end - token->start) < 3) &&
           qd_lexer_peek(lexer).kind != QD_TOKEN_WEDGE;
  return (token->kind == '-' && !token->spaced && g_str_has_prefix(token->start, "⁻")) ||
         qd_lexer_take(lexer, '^');
}

int
qd_tree_read_power(QdTree *tree, int base, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  const char *place = qd_tree_node(tree, base)->leaf.place;
  if (qd_tree_node(tree, base)->has_symbols || !take_power_sign(tree, qd_tree_node(tree, base)))
    return base;
  const char *exponent_place = lexer->token.start;
  gboolean negative = qd_lexer_take(lexer, '-');
  g_autoptr(QdValue) exponent = read_argument(tree, context);
  g_autoptr(QdValue) value = exponent ? evaluate(tree, base) : NULL;
  QD_RATIONAL(rational);
  if (!value)
    return 0;
  if (!qd_value_get_rational(rational, exponent))
    return qd_lexer_fail(lexer, exponent_place, QD_ERROR_SYNTAX,
                         _("An exponent is a rational number"));
  if (lexer->token.kind == '^')
    return qd_lexer_unexpected(lexer, tree->notation->expected);
  if (negative)
    mpq_neg(rational, rational);
  GError *error = NULL;
  QdValue *power = qd_value_power(value, rational, &error);
  return add_value(tree, place, power, error);
}

/* At the next statement of “a1=t a2=3 d=6”. */
static gboolean
ends(const QdLexer *lexer, QdNotation *notation)
{
  QdLexer ahead = *lexer;
  int number = 0;
  return qd_take_parameter(&ahead, &number) ||
         (lexer->token.letter == 'd' && qd_lexer_peek(lexer).kind == '=');
}

static gboolean
at_symbols(const QdLexer *lexer, QdNotation *notation)
{
  return FALSE;
}

QdNotation
qd_scalar_notation(QdNumberStyle style)
{
  return (QdNotation){0, style, _("A value belongs here, such as 3, -2/5, sqrt(2) or 1+t"),
                      .ends = ends, .at_symbols = at_symbols};
}
