/* The paper's isometry test: Q is regular and Qᵗ B(A) Q̂ = B(E). */
#pragma once

#include "model/core/family.h"

/* About the most memory that applying Q takes. */
#define QD_MAX_APPLY_GB 1

typedef struct {
  gboolean isometry;
  gboolean regular;
  mpq_t det;
  QdFamily *image;      /* The family of Qᵗ B(A) Q̂. */
  QdFamily *difference; /* The image less the target. Each term is three differing entries. */
} QdIsometryReport;

QD_BEGIN_EXPORTS

/* The entry of Q̂ in the row and the column of these pairs. */
void qd_hat_entry(mpq_t entry, const QdMatrix *q, QdPair row, QdPair column);

/* Fails as qd_family_apply() does, and where the two families differ in d. */
QdIsometryReport *qd_isometry_report_new(const QdMatrix *q, const QdFamily *family,
                                         const QdFamily *target, GCancellable *cancellable,
                                         GError **error);
void qd_isometry_report_free(QdIsometryReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdIsometryReport, qd_isometry_report_free)

QD_END_EXPORTS
