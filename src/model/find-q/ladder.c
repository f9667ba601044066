/* The methods, cheapest first. Each returns whether it has settled the question. A search that
 * fails, or runs out of time, settles nothing. */
#include "model/algebra/algebra.h"
#include "model/core/rank.h"
#include "model/find-q/find-q-private.h"
#include "model/simplify/simplify.h"

#include <glib/gi18n-lib.h>

#define MAX_COMPLETE_RANK 6
/* How long to look for a Q where the verdict does not depend on finding one. */
#define BRIEF_MICROSECONDS G_USEC_PER_SEC

typedef struct {
  QdDecision *decision;
  QdCountdown *countdown;
  gint64 deadline;
  const QdFamily *family, *target;
  QdSplitting *from, *to;
  const QdClass *class; /* Of both, or NULL. */
} Question;

static void climb(QdDecision *decision, const QdFamily *family, const QdFamily *target,
                  QdCountdown *countdown, gint64 deadline);

/* Takes the reason, and settles nothing without one. */
static gboolean
settle(QdDecision *decision, QdDecisionKind kind, char *reason)
{
  if (!reason)
    return FALSE;
  decision->kind = kind;
  g_free(decision->reason);
  decision->reason = reason;
  return TRUE;
}

/* Takes Q, and settles nothing without one. */
static gboolean
settle_with(QdDecision *decision, QdMatrix *q, const char *how)
{
  decision->q = q;
  return q &&
         settle(decision, QD_ISOMETRIC,
                g_strdup_printf(_("%s Q is regular, and Qᵗ B(A) Q̂ = B(E) holds exactly."), how));
}

/* from · diag(inner, 1) · to⁻¹, or NULL without `inner`. */
static QdMatrix *
lift(const QdMatrix *from, const QdMatrix *inner, const QdMatrix *to)
{
  if (!inner)
    return NULL;
  g_autoptr(QdMatrix) padded = qd_matrix_resize(inner, qd_matrix_rows(to), qd_matrix_rows(to));
  g_autoptr(QdMatrix) left = qd_matrix_multiply(from, padded);
  g_autoptr(QdMatrix) right = qd_matrix_inverse(to);
  return qd_matrix_multiply(left, right);
}

static gboolean
by_monomial(const Question *question)
{
  gint64 now = g_get_monotonic_time();
  gint64 share = (question->deadline - now) / 2;
  if (question->from->rank <= MAX_COMPLETE_RANK)
    share = MIN(share, BRIEF_MICROSECONDS);
  QdMatrix *q = qd_find_monomial(question->family, question->target, now + share,
                                 &question->countdown->progress, NULL);
  return settle_with(question->decision, q, _("The families differ by renaming and rescaling."));
}

static gboolean
by_normal_form(const Question *question)
{
  g_autoptr(QdMatrix) q = qd_find_by_normal_form(question->from->reduced, question->to->reduced);
  return settle_with(question->decision, lift(question->from->q, q, question->to->q),
                     _("Both families have the same normal form."));
}

static gboolean
by_radicands(const Question *question)
{
  if (question->from->rank != MAX_COMPLETE_RANK || question->decision->field != QD_FIELD_Q)
    return FALSE;
  QD_FMPZ(a);
  QD_FMPZ(b);
  qd_centroid_radicand(a, question->from->reduced);
  qd_centroid_radicand(b, question->to->reduced);
  if (qd_same_up_to_squares(a, b))
    return FALSE;
  g_autofree char *first = qd_integer_text(a);
  g_autofree char *second = qd_integer_text(b);
  return settle(question->decision, QD_NOT_ISOMETRIC,
                g_strdup_printf(_("The centroids differ: they are Q[x]/(x² − D) for D = %s and "
                                  "D = %s, whose quotient is not a rational square."),
                                first, second));
}

static gboolean
by_form_of_rank_seven(const Question *question)
{
  return question->class && question->decision->field == QD_FIELD_Q &&
         settle(
             question->decision, QD_NOT_ISOMETRIC,
             qd_rank7_difference(question->from->reduced, question->to->reduced, question->class));
}

static gboolean
stays_whole(const GArray *summands, QdField field)
{
  for (guint n = 0; n < summands->len && field != QD_FIELD_Q; n++) {
    const QdSummand *summand = &g_array_index(summands, QdSummand, n);
    if ((field == QD_FIELD_R ? summand->real_parts : summand->complex_parts) > 1)
      return FALSE;
  }
  return TRUE;
}

