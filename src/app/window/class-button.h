/* The family's class, beside the rank. It opens the details. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_CLASS_BUTTON (qd_class_button_get_type())
G_DECLARE_FINAL_TYPE(QdClassButton, qd_class_button, QD, CLASS_BUTTON, QdView)
