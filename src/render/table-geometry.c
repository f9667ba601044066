#include "render/table-geometry.h"
#include "model/formats/math-text.h"

#include <math.h>

/* In ems. */
#define ROW_HEIGHT 1.42
#define LABEL_HEIGHT 1.05
#define PARENTHESIS_ROOM 0.6
#define BLOCK_GAP 0.36
#define BAND_GAP 0.45
#define LEAST_CELL 1.55
/* Widths are measured at this size, in pixels. */
#define TRIAL_SIZE 16.0
/* A band may be this much longer or shorter than its share, in order to end with a block. */
#define BAND_SLACK 0.12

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
  double width = QD_LABEL_SIZE * ems(typesetter, table->column_labels[table->columns - 1]) +
                 2 * QD_CELL_PADDING;
  return MAX(width, LEAST_CELL);
}

double
qd_table_steady_ems(const QdTable *table, QdTypesetter *typesetter)
{
  g_autoptr(GString) widest = g_string_new(table->symbolic ? "" : "−10");
  if (table->symbolic)
    qd_math_append_parameter(widest, -qd_triple_count(qd_family_d(table->family)));
  return fmax(ems(typesetter, widest->str) + QD_CELL_PADDING, label_ems(table, typesetter));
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
    width = fmax(width, ems(typesetter, text->str) + QD_CELL_PADDING * (table->text ? 1.5 : 0.5));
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
column_x(const QdTableGeometry *g, int band, int column)
{
  const int *blocks = g->table->column_blocks;
  return g->left + offset(column, blocks, g->cell_width, g->gap) -
         offset(g->band_starts[band], blocks, g->cell_width, g->gap);
}

static double
row_y(const QdTableGeometry *g, int band, int row)
{
  return g->top + band * g->band_step + offset(row, g->table->row_blocks, g->cell_height, g->gap);
}

static double
row_label_width(const QdTable *table, double size)
{
  glong longest = 0;
  for (int row = 0; table->row_labels && row < table->rows; row++) {
    glong length = g_utf8_strlen(table->row_labels[row], -1);
    longest = MAX(longest, length);
  }
  double letter = table->text ? 0.38 : QD_LABEL_SIZE * 0.48;
  return longest ? ceil(size * (letter * (double)longest + 0.4)) : 0;
}

static int
band_start(const QdTable *table, int band, int bands)
{
  int even = 1 + (band * table->columns + bands - 1) / bands;
  int slack = (int)(BAND_SLACK * table->columns / bands + 0.5);
  for (int distance = 0; band > 0 && band < bands && distance <= slack; distance++) {
    if (qd_starts_block(table->column_blocks, even - distance))
      return even - distance;
    if (even + distance <= table->columns && qd_starts_block(table->column_blocks, even + distance))
      return even + distance;
  }
  return even;
}

QdTableGeometry
qd_table_geometry(const QdTable *table, QdTableScale scale)
{
  double size = scale.size;
  QdTableGeometry g = {
      .table = table,
      .size = size,
      .pattern = scale.tile > 0,
      .cell_width = scale.tile > 0 ? scale.tile : ceil(size * scale.cell_ems),
      .cell_height = scale.tile > 0 ? scale.tile : round(size * ROW_HEIGHT),
      .top = table->column_labels && !table->text ? ceil(size * LABEL_HEIGHT) : 0,
      .margin = table->text ? 0 : ceil(size * PARENTHESIS_ROOM),
      .gap = round(scale.tile > 0 ? scale.tile / 4 : size * BLOCK_GAP),
      .bands = MAX(1, MIN(MIN(scale.bands, QD_MAX_BANDS), table->columns / 2)),
  };
  g.left = row_label_width(table, size) + g.margin;
  g.body_height = (table->rows ? offset(table->rows, table->row_blocks, g.cell_height, g.gap) : 0) +
                  g.cell_height;
  g.band_step = g.top + g.body_height + round(size * BAND_GAP);
  g.height = (g.bands - 1) * g.band_step + g.top + g.body_height + 2;
  for (int band = 0; band <= g.bands; band++)
    g.band_starts[band] = band_start(table, band, g.bands);
  for (int band = 0; band < g.bands; band++)
    g.width = fmax(g.width, g.left + qd_table_band_rect(&g, band).width + g.margin + 1);
  return g;
}

QdRect
qd_table_band_rect(const QdTableGeometry *geometry, int band)
{
  int last = geometry->band_starts[band + 1] - 1;
  double right = last ? column_x(geometry, band, last) + geometry->cell_width : geometry->left;
  return (QdRect){geometry->left, geometry->top + band * geometry->band_step,
                  right - geometry->left, geometry->body_height};
}

QdRect
qd_table_cell_rect(const QdTableGeometry *geometry, int row, int column)
{
  int band = 0;
  while (band + 1 < geometry->bands && column >= geometry->band_starts[band + 1])
    band++;
  return (QdRect){column_x(geometry, band, column), row_y(geometry, band, row),
                  geometry->cell_width, geometry->cell_height};
}

gboolean
qd_table_cells_in(const QdTableGeometry *geometry, int band, QdRect area, QdCellRange *range)
{
  const QdTableGeometry *g = geometry;
  QdCellRange r = {1, g->table->rows, g->band_starts[band], g->band_starts[band + 1] - 1};
  while (r.first_row <= r.last_row && row_y(g, band, r.first_row) + g->cell_height <= area.y)
    r.first_row++;
  while (r.last_row >= r.first_row && row_y(g, band, r.last_row) > area.y + area.height)
    r.last_row--;
  while (r.first_column <= r.last_column &&
         column_x(g, band, r.first_column) + g->cell_width <= area.x)
    r.first_column++;
  while (r.last_column >= r.first_column && column_x(g, band, r.last_column) > area.x + area.width)
    r.last_column--;
  *range = r;
  return r.first_row <= r.last_row && r.first_column <= r.last_column;
}

gboolean
qd_table_cell_at(const QdTableGeometry *geometry, double x, double y, int *row, int *column)
{
  QdCellRange range;
  for (int band = 0; band < geometry->bands; band++) {
    if (!qd_table_cells_in(geometry, band, (QdRect){x, y, 0, 0}, &range))
      continue;
    *row = range.first_row;
    *column = range.first_column;
    return TRUE;
  }
  return FALSE;
}
