/* From the brackets of a Lie algebra, and perhaps a metric, back to a family. */
#pragma once

#include "model/core/progress.h"
#include "model/formats/table.h"

#define QD_MAX_RECOGNISED_DIMENSION 64
/* Of the common denominator of the brackets. */
#define QD_MAX_DENOMINATOR_DIGITS 5000

typedef enum {
  QD_METRIC_UNKNOWN,
  QD_METRIC_NONE,
  QD_METRIC_FOUND,
} QdMetricSearch;

typedef struct {
  gboolean quadratic; /* And at most 2-step. */
  char *reason;       /* Math text: what the algebra is, or what fails and on which elements. */
  GStrv names;        /* Of the user's basis, spelt plainly: "x1". */
  gboolean metric_given;

  gboolean is_lie;
  int step; /* 1 if it is abelian, and 0 if it is not nilpotent. */
  QdMetricSearch has_metric;
  QdMatrix *metric; /* In the user's basis: the given one if it is invariant, or the one found. */
  char *summary;    /* Those in words, for a Lie algebra that is not `quadratic`. Else NULL. */

  /* Where it is quadratic; all of this has been verified on the brackets and the metric. */
  QdFamily *family;  /* The reduced part, or NULL for an abelian algebra. */
  QdMatrix *abelian; /* 1×m: the diagonal of the abelian summand's form. */
  QdMatrix *basis;   /* Columns: v, z and w in the user's basis. */
} QdRecognition;

QD_BEGIN_EXPORTS

/* Fails only on text that cannot be read, and past the limits. */
QdRecognition *qd_recognition_new(const char *text, gssize length, QdProgress *progress,
                                  GError **error);
void qd_recognition_free(QdRecognition *recognition);
/* The basis and the metric as new labelled tables. */
QdTable *qd_table_new_recognised_basis(const QdRecognition *recognition);
QdTable *qd_table_new_recognised_metric(const QdRecognition *recognition);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdRecognition, qd_recognition_free)

QD_END_EXPORTS
