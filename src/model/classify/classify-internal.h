/* What the parts of the classification share. Indices count from 0 here. */
#pragma once

#include "model/classify/classes.h"
#include "model/core/integers-internal.h"
#include "model/core/values-internal.h"

/* A trivector of full rank, with integer values. Once it is cancelled, whatever is computed from it
 * ends soon and means nothing. */
typedef struct {
  int rank;
  GCancellable *cancellable; /* May be NULL. */
  fmpz t[QD_MAX_CLASSIFIED_RANK][QD_MAX_CLASSIFIED_RANK][QD_MAX_CLASSIFIED_RANK];
} QdReduced;

/* Lists generators that span a complement of the central rows, and returns how many they are. */
int qd_list_complement(int *generators, int d, const QdMatrix *central);
/* NULL where it is unknown. */
const QdRank9Type *qd_find_rank9_type(const QdForm *form, QdProgress *progress);

/* A positive multiple of the family's reduced part. `central` may be NULL at full rank. */
void qd_reduced_init(QdReduced *reduced, const QdFamily *family, const QdMatrix *central,
                     GCancellable *cancellable);
void qd_reduced_clear(QdReduced *reduced);

/* The class with this signature of tr(XY) on its stabiliser, or NULL. */
const QdClass *qd_class_with_trace_form(int rank, QdInertia trace);

/* Calls `set` for each entry t(i,j,k) of the equations of the stabiliser: a row for each triple,
 * and a column for each entry of X. */
typedef void (*QdEquationFunc)(int row, int column, int i, int j, int k, gpointer data);
void qd_list_stabiliser_equations(int rank, QdEquationFunc set, gpointer data);

/* The matrix of tr(XY), for square operators that are each written out in a row. */
gboolean qd_trace_form(fmpz_mat_t form, const fmpz_mat_t operators, GCancellable *cancellable);
/* The signature of tr(XY) on the stabiliser. Fails as soon as a trivector of rank 8 proves to be in
 * the open orbit, where the covariant is quicker. */
gboolean qd_trace_inertia(QdInertia *inertia, const QdReduced *reduced);

/* In rank 6, fills a zero matrix with Hitchin's operator. Its square is a number. */
void qd_hitchin_operator(fmpz_mat_t k, fmpz_t square, const QdReduced *reduced);
/* In rank 8. On the open orbit the signature is that of the trace form, or its opposite. */
gboolean qd_covariant_inertia(QdInertia *inertia, const QdReduced *reduced);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QdReduced, qd_reduced_clear)
