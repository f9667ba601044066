/* The actions "isometry.…", which set Q and the target, or apply Q. */
#pragma once

#include "app/widgets/view.h"

void qd_q_actions_install(GtkWidgetClass *class);
