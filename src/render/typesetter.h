/* Lays out math text, and keeps the layouts. A typesetter belongs to one thread. */
#pragma once

#include <pango/pangocairo.h>

typedef struct QdTypesetter QdTypesetter;

/* Valid until the next call of the typesetter. */
typedef struct {
  PangoLayout *layout;
  double width;
  double size;
  int number; /* Of the line in the layout, from 0. */
} QdLine;

QdTypesetter *qd_typesetter_new(void);
void qd_typesetter_free(QdTypesetter *typesetter);

/* `size` is the font's, in pixels. */
const QdLine *qd_typeset(QdTypesetter *typesetter, const char *text, double size);
/* Shrinks, and then elides, what is wider than `width`. */
const QdLine *qd_typeset_within(QdTypesetter *typesetter, const char *text, double size,
                                double width);
/* A new layout of Pango markup, wrapped to this width. Past `most_lines` it ends with "…". */
PangoLayout *qd_typeset_paragraph(QdTypesetter *typesetter, const char *markup, double size,
                                  double width, int most_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdTypesetter, qd_typesetter_free)
