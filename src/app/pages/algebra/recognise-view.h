/* Takes a user's brackets, or matrices A_1, …, A_d, and finds their family. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_RECOGNISE_VIEW (qd_recognise_view_get_type())
G_DECLARE_FINAL_TYPE(QdRecogniseView, qd_recognise_view, QD, RECOGNISE_VIEW, QdView)
