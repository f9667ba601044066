/* What a work shows: the general family, or its member at the present values of the variables. */
#include "model/document/work.h"
#include "model/formats/value-text.h"

#include <glib/gi18n-lib.h>

void
qd_operands_clear(QdOperands *operands)
{
  g_clear_pointer(&operands->form, qd_form_unref);
  g_clear_pointer(&operands->target, qd_form_unref);
  g_clear_pointer(&operands->q, qd_value_matrix_unref);
}

QdVariables
qd_work_variables(const QdWork *work)
{
  QdVariables variables = qd_form_variables(work->given.form);
  QdVariables of_q = qd_value_matrix_variables(work->given.q);
  QdVariables of_target = work->given.target ? qd_form_variables(work->given.target) : of_q;
  qd_variables_add(&variables, &of_q);
  qd_variables_add(&variables, &of_target);
  return variables;
}

QdAssignment *
qd_work_present_values(const QdWork *work)
{
  QdVariables variables = qd_work_variables(work);
  QdAssignment *present = NULL;
  for (int n = 0; n < variables.count; n++) {
    g_autoptr(QdAssignment) before = present;
    g_autoptr(QdValue) one = qd_value_new_int(1);
    const QdValue *value = qd_assignment_get(work->at, variables.items[n]);
    present = qd_assignment_with(before, variables.items[n], value ? value : one);
  }
  return present;
}

static gboolean
show(QdWork *work, const QdAssignment *at, GError **error)
{
  QdOperands *shown = &work->shown;
  qd_operands_clear(shown);
  shown->form = qd_form_at(work->given.form, at, error);
  if (shown->form)
    shown->target =
        work->given.target ? qd_form_at(work->given.target, at, error) : qd_form_ref(shown->form);
  if (shown->target)
    shown->q = qd_value_matrix_at(work->given.q, at, error);
  return shown->q != NULL;
}

void
qd_work_settle(QdWork *work)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdAssignment) present = work->wants_member ? qd_work_present_values(work) : NULL;
  work->is_member = present && show(work, present, &error);
  if (!work->is_member)
    show(work, NULL, NULL);
  g_free(work->obstacle);
  work->obstacle = error ? g_strdup(error->message) : NULL;
  work->family = qd_form_rational(work->shown.form);
  work->target = qd_form_rational(work->shown.target);
  work->q = qd_value_matrix_rational(work->shown.q);
}

char *
qd_work_describe_obstacle(const QdWork *work)
{
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  g_autofree char *values = qd_assignment_to_math(present);
  /* Translators: “t = 0”, and a sentence such as “A denominator is zero at these values”. */
  return g_strdup_printf(_("The general family is shown, and not %s. %s."), values, work->obstacle);
}

gboolean
qd_work_check_values(const QdWork *work, GError **error)
{
  return qd_check_values(work->given.form, work->given.target, work->given.q, error);
}

gboolean
qd_work_check_needs(const QdWork *work, QdNeeds needs, GError **error)
{
  const char *cause = needs & QD_NEEDS_RATIONAL_FAMILY && !work->family
                          ? _("This needs a family without roots or variables.")
                      : needs & QD_NEEDS_RATIONAL_TARGET && !work->target
                          ? _("This needs a target without roots or variables.")
                      : needs & QD_NEEDS_RATIONAL_Q && !work->q
                          ? _("This needs a Q without roots or variables.")
                          : NULL;
  if (cause)
    g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, cause);
  return !cause;
}
