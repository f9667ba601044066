/* Writes JSON as it is made, so that a result of any size needs no memory. Every value takes its
 * `key`, which is NULL inside an array and at the top. */
#pragma once

#include "model/formats/sink.h"
#include "model/formats/table.h"

/* Start with {.sink = sink}. */
typedef struct {
  QdSink *sink;
  gboolean indented; /* Each value gets a line of its own. Otherwise all is on one line. */
  int depth;
  gboolean after_value;
} QdJsonWriter;

QD_BEGIN_EXPORTS

void qd_json_begin_object(QdJsonWriter *json, const char *key);
void qd_json_end_object(QdJsonWriter *json);
void qd_json_begin_array(QdJsonWriter *json, const char *key);
void qd_json_end_array(QdJsonWriter *json);

/* `text` is UTF-8, or NULL for null. */
void qd_json_string(QdJsonWriter *json, const char *key, const char *text);
void qd_json_int(QdJsonWriter *json, const char *key, gint64 value);
/* As a number, of any length. */
void qd_json_big_int(QdJsonWriter *json, const char *key, const mpz_t value);
void qd_json_boolean(QdJsonWriter *json, const char *key, gboolean value);
/* As a string, since JSON's numbers are not exact. */
void qd_json_rational(QdJsonWriter *json, const char *key, const mpq_t value);
/* An array of rows of strings; for a text table, an array of lines. */
void qd_json_table(QdJsonWriter *json, const char *key, const QdTable *table);
void qd_json_matrix(QdJsonWriter *json, const char *key, const QdMatrix *matrix);
/* Adds "d" and "parameters" to the open object, which qd_family_parse() can then read. */
void qd_json_family_members(QdJsonWriter *json, const QdFamily *family);
/* The same for any values. */
void qd_json_value(QdJsonWriter *json, const char *key, const QdValue *value);
/* An array of QdValue, or NULL for null. */
void qd_json_values(QdJsonWriter *json, const char *key, const GPtrArray *values);
void qd_json_value_matrix(QdJsonWriter *json, const char *key, const QdValueMatrix *matrix);
void qd_json_form_members(QdJsonWriter *json, const QdForm *form);

QD_END_EXPORTS
