/* The caption of the present scene, or on a first start the offer of the tour. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SCENE_BAR (qd_scene_bar_get_type())
G_DECLARE_FINAL_TYPE(QdSceneBar, qd_scene_bar, QD, SCENE_BAR, QdView)
