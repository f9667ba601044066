/* Tells the value of the chosen parameter at which the rank drops, and sets it. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_CRITICAL_BUTTON (qd_critical_button_get_type())
G_DECLARE_FINAL_TYPE(QdCriticalButton, qd_critical_button, QD, CRITICAL_BUTTON, QdView)
