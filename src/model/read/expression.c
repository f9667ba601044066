/* Parses an expression by recursive descent. A function returns the number of its node, or 0. */
#include "model/read/tree-private.h"

#include <glib/gi18n-lib.h>

#define INT_DIGITS 9

int
qd_tree_add_node(QdTree *tree, QdNodeKind kind, const char *place)
{
  if (tree->nodes->len == QD_MAX_ENTRIES)
    return qd_lexer_fail(tree->lexer, place, QD_ERROR_LIMIT,
                         _("A term has more than the limit of %d parts"), QD_MAX_ENTRIES);
  QdNode node = {kind, .has_symbols = kind == QD_NODE_SYMBOLS, .leaf = {place, {1, 1}}};
  g_array_append_val(tree->nodes, node);
  return (int)tree->nodes->len;
}

/* `last` is the parent's last child so far, or 0. */
static void
adopt(QdTree *tree, int parent, int *last, int child, QdJoint joint)
{
  *(*last ? &qd_tree_node(tree, *last)->next : &qd_tree_node(tree, parent)->first) = child;
  *last = child;
  qd_tree_node(tree, child)->joint = joint;
  qd_tree_node(tree, parent)->has_symbols |= qd_tree_node(tree, child)->has_symbols;
}

/* Whether a point, a comma or an exponent goes on with the digits before `after`. */
static gboolean
number_goes_on(const QdTree *tree, const QdLexer *after, QdNumberStyle style)
{
  const QdToken *token = &after->token;
  if (token->spaced)
    return FALSE;
  if (token->letter == 'e')
    return tree->exponents;
  if (token->kind != '.' && (token->kind != ',' || !(style & QD_NUMBER_COMMA)))
    return FALSE;
  QdToken next = qd_lexer_peek(after);
  if (next.kind == QD_TOKEN_DIGITS && !next.spaced)
    return TRUE;
  /* After a bare triple, a point ends the sentence. */
  return token->kind == '.' &&
         (!tree->notation->bare_digits || (style & QD_NUMBER_DIVISOR) || next.letter == 'e' ||
          (next.kind && next.kind < QD_TOKEN_DIGITS && strchr("*/)}\"'", next.kind)));
}

static int
read_number(QdTree *tree, QdNumberStyle style)
{
  QdLexer *lexer = tree->lexer;
  QdToken digits = lexer->token;
  QdLexer after = *lexer;
  qd_lexer_next(&after);
  int number = qd_tree_add_node(tree, QD_NODE_NUMBER, digits.start);
  if (!number)
    return 0;
  QdNode *node = qd_tree_node(tree, number);
  gboolean plain = digits.kind == QD_TOKEN_DIGITS && !number_goes_on(tree, &after, style);
  if (plain && digits.end - digits.start <= INT_DIGITS) {
    fmpq_set_si(&node->leaf.value, qd_token_int(&digits), 1);
    *lexer = after;
  } else {
    QD_RATIONAL(value);
    if (!qd_read_literal(lexer, style | (tree->exponents ? 0 : QD_NUMBER_NO_EXPONENT), value))
      return 0;
    fmpq_set_mpq(&node->leaf.value, value);
  }
  node->plain = digits.kind == QD_TOKEN_DIGITS && lexer->token.start == after.token.start;
  if (node->plain)
    node->leaf.symbols[0] = (QdSymbol){
        digits.start, qd_token_int(&digits),
        .digits = MIN(g_utf8_strlen(digits.start, digits.end - digits.start), INT_DIGITS)};
  return number;
}

