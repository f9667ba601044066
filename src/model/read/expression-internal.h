/* The one grammar of sums, products, parentheses and wedges. A QdNotation says what its symbols
 * are: indexed ones in a 3-form or a differential, and names in the value of a bracket.
 *
 * Each term of the outermost sum is parsed into a tree (expression.c), multiplied out (expansion.c)
 * and handed over, so a long sum needs little memory. */
#pragma once

#include "model/core/flint-internal.h"
#include "model/read/grammar-internal.h"

#define QD_MOST_SYMBOLS 3

typedef struct {
  const char *place;
  int value;       /* A run of digits, or the notation's number for a name. */
  guint stem;      /* Tells e from dx. It is 0 for bare digits. */
  guint8 digits;   /* Of the run. */
  guint8 separate; /* Commas set the run apart, so it is one index. */
} QdSymbol;

/* A coefficient times symbols. */
typedef struct {
  const char *place;
  fmpq value;
  QdValue *factor; /* NULL, or a further factor that is not rational. */
  int count;
  QdSymbol symbols[QD_MOST_SYMBOLS];
  gboolean distributed; /* It came of multiplying a sum out, and was not written as it stands. */
} QdMonomial;

typedef struct QdNotation QdNotation;
struct QdNotation {
  int bare_digits; /* 3 where “123” can stand for symbols, 2 for “12”, else 0. */
  QdNumberStyle style;
  const char *expected; /* A sentence on what a term is. */
  /* Reads the symbols that begin with this word into an empty monomial. */
  gboolean (*read_symbols)(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial);
  /* Whether something else than the expression begins here. */
  gboolean (*ends)(const QdLexer *lexer, QdNotation *notation);
  /* Changes nothing but the monomial, since the term may yet be read another way. */
  gboolean (*check)(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial);
  gboolean (*take)(QdLexer *lexer, QdNotation *notation, const QdMonomial *monomial);
  /* NULL where all coefficients are rational. Else whether this word begins symbols, or a value. */
  gboolean (*at_symbols)(const QdLexer *lexer, QdNotation *notation);

  /* What the reading met. */
  gboolean elaborate;  /* More than a coefficient before one run of symbols. */
  gboolean has_bare;   /* A bare triple, in a term without… */
  const char *suspect; /* …a coefficient that looks like one, as in “145 (1,6,7)”. */
};

gboolean qd_read_expression(QdLexer *lexer, QdNotation *notation);
/* The notation of a value on its own. */
QdNotation qd_scalar_notation(QdNumberStyle style);
/* One value, for a notation without symbols. */
QdValue *qd_read_scalar_expression(QdLexer *lexer, QdNotation *notation);
/* The whole coefficient, as a new value. */
QdValue *qd_monomial_coefficient(const QdMonomial *monomial);

/* Adds the runs of digits in “123”, “₁,₂” or “{1,2,10}”. */
gboolean qd_read_indices(QdLexer *lexer, const QdNotation *notation, guint stem,
                         QdMonomial *monomial);
/* As `read_symbols`, for e123, dx^1, \omega^{12} and e[1]. */
gboolean qd_read_indexed_symbols(QdLexer *lexer, QdNotation *notation, QdMonomial *monomial);
/* Leaves one index in each symbol, and as many symbols as the notation has bare digits. */
gboolean qd_split_indices(const QdLexer *lexer, const QdNotation *notation, QdMonomial *monomial);
/* Fails unless each symbol is bare or has this stem. With 0, the first sets it. */
gboolean qd_check_stem(const QdLexer *lexer, const QdMonomial *monomial, guint *stem);
/* Steps over the star of a dual basis, ^* or ^{*}, if it is there. */
gboolean qd_take_star(QdLexer *lexer);
/* Fails at `place`, and quotes what stands there. */
gboolean qd_refuse_at(const QdLexer *lexer, const char *place, const char *sentence);
gboolean qd_refuse_missing_sign(const QdLexer *lexer, const char *place);
