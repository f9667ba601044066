/* A value on its own: that of a parameter, of an entry, or of a variable. */
#include "model/read/expression-internal.h"
#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

QdValue *
qd_value_of(const mpq_t value, const QdValue *other)
{
  return other ? qd_value_ref(other) : qd_value_new_rational(value);
}

/* Whether the token may go on with the number before it. */
static gboolean
may_go_on(const QdLexer *lexer, QdNumberStyle style)
{
  const QdToken *token = &lexer->token;
  if (token->kind == '-' || token->kind == '+')
    return !token->spaced || !(style & (QD_NUMBER_IN_ROW | QD_NUMBER_IN_LIST)) ||
           qd_lexer_peek(lexer).spaced;
  if (token->kind == QD_TOKEN_WORD)
    return !qd_scalar_notation(style).ends(lexer, NULL);
  return token->kind == QD_TOKEN_ROOT || token->kind == QD_TOKEN_SUPERSCRIPT ||
         (token->kind > 0 && token->kind < QD_TOKEN_DIGITS && strchr("*/^({", token->kind));
}

gboolean
qd_read_value(QdLexer *lexer, QdNumberStyle style, mpq_t value, QdValue **other)
{
  if (!lexer->with_values)
    return qd_read_number(lexer, style, value);
  /* Most values are plain numbers, which need no tree. */
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  if (qd_read_number(&ahead, style, value) && (ahead.token.new_line || !may_go_on(&ahead, style))) {
    ahead.error = lexer->error;
    *lexer = ahead;
    return TRUE;
  }
  const char *start = lexer->token.start;
  QdNotation notation = qd_scalar_notation(style);
  g_autoptr(QdValue) read = qd_read_scalar_expression(lexer, &notation);
  mpq_set_ui(value, 0, 1);
  if (!read || !qd_value_get_rational(value, read))
    return (*other = g_steal_pointer(&read)) != NULL;
  return qd_check_no_date(lexer, start, lexer->token.start - start);
}

gboolean
qd_at_enclosed_value(const QdLexer *lexer, const char *place)
{
  if (!lexer->with_values || *place != '(')
    return FALSE;
  QdLexer ahead = *lexer;
  QD_RATIONAL(value);
  g_autoptr(QdValue) other = NULL;
  ahead.error = NULL;
  ahead.token.end = place;
  qd_lexer_next(&ahead);
  if (!qd_read_value(&ahead, QD_NUMBER_IN_ROW, value, &other))
    return FALSE;
  /* Of rational ones, (1 -2) is a row, and (1-2) and (1 -2)/3 are not. */
  const char *closer = strchr(place, ')');
  gboolean spaced = place[strcspn(place, ") \t\n")] != ')';
  return other || !spaced || (closer && closer[1] && strchr("/*^", closer[1]));
}

/* Returns the new decoded text that `lexer` is then set to read. */
static char *
start(QdLexer *lexer, const char *text, GError **error)
{
  char *decoded = qd_decode(text, -1, error);
  if (!decoded)
    return NULL;
  *lexer = qd_lexer_start(decoded, error);
  lexer->placeless = lexer->with_values = TRUE;
  return decoded;
}

QdValue *
qd_value_parse(const char *text, GError **error)
{
  QdLexer lexer;
  g_autofree char *decoded = start(&lexer, text, error);
  QD_RATIONAL(value);
  g_autoptr(QdValue) other = NULL;
  return decoded && qd_read_value(&lexer, QD_NUMBER_COMMA, value, &other) && qd_lexer_finish(&lexer)
             ? qd_value_of(value, other)
             : NULL;
}

gboolean
qd_read_binding(QdLexer *lexer, QdAssignment **assignment)
{
  const char *place = lexer->token.start;
  QD_RATIONAL(number);
  g_autoptr(QdValue) name = NULL;
  g_autoptr(QdValue) other = NULL;
  if (!qd_read_value(lexer, QD_NUMBER_PLAIN, number, &name))
    return FALSE;
  g_autoptr(QdValue) variable = name && qd_value_variables(name)->count == 1
                                    ? qd_value_new_variable(qd_value_variables(name)->items[0])
                                    : NULL;
  if (!variable || !qd_value_equal(variable, name) || !qd_lexer_take(lexer, '='))
    return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX, _("A variable gets its value as in t=1/2"));
  if (!qd_read_value(lexer, QD_NUMBER_COMMA, number, &other))
    return FALSE;
  if (other && qd_value_variables(other)->count > 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("The value of a variable is a number"));
  if (qd_assignment_get(*assignment, qd_value_variables(name)->items[0]))
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("This variable has a value already"));
  g_autoptr(QdValue) value = qd_value_of(number, other);
  g_autoptr(QdAssignment) before = *assignment;
  *assignment = qd_assignment_with(before, qd_value_variables(name)->items[0], value);
  return TRUE;
}

gboolean
qd_assignment_parse(QdAssignment **assignment, const char *text, GError **error)
{
  QdLexer lexer;
  g_autofree char *decoded = start(&lexer, text, error);
  return decoded && qd_read_binding(&lexer, assignment) && qd_lexer_finish(&lexer);
}
