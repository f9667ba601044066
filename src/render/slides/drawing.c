#include "render/slides/layout-private.h"
#include "render/grid-drawing.h"

#include <math.h>

/* Of a paragraph's first baseline, in ems from its top. */
#define BASELINE 0.93
#define PROMPT_SIZE_UNITS 3.4

static QdColour
colour_of(const QdPainter *painter, QdInk ink)
{
  const QdPalette *palette = painter->palette;
  const QdColour colours[] = {[QD_INK] = palette->ink,
                              [QD_INK_QUIET] = palette->label,
                              [QD_INK_ACCENT] = palette->accent,
                              [QD_INK_PAPER] = palette->paper};
  return colours[ink];
}

static void
draw_text(QdPainter *painter, const QdSlideItem *item, const QdSlideState *state)
{
  QdRect rect = item->rect;
  if (item->triple.i) {
    painter->box(
        painter, rect, item->size / 4, 0,
        qd_colour_fade(qd_parameter_colour(painter, item->triple), painter->palette->tint));
    if (qd_triple_equal(item->triple, state->lit))
      painter->box(painter, rect, item->size / 4, round(item->size / 14), painter->palette->ink);
  }
  qd_paint_line(
      painter, qd_typeset_within(painter->typesetter, item->text, item->size, rect.width + 1),
      rect.x + rect.width / 2, rect.y + rect.height * 0.47, colour_of(painter, item->ink));
}

static void
draw_paragraph(QdPainter *painter, const QdSlideItem *item)
{
  for (int n = 0; n < pango_layout_get_line_count(item->paragraph); n++) {
    PangoRectangle extent;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(item->paragraph, n), NULL,
                                  &extent);
    QdLine line = {item->paragraph, pango_units_to_double(extent.width), item->size, n};
    painter->text(painter, &line,
                  round(item->rect.x + (item->centred ? (item->rect.width - line.width) / 2 : 0)),
                  round(item->rect.y + (BASELINE + n * QD_LEADING) * item->size),
                  colour_of(painter, item->ink));
  }
}

/* A disc with a tick, a bar or a cross, so that the sign does not rest on its colour. */
static void
draw_sign(QdPainter *painter, QdRect rect, QdSign sign)
{
  /* Two strokes each, in tenths of the disc. */
  static const double strokes[][8] = {[QD_SIGN_YES] = {2.7, 5.2, 4.4, 6.9, 4.4, 6.9, 7.4, 3.4},
                                      [QD_SIGN_NOT_YET] = {2.8, 5, 5, 5, 5, 5, 7.2, 5},
                                      [QD_SIGN_NO] = {3.2, 3.2, 6.8, 6.8, 3.2, 6.8, 6.8, 3.2}};
  const QdPalette *palette = painter->palette;
  const double *at = strokes[sign];

  painter->box(painter, rect, rect.width / 2, 0,
               sign == QD_SIGN_YES  ? palette->good
               : sign == QD_SIGN_NO ? palette->wrong
                                    : qd_hue(4));
  g_autoptr(cairo_t) cr = painter->begin(painter, rect);
  cairo_translate(cr, rect.x, rect.y);
  cairo_scale(cr, rect.width / 10, rect.height / 10);
  for (int n = 0; n < 8; n += 4) {
    cairo_move_to(cr, at[n], at[n + 1]);
    cairo_line_to(cr, at[n + 2], at[n + 3]);
  }
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width(cr, 1.2);
  qd_cairo_set_colour(cr, palette->paper);
  cairo_stroke(cr);
}

static void
draw_plate(QdPainter *painter, const QdSlideItem *item)
{
  painter->box(painter, item->rect, item->size / 3, 0, colour_of(painter, item->ink));
  if (item->ink == QD_INK_PAPER)
    painter->box(painter, item->rect, item->size / 3, fmax(1, round(item->size / 16)),
                 painter->palette->label);
}

static void
draw_edge(QdPainter *painter, const QdSlideItem *item)
{
  QdRect edge = item->rect;
  QdRect bounds =
      qd_rect_union((QdRect){edge.x, edge.y}, (QdRect){edge.x + edge.width, edge.y + edge.height});
  g_autoptr(cairo_t) cr = painter->begin(painter, qd_rect_inset(bounds, -item->size / 8));
  cairo_move_to(cr, edge.x, edge.y);
  cairo_rel_line_to(cr, edge.width, edge.height);
  cairo_set_line_width(cr, item->size / 12);
  qd_cairo_set_colour(cr, painter->palette->label);
  cairo_stroke(cr);
}

typedef struct {
  const QdSlideTable *shown;
  const QdSlideState *state;
} Marking;

static gboolean
is_in_pair(int index, int d, int pair_number)
{
  QdPair pair = qd_pair_from_number(d, pair_number);
  return pair_number > 0 && (index == pair.i || index == pair.j);
}

