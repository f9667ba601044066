/* Writes out equations with running indices, such as [X_i,Z_j] = 0 or B(X_i,Z_j) = δ_ij.
 *
 * A letter runs where a range or a tensor says so, or where its stem is in use with numbers. So
 * L_x, L_y and L_z stay three names. */
#include "model/formats/greek.h"
#include "model/recognise/elements-private.h"

#include <glib/gi18n-lib.h>

/* Two on the left, and one that a term sums over. */
#define MOST_LETTERS 3
/* What writing out one term counts against the limit on digits. */
#define DIGITS_PER_TERM 21

/* A name such as X_{i+1}^*, in parts. */
typedef struct {
  const char *text;
  int stem; /* Its bytes. */
  gunichar letter;
  int offset;
  const char *suffix;
  gboolean is_double; /* As in E_ij. */
} Pattern;

typedef struct {
  QdElements *elements;
  const QdEquation *equation;
  const char *place;
  int count;
  gunichar letters[MOST_LETTERS];
  int values[MOST_LETTERS];
} Binding;

/* The letters that run by custom. */
static gboolean
is_customary(gunichar letter)
{
  return letter >= 'i' && letter <= 'n';
}

static Pattern
pattern_of(const QdName *name)
{
  const char *text = name->text;
  const char *end = text + strcspn(text, "*'");
  Pattern pattern = {text, .suffix = end};
  const char *mark = end;
  while (mark > text && mark[-1] != '_' && mark[-1] != '^')
    mark--;
  const char *start = mark > text ? mark : end - 1;
  const char *sign = start + strcspn(start, "+-*'");
  if (name->quoted || name->position || start <= text || start == sign ||
      (mark == text && !is_customary(*start)))
    return pattern;
  if (sign < end &&
      (sign + 1 + strspn(sign + 1, "0123456789") != end || end - sign > 3 || end - sign < 2))
    return pattern;

  pattern.stem = (int)(start - text) - (start[-1] == '_');
  pattern.offset = sign < end ? (int)g_ascii_strtoll(sign, NULL, 10) : 0;
  pattern.is_double = sign - start == 2 && is_customary(start[0]) && is_customary(start[1]);
  if (pattern.is_double || (g_utf8_next_char(start) == sign && !g_ascii_isdigit(*start)))
    pattern.letter = g_utf8_get_char(start);
  else
    pattern.letter = qd_greek_letter(start, sign - start);
  return pattern;
}

gboolean
qd_name_may_run(const QdName *name)
{
  return pattern_of(name).letter != 0;
}

static Pattern
pattern_at(const Binding *binding, int name)
{
  return pattern_of(qd_statements_name(binding->elements->statements, name));
}

static char *
instance_of(Pattern pattern, int index)
{
  return g_strdup_printf("%.*s%d%s", pattern.stem, pattern.text, index, pattern.suffix);
}

static gboolean
is_in_use(const QdElements *elements, Pattern pattern)
{
  for (int element = 1; element <= elements->n; element++) {
    const char *text = qd_elements_name(elements, element)->text;
    gsize digits = strncmp(text, pattern.text, pattern.stem) == 0
                       ? strspn(text + pattern.stem, "0123456789")
                       : 0;
    if (digits > 0 && g_str_equal(text + pattern.stem + digits, pattern.suffix))
      return TRUE;
  }
  return FALSE;
}

static int
letters_of(const QdStatements *statements, const QdAddend *addend, gunichar letters[3])
{
  return addend->tensor
             ? qd_tensor_letters(qd_statements_name(statements, addend->tensor)->text, letters)
             : 0;
}

/* The order of a tensor that has this letter, or with 0 of any, the largest first. Else 0. */
static int
tensor_with(const QdStatements *statements, const QdEquation *equation, gunichar letter)
{
  int largest = 0;
  for (guint n = 0; n < equation->addends->len; n++) {
    gunichar letters[3] = {0};
    int order = letters_of(statements, &g_array_index(equation->addends, QdAddend, n), letters);
    if (!letter || letters[0] == letter || letters[1] == letter || letters[2] == letter)
      largest = MAX(largest, order);
  }
  return largest;
}

gboolean
qd_equation_has_range(const QdStatements *statements, const QdEquation *equation)
{
  return equation->ranges[0].letter || tensor_with(statements, equation, 0) == 3;
}

/* Its letter is 0 where nothing states it. */
static QdRange
range_of(const Binding *binding, gunichar letter)
{
  for (int n = 0; n < QD_MOST_RANGES; n++)
    if (binding->equation->ranges[n].letter == letter && binding->equation->ranges[n].last)
      return binding->equation->ranges[n];
  if (tensor_with(binding->elements->statements, binding->equation, letter) == 3)
    return (QdRange){letter, 1, 3};
  for (int n = 0; n < QD_MOST_RANGES; n++)
    if (binding->equation->ranges[n].letter == letter)
      return binding->equation->ranges[n];
  return (QdRange){0};
}

static gboolean
runs(const Binding *binding, const QdSide *side, Pattern pattern)
{
  const QdEquation *equation = binding->equation;
  if (!pattern.letter)
    return FALSE;
  if (range_of(binding, pattern.letter).letter ||
      tensor_with(binding->elements->statements, equation, pattern.letter))
    return TRUE;
  return is_in_use(binding->elements, pattern) &&
         (is_customary(pattern.letter) ||
          (equation->is_bracket ? equation->addends->len == 0 : side->x != side->y));
}

static int
slot_of(const Binding *binding, gunichar letter)
{
  for (int n = 0; n < binding->count; n++)
    if (binding->letters[n] == letter)
      return n;
  return -1;
}

