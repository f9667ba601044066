/* A family as JSON, as parameters or as a trivector, with or without its d. */
#include "model/read/grammar-internal.h"

#include <glib/gi18n-lib.h>

typedef struct {
  QdReading *reading;
  gboolean has_parameters;
} JsonFamily;

static gboolean
read_json_parameter(QdLexer *lexer, const QdToken *key, gpointer reading)
{
  if (key->kind != QD_TOKEN_DIGITS)
    return qd_lexer_fail(lexer, key->start, QD_ERROR_SYNTAX,
                         _("The key of a parameter is its number, such as \"20\""));
  QD_RATIONAL(value);
  g_autoptr(QdValue) other = NULL;
  return qd_read_value(lexer, QD_NUMBER_PLAIN, value, &other) &&
         qd_reading_set_parameter(reading, lexer, key->start, qd_token_int(key), value, other);
}

static gboolean
read_json_member(QdLexer *lexer, const QdToken *key, gpointer data)
{
  JsonFamily *family = data;
  if (qd_token_is_word(key, "d"))
    return qd_reading_state_d(family->reading, lexer);
  if (!qd_token_is_word(key, "parameters"))
    return qd_skip_json_value(lexer);
  if (family->has_parameters)
    return qd_lexer_fail(lexer, key->start, QD_ERROR_SYNTAX, _("The key \"%s\" is given twice"),
                         "parameters");
  family->has_parameters = TRUE;
  return qd_read_json_object(lexer, read_json_parameter, family->reading);
}

gboolean
qd_read_json_family(QdLexer *lexer, QdReading *reading)
{
  const char *place = lexer->token.start;
  JsonFamily family = {reading};
  return qd_read_json_object(lexer, read_json_member, &family) &&
         (family.has_parameters ||
          qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                        _("This JSON is no family: it has no \"parameters\"")));
}

static gboolean
at_parameter(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  int number = 0;
  return qd_take_parameter(&ahead, &number);
}

/* “a1”, “a1 = 2”, or a chain such as “a1 = a20 = 2”. */
static gboolean
read_assignment(QdLexer *lexer, QdReading *reading)
{
  QdLexer names = *lexer;
  int number = 0;
  int count = 0;
  gboolean valued = TRUE;
  for (; valued && qd_take_parameter(lexer, &number); count++)
    valued = qd_lexer_take(lexer, '=');
  if (!valued && count > 1)
    return qd_lexer_expect(lexer, '=');

  QD_RATIONAL(value);
  mpq_set_si(value, 1, 1);
  g_autoptr(QdValue) other = NULL;
  if (valued && !qd_read_value(lexer, QD_NUMBER_COMMA, value, &other))
    return FALSE;
  for (; count > 0; count--) {
    const char *place = names.token.start;
    qd_take_parameter(&names, &number);
    qd_lexer_next(&names);
    if ((count > 1 && !qd_count_copy(lexer, place, value)) ||
        !qd_reading_set_parameter(reading, lexer, place, number, value, other))
      return FALSE;
  }
  return TRUE;
}

static gboolean
at_d(const QdLexer *lexer)
{
  return lexer->token.letter == 'd' && qd_lexer_peek(lexer).kind == '=';
}

static gboolean
read_d(QdLexer *lexer, QdReading *reading)
{
  qd_lexer_next(lexer);
  qd_lexer_next(lexer);
  return qd_reading_state_d(reading, lexer);
}

/* Whether anything stood between two statements. */
static gboolean
take_separators(QdLexer *lexer)
{
  gboolean found = lexer->token.spaced;
  while (qd_lexer_take(lexer, ';') || qd_lexer_take(lexer, ','))
    found = TRUE;
  return found;
}

/* Assignments and statements of d, in any order. */
static gboolean
read_statements(QdLexer *lexer, QdReading *reading, gboolean with_parameters)
{
  while (at_d(lexer) || (with_parameters && at_parameter(lexer))) {
    if (!(at_d(lexer) ? read_d(lexer, reading) : read_assignment(lexer, reading)))
      return FALSE;
    if (!take_separators(lexer))
      break;
  }
  return TRUE;
}

static gboolean
read_parameters(QdLexer *lexer, QdReading *reading)
{
  int closer = qd_token_closer(lexer->token.kind);
  if (closer)
    qd_lexer_next(lexer);
  if (!read_statements(lexer, reading, TRUE))
    return FALSE;
  if (closer)
    return qd_lexer_expect(lexer, closer);
  return lexer->token.kind == QD_TOKEN_END || lexer->token.kind == '.' ||
         qd_lexer_unexpected(lexer, _("Parameters are written like a1=1; a20=-2/5"));
}

