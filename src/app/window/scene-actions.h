/* The window's actions on scenes. The state of "win.scene" is the number of the scene last shown,
 * or 0. */
#pragma once

#include "app/window/window.h"

void qd_scene_actions_add(QdWindow *window);

/* That number, for any widget in the window; 0 too where the scene is gone. */
int qd_current_scene(gpointer widget);
