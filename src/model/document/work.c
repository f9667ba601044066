#include "model/document/work.h"
#include "model/algebra/algebra.h"
#include "model/core/presets.h"
#include "model/document/scenes.h"

#include <glib/gi18n-lib.h>

static QdFamily *
share_family(const QdFamily *family)
{
  return family ? qd_family_ref(family) : NULL;
}
static QdMatrix *
share_matrix(const QdMatrix *matrix)
{
  return matrix ? qd_matrix_ref(matrix) : NULL;
}

static void
replace_family(QdFamily **field, QdFamily *taken)
{
  g_clear_pointer(field, qd_family_unref);
  *field = taken;
}

static void
replace_matrix(QdMatrix **field, QdMatrix *taken)
{
  g_clear_pointer(field, qd_matrix_unref);
  *field = taken;
}

static QdFamily *
nothing(void)
{
  return qd_family_new(QD_MAX_WINDOW_D, NULL);
}

gboolean
qd_work_check_d(int d, GError **error)
{
  if (d <= QD_MAX_WINDOW_D)
    return TRUE;
  g_set_error(
      error, QD_ERROR, QD_ERROR_LIMIT,
      _("This has d = %d, and the window goes up to %d. Use quadrille-cli, which goes up to %d"), d,
      QD_MAX_WINDOW_D, QD_MAX_D);
  return FALSE;
}

QdWork *
qd_work_new(const QdFamily *family)
{
  QdWork *work = g_atomic_rc_box_new0(QdWork);
  work->family = qd_family_ref(family);
  work->q = qd_matrix_new_identity(qd_family_d(family));
  work->remembered = nothing();
  work->parked_family = nothing();
  work->parked_target = nothing();
  return work;
}

static QdWork *
copy(const QdWork *work)
{
  QdWork *twin = g_atomic_rc_box_new0(QdWork);
  twin->family = share_family(work->family);
  twin->q = share_matrix(work->q);
  twin->target = share_family(work->target);
  twin->x = share_matrix(work->x);
  twin->abelian = share_matrix(work->abelian);
  twin->remembered = share_family(work->remembered);
  twin->parked_family = share_family(work->parked_family);
  twin->parked_target = share_family(work->parked_target);
  twin->parked_q = share_matrix(work->parked_q);
  twin->points = share_matrix(work->points);
  twin->scenes = work->scenes ? g_ptr_array_ref(work->scenes) : NULL;
  return twin;
}

QdWork *
qd_work_ref(const QdWork *work)
{
  return g_atomic_rc_box_acquire((QdWork *)work);
}

static void
work_clear(gpointer data)
{
  QdWork *work = data;
  replace_family(&work->family, NULL);
  replace_matrix(&work->q, NULL);
  replace_family(&work->target, NULL);
  replace_matrix(&work->x, NULL);
  replace_matrix(&work->abelian, NULL);
  replace_family(&work->remembered, NULL);
  replace_family(&work->parked_family, NULL);
  replace_family(&work->parked_target, NULL);
  replace_matrix(&work->parked_q, NULL);
  replace_matrix(&work->points, NULL);
  g_clear_pointer(&work->scenes, g_ptr_array_unref);
}

void
qd_work_unref(QdWork *work)
{
  g_atomic_rc_box_release_full(work, work_clear);
}

gboolean
qd_work_equal(const QdWork *a, const QdWork *b)
{
  return qd_work_equal_on_stage(a, b) && qd_work_equal_scenes(a, b);
}

gboolean
qd_work_equal_on_stage(const QdWork *a, const QdWork *b)
{
  return qd_matrix_equal(a->points, b->points) && qd_family_equal(a->family, b->family) &&
         qd_matrix_equal(a->q, b->q) && qd_family_equal(a->target, b->target) &&
         qd_matrix_equal(a->x, b->x) && qd_matrix_equal(a->abelian, b->abelian) &&
         qd_family_equal(a->remembered, b->remembered) &&
         qd_family_equal(a->parked_family, b->parked_family) &&
         qd_family_equal(a->parked_target, b->parked_target) &&
         qd_matrix_equal(a->parked_q, b->parked_q);
}

int
qd_work_d(const QdWork *work)
{
  return qd_family_d(work->family);
}

const QdFamily *
qd_work_target(const QdWork *work)
{
  return work->target ? work->target : work->family;
}

const QdMatrix *
qd_work_x(const QdWork *work)
{
  return work->x && qd_matrix_columns(work->x) == qd_work_d(work) ? work->x : NULL;
}

QdFamily *
qd_work_remembered(const QdWork *work)
{
  return qd_family_resize(work->remembered, qd_work_d(work));
}

static void
resize_family(QdFamily **family, QdFamily **parked, int d)
{
  g_autoptr(QdFamily) whole = qd_family_overlay(*parked, *family);
  replace_family(family, qd_family_resize(whole, d));
  replace_family(parked, qd_family_beyond(whole, d));
}

