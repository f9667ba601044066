#include "model/formats/text-writer.h"
#include "model/formats/math-text.h"

/* One huge number must not pad every other row to its length. */
#define MAX_ALIGNED_WIDTH 200

void
qd_text_write_line(QdSink *sink, const char *math_text)
{
  g_autofree char *plain = qd_math_to_plain(math_text);
  qd_sink_printf(sink, "%s\n", plain);
}

static int
width_of(const char *text)
{
  int width = 0;
  for (const char *p = text; *p && width < MAX_ALIGNED_WIDTH; p = g_utf8_next_char(p))
    width += (guchar)*p < 128 || !g_unichar_iszerowidth(g_utf8_get_char(p));
  return width;
}

/* Row 0 and column 0 hold the labels, and the name where they meet. */
static const char *
text_at(GString *buffer, const QdTable *table, int row, int column)
{
  if (row == 0 && column == 0)
    return table->name ? table->name : "";
  if (row == 0)
    return table->column_labels ? table->column_labels[column - 1] : "";
  if (column == 0)
    return table->row_labels ? table->row_labels[row - 1] : "";
  if (!qd_table_append_styled(g_string_truncate(buffer, 0), table, row, column, QD_STYLE_PLAIN))
    qd_table_append_cell(buffer, table, row, column, FALSE);
  return buffer->str;
}

static gboolean
begins_block(const QdTable *table, int column)
{
  const int *blocks = table->column_blocks;
  return column == 1 || (column > 1 && blocks && blocks[column] != blocks[column - 1]);
}

static void
write_row(QdSink *sink, const QdTable *table, int row, const int *widths)
{
  g_autoptr(GString) buffer = g_string_new(NULL);
  for (int column = 0; column <= table->columns && qd_sink_is_open(sink); column++) {
    g_autofree char *plain = qd_math_to_plain(text_at(buffer, table, row, column));
    if (column > 0)
      qd_sink_write(sink, begins_block(table, column) ? " | " : "  ");
    for (int width = width_of(plain); width < widths[column]; width++)
      qd_sink_write(sink, " ");
    qd_sink_write(sink, plain);
  }
  qd_sink_write(sink, "\n");
}

static void
write_rule(QdSink *sink, const QdTable *table, const int *widths)
{
  for (int column = 0; column <= table->columns; column++) {
    if (column > 0)
      qd_sink_write(sink, begins_block(table, column) ? "-+-" : "--");
    for (int width = 0; width < widths[column]; width++)
      qd_sink_write(sink, "-");
  }
  qd_sink_write(sink, "\n");
}

char *
qd_text_table_line(const QdTable *table, int row)
{
  g_autoptr(GString) line = g_string_new(NULL);
  g_autoptr(GString) buffer = g_string_new(NULL);
  for (int column = 0; column <= table->columns; column++) {
    const char *cell = text_at(buffer, table, row, column);
    if (*cell && line->len > 0)
      g_string_append_c(line, ' ');
    g_string_append(line, cell);
  }
  return qd_math_to_plain(line->str);
}

static void
write_lines(QdSink *sink, const QdTable *table)
{
  for (int row = 1; row <= table->rows && qd_sink_is_open(sink); row++) {
    g_autofree char *line = qd_text_table_line(table, row);
    qd_sink_printf(sink, "%s\n", line);
  }
}

void
qd_text_write_table(QdSink *sink, const QdTable *table)
{
  if (table->text) {
    write_lines(sink, table);
    return;
  }
  g_autofree int *widths = g_new0(int, table->columns + 1);
  g_autoptr(GString) buffer = g_string_new(NULL);
  for (int row = 0; row <= table->rows && qd_sink_is_open(sink); row++)
    for (int column = 0; column <= table->columns; column++) {
      int width = width_of(text_at(buffer, table, row, column));
      widths[column] = MAX(widths[column], width);
    }

  write_row(sink, table, 0, widths);
  write_rule(sink, table, widths);
  for (int row = 1; row <= table->rows; row++)
    write_row(sink, table, row, widths);
}
