/* Collects what a text of brackets says. */
#include "model/recognise/statements-private.h"

#include <glib/gi18n-lib.h>

#define MOST_NAMES (16 * QD_MOST_ELEMENTS)

static void
name_free(gpointer name)
{
  g_free(((QdName *)name)->text);
  g_free(name);
}

static void
addend_clear(gpointer addend)
{
  fmpq_clear(&((QdAddend *)addend)->value);
}

static void
equation_free(gpointer data)
{
  QdEquation *equation = data;
  g_array_unref(equation->sides);
  g_array_unref(equation->addends);
  g_free(equation);
}

QdStatements *
qd_statements_new(void)
{
  QdStatements *statements = g_new0(QdStatements, 1);
  statements->names = g_ptr_array_new_with_free_func(name_free);
  statements->numbers = g_hash_table_new(g_str_hash, g_str_equal);
  statements->equations = g_ptr_array_new_with_free_func(equation_free);
  statements->aliases = g_ptr_array_new_with_free_func(g_free);
  return statements;
}

void
qd_statements_free(QdStatements *statements)
{
  g_hash_table_unref(statements->numbers);
  g_ptr_array_unref(statements->names);
  g_ptr_array_unref(statements->equations);
  g_ptr_array_unref(statements->aliases);
  g_clear_pointer(&statements->gram, qd_matrix_unref);
  g_clear_pointer(&statements->form, qd_family_unref);
  g_free(statements);
}

gboolean
qd_refuse_dimension(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(lexer, place, QD_ERROR_LIMIT, _("The dimension can be %d at most"),
                       QD_MOST_ELEMENTS);
}

int
qd_statements_intern(QdStatements *statements, const QdLexer *lexer, QdName name)
{
  int number = GPOINTER_TO_INT(g_hash_table_lookup(statements->numbers, name.text));
  if (number)
    return number;
  if (statements->names->len == MOST_NAMES)
    return qd_refuse_dimension(lexer, name.place);
  name.text = g_strdup(name.text);
  g_ptr_array_add(statements->names, g_memdup2(&name, sizeof name));
  g_hash_table_insert(statements->numbers, name.text, GINT_TO_POINTER(statements->names->len));
  return (int)statements->names->len;
}

gboolean
qd_statements_declare(QdStatements *statements, const QdLexer *lexer, const char *place, int name)
{
  QdName *declared = qd_statements_name(statements, name);
  if (declared->position)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("%s is in the basis twice"),
                         declared->text);
  declared->position = ++statements->n_declared;
  return statements->n_declared <= QD_MOST_ELEMENTS || qd_refuse_dimension(lexer, place);
}

int
qd_statements_number(QdStatements *statements, const QdLexer *lexer, const char *place, int index)
{
  char text[16];
  if (statements->n_declared > 0 && index > statements->n_declared - statements->from_zero)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID,
                         _("The index %d is above the dimension, %d"), index,
                         statements->n_declared);
  if (index > QD_MOST_ELEMENTS)
    return qd_refuse_dimension(lexer, place);
  if (index > statements->largest_index) {
    statements->largest_index = index;
    statements->largest_place = place;
  }
  statements->from_zero |= index == 0;
  g_snprintf(text, sizeof text, "e%d", index);
  return qd_statements_intern(statements, lexer, (QdName){text, place});
}

gboolean
qd_statements_declare_numbered(QdStatements *statements, const QdLexer *lexer, const char *place,
                               int dimension)
{
  char text[16];
  if (statements->n_declared > 0)
    return qd_lexer_fail(lexer, place, QD_ERROR_INVALID, _("The basis has been declared already"));
  for (int index = 1; index <= dimension; index++) {
    g_snprintf(text, sizeof text, "e%d", index - statements->from_zero);
    int name = qd_statements_intern(statements, lexer, (QdName){text, place});
    if (!name || !qd_statements_declare(statements, lexer, place, name))
      return FALSE;
  }
  return statements->largest_index == 0 ||
         qd_statements_number(statements, lexer, statements->largest_place,
                              statements->largest_index);
}

QdEquation *
qd_statements_begin_equation(QdStatements *statements, gboolean is_bracket)
{
  QdEquation *equation = g_new0(QdEquation, 1);
  equation->is_bracket = is_bracket;
  equation->sides = g_array_new(FALSE, FALSE, sizeof(QdSide));
  equation->addends = g_array_new(FALSE, FALSE, sizeof(QdAddend));
  g_array_set_clear_func(equation->addends, addend_clear);
  g_ptr_array_add(statements->equations, equation);
  return equation;
}

gboolean
qd_statements_add(QdStatements *statements, const QdLexer *lexer, QdEquation *equation,
                  QdAddend addend)
{
  fmpq value = addend.value;
  if (++statements->n_addends > QD_MAX_ENTRIES)
    return qd_lexer_fail(lexer, addend.place, QD_ERROR_LIMIT,
                         _("The brackets have more than the limit of %d terms"), QD_MAX_ENTRIES);
  fmpq_init(&addend.value);
  fmpq_set(&addend.value, &value);
  g_array_append_val(equation->addends, addend);
  return TRUE;
}

gboolean
qd_statements_add_constant(QdStatements *statements, const QdLexer *lexer, const char *place,
                           QdTriple indices, const fmpq_t value)
{
  QdSide side = {place, qd_statements_number(statements, lexer, place, indices.i)};
  side.y = side.x ? qd_statements_number(statements, lexer, place, indices.j) : 0;
  int name = side.y ? qd_statements_number(statements, lexer, place, indices.k) : 0;
  if (!name)
    return FALSE;
  QdEquation **equation = &statements->numbered[indices.i][indices.j];
  if (!*equation) {
    *equation = qd_statements_begin_equation(statements, TRUE);
    g_array_append_val((*equation)->sides, side);
  }
  return qd_statements_add(statements, lexer, *equation, (QdAddend){place, *value, name});
}
