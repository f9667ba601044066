/* Multiplies a term out. Each function appends its monomials to the tree's.
 *
 * Digits are indices where they are `wanted` as a form: in the last factor of a term that has no
 * other symbols, and beside a wedge. Everywhere else they are a number. */
#include "model/read/tree-private.h"

#include <glib/gi18n-lib.h>

/* What a monomial that was not written out counts against the limit on digits. */
#define DIGITS_PER_MONOMIAL 21
#define SHORT_BITS 64

static gboolean expand(QdTree *tree, int number, gboolean wanted);

gboolean
qd_refuse_at(const QdLexer *lexer, const char *place, const char *sentence)
{
  QdLexer there = *lexer;
  there.token.end = place;
  qd_lexer_next(&there);
  return qd_lexer_unexpected(&there, sentence);
}

gboolean
qd_refuse_missing_sign(const QdLexer *lexer, const char *place)
{
  return qd_lexer_fail(lexer, place, QD_ERROR_SYNTAX,
                       _("A sign may be missing after this term. If it is a coefficient, put “*” "
                         "after it"));
}

static QdMonomial *
append_copy(QdTree *tree, QdMonomial monomial)
{
  fmpq value = monomial.value;
  fmpq_init(&monomial.value);
  fmpq_set(&monomial.value, &value);
  if (monomial.factor)
    qd_value_ref(monomial.factor);
  g_array_append_val(tree->monomials, monomial);
  return qd_tree_monomial(tree, tree->monomials->len - 1);
}

/* `counted` is for a value that took no writing of its own. */
static gboolean
check_value(QdTree *tree, const char *place, const fmpq_t value, gboolean counted)
{
  if (fmpq_height_bits(value) <= SHORT_BITS)
    return TRUE;
  QD_RATIONAL(number);
  fmpq_get_mpq(number, value);
  return qd_check_digits(tree->lexer, place, number) &&
         (!counted || qd_count_copy(tree->lexer, place, number));
}

QdValue *
qd_monomial_coefficient(const QdMonomial *monomial)
{
  if (monomial->factor && fmpq_is_one(&monomial->value))
    return qd_value_ref(monomial->factor);
  QD_RATIONAL(rational);
  fmpq_get_mpq(rational, &monomial->value);
  return monomial->factor ? qd_value_scale(monomial->factor, rational)
                          : qd_value_new_rational(rational);
}

gboolean
qd_tree_set_coefficient(QdTree *tree, QdMonomial *monomial, QdValue *value, GError *error)
{
  QD_RATIONAL(rational);
  qd_value_replace(&monomial->factor, value);
  fmpq_one(&monomial->value);
  tree->elaborate = TRUE;
  if (!value || !qd_value_check_size(value, &error))
    return qd_lexer_fail_with(tree->lexer, monomial->place, error);
  if (!qd_value_get_rational(rational, value))
    return TRUE;
  fmpq_set_mpq(&monomial->value, rational);
  qd_value_replace(&monomial->factor, NULL);
  return check_value(tree, monomial->place, &monomial->value, TRUE);
}

/* monomial = monomial ∘ other, for coefficients that are not both rational. */
static gboolean
combine(QdTree *tree, QdMonomial *monomial,
        QdValue *(*operation)(const QdValue *, const QdValue *, GError **), const QdMonomial *other)
{
  GError *error = NULL;
  g_autoptr(QdValue) first = qd_monomial_coefficient(monomial);
  g_autoptr(QdValue) second = qd_monomial_coefficient(other);
  QdValue *result = operation(first, second, &error);
  return qd_tree_set_coefficient(tree, monomial, result, error);
}

static gboolean
multiply_by(QdTree *tree, QdMonomial *product, const QdMonomial *factor, gboolean counted)
{
  if (product->count + factor->count > QD_MOST_SYMBOLS)
    return qd_refuse_at(tree->lexer, factor->place, tree->notation->expected);
  if (product->count == 0 && factor->count > 0)
    product->place = factor->place;
  for (int n = 0; n < factor->count; n++)
    product->symbols[product->count++] = factor->symbols[n];
  product->distributed |= factor->distributed;
  if (factor->factor)
    return combine(tree, product, qd_value_multiply, factor);
  if (fmpq_is_one(&factor->value))
    return TRUE;
  fmpq_mul(&product->value, &product->value, &factor->value);
  return check_value(tree, factor->place, &product->value, counted);
}

