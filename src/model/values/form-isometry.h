/* Q with any values. Where all are rational, these call the functions of core/isometry.h. */
#pragma once

#include "model/core/isometry.h"
#include "model/core/progress.h"
#include "model/values/form.h"

/* The paper's test. With variables, an isometry is one wherever both sides are defined and det Q
 * is not 0. */
typedef struct {
  gboolean isometry;
  gboolean regular;
  QdValue *det;
  QdForm *image;              /* The family of Qᵗ B(A) Q̂. */
  QdFamily *difference;       /* On where the image and the target differ. */
  QdIsometryReport *rational; /* NULL unless all values are. */
} QdComparison;

QD_BEGIN_EXPORTS

/* Results are new. */
QdValue *qd_value_matrix_det(const QdValueMatrix *square, QdProgress *progress, GError **error);
/* Fails for a singular matrix. */
QdValueMatrix *qd_value_matrix_inverse(const QdValueMatrix *square, QdProgress *progress,
                                       GError **error);
/* NULL past the limits. */
QdValue *qd_value_matrix_hat_entry(const QdValueMatrix *q, QdPair row, QdPair column);
/* Its values are within the limits on size. */
QdForm *qd_form_apply(const QdForm *form, const QdValueMatrix *q, QdProgress *progress,
                      GError **error);

/* All three have the same d. */
QdComparison *qd_comparison_new(const QdValueMatrix *q, const QdForm *form, const QdForm *target,
                                QdProgress *progress, GError **error);
void qd_comparison_free(QdComparison *comparison);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdComparison, qd_comparison_free)

QD_END_EXPORTS
