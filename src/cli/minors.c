/* The command for the paper's method of minors. */
#include "cli/command.h"
#include "model/conditions/conditions.h"
#include "model/core/presets.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static QdConditions *
find_conditions(const CliCall *call, GError **error)
{
  if (call->values[0].form)
    return qd_conditions_new(qd_form_outline(call->values[0].form), call->progress, error);
  g_autoptr(QdFamily) everything = qd_family_new_ones(call->d);
  return qd_conditions_new(everything, call->progress, error);
}

static void
write_polynomials(const CliCall *call, const char *key, GStrv polynomials)
{
  if (call->json)
    qd_json_begin_array(call->json, key);
  for (; *polynomials; polynomials++) {
    g_autofree char *plain = qd_polynomial_to_plain(*polynomials);
    if (call->json)
      qd_json_string(call->json, NULL, plain);
    else
      qd_sink_printf(call->out, "  %s\n", plain);
  }
  if (call->json)
    qd_json_end_array(call->json);
}

static CliStatus
run_minors(const CliCall *call, GError **error)
{
  g_autoptr(QdConditions) conditions =
      cli_require_d(call, error) ? find_conditions(call, error) : NULL;
  if (!conditions)
    return CLI_FAILED;

  if (call->json) {
    qd_json_big_int(call->json, "total", conditions->total);
    qd_json_int(call->json, "nonzero", conditions->nonzero);
  } else {
    g_autofree char *sentence = qd_conditions_describe(conditions);
    qd_text_write_line(call->out, sentence);
  }
  write_polynomials(call, "summary", conditions->summary);
  if (!call->json) {
    g_autofree char *total = g_malloc(mpz_sizeinbase(conditions->total, 10) + 2);
    mpz_get_str(total, 10, conditions->total);
    qd_sink_printf(call->out, _("Minors: %s in all, %d nonzero, %u distinct up to sign"), total,
                   conditions->nonzero, g_strv_length(conditions->minors));
    qd_sink_write(call->out, "\n");
  }
  if (!call->values[1].text)
    write_polynomials(call, "minors", conditions->minors);
  return CLI_YES;
}

const CliCommand cli_minors = {
    .name = "minors",
    .summary = N_("List the nonzero d×d minors of C[d], factored, and sum them up"),
    .example = "-d 5 --summary",
    .arguments =
        {
            {"FAMILY", CLI_FAMILY,
             N_("Its parameters that are on are the unknowns; by default all are"),
             .optional = TRUE, .any_values = TRUE},
            {NULL, CLI_FLAG, N_("Leave out the list of minors"), TRUE, "--summary"},
        },
    .limits = CLI_LIMIT_MINORS,
    .run = run_minors,
};
