/* Math text is how the model writes a formula once for every medium: UTF-8 with real minus signs
 * and subscripts, such as "−2/5" or "a₁₂ z₂ − a₃ z₄". It reads well as it is, and converts. */
#pragma once

#include "model/core/index.h"

#define QD_SUPERSCRIPTS "⁰¹²³⁴⁵⁶⁷⁸⁹"

/* The digit that a character raises, or −1. */
int qd_superscript_digit(gunichar c);
/* The digit that it lowers, or −1. */
int qd_subscript_digit(gunichar c);

QD_BEGIN_EXPORTS

/* Appends, for "a" and 12, "a₁₂". */
void qd_math_append_symbol(GString *text, const char *letter, int subscript);
void qd_math_append_superscript(GString *text, int number);
/* Appends n or −n as "aₙ" or "−aₙ", and 0 as "0". */
void qd_math_append_parameter(GString *text, int signed_parameter);
void qd_math_append_number(GString *text, mpq_srcptr value);
/* The same, but a number of hundreds of digits, which no screen has room for, is "⋯". */
void qd_math_append_brief(GString *text, mpq_srcptr value);
/* Appends the sign and size of a term of a sum, such as " − 2 " or, for the `first`, "−2 ". */
void qd_math_append_coefficient(GString *text, const mpq_t value, gboolean first);
/* Appends a row as a combination of the names, which ends with "…" after `most` terms. */
void qd_math_append_vector(GString *text, const QdMatrix *matrix, int row, GStrv names, int most);

/* The following return new strings. */
char *qd_math_symbol(const char *letter, int subscript);
char *qd_math_number(const mpq_t value);
char *qd_math_brief(const mpq_t value);
/* "12", or from d = 10 on "1,2". */
char *qd_math_pair(int d, QdPair pair);
/* "123", or from d = 10 on "1,2,3". */
char *qd_math_triple(int d, QdTriple triple);
/* A row of a matrix as a combination of letter₁, letter₂, …: "v₁ − 2 v₃", or "0". */
char *qd_math_combination(const QdMatrix *matrix, int row, const char *letter);

/* The 3-form, "123 − 2·456", and the parameters that are on, "a₁, a₂₀". Both end with "…" after
 * `most` terms. */
char *qd_math_family(const QdFamily *family, int most);
char *qd_math_support(const QdFamily *family, int most);
/* Rows on lines, as the matrix reader takes them. */
char *qd_matrix_to_rows(const QdMatrix *matrix);

/* The same sum, but a line can break only before a + or a −. */
char *qd_math_join_terms(const char *text);

/* Plain signs and digits, for scripts and terminals: "-a12". */
char *qd_math_to_plain(const char *text);

/* "-2/5", as files and JSON have it. */
char *qd_rational_to_string(const mpq_t value);

QD_END_EXPORTS
