/* The commands that look for a change of basis: find-q, normal-form and simplify. */
#include "model/find-q/find-q.h"
#include "cli/command.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"
#include "model/read/read.h"
#include "model/simplify/simplify.h"

#include <glib/gi18n.h>

#define WEIGHED (CLI_LIMIT_DEFICIENT | CLI_LIMIT_CLASS)
#define TIMEOUT_OPTION                                                                             \
  {                                                                                                \
    "S", CLI_WORD, N_("Stop searching after S seconds; 10 by default"), TRUE, "--timeout"          \
  }

static const char *const fields[] = {[QD_FIELD_Q] = "Q", [QD_FIELD_R] = "R", [QD_FIELD_C] = "C"};

static gboolean
read_field(QdField *field, const char *text, GError **error)
{
  for (*field = QD_FIELD_Q; *field <= QD_FIELD_C; (*field)++)
    if (!text || g_ascii_strcasecmp(text, fields[*field]) == 0)
      return TRUE;
  return cli_refuse(error, _("--field takes “Q”, “R” or “C”, not “%s”"), text);
}

static gboolean
read_timeout(int *milliseconds, const char *text, GError **error)
{
  QD_RATIONAL(seconds);
  mpq_set_ui(seconds, QD_FIND_Q_SECONDS, 1);
  if ((text && !qd_number_parse(seconds, text, NULL)) || mpq_sgn(seconds) <= 0 ||
      mpq_cmp_ui(seconds, CLI_MAX_SECONDS, 1) > 0)
    return cli_refuse(error, _("--timeout takes a positive number of seconds up to %d, not “%s”"),
                      CLI_MAX_SECONDS, text);
  *milliseconds = MAX(1, (int)(mpq_get_d(seconds) * 1000));
  return TRUE;
}

static char *
decimal_at(const QdTable *table, int row, int column)
{
  g_autoptr(GString) cell = g_string_new(NULL);
  qd_table_append_cell(cell, table, row, column, FALSE);
  return qd_math_to_plain(cell->str);
}

static void
write_decimals_json(QdJsonWriter *json, const QdDecision *decision)
{
  char residual[G_ASCII_DTOSTR_BUF_SIZE];
  qd_json_begin_array(json, "q");
  for (int row = 1; row <= decision->approximate->rows; row++) {
    qd_json_begin_array(json, NULL);
    for (int column = 1; column <= decision->approximate->columns; column++) {
      g_autofree char *decimal = decimal_at(decision->approximate, row, column);
      qd_json_string(json, NULL, decimal);
    }
    qd_json_end_array(json);
  }
  qd_json_end_array(json);
  qd_json_string(json, "residual",
                 g_ascii_formatd(residual, sizeof residual, "%.1e", decision->residual));
}

static void
write_decision_json(QdJsonWriter *json, const QdDecision *decision)
{
  static const char *const verdicts[] = {[QD_ISOMETRIC] = "isometric",
                                         [QD_NOT_ISOMETRIC] = "not-isometric",
                                         [QD_UNDECIDED] = "undecided"};
  g_autofree char *reason = qd_math_to_plain(decision->reason);
  qd_json_string(json, "verdict", verdicts[decision->kind]);
  qd_json_string(json, "field", fields[decision->field]);
  qd_json_string(json, "reason", reason);
  qd_json_boolean(json, "exact", decision->q != NULL);
  if (decision->q)
    qd_json_matrix(json, "q", decision->q);
  else if (decision->approximate)
    write_decimals_json(json, decision);
  else
    qd_json_string(json, "q", NULL);
  if (decision->algebraic_q)
    qd_json_value_matrix(json, "algebraic_q", decision->algebraic_q);
}

static void
write_decimals(QdSink *out, const QdTable *table)
{
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  int width = 0;
  for (int n = 0; n < table->rows * table->columns; n++) {
    g_ptr_array_add(cells, decimal_at(table, n / table->columns + 1, n % table->columns + 1));
    width = MAX(width, (int)strlen(cells->pdata[n]));
  }
  for (int n = 0; n < (int)cells->len; n++)
    qd_sink_printf(out, "%*s%s", width, (char *)cells->pdata[n],
                   (n + 1) % table->columns ? "  " : "\n");
}

