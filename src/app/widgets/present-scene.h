/* The window's present state as a scene. Each takes any widget in the window, and returns a new
 * scene. */
#pragma once

#include "app/widgets/view.h"

/* Without words, on the last page that showed the work. */
QdScene *qd_scene_of_page(gpointer widget);
/* The current scene with all that has changed since it was shown; if there is none, the above. */
QdScene *qd_scene_live(gpointer widget);
