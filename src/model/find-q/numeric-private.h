/* Floating point, for illustrations alone. A matrix has n² numbers, row after row, and a form has
 * the n³ values t(i,j,k). Indices count from 0, and results are new. */
#pragma once

#include "model/core/progress.h"

#include <complex.h>

typedef double complex QdComplex;

QdComplex *qd_numeric_identity(int n);
/* Replaces `a` with a·b. */
void qd_numeric_multiply(QdComplex *a, const QdComplex *b, int n);
QdComplex *qd_numeric_apply(const QdComplex *form, const QdComplex *q, int n);
/* A well-conditioned Q between two forms of full rank, or NULL where none turns up. */
QdComplex *qd_numeric_find(const QdComplex *form, const QdComplex *target, int n, gboolean real,
                           QdProgress *progress);
