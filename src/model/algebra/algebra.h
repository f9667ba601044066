/* The quadratic Lie algebra of a family, on v_1, …, v_d, z_1, …, z_d, with an abelian summand on
 * w_1, …, w_m. Wherever `abelian` is taken, it is the 1×m diagonal of that summand's form, whose
 * entries are nonzero, or NULL for m = 0. Results are new. */
#pragma once

#include "model/core/matrix.h"
#include "model/core/progress.h"
#include "model/formats/table.h"

#define QD_MAX_ABELIAN 20

/* All of it is computed from the structure constants and the Gram matrix. */
typedef struct {
  int dimension;
  int type;
  QdMatrix *centre; /* Bases, in rows. Their sizes are the bi-type. */
  QdMatrix *derived;
  int isotropic_index;
  gboolean reduced;
  gboolean anticommutative;
  gboolean jacobi;
  gboolean invariant;
} QdStructure;

/* Tsou and Walker's splitting into a reduced algebra and an abelian hyperbolic one. */
typedef struct {
  int rank;
  QdFamily *reduced; /* With d = rank; NULL for rank 0. */
  QdMatrix *q;       /* Moves the family to `reduced`. Its last d − rank columns are central. */
  QdMatrix *inverse; /* Of that. */
  QdMatrix *basis;   /* 2d×2d. Columns: the new v and z of the reduced part, then the others. */
} QdSplitting;

/* The Gram matrix: B₀ on v and z, and the diagonal on w. */
QdMatrix *qd_matrix_metric(int d, const QdMatrix *abelian);

QD_BEGIN_EXPORTS

/* Fails unless `abelian` is NULL, or one row of up to QD_MAX_ABELIAN nonzero numbers. */
gboolean qd_check_abelian_diagonal(const QdMatrix *abelian, GError **error);

QdStructure *qd_structure_new(const QdFamily *family, const QdMatrix *abelian, QdProgress *progress,
                              GError **error);
void qd_structure_free(QdStructure *structure);
/* "v₁ − v₂, z₁, w₁": the rows of a basis, in math text. */
char *qd_algebra_describe_basis(const QdMatrix *basis, int d);

/* Fails only when cancelled. */
QdSplitting *qd_splitting_new(const QdFamily *family, QdProgress *progress, GError **error);
void qd_splitting_free(QdSplitting *splitting);
/* A new sentence on what splits off. */
char *qd_splitting_describe(const QdSplitting *splitting);

/* A family of full rank, built as in the paper's proof of existence, with its free choices made
 * at random. Fails for d = 1, 2 and 4. */
QdFamily *qd_family_new_constructive(int d, GRand *random, GError **error);

/* A text table with a row for each pair, labelled "[v₁, v₂] =", and its terms "− a₁ z₃" in the
 * cells, packed to the left. With values, rows that are 0 are left out. */
QdTable *qd_table_new_brackets(const QdFamily *family, gboolean symbolic);
/* The same, but with symbols too it has only the terms that are on. */
QdTable *qd_table_new_nonzero_brackets(const QdFamily *family, gboolean symbolic);
QdTable *qd_table_new_metric(int d, const QdMatrix *abelian);
QdTable *qd_table_new_ad(const QdFamily *family, const QdMatrix *abelian, int i, gboolean symbolic);
/* A splitting's basis, labelled with the old basis in rows and the new one in columns. */
QdTable *qd_table_new_splitting(const QdSplitting *splitting);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdStructure, qd_structure_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdSplitting, qd_splitting_free)

QD_END_EXPORTS
