/* The grid, the value of the chosen parameter, and the buttons that edit the whole family. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_SIDEBAR (qd_sidebar_get_type())
G_DECLARE_FINAL_TYPE(QdSidebar, qd_sidebar, QD, SIDEBAR, QdView)
