/* The structure constants of any algebra, which need not be a Lie algebra. */
#pragma once

#include "model/algebra/algebra.h"

typedef struct QdConstants QdConstants;

QD_BEGIN_EXPORTS

/* The algebra of a family, with m central elements added. */
QdConstants *qd_constants_new(const QdFamily *family, int m);
void qd_constants_free(QdConstants *constants);
/* Adds value·e_k to [e_i, e_j], and nothing to [e_j, e_i]. */
void qd_constants_add(QdConstants *constants, int i, int j, int k, const mpq_t value);

/* `gram` is symmetric, and of the algebra's dimension. */
QdStructure *qd_structure_new_from_constants(const QdConstants *constants, const QdMatrix *gram,
                                             QdProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdConstants, qd_constants_free)

QD_END_EXPORTS
