/* Every class, filtered by rank. A click loads one. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_CLASSES_VIEW (qd_classes_view_get_type())
G_DECLARE_FINAL_TYPE(QdClassesView, qd_classes_view, QD, CLASSES_VIEW, QdView)
