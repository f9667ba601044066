/* Collects glyphs from many places into one text node for each font and colour. GTK 4.8's software
 * renderer visits every node of the window in every frame, and a page has thousands of entries. */
#pragma once

#include <gtk/gtk.h>

/* A batch is a GArray, which may be NULL before the first run is added. */
void qd_glyph_batch_add(GArray **batch, const PangoGlyphItem *run, graphene_point_t origin,
                        const GdkRGBA *colour);
/* Appends the nodes, and frees the batch. */
void qd_glyph_batch_end(GArray **batch, GtkSnapshot *snapshot);
