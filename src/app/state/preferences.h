#pragma once

#include <gio/gio.h>

/* The application's settings. Not a new reference. */
GSettings *qd_preferences(void);

/* Whether the setting "entries" asks for symbols. */
gboolean qd_preferences_symbolic(void);
