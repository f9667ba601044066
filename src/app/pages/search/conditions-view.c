#include "app/pages/search/conditions-view.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/line-list.h"
#include "model/conditions/conditions.h"

#include <glib/gi18n.h>

struct _QdConditionsView {
  QdView parent_instance;
  GtkLabel *sentence;
  GtkWidget *lists;
  GtkLabel *counts;
  QdLineList *summary;
  QdLineList *minors;
  QdBusyBar *busy;
  QdRunner *runner;
  QdConditions *conditions;
};

G_DEFINE_FINAL_TYPE(QdConditionsView, qd_conditions_view, QD_TYPE_VIEW)

static gpointer
compute(gconstpointer family, QdProgress *progress, GError **error)
{
  return qd_conditions_new(family, progress, error);
}

static char *
summary_line(gpointer data, guint line, char **note)
{
  return g_strdup(QD_CONDITIONS_VIEW(data)->conditions->summary[line]);
}

static char *
minor_line(gpointer data, guint line, char **note)
{
  return g_strdup(QD_CONDITIONS_VIEW(data)->conditions->minors[line]);
}

static void
show_nothing(QdConditionsView *self, const char *sentence)
{
  qd_line_list_reset(self->summary, 0);
  qd_line_list_reset(self->minors, 0);
  g_clear_pointer(&self->conditions, qd_conditions_free);
  gtk_label_set_text(self->sentence, sentence);
  gtk_widget_set_visible(self->lists, FALSE);
  qd_busy_bar_hide(self->busy);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdConditionsView *self = owner;
  g_autofree char *sentence = result ? qd_conditions_describe(result) : g_strdup(error->message);

  show_nothing(self, sentence);
  self->conditions = result;
  if (!result || self->conditions->nonzero == 0)
    return;

  guint distinct = g_strv_length(self->conditions->minors);
  g_autofree char *total = mpz_get_str(g_malloc(mpz_sizeinbase(self->conditions->total, 10) + 2),
                                       10, self->conditions->total);
  g_autofree char *counts =
      g_strdup_printf(_("Minors: %s in all, %d nonzero, %u distinct up to sign"), total,
                      self->conditions->nonzero, distinct);
  gtk_label_set_text(self->counts, counts);
  gtk_widget_set_visible(self->lists, TRUE);
  qd_line_list_reset(self->summary, g_strv_length(self->conditions->summary));
  qd_line_list_reset(self->minors, distinct);
}

static void
on_late(gpointer owner, double fraction)
{
  qd_busy_bar_show(QD_CONDITIONS_VIEW(owner)->busy, fraction);
}

static void
on_unknown(gpointer owner)
{
  show_nothing(owner, _("Computing…"));
}

static const QdJobKind conditions_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_family_unref,
    .free_result = (GDestroyNotify)qd_conditions_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
on_cancel(QdConditionsView *self)
{
  qd_runner_cancel(self->runner);
  show_nothing(self, _("Cancelled. The next edit starts again."));
}

static void
qd_conditions_view_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_CONDITIONS_VIEW(view)->runner,
                  qd_family_ref(qd_form_outline(work->given.form)));
}

static void
qd_conditions_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_CONDITIONS_VIEW(object)->conditions, qd_conditions_free);
  G_OBJECT_CLASS(qd_conditions_view_parent_class)->finalize(object);
}

static void
qd_conditions_view_class_init(QdConditionsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_conditions_view_finalize;
  QD_VIEW_CLASS(class)->refresh = qd_conditions_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("conditions-view"));
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, sentence);
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, lists);
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, counts);
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, summary);
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, minors);
  gtk_widget_class_bind_template_child(widget_class, QdConditionsView, busy);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
}

static void
qd_conditions_view_init(QdConditionsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &conditions_job);
  qd_line_list_set_source(self->summary, summary_line, self, FALSE);
  qd_line_list_set_source(self->minors, minor_line, self, FALSE);
}
