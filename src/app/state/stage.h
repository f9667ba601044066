/* What the window shows of the work: which page, and with which options. A scene keeps these beside
 * its work. Emits "changed". */
#pragma once

#include "model/document/scenes.h"

#define QD_TYPE_STAGE (qd_stage_get_type())
G_DECLARE_FINAL_TYPE(QdStage, qd_stage, QD, STAGE, GObject)

/* The last page and tab that showed the work, such as "search/conditions". */
const char *qd_stage_address(QdStage *self);
void qd_stage_set_address(QdStage *self, const char *address);

/* Each address has options of its own, so that a walk keeps its step while another page is shown.
 * The choice of values and of hints is the application's, and setting the options sets it. */
QdSceneOptions qd_stage_options(QdStage *self, const char *address);
void qd_stage_set_options(QdStage *self, const char *address, QdSceneOptions options);

/* A scene is set in several steps, and no slide is made of the states between. The end emits
 * "changed", and then "scene-shown". */
void qd_stage_begin_scene(QdStage *self);
void qd_stage_end_scene(QdStage *self);
gboolean qd_stage_is_being_set(QdStage *self);
