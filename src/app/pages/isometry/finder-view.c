#include "app/pages/isometry/finder-view.h"
#include "app/pages/isometry/decision-row.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/matrix-card.h"

#include <glib/gi18n.h>

/* Each click on Search Longer multiplies the time by this, up to an hour. */
#define LONGER 6
#define MAX_SECONDS 3600

struct _QdFinderView {
  QdView parent_instance;
  GtkWidget *panel;
  GtkGrid *answers;
  QdBusyBar *busy;
  GtkWidget *longer;
  GtkWidget *decimals;
  QdMatrixCard *approximate;

  QdDecisionRow rows[QD_N_FIELDS];
  QdRunner *runners[QD_N_FIELDS];
  gboolean settled[QD_N_FIELDS];
  QdWork *asked; /* NULL where nothing is. */
  gboolean has_q;
  int seconds;
  gint64 started;
};

G_DEFINE_FINAL_TYPE(QdFinderView, qd_finder_view, QD_TYPE_VIEW)

typedef struct {
  QdWork *work;
  QdField field;
  int seconds;
} Question;

static void
question_free(gpointer question)
{
  qd_work_unref(((Question *)question)->work);
  g_free(question);
}

/* A refusal, too, is an answer that belongs in its field's row. */
static gpointer
decide(gconstpointer input, QdProgress *progress, GError **error)
{
  const Question *question = input;
  g_autoptr(GError) refusal = NULL;
  QdDecision *decision =
      qd_decision_new(question->work->family, question->work->target, question->field,
                      1000 * question->seconds, progress, &refusal);
  return decision
             ? decision
             : g_memdup2(&(QdDecision){QD_UNDECIDED, question->field, g_strdup(refusal->message)},
                         sizeof(QdDecision));
}

static void
update_controls(QdFinderView *self)
{
  gboolean busy = FALSE;
  gboolean open = FALSE;
  for (QdField field = 0; field < QD_N_FIELDS; field++) {
    busy |= qd_runner_is_busy(self->runners[field]);
    open |= !self->settled[field];
  }
  if (!busy)
    qd_busy_bar_hide(self->busy);
  gtk_widget_set_visible(self->longer, !busy && open && self->seconds < MAX_SECONDS);
}

static void
show_decision(QdFinderView *self, const QdDecision *decision)
{
  qd_runner_cancel(self->runners[decision->field]);
  self->settled[decision->field] = decision->kind != QD_UNDECIDED;
  qd_decision_row_show(&self->rows[decision->field], decision);
}

static void
show_decimals(QdFinderView *self, const QdDecision *decision)
{
  g_autofree char *caption =
      g_strdup_printf(_("Over %s, rounded, with residual %.0e. It decides nothing."),
                      qd_field_symbol(decision->field), decision->residual);
  qd_matrix_card_show(self->approximate, qd_table_ref(decision->approximate));
  qd_matrix_card_set_caption(self->approximate, caption);
  gtk_widget_set_visible(self->decimals, TRUE);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdFinderView *self = owner;
  g_autoptr(QdDecision) decision = result;

  show_decision(self, decision);
  for (QdField field = 0; field < QD_N_FIELDS; field++) {
    g_autoptr(QdDecision) implied = qd_decision_implied(decision, field);
    if (implied && !self->settled[field])
      show_decision(self, implied);
  }
  if (decision->q) {
    self->has_q = TRUE;
    gtk_widget_set_visible(self->decimals, FALSE);
    qd_document_commit(qd_view_document(self), qd_work_with_q(qd_view_work(self), decision->q));
  } else if (decision->algebraic_q && !self->has_q) {
    qd_document_commit_typed(qd_view_document(self),
                             qd_work_with_q_values(qd_view_work(self), decision->algebraic_q));
  } else if (decision->approximate && !self->has_q) {
    show_decimals(self, decision);
  }
  update_controls(self);
}

static void
on_late(gpointer owner, double fraction)
{
  QdFinderView *self = owner;
  qd_busy_bar_show(self->busy, (double)(g_get_monotonic_time() - self->started) /
                                   G_TIME_SPAN_SECOND / self->seconds);
}

static const QdJobKind decision_job = {
    .run = decide,
    .free_input = question_free,
    .free_result = (GDestroyNotify)qd_decision_free,
    .done = on_done,
    .late = on_late,
};

static void
ask_open_fields(QdFinderView *self, int seconds)
{
  self->seconds = MIN(seconds, MAX_SECONDS);
  self->started = g_get_monotonic_time();
  for (QdField field = 0; field < QD_N_FIELDS; field++) {
    if (self->settled[field])
      continue;
    qd_decision_row_wait(&self->rows[field], field);
    qd_runner_start(
        self->runners[field],
        g_memdup2(&(Question){qd_work_ref(self->asked), field, self->seconds}, sizeof(Question)));
  }
  update_controls(self);
}

static void
on_longer(QdFinderView *self)
{
  ask_open_fields(self, self->seconds * LONGER);
}

/* The answers that are in stay. */
static void
on_cancel(QdFinderView *self)
{
  for (QdField field = 0; field < QD_N_FIELDS; field++)
    if (qd_runner_is_busy(self->runners[field]))
      show_decision(self, &(QdDecision){QD_UNDECIDED, field, _("The search was cancelled.")});
  update_controls(self);
}

static void
forget(QdFinderView *self)
{
  for (QdField field = 0; field < QD_N_FIELDS; field++) {
    qd_runner_cancel(self->runners[field]);
    self->settled[field] = FALSE;
  }
  g_clear_pointer(&self->asked, qd_work_unref);
  self->has_q = FALSE;
  qd_busy_bar_hide(self->busy);
  gtk_widget_set_visible(self->decimals, FALSE);
  gtk_widget_set_visible(self->panel, FALSE);
}

/* Also while the page is hidden, so that an answer never comes for families that have changed. */
static void
on_document_changed(QdFinderView *self)
{
  const QdWork *work = self->asked ? qd_view_work(self) : NULL;
  if (work && !(qd_family_equal(work->family, self->asked->family) &&
                qd_family_equal(work->target, self->asked->target)))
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
qd_finder_view_unroot(GtkWidget *widget)
{
  g_clear_pointer(&QD_FINDER_VIEW(widget)->asked, qd_work_unref);
  GTK_WIDGET_CLASS(qd_finder_view_parent_class)->unroot(widget);
}

static void
qd_finder_view_class_init(QdFinderViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  widget_class->realize = qd_finder_view_realize;
  widget_class->unroot = qd_finder_view_unroot;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("finder-view"));
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, panel);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, answers);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, busy);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, longer);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, decimals);
  gtk_widget_class_bind_template_child(widget_class, QdFinderView, approximate);
  gtk_widget_class_bind_template_callback(widget_class, forget);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_longer);
}

static void
qd_finder_view_init(QdFinderView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (QdField field = 0; field < QD_N_FIELDS; field++) {
    self->runners[field] = qd_view_add_runner(self, &decision_job);
    self->rows[field] = qd_decision_row_add(self->answers, (int)field);
  }
}

void
qd_finder_view_ask(QdFinderView *self)
{
  forget(self);
  self->asked = qd_work_ref(qd_view_work(self));
  gtk_widget_set_visible(self->panel, TRUE);
  ask_open_fields(self, QD_FIND_Q_SECONDS);
}
