#include "app/state/text-edits.h"
#include "model/algebra/free-algebra.h"

#include <glib/gi18n.h>

char *
qd_describe_loading(const QdFamily *family, int usual_d, const char *note, QdOffer *offer)
{
  int own_d = qd_family_largest_index(family);
  if (qd_family_d(family) != usual_d || own_d == 0 || own_d == usual_d)
    return g_strdup(note);
  *offer = (QdOffer){g_strdup_printf(_("Use d = %d"), own_d), g_strdup_printf("win.d(%d)", own_d)};
  g_autofree char *message =
      g_strdup_printf(_("The indices only go up to %d, and d is %d"), own_d, usual_d);
  return note ? g_strjoin(" ", note, message, NULL) : g_steal_pointer(&message);
}

void
qd_point_elsewhere(GError **error, const char *text, QdTextKind wanted)
{
  static const char *const pointers[QD_N_TEXT_KINDS] = {
      [QD_TEXT_FAMILY] = N_("This text is a family; enter it in the line under the rank."),
      [QD_TEXT_SQUARE_MATRIX] =
          N_("This text is a square matrix; paste it into Q, on the Isometry page."),
      [QD_TEXT_BRACKETS] = N_("This text has brackets; enter it in the line under the rank."),
      [QD_TEXT_DOCUMENT] = N_("This text is a document; save it as a file, and open that.")};
  qd_error_point_elsewhere(error, text, -1, wanted, pointers);
}

static QdReading *
read_family(QdEdit *edit, GError **error)
{
  QdReading *reading = qd_reading_new_any(edit->text, -1, edit->progress, error);
  if (!reading)
    qd_point_elsewhere(error, edit->text, QD_TEXT_FAMILY);
  return reading;
}

QdWork *
qd_edit_family_from_text(QdEdit *edit, GError **error)
{
  int usual_d = qd_work_d(edit->work);
  g_autoptr(QdReading) reading = read_family(edit, error);
  g_autoptr(QdForm) form = reading ? qd_reading_to_form_near(reading, usual_d, error) : NULL;
  if (!form || !qd_work_check_d(qd_form_d(form), error))
    return NULL;
  edit->message =
      qd_describe_loading(qd_form_outline(form), usual_d, qd_reading_note(reading), &edit->offer);
  return qd_work_with_loaded_form(edit->work, form);
}

QdWork *
qd_edit_q_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdValueMatrix) q = qd_value_matrix_parse(edit->text, -1, error);
  if (!q)
    qd_point_elsewhere(error, edit->text, QD_TEXT_SQUARE_MATRIX);
  return q && qd_matrix_check_q(qd_value_matrix_outline(q), qd_work_d(edit->work), error)
             ? qd_work_with_q_values(edit->work, q)
             : NULL;
}

QdWork *
qd_edit_q_or_family_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdValueMatrix) matrix = qd_value_matrix_parse(edit->text, -1, NULL);
  /* As a matrix, 123+456 is the one number 579. */
  QdWork *loaded =
      matrix && qd_matrix_rows(qd_value_matrix_outline(matrix)) == qd_work_d(edit->work)
          ? NULL
          : qd_edit_family_from_text(edit, NULL);
  return loaded ? loaded : qd_edit_q_from_text(edit, error);
}

QdWork *
qd_edit_x_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdMatrix) x = qd_matrix_parse(edit->text, -1, error);
  return x && qd_matrix_check_x(x, qd_work_d(edit->work), error) ? qd_work_with_x(edit->work, x)
                                                                 : NULL;
}

QdWork *
qd_edit_target_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdReading) reading = read_family(edit, error);
  g_autoptr(QdForm) target =
      reading ? qd_reading_to_form(reading, qd_work_d(edit->work), error) : NULL;
  if (!target)
    return NULL;
  edit->message = g_strdup(qd_reading_note(reading));
  return qd_work_with_target_form(edit->work, target);
}
