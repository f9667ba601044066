/* How work comes into a window: from a file, by a drop, or from a copy that a crash left. */
#pragma once

#include "app/window/window.h"

void qd_opening_attach(QdWindow *window);

/* A document opens in this window, or in a new one where this has unsaved work. Any other file is
 * read as a family, as one step of the history. */
void qd_open_file(QdWindow *window, GFile *file);
/* Opens work that has no file, in the same way. Returns the window that has it. */
QdWindow *qd_open_work(QdWindow *window, const QdWork *work);
/* Asks about each piece of work that a crash left behind. */
void qd_offer_recovery(QdWindow *window);
