/* The grammars. Each starts at the lexer's token, and stops on the first that is not its own. */
#pragma once

#include "model/read/lexer-internal.h"

typedef enum {
  QD_NUMBER_PLAIN = 0,
  QD_NUMBER_COMMA = 1 << 0,       /* A comma between digits is a decimal mark. */
  QD_NUMBER_COEFFICIENT = 1 << 1, /* An exponent counts only before a “*”. */
  QD_NUMBER_NO_EXPONENT = 1 << 2,
  QD_NUMBER_DIVISOR = 1 << 3, /* It may be lowered, as in ¹⁄₄. */
  QD_NUMBER_IN_LIST = 1 << 4, /* Outside parentheses, “1 -t” is two values, */
  QD_NUMBER_IN_ROW = 1 << 5,  /* and here so is “2 t”. */
} QdNumberStyle;

gboolean qd_read_number(QdLexer *lexer, QdNumberStyle style, mpq_t value);
/* A number, or any value if the lexer is `with_values`. Sets `*other` to a new value if it is not
 * rational, and `value` if it is. The functions below that take both mean the same by them. */
gboolean qd_read_value(QdLexer *lexer, QdNumberStyle style, mpq_t value, QdValue **other);
/* Whether the parenthesis at `place` begins a value such as (1+t)/2, and not a row. */
gboolean qd_at_enclosed_value(const QdLexer *lexer, const char *place);
/* The one of the two that counts, as a new value. */
QdValue *qd_value_of(const mpq_t value, const QdValue *other);
/* An integer, a decimal or one sign such as ½, without a sign or a divisor. */
gboolean qd_read_literal(QdLexer *lexer, QdNumberStyle style, mpq_t value);
gboolean qd_check_digits(const QdLexer *lexer, const char *place, const mpq_t value);
/* Adds `term` to `sum` within the limits on digits. */
gboolean qd_add_within_limits(QdLexer *lexer, const char *place, mpq_t sum, const mpq_t term);

/* Counts a further copy of `value` against the limit on digits that are not written out. */
gboolean qd_count_copy(QdLexer *lexer, const char *place, const mpq_t value);
gboolean qd_count_made_digits(QdLexer *lexer, const char *place, gsize digits);

/* Whether a JSON object starts here. */
gboolean qd_at_json(const QdLexer *lexer);
/* Reads the value of one member. `key` is what stands in its quotes, of the kind QD_TOKEN_OTHER
 * unless that is a single token. */
typedef gboolean (*QdMemberFunc)(QdLexer *lexer, const QdToken *key, gpointer data);
gboolean qd_read_json_object(QdLexer *lexer, QdMemberFunc read_member, gpointer data);
typedef gboolean (*QdItemFunc)(QdLexer *lexer, gpointer data);
gboolean qd_read_json_array(QdLexer *lexer, QdItemFunc read_item, gpointer data);
/* Returns new UTF-8. */
char *qd_read_json_string(QdLexer *lexer);
gboolean qd_skip_json_value(QdLexer *lexer);

/* Whether decoded text is JSON with "format": "quadrille". This finds bad syntax and deep nesting,
 * with their places, and refuses a newer version with QD_ERROR_INVALID. */
gboolean qd_scan_document(const char *text, gboolean *is_document, GError **error);

/* Returns a new matrix. Rows without brackets run to the end of the text. */
QdMatrix *qd_read_matrix(QdLexer *lexer);
/* The same with any values. */
QdValueMatrix *qd_read_value_matrix(QdLexer *lexer);
/* Whether several matrices start here, and not just one. */
gboolean qd_at_matrices(const QdLexer *lexer);
/* Adds d matrices of size d×d. `text` is the lexer's own, and is as before on return. */
gboolean qd_read_matrices(QdLexer *lexer, char *text, GPtrArray *matrices);
/* Steps over “QQ”, “Rationals()” or the like, if it is there. */
gboolean qd_take_rationals(QdLexer *lexer);
/* Steps over “Matrix(”, “np.array(” or “matrix(QQ,”, if it is there. */
gboolean qd_take_constructor(QdLexer *lexer);
/* Steps over the end of that call. */
gboolean qd_close_constructor(QdLexer *lexer);

/* What the grammars of a family fill in. */
struct QdReading {
  char *text;
  GHashTable *entries; /* By the number of a parameter, or by a sorted triple. */
  gboolean by_number;
  gboolean from_zero; /* An index is 0, so all count one more. */
  gboolean elaborate; /* See qd_reading_is_plain(). */
  char *note;         /* Of brackets that were recognised. */
  gboolean from_brackets;
  gboolean metric_chosen;
  int stated_d;
  const char *stated_place;
  int largest; /* The largest index, or number of a parameter. */
  const char *largest_place;
};

QdReading *qd_reading_new_empty(void);
void qd_reading_forget_values(QdReading *reading);
/* Reads the digits of d. */
gboolean qd_reading_state_d(QdReading *reading, QdLexer *lexer);
gboolean qd_reading_set_d(QdReading *reading, QdLexer *lexer, const char *place, int d);
/* Unlike a term of a sum, this may come again only with the same value. */
gboolean qd_reading_set_term(QdReading *reading, QdLexer *lexer, const char *place, QdTriple triple,
                             const mpq_t value, const QdValue *other);
gboolean qd_reading_set_parameter(QdReading *reading, QdLexer *lexer, const char *place, int number,
                                  const mpq_t value, const QdValue *other);
gboolean qd_reading_add_term(QdReading *reading, QdLexer *lexer, const char *place, QdTriple triple,
                             const mpq_t value, const QdValue *other);

/* Steps over a1, a_{1}, a₁, a[1] or Subscript[a,1], if it is there. */
gboolean qd_take_parameter(QdLexer *lexer, int *number);

/* These four take the whole rest of the text. */
gboolean qd_at_family_sheet(const QdLexer *lexer);
gboolean qd_read_family_sheet(QdLexer *lexer, QdReading *reading);
gboolean qd_at_family_matrix(const QdLexer *lexer);
gboolean qd_read_family_matrix(QdLexer *lexer, QdReading *reading);

/* Reads a whole text. A new kind of family text gets its branch here. */
gboolean qd_read_family(QdLexer *lexer, QdReading *reading);
gboolean qd_read_trivector(QdLexer *lexer, QdReading *reading);
/* An object with "d" and "parameters". Other keys are passed over. */
gboolean qd_read_json_family(QdLexer *lexer, QdReading *reading);

/* Returns the new form that one of these last two reads, with d as in qd_family_parse(). */
QdForm *qd_read_form_by(QdLexer *lexer, gboolean (*grammar)(QdLexer *, QdReading *), int d);
/* As qd_reading_new(), with roots and variables. */
QdReading *qd_reading_new_with_values(const char *text, gssize length, GError **error);
/* Reads “t = 1/2” into `*assignment`. */
gboolean qd_read_binding(QdLexer *lexer, QdAssignment **assignment);
