/* An algebra with an abelian summand, hidden by a change of all its coordinates. */
#pragma once

#include "support.h"

typedef struct {
  GPtrArray *adjoints; /* Of QdMatrix: ad x_1, …, ad x_n. */
  QdMatrix *metric;
} QdTestAlgebra;

/* The algebra of a family, plus a summand with this 1×m diagonal, on the basis v, z, w. */
QdTestAlgebra *qd_test_algebra_new(const QdFamily *family, const QdMatrix *diagonal);
/* The same algebra on the columns of a regular matrix. */
QdTestAlgebra *qd_test_algebra_change(const QdTestAlgebra *algebra, const QdMatrix *basis);
/* The same under a dense random rational change. */
QdTestAlgebra *qd_test_algebra_hide(const QdTestAlgebra *algebra, GRand *random);
char *qd_test_algebra_to_text(const QdTestAlgebra *algebra, gboolean with_metric);
void qd_test_algebra_free(QdTestAlgebra *algebra);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdTestAlgebra, qd_test_algebra_free)
