/* Keeps the keyboard alive: the focus never rests where the window's keys cannot reach it. */
#pragma once

#include <adwaita.h>

/* `home` takes the focus whenever nothing better has it. While it is hidden, `pages` does. A number
 * typed outside a text field goes to the key controllers from home's focus up to `home`. */
/* A widget that is done with the keys activates the action "focus.home". */
void qd_focus_keep(GtkWindow *window, GtkWidget *home, AdwViewStack *pages);
