/* What a text of brackets says, as it says it. Names are numbered from 1 as they first appear;
 * which of them are elements is settled afterwards, in elements.c. */
#pragma once

#include "model/read/expression-internal.h"
#include "model/recognise/recognise-private.h"

#define QD_MOST_ELEMENTS QD_MAX_RECOGNISED_DIMENSION
#define QD_MOST_RANGES 8

typedef struct {
  char *text; /* "x1", "e^3", "e3*", "X_i" */
  const char *place;
  int first_letter; /* Its bytes, with those of its scripts, where a word goes on after them. */
  gboolean first_is_scripted;
  gboolean quoted; /* So it hides no coefficient and no running index. */
  int position;    /* In a declared basis, or 0. */
} QdName;

/* A bracket or product on the left of “=”. */
typedef struct {
  const char *place;
  int x, y;
  gboolean negated;
} QdSide;

typedef struct {
  const char *place;
  fmpq value;
  int name;   /* 0 in a value of the metric. */
  int tensor; /* The name of a δ_ij or ε_ijk, or 0. */
} QdAddend;

typedef struct {
  gunichar letter;
  int first, last; /* `last` is 0 for “n”. */
} QdRange;

typedef struct {
  gboolean is_bracket;
  GArray *sides;   /* Of QdSide. */
  GArray *addends; /* Of QdAddend. */
  QdRange ranges[QD_MOST_RANGES];
} QdEquation;

typedef struct {
  GPtrArray *names;
  GHashTable *numbers; /* Of names, by their text. */
  GPtrArray *equations;
  int n_addends;
  int n_declared;

  /* Where the text numbers its basis. The elements are then e1, e2, … */
  QdEquation *numbered[QD_MOST_ELEMENTS + 1][QD_MOST_ELEMENTS + 1];
  int largest_index;
  const char *largest_place;
  gboolean from_zero;
  GPtrArray *aliases; /* Other names for them, or none. */

  QdMatrix *gram; /* The metric as a matrix, or NULL. */
  const char *gram_place;
  QdFamily *form; /* A 3-form that stands beside the brackets, or NULL. */
  const char *form_place;
} QdStatements;

static inline QdName *
qd_statements_name(const QdStatements *statements, int number)
{
  return statements->names->pdata[number - 1];
}

/* statements.c: collecting. A function that returns a number returns 0 on failure. */
QdStatements *qd_statements_new(void);
void qd_statements_free(QdStatements *statements);
gboolean qd_refuse_dimension(const QdLexer *lexer, const char *place);
/* The number of a name, which is added if it is new. Its text is copied. */
int qd_statements_intern(QdStatements *statements, const QdLexer *lexer, QdName name);
gboolean qd_statements_declare(QdStatements *statements, const QdLexer *lexer, const char *place,
                               int name);
/* Declares the numbered basis, which must hold every index so far. */
gboolean qd_statements_declare_numbered(QdStatements *statements, const QdLexer *lexer,
                                        const char *place, int dimension);
QdEquation *qd_statements_begin_equation(QdStatements *statements, gboolean is_bracket);
/* The value is copied. */
gboolean qd_statements_add(QdStatements *statements, const QdLexer *lexer, QdEquation *equation,
                           QdAddend addend);
/* Notes that an index is in use, and returns the name of its element. */
int qd_statements_number(QdStatements *statements, const QdLexer *lexer, const char *place,
                         int index);
/* Adds value·e_k to [e_i,e_j]. */
gboolean qd_statements_add_constant(QdStatements *statements, const QdLexer *lexer,
                                    const char *place, QdTriple indices, const fmpq_t value);

/* names.c */
/* Reads into `text`, and fills in the rest of `name`. */
gboolean qd_scan_name(QdLexer *lexer, GString *text, QdName *name);
int qd_read_name(QdLexer *lexer, QdStatements *statements);
/* The number of letters of δ_ij or ε_ijk, or 0 for another name. */
int qd_tensor_letters(const char *name, gunichar letters[3]);

/* equations.c */
gboolean qd_at_equation(const QdLexer *lexer);
gboolean qd_read_equation(QdLexer *lexer, QdStatements *statements);
gboolean qd_read_bracket_value(QdLexer *lexer, QdStatements *statements, QdEquation *equation);
/* Steps over a word such as “and”, or a number such as “(2)”, if it is there. */
gboolean qd_take_filler(QdLexer *lexer);

/* ranges.c */
/* Steps over “…” or “...”, if it is there. */
gboolean qd_take_dots(QdLexer *lexer);
gboolean qd_at_range(const QdLexer *lexer);
/* The “i, j” of “for all i, j”. */
gboolean qd_at_running_letters(const QdLexer *lexer);
gboolean qd_read_range(QdLexer *lexer, QdStatements *statements);

/* salamon.c */
gboolean qd_read_salamon(QdLexer *lexer, QdStatements *statements);
gboolean qd_at_differential(const QdLexer *lexer);
/* Reads all that follow one another. */
gboolean qd_read_differentials(QdLexer *lexer, QdStatements *statements);

/* systems.c */
gboolean qd_at_system(const QdLexer *lexer);
gboolean qd_read_system(QdLexer *lexer, QdStatements *statements);

/* text.c */
gboolean qd_read_statements(QdLexer *lexer, QdStatements *statements);
/* For decoded text that is no family: whether its fault is one of brackets. */
gboolean qd_looks_like_brackets(const char *text);
/* Reads the names of a basis, in brackets or not. */
gboolean qd_read_basis(QdLexer *lexer, QdStatements *statements);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdStatements, qd_statements_free)
