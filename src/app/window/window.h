/* The window. It owns a document and a selection, and assembles the views of them. */
#pragma once

#include "app/widgets/view.h"

#define QD_TYPE_WINDOW (qd_window_get_type())
G_DECLARE_FINAL_TYPE(QdWindow, qd_window, QD, WINDOW, AdwApplicationWindow)

/* Without its file and its scenes, which qd_application_add_window() attaches. */
QdWindow *qd_window_new(GtkApplication *application, const QdWork *work);
/* The page in sight, as a new string that the action "win.page" takes: "search/conditions". */
char *qd_window_page(QdWindow *self);
/* Makes that the page, also behind a slide. */
void qd_window_turn_to(QdWindow *self, const char *address);
/* Has the next window open at this one's size. */
void qd_window_remember_size(QdWindow *self);
/* The document's name, with its unsaved mark, for the header. */
void qd_window_show_name(QdWindow *self, const char *name);
