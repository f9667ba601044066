/* The slide on the screen: the live scene, worked out on a worker, laid out for the widget's size,
 * and drawn. It emits "laid-out" after each new layout. */
#pragma once

#include "app/widgets/view.h"
#include "render/slides/layout.h"

#define QD_TYPE_SLIDE_VIEW (qd_slide_view_get_type())
G_DECLARE_FINAL_TYPE(QdSlideView, qd_slide_view, QD, SLIDE_VIEW, QdView)

/* NULL until there is one. It is replaced at each change. */
const QdSlideLayout *qd_slide_view_layout(QdSlideView *self);
/* To be changed in place, followed by gtk_widget_queue_draw(). `lit` follows the selection. */
QdSlideState *qd_slide_view_state(QdSlideView *self);

/* Takes a step of a walk, or else goes to the next scene; with `by` −1, back. */
void qd_slide_view_advance(QdSlideView *self, int by);
