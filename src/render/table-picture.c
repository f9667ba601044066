#include "render/table-picture.h"
#include "render/table-drawing.h"

#include <glib/gi18n.h>

#define FONT_SIZE 16
#define COLUMN_GAP 6

static QdTableGeometry
measure(const QdTable *table, QdTypesetter *typesetter)
{
  double ems = qd_table_content_ems(table, typesetter, MAX(1, table->rows * table->columns));
  return qd_table_geometry(table, (QdTableScale){FONT_SIZE, table->text ? ems : ems + 0.3});
}

static void
draw_table(QdPainter *painter, gconstpointer data)
{
  const QdTableGeometry *geometry = data;
  qd_table_draw(painter, geometry, &(QdTableStyle){.coloured = TRUE},
                (QdRect){0, 0, geometry->width, geometry->height});
}

/* Words differ in length, so each column of a text table, under its label, is a table of its own.
 */
typedef struct {
  QdTable table;
  const QdTable *whole;
  int number; /* 0 for the row labels. */
  QdTableGeometry geometry;
} Column;

static void
column_text(GString *text, const QdTable *table, int row, int unused)
{
  const Column *column = (const Column *)table;
  const QdTable *whole = column->whole;
  row -= whole->column_labels != NULL;
  if (row > 0 && column->number > 0)
    whole->text(text, whole, row, column->number);
  else if (row > 0)
    g_string_append(text, whole->row_labels[row - 1]);
  else if (column->number > 0 && whole->column_labels)
    g_string_append(text, whole->column_labels[column->number - 1]);
}

static void
draw_columns(QdPainter *painter, gconstpointer data)
{
  for (const Column *column = data; column->whole; column++) {
    const QdTableGeometry *g = &column->geometry;
    draw_table(painter, g);
    if (column->whole->column_labels)
      painter->box(painter, (QdRect){g->left, g->cell_height, g->cell_width + COLUMN_GAP, 1}, 0, 0,
                   painter->palette->rule);
  }
}

static gboolean
write_columns(QdSink *sink, const QdTable *table, const QdColouring *colouring,
              QdTypesetter *typesetter, QdFormat format, GError **error)
{
  g_autofree Column *columns = g_new0(Column, table->columns + 2);
  QdDrawing drawing = {0, 0, draw_columns, columns, colouring};
  int rows = table->rows + (table->column_labels != NULL);
  Column *column = columns;
  for (int number = table->row_labels ? 0 : 1; number <= table->columns; number++, column++) {
    *column = (Column){{.rows = rows, .columns = 1, .text = column_text}, table, number};
    column->geometry = measure(&column->table, typesetter);
    column->geometry.left += drawing.width;
    column->geometry.width += drawing.width;
    drawing.width += column->geometry.cell_width + COLUMN_GAP;
    drawing.height = column->geometry.height;
  }
  return qd_picture_write(sink, &drawing, typesetter, format, error);
}

gboolean
qd_table_write_picture(QdSink *sink, const QdTable *table, const QdColouring *colouring,
                       QdFormat format, GError **error)
{
  if ((gint64)table->rows * table->columns > QD_PICTURE_MAX_CELLS) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("A picture holds up to %d cells, and this table has %d×%d; choose a text format"),
                QD_PICTURE_MAX_CELLS, table->rows, table->columns);
    return FALSE;
  }
  g_autoptr(QdTypesetter) typesetter = qd_typesetter_new();
  if (table->text)
    return write_columns(sink, table, colouring, typesetter, format, error);
  QdTableGeometry geometry = measure(table, typesetter);
  QdDrawing drawing = {geometry.width, geometry.height, draw_table, &geometry, colouring};
  return qd_picture_write(sink, &drawing, typesetter, format, error);
}
