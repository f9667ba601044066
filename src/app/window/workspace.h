/* The grid beside the pages, or above them in a narrow window, with a handle between that can be
 * dragged. Its two children come from a template, the grid's first. */
#pragma once

#include <gtk/gtk.h>

#define QD_TYPE_WORKSPACE (qd_workspace_get_type())
G_DECLARE_FINAL_TYPE(QdWorkspace, qd_workspace, QD, WORKSPACE, GtkWidget)

/* Until the handle is dragged, a larger d gets a larger share. */
void qd_workspace_set_d(QdWorkspace *self, int d);
