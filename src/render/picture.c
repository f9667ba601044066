#include "render/picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 8
#define POINTS_PER_PIXEL 0.75
#define MAX_PNG_PIXELS 64e6
#define BEST_PNG_SCALE 3

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

static void
paint_text(QdPainter *painter, const QdLine *line, double x, double y, QdColour colour)
{
  cairo_t *cr = painter->target;
  qd_cairo_set_colour(cr, colour);
  cairo_move_to(cr, x, y);
  pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(line->layout, line->number));
}

static void
paint_box(QdPainter *painter, QdRect rect, double radius, double line_width, QdColour colour)
{
  cairo_t *cr = painter->target;
  QdRect path = qd_rect_inset(rect, line_width / 2);
  double r = fmax(0, fmin(radius - line_width / 2, fmin(path.width, path.height) / 2));
  QdRect centres = qd_rect_inset(path, r);

  cairo_new_path(cr);
  cairo_arc(cr, centres.x + centres.width, centres.y, r, -G_PI_2, 0);
  cairo_arc(cr, centres.x + centres.width, centres.y + centres.height, r, 0, G_PI_2);
  cairo_arc(cr, centres.x, centres.y + centres.height, r, G_PI_2, G_PI);
  cairo_arc(cr, centres.x, centres.y, r, G_PI, 3 * G_PI_2);
  cairo_close_path(cr);
  qd_cairo_set_colour(cr, colour);
  cairo_set_line_width(cr, line_width);
  (line_width > 0 ? cairo_stroke : cairo_fill)(cr);
}

static void
move(QdPainter *painter, double x, double y)
{
  cairo_translate(painter->target, x, y);
}

static cairo_t *
begin_shape(QdPainter *painter, QdRect bounds)
{
  cairo_t *cr = cairo_create(cairo_get_target(painter->target));
  cairo_matrix_t matrix;
  cairo_get_matrix(painter->target, &matrix);
  cairo_set_matrix(cr, &matrix);
  return cr;
}

static cairo_status_t
write_bytes(void *sink, const unsigned char *bytes, unsigned int length)
{
  qd_sink_write_bytes(sink, bytes, length);
  return qd_sink_is_open(sink) ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

/* Units of the file per pixel of the drawing, or 0 where it does not fit. */
static double
choose_scale(QdFormat format, double width, double height)
{
  if (format != QD_FORMAT_PNG)
    return fmax(width, height) <= QD_PICTURE_MAX_SIDE ? POINTS_PER_PIXEL : 0;
  double most =
      fmin(QD_PICTURE_MAX_SIDE / fmax(width, height), sqrt(MAX_PNG_PIXELS / (width * height)));
  return fmin(floor(most), BEST_PNG_SCALE);
}

/* As in reproducible builds, SOURCE_DATE_EPOCH replaces the present time. */
static cairo_surface_t *
pdf_surface_new(QdSink *sink, double width, double height)
{
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(write_bytes, sink, width, height);
  const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
  g_autoptr(GDateTime) time =
      epoch ? g_date_time_new_from_unix_utc(g_ascii_strtoll(epoch, NULL, 10)) : NULL;
  g_autofree char *date = time ? g_date_time_format_iso8601(time) : NULL;

  if (date)
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
  return surface;
}

static cairo_surface_t *
surface_new(QdSink *sink, QdFormat format, double width, double height)
{
  if (format == QD_FORMAT_PNG)
    return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
  if (format == QD_FORMAT_PDF)
    return pdf_surface_new(sink, width, height);
  cairo_surface_t *surface = cairo_svg_surface_create_for_stream(write_bytes, sink, width, height);
  cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
  return surface;
}

QdPainter
qd_cairo_painter(cairo_t *cr, QdTypesetter *typesetter, const QdPalette *palette,
                 const QdColouring *colouring)
{
  return (QdPainter){.text = paint_text,
                     .box = paint_box,
                     .parenthesis = qd_paint_parenthesis,
                     .tiles = qd_paint_tiles,
                     .move = move,
                     .begin = begin_shape,
                     .target = cr,
                     .typesetter = typesetter,
                     .palette = palette,
                     .colouring = colouring};
}

static double
margin_of(const QdDrawing *drawing)
{
  return drawing->is_slide ? 0 : MARGIN;
}

static cairo_status_t
paint(cairo_surface_t *surface, const QdDrawing *drawing, QdTypesetter *typesetter, double scale)
{
  g_autoptr(cairo_t) cr = cairo_create(surface);
  QdPainter painter = qd_cairo_painter(cr, typesetter, qd_palette_get(FALSE, drawing->is_slide),
                                       drawing->colouring);
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, margin_of(drawing), margin_of(drawing));
  for (gboolean more = TRUE; more && cairo_status(cr) == CAIRO_STATUS_SUCCESS;) {
    qd_cairo_set_colour(cr, painter.palette->paper);
    cairo_paint(cr);
    drawing->draw(&painter, drawing->data);
    more = drawing->turn_page && drawing->turn_page((gpointer)drawing->data);
    if (more)
      cairo_show_page(cr);
  }
  return cairo_status(cr);
}

gboolean
qd_picture_write(QdSink *sink, const QdDrawing *drawing, QdTypesetter *typesetter, QdFormat format,
                 GError **error)
{
  double width = ceil(drawing->width) + 2 * margin_of(drawing);
  double height = ceil(drawing->height) + 2 * margin_of(drawing);
  double scale = choose_scale(format, width, height);
  if (scale <= 0) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("A picture of %.0f×%.0f pixels is too large for %s; choose a text format"), width,
                height, qd_format_info(format)->title);
    return FALSE;
  }

  g_autoptr(cairo_surface_t) surface = surface_new(sink, format, width * scale, height * scale);
  cairo_status_t status = paint(surface, drawing, typesetter, scale);
  if (status == CAIRO_STATUS_SUCCESS && format == QD_FORMAT_PNG)
    status = cairo_surface_write_to_png_stream(surface, write_bytes, sink);
  cairo_surface_finish(surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status(surface);
  /* The sink knows the cause of its own failure, and gives it when it is flushed. */
  if (status == CAIRO_STATUS_SUCCESS || !qd_sink_is_open(sink))
    return TRUE;
  g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The picture could not be drawn: %s"),
              cairo_status_to_string(status));
  return FALSE;
}
