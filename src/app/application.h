#pragma once

#include "app/window/window.h"

AdwApplication *qd_application_new(void);
/* A new window, not yet shown. */
QdWindow *qd_application_add_window(GtkApplication *application, const QdWork *work);
