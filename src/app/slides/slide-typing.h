/* Typing a value on a slide, for the chosen entry of Q or else the chosen parameter. The slide
 * follows each key, and the whole is one step of the history. */
#pragma once

#include "app/slides/slide-view.h"

typedef struct QdSlideTyping QdSlideTyping;

QdSlideTyping *qd_slide_typing_new(QdSlideView *view);
void qd_slide_typing_free(QdSlideTyping *self);

/* Returns whether the key was for it. A digit or a sign starts a value, as does F2. */
gboolean qd_slide_typing_key(QdSlideTyping *self, guint key);
/* Keeps the last value that could be read. */
void qd_slide_typing_end(QdSlideTyping *self);
