#include "render/slides/deck.h"
#include "render/picture.h"
#include "render/slides/layout.h"

#include <glib/gi18n.h>

/* In pixels, which make a PDF page of 7.5 inches' height. */
#define HEIGHT 720
#define WIDE_WIDTH 1280
#define NARROW_WIDTH 960

typedef struct {
  const QdDeck *deck;
  QdTypesetter *typesetter;
  QdSlideFrame frame;
  int number;
  QdSlide *slide;
  QdColouring colouring;
  GError *error;
} Page;

static void
page_clear(Page *page)
{
  g_clear_pointer(&page->slide, qd_slide_free);
  g_clear_pointer(&page->typesetter, qd_typesetter_free);
  g_clear_error(&page->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Page, page_clear)

static gboolean
load(Page *page, const QdScene *scene)
{
  g_clear_pointer(&page->slide, qd_slide_free);
  page->colouring = (QdColouring){0};
  qd_colouring_follow(&page->colouring, qd_form_outline(scene->work->given.form));
  page->slide = qd_slide_new(scene, &(QdProgress){page->deck->cancellable}, &page->error);
  return page->slide != NULL;
}

static gboolean
open_deck(Page *page, const QdDeck *deck, GError **error)
{
  page->deck = deck;
  page->typesetter = qd_typesetter_new();
  page->frame = qd_slide_frame(deck->work, deck->narrow ? NARROW_WIDTH : WIDE_WIDTH, HEIGHT,
                               page->typesetter);
  page->number = deck->only ? deck->number : 1;
  if (load(page, deck->only ? deck->only : qd_work_scene(deck->work, 1)))
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&page->error));
  return FALSE;
}

static gboolean
turn_page(gpointer data)
{
  Page *page = data;
  return !page->deck->only && page->number < qd_work_scene_count(page->deck->work) &&
         load(page, qd_work_scene(page->deck->work, ++page->number));
}

static void
draw_page(QdPainter *painter, gconstpointer data)
{
  const Page *page = data;
  g_autoptr(QdSlideLayout) layout =
      qd_slide_layout_new(page->slide, &page->frame, page->number,
                          qd_work_scene_count(page->deck->work), page->typesetter);
  QdSlideState state = qd_slide_first_state(page->slide->scene);
  qd_slide_draw(painter, layout, &state);
}

gboolean
qd_deck_write(QdSink *sink, const QdDeck *deck, QdFormat format, GError **error)
{
  g_auto(Page) page = {0};

  if (!deck->only && qd_work_scene_count(deck->work) == 0) {
    g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID,
                        _("The document has no scenes; add some in the window, with Ctrl+D"));
    return FALSE;
  }
  if (deck->only ? !qd_format_info(format)->picture : format != QD_FORMAT_PDF) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("Slides cannot be written as %s"),
                qd_format_info(format)->title);
    return FALSE;
  }
  if (!open_deck(&page, deck, error))
    return FALSE;
  QdDrawing drawing = {page.frame.width, page.frame.height, draw_page, &page, &page.colouring, TRUE,
                       turn_page};
  if (!qd_picture_write(sink, &drawing, page.typesetter, format, error))
    return FALSE;
  if (!page.error)
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&page.error));
  return FALSE;
}

cairo_surface_t *
qd_scene_thumbnail(const QdScene *scene, int width, QdProgress *progress, GError **error)
{
  g_autoptr(QdWork) alone = qd_work_with_scene_added(scene->work, 1, scene);
  QdDeck deck = {alone, .only = (QdScene *)scene, .cancellable = qd_progress_cancellable(progress)};
  g_auto(Page) page = {0};

  if (!open_deck(&page, &deck, error))
    return NULL;
  cairo_surface_t *surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, width * HEIGHT / WIDE_WIDTH);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  QdPainter painter =
      qd_cairo_painter(cr, page.typesetter, qd_palette_get(FALSE, TRUE), &page.colouring);
  qd_cairo_set_colour(cr, painter.palette->paper);
  cairo_paint(cr);
  cairo_scale(cr, (double)width / WIDE_WIDTH, (double)width / WIDE_WIDTH);
  draw_page(&painter, &page);
  cairo_surface_flush(surface);
  return surface;
}
