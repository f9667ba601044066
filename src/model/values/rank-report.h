/* The rank of C[d] for any values, and what it means. With variables it is the rank in general. */
#pragma once

#include "model/core/rank.h"
#include "model/values/form.h"

/* With several variables, the most minors that the conditions are made of. */
#define QD_MAX_CONDITION_MINORS 3000

typedef enum {
  QD_RANK_FULL,
  QD_RANK_IMPOSSIBLE, /* No family of this d has full rank. */
  QD_RANK_UNLUCKY,    /* Other values of the same parameters give full rank. */
  QD_RANK_DEFICIENT,  /* No values of the same parameters do. */
} QdRankKind;

typedef struct {
  int d;
  int rank;
  int generic_rank;
  QdRankKind kind;
  QdValueMatrix *central; /* A basis of the left kernel, in rows, without denominators. */
  QdVariables variables;
  /* Of QdValue: where the family is defined, its rank is lower just at their common zeros. NULL
   * without variables, and past the limit. */
  GPtrArray *conditions;
} QdRankReport;

QD_BEGIN_EXPORTS

QdRankReport *qd_rank_report_new(const QdForm *form, QdProgress *progress, GError **error);
void qd_rank_report_free(QdRankReport *report);
/* The rank alone, or −1 on failure. */
int qd_form_rank(const QdForm *form, QdProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRankReport, qd_rank_report_free)

QD_END_EXPORTS
