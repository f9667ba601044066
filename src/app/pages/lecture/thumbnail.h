/* A scene's picture over its number. It can be dragged onto another, which then emits "dropped"
 * (from, to) with their numbers. */
#pragma once

#include "model/document/scenes.h"

#include <gtk/gtk.h>

/* The width to draw it at, which is sharp on a screen of double density. */
#define QD_THUMBNAIL_PIXELS 448

#define QD_TYPE_THUMBNAIL (qd_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(QdThumbnail, qd_thumbnail, QD, THUMBNAIL, GtkFlowBoxChild)

/* For another scene than before, the old picture stays in sight until there is a new one. */
void qd_thumbnail_show(QdThumbnail *self, const QdScene *scene, int number);
const QdScene *qd_thumbnail_scene(QdThumbnail *self);
gboolean qd_thumbnail_has_picture(QdThumbnail *self);
void qd_thumbnail_take_picture(QdThumbnail *self, cairo_surface_t *image);
