#pragma once

#include <gio/gio.h>

/* The application's settings. Not a new reference. */
GSettings *qd_preferences(void);

/* The values of the setting "entries". */
enum {
  QD_ENTRIES_SYMBOLS,
  QD_ENTRIES_VALUES
};
