/* Presenting: the actions that fill the screen with the slide, keep it awake, and go through the
 * deck. While presenting, a page that is asked for takes the slide's place until the next key of
 * the clicker, or Escape. */
#pragma once

#include "app/slides/slide-view.h"

/* The stack holds the editor, and the slide after it. */
void qd_presentation_attach(GtkApplicationWindow *window, GtkStack *stack, QdSlideView *slide);
void qd_presentation_show_editor(gpointer window);
