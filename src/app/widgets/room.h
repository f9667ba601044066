/* The base of a widget that fits its children to the room it is given, and scrolls where they do
 * not fit even so. It is the child of a GtkScrolledWindow. In a viewport it could not know the
 * room.
 */
#pragma once

#include "render/painter.h"

#include <gtk/gtk.h>

#define QD_TYPE_ROOM (qd_room_get_type())
G_DECLARE_DERIVABLE_TYPE(QdRoom, qd_room, QD, ROOM, GtkWidget)

struct _QdRoomClass {
  GtkWidgetClass parent_class;
  /* Lays out for this room, and returns the size of the content. */
  QdRect (*fit)(QdRoom *self, int width, int height);
  /* Allocates the children, with the content's top left corner at (x, y). */
  void (*place)(QdRoom *self, int x, int y);
};

/* To be called from fit(): has this part of the content scrolled into sight. */
void qd_room_reveal(QdRoom *self, QdRect part);
/* The zoom, with 1 for none, and the size that mathematics in this widget would have without it. */
double qd_room_zoom(void);
double qd_room_unzoomed_size(gpointer widget);

/* The least legible type, as a share of that size. */
#define QD_LEGIBLE 0.74
