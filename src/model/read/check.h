/* Matrices A_1, …, A_d against the paper's conditions (1) to (4). */
#pragma once

#include "model/core/family.h"

/* For each condition, so that every one that fails is named. */
#define QD_MAX_VIOLATIONS 50

typedef struct {
  int condition;
  int matrix, row, column;                   /* All 0 for condition (4). */
  int other_matrix, other_row, other_column; /* The cell that it must be the negative of, or 0. */
  char *message;                             /* Math text. */
} QdViolation;

typedef struct {
  int d;
  GArray *violations; /* Of QdViolation, by condition. */
  int unlisted;       /* The violations past QD_MAX_VIOLATIONS. */
  QdFamily *family;   /* NULL unless (1) to (3) hold. */
} QdCheck;

QD_BEGIN_EXPORTS

/* Reads a list of matrices and checks it. Fails only on text that is no such list, and past the
 * limits. */
QdCheck *qd_check_new(const char *text, gssize length, GError **error);
void qd_check_free(QdCheck *check);
/* New math text: the verdict, and how many violations are not listed. */
char *qd_check_describe(const QdCheck *check);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdCheck, qd_check_free)

QD_END_EXPORTS
