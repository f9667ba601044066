/* What all slides of a deck share: where the title, the rank, the figure and the caption go, and
 * the sizes of their type. The longest title and caption decide. Lengths are in pixels. */
#pragma once

#include "model/document/scenes.h"
#include "render/painter.h"

/* From one baseline to the next, in ems. */
#define QD_LEADING 1.27

typedef struct {
  double width, height;
  double unit; /* A hundredth of the height, or less on a screen that is narrower than 4:3. */
  QdRect title, status, room, caption, footer;
  double title_size, caption_size;
  int title_lines, caption_lines;
} QdSlideFrame;

/* `deck` is work with scenes, or without. */
QdSlideFrame qd_slide_frame(const QdWork *deck, double width, double height,
                            QdTypesetter *typesetter);
