/* A QdSlider as a widget. It is a GtkScale for the sake of its keys and of screen readers, with the
 * knob's place as its value, but it draws itself. */
#pragma once

#include "render/slider.h"

#include <gtk/gtk.h>

#define QD_TYPE_SLIDER_SCALE (qd_slider_scale_get_type())
G_DECLARE_FINAL_TYPE(QdSliderScale, qd_slider_scale, QD, SLIDER_SCALE, GtkScale)

void qd_slider_scale_show(QdSliderScale *self, const QdSlider *slider, const QdValue *value);
/* NULL at first. */
const QdSlider *qd_slider_scale_slider(QdSliderScale *self);
