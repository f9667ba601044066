/* The actions that show, add and step through scenes, and the tour. */
#pragma once

#include "app/window/window.h"

void qd_scene_actions_add(QdWindow *window);
