#include "app/pages/isometry/q-actions.h"
#include "app/state/random.h"
#include "app/state/text-edits.h"
#include "app/widgets/rational-only.h"
#include "app/widgets/text-dialog.h"
#include "model/algebra/free-algebra.h"
#include "model/core/examples.h"
#include "model/core/presets.h"
#include "model/formats/math-text.h"
#include "model/find-q/find-q.h"
#include "model/invariants/invariants.h"
#include "model/simplify/simplify.h"
#include "model/values/form-isometry.h"

#include <glib/gi18n.h>

#define RANDOM_BOUND 2

static QdWork *
edit_q_preset(QdEdit *edit, GError **error)
{
  g_autoptr(GRand) random = qd_random_new();
  g_autoptr(QdMatrix) q = NULL;
  int d = qd_work_d(edit->work);

  if (g_str_equal(edit->text, "permutation"))
    q = qd_matrix_new_permutation(d, random);
  else if (g_str_equal(edit->text, "diagonal"))
    q = qd_matrix_new_diagonal(d, random);
  else if (g_str_equal(edit->text, "random"))
    q = qd_matrix_new_random(d, RANDOM_BOUND, random);
  else
    q = qd_matrix_new_identity(d);

  return qd_work_with_q(edit->work, q);
}

static QdWork *
edit_inverse(QdEdit *edit, GError **error)
{
  g_autoptr(QdValueMatrix) q = qd_value_matrix_inverse(edit->work->given.q, edit->progress, error);
  return q ? qd_work_with_q_values(edit->work, q) : NULL;
}

static QdWork *
edit_self_isometry(QdEdit *edit, GError **error)
{
  g_autoptr(GRand) random = qd_random_new();
  g_autoptr(QdMatrix) q =
      qd_family_self_isometry(edit->work->family, random, &edit->message, edit->progress, error);
  g_autoptr(QdWork) with_q = q ? qd_work_with_q(edit->work, q) : NULL;
  return with_q ? qd_work_with_target(with_q, NULL) : NULL;
}

static void
set_self_isometry(GtkWidget *page, const char *action, GVariant *unused)
{
  if (qd_require_rational(page, QD_NEEDS_RATIONAL_FAMILY, action))
    qd_document_edit(qd_view_document(page), edit_self_isometry, NULL);
}

static QdWork *
edit_apply_q(QdEdit *edit, GError **error)
{
  const QdWork *work = edit->work;
  g_autoptr(QdForm) image = qd_form_apply(work->given.form, work->given.q, edit->progress, error);
  if (image && qd_form_equal(image, work->given.form))
    edit->message = g_strdup(_("This Q leaves the family as it is"));
  return image ? qd_work_with_form(work, image) : NULL;
}

static QdWork *
edit_target_from_image(QdEdit *edit, GError **error)
{
  g_autoptr(QdForm) image =
      qd_form_apply(edit->work->given.form, edit->work->given.q, edit->progress, error);
  return image ? qd_work_with_target_form(edit->work, image) : NULL;
}

static void
set_preset(GtkWidget *page, const char *action, GVariant *name)
{
  const char *preset = g_variant_get_string(name, NULL);
  qd_document_edit(qd_view_document(page),
                   g_str_equal(preset, "inverse") ? edit_inverse : edit_q_preset, preset);
}

static void
paste_q(GtkWidget *page, const char *action, GVariant *unused)
{
  qd_edit_from_clipboard(page, qd_edit_q_from_text);
}

static void
type_q(GtkWidget *page, const char *action, GVariant *unused)
{
  g_autofree char *rows = qd_value_matrix_to_rows(qd_view_work(page)->given.q);
  qd_text_dialog_present(page, _("Enter Q"),
                         _("One row on each line, or the matrix as LaTeX, Mathematica, GAP, Sage, "
                           "NumPy or MATLAB write it."),
                         rows, qd_edit_q_from_text);
}

static void
apply_q(GtkWidget *page, const char *action, GVariant *unused)
{
  qd_document_edit(qd_view_document(page), edit_apply_q, NULL);
}

static QdWork *
edit_x_preset(QdEdit *edit, GError **error)
{
  if (!qd_work_check_needs(edit->work, QD_NEEDS_ALL_RATIONAL, error))
    return NULL;
  g_autoptr(GRand) random = qd_random_new();
  g_autoptr(QdMatrix) x = g_str_equal(edit->text, "zero")
                              ? NULL
                              : qd_matrix_new_x(edit->work->family, edit->work->q,
                                                g_str_equal(edit->text, "fitting"), random);
  return qd_work_with_x(edit->work, x);
}

