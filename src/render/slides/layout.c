/* The words around the figure, and the choice of where the grid goes. */
#include "render/slides/layout-private.h"
#include "model/formats/inline-tex.h"
#include "model/formats/markup.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units. */
#define STATUS_SIZE 3.7
#define NOTE_SIZE 3.6
#define FOOTER_SIZE 2.8
#define LARGE_TITLE_SIZE 9.5
#define MOST_NOTE_LINES 3
#define MOST_NOTE_LENGTH 400
/* Widths are measured at this size, in pixels. */
#define TRIAL_SIZE 32.0

static void
item_clear(gpointer data)
{
  QdSlideItem *item = data;
  g_free(item->text);
  g_free(item->grid);
  g_clear_object(&item->paragraph);
  g_clear_pointer(&item->formula, qd_formula_free);
}

static void
spot_clear(gpointer data)
{
  QdSpot *spot = data;
  g_free(spot->name);
  g_clear_pointer(&spot->family, qd_family_unref);
}

void
qd_compose(const QdComposer *composer, QdSlideItem item)
{
  g_array_append_val(composer->layout->items, item);
}

void
qd_compose_spot(const QdComposer *composer, QdSpot spot)
{
  g_array_append_val(composer->layout->spots, spot);
}

void
qd_compose_extent(const QdComposer *composer, QdRect rect, double size)
{
  QdSlideLayout *layout = composer->layout;
  gboolean is_first = layout->figure.width <= 0;
  layout->figure = is_first ? rect : qd_rect_union(layout->figure, rect);
  layout->least_type = is_first ? size : fmin(layout->least_type, size);
}

double
qd_composer_ems(const QdComposer *composer, const char *text)
{
  return qd_typeset(composer->typesetter, text, TRIAL_SIZE)->width / TRIAL_SIZE;
}

static void
add_words(const QdComposer *composer, const char *text, QdRect rect, double size, QdInk ink)
{
  qd_compose(composer, (QdSlideItem){QD_ITEM_TEXT, rect, size, ink, g_strdup(text)});
  qd_compose_spot(composer, (QdSpot){QD_SPOT_WORDS, rect, g_strdup(text)});
}

void
qd_compose_more(const QdComposer *composer, guint64 more, QdRect rect, double size)
{
  g_autofree char *number = g_strdup_printf("%" G_GUINT64_FORMAT, more);
  g_autofree char *text = g_strdup_printf(_("… and %s more"), number);
  add_words(composer, text, rect, size, QD_INK);
}

/* At the right end of the rectangle. Returns where it starts. */
static double
add_words_at_right(const QdComposer *composer, const char *text, QdRect rect, double size,
                   QdInk ink)
{
  double width = fmin(ceil(qd_composer_ems(composer, text) * size) + 1, rect.width);
  add_words(composer, text, (QdRect){rect.x + rect.width - width, rect.y, width, rect.height}, size,
            ink);
  return rect.x + rect.width - width;
}

static double
height_of(PangoLayout *paragraph, double size)
{
  return pango_layout_get_line_count(paragraph) * size * QD_LEADING;
}

/* Takes the item's paragraph. */
static void
add_paragraph(const QdComposer *composer, QdSlideItem item)
{
  item.kind = QD_ITEM_PARAGRAPH;
  item.rect.height = height_of(item.paragraph, item.size);
  qd_compose(composer, item);
  qd_compose_spot(composer, (QdSpot){QD_SPOT_WORDS, item.rect,
                                     g_strdup(pango_layout_get_text(item.paragraph))});
}

static PangoLayout *
users_paragraph(const QdComposer *composer, const char *text, double size, double width, int lines)
{
  g_autofree char *markup = qd_inline_tex_to_markup(text, size);
  return qd_typeset_paragraph(composer->typesetter, markup, size, width, MAX(lines, 1));
}

