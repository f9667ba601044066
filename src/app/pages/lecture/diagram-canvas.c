#include "app/pages/lecture/diagram-canvas.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/canvas.h"
#include "model/formats/math-text.h"
#include "render/diagram-drawing.h"

#include <glib/gi18n.h>

#define KEY_STEP 0.04
#define MAX_SPOKEN_TERMS 20

struct _QdDiagramCanvas {
  QdView parent_instance;
  QdRunner *runner;
  QdForm *form; /* The one that is drawn; NULL until it has a layout. */
  QdDiagramLayout layout;
  int picked[2];
  int focus;
  int held; /* The point under the pressed button, or 0. */
  QdPoint held_from;
  gboolean dragging;
};

G_DEFINE_FINAL_TYPE(QdDiagramCanvas, qd_diagram_canvas, QD_TYPE_VIEW)

static QdDiagram
diagram_of(QdDiagramCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  return (QdDiagram){qd_form_outline(self->form),
                     &self->layout,
                     {0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)},
                     qd_canvas_size(widget),
                     .picked = {self->picked[0], self->picked[1]},
                     .form = self->form};
}

/* What is drawn may lag behind the work, and takes no edits while it has another d. */
static gboolean
is_ready(QdDiagramCanvas *self)
{
  return self->form && self->layout.d == qd_work_d(qd_view_work(self));
}

static void
update_name(QdDiagramCanvas *self, gboolean announce)
{
  int p = self->focus;
  gboolean picked = p == self->picked[0] || p == self->picked[1];
  g_autofree char *name = g_strdup_printf(picked ? _("Diagram, point %d of %d, chosen")
                                          : qd_diagram_covers(qd_form_outline(self->form), p)
                                              ? _("Diagram, point %d of %d")
                                              : _("Diagram, point %d of %d, in no triple"),
                                          p, self->layout.d);
  qd_accessible_set_name(self, name);
  if (announce)
    qd_accessible_announce(self, name);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
show(QdDiagramCanvas *self, const QdDiagramLayout *layout)
{
  if (layout->d != self->layout.d)
    self->picked[0] = self->picked[1] = self->held = 0;
  self->layout = *layout;
  self->focus = CLAMP(self->focus, 1, layout->d);
  g_clear_pointer(&self->form, qd_form_unref);
  self->form = qd_form_ref(qd_view_work(self)->shown.form);

  g_autofree char *terms = qd_form_rational(self->form)
                               ? qd_math_family(qd_form_rational(self->form), MAX_SPOKEN_TERMS)
                               : qd_math_support(qd_form_outline(self->form), MAX_SPOKEN_TERMS);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, terms,
                                 -1);
  update_name(self, FALSE);
}

static gpointer
find_layout(gconstpointer family, QdProgress *progress, GError **error)
{
  QdDiagramLayout *layout = g_new(QdDiagramLayout, 1);
  qd_diagram_layout_find(layout, family);
  return layout;
}

static void
on_layout(gpointer owner, gpointer result, const GError *error)
{
  g_autofree QdDiagramLayout *layout = result;
  if (layout && layout->d == qd_work_d(qd_view_work(owner)))
    show(owner, layout);
}

static const QdJobKind layout_job = {
    .run = find_layout,
    .free_input = (GDestroyNotify)qd_family_unref,
    .free_result = g_free,
    .done = on_layout,
    .same_frame = TRUE,
};

static void
qd_diagram_canvas_refresh(QdView *view, const QdWork *work)
{
  QdDiagramCanvas *self = QD_DIAGRAM_CANVAS(view);
  QdDiagramLayout layout;
  if (qd_diagram_layout_read(&layout, work->points, qd_work_d(work))) {
    qd_runner_cancel(self->runner);
    show(self, &layout);
  } else {
    qd_runner_start(self->runner, qd_family_ref(qd_form_outline(work->given.form)));
  }
}

static void
qd_diagram_canvas_highlight(QdView *view)
{
  gtk_widget_queue_draw(GTK_WIDGET(view));
}

static void
qd_diagram_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdDiagramCanvas *self = QD_DIAGRAM_CANVAS(widget);
  if (!self->form)
    return;
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  QdDiagram diagram = diagram_of(self);
  if (is_ready(self) && qd_view_lit(self))
    diagram.lit = qd_triple_from_number(self->layout.d, qd_view_lit(self));
  diagram.focus = gtk_widget_has_focus(widget) ? self->focus : 0;
  qd_diagram_draw(&painter, &diagram);
}

/* Chooses a point or lets it go. The third toggles the parameter. */
static void
pick(QdDiagramCanvas *self, int point)
{
  QdTriple triple = qd_diagram_pick(self->picked, point);
  self->focus = point;
  if (triple.i) {
    qd_selection_choose(qd_view_selection(self), triple);
    qd_document_toggle(qd_view_document(self), qd_triple_number(self->layout.d, triple));
  }
  update_name(self, TRUE);
}

