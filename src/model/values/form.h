/* Families and matrices whose values need not be rational. Such a family is called a form here.
 * Neither ever changes, and a function that returns one returns a new reference.
 *
 * Each has an outline: a rational family or matrix with the same zeros and the same written signs.
 * It serves whatever depends on those alone, such as colours and the diagram. */
#pragma once

#include "model/core/family.h"
#include "model/core/matrix.h"
#include "model/values/value.h"

typedef struct QdForm QdForm;
typedef struct QdValueMatrix QdValueMatrix;

/* Collects terms in any order. */
typedef struct QdFormBuilder QdFormBuilder;

QD_BEGIN_EXPORTS

QdForm *qd_form_new(const QdFamily *family);
QdForm *qd_form_ref(const QdForm *form);
void qd_form_unref(QdForm *form);

int qd_form_d(const QdForm *form);
/* NULL unless all its values are rational. */
const QdFamily *qd_form_rational(const QdForm *form);
const QdFamily *qd_form_outline(const QdForm *form);
/* Unsorted indices bring their sign. */
QdValue *qd_form_get(const QdForm *form, QdTriple triple);
/* The same for a sorted triple, but NULL in place of 0. */
QdValue *qd_form_get_if_on(const QdForm *form, QdTriple triple);
/* The value of the n-th term of the outline, or NULL where the outline has the true one. */
const QdValue *qd_form_irrational(const QdForm *form, int n);
/* Up to the limit on their number. */
QdVariables qd_form_variables(const QdForm *form);
gboolean qd_form_is_real(const QdForm *form);
/* qd_value_check_size() for each value. */
gboolean qd_form_check_size(const QdForm *form, GError **error);
/* Either may be NULL. */
gboolean qd_form_equal(const QdForm *a, const QdForm *b);

/* As for families. */
QdForm *qd_form_with(const QdForm *form, QdTriple triple, const QdValue *value);
QdForm *qd_form_resize(const QdForm *form, int d);
QdForm *qd_form_beyond(const QdForm *form, int d);
QdForm *qd_form_overlay(const QdForm *bottom, const QdForm *top);
/* The form with this outline, whose terms keep the irrational values that `source` has for them. */
QdForm *qd_form_restrict(const QdForm *source, const QdFamily *outline);

QdFormBuilder *qd_form_builder_new(void);
void qd_form_builder_free(QdFormBuilder *builder);
/* The triple is sorted, and comes only once. */
void qd_form_builder_set(QdFormBuilder *builder, QdTriple triple, const QdValue *value);
void qd_form_builder_set_rational(QdFormBuilder *builder, QdTriple triple, const mpq_t value);
QdForm *qd_form_builder_end(QdFormBuilder *builder, int d);

QdValueMatrix *qd_value_matrix_new(const QdMatrix *matrix);
/* `values` runs row after row. Where it has NULL, the entry is that of `rational`. */
QdValueMatrix *qd_value_matrix_new_mixed(const QdMatrix *rational, QdValue *const *values);
QdValueMatrix *qd_value_matrix_ref(const QdValueMatrix *matrix);
void qd_value_matrix_unref(QdValueMatrix *matrix);

/* NULL unless all its entries are rational. */
const QdMatrix *qd_value_matrix_rational(const QdValueMatrix *matrix);
const QdMatrix *qd_value_matrix_outline(const QdValueMatrix *matrix);
QdValue *qd_value_matrix_get(const QdValueMatrix *matrix, int row, int column);
/* NULL where the outline has the true entry. */
const QdValue *qd_value_matrix_irrational(const QdValueMatrix *matrix, int row, int column);
QdVariables qd_value_matrix_variables(const QdValueMatrix *matrix);
/* Either may be NULL. */
gboolean qd_value_matrix_equal(const QdValueMatrix *a, const QdValueMatrix *b);
QdValueMatrix *qd_value_matrix_with(const QdValueMatrix *matrix, int row, int column,
                                    const QdValue *value);
/* A square matrix of this size: `top` in the corner, then `bottom`, then the identity. */
QdValueMatrix *qd_value_matrix_overlay(const QdValueMatrix *bottom, const QdValueMatrix *top,
                                       int size);

/* Fails unless the values, taken together, are within the limits. Each argument may be NULL. */
gboolean qd_check_values(const QdForm *family, const QdForm *target, const QdValueMatrix *q,
                         GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdForm, qd_form_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdFormBuilder, qd_form_builder_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdValueMatrix, qd_value_matrix_unref)

QD_END_EXPORTS

/* What stands for an irrational value in an outline. It is not ±1, which is written as no factor.
 */
static inline long
qd_outline_value(const QdValue *value)
{
  return 2L * qd_value_written_sign(value);
}
