#include "app/pages/lecture/diagram-view.h"
#include "app/pages/lecture/diagram-canvas.h"
#include "app/widgets/exporter.h"

struct _QdDiagramView {
  QdView parent_instance;
  GtkBox *tools;
  GtkWidget *reset;
};

G_DEFINE_FINAL_TYPE(QdDiagramView, qd_diagram_view, QD_TYPE_VIEW)

static gboolean
get_subject(gpointer owner, QdSubject *subject)
{
  const QdWork *work = qd_view_work(owner);
  subject->form = qd_form_ref(work->shown.form);
  subject->diagram = TRUE;
  qd_diagram_layout_read(&subject->layout, work->points, qd_work_d(work));
  return TRUE;
}

static void
on_reset(GtkWidget *self)
{
  qd_document_commit(qd_view_document(self), qd_work_with_points(qd_view_work(self), NULL));
}

static void
qd_diagram_view_refresh(QdView *view, const QdWork *work)
{
  QdDiagramLayout layout;
  gtk_widget_set_sensitive(QD_DIAGRAM_VIEW(view)->reset,
                           qd_diagram_layout_read(&layout, work->points, qd_work_d(work)));
}

static void
qd_diagram_view_class_init(QdDiagramViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  QD_VIEW_CLASS(class)->refresh = qd_diagram_view_refresh;
  g_type_ensure(QD_TYPE_DIAGRAM_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, QD_UI("diagram-view"));
  gtk_widget_class_bind_template_child(widget_class, QdDiagramView, tools);
  gtk_widget_class_bind_template_child(widget_class, QdDiagramView, reset);
  gtk_widget_class_bind_template_callback(widget_class, on_reset);
}

static void
qd_diagram_view_init(QdDiagramView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_box_append(self->tools, qd_export_button_new(self, get_subject));
}
