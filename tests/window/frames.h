/* For C programs that run a window in their own process. */
#pragma once

#include <adwaita.h>

/* Runs the main loop for so long. */
void qd_test_rest(guint milliseconds);
/* Runs it until the window's next frame is on the X server. */
void qd_test_await_frame(GtkWidget *window);
/* The mapped widgets of this type within `root`, in order. */
GPtrArray *qd_test_find_widgets(GtkWidget *root, GType type);
/* A header bar above `content`, at the size of Quadrille's first window. */
GtkWidget *qd_test_empty_window_new(GtkWidget *content);
/* This process's resident memory. */
double qd_test_resident_megabytes(void);
