/* The commands that lead to full rank: hints, complete, prune, minimal and critical. */
#include "model/advice/advice.h"
#include "cli/command.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static void
write_hints(const CliCall *call, const gint8 *hints, int sign, const char *key, const char *label)
{
  int count = 0;
  if (call->json)
    qd_json_begin_array(call->json, key);
  else
    qd_sink_write(call->out, label);
  for (int n = 1; n <= qd_triple_count(call->d); n++) {
    if (hints[n] != sign)
      continue;
    count++;
    if (call->json)
      qd_json_int(call->json, NULL, n);
    else
      qd_sink_printf(call->out, " a%d", n);
  }
  if (call->json)
    qd_json_end_array(call->json);
  else if (count > 0)
    qd_sink_write(call->out, "\n");
  else
    qd_sink_printf(call->out, " %s\n", _("none"));
}

static CliStatus
run_hints(const CliCall *call, GError **error)
{
  g_autofree gint8 *hints = qd_form_hints(call->values[0].form, NULL, call->progress, error);
  if (!hints)
    return CLI_FAILED;
  write_hints(call, hints, 1, "raise", _("Raise the rank:"));
  write_hints(call, hints, -1, "lower", _("Lower the rank:"));
  return CLI_YES;
}

const CliCommand cli_hints = {
    .name = "hints",
    .summary = N_("List the parameters whose toggle raises or lowers the rank"),
    .example = "-d 6 123",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("A toggle takes 0 to 1, and any other value to 0"),
                   .limits = CLI_LIMIT_FAMILY, .any_values = TRUE}},
    .run = run_hints,
};

static CliStatus
run_complete(const CliCall *call, GError **error)
{
  g_autoptr(QdCompletion) completion =
      qd_completion_new(call->values[0].family, call->progress, error);
  if (!completion)
    return CLI_FAILED;
  g_autofree char *sentence = qd_completion_describe(completion, call->d);
  if (!completion->family) {
    if (call->json)
      qd_json_string(call->json, "reason", sentence);
    else
      qd_text_write_line(call->out, sentence);
    return CLI_NO;
  }
  cli_write_family(call, completion->family);
  if (call->json) {
    qd_json_int(call->json, "added", completion->added);
    qd_json_boolean(call->json, "least", completion->kind == QD_COMPLETION_LEAST);
  } else {
    /* As a comment, so that the whole output still reads as a family. */
    qd_sink_write(call->out, "# ");
    qd_text_write_line(call->out, sentence);
  }
  return CLI_YES;
}

const CliCommand cli_complete = {
    .name = "complete",
    .summary = N_("Switch on as few further parameters as can be found for full rank"),
    .example = "-d 7 123",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The values to keep"), .limits = CLI_LIMIT_DEFICIENT}},
    .run = run_complete,
};

/* Takes the family, which is NULL after a failure. */
static CliStatus
finish_with(const CliCall *call, QdFamily *family)
{
  if (!family)
    return CLI_FAILED;
  cli_write_family(call, family);
  qd_family_unref(family);
  return CLI_YES;
}

static CliStatus
run_prune(const CliCall *call, GError **error)
{
  return finish_with(call, qd_family_prune(call->values[0].family, call->progress, error));
}

const CliCommand cli_prune = {
    .name = "prune",
    .summary = N_("Switch off the parameters that full rank does not need"),
    .example = "123+124+456",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("A family of full rank"), .limits = CLI_LIMIT_FAMILY}},
    .run = run_prune,
};

static CliStatus
run_minimal(const CliCall *call, GError **error)
{
  return finish_with(call,
                     cli_require_d(call, error) ? qd_family_new_minimal(call->d, error) : NULL);
}

const CliCommand cli_minimal = {
    .name = "minimal",
    .summary = N_("Give a family of full rank with the fewest parameters"),
    .example = "-d 10",
    .run = run_minimal,
};

/* From “a5”, “a_5” or “5”. Returns 0 after a failure. */
static int
parameter_named(const char *name, int d, GError **error)
{
  const char *digits = name + (g_ascii_tolower(name[0]) == 'a' ? 1 + (name[1] == '_') : 0);
  gint64 number = 0;
  if (d < 3)
    cli_refuse(error, _("There are no parameters for d = %d"), d);
  else if (!g_ascii_string_to_signed(digits, 10, 1, qd_triple_count(d), &number, NULL))
    cli_refuse(error, _("There is no parameter “%s”; choose from a1 to a%d"), name,
               qd_triple_count(d));
  return (int)number;
}

static CliStatus
run_critical(const CliCall *call, GError **error)
{
  int number = parameter_named(call->values[0].text, call->d, error);
  if (number == 0)
    return CLI_FAILED;
  QD_RATIONAL(value);
  int rank = 0;
  if (!qd_family_critical(value, &rank, call->values[1].family,
                          qd_triple_from_number(call->d, number), call->progress, error))
    return CLI_FAILED;
  gboolean drops = rank != QD_NO_DROP;
  if (call->json) {
    qd_json_begin_array(call->json, "values");
    if (drops)
      qd_json_rational(call->json, NULL, value);
    qd_json_end_array(call->json);
    if (drops)
      qd_json_int(call->json, "rank", rank);
    return CLI_YES;
  }
  g_autofree char *text = qd_rational_to_string(value);
  if (drops)
    qd_sink_printf(call->out, _("The rank drops to %d at a%d = %s."), rank, number, text);
  else
    qd_sink_printf(call->out, _("The rank is the same for every value of a%d."), number);
  qd_sink_write(call->out, "\n");
  return CLI_YES;
}

const CliCommand cli_critical = {
    .name = "critical",
    .summary = N_("Give the value of one parameter at which the rank drops"),
    .example = "a5 -d 5 'a2 a3 a4'",
    .arguments =
        {
            {"aN", CLI_WORD, N_("The parameter that varies")},
            {"FAMILY", CLI_FAMILY, N_("The values of the others"), .limits = CLI_LIMIT_FAMILY},
        },
    .run = run_critical,
};
