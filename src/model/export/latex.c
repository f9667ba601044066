/* A table as a displayed formula. An array, unlike pmatrix, takes more than 10 columns. */
#include "model/export/write-private.h"

/* TeX reads a line into a buffer of fixed size. */
#define CELLS_PER_LINE 32

static gboolean
begins_block(const int *blocks, int index)
{
  return blocks && index > 1 && blocks[index] != blocks[index - 1];
}

/* After \\ a bracket or a star would be an argument, and the sign of a later term is binary. */
static gboolean
needs_empty_group(const char *latex, int column)
{
  gboolean term = g_str_has_prefix(latex, "+ ") || g_str_has_prefix(latex, "- ");
  return column > 1 ? term : *latex == '[' || *latex == '*';
}

static void
write_row(QdSink *sink, const QdTable *table, int row, int first_column)
{
  qd_sink_write(sink, "  ");
  for (int column = first_column; column <= table->columns; column++) {
    g_autofree char *latex = qd_cell_latex(table, row, column);
    if (column > first_column)
      qd_sink_write(sink, column % CELLS_PER_LINE ? " & " : " &\n    ");
    qd_sink_write(sink, table->text && needs_empty_group(latex, column) ? "{}" : "");
    qd_sink_write(sink, latex);
  }
  qd_sink_write(sink, row < table->rows || row == 0 ? " \\\\\n" : "\n");
}

static void
write_array(QdSink *sink, const QdTable *table)
{
  int first_column = table->text && table->row_labels ? 0 : 1;
  qd_sink_write(sink, "\\begin{array}{");
  for (int column = first_column; column <= MAX(table->columns, 1); column++) {
    qd_sink_write(sink, begins_block(table->column_blocks, column) ? "|" : "");
    qd_sink_write(sink, table->text ? "l" : "r");
  }
  qd_sink_write(sink, "}\n");
  if (table->text && table->column_labels) {
    write_row(sink, table, 0, first_column);
    qd_sink_write(sink, "  \\hline\n");
  }
  for (int row = 1; row <= table->rows && table->columns >= first_column && qd_sink_is_open(sink);
       row++) {
    if (begins_block(table->row_blocks, row))
      qd_sink_write(sink, "  \\hline\n");
    write_row(sink, table, row, first_column);
  }
  qd_sink_write(sink, "\\end{array}");
}

void
qd_latex_write_table(QdSink *sink, const QdTable *table)
{
  qd_sink_write(sink, "\\[\n");
  qd_sink_write(sink, table->text ? "" : "\\left(");
  write_array(sink, table);
  qd_sink_write(sink, table->text ? "\n\\]\n" : "\\right)\n\\]\n");
}
