/* Spaces of operators, each a GPtrArray of square QdMatrix with integer entries: its basis. */
#pragma once

#include "model/core/progress.h"
#include "model/core/values-private.h"

/* Fills a zero row with the n-th linear equation, from 0, on an operator's entries, row by row. */
typedef void (*QdEquation)(fmpq *row, const QdFamily *family, int n);

/* The new space of the d×d solutions. Fails with QD_ERROR_LIMIT where the numbers are too long. */
GPtrArray *qd_operators_solve(const QdFamily *family, QdEquation equation, int count,
                              QdProgress *progress, GError **error);
/* Adds t(X e_i, e_j, e_k) to an equation on X. */
void qd_equation_add(fmpq *row, const QdFamily *family, int i, int j, int k);

/* The new Gram matrix of tr(XY). */
QdMatrix *qd_operators_trace_form(const GPtrArray *space);
/* The new space with an operator for each row of coefficients. */
GPtrArray *qd_operators_combine(const GPtrArray *space, const QdMatrix *coefficients);
