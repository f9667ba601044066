/* A window's file: opening, saving, dropping, the title, and the question on closing. */
#pragma once

#include "app/window/window.h"

void qd_storage_attach(QdWindow *window);

/* A document opens in this window, or in a new one where this has unsaved work. Any other file is
 * read as a family, as one step of the history. */
void qd_storage_open(QdWindow *window, GFile *file);
/* Opens work that has no file, in the same way. Returns the window that has it. */
QdWindow *qd_storage_show(QdWindow *window, const QdWork *work);
/* Asks about each piece of work that a crash left behind. */
void qd_storage_offer_recovery(QdWindow *window);
