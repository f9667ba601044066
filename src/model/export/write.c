/* Chooses the writer, and writes JSON. */
#include "model/export/write-private.h"
#include "model/formats/json-writer.h"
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

static void
write_json_row(QdJsonWriter *json, const char *key, const QdTable *table, int row)
{
  qd_json_begin_array(json, key);
  for (int column = table->row_labels ? 0 : 1; column <= table->columns; column++) {
    g_autofree char *cell = qd_cell_plain(table, row, column);
    qd_json_string(json, NULL, cell);
  }
  qd_json_end_array(json);
}

static void
write_json_text_table(QdJsonWriter *json, const QdTable *table)
{
  if (table->column_labels)
    write_json_row(json, "columns", table, 0);
  qd_json_begin_array(json, "rows");
  for (int row = 1; row <= table->rows && qd_sink_is_open(json->sink); row++)
    write_json_row(json, NULL, table, row);
  qd_json_end_array(json);
}

/* The table if there is one, else the family. */
static void
write_json(QdSink *sink, const QdTable *table, const QdFamily *family)
{
  QdJsonWriter json = {.sink = sink};
  qd_json_begin_object(&json, NULL);
  if (!table)
    qd_json_family_members(&json, family);
  else if (table->text)
    write_json_text_table(&json, table);
  else
    qd_json_table(&json, "matrix", table);
  qd_json_end_object(&json);
  qd_sink_write(sink, "\n");
}

void
qd_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  if (qd_format_is_code(format))
    qd_code_write_table(sink, table, format);
  else if (format == QD_FORMAT_LATEX)
    qd_latex_write_table(sink, table);
  else if (format == QD_FORMAT_CSV)
    qd_csv_write_table(sink, table);
  else
    write_json(sink, table, NULL);
}

void
qd_write_family(QdSink *sink, const QdFamily *family, const QdMatrix *abelian, QdFormat format)
{
  if (qd_format_is_code(format)) {
    qd_code_write_family(sink, family, abelian, format);
  } else if (format == QD_FORMAT_LATEX) {
    g_autoptr(QdTable) c = qd_table_new_c(NULL, family, FALSE);
    qd_latex_write_table(sink, c);
  } else if (format == QD_FORMAT_CSV) {
    qd_csv_write_family(sink, family);
  } else {
    write_json(sink, NULL, family);
  }
}
