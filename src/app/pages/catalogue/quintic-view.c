#include "app/pages/catalogue/quintic-view.h"
#include "app/widgets/canvas.h"
#include "app/widgets/snapshot-painter.h"
#include "model/values/rank-report.h"
#include "model/formats/math-text.h"
#include "render/roots-drawing.h"

#include <glib/gi18n.h>

struct _QdQuinticView {
  QdView parent_instance;
  GtkWidget *contents;
  GtkLabel *polynomial;
  GtkWidget *picture;
  GtkLabel *caption;
  QdRunner *runner;
  QdRoots roots;
};

G_DEFINE_FINAL_TYPE(QdQuinticView, qd_quintic_view, QD_TYPE_VIEW)

/* Both texts are NULL for another rank than 9. */
typedef struct {
  QdRoots roots;
  char *polynomial;
  char *caption;
} Figure;

static void
figure_free(gpointer data)
{
  Figure *figure = data;
  g_free(figure->polynomial);
  g_free(figure->caption);
  g_free(figure);
}

static gpointer
compute(gconstpointer form, QdProgress *progress, GError **error)
{
  Figure *figure = g_new0(Figure, 1);
  g_autoptr(GError) refusal = NULL;
  if (qd_form_rank(form, progress, NULL) != QD_QUINTIC_RANK)
    return figure;
  g_autoptr(QdQuintic) quintic = qd_quintic_new(form, progress, &refusal);
  if (!quintic) {
    figure->caption = g_strdup(refusal->message);
    return figure;
  }
  g_autofree char *multiplicities = qd_multiplicities_to_text(quintic->multiplicities);
  figure->roots.count = qd_quintic_place_roots(quintic, figure->roots.positions);
  g_autofree char *polynomial = qd_quintic_to_math(quintic, QD_SHORT_COEFFICIENT);
  figure->polynomial = qd_math_join_terms(polynomial);
  figure->caption =
      g_strdup_printf(_("Its roots, with the multiplicities %s. A change of basis only turns and "
                        "scales them, so their shape belongs to the algebra."),
                      multiplicities);
  return figure;
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdQuinticView *self = owner;
  Figure *figure = result ? result : g_new0(Figure, 1);
  self->roots = figure->roots;
  gtk_widget_set_visible(self->contents, figure->caption != NULL);
  gtk_widget_set_visible(self->picture, figure->polynomial != NULL);
  qd_label_set_math(self->polynomial, figure->polynomial ? figure->polynomial : "");
  gtk_label_set_text(self->caption, figure->caption ? figure->caption : "");
  gtk_widget_queue_draw(GTK_WIDGET(self));
  figure_free(figure);
}

static void
on_unknown(gpointer owner)
{
  QdQuinticView *self = owner;
  self->roots.count = 0;
  gtk_label_set_text(self->polynomial, "…");
  gtk_label_set_text(self->caption, "");
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static const QdJobKind figure_job = {
    .run = compute,
    .free_input = (GDestroyNotify)qd_form_unref,
    .free_result = figure_free,
    .done = on_done,
    .unknown = on_unknown,
};

static void
qd_quintic_view_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_QUINTIC_VIEW(view)->runner, qd_form_ref(work->shown.form));
}

static void
qd_quintic_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdQuinticView *self = QD_QUINTIC_VIEW(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  graphene_rect_t position;
  GTK_WIDGET_CLASS(qd_quintic_view_parent_class)->snapshot(widget, snapshot);
  if (gtk_widget_get_mapped(self->picture) &&
      gtk_widget_compute_bounds(self->picture, widget, &position))
    qd_roots_draw(
        &painter, &self->roots,
        (QdRect){position.origin.x, position.origin.y, position.size.width, position.size.height},
        qd_canvas_size(widget));
}

static void
qd_quintic_view_class_init(QdQuinticViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_quintic_view_refresh;
  widget_class->snapshot = qd_quintic_view_snapshot;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("quintic-view"));
  gtk_widget_class_bind_template_child(widget_class, QdQuinticView, contents);
  gtk_widget_class_bind_template_child(widget_class, QdQuinticView, polynomial);
  gtk_widget_class_bind_template_child(widget_class, QdQuinticView, picture);
  gtk_widget_class_bind_template_child(widget_class, QdQuinticView, caption);
}

static void
qd_quintic_view_init(QdQuinticView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->runner = qd_view_add_analysis(self, &figure_job);
}
