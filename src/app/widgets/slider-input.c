#include "app/widgets/slider-input.h"
#include "app/widgets/view.h"

#define DRAG_KEY "qd-drag"

typedef struct {
  QdSlider *slider;
  QdRect rect;
  double size;
  QdWork *start;
} Drag;

static void
drag_free(gpointer data)
{
  Drag *drag = data;
  qd_slider_unref(drag->slider);
  qd_work_unref(drag->start);
  g_free(drag);
}

static void
on_update(GtkGesture *gesture, double offset)
{
  const Drag *drag = g_object_get_data(G_OBJECT(gesture), DRAG_KEY);
  GtkWidget *widget = gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(gesture));
  double x = 0;
  if (!drag || !gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(gesture), &x, NULL))
    return;
  const QdWork *work = qd_view_work(widget);
  const QdValue *value = qd_slider_value_under(drag->slider, drag->rect, drag->size, x + offset);
  QdVariable variable = qd_slider_variable(drag->slider);
  /* A key may have brought another family since the drag began. */
  if (work->given.form == drag->start->given.form &&
      (!work->wants_member || !qd_value_equal(value, qd_assignment_get(work->at, variable))))
    qd_document_continue(qd_view_document(widget), drag->start,
                         qd_work_with_variable_at(work, variable, value));
}

static void
on_end(GtkGesture *gesture)
{
  g_object_set_data(G_OBJECT(gesture), DRAG_KEY, NULL);
}

GtkGesture *
qd_slider_drag_new(void)
{
  GtkGesture *drag = gtk_gesture_drag_new();
  gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
  g_signal_connect(drag, "drag-update", G_CALLBACK(on_update), NULL);
  g_signal_connect(drag, "drag-end", G_CALLBACK(on_end), NULL);
  return drag;
}

void
qd_slider_drag_begin(GtkGesture *drag, const QdSlider *slider, QdRect rect, double size)
{
  const QdWork *work = qd_view_work(gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(drag)));
  g_object_set_data_full(
      G_OBJECT(drag), DRAG_KEY,
      g_memdup2(&(Drag){qd_slider_ref(slider), rect, size, qd_work_ref(work)}, sizeof(Drag)),
      drag_free);
  gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
  on_update(drag, 0);
}

void
qd_slider_step_variable(QdDocument *document, const QdSlider *slider, int by, gboolean to_mark)
{
  const QdWork *work = qd_document_work(document);
  QdVariable variable = qd_slider_variable(slider);
  g_autoptr(QdAssignment) present = qd_work_present_values(work);
  const QdValue *from = qd_assignment_get(present, variable);
  if (from)
    qd_document_commit(document, qd_work_with_variable_at(
                                     work, variable, qd_slider_step(slider, from, by, to_mark)));
}
