/* Three computations, told one step at a time. Each function returns a new step. Its `number` is
 * brought into the range of the walk, so G_MAXINT asks for the last. */
#pragma once

#include "model/core/progress.h"
#include "model/formats/table.h"

/* The part that a cell plays in a step. */
typedef enum {
  QD_ROLE_NONE,
  QD_ROLE_HIDDEN, /* Not worked out yet. */
  QD_ROLE_SOURCE, /* The step reads it. */
  QD_ROLE_RESULT, /* The step writes or finds it. */
} QdRole;

typedef struct {
  QdTable *table;
  guint8 *roles;
} QdFigure;

typedef struct {
  int number; /* From 1 to `count`. */
  int count;
  char *caption; /* One line of math text. */
  QdFigure first;
  QdFigure second; /* Its table may be NULL. */
} QdStep;

QD_BEGIN_EXPORTS

/* Algorithm 2 in symbols: each A_i from the earlier ones, then C[d] from their blocks. */
QdStep *qd_construction_step(const QdFamily *family, int number);
/* Gaussian elimination of C[d]. The last step marks the pivots. Fails only if cancelled. */
QdStep *qd_elimination_step(const QdFamily *family, int number, QdProgress *progress,
                            GError **error);
/* The entry of Q̂ in this row and column, which are brought into range too. Q is square. */
QdStep *qd_minor_step(const QdMatrix *q, int row, int column, int number);
void qd_step_free(QdStep *step);

QdRole qd_figure_role(const QdFigure *figure, int row, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdStep, qd_step_free)

QD_END_EXPORTS
