#include "model/formats/json-writer.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"

static void
write_quoted(QdSink *sink, const char *text)
{
  g_autoptr(GString) quoted = g_string_new("\"");
  for (const char *p = text; *p; p++)
    if (*p == '"' || *p == '\\' || *p == '\n')
      g_string_append_printf(quoted, "\\%c", *p == '\n' ? 'n' : *p);
    else if ((guchar)*p < ' ')
      g_string_append_printf(quoted, "\\u%04x", (guint)*p);
    else
      g_string_append_c(quoted, *p);
  g_string_append_c(quoted, '"');
  qd_sink_write(sink, quoted->str);
}

static void
begin_line(const QdJsonWriter *json)
{
  qd_sink_printf(json->sink, "\n%*s", 2 * json->depth, "");
}

static void
begin_value(QdJsonWriter *json, const char *key)
{
  if (json->after_value)
    qd_sink_write(json->sink, json->indented ? "," : ", ");
  if (json->indented && json->depth > 0)
    begin_line(json);
  if (key) {
    write_quoted(json->sink, key);
    qd_sink_write(json->sink, json->indented ? " : " : ": ");
  }
  json->after_value = TRUE;
}

static void
open_bracket(QdJsonWriter *json, const char *key, const char *bracket)
{
  begin_value(json, key);
  qd_sink_write(json->sink, bracket);
  json->depth++;
  json->after_value = FALSE;
}

static void
close_bracket(QdJsonWriter *json, const char *bracket)
{
  json->depth--;
  if (json->indented && json->after_value)
    begin_line(json);
  qd_sink_write(json->sink, bracket);
  json->after_value = TRUE;
}

void
qd_json_begin_object(QdJsonWriter *json, const char *key)
{
  open_bracket(json, key, "{");
}

void
qd_json_end_object(QdJsonWriter *json)
{
  close_bracket(json, "}");
}

void
qd_json_begin_array(QdJsonWriter *json, const char *key)
{
  open_bracket(json, key, "[");
}

void
qd_json_end_array(QdJsonWriter *json)
{
  close_bracket(json, "]");
}

void
qd_json_string(QdJsonWriter *json, const char *key, const char *text)
{
  begin_value(json, key);
  if (text)
    write_quoted(json->sink, text);
  else
    qd_sink_write(json->sink, "null");
}

void
qd_json_int(QdJsonWriter *json, const char *key, gint64 value)
{
  begin_value(json, key);
  qd_sink_printf(json->sink, "%" G_GINT64_FORMAT, value);
}

void
qd_json_big_int(QdJsonWriter *json, const char *key, const mpz_t value)
{
  g_autofree char *digits = g_malloc(mpz_sizeinbase(value, 10) + 2);
  begin_value(json, key);
  qd_sink_write(json->sink, mpz_get_str(digits, 10, value));
}

void
qd_json_boolean(QdJsonWriter *json, const char *key, gboolean value)
{
  begin_value(json, key);
  qd_sink_write(json->sink, value ? "true" : "false");
}

void
qd_json_rational(QdJsonWriter *json, const char *key, const mpq_t value)
{
  g_autofree char *text = qd_rational_to_string(value);
  qd_json_string(json, key, text);
}

void
qd_json_table(QdJsonWriter *json, const char *key, const QdTable *table)
{
  qd_json_begin_array(json, key);
  for (int row = 1; row <= table->rows && qd_sink_is_open(json->sink); row++) {
    if (table->text) {
      g_autofree char *line = qd_text_table_line(table, row);
      qd_json_string(json, NULL, line);
      continue;
    }
    qd_json_begin_array(json, NULL);
    for (int column = 1; column <= table->columns && qd_sink_is_open(json->sink); column++) {
      g_autofree char *plain = qd_table_plain_cell(table, row, column);
      qd_json_string(json, NULL, plain);
    }
    qd_json_end_array(json);
  }
  qd_json_end_array(json);
}

void
qd_json_matrix(QdJsonWriter *json, const char *key, const QdMatrix *matrix)
{
  g_autoptr(QdTable) table = qd_table_new_matrix(NULL, matrix);
  qd_json_table(json, key, table);
}

void
qd_json_value(QdJsonWriter *json, const char *key, const QdValue *value)
{
  g_autofree char *text = qd_value_to_text(value, QD_STYLE_PLAIN);
  qd_json_string(json, key, text);
}

void
qd_json_values(QdJsonWriter *json, const char *key, const GPtrArray *values)
{
  if (!values) {
    qd_json_string(json, key, NULL);
    return;
  }
  qd_json_begin_array(json, key);
  for (guint n = 0; n < values->len; n++)
    qd_json_value(json, NULL, values->pdata[n]);
  qd_json_end_array(json);
}

void
qd_json_value_matrix(QdJsonWriter *json, const char *key, const QdValueMatrix *matrix)
{
  g_autoptr(QdTable) table = qd_table_new_values(NULL, matrix);
  qd_json_table(json, key, table);
}

void
qd_json_form_members(QdJsonWriter *json, const QdForm *form)
{
  const QdFamily *outline = qd_form_outline(form);
  int d = qd_family_d(outline);
  QD_RATIONAL(value);
  qd_json_int(json, "d", d);
  qd_json_begin_object(json, "parameters");
  for (int n = 1; n <= qd_family_size(outline) && qd_sink_is_open(json->sink); n++) {
    QdTriple triple = qd_family_triple(outline, n);
    g_autofree char *number = g_strdup_printf("%d", qd_triple_number(d, triple));
    qd_family_get(value, outline, triple.i, triple.j, triple.k);
    if (qd_form_irrational(form, n))
      qd_json_value(json, number, qd_form_irrational(form, n));
    else
      qd_json_rational(json, number, value);
  }
  qd_json_end_object(json);
}

void
qd_json_family_members(QdJsonWriter *json, const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  qd_json_form_members(json, form);
}
