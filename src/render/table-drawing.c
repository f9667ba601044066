#include "render/table-drawing.h"
#include "model/formats/math-text.h"

#include <math.h>

/* In ems. */
#define ROW_HEIGHT 1.42
#define LABEL_SIZE 0.72
#define LABEL_HEIGHT 1.05
#define PARENTHESIS_WIDTH 0.42
#define PARENTHESIS_ROOM 0.6
#define BLOCK_GAP 0.36
#define CELL_PADDING 0.3
#define LEAST_CELL 1.55
/* Widths are measured at this size, in pixels. */
#define TRIAL_SIZE 16.0

static double
ems(QdTypesetter *typesetter, const char *text)
{
  return qd_typeset(typesetter, text, TRIAL_SIZE)->width / TRIAL_SIZE;
}

static double
label_ems(const QdTable *table, QdTypesetter *typesetter)
{
  if (!table->column_labels || table->columns == 0)
    return LEAST_CELL;
  double width =
      LABEL_SIZE * ems(typesetter, table->column_labels[table->columns - 1]) + 2 * CELL_PADDING;
  return MAX(width, LEAST_CELL);
}

double
qd_table_steady_ems(const QdTable *table, QdTypesetter *typesetter)
{
  g_autoptr(GString) widest = g_string_new(table->symbolic ? "" : "−10");
  if (table->symbolic)
    qd_math_append_parameter(widest, -qd_triple_count(qd_family_d(table->family)));
  return fmax(ems(typesetter, widest->str) + CELL_PADDING, label_ems(table, typesetter));
}

double
qd_table_content_ems(const QdTable *table, QdTypesetter *typesetter, int samples)
{
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(GString) longest = g_string_new(NULL);
  gint64 cells = (gint64)table->rows * table->columns;
  double width = label_ems(table, typesetter);
  glong most = 0;

  for (gint64 n = 0; n < cells; n += (cells / samples) | 1) {
    qd_table_append_cell(g_string_truncate(text, 0), table, (int)(n / table->columns) + 1,
                         (int)(n % table->columns) + 1, TRUE);
    glong length = g_utf8_strlen(text->str, -1);
    if (length + 1 < most || g_string_equal(text, longest))
      continue;
    width = fmax(width, ems(typesetter, text->str) + CELL_PADDING * (table->text ? 1.5 : 0.5));
    most = MAX(most, length);
    g_string_assign(longest, text->str);
  }
  return width;
}

static double
offset(int index, const int *blocks, double step, double gap)
{
  return (index - 1) * step + (blocks ? (blocks[index] - blocks[1]) * gap : 0);
}

static double
column_x(const QdTableGeometry *g, int column)
{
  return g->left + offset(column, g->table->column_blocks, g->cell_width, g->gap);
}

static double
row_y(const QdTableGeometry *g, int row)
{
  return g->top + offset(row, g->table->row_blocks, g->cell_height, g->gap);
}

static gboolean
has_column_labels(const QdTable *table)
{
  return table->column_labels && !table->text;
}

static double
parenthesis_room(const QdTable *table, double size)
{
  return table->text ? 0 : ceil(size * PARENTHESIS_ROOM);
}

static double
row_label_width(const QdTable *table, double size)
{
  glong longest = 0;
  for (int row = 0; table->row_labels && row < table->rows; row++) {
    glong length = g_utf8_strlen(table->row_labels[row], -1);
    longest = MAX(longest, length);
  }
  double letter = table->text ? 0.38 : LABEL_SIZE * 0.48;
  return longest ? ceil(size * (letter * (double)longest + 0.4)) : 0;
}

