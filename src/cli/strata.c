/* The command strata. */
#include "model/classify/strata.h"
#include "cli/command.h"

#include <glib/gi18n.h>

static void
write_real_line(QdJsonWriter *json, const QdStrata *strata)
{
  qd_json_begin_array(json, "points");
  for (guint n = 0; n < strata->points->len; n++) {
    const QdRealPoint *point = &g_array_index(strata->points, QdRealPoint, n);
    g_autofree char *decimal = qd_value_to_decimal(point->value);
    qd_json_begin_object(json, NULL);
    qd_json_value(json, "value", point->value);
    qd_json_string(json, "decimal", decimal);
    if (point->defined)
      cli_write_class_json(json, point->classification, FALSE, TRUE);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
  qd_json_begin_array(json, "between");
  for (guint n = 0; n < strata->between->len; n++) {
    const QdClass *class = g_array_index(strata->between, QdClassification, n).class;
    qd_json_string(json, NULL, class ? class->real_name : NULL);
  }
  qd_json_end_array(json);
}

static void
write_json(QdJsonWriter *json, const QdStrata *strata)
{
  g_autofree char *variable = qd_variable_to_text(strata->variable, QD_STYLE_PLAIN);
  qd_json_string(json, "variable", variable);
  qd_json_begin_object(json, "general");
  cli_write_class_json(json, strata->general, TRUE, FALSE);
  qd_json_end_object(json);
  qd_json_begin_array(json, "special");
  for (guint n = 0; n < strata->special->len; n++) {
    const QdSpecial *special = &g_array_index(strata->special, QdSpecial, n);
    qd_json_begin_object(json, NULL);
    qd_json_value(json, "polynomial", special->polynomial);
    cli_write_class_json(json, special->at_roots, TRUE, FALSE);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
  qd_json_values(json, "undefined", strata->undefined);
  if (strata->is_real)
    write_real_line(json, strata);
}

static CliStatus
run_strata(const CliCall *call, GError **error)
{
  g_autoptr(QdStrata) strata = qd_strata_new(call->values[0].form, call->progress, error);
  if (!strata)
    return CLI_FAILED;
  if (call->json) {
    write_json(call->json, strata);
    return CLI_YES;
  }
  g_autoptr(QdTable) table = qd_table_new_strata(strata);
  for (char **cell = table->cells; *cell; cell += 2)
    cli_write_line(call->out, "%s: %s", cell[0], cell[1]);
  return CLI_YES;
}

const CliCommand cli_strata = {
    .name = "strata",
    .summary = N_("Find every value of a variable at which the rank or the class changes"),
    .example = "'124+135+236+t*456'",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("A family in one variable"), .any_values = TRUE}},
    .run = run_strata,
};
