/* What the files of this folder share. */
#pragma once

#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"
#include "model/core/echelon-internal.h"

typedef struct {
  int index;
  fmpq value;
} QdComponent;

/* A sparse vector, whose components are nonzero, at distinct indices, in any order. */
typedef struct {
  int count;
  QdComponent *components;
} QdSparse;

/* The structure constants of any algebra, which need not be a Lie algebra. */
typedef struct {
  int n;
  QdSparse *brackets; /* n² of them. */
} QdConstants;

/* NOLINTBEGIN(bugprone-macro-parentheses): `c` is the name being declared. */
#define QD_EACH_COMPONENT(c, vector)                                                               \
  QdComponent *c = (vector)->components;                                                           \
  c &&c != (vector)->components + (vector)->count;                                                 \
  c++
/* NOLINTEND(bugprone-macro-parentheses) */

static inline QdSparse *
qd_bracket(const QdConstants *constants, int i, int j)
{
  return &constants->brackets[(i - 1) * constants->n + j - 1];
}

/* The index must be new to the vector, and the value nonzero. */
void qd_sparse_append(QdSparse *vector, int index, const fmpq_t value);
void qd_sparse_array_free(QdSparse *vectors, int count);
/* A basis, in rows, of the vectors of this length that are orthogonal to all `vectors`. */
QdMatrix *qd_sparse_kernel(const QdSparse *vectors, int count, int length,
                           GCancellable *cancellable);

static inline int
qd_abelian_size(const QdMatrix *abelian)
{
  return abelian ? qd_matrix_columns(abelian) : 0;
}

/* Labels, and the block that each lies in, as a table holds them. */
typedef struct {
  GStrv labels;
  int *blocks;
} QdAxis;

/* v₁ … v_d, z₁ … z_d, w₁ … w_m */
QdAxis qd_axis_algebra(int d, int m);
/* v′₁ … z′_rank, then the other v′ and z′. */
QdAxis qd_axis_split(int rank, int d);
/* u₁ … u_d, u₁∧u₂, … */
QdAxis qd_axis_hall(int d);
/* Takes both axes over. */
QdTable *qd_table_new_on_axes(const char *name, QdAxis rows, QdAxis columns);
/* Makes the table show a matrix of its size. */
void qd_table_set_matrix(QdTable *table, const QdMatrix *matrix);

/* diag(Q, Q⁻ᵗ), or NULL for a singular Q. */
QdMatrix *qd_matrix_induced(const QdMatrix *q);

QD_BEGIN_EXPORTS

/* `gram` is symmetric. Exported so that tests can see each identity fail. */
QdStructure *qd_structure_new_from_constants(const QdConstants *constants, const QdMatrix *gram,
                                             QdProgress *progress, GError **error);

QD_END_EXPORTS