static void
commit_layout(QdDiagramCanvas *self)
{
  g_autoptr(QdMatrix) points = qd_diagram_layout_to_points(&self->layout);
  qd_document_commit(qd_view_document(self), qd_work_with_points(qd_view_work(self), points));
}

static void
on_drag_begin(QdDiagramCanvas *self, double x, double y)
{
  if (!is_ready(self))
    return;
  QdDiagram diagram = diagram_of(self);
  QdTriple triple = qd_diagram_triple_at(&diagram, (QdPoint){x, y});
  self->held = qd_diagram_point_at(&diagram, (QdPoint){x, y});
  self->held_from = self->layout.at[self->held];
  self->dragging = FALSE;
  gtk_widget_grab_focus(GTK_WIDGET(self));
  if (self->held)
    return;
  self->picked[0] = self->picked[1] = 0;
  update_name(self, FALSE);
  if (triple.i)
    qd_selection_choose(qd_view_selection(self), triple);
}

static void
on_drag_update(QdDiagramCanvas *self, double dx, double dy)
{
  self->dragging |= gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)dx, (int)dy);
  if (!self->held || !self->dragging)
    return;
  QdDiagram diagram = diagram_of(self);
  double scale = qd_diagram_scale(&diagram);
  qd_diagram_layout_move(&self->layout, self->held,
                         (QdPoint){self->held_from.x + dx / scale, self->held_from.y + dy / scale});
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
on_drag_end(QdDiagramCanvas *self)
{
  int point = self->held;
  self->held = 0;
  if (!point || !is_ready(self))
    return;
  if (self->dragging)
    commit_layout(self);
  else
    pick(self, point);
}

static void
on_motion(QdDiagramCanvas *self, double x, double y)
{
  if (!is_ready(self) || self->held)
    return;
  QdDiagram diagram = diagram_of(self);
  int point = qd_diagram_point_at(&diagram, (QdPoint){x, y});
  QdTriple triple = point ? (QdTriple){self->picked[0], self->picked[1], point}
                          : qd_diagram_triple_at(&diagram, (QdPoint){x, y});
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), point ? "pointer" : NULL);
  qd_selection_point(qd_view_selection(self),
                     qd_triple_sort(&triple) && triple.i ? triple : QD_NO_TRIPLE);
}

static void
on_leave(QdDiagramCanvas *self)
{
  if (gtk_widget_get_root(GTK_WIDGET(self)))
    qd_selection_point(qd_view_selection(self), QD_NO_TRIPLE);
}

static void
follow_arrow(QdDiagramCanvas *self, int dx, int dy, gboolean moves_point)
{
  QdPoint at = self->layout.at[self->focus];
  if (moves_point) {
    qd_diagram_layout_move(&self->layout, self->focus,
                           (QdPoint){at.x + KEY_STEP * dx, at.y + KEY_STEP * dy});
    commit_layout(self);
  } else {
    self->focus = (self->focus - 1 + dx + dy + self->layout.d) % self->layout.d + 1;
    update_name(self, TRUE);
  }
}

static gboolean
on_key(QdDiagramCanvas *self, guint key, guint code, GdkModifierType state)
{
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  if (!is_ready(self) || state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if (dx || dy) {
    follow_arrow(self, dx, dy, (state & GDK_SHIFT_MASK) != 0);
  } else if (key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    pick(self, self->focus);
  } else if (key == GDK_KEY_Escape && self->picked[0]) {
    self->picked[0] = self->picked[1] = 0;
    update_name(self, TRUE);
  } else {
    return FALSE;
  }
  return TRUE;
}

static void
qd_diagram_canvas_finalize(GObject *object)
{
  g_clear_pointer(&QD_DIAGRAM_CANVAS(object)->form, qd_form_unref);
  G_OBJECT_CLASS(qd_diagram_canvas_parent_class)->finalize(object);
}

static void
qd_diagram_canvas_class_init(QdDiagramCanvasClass *class)
{
  G_OBJECT_CLASS(class)->finalize = qd_diagram_canvas_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = qd_diagram_canvas_snapshot;
  /* A bin hands the focus to its child, and this one has none. */
  GTK_WIDGET_CLASS(class)->focus = GTK_WIDGET_CLASS(g_type_class_peek(GTK_TYPE_WIDGET))->focus;
  QD_VIEW_CLASS(class)->refresh = qd_diagram_canvas_refresh;
  QD_VIEW_CLASS(class)->highlight = qd_diagram_canvas_highlight;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
qd_diagram_canvas_init(QdDiagramCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkGesture *drag = gtk_gesture_drag_new();
  GtkEventController *motion = gtk_event_controller_motion_new();
  GtkEventController *keys = gtk_event_controller_key_new();

  self->runner = qd_view_add_analysis(self, &layout_job);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
  gtk_widget_add_controller(widget, motion);
  gtk_widget_add_controller(widget, keys);
  gtk_widget_set_focusable(widget, TRUE);
  qd_accessible_set_name(self, _("Diagram"));
}
