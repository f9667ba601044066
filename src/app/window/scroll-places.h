/* How far each part of a window is scrolled, so that it can be put back. */
#pragma once

#include <gtk/gtk.h>

typedef GArray QdScrollPlaces;

/* Notes all that is in sight within `widget`, but for popovers. */
QdScrollPlaces *qd_scroll_places_new(GtkWidget *widget);
void qd_scroll_places_free(QdScrollPlaces *places);
/* This also stops a scroll that has only begun. */
void qd_scroll_places_restore(const QdScrollPlaces *places);
