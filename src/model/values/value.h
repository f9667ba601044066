/* Values beyond the rationals: algebraic numbers, and rational functions of variables with such
 * coefficients. A value never changes, and a function that returns one returns a new reference.
 * Arithmetic fails past the limits below, and on a division by zero. */
#pragma once

#include "model/core/base.h"

#define QD_MAX_VARIABLES 4
/* Over Q, of the field that all roots generate. √−2 counts as i and √2. */
#define QD_MAX_FIELD_DEGREE 16
/* Of a numerator or denominator in the variables. */
#define QD_MAX_VALUE_DEGREE 100
#define QD_MAX_VALUE_TERMS 500
/* Of a number under a root, or in a value that is not rational. */
#define QD_MAX_VALUE_DIGITS 1000

typedef struct {
  gunichar letter;
  int subscript; /* −1 for none. */
} QdVariable;

/* In alphabetical order. */
typedef struct {
  int count;
  QdVariable items[QD_MAX_VARIABLES];
} QdVariables;

typedef struct QdValue QdValue;

static inline int
qd_variable_compare(QdVariable a, QdVariable b)
{
  return a.letter != b.letter ? (int)a.letter - (int)b.letter : a.subscript - b.subscript;
}

QD_BEGIN_EXPORTS

/* Its position from 0, or −1. */
int qd_variables_find(const QdVariables *variables, QdVariable variable);
/* Returns FALSE where there would be too many, and keeps the first of them. */
gboolean qd_variables_add(QdVariables *variables, const QdVariables *more);

QdValue *qd_value_new_rational(const mpq_t rational);
QdValue *qd_value_new_int(long integer);
QdValue *qd_value_new_variable(QdVariable variable);
QdValue *qd_value_ref(const QdValue *value);
void qd_value_unref(QdValue *value);
/* The same as a GDestroyNotify, which takes NULL too. */
void qd_value_drop(gpointer value);

/* Returns whether it is rational, and if so sets `rational`, unless that is NULL. */
gboolean qd_value_get_rational(mpq_ptr rational, const QdValue *value);
gboolean qd_value_is_int(const QdValue *value, long integer);
const QdVariables *qd_value_variables(const QdValue *value);
gboolean qd_value_equal(const QdValue *a, const QdValue *b);
/* The sign of its first term as it is written, which need not be the sign of the number. */
int qd_value_written_sign(const QdValue *value);
/* Whether all its coefficients are real. */
gboolean qd_value_is_real(const QdValue *value);
/* The sign of a − b, for real numbers. */
int qd_value_compare(const QdValue *a, const QdValue *b);
/* Fails past the limits on degree, terms and digits. A value within them can be read back. */
gboolean qd_value_check_size(const QdValue *value, GError **error);

QdValue *qd_value_negate(const QdValue *value);
QdValue *qd_value_scale(const QdValue *value, const mpq_t factor);
QdValue *qd_value_add(const QdValue *a, const QdValue *b, GError **error);
QdValue *qd_value_subtract(const QdValue *a, const QdValue *b, GError **error);
QdValue *qd_value_multiply(const QdValue *a, const QdValue *b, GError **error);
QdValue *qd_value_divide(const QdValue *a, const QdValue *b, GError **error);

/* For a rational exponent. The power is the principal one, and is refused where systems differ on
 * it: for a negative base, unless the exponent is a multiple of 1/2. */
QdValue *qd_value_power(const QdValue *base, const mpq_t exponent, GError **error);
/* The principal root, but of a negative number the real one if `index` is odd. */
QdValue *qd_value_radical(const QdValue *radicand, int index, GError **error);
/* The n-th distinct root of a rational polynomial in one variable: the real ones rising, and then
 * the others by real and imaginary part. */
QdValue *qd_value_root(const QdValue *polynomial, int n, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdValue, qd_value_unref)

QD_END_EXPORTS

/* Replaces `*value` with `taken`, and returns whether that is not NULL. */
static inline gboolean
qd_value_replace(QdValue **value, QdValue *taken)
{
  g_clear_pointer(value, qd_value_unref);
  *value = taken;
  return taken != NULL;
}

/* A new array that owns its values, which may be NULL. */
static inline GPtrArray *
qd_value_array_new(void)
{
  return g_ptr_array_new_with_free_func(qd_value_drop);
}