static void
resize_q(QdWork *work, int d)
{
  const QdMatrix *largest = work->parked_q ? work->parked_q : work->q;
  int size = MAX(d, qd_matrix_rows(largest));
  g_autoptr(QdMatrix) whole = qd_matrix_resize(largest, size, size);

  qd_matrix_set_block(whole, 1, 1, work->q);
  replace_matrix(&work->q, qd_matrix_resize(whole, d, d));
  g_autoptr(QdMatrix) padded = qd_matrix_resize(work->q, size, size);
  replace_matrix(&work->parked_q, qd_matrix_equal(padded, whole) ? NULL : qd_matrix_ref(whole));
}

QdWork *
qd_work_with_d(const QdWork *work, int d)
{
  QdWork *next = copy(work);
  if (d == qd_work_d(work))
    return next;
  resize_family(&next->family, &next->parked_family, d);
  if (next->target)
    resize_family(&next->target, &next->parked_target, d);
  resize_q(next, d);
  return next;
}

/* Keeps the last known value of each parameter that is off in `family`. */
static QdFamily *
remember(const QdWork *work, const QdFamily *family)
{
  g_autoptr(QdFamily) last = qd_family_overlay(work->remembered, work->family);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);

  for (int n = 1; n <= qd_family_size(last); n++) {
    QdTriple triple = qd_family_triple(last, n);
    if (qd_family_is_on(family, triple))
      continue;
    qd_family_get(value, last, triple.i, triple.j, triple.k);
    if (mpq_cmp_si(value, 1, 1) != 0)
      qd_family_builder_add(builder, triple, value);
  }
  return qd_family_builder_end(builder, QD_MAX_WINDOW_D);
}

QdWork *
qd_work_with_family(const QdWork *work, const QdFamily *family)
{
  QdWork *next = copy(work);
  replace_family(&next->remembered, remember(work, family));
  replace_family(&next->family, qd_family_ref(family));
  return next;
}

QdWork *
qd_work_with_loaded(const QdWork *work, const QdFamily *family)
{
  QdWork *next = qd_work_with_d(work, qd_family_d(family));
  replace_family(&next->family, qd_family_ref(family));
  replace_family(&next->remembered, nothing());
  replace_family(&next->parked_family, nothing());
  return next;
}

QdWork *
qd_work_with_value(const QdWork *work, QdTriple triple, const mpq_t value)
{
  g_autoptr(QdFamily) family = qd_family_with(work->family, triple.i, triple.j, triple.k, value);
  return qd_work_with_family(work, family);
}

QdWork *
qd_work_with_toggled(const QdWork *work, QdTriple triple)
{
  QD_RATIONAL(value);
  if (!qd_family_is_on(work->family, triple)) {
    qd_family_get(value, work->remembered, triple.i, triple.j, triple.k);
    if (mpq_sgn(value) == 0)
      mpq_set_si(value, 1, 1);
  }
  return qd_work_with_value(work, triple, value);
}

QdWork *
qd_work_with_all_on(const QdWork *work)
{
  g_autoptr(QdFamily) ones = qd_family_new_ones(qd_work_d(work));
  g_autoptr(QdFamily) remembered = qd_work_remembered(work);
  g_autoptr(QdFamily) toggled = qd_family_overlay(ones, remembered);
  g_autoptr(QdFamily) family = qd_family_overlay(toggled, work->family);
  return qd_work_with_family(work, family);
}

QdWork *
qd_work_with_q(const QdWork *work, const QdMatrix *q)
{
  QdWork *next = copy(work);
  replace_matrix(&next->q, qd_matrix_ref(q));
  replace_matrix(&next->parked_q, NULL);
  return next;
}

QdWork *
qd_work_with_x(const QdWork *work, const QdMatrix *x)
{
  QdWork *next = copy(work);
  replace_matrix(&next->x, x && !qd_matrix_is_zero(x) ? qd_matrix_ref(x) : NULL);
  return next;
}

QdWork *
qd_work_with_abelian(const QdWork *work, const QdMatrix *abelian)
{
  QdWork *next = copy(work);
  replace_matrix(&next->abelian,
                 abelian && qd_matrix_columns(abelian) > 0 ? qd_matrix_ref(abelian) : NULL);
  return next;
}

QdWork *
qd_work_with_points(const QdWork *work, const QdMatrix *points)
{
  QdWork *next = copy(work);
  replace_matrix(&next->points, share_matrix(points));
  return next;
}

QdWork *
qd_work_with_scenes(const QdWork *work, GPtrArray *scenes)
{
  QdWork *next = copy(work);
  g_clear_pointer(&next->scenes, g_ptr_array_unref);
  next->scenes = scenes && scenes->len > 0 ? g_ptr_array_ref(scenes) : NULL;
  return next;
}

QdWork *
qd_work_with_abelian_dimension(const QdWork *work, int m)
{
  g_autoptr(QdMatrix) abelian = qd_matrix_new(1, m);
  QD_RATIONAL(one);

  mpq_set_si(one, 1, 1);
  for (int n = 1; n <= m; n++)
    qd_matrix_set(abelian, 1, n, one);
  if (work->abelian)
    qd_matrix_set_block(abelian, 1, 1, work->abelian);
  return qd_work_with_abelian(work, abelian);
}

QdWork *
qd_work_with_target(const QdWork *work, const QdFamily *target)
{
  QdWork *next = copy(work);
  replace_family(&next->target, share_family(target));
  replace_family(&next->parked_target, nothing());
  return next;
}
