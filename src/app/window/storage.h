/* A window's file: saving, the title, the copy for recovery, and the question on closing. */
#pragma once

#include "app/state/recovery.h"
#include "app/window/window.h"

void qd_storage_attach(QdWindow *window);

gboolean qd_storage_is_closed(QdWindow *window);
gboolean qd_storage_is_modified(QdWindow *window);
/* Notes that `file`, which may be NULL, holds `work`. */
void qd_storage_mark_saved(QdWindow *window, GFile *file, const QdWork *work);
/* Takes the copy that the window's work was restored from. That work counts as unsaved. */
void qd_storage_adopt(QdWindow *window, QdRecovery *orphan);
