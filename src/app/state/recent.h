/* The files last opened or saved. */
#pragma once

#include <gio/gio.h>

void qd_recent_add(GFile *file);
/* Keeps `menu` filled with a "win.open-uri" item for each. */
void qd_recent_fill_menu(GMenu *menu);

/* A file's name, as a new string in UTF-8. */
char *qd_file_title(GFile *file);
