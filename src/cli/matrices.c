/* The commands on the matrices of one family: rank and show. */
#include "cli/command.h"
#include "model/formats/describe.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static CliStatus
run_rank(const CliCall *call, GError **error)
{
  g_autoptr(QdRankReport) report = qd_rank_report_new(call->values[0].family);
  if (call->json) {
    qd_json_int(call->json, "d", report->d);
    qd_json_int(call->json, "rank", report->rank);
    qd_json_boolean(call->json, "full", report->kind == QD_RANK_FULL);
    qd_json_int(call->json, "generic_rank", report->generic_rank);
    qd_json_matrix(call->json, "central", report->central);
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
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The family A1, …, Ad")}},
    .run = run_rank,
};

static QdTable *
table_named(const char *what, const QdFamily *family, gboolean symbolic, GError **error)
{
  int d = qd_family_d(family);
  gint64 i = 0;
  if (g_ascii_strcasecmp(what, "C") == 0)
    return qd_table_new_c(NULL, family, symbolic);
  if (g_ascii_toupper(what[0]) == 'A' &&
      g_ascii_string_to_signed(what + 1 + (what[1] == '_'), 10, 1, d, &i, NULL))
    return qd_table_new_adjoint(family, (int)i, symbolic);
  cli_refuse(error, _("There is no matrix “%s”; choose from A1 to A%d, or C"), what, d);
  return NULL;
}

static CliStatus
run_show(const CliCall *call, GError **error)
{
  if (call->d == 0) {
    cli_refuse(error, _("Give a family, or “-d N” for a matrix of symbols"));
    return CLI_FAILED;
  }
  const QdFamily *given = call->values[1].family;
  g_autoptr(QdFamily) family = given ? qd_family_ref(given) : qd_family_new(call->d, error);
  g_autoptr(QdTable) table =
      family ? table_named(call->values[0].text, family, !given, error) : NULL;
  if (!table)
    return CLI_FAILED;
  if (call->json)
    qd_json_table(call->json, "matrix", table);
  else
    qd_text_write_table(call->out, table);
  return CLI_YES;
}

const CliCommand cli_show = {
    .name = "show",
    .summary = N_("Print a matrix Ai or C[d], in values or in symbols"),
    .example = "C -d 5",
    .arguments =
        {
            {"WHAT", CLI_WORD, N_("A1, A2, … or C")},
            {"FAMILY", CLI_FAMILY, N_("The values; without it the entries are symbols"),
             .optional = TRUE},
        },
    .run = run_show,
};