int
qd_tree_read_enclosed(QdTree *tree, QdTreeContext context, int closer)
{
  if (context.depth == QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(tree->lexer);
  qd_lexer_next(tree->lexer);
  QdNumberStyle style = closer == ')' || closer == ']' ? QD_NUMBER_PLAIN : QD_NUMBER_COMMA;
  int sum = qd_tree_read_sum(tree, (QdTreeContext){style, context.depth + 1});
  return sum && qd_lexer_expect(tree->lexer, closer) ? sum : 0;
}

/* Without braces an argument of \frac is a single digit. */
static int
read_frac_argument(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  if (lexer->token.kind == '{')
    return qd_tree_read_enclosed(tree, context, '}');
  if (lexer->token.kind != QD_TOKEN_DIGITS)
    return qd_lexer_unexpected(lexer, _("A fraction is written \\frac{1}{2}"));
  int number = qd_tree_add_node(tree, QD_NODE_NUMBER, lexer->token.start);
  lexer->token.end = g_utf8_next_char(lexer->token.start);
  if (number)
    fmpq_set_si(&qd_tree_node(tree, number)->leaf.value, qd_token_int(&lexer->token), 1);
  qd_lexer_next(lexer);
  return number;
}

static int
read_frac(QdTree *tree, QdTreeContext context)
{
  int quotient = qd_tree_add_node(tree, QD_NODE_PRODUCT, tree->lexer->token.start);
  int last = 0;
  qd_lexer_next(tree->lexer);
  for (int n = 0; n < 2 && quotient; n++) {
    int part = read_frac_argument(tree, context);
    if (!part)
      return 0;
    adopt(tree, quotient, &last, part, n ? QD_JOINT_DIVIDED : QD_JOINT_NONE);
  }
  return quotient;
}

/* Wedge[x, y, z], from its bracket on. */
static int
read_wedge_call(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  int closer = qd_token_closer(lexer->token.kind);
  if (context.depth == QD_MAX_NESTING)
    return qd_lexer_refuse_nesting(lexer);
  int product = qd_tree_add_node(tree, QD_NODE_PRODUCT, lexer->token.start);
  int last = 0;
  tree->elaborate = TRUE;
  do {
    qd_lexer_next(lexer);
    int factor =
        product ? qd_tree_read_sum(tree, (QdTreeContext){QD_NUMBER_PLAIN, context.depth + 1}) : 0;
    if (!factor)
      return 0;
    adopt(tree, product, &last, factor, last ? QD_JOINT_WEDGE : QD_JOINT_NONE);
  } while (lexer->token.kind == ',');
  return qd_lexer_expect(lexer, closer) ? product : 0;
}

/* Whether bare indices begin here, as in (1,2,10) or ₁₂₃. In braces, {1,5} is a decimal. */
static gboolean
at_indices(const QdTree *tree, QdNumberStyle style)
{
  QdLexer ahead = *tree->lexer;
  int kind = ahead.token.kind;
  int count = 0;
  if (!tree->notation->bare_digits || (style & QD_NUMBER_DIVISOR))
    return FALSE;
  if (kind == QD_TOKEN_SUBSCRIPT || kind == QD_TOKEN_SUPERSCRIPT)
    return kind == QD_TOKEN_SUBSCRIPT || qd_lexer_peek(&ahead).kind != '/';
  if (kind != '(' && kind != '[' && kind != '{')
    return FALSE;
  for (qd_lexer_next(&ahead); qd_token_is_digits(&ahead.token) && count <= QD_MOST_SYMBOLS;
       count++) {
    qd_lexer_next(&ahead);
    qd_lexer_take(&ahead, ',');
  }
  return count > QD_MOST_SYMBOLS || count >= tree->notation->bare_digits ||
         (count > 1 && kind != '{' && ahead.token.kind == qd_token_closer(kind));
}

static int
read_symbols(QdTree *tree, gboolean bare)
{
  QdLexer *lexer = tree->lexer;
  QdNotation *notation = tree->notation;
  int number = qd_tree_add_node(tree, QD_NODE_SYMBOLS, lexer->token.start);
  if (!number)
    return 0;
  QdMonomial *leaf = &qd_tree_node(tree, number)->leaf;
  return (bare ? qd_read_indices(lexer, notation, 0, leaf)
               : notation->read_symbols(lexer, notation, leaf))
             ? number
             : 0;
}

static int
read_factor(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  int kind = lexer->token.kind;
  if (qd_token_is_word(&lexer->token, "wedge") && qd_token_closer(qd_lexer_peek(lexer).kind)) {
    qd_lexer_next(lexer);
    return read_wedge_call(tree, context);
  }
  if (qd_tree_at_value(tree))
    return qd_tree_read_value(tree, context);
  if (kind == QD_TOKEN_WORD || at_indices(tree, context.style))
    return read_symbols(tree, kind != QD_TOKEN_WORD);
  if (kind == '(' || kind == '[' || kind == '{')
    return qd_tree_read_enclosed(tree, context, qd_token_closer(kind));
  if (kind == '"' || kind == '\'')
    return qd_tree_read_enclosed(tree, context, kind);
  if (kind == QD_TOKEN_FRAC)
    return read_frac(tree, context);
  if (qd_token_is_digits(&lexer->token) || kind == '.' || kind == QD_TOKEN_VULGAR)
    return read_number(tree, context.style);
  return qd_lexer_unexpected(lexer, tree->notation->expected);
}

/* Whether the token is a further factor after `last`, with no sign between them. */
static gboolean
stands_beside(const QdTree *tree, const QdNode *last)
{
  const QdToken *token = &tree->lexer->token;
  int bare_digits = tree->notation->bare_digits;
  gboolean whole_number = last->plain && last->joint != QD_JOINT_DIVIDED;
  if (qd_token_is_digits(token))
    return bare_digits && !last->has_symbols &&
           (!whole_number || (bare_digits == 2 && token->kind == QD_TOKEN_DIGITS));
  gboolean is_value =
      tree->notation->at_symbols && (token->kind == QD_TOKEN_ROOT ||
                                     (token->kind == QD_TOKEN_FRAC && last->kind == QD_NODE_VALUE));
  if (!is_value && token->kind != QD_TOKEN_WORD && token->kind != '(' && token->kind != '[' &&
      token->kind != '{')
    return FALSE;
  gboolean may_be_term = last->has_symbols ||
                         (whole_number && (bare_digits == 3 || fmpq_is_zero(&last->leaf.value))) ||
                         (!bare_digits && tree->notation->at_symbols);
  return !(token->new_line && may_be_term) && !tree->notation->ends(tree->lexer, tree->notation);
}

/* Whether the space before the token separates two entries of a matrix. */
static gboolean
at_next_entry(const QdLexer *lexer, QdNumberStyle style)
{
  const QdToken *token = &lexer->token;
  if (!token->spaced || !(style & (QD_NUMBER_IN_ROW | QD_NUMBER_IN_LIST)))
    return FALSE;
  if (token->new_line || (token->kind != '-' && token->kind != '+'))
    return token->new_line ||
           ((style & QD_NUMBER_IN_ROW) && token->kind != '*' && token->kind != '/');
  return (style & QD_NUMBER_IN_ROW) || !qd_lexer_peek(lexer).spaced;
}

/* Is 1/2t a half of t, or the inverse of 2t? */
static gboolean
check_after_divisor(const QdTree *tree, const QdNode *last)
{
  const QdLexer *lexer = tree->lexer;
  gboolean follows =
      qd_tree_at_value(tree) ||
      (lexer->token.kind == '(' && !tree->notation->bare_digits && tree->notation->at_symbols);
  return last->joint != QD_JOINT_DIVIDED || !follows ||
         (lexer->token.spaced && last->kind == QD_NODE_NUMBER) ||
         qd_lexer_fail(
             lexer, lexer->token.start, QD_ERROR_SYNTAX,
             _("This may stand above or below the line; write as in (1/2)*t, or as in 1/(2*t)"));
}

/* Steps over the sign before the next factor. Returns FALSE where the product ends. */
static gboolean
take_joint(QdTree *tree, const QdNode *last, QdJoint *joint)
{
  QdLexer *lexer = tree->lexer;
  int kind = lexer->token.kind;
  /* Before a number, “^” would be a power. */
  if (kind == '^' && last->has_symbols && qd_lexer_peek(lexer).kind != QD_TOKEN_DIGITS &&
      qd_lexer_peek(lexer).kind != '{')
    kind = QD_TOKEN_WEDGE;
  *joint = kind == '*'              ? QD_JOINT_TIMES
           : kind == '/'            ? QD_JOINT_DIVIDED
           : kind == QD_TOKEN_WEDGE ? QD_JOINT_WEDGE
                                    : QD_JOINT_NONE;
  if (*joint == QD_JOINT_NONE)
    return stands_beside(tree, last);
  qd_lexer_next(lexer);
  return TRUE;
}

static gboolean
take_minus(QdLexer *lexer)
{
  qd_lexer_take(lexer, '+');
  return qd_lexer_take(lexer, '-');
}

static int
read_product(QdTree *tree, QdTreeContext context)
{
  QdLexer *lexer = tree->lexer;
  /* Algebra systems print “+ -2*…”. */
  gboolean negated = take_minus(lexer);
  int product = qd_tree_add_node(tree, QD_NODE_PRODUCT, lexer->token.start);
  int last = 0;
  QdJoint joint = QD_JOINT_NONE;
  if (!product)
    return 0;
  do {
    QdTreeContext own = {context.style | (joint == QD_JOINT_DIVIDED ? QD_NUMBER_DIVISOR : 0),
                         context.depth};
    if (last && joint == QD_JOINT_NONE && !check_after_divisor(tree, qd_tree_node(tree, last)))
      return 0;
    negated ^= take_minus(lexer);
    int factor = read_factor(tree, own);
    if (factor && tree->notation->at_symbols)
      factor = qd_tree_read_power(tree, factor, own);
    if (!factor)
      return 0;
    tree->elaborate |= qd_tree_node(tree, product)->has_symbols &&
                       (joint == QD_JOINT_TIMES || joint == QD_JOINT_DIVIDED);
    adopt(tree, product, &last, factor, joint);
  } while (!at_next_entry(lexer, context.style) &&
           take_joint(tree, qd_tree_node(tree, last), &joint));
  qd_tree_node(tree, product)->negated = negated;
  return product;
}

static gboolean
at_sign(const QdLexer *lexer)
{
  return lexer->token.kind == '+' || lexer->token.kind == '-';
}

int
qd_tree_read_sum(QdTree *tree, QdTreeContext context)
{
  int sum = qd_tree_add_node(tree, QD_NODE_SUM, tree->lexer->token.start);
  int last = 0;
  do {
    int term = sum ? read_product(tree, context) : 0;
    if (!term)
      return 0;
    tree->elaborate |= last != 0;
    adopt(tree, sum, &last, term, QD_JOINT_NONE);
  } while (at_sign(tree->lexer) && !at_next_entry(tree->lexer, context.style));
  return sum;
}

/* Reads a term from `start` on, and leaves the lexer where that ends or fails. */
static gboolean
try_term(QdTree *tree, const QdLexer *start, gboolean exponents, GError **error)
{
  QdLexer *lexer = tree->lexer;
  QdNotation *notation = tree->notation;
  lexer->token = start->token;
  lexer->error = error;
  *tree = (QdTree){lexer, notation, g_array_set_size(tree->nodes, 0),
                   g_array_set_size(tree->monomials, 0), exponents};
  int root = read_product(tree, (QdTreeContext){notation->style | QD_NUMBER_COEFFICIENT, 0});
  gboolean read = root && qd_tree_expand(tree, root);
  for (guint n = 0; read && n < tree->monomials->len; n++)
    read = notation->check(lexer, notation, qd_tree_monomial(tree, n));
  lexer->error = start->error;
  return read;
}

/* “2e1*e2*e3” and “2e3*123” begin alike, and only one reading of each is a term. Among names, where
 * both may be, the exponent comes first. */
static gboolean
read_term(QdTree *tree)
{
  QdLexer *lexer = tree->lexer;
  const QdLexer start = *lexer;
  gboolean exponents = !tree->notation->bare_digits;
  if (try_term(tree, &start, exponents, NULL) || try_term(tree, &start, !exponents, NULL))
    return TRUE;

  g_autoptr(GError) limit = NULL;
  lexer->made_digits = MAX(start.made_digits, MIN(lexer->made_digits, QD_MAX_MADE_DIGITS));
  if (lexer->error && !try_term(tree, &start, TRUE, &limit) && limit->code == QD_ERROR_LIMIT)
    g_propagate_error(lexer->error, g_steal_pointer(&limit));
  else if (lexer->error)
    try_term(tree, &start, exponents, lexer->error);
  return FALSE;
}

static gboolean
hand_over(QdTree *tree)
{
  QdNotation *notation = tree->notation;
  notation->elaborate |= tree->elaborate;
  if (!notation->suspect)
    notation->suspect = tree->suspect;
  for (guint n = 0; n < tree->monomials->len; n++) {
    const QdMonomial *monomial = qd_tree_monomial(tree, n);
    notation->has_bare |= monomial->count > 0 && !monomial->symbols[0].stem &&
                          !monomial->symbols[0].separate && !(tree->suspect && n == 0);
    if (!notation->take(tree->lexer, notation, monomial))
      return FALSE;
  }
  return TRUE;
}

static void
clear_node(gpointer node)
{
  fmpq_clear(&((QdNode *)node)->leaf.value);
  qd_value_drop(((QdNode *)node)->leaf.factor);
}

static void
clear_monomial(gpointer monomial)
{
  fmpq_clear(&((QdMonomial *)monomial)->value);
  qd_value_drop(((QdMonomial *)monomial)->factor);
}

static QdTree
tree_start(QdLexer *lexer, QdNotation *notation)
{
  QdTree tree = {lexer, notation, g_array_new(FALSE, FALSE, sizeof(QdNode)),
                 g_array_new(FALSE, FALSE, sizeof(QdMonomial))};
  g_array_set_clear_func(tree.nodes, clear_node);
  g_array_set_clear_func(tree.monomials, clear_monomial);
  return tree;
}

static void
tree_clear(QdTree *tree)
{
  g_array_unref(tree->nodes);
  g_array_unref(tree->monomials);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdTree, tree_clear)

gboolean
qd_read_expression(QdLexer *lexer, QdNotation *notation)
{
  g_auto(QdTree) tree = tree_start(lexer, notation);
  do {
    if (!read_term(&tree) || !hand_over(&tree))
      return FALSE;
  } while (at_sign(lexer) && !notation->ends(lexer, notation));
  return TRUE;
}

QdValue *
qd_read_scalar_expression(QdLexer *lexer, QdNotation *notation)
{
  g_auto(QdTree) tree = tree_start(lexer, notation);
  tree.exponents = TRUE;
  int root = qd_tree_read_sum(&tree, (QdTreeContext){notation->style, 0});
  return root ? qd_tree_evaluate(&tree, root) : NULL;
}
