/* The commands on the matrices of one family: rank and show. */
#include "cli/command.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"

#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static void
write_conditions(QdJsonWriter *json, const QdRankReport *report)
{
  qd_json_begin_array(json, "variables");
  for (int n = 0; n < report->variables.count; n++) {
    g_autofree char *name = qd_variable_to_text(report->variables.items[n], QD_STYLE_PLAIN);
    qd_json_string(json, NULL, name);
  }
  qd_json_end_array(json);
  qd_json_values(json, "conditions", report->conditions);
}

static CliStatus
run_rank(const CliCall *call, GError **error)
{
  g_autoptr(QdRankReport) report = qd_rank_report_new(call->values[0].form, call->progress, error);
  if (!report)
    return CLI_FAILED;
  if (call->json) {
    qd_json_int(call->json, "d", report->d);
    qd_json_int(call->json, "rank", report->rank);
    qd_json_boolean(call->json, "full", report->kind == QD_RANK_FULL);
    qd_json_int(call->json, "generic_rank", report->generic_rank);
    qd_json_value_matrix(call->json, "central", report->central);
    if (report->variables.count > 0)
      write_conditions(call->json, report);
  } else {
    g_autofree char *headline = qd_rank_headline(report);
    g_autofree char *detail = qd_rank_detail(report);
    qd_text_write_line(call->out, headline);
    qd_text_write_line(call->out, detail);
  }
  return CLI_YES;
}

const CliCommand cli_rank = {
    .name = "rank",
    .summary = N_("Give the rank of C[d], and the central elements if it is deficient"),
    .example = "123+456",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The family A1, …, Ad"), .limits = CLI_LIMIT_DEFICIENT,
                   .any_values = TRUE},
                  CLI_EACH_OPTION},
    .run = run_rank,
};

/* The coefficients of [v_i, v_j] are the column (i,j) of C[d]. */
static void
write_bracket(QdJsonWriter *json, const QdTable *c, QdPair pair)
{
  gboolean begun = FALSE;
  for (int k = 1; k <= c->rows; k++) {
    g_autofree char *coefficient =
        qd_table_plain_cell(c, k, qd_pair_number(c->rows, pair.i, pair.j));
    if (g_str_equal(coefficient, "0"))
      continue;
    if (!begun) {
      qd_json_begin_object(json, NULL);
      qd_json_int(json, "i", pair.i);
      qd_json_int(json, "j", pair.j);
      qd_json_begin_object(json, "terms");
      begun = TRUE;
    }
    g_autofree char *element = g_strdup_printf("z%d", k);
    qd_json_string(json, element, coefficient);
  }
  if (begun) {
    qd_json_end_object(json);
    qd_json_end_object(json);
  }
}

static void
write_brackets(const CliCall *call, const QdForm *family)
{
  g_autoptr(QdTable) c = cli_named_table(call, "C", family, NULL, !family, NULL);
  qd_json_begin_array(call->json, "brackets");
  QD_FOR_EACH_PAIR (pair, call->d)
    write_bracket(call->json, c, pair);
  qd_json_end_array(call->json);
}

static CliStatus
run_show(const CliCall *call, GError **error)
{
  if (call->d == 0) {
    cli_refuse(error,
               _("Give a family, as in “show C 123+456”, or “-d N” for a matrix of symbols"));
    return CLI_FAILED;
  }
  const QdForm *family = call->values[1].form;
  g_autoptr(QdTable) table =
      cli_named_table(call, call->values[0].text, family, call->values[2].matrix, !family, error);
  if (!table)
    return CLI_FAILED;
  if (call->json && table->text)
    write_brackets(call, family);
  if (call->json)
    qd_json_table(call->json, table->text ? "lines" : "matrix", table);
  else if (table->text && table->rows == 0)
    qd_text_write_line(call->out, _("All brackets are 0."));
  else
    qd_text_write_table(call->out, table);
  return CLI_YES;
}

const CliCommand cli_show = {
    .name = "show",
    .summary = N_("Print a matrix or the brackets, in values or in symbols"),
    .example = "C -d 5",
    .arguments =
        {
            {"WHAT", CLI_WORD,
             N_("A1…, C, brackets, ad1…, metric, free-form, free-kernel or free-quotient")},
            {"FAMILY", CLI_FAMILY, N_("The values; without it the entries are symbols"),
             .optional = TRUE, .any_values = TRUE},
            CLI_ABELIAN_OPTION,
        },
    .limits = CLI_LIMIT_KERNEL | CLI_LIMIT_SPLITTING | CLI_LIMIT_ABELIAN,
    .run = run_show,
};
