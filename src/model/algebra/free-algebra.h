/* The free algebra n_{d,2} in its Hall basis u_1, …, u_d, u_1∧u_2, …, and its automorphisms
 * τ(Q,X). Results are new. */
#pragma once

#include "model/core/isometry.h"
#include "model/core/progress.h"
#include "model/formats/table.h"

/* What lifts an isometry test to the algebras. */
typedef struct {
  gboolean x_condition;    /* Xᵗ B(A)ᵗ Q + Qᵗ B(A) X = 0 */
  QdMatrix *x_defect;      /* Its left side. */
  QdTable *tau;            /* τ(Q,X) */
  QdTable *pulled_back;    /* τᵗ 𝒬 τ */
  QdTable *induced;        /* diag(Q, Q⁻ᵗ), or NULL for a singular Q. */
  gboolean keeps_brackets; /* Whether that takes the target's brackets to the family's, */
  gboolean keeps_metric;   /* and B₀ to itself. Both are checked on the bases. */
} QdLift;

QD_BEGIN_EXPORTS

/* 𝒬(A_1, …, A_d), which is called Ψ₀ for d = 3, a₁ = 1. */
QdTable *qd_table_new_free_form(const QdFamily *family, gboolean symbolic);
/* A basis of its kernel, in rows. Fails only when cancelled. */
QdTable *qd_table_new_free_kernel(const QdFamily *family, QdProgress *progress, GError **error);
/* The map onto the quotient by that kernel: a column for each element of the Hall basis, a row for
 * each of the 2·rank elements of the reduced algebra's basis. */
QdTable *qd_table_new_free_quotient(const QdFamily *family, QdProgress *progress, GError **error);

/* Fails unless X is C(d,2)×d. */
gboolean qd_matrix_check_x(const QdMatrix *x, int d, GError **error);
/* A random X, with `fitting` a nonzero one that meets its condition wherever there is one. */
QdMatrix *qd_matrix_new_x(const QdFamily *family, const QdMatrix *q, gboolean fitting,
                          GRand *random);

/* `x` may be NULL, for 0. `report` is that of the same Q, family and target. */
QdLift *qd_lift_new(const QdMatrix *q, const QdMatrix *x, const QdFamily *family,
                    const QdFamily *target, const QdIsometryReport *report, QdProgress *progress,
                    GError **error);
void qd_lift_free(QdLift *lift);
/* Whether τ(Q,X) is an isometry, and which of the two conditions fails. */
char *qd_lift_headline(const QdLift *lift, const QdIsometryReport *report);
char *qd_lift_detail(const QdLift *lift, const QdIsometryReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdLift, qd_lift_free)

QD_END_EXPORTS
