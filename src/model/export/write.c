/* Chooses the writer. */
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

gboolean
qd_format_is_code(QdFormat format)
{
  return format == QD_FORMAT_GAP || format == QD_FORMAT_SAGE || format == QD_FORMAT_MATHEMATICA;
}

void
qd_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  if (qd_format_is_code(format))
    qd_code_write_table(sink, table, format);
  else if (format == QD_FORMAT_LATEX)
    qd_latex_write_table(sink, table);
  else if (format == QD_FORMAT_CSV || format == QD_FORMAT_PLAIN_CSV)
    qd_csv_write_table(sink, table, format);
  else
    qd_json_write_object(sink, table, NULL);
}

void
qd_write_family(QdSink *sink, const QdForm *form, const QdMatrix *abelian, QdFormat format)
{
  if (qd_format_is_code(format)) {
    qd_code_write_family(sink, form, abelian, format);
  } else if (format == QD_FORMAT_LATEX) {
    g_autoptr(QdTable) c = qd_table_new_c_of_form(NULL, form, FALSE);
    qd_latex_write_table(sink, c);
  } else if (format == QD_FORMAT_CSV || format == QD_FORMAT_PLAIN_CSV) {
    qd_csv_write_family(sink, form, format);
  } else {
    qd_json_write_object(sink, NULL, form);
  }
}
