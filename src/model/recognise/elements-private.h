/* The elements of an algebra and their brackets, once running indices are written out. Elements are
 * numbered from 1 as they first appear. */
#pragma once

#include "model/recognise/statements-private.h"

typedef struct {
  QdStatements *statements;
  QdLexer *lexer;
  int n;
  int names[QD_MOST_ELEMENTS + 1];
  /* NULL where not stated. A bracket is a row of QD_MOST_ELEMENTS entries, and a product is 1×1. */
  QdMatrix *brackets[QD_MOST_ELEMENTS + 1][QD_MOST_ELEMENTS + 1];
  QdMatrix *products[QD_MOST_ELEMENTS + 1][QD_MOST_ELEMENTS + 1];
  gboolean has_metric;
} QdElements;

/* elements.c */
QdElements *qd_elements_new(QdStatements *statements, QdLexer *lexer);
void qd_elements_free(QdElements *elements);
const QdName *qd_elements_name(const QdElements *elements, int element);
/* The element with this name, or 0. */
int qd_elements_find(const QdElements *elements, const char *text);
/* The element of a name, which is added if it is new, or 0 past the limit. */
int qd_elements_add(QdElements *elements, int name);
/* Adds to a value that is being summed up. The element of a product is 1. */
gboolean qd_elements_sum(QdElements *elements, const char *place, QdMatrix *sum, int element,
                         const fmpq_t term);
/* Here `side` holds elements, not names. */
gboolean qd_elements_assign(QdElements *elements, gboolean is_bracket, QdSide side,
                            const QdMatrix *value);

/* running.c */
/* Whether the name ends in a letter that could be a running index. */
gboolean qd_name_may_run(const QdName *name);
/* Whether the equation says how far its indices run. */
gboolean qd_equation_has_range(const QdStatements *statements, const QdEquation *equation);
gboolean qd_assign_equation(QdElements *elements, const QdEquation *equation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdElements, qd_elements_free)
