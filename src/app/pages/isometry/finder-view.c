#include "app/pages/isometry/finder-view.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/matrix-card.h"
#include "app/widgets/verdict.h"
#include "model/find-q/find-q.h"
#include "model/simplify/simplify.h"

#include <glib/gi18n.h>

struct _QdFinderView {
  QdView parent_instance;
  GtkDropDown *field;
  GtkAdjustment *seconds;
  GtkWidget *outcome;
  QdVerdict *verdict;
  QdBusyBar *busy;
  QdMatrixCard *approximate;
  QdRunner *runner;
  gboolean committing;
};

G_DEFINE_FINAL_TYPE(QdFinderView, qd_finder_view, QD_TYPE_VIEW)

/* A question, and later its answer. */
typedef struct {
  QdFamily *family;
  QdFamily *target; /* NULL for the normal form, until that is known. */
  QdField field;
  int milliseconds;
  QdDecision *decision;
} Inquiry;

static void
inquiry_free(Inquiry *inquiry)
{
  qd_family_unref(inquiry->family);
  g_clear_pointer(&inquiry->target, qd_family_unref);
  g_clear_pointer(&inquiry->decision, qd_decision_free);
  g_free(inquiry);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Inquiry, inquiry_free)

static gpointer
decide(gconstpointer input, QdProgress *progress, GError **error)
{
  const Inquiry *question = input;
  g_autoptr(Inquiry) answer = g_new0(Inquiry, 1);

  answer->family = qd_family_ref(question->family);
  answer->target = question->target ? qd_family_ref(question->target)
                                    : qd_family_normal_form(question->family, error);
  if (answer->target)
    answer->decision = qd_decision_new(answer->family, answer->target, question->field,
                                       question->milliseconds, progress, error);
  return answer->decision ? g_steal_pointer(&answer) : NULL;
}

static void
forget(QdFinderView *self)
{
  qd_runner_cancel(self->runner);
  gtk_widget_set_visible(self->outcome, FALSE);
  qd_busy_bar_hide(self->busy);
  gtk_widget_set_visible(GTK_WIDGET(self->approximate), FALSE);
}

static void
fill_panel(QdFinderView *self, const Inquiry *answer)
{
  const QdWork *work = qd_view_work(self);
  g_autoptr(QdWork) aimed = qd_family_equal(qd_work_target(work), answer->target)
                                ? qd_work_ref(work)
                                : qd_work_with_target(work, answer->target);

  self->committing = TRUE;
  qd_document_commit(qd_view_document(self), answer->decision->q
                                                 ? qd_work_with_q(aimed, answer->decision->q)
                                                 : qd_work_ref(aimed));
  self->committing = FALSE;
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  static const QdVerdictKind kinds[] = {[QD_ISOMETRIC] = QD_VERDICT_YES,
                                        [QD_NOT_ISOMETRIC] = QD_VERDICT_NO,
                                        [QD_UNDECIDED] = QD_VERDICT_NOT_YET};
  QdFinderView *self = owner;
  g_autoptr(Inquiry) answer = result;

  forget(self);
  gtk_widget_set_visible(self->outcome, TRUE);
  if (!answer) {
    qd_verdict_show(self->verdict, QD_VERDICT_NOT_YET, _("Not tested"), error->message);
    return;
  }
  const QdDecision *decision = answer->decision;
  g_autofree char *headline = qd_decision_headline(decision);
  g_autofree char *caption = g_strdup_printf(
      _("Approximate, with residual %.0e. It decides nothing."), decision->residual);

  fill_panel(self, answer);
  qd_verdict_show(self->verdict, kinds[decision->kind], headline, decision->reason);
  if (!decision->approximate)
    return;
  gtk_widget_set_visible(GTK_WIDGET(self->approximate), TRUE);
  qd_matrix_card_show(self->approximate, qd_table_ref(decision->approximate));
  qd_matrix_card_set_caption(self->approximate, caption);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_busy_bar_show(QD_FINDER_VIEW(owner)->busy, fraction);
}

static const QdJobKind decision_job = {
    .run = decide,
    .free_input = (GDestroyNotify)inquiry_free,
    .free_result = (GDestroyNotify)inquiry_free,
    .done = on_done,
    .late = on_late,
};

static void
ask(QdFinderView *self, const QdFamily *target)
{
  Inquiry question = {
      qd_family_ref(qd_view_work(self)->family), target ? qd_family_ref(target) : NULL,
      gtk_drop_down_get_selected(self->field), 1000 * (int)gtk_adjustment_get_value(self->seconds)};
  forget(self);
  qd_runner_start(self->runner, g_memdup2(&question, sizeof question));
}

static void
on_find(QdFinderView *self)
{
  ask(self, qd_work_target(qd_view_work(self)));
}

static void
on_normal_form(QdFinderView *self)
{
  ask(self, NULL);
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
on_simplify(QdFinderView *self)
{
  qd_document_edit(qd_view_document(self), edit_simplify, NULL);
}

/* Also while the page is hidden, so that an answer never fills a panel that has changed. */
static void
on_document_changed(QdFinderView *self)
{
  if (!self->committing)
    forget(self);
}

static void
qd_finder_view_realize(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(qd_finder_view_parent_class)->realize(widget);
  g_signal_connect_object(qd_view_document(widget), "changed", G_CALLBACK(on_document_changed),
                          widget, G_CONNECT_SWAPPED);
}

static void
qd_finder_view_class_init(QdFinderViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  widget_class->realize = qd_finder_view_realize;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("finder-view"));
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, field);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, seconds);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, outcome);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, verdict);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, busy);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, approximate);
  gtk_widget_class_bind_template_callback(widget_class, forget);
  gtk_widget_class_bind_template_callback(widget_class, on_find);
  gtk_widget_class_bind_template_callback(widget_class, on_normal_form);
  gtk_widget_class_bind_template_callback(widget_class, on_simplify);
}

static void
qd_finder_view_init(QdFinderView *self)
{
  self->runner = qd_view_add_runner(self, &decision_job);
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_drop_down_set_name(self->field, _("Field"));
  gtk_adjustment_set_value(self->seconds, QD_FIND_Q_SECONDS);
}