QdTableGeometry
qd_table_geometry(const QdTable *table, double size, double cell_ems)
{
  QdTableGeometry g = {
      .table = table,
      .size = size,
      .cell_width = ceil(size * cell_ems),
      .cell_height = round(size * ROW_HEIGHT),
      .left = row_label_width(table, size) + parenthesis_room(table, size),
      .top = has_column_labels(table) ? ceil(size * LABEL_HEIGHT) : 0,
      .gap = round(size * BLOCK_GAP),
  };
  g.width = (table->columns ? column_x(&g, table->columns) + g.cell_width : g.left) +
            parenthesis_room(table, size) + 1;
  g.height = (table->rows ? row_y(&g, table->rows) : g.top) + g.cell_height + 2;
  return g;
}

QdRect
qd_table_cell_rect(const QdTableGeometry *geometry, int row, int column)
{
  return (QdRect){column_x(geometry, column), row_y(geometry, row), geometry->cell_width,
                  geometry->cell_height};
}

typedef struct {
  int first_row, last_row, first_column, last_column;
} Range;

static Range
cells_in(const QdTableGeometry *g, QdRect area)
{
  Range range = {1, g->table->rows, 1, g->table->columns};
  while (range.first_row <= range.last_row && row_y(g, range.first_row) + g->cell_height <= area.y)
    range.first_row++;
  while (range.last_row >= range.first_row && row_y(g, range.last_row) > area.y + area.height)
    range.last_row--;
  while (range.first_column <= range.last_column &&
         column_x(g, range.first_column) + g->cell_width <= area.x)
    range.first_column++;
  while (range.last_column >= range.first_column &&
         column_x(g, range.last_column) > area.x + area.width)
    range.last_column--;
  return range;
}

gboolean
qd_table_cell_at(const QdTableGeometry *geometry, double x, double y, int *row, int *column)
{
  Range range = cells_in(geometry, (QdRect){x, y, 0, 0});
  *row = range.first_row;
  *column = range.first_column;
  return range.first_row <= range.last_row && range.first_column <= range.last_column;
}

static void
draw_cell(QdPainter *painter, const QdTableGeometry *g, const QdTableStyle *style, int row,
          int column, GString *text)
{
  const QdTable *table = g->table;
  const QdPalette *palette = painter->palette;
  QdRect cell = qd_table_cell_rect(g, row, column);
  QdRect chip = qd_rect_inset(cell, 1);
  double radius = g->size / 4;
  double stroke = round(g->size / 10);
  QdMarks marks = style->marks ? style->marks(table, row, column, style->data) : QD_MARK_NONE;
  int parameter = ABS(qd_table_parameter(table, row, column));

  qd_table_append_cell(g_string_truncate(text, 0), table, row, column, TRUE);
  if (marks & QD_MARK_HIDDEN)
    g_string_assign(text, "·");
  QdColour ink = g_str_equal(text->str, "0") ? palette->dim : palette->ink;
  if (parameter && style->coloured) {
    QdTriple triple = qd_triple_from_number(qd_family_d(table->family), parameter);
    if (qd_family_is_on(table->family, triple))
      painter->box(painter, chip, radius, 0,
                   qd_colour_fade(qd_parameter_colour(triple), palette->tint));
    else if (table->symbolic)
      ink = palette->label;
  }
  if (marks & QD_MARK_WRONG) {
    ink = palette->wrong;
    painter->box(painter, chip, radius, 0, qd_colour_fade(ink, 0.12F));
    painter->box(
        painter,
        (QdRect){chip.x + radius, chip.y + chip.height - stroke, chip.width - 2 * radius, stroke},
        0, 0, ink);
  }
  if (marks & (QD_MARK_SOURCE | QD_MARK_RESULT)) {
    gboolean result = (marks & QD_MARK_RESULT) != 0;
    QdColour colour = result ? palette->accent : palette->label;
    ink = palette->ink;
    painter->box(painter, cell, 0, 0, qd_colour_fade(colour, 0.22F));
    if (result)
      painter->box(painter, cell, 0, 1, colour);
  }
  if (marks & QD_MARK_LIT)
    painter->box(painter, chip, radius, stroke, palette->ink);
  if (marks & QD_MARK_CURSOR)
    painter->box(painter, qd_rect_inset(cell, -1), radius + 2, stroke, palette->accent);

  const QdLine *line = qd_typeset_within(painter->typesetter, text->str, g->size, cell.width - 1);
  double middle = table->text
                      ? cell.width - fmin(cell.width, line->width + g->size * CELL_PADDING) / 2
                      : cell.width / 2;
  qd_paint_line(painter, line, cell.x + middle, cell.y + cell.height / 2, ink);
}