static gboolean
read_formula(QdLexer *lexer, QdReading *reading)
{
  gboolean is_document = FALSE;
  if (qd_at_json(lexer))
    return qd_scan_document(lexer->text, &is_document, lexer->error) &&
           qd_read_json_family(lexer, reading);
  if (lexer->token.kind == QD_TOKEN_END)
    return qd_lexer_fail(lexer, lexer->token.start, QD_ERROR_SYNTAX,
                         _("The text is empty; the zero family is written 0"));

  qd_lexer_flow(lexer);
  reading->elaborate =
      !at_parameter(lexer) && lexer->token.letter != 'e' && qd_lexer_take_label(lexer);
  if (!read_statements(lexer, reading, FALSE))
    return FALSE;
  if (reading->stated_d)
    qd_lexer_take(lexer, ':');
  /* “E = …” is a name, but “e123 = …” is none. */
  if (!at_parameter(lexer) && (lexer->token.letter != 'e' || qd_lexer_peek(lexer).kind == '='))
    qd_lexer_take_name(lexer);

  QdLexer inside = *lexer;
  if (qd_token_closer(inside.token.kind))
    qd_lexer_next(&inside);
  if (at_parameter(&inside) || at_d(&inside))
    return read_parameters(lexer, reading);

  if (!qd_read_trivector(lexer, reading))
    return FALSE;
  take_separators(lexer);
  return read_statements(lexer, reading, FALSE);
}

/* “i” may as well be the imaginary unit. */
static gboolean
at_heading(const QdLexer *lexer)
{
  QdToken next = qd_lexer_peek(lexer);
  if (lexer->token.letter == 'i')
    return next.letter == 'j' || next.kind == ',' || next.kind == ';' || next.kind == '|';
  return qd_token_is_word(&lexer->token, "parameter") && next.kind != '=';
}

gboolean
qd_read_family(QdLexer *lexer, QdReading *reading)
{
  if (qd_at_family_sheet(lexer))
    return qd_read_family_sheet(lexer, reading);

  if (at_heading(lexer))
    return qd_lexer_fail(
        lexer, lexer->token.start, QD_ERROR_SYNTAX,
        _("A table of values needs the header “parameter,value” or “i,j,k,value”"));

  /* A matrix can begin like a formula, as “A1 = 0” does, but never reads as one to its end. */
  g_autoptr(GError) error = NULL;
  QdLexer formula = *lexer;
  formula.error = &error;
  if (read_formula(&formula, reading) && qd_lexer_finish(&formula))
    return TRUE;
  if (!qd_at_family_matrix(lexer)) {
    g_propagate_error(lexer->error, g_steal_pointer(&error));
    return FALSE;
  }
  g_hash_table_remove_all(reading->entries);
  *reading = (QdReading){reading->text, reading->entries};
  return read_statements(lexer, reading, FALSE) && qd_read_family_matrix(lexer, reading);
}

static QdReading *
reading_new(const char *text, gssize length, gboolean with_values, GError **error)
{
  g_autoptr(QdReading) reading = qd_reading_new_empty();
  reading->text = qd_decode(text, length, error);
  if (!reading->text)
    return NULL;
  QdLexer lexer = qd_lexer_start(reading->text, error);
  lexer.with_values = with_values;
  return qd_read_family(&lexer, reading) ? g_steal_pointer(&reading) : NULL;
}

QdReading *
qd_reading_new(const char *text, gssize length, GError **error)
{
  return reading_new(text, length, FALSE, error);
}

QdReading *
qd_reading_new_with_values(const char *text, gssize length, GError **error)
{
  return reading_new(text, length, TRUE, error);
}

QdForm *
qd_form_parse(const char *text, gssize length, int d, GError **error)
{
  g_autoptr(QdReading) reading = qd_reading_new_with_values(text, length, error);
  return reading ? qd_reading_to_form(reading, d, error) : NULL;
}

QdFamily *
qd_family_parse(const char *text, gssize length, int d, GError **error)
{
  g_return_val_if_fail(text || length == 0, NULL);
  qd_thread_cleanup_at_exit();
  g_autoptr(QdReading) reading = qd_reading_new(text, length, error);
  g_autoptr(QdForm) form = reading ? qd_reading_to_form(reading, d, error) : NULL;
  return form ? qd_family_ref(qd_form_rational(form)) : NULL;
}
