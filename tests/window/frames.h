/* For C programs that run a window in their own process. */
#pragma once

#include <adwaita.h>

/* g_test_init(), which makes warnings fatal, but for one that GTK 4.24 gives of any popover. */
void qd_test_window_init(int *argc, char ***argv);

/* Runs the main loop for so long. This paces a user or a benchmark; it waits for nothing. */
void qd_test_rest(guint milliseconds);
/* Runs it until the window's next frame is on the X server. */
void qd_test_await_frame(GtkWidget *window);
/* Runs it until every worker has ended, its result is delivered and no event is left. Returns
 * FALSE if that has not come about after two minutes. */
gboolean qd_test_await_workers(void);
/* The mapped widgets of this type within `root`, in order. */
GPtrArray *qd_test_find_widgets(GtkWidget *root, GType type);
/* A header bar above `content`, at the size of Quadrille's first window. */
GtkWidget *qd_test_empty_window_new(GtkWidget *content);
/* This process's resident memory. */
double qd_test_resident_megabytes(void);
