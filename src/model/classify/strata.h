/* How the rank and the class of a family change with its one variable. */
#pragma once

#include "model/classify/classes.h"

/* In each classification here, the rank is −1 where it is past the limits. */
typedef struct {
  QdValue *polynomial; /* Irreducible over the field of the coefficients. */
  QdClassification at_roots;
} QdSpecial;

typedef struct {
  QdValue *value;
  gboolean defined;
  QdClassification classification;
} QdRealPoint;

typedef struct {
  QdVariable variable;
  QdClassification general;
  GArray *special;      /* Of QdSpecial: where the rank or the complex class differs. */
  GPtrArray *undefined; /* Of QdValue: where a denominator vanishes. */
  gboolean is_real;     /* Whether all coefficients are. */
  GArray *points;       /* Of QdRealPoint: the real roots of all those, rising. */
  GArray *between;      /* Of QdClassification: on each interval that the points leave. */
} QdStrata;

QD_BEGIN_EXPORTS

/* Fails unless the form has just one variable. */
QdStrata *qd_strata_new(const QdForm *form, QdProgress *progress, GError **error);
void qd_strata_free(QdStrata *strata);
/* A new text table of two columns: where, and what the algebra is there. */
QdTable *qd_table_new_strata(const QdStrata *strata);
/* The same for a form in one variable. For any other that is not rational, its rank and class. */
QdTable *qd_table_new_form_facts(const QdForm *form, QdProgress *progress, GError **error);

/* A new array of QdValue: from `count` to twice as many evenly spaced rationals, strictly between
 * two real numbers. NULL for an end stands for one that is `reach` away from the other, or from 0.
 */
GPtrArray *qd_rationals_between(const QdValue *low, const QdValue *high, int reach, int count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdStrata, qd_strata_free)

QD_END_EXPORTS
