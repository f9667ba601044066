#include "app/widgets/slider-scale.h"
#include "app/widgets/canvas.h"
#include "app/widgets/slider-input.h"
#include "app/widgets/snapshot-painter.h"
#include "app/widgets/view.h"
#include "model/formats/value-text.h"

#include <math.h>

/* Of its labels, as a multiple of the usual size. */
#define LABEL_SCALE 0.88

struct _QdSliderScale {
  GtkScale parent_instance;
  QdSlider *slider;
  double position;
  gboolean following; /* The work is setting its value, and not the user. */
};

G_DEFINE_FINAL_TYPE(QdSliderScale, qd_slider_scale, GTK_TYPE_SCALE)

static double
size_of(GtkWidget *widget)
{
  return round(LABEL_SCALE * qd_canvas_size(widget));
}

static QdRect
rect_of(GtkWidget *widget)
{
  return (QdRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
}

static void
qd_slider_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  QdSliderScale *self = QD_SLIDER_SCALE(widget);
  QdPainter painter = qd_snapshot_painter(widget, snapshot);
  if (self->slider)
    qd_slider_draw(&painter, self->slider, rect_of(widget), size_of(widget), self->position,
                   qd_view_work(self)->is_member);
}

static gboolean
qd_slider_scale_change_value(GtkRange *range, GtkScrollType scroll, double position)
{
  QdSliderScale *self = QD_SLIDER_SCALE(range);
  gboolean by_page = scroll == GTK_SCROLL_PAGE_LEFT || scroll == GTK_SCROLL_PAGE_RIGHT ||
                     scroll == GTK_SCROLL_PAGE_UP || scroll == GTK_SCROLL_PAGE_DOWN ||
                     scroll == GTK_SCROLL_PAGE_FORWARD || scroll == GTK_SCROLL_PAGE_BACKWARD;
  if (scroll == GTK_SCROLL_START || scroll == GTK_SCROLL_END)
    gtk_range_set_value(range, scroll == GTK_SCROLL_END);
  else if (position != gtk_range_get_value(range))
    qd_slider_step_variable(qd_view_document(self), self->slider,
                            position > gtk_range_get_value(range) ? 1 : -1, by_page);
  return TRUE;
}

static void
qd_slider_scale_value_changed(GtkRange *range)
{
  QdSliderScale *self = QD_SLIDER_SCALE(range);
  if (!self->following && self->slider)
    qd_document_commit(
        qd_view_document(self),
        qd_work_with_variable_at(qd_view_work(self), qd_slider_variable(self->slider),
                                 qd_slider_value_at(self->slider, gtk_range_get_value(range), 0)));
}

static void
on_drag_begin(GtkWidget *widget, double x, double y, GtkGesture *drag)
{
  gtk_widget_grab_focus(widget);
  qd_slider_drag_begin(drag, QD_SLIDER_SCALE(widget)->slider, rect_of(widget), size_of(widget));
}

/* GTK sets an adjustment of its own during construction. */
static void
qd_slider_scale_constructed(GObject *object)
{
  G_OBJECT_CLASS(qd_slider_scale_parent_class)->constructed(object);
  gtk_range_set_adjustment(GTK_RANGE(object), gtk_adjustment_new(0, 0, 1, 0.01, 0.1, 0));
}

static void
qd_slider_scale_finalize(GObject *object)
{
  g_clear_pointer(&QD_SLIDER_SCALE(object)->slider, qd_slider_unref);
  G_OBJECT_CLASS(qd_slider_scale_parent_class)->finalize(object);
}

static void
qd_slider_scale_class_init(QdSliderScaleClass *class)
{
  G_OBJECT_CLASS(class)->constructed = qd_slider_scale_constructed;
  G_OBJECT_CLASS(class)->finalize = qd_slider_scale_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = qd_slider_scale_snapshot;
  GTK_RANGE_CLASS(class)->change_value = qd_slider_scale_change_value;
  GTK_RANGE_CLASS(class)->value_changed = qd_slider_scale_value_changed;
}

static void
qd_slider_scale_init(QdSliderScale *self)
{
  GtkGesture *drag = qd_slider_drag_new();
  gtk_widget_add_css_class(GTK_WIDGET(self), "variable");
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}

void
qd_slider_scale_show(QdSliderScale *self, const QdSlider *slider, const QdValue *value)
{
  g_autoptr(QdSlider) old = self->slider;
  g_autofree char *text = qd_value_brief(value);
  self->slider = qd_slider_ref(slider);
  self->position = qd_slider_position_of(slider, value);
  self->following = TRUE;
  gtk_range_set_value(GTK_RANGE(self), self->position < 0 ? 0.5 : self->position);
  self->following = FALSE;
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, text,
                                 -1);
  if (slider != old) {
    g_autofree char *marks = qd_slider_describe(slider);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, marks,
                                   -1);
  }
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

const QdSlider *
qd_slider_scale_slider(QdSliderScale *self)
{
  return self->slider;
}
