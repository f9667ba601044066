/* Slides as files and thumbnails. Any thread may call these. */
#pragma once

#include "model/core/progress.h"
#include "model/document/scenes.h"
#include "model/export/format.h"
#include "model/formats/sink.h"

#include <cairo.h>

typedef struct {
  QdWork *work;              /* Its scenes are the slides. */
  gboolean narrow;           /* 4:3 in place of 16:9. */
  QdScene *only;             /* One scene to draw in their frame, or NULL for all. */
  int number;                /* Of that scene, or 0. */
  GCancellable *cancellable; /* May be NULL. */
} QdDeck;

/* All slides go into a PDF, a page each, and one slide into any picture. Does not flush. Fails,
 * before any output, for a deck without scenes. */
gboolean qd_deck_write(QdSink *sink, const QdDeck *deck, QdFormat format, GError **error);

/* A new 16:9 image of this width. Fails only when cancelled. */
cairo_surface_t *qd_scene_thumbnail(const QdScene *scene, int width, QdProgress *progress,
                                    GError **error);
