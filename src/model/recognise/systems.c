/* The structure constants of GAP, Sage, Magma and Maple. Their calls are read, and never run. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

typedef gboolean (*Reader)(QdLexer *lexer, QdStatements *statements);

static gboolean
read_index(QdLexer *lexer, int *index)
{
  *index = lexer->token.kind == QD_TOKEN_DIGITS ? qd_token_int(&lexer->token) : 0;
  if (*index > QD_MOST_ELEMENTS)
    return qd_refuse_dimension(lexer, lexer->token.start);
  return *index > 0 ? qd_lexer_take(lexer, QD_TOKEN_DIGITS)
                    : qd_lexer_unexpected(lexer, _("A whole number from 1 on belongs here"));
}

static gboolean
read_index_and_comma(QdLexer *lexer, int *index)
{
  return read_index(lexer, index) && qd_lexer_expect(lexer, ',');
}

static gboolean
read_value(QdLexer *lexer, fmpq_t value)
{
  QD_RATIONAL(number);
  gboolean read = qd_read_number(lexer, QD_NUMBER_PLAIN, number);
  fmpq_set_mpq(value, number);
  return read;
}

static gboolean
read_constant(QdLexer *lexer, QdStatements *statements, const char *place, QdTriple indices)
{
  QD_FMPQ(value);
  return read_value(lexer, value) &&
         qd_statements_add_constant(statements, lexer, place, indices, value);
}

static gboolean
read_dimension(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  int dimension = 0;
  return read_index(lexer, &dimension) &&
         qd_statements_declare_numbered(statements, lexer, place, dimension);
}

static gboolean
read_field(QdLexer *lexer)
{
  return (qd_take_rationals(lexer) ||
          qd_lexer_unexpected(lexer, _("The field must be the rationals"))) &&
         qd_lexer_expect(lexer, ',');
}

/* The name of a variable, such as the table's. */
static gboolean
skip_variable(QdLexer *lexer)
{
  g_autoptr(GString) text = g_string_new(NULL);
  QdName name;
  return qd_scan_name(lexer, text, &name);
}

/* Items between brackets, with commas between them and perhaps after them. */
static gboolean
read_list(QdLexer *lexer, QdStatements *statements, int opener, Reader read_item)
{
  int closer = qd_token_closer(opener);
  if (!qd_lexer_expect(lexer, opener))
    return FALSE;
  while (lexer->token.kind != closer) {
    if (!read_item(lexer, statements))
      return FALSE;
    if (!qd_lexer_take(lexer, ','))
      break;
  }
  return qd_lexer_expect(lexer, closer);
}

/* GAP */

/* EmptySCTable(6, 0, "antisymmetric"), from the 6 on. */
static gboolean
read_empty_table(QdLexer *lexer, QdStatements *statements)
{
  if (!read_dimension(lexer, statements) || !qd_lexer_expect(lexer, ','))
    return FALSE;
  if (qd_lexer_take_word(lexer, "Zero") && qd_lexer_take(lexer, '(') && qd_take_rationals(lexer))
    qd_lexer_take(lexer, ')');
  else if (*lexer->token.start != '0' || !qd_lexer_take(lexer, QD_TOKEN_DIGITS))
    return qd_lexer_unexpected(lexer, _("The field must be the rationals"));
  if (qd_lexer_take(lexer, ',') && qd_lexer_take(lexer, '"') &&
      !(qd_lexer_take_word(lexer, "antisymmetric") && qd_lexer_take(lexer, '"')))
    return qd_lexer_unexpected(lexer, _("The table of a Lie algebra is \"antisymmetric\""));
  return TRUE;
}

/* SetEntrySCTable(T, 1, 2, [c, k, …]) */
static gboolean
read_entry(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  QdTriple indices = {0};
  QD_FMPQ(value);
  if (!skip_variable(lexer) || !qd_lexer_expect(lexer, ',') ||
      !read_index_and_comma(lexer, &indices.i) || !read_index_and_comma(lexer, &indices.j) ||
      !qd_lexer_expect(lexer, '['))
    return FALSE;
  /* A second entry for the pair is then checked against the first, and not added to it. */
  statements->numbered[indices.i][indices.j] = NULL;
  for (gboolean more = lexer->token.kind != ']'; more; more = qd_lexer_take(lexer, ','))
    if (!read_value(lexer, value) || !qd_lexer_expect(lexer, ',') ||
        !read_index(lexer, &indices.k) ||
        !qd_statements_add_constant(statements, lexer, place, indices, value))
      return FALSE;
  return qd_lexer_expect(lexer, ']');
}

