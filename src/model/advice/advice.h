/* Help on the way to full rank. */
#pragma once

#include "model/core/progress.h"
#include "model/document/work.h"

#define QD_NO_DROP (-1)

typedef enum {
  QD_COMPLETION_LEAST,      /* No fewer parameters would do. */
  QD_COMPLETION_FOUND,      /* Fewer might. */
  QD_COMPLETION_NO_SUCH_D,  /* d is 1, 2 or 4. */
  QD_COMPLETION_MUST_CHANGE /* No values of the other parameters help. */
} QdCompletionKind;

typedef struct {
  QdCompletionKind kind;
  QdFamily *family; /* NULL where there is none. */
  int added;
} QdCompletion;

QD_BEGIN_EXPORTS

/* Returns a new array, indexed by parameter number, of the sign of the change in rank that each
 * toggle makes. A parameter comes on at its value in `on_values`, which may be NULL, else at 1. */
gint8 *qd_family_hints(const QdFamily *family, const QdFamily *on_values, QdProgress *progress,
                       GError **error);
/* The same for any values; with variables, for the rank in general. */
gint8 *qd_form_hints(const QdForm *form, const QdForm *on_values, QdProgress *progress,
                     GError **error);
/* The same for what a work shows, and the values that it remembers. */
gint8 *qd_work_hints(const QdWork *work, QdProgress *progress, GError **error);

/* Switches on further parameters, at 1 where that serves, until the rank is full. */
QdCompletion *qd_completion_new(const QdFamily *family, QdProgress *progress, GError **error);
void qd_completion_free(QdCompletion *completion);
/* A new sentence: what was added and whether that is least, or why nothing helps. */
char *qd_completion_describe(const QdCompletion *completion, int d);

/* Returns a new family of full rank from which no single parameter can go. Fails unless the rank
 * is full. */
QdFamily *qd_family_prune(const QdFamily *family, QdProgress *progress, GError **error);

/* The fewest nonzero parameters that give full rank, or 0 where none do. */
int qd_least_size(int d);
/* Returns a new family of full rank with that many. Fails for d = 1, 2 and 4. */
QdFamily *qd_family_new_minimal(int d, GError **error);

/* Where the rank drops at some value of one parameter, the others fixed, sets `value` and the
 * `rank` there. Else the rank is QD_NO_DROP. Fails only when cancelled. */
gboolean qd_family_critical(mpq_t value, int *rank, const QdFamily *family, QdTriple triple,
                            QdProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdCompletion, qd_completion_free)

QD_END_EXPORTS
