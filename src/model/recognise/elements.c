/* From names and equations to elements and their brackets. */
#include "model/recognise/elements-private.h"

#include <glib/gi18n-lib.h>

#define DIGITS "0123456789"

void
qd_elements_free(QdElements *elements)
{
  for (int i = 1; i <= elements->n; i++)
    for (int j = 1; j <= elements->n; j++) {
      g_clear_pointer(&elements->brackets[i][j], qd_matrix_unref);
      g_clear_pointer(&elements->products[i][j], qd_matrix_unref);
    }
  g_free(elements);
}

const QdName *
qd_elements_name(const QdElements *elements, int element)
{
  return qd_statements_name(elements->statements, elements->names[element]);
}

static int
element_of(const QdElements *elements, int name)
{
  for (int i = 1; i <= elements->n; i++)
    if (elements->names[i] == name)
      return i;
  return 0;
}

int
qd_elements_find(const QdElements *elements, const char *text)
{
  return element_of(elements,
                    GPOINTER_TO_INT(g_hash_table_lookup(elements->statements->numbers, text)));
}

int
qd_elements_add(QdElements *elements, int name)
{
  int element = element_of(elements, name);
  const QdName *written = qd_statements_name(elements->statements, name);
  if (element)
    return element;
  if (elements->statements->n_declared > 0 && !written->position)
    return qd_lexer_fail(elements->lexer, written->place, QD_ERROR_INVALID,
                         _("%s is not in the declared basis"), written->text);
  if (elements->n == QD_MOST_ELEMENTS)
    return qd_refuse_dimension(elements->lexer, written->place);
  elements->names[++elements->n] = name;
  return elements->n;
}

gboolean
qd_elements_sum(QdElements *elements, const char *place, QdMatrix *sum, int element,
                const fmpq_t term)
{
  fmpq *entry = qd_entry(sum, 1, element);
  if (fmpq_is_zero(entry)) {
    fmpq_set(entry, term);
    return TRUE;
  }
  QD_RATIONAL(total);
  QD_RATIONAL(more);
  fmpq_get_mpq(total, entry);
  fmpq_get_mpq(more, term);
  if (!qd_add_within_limits(elements->lexer, place, total, more))
    return FALSE;
  fmpq_set_mpq(entry, total);
  return TRUE;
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

gboolean
qd_elements_assign(QdElements *elements, gboolean is_bracket, QdSide side, const QdMatrix *value)
{
  const char *x = qd_elements_name(elements, side.x)->text;
  const char *y = qd_elements_name(elements, side.y)->text;
  if (!is_bracket) {
    elements->has_metric = TRUE;
    return store(&elements->products[side.x][side.y], value, side.negated) ||
           qd_lexer_fail(elements->lexer, side.place, QD_ERROR_INVALID,
                         _("<%s,%s> already has another value"), x, y);
  }
  if (side.x == side.y && !qd_matrix_is_zero(value))
    return qd_lexer_fail(elements->lexer, side.place, QD_ERROR_INVALID,
                         _("[%s,%s] must be 0, as brackets are anticommutative"), x, y);
  return (store(&elements->brackets[side.x][side.y], value, side.negated) &&
          store(&elements->brackets[side.y][side.x], value, !side.negated)) ||
         qd_lexer_fail(elements->lexer, side.place, QD_ERROR_INVALID,
                       _("[%s,%s] already has another value, given for it or for [%s,%s]"), x, y, y,
                       x);
}

static gboolean
add_if_fixed(QdElements *elements, int name)
{
  return !name || qd_name_may_run(qd_statements_name(elements->statements, name)) ||
         qd_elements_add(elements, name);
}

/* These are the elements “in use”, over whose indices the others run. */
static gboolean
add_fixed_elements(QdElements *elements)
{
  const QdStatements *statements = elements->statements;
  for (int name = 1; name <= (int)statements->names->len; name++)
    if (qd_statements_name(statements, name)->position && !qd_elements_add(elements, name))
      return FALSE;
  for (guint n = 0; n < statements->equations->len; n++) {
    const QdEquation *equation = statements->equations->pdata[n];
    for (guint at = 0; at < equation->sides->len; at++) {
      const QdSide *side = &g_array_index(equation->sides, QdSide, at);
      if (!add_if_fixed(elements, side->x) || !add_if_fixed(elements, side->y))
        return FALSE;
    }
    for (guint at = 0; at < equation->addends->len; at++)
      if (!add_if_fixed(elements, g_array_index(equation->addends, QdAddend, at).name))
        return FALSE;
  }
  return TRUE;
}

/* What follows a first letter that is no element, or NULL. */
static const char *
after_stray_letter(const QdElements *elements, int element)
{
  const QdName *name = qd_elements_name(elements, element);
  g_autofree char *letter = g_strndup(name->text, name->first_letter);
  return name->first_letter && !name->quoted && !qd_elements_find(elements, letter)
             ? name->text + name->first_letter
             : NULL;
}

/* The same name, or the same stem with another index. */
static gboolean
is_like(const char *a, const char *b)
{
  gsize stem = strcspn(a, DIGITS);
  return g_str_equal(a, b) || (a[stem] && strncmp(a, b, stem) == 0 && g_ascii_isdigit(b[stem]));
}

/* iJ3 beside J3, az beside bz, and a₁z₃ look like products. dx1 beside dx2 does not. */
static gboolean
looks_like_product(const QdElements *elements, int element)
{
  const char *rest = after_stray_letter(elements, element);
  if (!rest || (qd_elements_name(elements, element)->first_is_scripted && strpbrk(rest, DIGITS)))
    return rest != NULL;
  for (int other = 1; other <= elements->n; other++) {
    const char *other_rest = other == element ? NULL : after_stray_letter(elements, other);
    if (is_like(rest, qd_elements_name(elements, other)->text) || g_strcmp0(rest, other_rest) == 0)
      return TRUE;
  }
  return FALSE;
}

static gboolean
check_products(const QdElements *elements)
{
  for (int element = 1; element <= elements->n && elements->statements->n_declared == 0;
       element++) {
    const QdName *name = qd_elements_name(elements, element);
    g_autofree char *letter = g_strndup(name->text, name->first_letter);
    if (looks_like_product(elements, element))
      return qd_lexer_fail(
          elements->lexer, name->place, QD_ERROR_SYNTAX,
          _("“%s” may be a coefficient, and coefficients are rational numbers. If %s "
            "is one element, list all elements in a line that begins with “basis:”"),
          letter, name->text);
  }
  return TRUE;
}

QdElements *
qd_elements_new(QdStatements *statements, QdLexer *lexer)
{
  g_autoptr(QdElements) elements = g_new0(QdElements, 1);
  elements->statements = statements;
  elements->lexer = lexer;
  if (!add_fixed_elements(elements))
    return NULL;
  /* A stated range can bring new elements into use, so those equations come first. */
  for (int ranged = TRUE; ranged >= FALSE; ranged--)
    for (guint n = 0; n < statements->equations->len; n++) {
      const QdEquation *equation = statements->equations->pdata[n];
      if (qd_equation_has_range(statements, equation) == ranged &&
          !qd_assign_equation(elements, equation))
        return NULL;
    }
  return check_products(elements) ? g_steal_pointer(&elements) : NULL;
}