/* [[k, …], [c, …]] */
static gboolean
read_printed_entry(QdLexer *lexer, QdStatements *statements, QdTriple indices)
{
  const char *place = lexer->token.start;
  int elements[QD_MOST_ELEMENTS];
  int count = 0;
  if (!qd_lexer_expect_twice(lexer, '['))
    return FALSE;
  for (gboolean more = lexer->token.kind != ']'; more && count < QD_MOST_ELEMENTS;
       more = qd_lexer_take(lexer, ','))
    if (!read_index(lexer, &elements[count++]))
      return FALSE;
  if (!qd_lexer_expect(lexer, ']') || !qd_lexer_expect(lexer, ',') || !qd_lexer_expect(lexer, '['))
    return FALSE;
  for (int n = 0; n < count; n++) {
    indices.k = elements[n];
    if ((n > 0 && !qd_lexer_expect(lexer, ',')) ||
        !read_constant(lexer, statements, place, indices))
      return FALSE;
  }
  return qd_lexer_expect_twice(lexer, ']');
}

/* A table as GAP prints it: rows of entries, then its symmetry and its zero. */
static gboolean
read_printed_table(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  QdTriple indices = {0};
  qd_lexer_next(lexer);
  while (qd_lexer_take(lexer, '[')) {
    indices = (QdTriple){indices.i + 1};
    do {
      indices.j++;
      if (!read_printed_entry(lexer, statements, indices))
        return FALSE;
    } while (qd_lexer_take(lexer, ','));
    if (!qd_lexer_expect(lexer, ']') || !qd_lexer_expect(lexer, ','))
      return FALSE;
  }
  QD_FMPQ(unused);
  return read_value(lexer, unused) && qd_lexer_expect(lexer, ',') && read_value(lexer, unused) &&
         qd_lexer_expect(lexer, ']') &&
         qd_statements_declare_numbered(statements, lexer, place, indices.i);
}

static gboolean
read_alias(QdLexer *lexer, QdStatements *statements)
{
  g_autoptr(GString) text = g_string_new(NULL);
  QdName name;
  if (!qd_scan_name(lexer, text, &name))
    return FALSE;
  if (g_ptr_array_find_with_equal_func(statements->aliases, text->str, g_str_equal, NULL))
    return qd_lexer_fail(lexer, name.place, QD_ERROR_INVALID, _("%s is in the basis twice"),
                         text->str);
  g_ptr_array_add(statements->aliases, g_strdup(text->str));
  return statements->aliases->len <= QD_MOST_ELEMENTS || qd_refuse_dimension(lexer, name.place);
}

/* LieAlgebraByStructureConstants(Rationals, T, names) */
static gboolean
read_gap_algebra(QdLexer *lexer, QdStatements *statements)
{
  if (!read_field(lexer) ||
      !(lexer->token.kind == '[' ? read_printed_table(lexer, statements) : skip_variable(lexer)))
    return FALSE;
  while (qd_lexer_take(lexer, ','))
    if (!(lexer->token.kind == '[' ? read_list(lexer, statements, '[', read_alias)
                                   : read_alias(lexer, statements)))
      return FALSE;
  return TRUE;
}

/* Sage */

static int
read_key(QdLexer *lexer, QdStatements *statements)
{
  QdToken key = lexer->token;
  return qd_lexer_take(lexer, QD_TOKEN_DIGITS)
             ? qd_statements_number(statements, lexer, key.start, qd_token_int(&key))
             : qd_read_name(lexer, statements);
}

/* 'z': 1 */
static gboolean
read_sage_addend(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  int name = read_key(lexer, statements);
  QD_FMPQ(value);
  return name && qd_lexer_expect(lexer, ':') && read_value(lexer, value) &&
         qd_statements_add(statements, lexer,
                           statements->equations->pdata[statements->equations->len - 1],
                           (QdAddend){place, *value, name});
}

/* ('x','y'): {'z': 1}, or as Sage prints it, ('x','y'): z */
static gboolean
read_sage_bracket(QdLexer *lexer, QdStatements *statements)
{
  QdSide side = {lexer->token.start};
  if (!qd_lexer_expect(lexer, '(') || !(side.x = read_key(lexer, statements)) ||
      !qd_lexer_expect(lexer, ',') || !(side.y = read_key(lexer, statements)) ||
      !qd_lexer_expect(lexer, ')') || !qd_lexer_expect(lexer, ':'))
    return FALSE;
  QdEquation *equation = qd_statements_begin_equation(statements, TRUE);
  g_array_append_val(equation->sides, side);
  return lexer->token.kind == '{' ? read_list(lexer, statements, '{', read_sage_addend)
                                  : qd_read_bracket_value(lexer, statements, equation);
}

