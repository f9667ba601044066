/* A slider and an entry for each variable, and the choice between the general family and one
 * member. Without variables it takes no room. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_VARIABLE_BAR (qd_variable_bar_get_type())
G_DECLARE_FINAL_TYPE(QdVariableBar, qd_variable_bar, QD, VARIABLE_BAR, QdView)