static void
write_decision(QdSink *out, const QdDecision *decision)
{
  g_autofree char *headline = qd_decision_headline(decision);
  qd_text_write_line(out, headline);
  qd_text_write_line(out, decision->reason);
  if (decision->q || decision->algebraic_q) {
    g_autoptr(QdTable) table = decision->q ? qd_table_new_matrix("Q", decision->q)
                                           : qd_table_new_values("Q", decision->algebraic_q);
    qd_sink_write(out, "\n");
    qd_text_write_table(out, table);
  } else if (decision->approximate) {
    qd_sink_write(out, "\n");
    cli_write_line(out, _("An approximate Q, as an illustration, with residual %.1e:"),
                   decision->residual);
    write_decimals(out, decision->approximate);
  }
}

static CliStatus
run_find_q(const CliCall *call, GError **error)
{
  static const CliStatus statuses[] = {
      [QD_ISOMETRIC] = CLI_YES, [QD_NOT_ISOMETRIC] = CLI_NO, [QD_UNDECIDED] = CLI_UNDECIDED};
  QdField field = QD_FIELD_Q;
  int milliseconds = 0;
  if (!read_field(&field, call->values[2].text, error) ||
      !read_timeout(&milliseconds, call->values[3].text, error))
    return CLI_FAILED;
  g_autoptr(QdDecision) decision = qd_decision_new(call->values[0].family, call->values[1].family,
                                                   field, milliseconds, call->progress, error);
  if (!decision)
    return CLI_FAILED;
  if (decision->kind == QD_NOT_ISOMETRIC && field == QD_FIELD_Q &&
      (call->values[0].metric_chosen || call->values[1].metric_chosen)) {
    g_autofree char *reason = decision->reason;
    decision->reason =
        g_strjoin(" ", reason, _("This holds only for the metric that was chosen."), NULL);
  }
  if (call->json)
    write_decision_json(call->json, decision);
  else
    write_decision(call->out, decision);
  return statuses[decision->kind];
}

const CliCommand cli_find_q = {
    .name = "find-q",
    .summary = N_("Decide whether two families are isometric, and find Q"),
    .example = "123+456 135+146+236+245",
    .arguments =
        {
            {"FAMILY", CLI_FAMILY, N_("The family A"), .limits = WEIGHED},
            {"TARGET", CLI_FAMILY, N_("The family E"), .limits = WEIGHED},
            {"FIELD", CLI_WORD, N_("Q, R or C; Q by default"), TRUE, "--field"},
            TIMEOUT_OPTION,
        },
    .limits = CLI_LIMIT_TIMEOUT,
    .run = run_find_q,
};

static CliStatus
run_normal_form(const CliCall *call, GError **error)
{
  g_autoptr(QdFamily) form = qd_family_normal_form(call->values[0].family, error);
  if (!form)
    return CLI_FAILED;
  cli_write_family(call, form);
  return CLI_YES;
}

const CliCommand cli_normal_form = {
    .name = "normal-form",
    .summary = N_("Give the normal form: over Q up to rank 6, over R in rank 7 and 8"),
    .example = "123+456",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("A family of rank up to 8"), .limits = WEIGHED}},
    .limits = CLI_LIMIT_NORMAL_FORM,
    .run = run_normal_form,
};

static CliStatus
run_simplify(const CliCall *call, GError **error)
{
  const QdFamily *family = call->values[0].family;
  int milliseconds = 0;
  if (!read_timeout(&milliseconds, call->values[1].text, error))
    return CLI_FAILED;
  gint64 deadline = g_get_monotonic_time() + milliseconds * G_TIME_SPAN_MILLISECOND;
  g_autoptr(QdMatrix) q = qd_family_simplify(family, deadline, call->progress, error);
  g_autoptr(QdFamily) image = q ? qd_family_apply(family, q, NULL, error) : NULL;
  if (!image)
    return CLI_FAILED;
  cli_write_family(call, image);
  if (call->json)
    qd_json_matrix(call->json, "q", q);
  return CLI_YES;
}

const CliCommand cli_simplify = {
    .name = "simplify",
    .summary = N_("Give an isometric family with few and small parameters"),
    .example = "123+124+134+156+256",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The family A"), .limits = CLI_LIMIT_DEFICIENT},
                  TIMEOUT_OPTION},
    .limits = CLI_LIMIT_TIMEOUT,
    .run = run_simplify,
};
