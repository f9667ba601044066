#include "recorder.h"

static void
note(QdPainter *painter, QdStroke stroke)
{
  QdRecorder *self = painter->target;
  stroke.ink.x += self->x;
  stroke.ink.y += self->y;
  g_array_append_val(self->strokes, stroke);
}

static void
note_text(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour)
{
  PangoLayoutLine *text = pango_layout_get_line_readonly(line->layout, line->number);
  QdColour label = painter->palette->label;
  PangoRectangle ink;

  g_assert_false(pango_layout_is_ellipsized(line->layout));
  pango_layout_line_get_pixel_extents(text, &ink, NULL);
  note(painter,
       (QdStroke){g_strndup(pango_layout_get_text(line->layout) + text->start_index, text->length),
                  {x + ink.x, y + ink.y, ink.width, ink.height},
                  line->size,
                  colour.red == label.red && colour.alpha == 1});
}

static void
note_box(QdPainter *painter, QdRect rect, double radius, double line_width, QdColour colour)
{
  note(painter, (QdStroke){NULL, rect});
}

static void
note_parenthesis(QdPainter *painter, QdRect rect, gboolean opening, QdColour colour)
{
  note(painter, (QdStroke){NULL, rect});
}

static void
move(QdPainter *painter, double x, double y)
{
  QdRecorder *self = painter->target;
  self->x += x;
  self->y += y;
}

static cairo_t *
note_shape(QdPainter *painter, QdRect bounds)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create(surface);
  cairo_surface_destroy(surface);
  note(painter, (QdStroke){NULL, bounds});
  return cr;
}

static void
stroke_clear(gpointer stroke)
{
  g_free(((QdStroke *)stroke)->text);
}

QdRecorder *
qd_recorder_new(QdTypesetter *typesetter)
{
  QdRecorder *self = g_new0(QdRecorder, 1);
  self->painter = (QdPainter){note_text,
                              note_box,
                              note_parenthesis,
                              qd_paint_tiles,
                              move,
                              note_shape,
                              NULL,
                              self,
                              typesetter,
                              qd_palette_get(FALSE, TRUE),
                              &self->colouring};
  self->strokes = g_array_new(FALSE, FALSE, sizeof(QdStroke));
  g_array_set_clear_func(self->strokes, stroke_clear);
  return self;
}

void
qd_recorder_free(QdRecorder *recorder)
{
  g_array_unref(recorder->strokes);
  g_free(recorder);
}
