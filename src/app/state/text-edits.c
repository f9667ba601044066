#include "app/state/text-edits.h"
#include "model/algebra/free-algebra.h"
#include "model/read/read.h"

#include <glib/gi18n.h>

char *
qd_offer_own_d(const QdFamily *family, int usual_d, QdOffer *offer)
{
  int own_d = qd_family_largest_index(family);
  if (qd_family_d(family) != usual_d || own_d == 0 || own_d == usual_d)
    return NULL;
  *offer = (QdOffer){g_strdup_printf(_("Use d = %d"), own_d), g_strdup_printf("win.d(%d)", own_d)};
  return g_strdup_printf(_("The indices only go up to %d, and d is %d"), own_d, usual_d);
}

QdWork *
qd_edit_family_from_text(QdEdit *edit, GError **error)
{
  int usual_d = qd_work_d(edit->work);
  g_autoptr(QdFamily) family = qd_family_parse_near(edit->text, -1, usual_d, error);
  if (!family || !qd_work_check_d(qd_family_d(family), error))
    return NULL;
  edit->message = qd_offer_own_d(family, usual_d, &edit->offer);
  return qd_work_with_loaded(edit->work, family);
}

QdWork *
qd_edit_q_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdMatrix) q = qd_matrix_parse(edit->text, -1, error);
  return q && qd_matrix_check_q(q, qd_work_d(edit->work), error) ? qd_work_with_q(edit->work, q)
                                                                 : NULL;
}

QdWork *
qd_edit_q_or_family_from_text(QdEdit *edit, GError **error)
{
  g_autoptr(QdMatrix) matrix = qd_matrix_parse(edit->text, -1, NULL);
  QdWork *loaded = matrix ? NULL : qd_edit_family_from_text(edit, NULL);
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
  g_autoptr(QdFamily) target = qd_family_parse(edit->text, -1, qd_work_d(edit->work), error);
  return target ? qd_work_with_target(edit->work, target) : NULL;
}