static gboolean
refuse(const Binding *binding, const char *name)
{
  return qd_lexer_fail(
      binding->elements->lexer, binding->place, QD_ERROR_INVALID,
      _("The index of %s seems to run, but over what is not clear. Add a range such "
        "as “i = 1, …, 3”, or list all elements in a line that begins with “basis:”"),
      name);
}

/* Sets `element`, which is 0 for an instance that is neither in use nor in a stated range. */
static gboolean
resolve(const Binding *binding, int name, int *element)
{
  QdElements *elements = binding->elements;
  Pattern pattern = pattern_at(binding, name);
  int slot = slot_of(binding, pattern.letter);
  gboolean unbound =
      slot < 0 && is_customary(pattern.letter) &&
      (is_in_use(elements, pattern) || (binding->count > 0 && strpbrk(pattern.text, "_^")));
  if (unbound || (slot >= 0 && pattern.is_double))
    return refuse(binding, pattern.text);
  if (slot >= 0) {
    int index = binding->values[slot] + pattern.offset;
    g_autofree char *text = instance_of(pattern, index);
    *element = qd_elements_find(elements, text);
    if (*element || index < 0 || !range_of(binding, pattern.letter).last)
      return TRUE;
    name =
        qd_statements_intern(elements->statements, elements->lexer, (QdName){text, binding->place});
  }
  *element = name ? qd_elements_add(elements, name) : 0;
  return *element != 0;
}

/* Kronecker's δ or Levi-Civita's ε. Every letter is bound. */
static int
tensor_value(const Binding *binding, const gunichar *letters, int order)
{
  int values[3] = {0};
  for (int n = 0; n < order; n++)
    values[n] = binding->values[slot_of(binding, letters[n])];
  if (order < 3)
    return order == 0 || values[0] == values[1];
  QdTriple triple = {values[0], values[1], values[2]};
  return qd_triple_sort(&triple);
}

static QdRange
values_of(const Binding *binding, gunichar letter)
{
  QdRange range = range_of(binding, letter);
  return (QdRange){letter, range.first, range.last ? range.last : QD_MOST_ELEMENTS};
}

static gboolean
add_addend(const Binding *binding, const QdAddend *addend, gboolean summed, QdMatrix *sum)
{
  QdElements *elements = binding->elements;
  gunichar letters[3] = {0};
  int order = letters_of(elements->statements, addend, letters);
  if (binding->count > 0 &&
      !qd_count_made_digits(elements->lexer, binding->place,
                            DIGITS_PER_TERM + fmpq_height_bits(&addend->value) / 3))
    return FALSE;
  for (int n = 0; n < order; n++) {
    if (slot_of(binding, letters[n]) >= 0)
      continue;
    /* Einstein's convention: a letter of the tensor and the element alone is summed over. */
    if (summed || !addend->name || pattern_at(binding, addend->name).letter != letters[n])
      return refuse(binding, qd_statements_name(elements->statements, addend->tensor)->text);
    Binding inner = *binding;
    QdRange range = values_of(binding, letters[n]);
    inner.letters[inner.count++] = letters[n];
    for (int *value = &inner.values[binding->count], at = range.first; at <= range.last; at++) {
      *value = at;
      if (!add_addend(&inner, addend, TRUE, sum))
        return FALSE;
    }
    return TRUE;
  }

  int factor = tensor_value(binding, letters, order);
  int element = 1;
  if (factor == 0)
    return TRUE;
  if (addend->name && !resolve(binding, addend->name, &element))
    return FALSE;
  if (!element)
    return refuse(binding, qd_statements_name(elements->statements, addend->name)->text);
  QD_FMPQ(term);
  fmpq_mul_si(term, &addend->value, factor);
  return qd_elements_sum(elements, addend->place, sum, element, term);
}

/* Binds the letters from the `bound`-th on in every way, and counts the instances. */
static gboolean
assign_instances(Binding *binding, QdSide side, int bound, int *count)
{
  const QdEquation *equation = binding->equation;
  if (bound < binding->count) {
    QdRange range = values_of(binding, binding->letters[bound]);
    for (binding->values[bound] = range.first; binding->values[bound] <= range.last;
         binding->values[bound]++)
      if (!qd_count_made_digits(binding->elements->lexer, side.place, DIGITS_PER_TERM) ||
          !assign_instances(binding, side, bound + 1, count))
        return FALSE;
    return TRUE;
  }
  if (!resolve(binding, side.x, &side.x) || !resolve(binding, side.y, &side.y))
    return FALSE;
  if (!side.x || !side.y)
    return TRUE;
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, equation->is_bracket ? QD_MOST_ELEMENTS : 1);
  for (guint n = 0; n < equation->addends->len; n++)
    if (!add_addend(binding, &g_array_index(equation->addends, QdAddend, n), FALSE, sum))
      return FALSE;
  ++*count;
  return qd_elements_assign(binding->elements, equation->is_bracket, side, sum);
}

gboolean
qd_assign_equation(QdElements *elements, const QdEquation *equation)
{
  for (guint n = 0; n < equation->sides->len; n++) {
    QdSide side = g_array_index(equation->sides, QdSide, n);
    Binding binding = {elements, equation, side.place};
    Pattern patterns[] = {pattern_at(&binding, side.x), pattern_at(&binding, side.y)};
    const char *running = NULL;
    int count = 0;
    for (int at = 0; at < 2; at++)
      if (runs(&binding, &side, patterns[at]) && slot_of(&binding, patterns[at].letter) < 0) {
        binding.letters[binding.count++] = patterns[at].letter;
        running = patterns[at].text;
      }
    if (!assign_instances(&binding, side, 0, &count))
      return FALSE;
    if (count == 0)
      return refuse(&binding, running);
  }
  return TRUE;
}
