/* A table or a family as one JSON object. */
#include "model/export/write-private.h"
#include "model/formats/json-writer.h"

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

void
qd_json_write_object(QdSink *sink, const QdTable *table, const QdForm *form)
{
  QdJsonWriter json = {.sink = sink};
  qd_json_begin_object(&json, NULL);
  if (!table)
    qd_json_form_members(&json, form);
  else if (table->text)
    write_json_text_table(&json, table);
  else
    qd_json_table(&json, "matrix", table);
  qd_json_end_object(&json);
  qd_sink_write(sink, "\n");
}
