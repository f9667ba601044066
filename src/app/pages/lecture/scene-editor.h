/* Edits one stored scene: its words, its figure, and its place in the deck. It emits "moved" (int)
 * with the number of the scene to show next. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SCENE_EDITOR (qd_scene_editor_get_type())
G_DECLARE_FINAL_TYPE(QdSceneEditor, qd_scene_editor, QD, SCENE_EDITOR, AdwBin)

void qd_scene_editor_show(QdSceneEditor *self, int number);
/* 0 before any was shown. */
int qd_scene_editor_number(QdSceneEditor *self);
