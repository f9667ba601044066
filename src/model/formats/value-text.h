/* Values and forms as text. A value is written as a quotient of polynomials with integer
 * coefficients, in the roots that it was given with. */
#pragma once

#include "model/values/assignment.h"

/* The readers take the first three back. */
typedef enum {
  QD_STYLE_MATH,  /* (1 + √5)/2 */
  QD_STYLE_PLAIN, /* (1+sqrt(5))/2 */
  QD_STYLE_LATEX,
  QD_STYLE_GAP,
  QD_STYLE_SAGE,
  QD_STYLE_MATHEMATICA,
} QdStyle;

QD_BEGIN_EXPORTS

void qd_variable_append(GString *text, QdVariable variable, QdStyle style);
void qd_value_append(GString *text, const QdValue *value, QdStyle style);
/* As math text, but what no screen has room for is "⋯". NULL, for an unknown value, is "?". */
void qd_value_append_brief(GString *text, const QdValue *value);
/* Without its written sign, and ready for a symbol to follow: "(1 + t) ", "sqrt(2)*", or for ±1
 * nothing. */
void qd_value_append_factor(GString *text, const QdValue *value, QdStyle style);
/* The same after the sign that joins it to a sum, which the `first` has only if it is a minus. */
void qd_value_append_coefficient(GString *text, const QdValue *value, QdStyle style,
                                 gboolean first);

/* Appends the n-th term of the 3-form as math text, "2/5 e₁₂₃" or "e₁,₄,₁₀", without its sign. */
void qd_form_append_term(GString *text, const QdForm *form, int n, gboolean brief);

/* The following return new strings. */
char *qd_variable_to_text(QdVariable variable, QdStyle style);
char *qd_value_to_text(const QdValue *value, QdStyle style);
char *qd_value_brief(const QdValue *value);
/* For a label: a real number as math text, or if that is long, rounded as "≈1.325". */
char *qd_value_to_short(const QdValue *value);
/* A real number, rounded to 15 significant digits: "-1.41421356237310". */
char *qd_value_to_decimal(const QdValue *value);
/* The 3-form as it is printed, "e₁₂₃ − 2/5 e₄₅₆", and as it is typed, "123-2/5*456". */
char *qd_form_to_math(const QdForm *form);
char *qd_form_to_string(const QdForm *form);
/* Rows on lines, as the matrix reader takes them. */
char *qd_value_matrix_to_rows(const QdValueMatrix *matrix);
/* "s, t" and "s = 1, t = √2", as math text. */
char *qd_variables_to_math(const QdVariables *variables);
char *qd_assignment_to_math(const QdAssignment *assignment);

QD_END_EXPORTS
