/* The reduced row echelon form over Q. */
#pragma once

#include "model/core/progress.h"
#include "model/core/values-internal.h"

/* A new matrix of its nonzero rows. Fails only when cancelled. */
QdMatrix *qd_matrix_echelon(const QdMatrix *matrix, QdProgress *progress, GError **error);
/* The first column in which a nonzero row is not 0. */
int qd_leading_column(const QdMatrix *matrix, int row);
