#include "app/widgets/view.h"
#include "app/state/preferences.h"
#include "app/widgets/rational-only.h"

typedef struct {
  gboolean connected;
  gboolean fresh;
  gboolean follows_stage;
  QdNeeds needs;
  gboolean barred;
  GtkWidget *notice;
  GSList *runners;
  GSList *analyses; /* Some of the runners. */
} QdViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(QdView, qd_view, ADW_TYPE_BIN)

void
qd_views_provide(GtkWindow *window, QdDocument *document)
{
  g_object_set_data_full(G_OBJECT(window), "qd-document", g_object_ref(document), g_object_unref);
  g_object_set_data_full(G_OBJECT(window), "qd-selection", g_object_new(QD_TYPE_SELECTION, NULL),
                         g_object_unref);
  g_object_set_data_full(G_OBJECT(window), "qd-stage", g_object_new(QD_TYPE_STAGE, NULL),
                         g_object_unref);
}

QdDocument *
qd_view_document(gpointer widget)
{
  return g_object_get_data(G_OBJECT(gtk_widget_get_root(widget)), "qd-document");
}

QdSelection *
qd_view_selection(gpointer widget)
{
  return g_object_get_data(G_OBJECT(gtk_widget_get_root(widget)), "qd-selection");
}

QdStage *
qd_view_stage(gpointer widget)
{
  return g_object_get_data(G_OBJECT(gtk_widget_get_root(widget)), "qd-stage");
}

const QdWork *
qd_view_work(gpointer widget)
{
  return qd_document_work(qd_view_document(widget));
}

int
qd_view_lit(gpointer widget)
{
  return qd_selection_lit(qd_view_selection(widget), qd_work_d(qd_view_work(widget)));
}

static void
update(QdView *self)
{
  QdViewPrivate *private = qd_view_get_instance_private(self);
  QdViewClass *class = QD_VIEW_GET_CLASS(self);

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || private->barred)
    return;
  if (!private->fresh && class->refresh) {
    private->fresh = TRUE;
    class->refresh(self, qd_view_work(self));
  }
  if (class->highlight)
    class->highlight(self);
}

static void
mark_stale(QdView *self)
{
  QdViewPrivate *private = qd_view_get_instance_private(self);
  private->fresh = FALSE;
}

/* This comes before any view is refreshed, since it hides the views within this one too. */
static void
check_needs(QdView *self)
{
  QdViewPrivate *private = qd_view_get_instance_private(self);
  QdNeeds needs = private->needs | QD_VIEW_GET_CLASS(self)->needs;
  if (!needs || !gtk_widget_get_root(GTK_WIDGET(self)))
    return;
  private->barred = !qd_work_check_needs(qd_view_work(self), needs, NULL);
  if (private->barred && !private->notice) {
    private->notice = qd_rational_notice_new();
    gtk_widget_set_parent(private->notice, GTK_WIDGET(self));
  }
  if (!private->notice)
    return;
  for (GSList *runner = private->runners; runner && private->barred; runner = runner->next)
    qd_runner_cancel(runner->data);
  qd_rational_notice_show(private->notice, qd_view_work(self), needs);
  gtk_widget_set_visible(private->notice, private->barred);
  gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), !private->barred);
}

void
qd_view_set_needs(gpointer view, QdNeeds needs)
{
  QdViewPrivate *private = qd_view_get_instance_private(view);
  private->needs = needs;
}

void
qd_view_invalidate(gpointer view)
{
  mark_stale(view);
  update(view);
}

void
qd_view_follow_preference(gpointer view, const char *key)
{
  g_autofree char *signal = g_strconcat("changed::", key, NULL);
  g_signal_connect_object(qd_preferences(), signal, G_CALLBACK(qd_view_invalidate), view,
                          G_CONNECT_SWAPPED);
}

void
qd_view_follow_stage(gpointer view)
{
  QdViewPrivate *private = qd_view_get_instance_private(view);
  private->follows_stage = TRUE;
}

static void
qd_view_map(GtkWidget *widget)
{
  QdView *self = QD_VIEW(widget);
  QdViewPrivate *private = qd_view_get_instance_private(self);

  if (!private->connected) {
    /* Every view is marked before any is refreshed, for a refresh can move the selection. */
    g_signal_connect_object(qd_view_document(self), "changed", G_CALLBACK(mark_stale), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(qd_view_document(self), "changed", G_CALLBACK(check_needs), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(qd_view_document(self), "changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(qd_view_selection(self), "changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    if (private->follows_stage)
      g_signal_connect_object(qd_view_stage(self), "changed", G_CALLBACK(qd_view_invalidate), self,
                              G_CONNECT_SWAPPED);
    private->connected = TRUE;
  }
  check_needs(self);
  GTK_WIDGET_CLASS(qd_view_parent_class)->map(widget);
  update(self);
}

QdRunner *
qd_view_add_runner(gpointer view, const QdJobKind *kind)
{
  QdViewPrivate *private = qd_view_get_instance_private(view);
  private->runners = g_slist_prepend(private->runners, qd_runner_new(kind, view));
  return private->runners->data;
}

QdRunner *
qd_view_add_analysis(gpointer view, const QdJobKind *kind)
{
  QdViewPrivate *private = qd_view_get_instance_private(view);
  private->analyses = g_slist_prepend(private->analyses, qd_view_add_runner(view, kind));
  return private->analyses->data;
}

static void
qd_view_unmap(GtkWidget *widget)
{
  QdViewPrivate *private = qd_view_get_instance_private(QD_VIEW(widget));
  for (GSList *analysis = private->analyses; analysis; analysis = analysis->next) {
    private->fresh &= !qd_runner_is_busy(analysis->data);
    qd_runner_cancel(analysis->data);
  }
  GTK_WIDGET_CLASS(qd_view_parent_class)->unmap(widget);
}

/* Out of its window a view has no document, so no result may reach it. */
static void
qd_view_unroot(GtkWidget *widget)
{
  QdViewPrivate *private = qd_view_get_instance_private(QD_VIEW(widget));
  for (GSList *runner = private->runners; runner; runner = runner->next)
    qd_runner_cancel(runner->data);
  GTK_WIDGET_CLASS(qd_view_parent_class)->unroot(widget);
}

static void
qd_view_dispose(GObject *object)
{
  QdViewPrivate *private = qd_view_get_instance_private(QD_VIEW(object));
  g_clear_pointer(&private->notice, gtk_widget_unparent);
  G_OBJECT_CLASS(qd_view_parent_class)->dispose(object);
}

static void
qd_view_finalize(GObject *object)
{
  QdViewPrivate *private = qd_view_get_instance_private(QD_VIEW(object));
  g_slist_free(private->analyses);
  g_slist_free_full(private->runners, (GDestroyNotify)qd_runner_free);
  G_OBJECT_CLASS(qd_view_parent_class)->finalize(object);
}

static void
qd_view_class_init(QdViewClass *class)
{
  G_OBJECT_CLASS(class)->dispose = qd_view_dispose;
  G_OBJECT_CLASS(class)->finalize = qd_view_finalize;
  GTK_WIDGET_CLASS(class)->unroot = qd_view_unroot;
  GTK_WIDGET_CLASS(class)->map = qd_view_map;
  GTK_WIDGET_CLASS(class)->unmap = qd_view_unmap;
}

static void
qd_view_init(QdView *self)
{
}