/* Summands of the target that have a partner, and the Q so far, until a pair comes without one. */
typedef struct {
  const GArray *targets;
  gboolean taken[QD_MAX_INVARIANTS_RANK];
  QdMatrix *q;
} Matching;

/* Isometry is an equivalence, so the first partner is as good as any. */
static QdDecisionKind
find_partner(const Question *question, Matching *matching, const QdFamily *summand, int row)
{
  QdDecisionKind kind = QD_NOT_ISOMETRIC;
  for (int n = 0, column = 1; n < (int)matching->targets->len; n++) {
    const QdFamily *target = g_array_index(matching->targets, QdSummand, n).family;
    g_autoptr(QdDecision) part = g_new(QdDecision, 1);
    *part = (QdDecision){.kind = QD_NOT_ISOMETRIC, .field = question->decision->field};
    if (!matching->taken[n] && target->d == summand->d)
      climb(part, summand, target, question->countdown, question->deadline);
    if (part->kind == QD_ISOMETRIC) {
      matching->taken[n] = TRUE;
      if (!part->q)
        g_clear_pointer(&matching->q, qd_matrix_unref);
      else if (matching->q)
        qd_matrix_set_block(matching->q, row, column, part->q);
      return QD_ISOMETRIC;
    }
    if (part->kind == QD_UNDECIDED)
      kind = QD_UNDECIDED;
    column += target->d;
  }
  return kind;
}

/* The indecomposable summands are unique, as the centroid's primitive idempotents are. */
static gboolean
by_summands(const Question *question, const QdInvariants *a, const QdInvariants *b)
{
  QdDecision *decision = question->decision;
  if (a->summands->len < 2)
    return FALSE;
  Matching matching = {b->summands, .q = qd_matrix_new(question->from->rank, question->from->rank)};
  QdDecisionKind kind = QD_ISOMETRIC;
  const QdFamily *summand = NULL;
  for (int n = 0, row = 1; n < (int)a->summands->len && kind == QD_ISOMETRIC; n++) {
    summand = g_array_index(a->summands, QdSummand, n).family;
    kind = find_partner(question, &matching, summand, row);
    row += summand->d;
  }
  g_autoptr(QdMatrix) q = matching.q;
  const char *how = _("The orthogonal summands are isometric in pairs.");
  if (kind == QD_ISOMETRIC)
    return settle_with(decision, lift(a->q, q, b->q), how) || settle(decision, kind, g_strdup(how));
  return kind == QD_NOT_ISOMETRIC && stays_whole(a->summands, decision->field) &&
         stays_whole(b->summands, decision->field) &&
         settle(decision, kind,
                g_strdup_printf(_("The indecomposable orthogonal summands differ: one of rank %d "
                                  "has no isometric partner in the target."),
                                summand->d));
}

static gboolean
by_invariants(const Question *question)
{
  QdProgress *progress = &question->countdown->progress;
  g_autoptr(QdInvariants) a = qd_invariants_new(question->family, progress, NULL);
  g_autoptr(QdInvariants) b = a ? qd_invariants_new(question->target, progress, NULL) : NULL;
  return b && (settle(question->decision, QD_NOT_ISOMETRIC,
                      qd_invariants_difference(a, b, question->decision->field, progress)) ||
               by_summands(question, a, b));
}

static gboolean
by_shrinking(const Question *question)
{
  g_autoptr(QdMatrix) q =
      qd_find_by_shrinking(question->from->reduced, question->to->reduced, question->deadline,
                           &question->countdown->progress, NULL);
  return settle_with(question->decision, lift(question->from->q, q, question->to->q),
                     _("Both families shrink to the same one."));
}

static void
prefer_small_q(const Question *question)
{
  QdMatrix **q = &question->decision->q;
  int rank = question->from->rank;
  if (!*q || rank == 0 || rank > QD_MAX_CLASSIFIED_RANK)
    return;
  g_autoptr(QdMatrix) left = qd_matrix_multiply(question->from->inverse, *q);
  g_autoptr(QdMatrix) adapted = qd_matrix_multiply(left, question->to->q);
  g_autoptr(QdMatrix) inner = qd_matrix_block(adapted, 1, 1, rank, rank);
  g_autoptr(QdMatrix) small = qd_find_small_q(inner, question->from->reduced, question->to->reduced,
                                              &question->countdown->progress);
  g_autoptr(QdMatrix) lifted = lift(question->from->q, small, question->to->q);
  if (qd_matrix_height(lifted) < qd_matrix_height(*q)) {
    qd_matrix_unref(*q);
    *q = g_steal_pointer(&lifted);
  }
}

