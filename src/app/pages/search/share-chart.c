#include "app/pages/search/share-chart.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/canvas.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_BARS 40

struct _QdShareChart {
  QdView parent_instance;
  QdRunner *runner;
  QdQuery query;
  GArray *shares; /* From size 1 on; NULL while they are not known. */
};

G_DEFINE_FINAL_TYPE(QdShareChart, qd_share_chart, QD_TYPE_VIEW)

static guint picked_signal;

static void
query_free(gpointer data)
{
  QdQuery *query = data;
  qd_query_release(query);
  g_free(query);
}

static gpointer
compute(gconstpointer input, QdProgress *progress, GError **error)
{
  g_autoptr(GArray) shares = g_array_new(FALSE, FALSE, sizeof(QdShare));
  QdQuery query = *(const QdQuery *)input;
  int required = query.required ? qd_family_size(query.required) : 0;

  for (query.size = 1; query.size <= MIN(qd_triple_count(query.d), MAX_BARS); query.size++) {
    QdShare share = {.exact = TRUE};
    if (query.size >= required && !qd_search_share(&share, &query, progress, error))
      return NULL;
    g_array_append_val(shares, share);
  }
  return g_steal_pointer(&shares);
}

static double
fraction_of(QdShare share)
{
  return share.tried ? (double)share.full / (double)share.tried : 0;
}

static char *
describe_bar(QdShareChart *self, int size)
{
  QdShare share = g_array_index(self->shares, QdShare, size - 1);
  g_autofree char *full = g_strdup_printf("%'" G_GUINT64_FORMAT, share.full);
  g_autofree char *tried = g_strdup_printf("%'" G_GUINT64_FORMAT, share.tried);
  return g_strdup_printf(share.exact ? _("Size %d: %s of %s supports")
                                     : _("Size %d: %s of %s random draws"),
                         size, full, tried);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdShareChart *self = owner;
  g_autoptr(GString) description = g_string_new(NULL);

  g_clear_pointer(&self->shares, g_array_unref);
  self->shares = result;
  for (int size = 1; result && size <= (int)self->shares->len; size++) {
    g_autofree char *bar = describe_bar(self, size);
    g_string_append_printf(description, "%s. ", bar);
  }
  gtk_accessible_update_property(owner, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description->str, -1);
  gtk_widget_queue_draw(owner);
}

static void
on_unknown(gpointer owner)
{
  on_done(owner, NULL, NULL);
}

static const QdJobKind shares_job = {
    .run = compute,
    .free_input = query_free,
    .free_result = (GDestroyNotify)g_array_unref,
    .done = on_done,
    .unknown = on_unknown,
};

static QdRect
plot_area(GtkWidget *widget)
{
  double em = qd_canvas_size(widget);
  return (QdRect){round(2.6 * em), round(0.6 * em), gtk_widget_get_width(widget) - round(2.6 * em),
                  gtk_widget_get_height(widget) - round(1.9 * em)};
}

static double
bar_step(QdShareChart *self)
{
  return plot_area(GTK_WIDGET(self)).width / MAX(self->shares->len, 10);
}

/* The size whose bar is at x, or 0. */
static int
size_at(QdShareChart *self, double x)
{
  if (!self->shares)
    return 0;
  int size = (int)floor((x - plot_area(GTK_WIDGET(self)).x) / bar_step(self)) + 1;
  return size >= 1 && size <= (int)self->shares->len ? size : 0;
}

static void
draw_bar(QdShareChart *self, QdPainter *painter, int size)
{
  QdRect area = plot_area(GTK_WIDGET(self));
  QdShare share = g_array_index(self->shares, QdShare, size - 1);
  double em = qd_canvas_size(GTK_WIDGET(self));
  double step = bar_step(self);
  double height = ceil(area.height * fraction_of(share));
  QdRect bar = {round(area.x + (size - 0.88) * step), area.y + area.height - height,
                round(step * 0.76), height};
  gboolean current = size == self->query.size;
  QdColour colour = current ? painter->palette->ink : painter->palette->accent;
  g_autofree char *label = g_strdup_printf("%d", size);

  if (height > 0)
    painter->box(painter, bar, 0, 0, qd_colour_fade(colour, share.exact ? 1 : 0.2F));
  if (height > 2 && !share.exact)
    painter->box(painter, bar, 0, 1, colour);
  if (current || step > 1.1 * em || (size % 5 == 0 && ABS(size - self->query.size) > 1))
    qd_paint_text(painter, label, 0.8 * em, bar.x + bar.width / 2, area.y + area.height + 0.7 * em,
                  current ? colour : painter->palette->label);
}

static void
qd_share_chart_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdShareChart *self = QD_SHARE_CHART(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdRect area = plot_area(widget);
  double em = qd_canvas_size(widget);

  for (int percent = 0; percent <= 100; percent += 50) {
    double y = round(area.y + area.height * (100 - percent) / 100);
    g_autofree char *label = g_strdup_printf("%d%%", percent);
    painter.box(&painter, (QdRect){area.x, y, area.width, 1}, 0, 0, painter.palette->rule);
    qd_paint_text(&painter, label, 0.8 * em, 1.2 * em, y, painter.palette->label);
  }
  if (qd_runner_is_busy(self->runner))
    qd_paint_text(&painter, _("Computing…"), em, area.x + area.width / 2, area.y + area.height / 4,
                  painter.palette->label);
  for (int size = 1; self->shares && size <= (int)self->shares->len; size++)
    draw_bar(self, &painter, size);
}

static gboolean
qd_share_chart_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                             GtkTooltip *tooltip)
{
  int size = size_at(QD_SHARE_CHART(widget), x);
  g_autofree char *text = size ? describe_bar(QD_SHARE_CHART(widget), size) : NULL;
  gtk_tooltip_set_text(tooltip, text);
  return size > 0;
}

static void
on_released(QdShareChart *self, int presses, double x, double y)
{
  if (size_at(self, x))
    g_signal_emit(self, picked_signal, 0, size_at(self, x));
}

static void
qd_share_chart_finalize(GObject *object)
{
  QdShareChart *self = QD_SHARE_CHART(object);
  qd_query_release(&self->query);
  g_clear_pointer(&self->shares, g_array_unref);
  G_OBJECT_CLASS(qd_share_chart_parent_class)->finalize(object);
}

static void
qd_share_chart_class_init(QdShareChartClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_share_chart_finalize;
  widget_class->snapshot = qd_share_chart_snapshot;
  widget_class->query_tooltip = qd_share_chart_query_tooltip;
  gtk_widget_class_set_css_name(widget_class, "chart");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  picked_signal = g_signal_new("picked", QD_TYPE_SHARE_CHART, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void
qd_share_chart_init(QdShareChart *self)
{
  GtkGesture *click = gtk_gesture_click_new();
  self->runner = qd_view_add_runner(self, &shares_job);
  g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}

void
qd_share_chart_set_query(QdShareChart *self, const QdQuery *query)
{
  gboolean same = query->d == self->query.d && query->values == self->query.values &&
                  qd_family_equal(query->required, self->query.required);

  self->query.size = query->size;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (same)
    return;
  qd_query_release(&self->query);
  self->query = *query;
  if (query->required) {
    qd_family_ref(query->required); /* One for the chart, and one for the job. */
    qd_family_ref(query->required);
  }
  qd_runner_start(self->runner, g_memdup2(query, sizeof *query));
}