static void
add_title(const QdComposer *composer, QdRect rect, double size, int lines, gboolean centred)
{
  PangoLayout *title =
      users_paragraph(composer, composer->slide->scene->title, size, rect.width, lines);
  rect.y += (rect.height - height_of(title, size)) / 2;
  add_paragraph(composer, (QdSlideItem){.rect = rect,
                                        .size = size,
                                        .ink = QD_INK_ACCENT,
                                        .paragraph = title,
                                        .centred = centred});
}

static void
add_large_title(const QdComposer *composer, QdRect room)
{
  double size = round(LARGE_TITLE_SIZE * composer->unit);
  while (size > QD_LEGIBLE_UNITS * composer->unit) {
    g_autoptr(PangoLayout) trial =
        users_paragraph(composer, composer->slide->scene->title, size, room.width, G_MAXINT);
    if (height_of(trial, size) <= room.height)
      break;
    size = floor(size * 0.85);
  }
  add_title(composer, room, size, (int)(room.height / (size * QD_LEADING)), TRUE);
}

static void
add_status(const QdComposer *composer, QdRect status)
{
  const QdSlide *slide = composer->slide;
  double size = round(STATUS_SIZE * composer->unit);
  QdRect line = {status.x + 1.4 * size, status.y, status.width - 1.4 * size, status.height / 2};
  double start = add_words_at_right(composer, slide->rank, line, size, QD_INK);

  qd_compose(composer,
             (QdSlideItem){QD_ITEM_SIGN,
                           {start - 1.3 * size, line.y + (line.height - size) / 2, size, size},
                           .sign = slide->rank_sign});
  line.y += line.height;
  if (slide->class_name)
    add_words_at_right(composer, slide->class_name, line, size, QD_INK);
}

/* Returns the room that is left below it. */
static QdRect
add_note(const QdComposer *composer, QdRect room)
{
  const QdSlide *slide = composer->slide;
  double size = round(NOTE_SIZE * composer->unit);
  double indent = slide->note_sign ? 1.4 * size : 0;
  g_autofree char *start =
      g_utf8_substring(slide->note, 0, MIN(g_utf8_strlen(slide->note, -1), MOST_NOTE_LENGTH));
  PangoLayout *note = NULL;

  /* A long note shrinks a little before it takes more than its lines. */
  for (int attempt = 0; attempt < 2; attempt++) {
    double type = attempt ? ceil(QD_LEGIBLE_UNITS * composer->unit) : size;
    g_autofree char *markup = qd_math_sentence_to_markup(start, type);
    g_clear_object(&note);
    note = qd_typeset_paragraph(composer->typesetter, markup, type, room.width - indent,
                                MOST_NOTE_LINES);
    if (attempt == 0 && pango_layout_get_line_count(note) <= slide->note_lines)
      break;
    if (attempt == 1)
      size = type;
  }
  double height = fmax(slide->note_lines * round(NOTE_SIZE * composer->unit) * QD_LEADING,
                       height_of(note, size)) +
                  composer->unit;
  if (slide->note_sign)
    qd_compose(composer, (QdSlideItem){QD_ITEM_SIGN,
                                       {room.x, room.y + 0.1 * size, size, size},
                                       .sign = slide->note_sign});
  add_paragraph(composer, (QdSlideItem){.rect = {room.x + indent, room.y, room.width - indent},
                                        .size = size,
                                        .paragraph = note});
  return (QdRect){room.x, room.y + ceil(height), room.width, room.height - ceil(height)};
}

static void
add_class(const QdComposer *composer, QdRect room)
{
  double width = round(room.width * 0.45);
  QdRect picture = {room.x, room.y, width, room.height};
  if (composer->slide->roots.count > 0) {
    double size = ceil(QD_LEGIBLE_UNITS * composer->unit);
    picture.width -= 2 * size; /* Or the axis would run into the text. */
    qd_compose(composer, (QdSlideItem){QD_ITEM_ROOTS, picture, size});
    qd_compose_extent(composer, picture, size);
  } else {
    qd_compose_diagram(composer, picture);
  }
  qd_compose_list(composer, (QdRect){room.x + width, room.y, room.width - width, room.height});
}

