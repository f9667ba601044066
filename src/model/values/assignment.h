/* Values for variables, and putting them in. An assignment never changes, and NULL is the empty
 * one. */
#pragma once

#include "model/values/form.h"

typedef struct QdAssignment QdAssignment;

QD_BEGIN_EXPORTS

/* A new assignment. The value is a number, or NULL to leave the variable free. */
QdAssignment *qd_assignment_with(const QdAssignment *assignment, QdVariable variable,
                                 const QdValue *value);
QdAssignment *qd_assignment_ref(const QdAssignment *assignment);
void qd_assignment_unref(QdAssignment *assignment);
gboolean qd_assignment_equal(const QdAssignment *a, const QdAssignment *b);

/* The variables count from 0, in alphabetical order. */
int qd_assignment_count(const QdAssignment *assignment);
QdVariable qd_assignment_variable(const QdAssignment *assignment, int n);
/* NULL for a free variable. */
const QdValue *qd_assignment_get(const QdAssignment *assignment, QdVariable variable);

/* These fail with QD_ERROR_INVALID where a denominator vanishes. */
QdValue *qd_value_at(const QdValue *value, const QdAssignment *assignment, GError **error);
QdForm *qd_form_at(const QdForm *form, const QdAssignment *assignment, GError **error);
QdValueMatrix *qd_value_matrix_at(const QdValueMatrix *matrix, const QdAssignment *assignment,
                                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdAssignment, qd_assignment_unref)

QD_END_EXPORTS
