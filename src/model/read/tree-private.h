/* One term of an expression, as it was written. */
#pragma once

#include "model/read/expression-internal.h"

typedef enum {
  QD_NODE_NUMBER,
  QD_NODE_VALUE, /* A variable, a root or a power, worked out already. */
  QD_NODE_SYMBOLS,
  QD_NODE_SUM,
  QD_NODE_PRODUCT,
} QdNodeKind;

/* How a factor is joined to the one before. */
typedef enum {
  QD_JOINT_NONE, /* It is the first, or they stand side by side. */
  QD_JOINT_TIMES,
  QD_JOINT_WEDGE,
  QD_JOINT_DIVIDED,
} QdJoint;

typedef struct {
  QdNodeKind kind;
  QdJoint joint;
  int first, next; /* Its first child and its next sibling, or 0. */
  guint8 negated;
  guint8 has_symbols;
  guint8 plain;    /* Digits alone, which may be indices. Then `leaf` has them as a symbol. */
  QdMonomial leaf; /* Its place is set in every node. */
} QdNode;

typedef struct {
  QdLexer *lexer;
  QdNotation *notation;
  GArray *nodes;      /* Counted from 1. */
  GArray *monomials;  /* The expansion. */
  gboolean exponents; /* 2e3*x is 2000 x, and not 2 e₃ x. */
  gboolean elaborate;
  const char *suspect;
} QdTree;

static inline QdNode *
qd_tree_node(const QdTree *tree, int number)
{
  return &g_array_index(tree->nodes, QdNode, number - 1);
}

static inline QdMonomial *
qd_tree_monomial(const QdTree *tree, guint position)
{
  return &g_array_index(tree->monomials, QdMonomial, position);
}

/* Multiplies the term out, into `monomials`. */
gboolean qd_tree_expand(QdTree *tree, int root);
/* The new value of a node, or NULL, also if it has symbols. */
QdValue *qd_tree_evaluate(QdTree *tree, int number);
/* Makes the value a monomial's whole coefficient, within the limits. Takes the value, which is NULL
 * after a failure, and the error. */
gboolean qd_tree_set_coefficient(QdTree *tree, QdMonomial *monomial, QdValue *value, GError *error);

typedef struct {
  QdNumberStyle style;
  int depth;
} QdTreeContext;

/* expression.c. A function that reads returns the number of its node, or 0. */
int qd_tree_add_node(QdTree *tree, QdNodeKind kind, const char *place);
int qd_tree_read_sum(QdTree *tree, QdTreeContext context);
/* From the opening bracket on. */
int qd_tree_read_enclosed(QdTree *tree, QdTreeContext context, int closer);

/* values.c */
/* Whether a variable, i or a root begins here. */
gboolean qd_tree_at_value(const QdTree *tree);
int qd_tree_read_value(QdTree *tree, QdTreeContext context);
/* Returns `base` itself where no exponent follows. */
int qd_tree_read_power(QdTree *tree, int base, QdTreeContext context);
