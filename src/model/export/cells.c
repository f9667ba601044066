/* A table's cells and labels, as each writer needs them. */
#include "model/export/write-private.h"
#include "model/formats/math-text.h"

char *
qd_cell_text(const QdTable *table, int row, int column)
{
  if (row == 0)
    return g_strdup(column > 0 && table->column_labels ? table->column_labels[column - 1] : "");
  if (column == 0)
    return g_strdup(table->row_labels ? table->row_labels[row - 1] : "");
  GString *text = g_string_new(NULL);
  qd_table_append_cell(text, table, row, column, FALSE);
  return g_string_free(text, FALSE);
}

char *
qd_cell_plain(const QdTable *table, int row, int column)
{
  if (row > 0 && column > 0)
    return qd_table_plain_cell(table, row, column);
  g_autofree char *text = qd_cell_text(table, row, column);
  return qd_math_to_plain(text);
}

char *
qd_cell_latex(const QdTable *table, int row, int column)
{
  g_autoptr(GString) styled = g_string_new(NULL);
  if (row > 0 && column > 0 && qd_table_append_styled(styled, table, row, column, QD_STYLE_LATEX))
    return g_strdup(styled->str);
  g_autofree char *text = qd_cell_text(table, row, column);
  return qd_math_to_latex(text);
}
