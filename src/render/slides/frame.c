#include "render/slides/frame.h"
#include "model/formats/inline-tex.h"

#include <math.h>

/* In units. */
#define SIDE_MARGIN 4.5
#define TOP_MARGIN 2.6
#define HEAD_HEIGHT 10.2
#define STATUS_WIDTH 32
#define FOOTER_HEIGHT 4.6
#define GAP 1.5

/* A size of type, in units, and how many lines of it there is room for. */
typedef struct {
  double size;
  int lines;
} Setting;

/* The first that holds every text of the deck is taken. */
static const Setting title_settings[] = {{5.6, 1}, {4.8, 1}, {4.0, 2}, {2.6, 3}, {0}};
static const Setting caption_settings[] = {{4.0, 3}, {3.6, 6}, {2.8, 10}, {2.0, 16}, {0}};

static const char *
title_of(const QdScene *scene)
{
  return scene->options.figure == QD_FIGURE_TITLE ? "" : scene->title;
}

static const char *
caption_of(const QdScene *scene)
{
  return scene->caption;
}

/* Stops counting once a text is over `limit`. */
static int
most_lines(const QdWork *deck, const char *(*text_of)(const QdScene *scene), double size,
           double width, int limit, QdTypesetter *typesetter)
{
  int most = 0;
  for (int n = 1; n <= qd_work_scene_count(deck) && most <= limit; n++) {
    const char *text = text_of(qd_work_scene(deck, n));
    /* No letter is wider than about an em, so a short text need not be laid out. */
    if (!*text || (!strchr(text, '\n') && (double)strlen(text) * size <= most * width))
      continue;
    g_autofree char *markup = qd_inline_tex_to_markup(text, size);
    g_autoptr(PangoLayout) layout = qd_typeset_paragraph(typesetter, markup, size, width, G_MAXINT);
    most = MAX(most, pango_layout_get_line_count(layout));
  }
  return most;
}

/* The result has its size in pixels, and the lines that are really needed. */
static Setting
choose(const Setting *settings, const QdWork *deck, const char *(*text_of)(const QdScene *scene),
       double unit, double width, QdTypesetter *typesetter)
{
  for (;; settings++) {
    double size = ceil(settings->size * unit);
    int lines = most_lines(deck, text_of, size, width, settings->lines, typesetter);
    if (lines <= settings->lines || settings[1].lines == 0)
      return (Setting){size, MIN(lines, settings->lines)};
  }
}

QdSlideFrame
qd_slide_frame(const QdWork *deck, double width, double height, QdTypesetter *typesetter)
{
  double unit = fmin(height, width * 0.8) / 100;
  double left = round(SIDE_MARGIN * unit);
  double inner = width - 2 * left;
  QdSlideFrame frame = {width, height, unit};

  frame.status = (QdRect){width - left - round(STATUS_WIDTH * unit), round(TOP_MARGIN * unit),
                          round(STATUS_WIDTH * unit), round(HEAD_HEIGHT * unit)};
  frame.title = (QdRect){left, frame.status.y, inner - frame.status.width, frame.status.height};
  Setting title = choose(title_settings, deck, title_of, unit, frame.title.width, typesetter);
  frame.title_size = title.size;
  frame.title_lines = title.lines;

  frame.footer = (QdRect){left, height - round((FOOTER_HEIGHT + GAP / 2) * unit), inner,
                          round(FOOTER_HEIGHT * unit)};
  Setting caption = choose(caption_settings, deck, caption_of, unit, inner, typesetter);
  double caption_height = ceil(caption.lines * caption.size * QD_LEADING);
  frame.caption = (QdRect){left, frame.footer.y - caption_height, inner, caption_height};
  frame.caption_size = caption.size;
  frame.caption_lines = caption.lines;

  double top = frame.title.y + frame.title.height + round(GAP * unit);
  frame.room = (QdRect){left, top, inner, frame.caption.y - round(1.6 * GAP * unit) - top};
  return frame;
}
