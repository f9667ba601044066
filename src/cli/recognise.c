/* The commands that lead from a user's own algebra to a family: check and recognise. */
#include "cli/command.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static void
write_cell(QdJsonWriter *json, int matrix, int row, int column)
{
  qd_json_int(json, "matrix", matrix);
  qd_json_int(json, "row", row);
  qd_json_int(json, "column", column);
}

static void
write_violation(const CliCall *call, const QdViolation *violation)
{
  g_autofree char *message = qd_math_to_plain(violation->message);
  QdJsonWriter *json = call->json;
  if (!json) {
    qd_sink_printf(call->out, "  %s\n", message);
    return;
  }
  qd_json_begin_object(json, NULL);
  qd_json_int(json, "condition", violation->condition);
  if (violation->matrix)
    write_cell(json, violation->matrix, violation->row, violation->column);
  if (violation->other_matrix) {
    qd_json_begin_object(json, "other");
    write_cell(json, violation->other_matrix, violation->other_row, violation->other_column);
    qd_json_end_object(json);
  }
  qd_json_string(json, "message", message);
  qd_json_end_object(json);
}

static CliStatus
run_check(const CliCall *call, GError **error)
{
  const QdCheck *check = call->values[0].check;
  gboolean valid = check->violations->len == 0;
  if (call->json) {
    qd_json_boolean(call->json, "valid", valid);
    qd_json_int(call->json, "unlisted", check->unlisted);
    qd_json_begin_array(call->json, "violations");
  } else {
    g_autofree char *verdict = qd_check_describe(check);
    qd_text_write_line(call->out, verdict);
  }
  for (guint n = 0; n < check->violations->len; n++)
    write_violation(call, &g_array_index(check->violations, QdViolation, n));
  if (call->json)
    qd_json_end_array(call->json);
  if (check->family)
    cli_write_family(call, check->family);
  return valid ? CLI_YES : CLI_NO;
}

const CliCommand cli_check = {
    .name = "check",
    .summary = N_("Check matrices A1, …, Ad against conditions (1) to (4)"),
    .example = "'[0,0,0; 0,0,1; 0,-1,0] [0,0,-1; 0,0,0; 1,0,0] [0,1,0; -1,0,0; 0,0,0]'",
    .arguments = {{"MATRICES", CLI_MATRICES, N_("A nested list, or one matrix after another")}},
    .limits = CLI_LIMIT_DEFICIENT,
    .run = run_check,
};

static void
write_diagonal(QdJsonWriter *json, const QdMatrix *abelian)
{
  QD_RATIONAL(value);
  qd_json_begin_array(json, "abelian");
  for (int n = 1; abelian && n <= qd_matrix_columns(abelian); n++) {
    qd_matrix_get(value, abelian, 1, n);
    qd_json_rational(json, NULL, value);
  }
  qd_json_end_array(json);
}

static void
write_kind_json(QdJsonWriter *json, const QdRecognition *recognition)
{
  qd_json_boolean(json, "lie_algebra", recognition->is_lie);
  if (recognition->step)
    qd_json_int(json, "step", recognition->step);
  else
    qd_json_string(json, "step", NULL);
  if (recognition->has_metric == QD_METRIC_UNKNOWN)
    qd_json_string(json, "has_metric", NULL);
  else
    qd_json_boolean(json, "has_metric", recognition->has_metric == QD_METRIC_FOUND);
  if (recognition->metric)
    qd_json_matrix(json, "invariant_metric", recognition->metric);
  else
    qd_json_string(json, "invariant_metric", NULL);
}

static void
write_recognition_json(QdJsonWriter *json, const QdRecognition *recognition)
{
  g_autofree char *reason = qd_math_to_plain(recognition->reason);
  qd_json_boolean(json, "quadratic", recognition->quadratic);
  qd_json_string(json, "reason", reason);
  qd_json_begin_array(json, "names");
  for (GStrv name = recognition->names; *name; name++) {
    g_autofree char *plain = qd_math_to_plain(*name);
    qd_json_string(json, NULL, plain);
  }
  qd_json_end_array(json);
  write_kind_json(json, recognition);
  if (!recognition->quadratic)
    return;
  if (recognition->family) {
    qd_json_family_members(json, recognition->family);
  } else {
    qd_json_int(json, "d", 0);
    qd_json_begin_object(json, "parameters");
    qd_json_end_object(json);
  }
  write_diagonal(json, recognition->abelian);
  qd_json_matrix(json, "basis", recognition->basis);
  qd_json_matrix(json, "metric", recognition->metric);
}

/* Takes the table. */
static void
write_apart(QdSink *out, QdTable *table)
{
  qd_sink_write(out, "\n");
  qd_text_write_table(out, table);
  qd_table_unref(table);
}

static void
write_recognition_text(const CliCall *call, const QdRecognition *recognition)
{
  qd_text_write_line(call->out, recognition->reason);
  if (recognition->summary)
    qd_text_write_line(call->out, recognition->summary);
  if (recognition->family)
    cli_write_family(call, recognition->family);
  if (recognition->abelian && qd_matrix_columns(recognition->abelian) > 0) {
    g_autofree char *diagonal = qd_matrix_to_rows(recognition->abelian);
    g_autofree char *line =
        g_strdup_printf(_("Diagonal of the abelian summand: %s"), g_strstrip(diagonal));
    qd_text_write_line(call->out, line);
  }
  if (recognition->quadratic)
    write_apart(call->out, qd_table_new_recognised_basis(recognition));
  if (recognition->metric)
    write_apart(call->out, qd_table_new_recognised_metric(recognition));
}

static CliStatus
run_recognise(const CliCall *call, GError **error)
{
  const QdRecognition *recognition = call->values[0].recognition;
  if (call->json)
    write_recognition_json(call->json, recognition);
  else
    write_recognition_text(call, recognition);
  return recognition->quadratic ? CLI_YES : CLI_NO;
}

const CliCommand cli_recognise = {
    .name = "recognise",
    .summary = N_("Find the family and the abelian summand of an algebra given by its brackets"),
    .example = "'(0,0,0,12,13,23)'",
    .arguments =
        {{"BRACKETS", CLI_BRACKETS,
          N_("Lines such as [x1,x2] = x6, and perhaps <x1,x4> = 1; or Salamon's notation")},
         CLI_EACH_OPTION},
    .limits = CLI_LIMIT_BRACKETS,
    .run = run_recognise,
    .without_d = TRUE,
};
