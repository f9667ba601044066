#include "app/pages/algebra/recognise-view.h"
#include "app/state/text-edits.h"
#include "app/widgets/line-list.h"
#include "app/widgets/matrix-card.h"
#include "app/widgets/verdict.h"
#include "model/algebra/algebra.h"
#include "model/formats/math-text.h"
#include "model/read/check.h"
#include "model/recognise/recognise.h"

#include <glib/gi18n.h>

#define MOST_TERMS_SHOWN 12

struct _QdRecogniseView {
  QdView parent_instance;
  GtkTextBuffer *text;
  GtkWidget *outcome;
  QdVerdict *verdict;
  GtkWidget *load;
  GtkWidget *cancel;
  QdLineList *violations;
  GtkWidget *figures;
  QdMatrixCard *basis;
  QdMatrixCard *metric;

  QdRunner *recogniser;
  QdRunner *checker;
  QdRecognition *recognition; /* One of these two at most is set. */
  QdCheck *check;
};

G_DEFINE_FINAL_TYPE(QdRecogniseView, qd_recognise_view, QD_TYPE_VIEW)

static void
forget(QdRecogniseView *self)
{
  GtkWidget *parts[] = {self->outcome, self->load, self->cancel, GTK_WIDGET(self->violations),
                        self->figures};

  qd_runner_cancel(self->recogniser);
  qd_runner_cancel(self->checker);
  qd_line_list_reset(self->violations, 0);
  g_clear_pointer(&self->recognition, qd_recognition_free);
  g_clear_pointer(&self->check, qd_check_free);
  for (gsize n = 0; n < G_N_ELEMENTS(parts); n++)
    gtk_widget_set_visible(parts[n], FALSE);
}

static void
conclude(QdRecogniseView *self, QdVerdictKind kind, const char *headline, const char *detail,
         const QdFamily *family)
{
  gtk_widget_set_visible(self->outcome, TRUE);
  gtk_widget_set_visible(self->cancel, FALSE);
  gtk_widget_set_visible(self->load, family != NULL);
  qd_verdict_show(self->verdict, kind, headline, detail);
}

static void
on_late(gpointer owner, double fraction)
{
  QdRecogniseView *self = owner;
  gtk_widget_set_visible(self->outcome, TRUE);
  gtk_widget_set_visible(self->cancel, TRUE);
  qd_verdict_wait(self->verdict);
  qd_verdict_spin(self->verdict);
}

static gpointer
recognise(gconstpointer text, QdProgress *progress, GError **error)
{
  QdRecognition *recognition = qd_recognition_new(text, -1, progress, error);
  if (!recognition)
    qd_point_elsewhere(error, text, QD_TEXT_BRACKETS);
  return recognition;
}

static void
on_recognised(gpointer owner, gpointer result, const GError *error)
{
  QdRecogniseView *self = owner;
  const QdRecognition *found = self->recognition = result;

  if (!found) {
    conclude(self, QD_VERDICT_NOT_YET, _("The text cannot be read"), error->message, NULL);
  } else if (!found->quadratic) {
    g_autofree char *detail = g_strjoin(" ", found->reason, found->summary, NULL);
    conclude(self, QD_VERDICT_NO, _("Not a quadratic 2-step algebra"), detail, NULL);
  } else {
    g_autofree char *form = found->family ? qd_math_family(found->family, MOST_TERMS_SHOWN) : NULL;
    g_autofree char *headline = form ? g_strdup_printf(_("Quadratic, with the family %s"), form)
                                     : g_strdup(_("Quadratic and abelian"));
    conclude(self, QD_VERDICT_YES, headline, found->reason, found->family);
    qd_matrix_card_show(self->basis, qd_table_new_recognised_basis(found));
  }
  if (found && found->metric) {
    gtk_widget_set_visible(self->figures, TRUE);
    gtk_widget_set_visible(GTK_WIDGET(self->basis), found->quadratic);
    qd_matrix_card_show(self->metric, qd_table_new_recognised_metric(found));
  }
}

