/* All that a user has made, as one immutable value. Each qd_work_with_…() returns a new one. */
#pragma once

#include "model/core/family.h"
#include "model/core/matrix.h"

typedef struct QdWork QdWork;

struct QdWork {
  QdFamily *family;
  QdMatrix *q;
  QdFamily *target;     /* NULL where the target is the family itself. */
  QdMatrix *x;          /* NULL, or the X of some d; see qd_work_x(). */
  QdMatrix *abelian;    /* NULL, or the diagonal of the abelian summand's form, as a row. */
  QdFamily *remembered; /* The last values, other than 1, of parameters that are off. */

  /* What a lower d has cut off, and a higher d brings back. */
  QdFamily *parked_family;
  QdFamily *parked_target;
  QdMatrix *parked_q; /* NULL, or a larger Q whose top left corner `q` replaces. */
  /* NULL, or where the user dragged the diagram's points for some d: a row x, y for each, in
   * thousandths of the drawing. */
  QdMatrix *points;
  GPtrArray *scenes; /* Of QdScene; NULL where there are none. */
};

QD_BEGIN_EXPORTS

/* Fails where d is above QD_MAX_WINDOW_D. */
gboolean qd_work_check_d(int d, GError **error);

QdWork *qd_work_new(const QdFamily *family);
QdWork *qd_work_ref(const QdWork *work);
void qd_work_unref(QdWork *work);
gboolean qd_work_equal(const QdWork *a, const QdWork *b);
/* The same, leaving the scenes out. */
gboolean qd_work_equal_on_stage(const QdWork *a, const QdWork *b);

int qd_work_d(const QdWork *work);
const QdFamily *qd_work_target(const QdWork *work);
/* NULL, for 0, unless X was given for the present d. */
const QdMatrix *qd_work_x(const QdWork *work);
/* The values at which the parameters that are off would come on, where that is not 1. */
QdFamily *qd_work_remembered(const QdWork *work);

QdWork *qd_work_with_d(const QdWork *work, int d);
/* Edits the family, at the same d. */
QdWork *qd_work_with_family(const QdWork *work, const QdFamily *family);
/* Starts afresh from a family of any d, so that no parked parameter comes back into it. */
QdWork *qd_work_with_loaded(const QdWork *work, const QdFamily *family);
QdWork *qd_work_with_value(const QdWork *work, QdTriple triple, const mpq_t value);
QdWork *qd_work_with_toggled(const QdWork *work, QdTriple triple);
/* Every parameter that is off comes on, as by a toggle. */
QdWork *qd_work_with_all_on(const QdWork *work);
QdWork *qd_work_with_q(const QdWork *work, const QdMatrix *q);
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
QdWork *qd_work_with_target(const QdWork *work, const QdFamily *target);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdWork, qd_work_unref)

QD_END_EXPORTS