static void
draw_frame(QdPainter *painter, const QdTableGeometry *g, Range range, QdRect visible)
{
  const QdTable *table = g->table;
  double room = parenthesis_room(table, g->size);
  QdRect opening = {g->left - room, g->top, g->size * PARENTHESIS_WIDTH, g->height - g->top - 2};
  QdRect closing = {g->width - 1 - opening.width, opening.y, opening.width, opening.height};

  if (qd_rect_meets(opening, visible))
    painter->parenthesis(painter, opening, TRUE, painter->palette->ink);
  if (qd_rect_meets(closing, visible))
    painter->parenthesis(painter, closing, FALSE, painter->palette->ink);
  for (int column = MAX(2, range.first_column); table->column_blocks && column <= range.last_column;
       column++)
    if (table->column_blocks[column] != table->column_blocks[column - 1])
      painter->box(painter,
                   (QdRect){column_x(g, column) - ceil(g->gap / 2), g->top, 1, opening.height}, 0,
                   0, painter->palette->rule);
  for (int row = MAX(2, range.first_row); table->row_blocks && row <= range.last_row; row++)
    if (table->row_blocks[row] != table->row_blocks[row - 1])
      painter->box(
          painter,
          (QdRect){g->left, row_y(g, row) - ceil(g->gap / 2), g->width - g->left - room, 1}, 0, 0,
          painter->palette->rule);
}

static void
draw_labels(QdPainter *painter, const QdTableGeometry *g, Range range, QdRect visible)
{
  const QdTable *table = g->table;
  const QdPalette *palette = painter->palette;
  double size = g->size * LABEL_SIZE;
  double x = MAX(0, visible.x);
  double y = MAX(0, visible.y);
  double width = g->left - parenthesis_room(table, g->size);

  if (table->row_labels && x > 0)
    painter->box(painter, (QdRect){x, visible.y, width, visible.height}, 0, 0, palette->paper);
  for (int row = range.first_row; table->row_labels && row <= range.last_row; row++) {
    /* In a table of formulas the label is the left side of an equation. */
    const QdLine *line = qd_typeset_within(painter->typesetter, table->row_labels[row - 1],
                                           table->text ? g->size : size, width);
    double middle = table->text ? width - line->width / 2 : width / 2 - 1;
    qd_paint_line(painter, line, x + middle, row_y(g, row) + g->cell_height / 2,
                  table->text ? palette->ink : palette->label);
  }
  if (!has_column_labels(table))
    return;

  if (y > 0)
    painter->box(painter, (QdRect){visible.x, y, visible.width, g->top}, 0, 0, palette->paper);
  for (int column = range.first_column; column <= range.last_column; column++)
    qd_paint_text(painter, table->column_labels[column - 1], size,
                  column_x(g, column) + g->cell_width / 2, y + g->top * 0.45, palette->label);
}

void
qd_table_draw(QdPainter *painter, const QdTableGeometry *geometry, const QdTableStyle *style,
              QdRect visible)
{
  g_autoptr(GString) text = g_string_new(NULL);
  Range range = cells_in(geometry, visible);

  if (!geometry->table->text)
    draw_frame(painter, geometry, range, visible);
  for (int row = range.first_row; row <= range.last_row; row++)
    for (int column = range.first_column; column <= range.last_column; column++)
      draw_cell(painter, geometry, style, row, column, text);
  draw_labels(painter, geometry, range, visible);
}
