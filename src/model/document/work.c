#include "model/document/work.h"
#include "model/algebra/algebra.h"
#include "model/core/presets.h"

#include <glib/gi18n-lib.h>

static QdForm *
share_form(const QdForm *form)
{
  return form ? qd_form_ref(form) : NULL;
}

static QdMatrix *
share_matrix(const QdMatrix *matrix)
{
  return matrix ? qd_matrix_ref(matrix) : NULL;
}

static void
replace_form(QdForm **field, QdForm *taken)
{
  g_clear_pointer(field, qd_form_unref);
  *field = taken;
}

static void
replace_matrix(QdMatrix **field, QdMatrix *taken)
{
  g_clear_pointer(field, qd_matrix_unref);
  *field = taken;
}

static void
replace_values(QdValueMatrix **field, QdValueMatrix *taken)
{
  g_clear_pointer(field, qd_value_matrix_unref);
  *field = taken;
}

static QdForm *
nothing(void)
{
  g_autoptr(QdFamily) zero = qd_family_new(QD_MAX_WINDOW_D, NULL);
  return qd_form_new(zero);
}

static QdOperands
share_operands(const QdOperands *operands)
{
  return (QdOperands){qd_form_ref(operands->form), share_form(operands->target),
                      qd_value_matrix_ref(operands->q)};
}

static QdWork *
settled(QdWork *work)
{
  qd_work_settle(work);
  return work;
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
qd_work_new_of_form(const QdForm *form)
{
  QdWork *work = g_atomic_rc_box_new0(QdWork);
  g_autoptr(QdMatrix) identity = qd_matrix_new_identity(qd_form_d(form));
  work->given = (QdOperands){qd_form_ref(form), NULL, qd_value_matrix_new(identity)};
  work->remembered = nothing();
  work->parked_family = nothing();
  work->parked_target = nothing();
  return settled(work);
}

QdWork *
qd_work_new(const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  return qd_work_new_of_form(form);
}

static QdWork *
copy(const QdWork *work)
{
  QdWork *twin = g_atomic_rc_box_new(QdWork);
  *twin = *work;
  twin->given = share_operands(&work->given);
  twin->shown = share_operands(&work->shown);
  twin->at = qd_assignment_ref(work->at);
  twin->obstacle = g_strdup(work->obstacle);
  twin->x = share_matrix(work->x);
  twin->abelian = share_matrix(work->abelian);
  twin->remembered = share_form(work->remembered);
  twin->parked_family = share_form(work->parked_family);
  twin->parked_target = share_form(work->parked_target);
  twin->parked_q = work->parked_q ? qd_value_matrix_ref(work->parked_q) : NULL;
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
  qd_operands_clear(&work->given);
  qd_operands_clear(&work->shown);
  qd_assignment_unref(work->at);
  g_free(work->obstacle);
  replace_matrix(&work->x, NULL);
  replace_matrix(&work->abelian, NULL);
  replace_form(&work->remembered, NULL);
  replace_form(&work->parked_family, NULL);
  replace_form(&work->parked_target, NULL);
  replace_values(&work->parked_q, NULL);
  replace_matrix(&work->points, NULL);
  g_clear_pointer(&work->scenes, g_ptr_array_unref);
}

void
qd_work_unref(QdWork *work)
{
  g_atomic_rc_box_release_full(work, work_clear);
}

gboolean
qd_work_equal_on_stage(const QdWork *a, const QdWork *b)
{
  return qd_matrix_equal(a->points, b->points) && qd_form_equal(a->given.form, b->given.form) &&
         qd_value_matrix_equal(a->given.q, b->given.q) &&
         qd_form_equal(a->given.target, b->given.target) && a->wants_member == b->wants_member &&
         qd_assignment_equal(a->at, b->at) && qd_matrix_equal(a->x, b->x) &&
         qd_matrix_equal(a->abelian, b->abelian) && qd_form_equal(a->remembered, b->remembered) &&
         qd_form_equal(a->parked_family, b->parked_family) &&
         qd_form_equal(a->parked_target, b->parked_target) &&
         qd_value_matrix_equal(a->parked_q, b->parked_q);
}

int
qd_work_d(const QdWork *work)
{
  return qd_form_d(work->given.form);
}

const QdMatrix *
qd_work_x(const QdWork *work)
{
  return work->x && qd_matrix_columns(work->x) == qd_work_d(work) ? work->x : NULL;
}

static void
resize_form(QdForm **form, QdForm **parked, int d)
{
  g_autoptr(QdForm) whole = qd_form_overlay(*parked, *form);
  replace_form(form, qd_form_resize(whole, d));
  replace_form(parked, qd_form_beyond(whole, d));
}

static void
resize_q(QdWork *work, int d)
{
  const QdValueMatrix *largest = work->parked_q ? work->parked_q : work->given.q;
  int size = MAX(d, qd_matrix_rows(qd_value_matrix_outline(largest)));
  g_autoptr(QdValueMatrix) whole = qd_value_matrix_overlay(largest, work->given.q, size);

  replace_values(&work->given.q, qd_value_matrix_overlay(whole, whole, d));
  g_autoptr(QdValueMatrix) padded = qd_value_matrix_overlay(work->given.q, work->given.q, size);
  replace_values(&work->parked_q,
                 qd_value_matrix_equal(padded, whole) ? NULL : qd_value_matrix_ref(whole));
}

QdWork *
qd_work_with_d(const QdWork *work, int d)
{
  QdWork *next = copy(work);
  if (d == qd_work_d(work))
    return next;
  resize_form(&next->given.form, &next->parked_family, d);
  if (next->given.target)
    resize_form(&next->given.target, &next->parked_target, d);
  resize_q(next, d);
  return settled(next);
}

/* Keeps the last known value of each parameter that is off in `form`. */
static QdForm *
remember(const QdWork *work, const QdForm *form)
{
  g_autoptr(QdForm) last = qd_form_overlay(work->remembered, work->given.form);
  const QdFamily *outline = qd_form_outline(last);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);

  for (int n = 1; n <= qd_family_size(outline); n++) {
    QdTriple triple = qd_family_triple(outline, n);
    if (qd_family_is_on(qd_form_outline(form), triple))
      continue;
    qd_family_get(value, outline, triple.i, triple.j, triple.k);
    if (mpq_cmp_si(value, 1, 1) != 0)
      qd_family_builder_add(builder, triple, value);
  }
  g_autoptr(QdFamily) kept = qd_family_builder_end(builder, QD_MAX_WINDOW_D);
  return qd_form_restrict(last, kept);
}