/* Replaces the two sums that begin at `left` and `right` with their product. */
static gboolean
multiply(QdTree *tree, guint left, guint right, gboolean counted)
{
  guint end = tree->monomials->len;
  if (end - left == 2) {
    gboolean done =
        multiply_by(tree, qd_tree_monomial(tree, left), qd_tree_monomial(tree, right), counted);
    g_array_set_size(tree->monomials, right);
    return done;
  }
  for (guint a = left; a < right; a++)
    for (guint b = right; b < end; b++) {
      QdMonomial *product = append_copy(tree, *qd_tree_monomial(tree, a));
      product->distributed = product->count > 0 && qd_tree_monomial(tree, b)->count > 0;
      product->distributed |= qd_tree_monomial(tree, a)->distributed;
      if (!qd_count_made_digits(tree->lexer, product->place, DIGITS_PER_MONOMIAL) ||
          !check_value(tree, product->place, &product->value, TRUE) ||
          !multiply_by(tree, product, qd_tree_monomial(tree, b), TRUE))
        return FALSE;
    }
  g_array_remove_range(tree->monomials, left, end - left);
  return TRUE;
}

static gboolean
invert_last(QdTree *tree, const QdNode *divisor)
{
  QdMonomial *last = qd_tree_monomial(tree, tree->monomials->len - 1);
  fmpq *value = &last->value;
  if (divisor->has_symbols)
    return qd_refuse_at(tree->lexer, divisor->leaf.place, _("A divisor is a number"));
  if (fmpq_is_zero(value))
    return qd_lexer_fail(tree->lexer, divisor->leaf.place, QD_ERROR_SYNTAX,
                         _("The denominator is zero"));
  if (!last->factor) {
    fmpq_inv(value, value);
    return TRUE;
  }
  GError *error = NULL;
  g_autoptr(QdValue) one = qd_value_new_int(1);
  g_autoptr(QdValue) below = qd_monomial_coefficient(last);
  QdValue *inverse = qd_value_divide(one, below, &error);
  return qd_tree_set_coefficient(tree, last, inverse, error);
}

/* Whether a coefficient could be taken for bare triples, as 145 and (123+2*456) could. */
static gboolean
looks_like_form(const QdTree *tree, const QdNode *node)
{
  if (node->kind == QD_NODE_NUMBER) {
    int run = node->leaf.symbols[0].value;
    QdTriple triple = {run / 100, run / 10 % 10, run % 10};
    return node->plain && node->joint != QD_JOINT_DIVIDED && node->leaf.symbols[0].digits == 3 &&
           qd_triple_sort(&triple) != 0 && triple.i > 0;
  }
  if (node->has_symbols || node->joint == QD_JOINT_DIVIDED || node->kind == QD_NODE_VALUE)
    return FALSE;
  const QdNode *last = qd_tree_node(tree, node->first);
  while (last->next)
    last = qd_tree_node(tree, last->next);
  return looks_like_form(tree, last);
}

/* Refuses a coefficient that a forgotten sign or a second reading would explain as well. */
static gboolean
check_coefficient(QdTree *tree, const QdNode *factor, gboolean wanted, gboolean first,
                  gboolean after_symbols)
{
  const QdNode *next = factor->next ? qd_tree_node(tree, factor->next) : NULL;
  const char *place = factor->leaf.place;
  if (factor->kind == QD_NODE_NUMBER && factor->joint != QD_JOINT_DIVIDED && !first &&
      (factor->joint == QD_JOINT_NONE ||
       (after_symbols && factor->plain &&
        factor->leaf.symbols[0].digits == tree->notation->bare_digits)))
    return qd_refuse_at(tree->lexer, place, tree->notation->expected);
  if (tree->notation->bare_digits != 3 || !next || next->joint != QD_JOINT_NONE ||
      (factor->plain && next->kind == QD_NODE_VALUE && !wanted) || !looks_like_form(tree, factor))
    return TRUE;
  if (!first || !(factor->plain || next->has_symbols))
    return qd_refuse_missing_sign(tree->lexer, place);
  tree->suspect = place;
  return TRUE;
}