static gboolean
read_sage_dictionary(QdLexer *lexer, QdStatements *statements)
{
  /* The lexer passes over the “{}” of an abelian algebra. */
  return lexer->token.kind != '{' || read_list(lexer, statements, '{', read_sage_bracket);
}

/* 'x,y,z', ['x','y','z'] or ('x','y','z') */
static gboolean
read_sage_names(QdLexer *lexer, QdStatements *statements)
{
  int quote = lexer->token.kind;
  if (qd_token_closer(quote))
    return qd_read_basis(lexer, statements);
  qd_lexer_next(lexer);
  do {
    /* The last name would take the closing quote for a prime. */
    const char *place = lexer->token.start;
    g_autofree char *word = g_strndup(place, strcspn(place, ",'\" \n"));
    QdLexer alone = qd_lexer_start(word, NULL);
    int name = qd_read_name(&alone, statements);
    if (!name || alone.token.kind != QD_TOKEN_END)
      return qd_lexer_unexpected(lexer, _("The name of an element belongs here, such as x1"));
    qd_statements_name(statements, name)->place = place;
    lexer->token.end = place + strlen(word);
    qd_lexer_next(lexer);
    if (!qd_statements_declare(statements, lexer, place, name))
      return FALSE;
  } while (qd_lexer_take(lexer, ','));
  return qd_lexer_expect(lexer, quote);
}

static gboolean
read_sage_argument(QdLexer *lexer, QdStatements *statements)
{
  QdLexer keyword = *lexer;
  if (qd_lexer_take_name(lexer) && !qd_token_is_word(&keyword.token, "names"))
    return qd_token_is_word(&keyword.token, "nilpotent") || qd_token_is_word(&keyword.token, "step")
               ? qd_lexer_take(lexer, lexer->token.kind == QD_TOKEN_WORD ? QD_TOKEN_WORD
                                                                         : QD_TOKEN_DIGITS) ||
                     qd_lexer_expect(lexer, ')')
               : qd_lexer_unexpected(&keyword, _("Only structure constants and names are read"));
  int kind = lexer->token.kind;
  if (kind == QD_TOKEN_WORD)
    return skip_variable(lexer);
  if (kind == '{' || kind == ',' || kind == ')')
    return read_sage_dictionary(lexer, statements);
  return read_sage_names(lexer, statements);
}

static gboolean
read_sage_algebra(QdLexer *lexer, QdStatements *statements)
{
  gboolean read = read_field(lexer) && read_sage_argument(lexer, statements);
  while (read && qd_lexer_take(lexer, ','))
    read = read_sage_argument(lexer, statements);
  return read;
}

/* Magma */

/* <i, j, k, c> */
static gboolean
read_magma_constant(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  QdTriple indices = {0};
  return qd_lexer_expect(lexer, '<') && read_index_and_comma(lexer, &indices.i) &&
         read_index_and_comma(lexer, &indices.j) && read_index_and_comma(lexer, &indices.k) &&
         read_constant(lexer, statements, place, indices) && qd_lexer_expect(lexer, '>');
}

static gboolean
read_magma_list(QdLexer *lexer, QdStatements *statements)
{
  return read_list(lexer, statements, '[', read_magma_constant);
}

/* LieAlgebra< Rationals(), 3 | <1,2,3,1>, … > */
static gboolean
read_magma_algebra(QdLexer *lexer, QdStatements *statements)
{
  if (!read_field(lexer) || !read_dimension(lexer, statements) || !qd_lexer_expect(lexer, '|'))
    return FALSE;
  if (lexer->token.kind != '<')
    return lexer->token.kind == '>' ||
           (lexer->token.kind == '[' ? read_magma_list(lexer, statements) : skip_variable(lexer));
  do {
    if (!read_magma_constant(lexer, statements))
      return FALSE;
  } while (qd_lexer_take(lexer, ','));
  return TRUE;
}

/* Maple */

/* [[i, j, k], c] */
static gboolean
read_maple_constant(QdLexer *lexer, QdStatements *statements)
{
  const char *place = lexer->token.start;
  QdTriple indices = {0};
  return qd_lexer_expect_twice(lexer, '[') && read_index_and_comma(lexer, &indices.i) &&
         read_index_and_comma(lexer, &indices.j) && read_index(lexer, &indices.k) &&
         qd_lexer_expect(lexer, ']') && qd_lexer_expect(lexer, ',') &&
         read_constant(lexer, statements, place, indices) && qd_lexer_expect(lexer, ']');
}

