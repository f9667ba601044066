/* Matrices, beyond the public interface. A function that returns a matrix returns a new one. */
#pragma once

#include "model/core/base.h"

QD_BEGIN_EXPORTS

QdMatrix *qd_matrix_new_identity(int size);
/* A copy cut or padded to this size. New entries are those of the identity. */
QdMatrix *qd_matrix_resize(const QdMatrix *matrix, int rows, int columns);
QdMatrix *qd_matrix_copy(const QdMatrix *matrix);
/* The rows × columns block that starts at (row, column). */
QdMatrix *qd_matrix_block(const QdMatrix *matrix, int row, int column, int rows, int columns);
/* Writes `block` into `matrix`, starting at (row, column). */
void qd_matrix_set_block(QdMatrix *matrix, int row, int column, const QdMatrix *block);

/* Either may be NULL. */
gboolean qd_matrix_equal(const QdMatrix *a, const QdMatrix *b);
gboolean qd_matrix_is_zero(const QdMatrix *matrix);
gboolean qd_matrix_is_identity(const QdMatrix *matrix);

QdMatrix *qd_matrix_transpose(const QdMatrix *matrix);
QdMatrix *qd_matrix_multiply(const QdMatrix *a, const QdMatrix *b);
/* NULL for a singular matrix. */
QdMatrix *qd_matrix_inverse(const QdMatrix *square);
/* Returns FALSE once cancelled. */
gboolean qd_matrix_det(mpq_t det, const QdMatrix *square, GCancellable *cancellable);
int qd_matrix_rank(const QdMatrix *matrix);
/* A basis of {x : matrix·x = 0}, as rows of coprime integers that begin with a positive one. */
QdMatrix *qd_matrix_kernel(const QdMatrix *matrix);

/* Fails unless Q is d×d. With d = 0 any size from 1 to QD_MAX_D will do. */
gboolean qd_matrix_check_q(const QdMatrix *q, int d, GError **error);

QD_END_EXPORTS
