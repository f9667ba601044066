/* What every grammar stands on: decoded text, and tokens in which the Unicode and LaTeX forms of a
 * sign look like the plain one. */
#pragma once

#include "model/read/read.h"

/* Any other token is an ASCII sign, and its kind is that character. */
enum {
  QD_TOKEN_SPACE = -1, /* The lexer passes over it. */
  QD_TOKEN_END = 0,
  QD_TOKEN_DIGITS = 128,
  QD_TOKEN_SUBSCRIPT,   /* ₁₂ */
  QD_TOKEN_SUPERSCRIPT, /* ¹² */
  QD_TOKEN_WORD,
  QD_TOKEN_VULGAR, /* ½ */
  QD_TOKEN_FRAC,   /* \frac */
  QD_TOKEN_WEDGE,
  QD_TOKEN_ROW,    /* \\ */
  QD_TOKEN_BEGIN,  /* \begin{pmatrix} */
  QD_TOKEN_FINISH, /* \end{pmatrix} */
  QD_TOKEN_ROOT,
  QD_TOKEN_AT_MOST, /* ≤ */
  QD_TOKEN_DOTS,    /* … */
  QD_TOKEN_COMMAND, /* A LaTeX command that means nothing here. */
  QD_TOKEN_OTHER,
};

typedef struct {
  int kind;
  const char *start;
  const char *end;
  char letter;       /* A word of one Latin letter, in lower case; else 0. */
  gboolean spaced;   /* White space comes before it. */
  gboolean new_line; /* That space holds a line break. */
} QdToken;

/* To look ahead, copy it. A function that fails sets `error` and returns FALSE. */
typedef struct {
  const char *text;
  QdToken token;
  gboolean placeless; /* Messages leave out line and column. */
  gboolean flowing;   /* See qd_lexer_flow(). */
  gsize made_digits;  /* Digits that were computed, not written. */
  GPtrArray *places;  /* If set, collects where each entry of a matrix starts. */
  GError **error;
  gboolean with_values; /* Roots and variables are read, and not only rational numbers. */
  GPtrArray
      *values; /* If set, collects each entry of a matrix as a QdValue, or NULL if rational. */
} QdLexer;

/* Returns new UTF-8 without a byte-order mark or NUL, whose lines end in \n. */
char *qd_decode(const char *bytes, gssize length, GError **error);
/* Puts the line and column of `place` in `text` before the message. */
void qd_prefix_place(GError **error, const char *text, const char *place);

/* Whether a comment starts at `p`, which is in `text`. */
gboolean qd_at_comment(const char *text, const char *p);

/* Borrows decoded text and stands on its first token. */
QdLexer qd_lexer_start(const char *text, GError **error);
void qd_lexer_next(QdLexer *lexer);
/* From this token on, passes over what only lays a formula out: “&”, “\\”, “{}” and \text{…}. */
void qd_lexer_flow(QdLexer *lexer);
QdToken qd_lexer_peek(const QdLexer *lexer);
/* Steps over the token if it is of this kind. */
gboolean qd_lexer_take(QdLexer *lexer, int kind);
gboolean qd_lexer_take_word(QdLexer *lexer, const char *word);
gboolean qd_lexer_expect(QdLexer *lexer, int kind);
gboolean qd_lexer_fail(const QdLexer *lexer, const char *place, QdError code, const char *format,
                       ...) G_GNUC_PRINTF(4, 5);
/* Fails at the token. `sentence` says what belongs there. */
gboolean qd_lexer_unexpected(const QdLexer *lexer, const char *sentence);
gboolean qd_lexer_refuse_nesting(const QdLexer *lexer);
/* Steps over `name =`, if it is there. */
gboolean qd_lexer_take_name(QdLexer *lexer);
/* Steps over a label such as “L_{6,26}:”, if it is there. */
gboolean qd_lexer_take_label(QdLexer *lexer);
/* Expects nothing more than closing punctuation. */
gboolean qd_lexer_finish(QdLexer *lexer);

/* The bracket that closes one of this kind, or 0. */
int qd_token_closer(int kind);
gboolean qd_token_is_word(const QdToken *token, const char *word);
/* The letter of a word such as x, λ, lambda, \lambda or \mathbf{x}, with its case. Else 0. */
gunichar qd_token_letter(const QdToken *token);
/* Plain, lowered or raised. */
gboolean qd_token_is_digits(const QdToken *token);
/* New text that is short, on one line, and safe to print on a terminal. */
char *qd_token_quote(const QdToken *token);
/* Appends a token of digits in ASCII, and stops once they are past the limit. */
void qd_token_append_digits(GString *digits, const QdToken *token);
/* The value of a token of digits, or G_MAXINT where it is larger. */
int qd_token_int(const QdToken *token);

/* Completes a token that begins with a backslash or a brace. */
void qd_scan_latex(QdToken *token, gboolean flowing);

/* For a doubled sign, as in “[[”. */
static inline gboolean
qd_lexer_expect_twice(QdLexer *lexer, int kind)
{
  if (!qd_lexer_expect(lexer, kind))
    return FALSE;
  return qd_lexer_expect(lexer, kind);
}
/* Takes the error, and fails with it at `place`. */
gboolean qd_lexer_fail_with(const QdLexer *lexer, const char *place, GError *error);

/* The separator that a first line such as “sep=;” declares, or 0. */
char qd_declared_mark(const char *text);
