/* Counts and lists the supports of full rank for the document's d. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SUPPORTS_VIEW (qd_supports_view_get_type())
G_DECLARE_FINAL_TYPE(QdSupportsView, qd_supports_view, QD, SUPPORTS_VIEW, QdView)
