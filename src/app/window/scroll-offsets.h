/* How far each part of a window is scrolled, so that it can be put back. */
#pragma once

#include <gtk/gtk.h>

typedef GArray QdScrollOffsets;

/* Notes all that is in sight within `widget`, but for popovers. */
QdScrollOffsets *qd_scroll_offsets_new(GtkWidget *widget);
void qd_scroll_offsets_free(QdScrollOffsets *offsets);
/* This also stops a scroll that has only begun. */
void qd_scroll_offsets_restore(const QdScrollOffsets *offsets);
