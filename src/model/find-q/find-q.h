/* Deciding whether two families are isometric, and finding Q. The same input gives the same
 * answer, unless the time limit cuts the search short. */
#pragma once

#include "model/core/progress.h"
#include "model/formats/table.h"

#define QD_FIND_Q_SECONDS 10

typedef enum {
  QD_FIELD_Q,
  QD_FIELD_R,
  QD_FIELD_C,
} QdField;
#define QD_N_FIELDS 3

typedef enum {
  QD_ISOMETRIC,
  QD_NOT_ISOMETRIC,
  QD_UNDECIDED,
} QdDecisionKind;

typedef struct {
  QdDecisionKind kind;
  QdField field;
  char *reason; /* Math text that a mathematician can check. */
  QdMatrix *q;  /* NULL, or an exact Q that has passed the paper's equation. */
  /* Without one, perhaps an illustration: a text table of decimals, and its residual. */
  QdTable *approximate;
  double residual;
  QdValueMatrix
      *algebraic_q; /* Without `q`, in rank 6: one over a quadratic field that has passed. */
} QdDecision;

QD_BEGIN_EXPORTS

/* Looks for a Q with Qᵗ B(family) Q̂ = B(target). Both have the same d. */
QdDecision *qd_decision_new(const QdFamily *family, const QdFamily *target, QdField field,
                            int milliseconds, QdProgress *progress, GError **error);
/* What a decision says of another field, as a new decision without a Q, or NULL for nothing. */
QdDecision *qd_decision_implied(const QdDecision *decision, QdField field);
void qd_decision_free(QdDecision *decision);
/* A new "Isometric over Q", "Not isometric over R" or "Undecided over Q". */
char *qd_decision_headline(const QdDecision *decision);
/* The same for where a Q is judged too: "A and E are isometric over ℚ". */
char *qd_decision_sentence(const QdDecision *decision);
/* "ℚ", "ℝ" or "ℂ". */
const char *qd_field_symbol(QdField field);

/* A new family at the same d: the catalogue's representative of the class, or in rank 6 the normal
 * form over Q. Fails from rank 9 on. */
QdFamily *qd_family_normal_form(const QdFamily *family, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdDecision, qd_decision_free)

QD_END_EXPORTS