static void
add_figure(const QdComposer *composer, QdRect room)
{
  static void (*const composers[])(const QdComposer *composer, QdRect room) = {
      [QD_SLIDE_TITLE] = add_large_title,
      [QD_SLIDE_TABLES] = qd_compose_tables,
      [QD_SLIDE_LIST] = qd_compose_list,
      [QD_SLIDE_FORMULA] = qd_compose_formula,
      [QD_SLIDE_DIAGRAM] = qd_compose_diagram,
      [QD_SLIDE_CLASS] = add_class,
      [QD_SLIDE_DEGENERATIONS] = qd_compose_degenerations};
  if (composers[composer->slide->kind])
    composers[composer->slide->kind](composer, room);
}

static QdSlideLayout *
layout_new(const QdSlide *slide, const QdSlideFrame *frame, QdTypesetter *typesetter,
           QdGridPosition grid_position)
{
  QdSlideLayout *layout = g_new(QdSlideLayout, 1);
  const QdComposer composer = {layout, slide, typesetter, frame->unit};

  *layout = (QdSlideLayout){slide, *frame, g_array_new(FALSE, FALSE, sizeof(QdSlideItem)),
                            g_array_new(FALSE, FALSE, sizeof(QdSpot)), frame->room};
  g_array_set_clear_func(layout->items, item_clear);
  g_array_set_clear_func(layout->spots, spot_clear);
  if (*slide->scene->title && slide->scene->options.figure != QD_FIGURE_TITLE)
    add_title(&composer, frame->title, frame->title_size, frame->title_lines, FALSE);
  if (slide->rank)
    add_status(&composer, frame->status);
  if (slide->note)
    layout->room = add_note(&composer, frame->room);
  layout->room = qd_compose_sliders(&composer, layout->room);
  add_figure(&composer, slide->has_grid ? qd_compose_grid(&composer, layout->room, grid_position)
                                        : layout->room);
  return layout;
}

QdSlideLayout *
qd_slide_layout_new(const QdSlide *slide, const QdSlideFrame *frame, int number, int count,
                    QdTypesetter *typesetter)
{
  static const QdGridPosition positions[] = {{FALSE, 0.36}, {TRUE, 0.44}, {TRUE, 0.37}};
  QdSlideLayout *layout = layout_new(slide, frame, typesetter, positions[0]);
  for (gsize n = 1; slide->has_grid && n < G_N_ELEMENTS(positions); n++) {
    g_autoptr(QdSlideLayout) other = layout_new(slide, frame, typesetter, positions[n]);
    if (other->least_type > layout->least_type) {
      QdSlideLayout *better = other;
      other = layout;
      layout = better;
    }
  }

  const QdComposer composer = {layout, slide, typesetter, frame->unit};
  g_autofree char *position = g_strdup_printf(_("%d of %d"), number, count);
  if (*slide->scene->caption)
    add_paragraph(&composer,
                  (QdSlideItem){.rect = frame->caption,
                                .size = frame->caption_size,
                                .paragraph = users_paragraph(
                                    &composer, slide->scene->caption, frame->caption_size,
                                    frame->caption.width, frame->caption_lines),
                                .centred = slide->kind == QD_SLIDE_TITLE});
  if (number > 0)
    add_words_at_right(&composer, position, frame->footer, round(FOOTER_SIZE * frame->unit),
                       QD_INK_QUIET);
  return layout;
}

void
qd_slide_layout_free(QdSlideLayout *layout)
{
  g_array_unref(layout->items);
  g_array_unref(layout->spots);
  g_free(layout);
}

QdSlideState
qd_slide_first_state(const QdScene *scene)
{
  QdSlideState state = {0};
  int d = qd_work_d(scene->work);
  QdPair entry = scene->options.entry;

  if (scene->chosen)
    state.lit = qd_triple_from_number(d, scene->chosen);
  if (!qd_slide_is_walk(scene) && entry.i <= d && entry.j <= d)
    state.q_entry = entry;
  return state;
}
