/* All that a user has made, as one immutable value. Each qd_work_with_…() returns a new one. */
#pragma once

#include "model/values/assignment.h"

typedef struct QdWork QdWork;

/* What may have roots and variables. */
typedef struct {
  QdForm *form;
  QdForm *target;
  QdValueMatrix *q;
} QdOperands;

struct QdWork {
  /* What editors show and change. Its target is NULL where that is the family itself. */
  QdOperands given;
  QdAssignment *at;      /* The present values of variables; 1 for any other. */
  gboolean wants_member; /* In place of the general family. */

  /* What every other view is given: the same, at the present values if `is_member`. These follow
   * from the above, and the target is never NULL. */
  QdOperands shown;
  gboolean is_member;
  char *obstacle; /* Why the member that is wanted cannot be shown, or NULL. */
  /* The shown ones again, each NULL unless it is rational. */
  const QdFamily *family, *target;
  const QdMatrix *q;

  QdMatrix *x;        /* NULL, or the X of some d; see qd_work_x(). */
  QdMatrix *abelian;  /* NULL, or the diagonal of the abelian summand's form, as a row. */
  QdForm *remembered; /* The last values, other than 1, of parameters that are off. */

  /* What a lower d has cut off, and a higher d brings back. */
  QdForm *parked_family;
  QdForm *parked_target;
  QdValueMatrix *parked_q; /* NULL, or a larger Q whose top left corner the given one replaces. */
  /* NULL, or where the user dragged the diagram's points for some d: a row x, y for each, in
   * thousandths of the drawing. */
  QdMatrix *points;
  GPtrArray *scenes; /* Of QdScene; NULL where there are none. */
};

typedef enum {
  QD_NEEDS_NOTHING = 0,
  QD_NEEDS_RATIONAL_FAMILY = 1 << 0,
  QD_NEEDS_RATIONAL_TARGET = 1 << 1,
  QD_NEEDS_RATIONAL_Q = 1 << 2,
  QD_NEEDS_ALL_RATIONAL = (1 << 3) - 1,
} QdNeeds;

void qd_operands_clear(QdOperands *operands);
/* Works out what is shown, in a work that is not yet shared. */
void qd_work_settle(QdWork *work);

QD_BEGIN_EXPORTS

/* Fails where d is above QD_MAX_WINDOW_D. */
gboolean qd_work_check_d(int d, GError **error);

QdWork *qd_work_new(const QdFamily *family);
QdWork *qd_work_new_of_form(const QdForm *form);
QdWork *qd_work_ref(const QdWork *work);
void qd_work_unref(QdWork *work);
gboolean qd_work_equal(const QdWork *a, const QdWork *b);
/* The same, leaving the scenes out. */
gboolean qd_work_equal_on_stage(const QdWork *a, const QdWork *b);

int qd_work_d(const QdWork *work);
/* Those of the family, the target and Q, up to the limit on their number. */
QdVariables qd_work_variables(const QdWork *work);
/* A new assignment with a value for each of those. */
QdAssignment *qd_work_present_values(const QdWork *work);
/* A new sentence, for a work with an obstacle. */
char *qd_work_describe_obstacle(const QdWork *work);
/* Fails unless its values, taken together, are within the limits. */
gboolean qd_work_check_values(const QdWork *work, GError **error);
/* Fails, with a sentence that says so, unless what is shown meets these needs. */
gboolean qd_work_check_needs(const QdWork *work, QdNeeds needs, GError **error);
/* Whether it fails that check, but its member at the present values would pass. */
gboolean qd_work_member_would_do(const QdWork *work, QdNeeds needs);
/* NULL, for 0, unless X was given for the present d. */
const QdMatrix *qd_work_x(const QdWork *work);

QdWork *qd_work_with_d(const QdWork *work, int d);
/* Edits the family, at the same d. */
QdWork *qd_work_with_form(const QdWork *work, const QdForm *form);
QdWork *qd_work_with_family(const QdWork *work, const QdFamily *family);
/* Starts afresh from a family of any d, so that no parked parameter comes back into it. */
QdWork *qd_work_with_loaded_form(const QdWork *work, const QdForm *form);
QdWork *qd_work_with_loaded(const QdWork *work, const QdFamily *family);
QdWork *qd_work_with_value(const QdWork *work, QdTriple triple, const QdValue *value);
QdWork *qd_work_with_toggled(const QdWork *work, QdTriple triple);
/* Every parameter that is off comes on, as by a toggle. */
QdWork *qd_work_with_all_on(const QdWork *work);
QdWork *qd_work_with_q(const QdWork *work, const QdMatrix *q);
QdWork *qd_work_with_q_values(const QdWork *work, const QdValueMatrix *q);
QdWork *qd_work_with_q_entry(const QdWork *work, QdPair entry, const QdValue *value);
/* Gives a variable a number, and shows that member. */
QdWork *qd_work_with_variable_at(const QdWork *work, QdVariable variable, const QdValue *value);
QdWork *qd_work_with_member_wanted(const QdWork *work, gboolean wanted);
/* Either matrix may be NULL. */
QdWork *qd_work_with_x(const QdWork *work, const QdMatrix *x);
QdWork *qd_work_with_abelian(const QdWork *work, const QdMatrix *abelian);
/* NULL goes back to the automatic layout. */
QdWork *qd_work_with_points(const QdWork *work, const QdMatrix *points);
/* Shares the array, which may be NULL and no longer changes. */
QdWork *qd_work_with_scenes(const QdWork *work, GPtrArray *scenes);
/* Cuts the summand's diagonal to m entries, or pads it with ones. */
QdWork *qd_work_with_abelian_dimension(const QdWork *work, int m);
/* `target` has the work's d, or is NULL. */
QdWork *qd_work_with_target_form(const QdWork *work, const QdForm *target);
QdWork *qd_work_with_target(const QdWork *work, const QdFamily *target);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdWork, qd_work_unref)

QD_END_EXPORTS
