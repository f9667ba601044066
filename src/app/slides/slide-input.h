/* What the pointer and the keys do on a slide.
 *
 * The keys of a clicker go on and back. Tab puts a cursor into the figure, and while it is there
 * the arrows and Space are its own. A digit starts a value, and then only Page Up and Page Down,
 * which are the application's accelerators, still navigate. */
#pragma once

#include "app/slides/slide-view.h"

void qd_slide_input_attach(QdSlideView *view);
/* As a click on the spot. */
void qd_slide_input_activate(QdSlideView *view, const QdSpot *spot);
/* For a scene that has just been shown: ends typing, and takes the cursor out of the figure. */
void qd_slide_input_start(QdSlideView *view);
