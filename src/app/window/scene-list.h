/* Adds, captions, orders and deletes scenes. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SCENE_LIST (qd_scene_list_get_type())
G_DECLARE_FINAL_TYPE(QdSceneList, qd_scene_list, QD, SCENE_LIST, QdView)