static QdMarks
marks_of(const QdTable *table, int row, int column, gpointer data)
{
  const QdSlideTable *shown = ((const Marking *)data)->shown;
  const QdSlideState *state = ((const Marking *)data)->state;
  QdMarks marks = shown->marks ? shown->marks[(row - 1) * table->columns + column - 1] : 0;

  if (shown->role == QD_TABLE_LINKED && state->lit.i &&
      state->lit.k <= qd_family_d(table->family) &&
      ABS(qd_table_parameter(table, row, column)) ==
          qd_triple_number(qd_family_d(table->family), state->lit))
    marks |= QD_MARK_LIT;
  if (shown->role == QD_TABLE_HAT && row == state->hat_entry.i && column == state->hat_entry.j)
    marks |= QD_MARK_LIT;
  if (shown->role != QD_TABLE_Q)
    return marks;
  if (row == state->q_entry.i && column == state->q_entry.j)
    marks |= QD_MARK_CURSOR;
  if (is_in_pair(row, table->rows, state->hat_entry.i) &&
      is_in_pair(column, table->rows, state->hat_entry.j))
    marks |= QD_MARK_LIT;
  return marks;
}

static void
draw_table(QdPainter *painter, const QdSlideItem *item, const QdSlideState *state)
{
  QdTableGeometry geometry = qd_table_geometry(item->table->table, item->scale);
  Marking marking = {item->table, state};
  qd_table_draw(painter, &geometry,
                &(QdTableStyle){item->table->role == QD_TABLE_LINKED, marks_of, &marking},
                (QdRect){0, 0, geometry.width, geometry.height});
}

static void
draw_grid(QdPainter *painter, const QdSlide *slide, const QdGridLayout *grid,
          const QdSlideState *state)
{
  for (int i = 1; i <= grid->d - 2; i++)
    qd_grid_draw_block(painter, grid, i);
  QD_FOR_EACH_TRIPLE (triple, grid->d) {
    int number = qd_triple_number(grid->d, triple);
    g_autoptr(QdValue) value = qd_form_get_if_on(slide->scene->work->given.form, triple);
    qd_grid_draw_cell(painter, qd_grid_cell_rect(grid, triple), grid->size,
                      &(QdGridCell){triple, number, value, slide->hints ? slide->hints[number] : 0,
                                    qd_triple_equal(triple, state->lit)});
  }
}

/* These draw from (0, 0). */
static void
draw_moved(QdPainter *painter, const QdSlide *slide, const QdSlideItem *item,
           const QdSlideState *state)
{
  painter->move(painter, item->rect.x, item->rect.y);
  if (item->kind == QD_ITEM_TABLE)
    draw_table(painter, item, state);
  else if (item->kind == QD_ITEM_GRID)
    draw_grid(painter, slide, item->grid, state);
  else
    qd_formula_draw(painter, item->formula, TRUE, state->lit);
  painter->move(painter, -item->rect.x, -item->rect.y);
}

static void
draw_diagram(QdPainter *painter, const QdSlide *slide, const QdSlideItem *item,
             const QdSlideState *state)
{
  QdDiagram diagram = qd_item_diagram(slide, item);
  diagram.lit = state->lit;
  diagram.picked[0] = state->picked[0];
  diagram.picked[1] = state->picked[1];
  qd_diagram_draw(painter, &diagram);
}

static void
draw_prompt(QdPainter *painter, const QdSlideFrame *frame, const QdSlideState *state)
{
  QdRect footer = frame->footer;
  const QdLine *line =
      qd_typeset_within(painter->typesetter, state->prompt, round(PROMPT_SIZE_UNITS * frame->unit),
                        footer.width * 0.85);
  qd_paint_line(painter, line, footer.x + line->width / 2, footer.y + footer.height * 0.47,
                state->prompt_is_error ? painter->palette->wrong : painter->palette->accent);
}

void
qd_slide_draw(QdPainter *painter, const QdSlideLayout *layout, const QdSlideState *state)
{
  double unit = layout->frame.unit;

  for (guint n = 0; n < layout->items->len; n++) {
    const QdSlideItem *item = &g_array_index(layout->items, QdSlideItem, n);
    if (item->kind == QD_ITEM_TEXT)
      draw_text(painter, item, state);
    else if (item->kind == QD_ITEM_PARAGRAPH)
      draw_paragraph(painter, item);
    else if (item->kind == QD_ITEM_SIGN)
      draw_sign(painter, item->rect, item->sign);
    else if (item->kind == QD_ITEM_PLATE)
      draw_plate(painter, item);
    else if (item->kind == QD_ITEM_EDGE)
      draw_edge(painter, item);
    else if (item->kind == QD_ITEM_SLIDER)
      qd_slider_draw(painter, item->slider, item->rect, item->size, item->knob,
                     layout->slide->scene->work->is_member);
    else if (item->kind == QD_ITEM_ROOTS)
      qd_roots_draw(painter, &layout->slide->roots, item->rect, item->size);
    else if (item->kind == QD_ITEM_DIAGRAM)
      draw_diagram(painter, layout->slide, item, state);
    else
      draw_moved(painter, layout->slide, item, state);
  }
  if (state->cursor)
    painter->box(painter, qd_rect_inset(state->cursor->rect, -round(unit / 2)), unit,
                 ceil(unit / 3), painter->palette->accent);
  if (state->prompt)
    draw_prompt(painter, &layout->frame, state);
}
