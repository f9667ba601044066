/* What a text of brackets says, before its basis is put in order. Elements are numbered from 1 as
 * they first appear. */
#pragma once

#include "model/read/grammar-private.h"
#include "model/recognise/recognise-private.h"

#define QD_MOST_NAMES QD_MAX_RECOGNISED_DIMENSION

typedef struct {
  int n;
  char *names[QD_MOST_NAMES + 1];
  const char *places[QD_MOST_NAMES + 1]; /* Of the first appearance. */
  int n_declared;
  int declared[QD_MOST_NAMES + 1]; /* The position in a declared basis, or 0. */
  /* NULL where not stated. A bracket is a row of QD_MOST_NAMES entries, and a product is 1×1. */
  QdMatrix *brackets[QD_MOST_NAMES + 1][QD_MOST_NAMES + 1];
  QdMatrix *products[QD_MOST_NAMES + 1][QD_MOST_NAMES + 1];
  gboolean has_metric;
} QdStatements;

gboolean qd_read_statements(QdLexer *lexer, QdStatements *statements);
gboolean qd_read_salamon(QdLexer *lexer, QdStatements *statements);

/* The number of a name, which is added if it is new, or 0 past the limit. */
int qd_statements_element(QdStatements *statements, const QdLexer *lexer, const char *place,
                          const char *name);
/* Steps over a sign, if any, and sets `value` to 1 or −1. */
void qd_read_sign(QdLexer *lexer, mpq_t value);
/* Multiplies `value` by a number, and steps over a “*” after it. */
gboolean qd_read_factor(QdLexer *lexer, mpq_t value);
gboolean qd_add_to_coordinate(QdLexer *lexer, const char *place, QdMatrix *row, int column,
                              const mpq_t term);