/* _DG([["LieAlgebra", name, [n]], [constants]]) */
static gboolean
read_maple_structure(QdLexer *lexer, QdStatements *statements)
{
  return qd_lexer_expect_twice(lexer, '[') && skip_variable(lexer) && qd_lexer_expect(lexer, ',') &&
         skip_variable(lexer) && qd_lexer_expect(lexer, ',') && qd_lexer_expect(lexer, '[') &&
         read_dimension(lexer, statements) && qd_lexer_expect_twice(lexer, ']') &&
         qd_lexer_expect(lexer, ',') && read_list(lexer, statements, '[', read_maple_constant) &&
         qd_lexer_expect(lexer, ']');
}

/* LieAlgebraData([equations], [basis], name) */
static gboolean
read_maple_data(QdLexer *lexer, QdStatements *statements)
{
  return read_list(lexer, statements, '[', qd_read_equation) && qd_lexer_expect(lexer, ',') &&
         qd_read_basis(lexer, statements) && (!qd_lexer_take(lexer, ',') || skip_variable(lexer));
}

static const struct {
  const char *name;
  int opener, closer;
  Reader read_arguments;
} calls[] = {
    {"EmptySCTable", '(', ')', read_empty_table},
    {"SetEntrySCTable", '(', ')', read_entry},
    {"LieAlgebraByStructureConstants", '(', ')', read_gap_algebra},
    {"LieAlgebra", '(', ')', read_sage_algebra},
    {"LieAlgebra", '<', '>', read_magma_algebra},
    {"DG", '(', ')', read_maple_structure},
    {"LieAlgebraData", '(', ')', read_maple_data},
};

/* Steps over the name and bracket of a call, and returns its place in the list, or −1. */
static int
take_call(QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  qd_lexer_take(&ahead, '_');
  for (int n = 0; n < (int)G_N_ELEMENTS(calls); n++)
    if (qd_token_is_word(&ahead.token, calls[n].name) &&
        qd_lexer_peek(&ahead).kind == calls[n].opener) {
      qd_lexer_next(&ahead);
      qd_lexer_next(&ahead);
      *lexer = ahead;
      return n;
    }
  return -1;
}

/* The reader of constants that stand outside a call, or NULL. */
static Reader
reader_of_data(QdLexer ahead)
{
  if (qd_lexer_take(&ahead, '{'))
    return qd_lexer_take(&ahead, '(') && ahead.token.kind != QD_TOKEN_WORD ? read_sage_dictionary
                                                                           : NULL;
  if (!qd_lexer_take(&ahead, '['))
    return NULL;
  if (qd_lexer_take(&ahead, '<'))
    return ahead.token.kind == QD_TOKEN_DIGITS ? read_magma_list : NULL;
  for (int depth = 1; depth < 4; depth++)
    if (!qd_lexer_take(&ahead, '['))
      return NULL;
  return read_printed_table;
}

/* Steps over Sage's “L.<x,y,z> =” or Magma's “L<x,y,z> :=”. `names` then stands on the x. */
static gboolean
take_generators(QdLexer *lexer, QdLexer *names)
{
  QdLexer ahead = *lexer;
  ahead.error = NULL;
  if (!qd_lexer_take(&ahead, QD_TOKEN_WORD))
    return FALSE;
  qd_lexer_take(&ahead, QD_TOKEN_DIGITS);
  qd_lexer_take(&ahead, '.');
  if (!qd_lexer_take(&ahead, '<'))
    return FALSE;
  names->token = ahead.token;
  for (int n = 0; n < QD_MOST_ELEMENTS && skip_variable(&ahead) && qd_lexer_take(&ahead, ','); n++)
    ;
  if (!qd_lexer_take(&ahead, '>') || !qd_lexer_take(&ahead, '='))
    return FALSE;
  lexer->token = ahead.token;
  return TRUE;
}

gboolean
qd_at_system(const QdLexer *lexer)
{
  QdLexer ahead = *lexer;
  QdLexer names = *lexer;
  if (!take_generators(&ahead, &names))
    qd_lexer_take_name(&ahead);
  return take_call(&ahead) >= 0 || reader_of_data(ahead);
}

gboolean
qd_read_system(QdLexer *lexer, QdStatements *statements)
{
  QdLexer names = *lexer;
  gboolean named = take_generators(lexer, &names);
  if (!named)
    qd_lexer_take_name(lexer);
  int call = take_call(lexer);
  if (call < 0)
    return reader_of_data(*lexer)(lexer, statements);
  if (named && calls[call].opener == '(' && !qd_read_basis(&names, statements))
    return FALSE;
  for (gboolean more = named && calls[call].opener == '<'; more; more = qd_lexer_take(&names, ','))
    if (!read_alias(&names, statements))
      return FALSE;
  return calls[call].read_arguments(lexer, statements) &&
         qd_lexer_expect(lexer, calls[call].closer);
}
