#include "app/pages/search/supports-view.h"
#include "app/widgets/busy-bar.h"
#include "app/widgets/accessibility.h"
#include "app/pages/search/findings.h"
#include "app/pages/search/share-chart.h"
#include "app/widgets/line-list.h"
#include "model/advice/advice.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>

#define MOST_TERMS_SHOWN 24
#define ADDRESS "search/supports"

struct _QdSupportsView {
  QdView parent_instance;
  GtkAdjustment *size;
  GtkDropDown *values;
  GtkDropDown *grouping;
  GtkCheckButton *containing;
  GtkLabel *status;
  QdBusyBar *busy;

  GtkWidget *again;
  GtkWidget *sample;
  QdLineList *list;
  QdShareChart *chart;

  QdRunner *runner;
  QdFindings *findings;
  int d;
  int staged_size; /* What the stage had when this view last looked. */
  gboolean quiet;  /* While the view itself changes a control or the family. */
};

G_DEFINE_FINAL_TYPE(QdSupportsView, qd_supports_view, QD_TYPE_VIEW)

static QdQuery
query_of(QdSupportsView *self)
{
  return (QdQuery){
      .d = self->d,
      .size = (int)gtk_adjustment_get_value(self->size),
      .values = gtk_drop_down_get_selected(self->values),
      .required = gtk_check_button_get_active(self->containing)
                      ? qd_form_outline(qd_view_work(self)->given.form)
                      : NULL,
  };
}

/* `button` is the one to offer, if any. */
static void
set_status(QdSupportsView *self, const char *text, GtkWidget *button)
{
  gtk_label_set_text(self->status, text);
  gtk_widget_set_visible(self->again, button == self->again);
  gtk_widget_set_visible(self->sample, button == self->sample);
  qd_busy_bar_hide(self->busy);
}

static gpointer
gather(gconstpointer findings, QdProgress *progress, GError **error)
{
  return qd_findings_gather((QdFindings *)findings, progress, error)
             ? qd_findings_describe((QdFindings *)findings)
             : NULL;
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdSupportsView *self = owner;
  g_autofree char *sentence = result;
  QdQuery query = query_of(self);
  g_autoptr(GError) refusal = NULL;

  qd_query_check(&query, &refusal);
  qd_line_list_extend(self->list, qd_findings_rows(self->findings));
  set_status(self, sentence ? sentence : error->message,
             g_error_matches(refusal, QD_ERROR, QD_ERROR_LIMIT) ? self->sample : NULL);
}

static void
on_late(gpointer owner, double fraction)
{
  QdSupportsView *self = owner;
  qd_busy_bar_show(self->busy, fraction);
  qd_line_list_extend(self->list, qd_findings_rows(self->findings));
}

static void
on_unknown(gpointer owner)
{
  set_status(owner, _("Searching…"), NULL);
}

static const QdJobKind search_job = {
    .run = gather,
    .free_input = (GDestroyNotify)qd_findings_unref,
    .free_result = g_free,
    .done = on_done,
    .late = on_late,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
start(QdSupportsView *self, QdFindKind kind)
{
  QdQuery query = query_of(self);
  qd_line_list_reset(self->list, 0);
  g_clear_pointer(&self->findings, qd_findings_unref);
  self->findings = qd_findings_new(&query, kind);
  qd_runner_start(self->runner, qd_findings_ref(self->findings));
  qd_share_chart_set_query(self->chart, &query);
}

static int
usual_size(int d)
{
  return MAX(qd_least_size(d), 1);
}

static void
on_query_changed(QdSupportsView *self)
{
  if (self->d == 0 || self->quiet)
    return;
  QdSceneOptions options = qd_stage_options(qd_view_stage(self), ADDRESS);
  int size = (int)gtk_adjustment_get_value(self->size);
  options.size = self->staged_size = size == usual_size(self->d) ? 0 : size;
  qd_stage_set_options(qd_view_stage(self), ADDRESS, options);
  start(self, gtk_drop_down_get_selected(self->grouping));
}

static void
on_sample(QdSupportsView *self)
{
  start(self, QD_FIND_SAMPLE);
}

static void
on_cancel(QdSupportsView *self)
{
  qd_runner_cancel(self->runner);
  set_status(self, _("Cancelled. The list has what was found until then."), self->again);
}

static void
on_size_picked(QdSupportsView *self, int size)
{
  gtk_adjustment_set_value(self->size, size);
}

static char *
describe_row(gpointer data, guint row, char **note)
{
  g_autofree char *count = NULL;
  g_autoptr(QdFamily) family =
      qd_findings_row(QD_SUPPORTS_VIEW(data)->findings, row, QD_VALUES_ONES, &count);
  g_autofree char *form = qd_math_family(family, MOST_TERMS_SHOWN);
  *note = count ? g_strconcat(count, ":  ", form, NULL) : g_steal_pointer(&form);
  return qd_math_support(family, MOST_TERMS_SHOWN);
}

static void
on_row_activated(QdSupportsView *self, guint row)
{
  g_autofree char *note = NULL;
  g_autoptr(QdFamily) family = qd_findings_row(self->findings, row, query_of(self).values, &note);

  /* The list stays as it is, though "what is on" changes. */
  self->quiet = TRUE;
  qd_document_commit(qd_view_document(self), qd_work_with_family(qd_view_work(self), family));
  self->quiet = FALSE;
}

static void
qd_supports_view_refresh(QdView *view, const QdWork *work)
{
  QdSupportsView *self = QD_SUPPORTS_VIEW(view);
  int d = qd_work_d(work);
  int staged = qd_stage_options(qd_view_stage(self), ADDRESS).size;

  if (d != self->d || staged != self->staged_size) {
    int size = staged && staged != self->staged_size ? staged : usual_size(d);
    self->d = d;
    self->quiet = TRUE;
    gtk_adjustment_configure(self->size, size, 1, MAX(qd_triple_count(d), 1), 1, 5, 0);
    self->quiet = FALSE;
  } else if (!gtk_check_button_get_active(self->containing)) {
    return;
  }
  on_query_changed(self);
}

static void
qd_supports_view_finalize(GObject *object)
{
  g_clear_pointer(&QD_SUPPORTS_VIEW(object)->findings, qd_findings_unref);
  G_OBJECT_CLASS(qd_supports_view_parent_class)->finalize(object);
}

static void
qd_supports_view_class_init(QdSupportsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_supports_view_finalize;
  QD_VIEW_CLASS(class)->refresh = qd_supports_view_refresh;
  g_type_ensure(QD_TYPE_SHARE_CHART);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("supports-view"));
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, size);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, values);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, grouping);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, containing);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, status);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, busy);

  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, again);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, sample);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, list);
  gtk_widget_class_bind_template_child(widget_class, QdSupportsView, chart);
  gtk_widget_class_bind_template_callback(widget_class, on_query_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_sample);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_size_picked);
  gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void
qd_supports_view_init(QdSupportsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  qd_view_follow_stage(self);
  self->runner = qd_view_add_runner(self, &search_job);
  qd_drop_down_set_name(self->values, _("Values"));
  qd_drop_down_set_name(self->grouping, _("Grouping"));
  qd_line_list_set_source(self->list, describe_row, self, TRUE);
}
