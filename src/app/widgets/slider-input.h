/* Moving a slider, in the editor or on a slide. */
#pragma once

#include "app/state/document.h"
#include "render/slider.h"

#include <gtk/gtk.h>

/* A gesture whose "drag-begin" is to call the function below. The whole drag is one step of the
 * history. */
GtkGesture *qd_slider_drag_new(void);
void qd_slider_drag_begin(GtkGesture *drag, const QdSlider *slider, QdRect rect, double size);

/* Commits the next value on the side of `by`, or the next special one. */
void qd_slider_step_variable(QdDocument *document, const QdSlider *slider, int by,
                             gboolean to_mark);