static gpointer
check(gconstpointer text, QdProgress *progress, GError **error)
{
  return qd_check_new(text, -1, error);
}

static void
on_checked(gpointer owner, gpointer result, const GError *error)
{
  QdRecogniseView *self = owner;
  const QdCheck *found = self->check = result;

  if (!found) {
    conclude(self, QD_VERDICT_NOT_YET, _("The text cannot be read"), error->message, NULL);
  } else if (found->violations->len == 0) {
    conclude(self, QD_VERDICT_YES, _("A d-quadratic family"), _("Conditions (1) to (4) hold."),
             found->family);
  } else {
    g_autofree char *detail = qd_check_describe(found);
    conclude(self, QD_VERDICT_NO, _("Not a d-quadratic family"), detail, found->family);
    gtk_widget_set_visible(GTK_WIDGET(self->violations), TRUE);
    qd_line_list_reset(self->violations, found->violations->len);
  }
}

static char *
describe_violation(gpointer data, guint line, char **note)
{
  return g_strdup(
      g_array_index(QD_RECOGNISE_VIEW(data)->check->violations, QdViolation, line).message);
}

static const QdJobKind recognise_job = {
    .run = recognise,
    .free_input = g_free,
    .free_result = (GDestroyNotify)qd_recognition_free,
    .done = on_recognised,
    .late = on_late,
};
static const QdJobKind check_job = {
    .run = check,
    .free_input = g_free,
    .free_result = (GDestroyNotify)qd_check_free,
    .done = on_checked,
    .late = on_late,
};

static void
start(QdRecogniseView *self, QdRunner *runner)
{
  char *text = NULL;
  forget(self);
  g_object_get(self->text, "text", &text, NULL);
  qd_runner_start(runner, text);
}

static void
on_recognise(QdRecogniseView *self)
{
  start(self, self->recogniser);
}

static void
on_check(QdRecogniseView *self)
{
  start(self, self->checker);
}

static void
on_load(QdRecogniseView *self)
{
  const QdFamily *family = self->check ? self->check->family : self->recognition->family;
  const QdMatrix *abelian = self->check ? NULL : self->recognition->abelian;
  g_autoptr(GError) error = NULL;

  if (!qd_work_check_d(qd_family_d(family), &error) ||
      !qd_check_abelian_diagonal(abelian, &error)) {
    qd_document_tell(qd_view_document(self), error->message);
    return;
  }
  g_autoptr(QdWork) loaded = qd_work_with_loaded(qd_view_work(self), family);
  qd_document_commit(qd_view_document(self), qd_work_with_abelian(loaded, abelian));
}

static void
qd_recognise_view_finalize(GObject *object)
{
  QdRecogniseView *self = QD_RECOGNISE_VIEW(object);
  g_clear_pointer(&self->recognition, qd_recognition_free);
  g_clear_pointer(&self->check, qd_check_free);
  G_OBJECT_CLASS(qd_recognise_view_parent_class)->finalize(object);
}

static void
qd_recognise_view_class_init(QdRecogniseViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_recognise_view_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("recognise-view"));
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, text);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, outcome);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, verdict);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, load);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, cancel);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, violations);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, figures);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, basis);
  gtk_widget_class_bind_template_child(widget_class, QdRecogniseView, metric);
  gtk_widget_class_bind_template_callback(widget_class, forget);
  gtk_widget_class_bind_template_callback(widget_class, on_recognise);
  gtk_widget_class_bind_template_callback(widget_class, on_check);
  gtk_widget_class_bind_template_callback(widget_class, on_load);
}

static void
qd_recognise_view_init(QdRecogniseView *self)
{
  self->recogniser = qd_view_add_runner(self, &recognise_job);
  self->checker = qd_view_add_runner(self, &check_job);
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_line_list_set_source(self->violations, describe_violation, self, FALSE);
  gtk_text_buffer_set_text(self->text, "[x1,x2] = x6\n[x1,x3] = -x5\n[x2,x3] = x4\n", -1);
}