QdWork *
qd_work_with_form(const QdWork *work, const QdForm *form)
{
  QdWork *next = copy(work);
  replace_form(&next->remembered, remember(work, form));
  replace_form(&next->given.form, qd_form_ref(form));
  return settled(next);
}

QdWork *
qd_work_with_family(const QdWork *work, const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  return qd_work_with_form(work, form);
}

QdWork *
qd_work_with_loaded_form(const QdWork *work, const QdForm *form)
{
  QdWork *next = qd_work_with_d(work, qd_form_d(form));
  replace_form(&next->given.form, qd_form_ref(form));
  replace_form(&next->remembered, nothing());
  replace_form(&next->parked_family, nothing());
  next->wants_member = FALSE;
  if (qd_work_variables(next).count == 0)
    qd_assignment_unref(g_steal_pointer(&next->at));
  return settled(next);
}

QdWork *
qd_work_with_loaded(const QdWork *work, const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  return qd_work_with_loaded_form(work, form);
}

QdWork *
qd_work_with_value(const QdWork *work, QdTriple triple, const QdValue *value)
{
  g_autoptr(QdForm) form = qd_form_with(work->given.form, triple, value);
  return qd_work_with_form(work, form);
}

QdWork *
qd_work_with_toggled(const QdWork *work, QdTriple triple)
{
  gboolean is_on = qd_family_is_on(qd_form_outline(work->given.form), triple);
  g_autoptr(QdValue) value = is_on ? qd_value_new_int(0) : qd_form_get(work->remembered, triple);
  if (!is_on && qd_value_is_int(value, 0))
    qd_value_replace(&value, qd_value_new_int(1));
  return qd_work_with_value(work, triple, value);
}

QdWork *
qd_work_with_all_on(const QdWork *work)
{
  g_autoptr(QdFamily) ones = qd_family_new_ones(qd_work_d(work));
  g_autoptr(QdForm) defaults = qd_form_new(ones);
  g_autoptr(QdForm) remembered = qd_form_resize(work->remembered, qd_work_d(work));
  g_autoptr(QdForm) toggled = qd_form_overlay(defaults, remembered);
  g_autoptr(QdForm) form = qd_form_overlay(toggled, work->given.form);
  return qd_work_with_form(work, form);
}

QdWork *
qd_work_with_q_values(const QdWork *work, const QdValueMatrix *q)
{
  QdWork *next = copy(work);
  replace_values(&next->given.q, qd_value_matrix_ref(q));
  replace_values(&next->parked_q, NULL);
  return settled(next);
}

QdWork *
qd_work_with_q(const QdWork *work, const QdMatrix *q)
{
  g_autoptr(QdValueMatrix) values = qd_value_matrix_new(q);
  return qd_work_with_q_values(work, values);
}

QdWork *
qd_work_with_q_entry(const QdWork *work, QdPair entry, const QdValue *value)
{
  g_autoptr(QdValueMatrix) q = qd_value_matrix_with(work->given.q, entry.i, entry.j, value);
  return qd_work_with_q_values(work, q);
}

QdWork *
qd_work_with_variable_at(const QdWork *work, QdVariable variable, const QdValue *value)
{
  QdWork *next = copy(work);
  qd_assignment_unref(next->at);
  next->at = qd_assignment_with(work->at, variable, value);
  next->wants_member = TRUE;
  return settled(next);
}

QdWork *
qd_work_with_member_wanted(const QdWork *work, gboolean wanted)
{
  QdWork *next = copy(work);
  next->wants_member = wanted;
  return settled(next);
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
qd_work_with_target_form(const QdWork *work, const QdForm *target)
{
  QdWork *next = copy(work);
  replace_form(&next->given.target, share_form(target));
  replace_form(&next->parked_target, nothing());
  return settled(next);
}

QdWork *
qd_work_with_target(const QdWork *work, const QdFamily *target)
{
  g_autoptr(QdForm) form = target ? qd_form_new(target) : NULL;
  return qd_work_with_target_form(work, form);
}

gboolean
qd_work_member_would_do(const QdWork *work, QdNeeds needs)
{
  if (qd_work_check_needs(work, needs, NULL))
    return FALSE;
  g_autoptr(QdWork) member = qd_work_with_member_wanted(work, TRUE);
  return qd_work_check_needs(member, needs, NULL);
}
