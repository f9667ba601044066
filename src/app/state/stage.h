/* What the window shows of the work: which page, and with which options. A scene keeps these beside
 * its work. Emits "changed", and the window emits "scene-shown" on it once it has set a scene's. */
#pragma once

#include "model/document/scenes.h"

#define QD_TYPE_STAGE (qd_stage_get_type())
G_DECLARE_FINAL_TYPE(QdStage, qd_stage, QD, STAGE, GObject)

/* The last page and tab that showed the work, such as "search/conditions". */
const char *qd_stage_place(QdStage *self);
void qd_stage_set_place(QdStage *self, const char *place);

/* Each place has options of its own, so that a walk keeps its step while another page is shown. The
 * choice of values and of hints is the application's, and setting the options sets it. */
QdSceneOptions qd_stage_options(QdStage *self, const char *place);
void qd_stage_set_options(QdStage *self, const char *place, QdSceneOptions options);
