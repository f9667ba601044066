/* Spaces of operators, each a GPtrArray of square QdMatrix with integer entries: its basis. */
#pragma once

#include "model/core/integers-internal.h"
#include "model/core/progress.h"
#include "model/core/values-internal.h"

/* Fills a zero row with the n-th linear equation, from 0, on an operator's entries, row by row. */
typedef void (*QdEquation)(fmpq *row, const QdFamily *family, int n);

/* The new space of the d×d solutions. Fails with QD_ERROR_LIMIT where the numbers are too long. */
GPtrArray *qd_operators_solve(const QdFamily *family, QdEquation equation, int count,
                              QdProgress *progress, GError **error);
/* Adds t(X e_i, e_j, e_k) to an equation on X. */
void qd_equation_add(fmpq *row, const QdFamily *family, int i, int j, int k);

/* The signature of tr(XY), and unless NULL its discriminant. Fails only when cancelled. */
gboolean qd_operators_inertia(QdInertia *inertia, fmpz_t discriminant, const GPtrArray *space,
                              QdProgress *progress, GError **error);
/* The next two return a new subspace, or NULL once cancelled: the radical of tr(XY), */
GPtrArray *qd_operators_radical(const GPtrArray *space, QdProgress *progress);
/* and the operators that kill e_i. */
GPtrArray *qd_operators_killing(const GPtrArray *space, int i, QdProgress *progress);