static void
set_x_preset(GtkWidget *page, const char *action, GVariant *name)
{
  qd_document_edit(qd_view_document(page), edit_x_preset, g_variant_get_string(name, NULL));
}

static void
type_x(GtkWidget *page, const char *action, GVariant *unused)
{
  const QdWork *work = qd_view_work(page);
  g_autoptr(QdMatrix) zero = qd_matrix_new(qd_pair_count(qd_work_d(work)), qd_work_d(work));
  g_autofree char *rows = qd_matrix_to_rows(qd_work_x(work) ? work->x : zero);
  qd_text_dialog_present(page, _("Enter X"),
                         _("X has a row for each pair 12, 13, …, and a column for each generator."),
                         rows, qd_edit_x_from_text);
}

static void
set_target(GtkWidget *page, const QdFamily *target)
{
  qd_document_commit(qd_view_document(page), qd_work_with_target(qd_view_work(page), target));
}

static void
follow_family(GtkWidget *page, const char *action, GVariant *unused)
{
  set_target(page, NULL);
}

static void
pin_family(GtkWidget *page, const char *action, GVariant *unused)
{
  const QdWork *work = qd_view_work(page);
  qd_document_commit(qd_view_document(page), qd_work_with_target_form(work, work->given.form));
}

static void
pin_image(GtkWidget *page, const char *action, GVariant *unused)
{
  qd_document_edit(qd_view_document(page), edit_target_from_image, NULL);
}

static void
pin_example(GtkWidget *page, const char *action, GVariant *parameter)
{
  int number = g_variant_get_int32(parameter);
  g_autoptr(QdFamily) example = qd_example_new(CLAMP(number, 1, qd_example_count()));
  g_autoptr(QdFamily) target = qd_family_resize(example, qd_work_d(qd_view_work(page)));
  set_target(page, target);
}

static QdWork *
edit_simplify(QdEdit *edit, GError **error)
{
  const QdWork *work = edit->work;
  g_autoptr(QdMatrix) q = qd_family_simplify(
      work->family, g_get_monotonic_time() + QD_FIND_Q_SECONDS * G_TIME_SPAN_SECOND, edit->progress,
      error);
  g_autoptr(QdFamily) simpler =
      q ? qd_family_apply(work->family, q, qd_progress_cancellable(edit->progress), error) : NULL;
  if (!simpler)
    return NULL;
  if (qd_family_equal(simpler, work->family)) {
    edit->message = g_strdup(_("No simpler family was found"));
    return qd_work_ref(work);
  }
  g_autoptr(QdWork) aimed = qd_work_with_target(work, simpler);
  edit->message =
      g_strdup(_("The simpler family is the target. Apply Q makes it the current one."));
  return qd_work_with_q(aimed, q);
}

static void
simplify(GtkWidget *page, const char *action, GVariant *unused)
{
  if (qd_require_rational(page, QD_NEEDS_RATIONAL_FAMILY, action))
    qd_document_edit(qd_view_document(page), edit_simplify, NULL);
}

void
qd_q_actions_install(GtkWidgetClass *class)
{
  gtk_widget_class_install_action(class, "isometry.preset", "s", set_preset);
  gtk_widget_class_install_action(class, "isometry.paste-q", NULL, paste_q);
  gtk_widget_class_install_action(class, "isometry.self-isometry", NULL, set_self_isometry);
  gtk_widget_class_install_action(class, "isometry.type-q", NULL, type_q);
  gtk_widget_class_install_action(class, "isometry.apply-q", NULL, apply_q);
  gtk_widget_class_install_action(class, "isometry.x-preset", "s", set_x_preset);
  gtk_widget_class_install_action(class, "isometry.type-x", NULL, type_x);
  gtk_widget_class_install_action(class, "isometry.follow-family", NULL, follow_family);
  gtk_widget_class_install_action(class, "isometry.pin-family", NULL, pin_family);
  gtk_widget_class_install_action(class, "isometry.pin-image", NULL, pin_image);
  gtk_widget_class_install_action(class, "isometry.pin-example", "i", pin_example);
  gtk_widget_class_install_action(class, "isometry.simplify", NULL, simplify);
}