static void
search(QdDecision *decision, const QdFamily *family, const QdFamily *target, QdCountdown *countdown,
       gint64 deadline, const QdClass *class)
{
  g_autoptr(QdSplitting) from = qd_splitting_new(family, countdown->caller, NULL);
  g_autoptr(QdSplitting) to = qd_splitting_new(target, countdown->caller, NULL);
  if (!from || !to)
    return;
  const Question question = {decision, countdown, deadline, family, target, from, to, class};
  if (by_form_of_rank_seven(&question) || by_monomial(&question) || by_normal_form(&question) ||
      by_radicands(&question) || by_invariants(&question) || by_shrinking(&question)) {
    prefer_small_q(&question);
    return;
  }
  settle(decision, QD_UNDECIDED,
         g_strdup(g_get_monotonic_time() >= deadline
                      ? _("Time ran out before a Q or a differing invariant was found. The "
                          "families may still be isometric.")
                      : _("No invariant that was computed differs, and the search found no Q. "
                          "The families may still be isometric.")));
}

static void
confirm(QdDecision *decision, const QdFamily *family, const QdFamily *target,
        QdCountdown *countdown, gint64 deadline, const QdClass *class, const char *proof)
{
  QdField field = decision->field;
  gint64 now = g_get_monotonic_time();
  deadline = now + MIN((deadline - now) / 2, BRIEF_MICROSECONDS);
  decision->field = QD_FIELD_Q;
  if (class)
    climb(decision, family, target, countdown, deadline);
  else
    search(decision, family, target, countdown, deadline, NULL);
  decision->field = field;
  if (decision->kind == QD_NOT_ISOMETRIC)
    settle(decision, QD_ISOMETRIC,
           g_strdup_printf(_("%s No rational Q exists. %s"), proof, decision->reason));
  else if (decision->kind == QD_UNDECIDED)
    settle(
        decision, QD_ISOMETRIC,
        g_strdup_printf(_("%s A short search found no rational Q, though one may exist."), proof));
}

static gboolean
by_quintics(QdDecision *decision, const QdFamily *family, const QdFamily *target,
            QdCountdown *countdown, gint64 deadline)
{
  g_autofree char *reason = NULL;
  gboolean over_c = decision->field == QD_FIELD_C;
  QdDecisionKind kind =
      qd_compare_rank9(&reason, family, target, over_c ? countdown->caller : &countdown->progress);
  if (kind == QD_NOT_ISOMETRIC)
    return settle(decision, kind, g_steal_pointer(&reason));
  if (kind == QD_ISOMETRIC && over_c)
    confirm(decision, family, target, countdown, deadline, NULL, reason);
  return kind == QD_ISOMETRIC && over_c;
}

/* Where the class is the whole answer, or quick to find, only the caller can cut it short. */
static QdClassification
classify(const QdFamily *family, QdField field, QdCountdown *countdown)
{
  QdClassification result = {qd_family_find_rank(family, countdown->caller, NULL)};
  gboolean timed = field == QD_FIELD_Q && result.rank > MAX_COMPLETE_RANK;
  if (result.rank <= QD_MAX_CLASSIFIED_RANK)
    result.class =
        qd_family_classify(family, timed ? &countdown->progress : countdown->caller).class;
  return result;
}

static void
climb(QdDecision *decision, const QdFamily *family, const QdFamily *target, QdCountdown *countdown,
      gint64 deadline)
{
  if (qd_family_equal(family, target)) {
    settle_with(decision, qd_matrix_new_identity(family->d), _("The families are equal."));
    return;
  }
  QdClassification a = classify(family, decision->field, countdown);
  QdClassification b = classify(target, decision->field, countdown);
  if (a.rank < 0 || b.rank < 0) {
    decision->kind = QD_UNDECIDED;
    return;
  }
  if (settle(decision, QD_NOT_ISOMETRIC, qd_class_difference(a, b, decision->field)))
    return;
  if (a.rank == QD_QUINTIC_RANK && by_quintics(decision, family, target, countdown, deadline))
    return;
  if (decision->field == QD_FIELD_Q || !a.class || !b.class) {
    search(decision, family, target, countdown, deadline, a.class == b.class ? a.class : NULL);
    return;
  }
  g_autofree char *proof =
      g_strdup_printf(_("Both families are in the class %s."),
                      decision->field == QD_FIELD_R ? a.class->real_name : a.class->complex_name);
  confirm(decision, family, target, countdown, deadline, a.class, proof);
}

void
qd_decide(QdDecision *decision, const QdFamily *family, const QdFamily *target,
          QdCountdown *countdown)
{
  climb(decision, family, target, countdown, countdown->deadline);
}
