/* What the methods of deciding share. Results are new. */
#pragma once

#include "model/core/values-internal.h"
#include "model/find-q/find-q.h"
#include "model/invariants/invariants.h"

/* Cancels `progress` at the deadline, or when the caller's is cancelled, until it is freed.
 * Meanwhile the caller's progress shows the time spent. */
typedef struct {
  QdProgress progress;
  QdProgress *caller;
  gint64 start, deadline;
  GAsyncQueue *stop;
  GThread *thread;
} QdCountdown;

QdCountdown *qd_countdown_new(int milliseconds, QdProgress *caller);
void qd_countdown_free(QdCountdown *countdown);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdCountdown, qd_countdown_free)

/* Fills in an undecided `decision`, whose field is set. Its Q is not yet verified. */
void qd_decide(QdDecision *decision, const QdFamily *family, const QdFamily *target,
               QdCountdown *countdown);

/* A sentence on an invariant that differs over the field, or NULL where none does. */
char *qd_class_difference(QdClassification a, QdClassification b, QdField field);
char *qd_invariants_difference(const QdInvariants *a, const QdInvariants *b, QdField field,
                               QdProgress *progress);

/* The same over Q, for two families with d = 7 in this class. */
char *qd_rank7_difference(const QdFamily *family, const QdFamily *target, const QdClass *class);
/* The verdict over C for two families of rank 9. `*reason` may be set even if it is undecided. */
QdDecisionKind qd_compare_rank9(char **reason, const QdFamily *family, const QdFamily *target,
                                QdProgress *progress);
/* Another Q between two families of full rank, with small entries if it finds one. */
QdMatrix *qd_find_small_q(const QdMatrix *q, const QdFamily *family, const QdFamily *target,
                          QdProgress *progress);

/* For an integer of any size: drops the squares of small primes, and what is left if that is a
 * square too. */
void qd_remove_small_squares(fmpz_t number);
gboolean qd_same_up_to_squares(const fmpz_t a, const fmpz_t b);
/* "−5", or "⋯" for a very long one. */
char *qd_integer_text(const fmpz_t number);

/* The D with centroid Q[x]/(x² − D), for d and rank 6. */
void qd_centroid_radicand(fmpz_t radicand, const QdFamily *reduced);
/* Q by way of a normal form, between families of the same full rank. NULL unless both are
 * α ∧ ω, or both have rank 6 and the same centroid. */
QdMatrix *qd_find_by_normal_form(const QdFamily *family, const QdFamily *target);

/* For two families of rank 6 whose centroids are different and not Q[x]/(x²): a Q over the
 * quadratic field that makes them the same. Else NULL. */
QdValueMatrix *qd_find_over_quadratic_field(const QdFamily *family, const QdFamily *target);

/* Adds a numeric Q, if one turns up, for two families of one class over R or, unless `real`, C. */
void qd_illustrate(QdDecision *decision, const QdFamily *family, const QdFamily *target,
                   gboolean real, QdProgress *progress);