static gboolean
is_wedged(const QdTree *tree, const QdNode *factor)
{
  return factor->joint == QD_JOINT_WEDGE ||
         (factor->next && qd_tree_node(tree, factor->next)->joint == QD_JOINT_WEDGE);
}

static gboolean
expand_product(QdTree *tree, const QdNode *product, gboolean wanted)
{
  guint start = tree->monomials->len;
  int last = 0;
  int position = 0;
  gboolean after_symbols = FALSE;
  for (int n = product->first; n; n = qd_tree_node(tree, n)->next)
    if (qd_tree_node(tree, n)->joint != QD_JOINT_DIVIDED)
      last = n;

  for (int n = product->first; n; n = qd_tree_node(tree, n)->next, position++) {
    const QdNode *factor = qd_tree_node(tree, n);
    gboolean divides = factor->joint == QD_JOINT_DIVIDED;
    gboolean is_form =
        wanted && !divides && ((n == last && !after_symbols) || is_wedged(tree, factor));
    guint right = tree->monomials->len;
    if (!is_form && !factor->has_symbols &&
        !check_coefficient(tree, factor, wanted, position == 0, after_symbols))
      return FALSE;
    if (!expand(tree, n, is_form) || (divides && !invert_last(tree, factor)) ||
        (position > 0 && !multiply(tree, start, right, position > 1)))
      return FALSE;
    tree->elaborate |= n > last;
    after_symbols |= factor->has_symbols;
  }
  for (guint n = start; product->negated && n < tree->monomials->len; n++)
    fmpq_neg(&qd_tree_monomial(tree, n)->value, &qd_tree_monomial(tree, n)->value);
  return TRUE;
}

static gboolean
add(QdTree *tree, QdMonomial *total, const QdMonomial *term)
{
  if (total->factor || term->factor)
    return combine(tree, total, qd_value_add, term);
  fmpq_add(&total->value, &total->value, &term->value);
  return check_value(tree, term->place, &total->value, TRUE);
}

static gboolean
expand_sum(QdTree *tree, const QdNode *sum, gboolean wanted)
{
  guint start = tree->monomials->len;
  for (int n = sum->first; n; n = qd_tree_node(tree, n)->next) {
    if (!expand(tree, n, wanted))
      return FALSE;
    if (wanted || sum->has_symbols || n == sum->first)
      continue;
    if (!add(tree, qd_tree_monomial(tree, start), qd_tree_monomial(tree, start + 1)))
      return FALSE;
    g_array_set_size(tree->monomials, start + 1);
  }
  return TRUE;
}

static gboolean
expand(QdTree *tree, int number, gboolean wanted)
{
  const QdNode *node = qd_tree_node(tree, number);
  if (node->kind == QD_NODE_PRODUCT)
    return expand_product(tree, node, wanted);
  if (node->kind == QD_NODE_SUM)
    return expand_sum(tree, node, wanted);
  QdMonomial *leaf = append_copy(tree, node->leaf);
  if (wanted && node->plain && !fmpq_is_zero(&leaf->value)) {
    leaf->count = 1;
    fmpq_one(&leaf->value);
  }
  return TRUE;
}

gboolean
qd_tree_expand(QdTree *tree, int root)
{
  return expand(tree, root, tree->notation->bare_digits > 0);
}

QdValue *
qd_tree_evaluate(QdTree *tree, int number)
{
  const QdNode *node = qd_tree_node(tree, number);
  guint start = tree->monomials->len;
  if (node->has_symbols) {
    qd_refuse_at(tree->lexer, node->leaf.place, _("A value belongs here, without basis symbols"));
    return NULL;
  }
  if (!expand(tree, number, FALSE))
    return NULL;
  g_autoptr(QdValue) value = qd_monomial_coefficient(qd_tree_monomial(tree, start));
  GError *error = NULL;
  g_array_set_size(tree->monomials, start);
  return qd_value_check_size(value, &error) ||
                 qd_lexer_fail_with(tree->lexer, node->leaf.place, error)
             ? g_steal_pointer(&value)
             : NULL;
}
