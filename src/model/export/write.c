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
  g_autofree char *text = qd_cell_text(table, row, column);
  return qd_math_to_plain(text);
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
qd_write_family(QdSink *sink, const QdFamily *family, const QdMatrix *abelian, QdFormat format)
{
  if (qd_format_is_code(format)) {
    qd_code_write_family(sink, family, abelian, format);
  } else if (format == QD_FORMAT_LATEX) {
    g_autoptr(QdTable) c = qd_table_new_c(NULL, family, FALSE);
    qd_latex_write_table(sink, c);
  } else if (format == QD_FORMAT_CSV || format == QD_FORMAT_PLAIN_CSV) {
    qd_csv_write_family(sink, family, format);
  } else {
    qd_json_write_object(sink, NULL, family);
  }
}
