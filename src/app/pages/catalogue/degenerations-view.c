#include "app/pages/catalogue/degenerations-view.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/widget-tree.h"
#include "app/state/classifier.h"
#include "render/degeneration-layout.h"

#include <glib/gi18n.h>

struct _QdDegenerationsView {
  QdView parent_instance;
  GtkLabel *sentence;
  GtkGrid *grid;
  GtkWidget *edges;
  GHashTable *buttons; /* By complex name. */
  QdRunner *runner;
};

G_DEFINE_FINAL_TYPE(QdDegenerationsView, qd_degenerations_view, QD_TYPE_VIEW)

static void
draw_edges(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer view)
{
  QdDegenerationsView *self = view;
  graphene_rect_t lower;
  graphene_rect_t upper;

  for (int n = 1; n <= qd_degeneration_count(); n++) {
    if (!gtk_widget_compute_bounds(g_hash_table_lookup(self->buttons, qd_degeneration(n)->lower),
                                   self->edges, &lower) ||
        !gtk_widget_compute_bounds(g_hash_table_lookup(self->buttons, qd_degeneration(n)->upper),
                                   self->edges, &upper))
      continue;
    cairo_move_to(cr, lower.origin.x + lower.size.width / 2,
                  lower.origin.y + lower.size.height / 2);
    cairo_line_to(cr, upper.origin.x + upper.size.width / 2,
                  upper.origin.y + upper.size.height / 2);
  }
  qd_cairo_set_colour(cr, qd_widget_palette(self->edges)->label);
  cairo_set_line_width(cr, 1.2);
  cairo_stroke(cr);
}

static void
on_clicked(GtkWidget *button, const QdClass *class)
{
  g_autoptr(QdFamily) family = qd_class_representative(class);
  g_autoptr(QdFamily) placed =
      qd_family_resize(family, MAX(class->rank, qd_work_d(qd_view_work(button))));
  qd_document_load(qd_view_document(button), placed);
}

static void
on_done(gpointer owner, gpointer result, const GError *error)
{
  QdDegenerationsView *self = owner;
  g_autofree QdClassification *found = result;
  const char *current = found && found->class ? found->class->complex_name : NULL;
  g_autofree char *sentence =
      current ? g_strdup_printf(_("The family is at %s."), current)
              : g_strdup(!found            ? "…"
                         : found->rank < 0 ? _("Unknown")
                                           : _("The family is in none of these classes."));
  GHashTableIter buttons;
  gpointer name = NULL;
  gpointer button = NULL;

  gtk_label_set_text(self->sentence, sentence);
  g_hash_table_iter_init(&buttons, self->buttons);
  while (g_hash_table_iter_next(&buttons, &name, &button))
    qd_widget_set_class(button, "current", g_strcmp0(name, current) == 0);
}

static void
on_unknown(gpointer owner)
{
  on_done(owner, NULL, NULL);
}

static const QdJobKind class_job = {
    QD_CLASSIFY_JOB,
    .done = on_done,
    .unknown = on_unknown,
    .same_frame = TRUE,
};

static void
qd_degenerations_view_refresh(QdView *view, const QdWork *work)
{
  qd_runner_start(QD_DEGENERATIONS_VIEW(view)->runner, qd_form_ref(work->shown.form));
}

static void
qd_degenerations_view_finalize(GObject *object)
{
  g_hash_table_unref(QD_DEGENERATIONS_VIEW(object)->buttons);
  G_OBJECT_CLASS(qd_degenerations_view_parent_class)->finalize(object);
}

static void
qd_degenerations_view_class_init(QdDegenerationsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = qd_degenerations_view_finalize;
  QD_VIEW_CLASS(class)->refresh = qd_degenerations_view_refresh;
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("degenerations-view"));
  gtk_widget_class_bind_template_child(widget_class, QdDegenerationsView, sentence);
  gtk_widget_class_bind_template_child(widget_class, QdDegenerationsView, grid);
  gtk_widget_class_bind_template_child(widget_class, QdDegenerationsView, edges);
}

static void
qd_degenerations_view_init(QdDegenerationsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_overlay_set_measure_overlay(GTK_OVERLAY(gtk_widget_get_parent(self->edges)),
                                  GTK_WIDGET(self->grid), TRUE);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->edges), draw_edges, self, NULL);
  self->runner = qd_view_add_analysis(self, &class_job);
  self->buttons = g_hash_table_new(g_str_hash, g_str_equal);

  for (int n = 1; n <= qd_class_count(); n++) {
    const char *name = qd_class(n)->complex_name;
    if (g_hash_table_contains(self->buttons, name))
      continue;
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", name, "halign", GTK_ALIGN_CENTER, "valign",
                     GTK_ALIGN_CENTER, "tooltip-text", qd_class(n)->representative, NULL);
    g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), (gpointer)qd_class(n));
    gtk_grid_attach(self->grid, button, qd_degeneration_lane(name), -qd_degeneration_level(name), 1,
                    1);
    g_hash_table_insert(self->buttons, (gpointer)name, button);
  }
}
