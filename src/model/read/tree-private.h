/* One term of an expression, as it was written. */
#pragma once

#include "model/read/expression-private.h"

typedef enum {
  QD_NODE_NUMBER,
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
