/* The commands on a change of basis Q: hat, apply and isometry. */
#include "cli/command.h"
#include "model/algebra/free-algebra.h"
#include "model/core/matrix.h"
#include "model/formats/describe.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

#define MAX_MISMATCHES_SHOWN 12
#define Q_ARGUMENT(weighed)                                                                        \
  {                                                                                                \
    "Q", CLI_Q, N_("A square matrix of size d"), .limits = (weighed), .any_values = TRUE           \
  }

static CliStatus
run_hat(const CliCall *call, GError **error)
{
  g_autoptr(QdTable) hat = qd_table_new_hat(call->values[0].values);
  g_autoptr(QdValue) det = qd_value_matrix_det(call->values[0].values, call->progress, error);
  if (!det)
    return CLI_FAILED;
  if (call->json) {
    qd_json_table(call->json, "matrix", hat);
    qd_json_value(call->json, "det", det);
  } else {
    g_autofree char *number = qd_value_to_text(det, QD_STYLE_PLAIN);
    qd_text_write_table(call->out, hat);
    qd_sink_printf(call->out, "\ndet Q = %s\n", number);
  }
  return CLI_YES;
}

const CliCommand cli_hat = {
    .name = "hat",
    .summary = N_("Print the matrix Q̂ of the 2×2 minors of Q, and det Q"),
    .example = "'[1,2,0; 0,1,0; 0,0,3]'",
    .arguments = {Q_ARGUMENT(CLI_LIMIT_DET | CLI_LIMIT_HAT)},
    .run = run_hat,
};

static CliStatus
run_apply(const CliCall *call, GError **error)
{
  g_autoptr(QdForm) image =
      qd_form_apply(call->values[1].form, call->values[0].values, call->progress, error);
  if (!image)
    return CLI_FAILED;
  cli_write_form(call, image);
  return CLI_YES;
}

const CliCommand cli_apply = {
    .name = "apply",
    .summary = N_("Give the family E with B(E) = Qᵗ B(A) Q̂"),
    .example = "'[1,2,0; 0,1,0; 0,0,3]' 123",
    .arguments = {Q_ARGUMENT(CLI_LIMIT_DET),
                  {"FAMILY", CLI_FAMILY, N_("The family A"), .any_values = TRUE}},
    .limits = CLI_LIMIT_APPLY,
    .run = run_apply,
};

static void
write_mismatch(const CliCall *call, const QdTable *image, const QdTable *target, int row,
               QdPair pair)
{
  int column = qd_pair_number(call->d, pair.i, pair.j);
  g_autofree char *found = qd_table_plain_cell(image, row, column);
  g_autofree char *wanted = qd_table_plain_cell(target, row, column);

  if (!call->json) {
    qd_sink_write(call->out, "  ");
    qd_sink_printf(call->out, _("Row %d, column (%d,%d): %s, but B(E) has %s"), row, pair.i, pair.j,
                   found, wanted);
    qd_sink_write(call->out, "\n");
    return;
  }
  qd_json_begin_object(call->json, NULL);
  qd_json_int(call->json, "row", row);
  qd_json_int(call->json, "column", column);
  qd_json_string(call->json, "image", found);
  qd_json_string(call->json, "target", wanted);
  qd_json_end_object(call->json);
}

/* Row by row, and no more than `limit`. */
static void
write_mismatches(const CliCall *call, const QdComparison *report, const QdForm *target, int limit)
{
  g_autoptr(QdTable) found = qd_table_new_c_of_form(NULL, report->image, FALSE);
  g_autoptr(QdTable) wanted = qd_table_new_c_of_form(NULL, target, FALSE);
  for (int row = 1; row <= call->d && qd_sink_is_open(call->out); row++)
    QD_FOR_EACH_PAIR (pair, call->d) {
      QdTriple triple = {row, pair.i, pair.j};
      if (qd_triple_sort(&triple) != 0 && qd_family_is_on(report->difference, triple) &&
          limit-- > 0)
        write_mismatch(call, found, wanted, row, pair);
    }
}

/* A product clears the fractions of X column by column. */
static gboolean
check_lift(const QdMatrix *q, const QdMatrix *x, GError **error)
{
  if (!qd_matrix_check_x(x, qd_matrix_rows(q), error))
    return FALSE;
  g_autoptr(QdMatrix) columns = qd_matrix_transpose(x);
  return cli_check_matrix_weight(q, CLI_LIMIT_LIFT, error) &&
         cli_check_matrix_weight(columns, CLI_LIMIT_LIFT, error);
}

static void
write_lift(const CliCall *call, const QdLift *lift, const QdIsometryReport *report)
{
  if (!call->json) {
    g_autofree char *headline = qd_lift_headline(lift, report);
    g_autofree char *detail = qd_lift_detail(lift, report);
    qd_sink_write(call->out, "\n");
    qd_text_write_line(call->out, headline);
    qd_text_write_line(call->out, detail);
    return;
  }
  qd_json_boolean(call->json, "q_condition", report->isometry);
  qd_json_boolean(call->json, "x_condition", lift->x_condition);
  qd_json_matrix(call->json, "x_defect", lift->x_defect);
  qd_json_table(call->json, "tau", lift->tau);
  qd_json_table(call->json, "pulled_back", lift->pulled_back);
  if (!lift->induced)
    return;
  qd_json_table(call->json, "induced", lift->induced);
  qd_json_boolean(call->json, "keeps_brackets", lift->keeps_brackets);
  qd_json_boolean(call->json, "keeps_metric", lift->keeps_metric);
}

static CliStatus
run_isometry(const CliCall *call, GError **error)
{
  const QdForm *form = call->values[1].form;
  const QdForm *target = call->values[2].form ? call->values[2].form : form;
  const QdMatrix *q = call->values[0].matrix;
  const QdMatrix *x = call->values[3].matrix;
  if (x && !(cli_check_rational(q, qd_value_matrix_variables(call->values[0].values), error) &&
             cli_check_rational(qd_form_rational(form), qd_form_variables(form), error) &&
             cli_check_rational(qd_form_rational(target), qd_form_variables(target), error) &&
             check_lift(q, x, error)))
    return CLI_FAILED;
  g_autoptr(QdComparison) report =
      qd_comparison_new(call->values[0].values, form, target, call->progress, error);
  if (!report)
    return CLI_FAILED;
  g_autoptr(QdLift) lift = x ? qd_lift_new(q, x, qd_form_rational(form), qd_form_rational(target),
                                           report->rational, call->progress, error)
                             : NULL;
  if (x && !lift)
    return CLI_FAILED;
  gboolean isometry = report->isometry && (!lift || lift->x_condition);

  if (call->json) {
    qd_json_boolean(call->json, "isometry", isometry);
    qd_json_boolean(call->json, "regular", report->regular);
    qd_json_begin_array(call->json, "mismatches");
    write_mismatches(call, report, target, G_MAXINT);
    qd_json_end_array(call->json);
  } else {
    g_autofree char *headline = qd_isometry_headline(report);
    g_autofree char *detail = qd_isometry_detail(report);
    qd_text_write_line(call->out, headline);
    qd_text_write_line(call->out, detail);
    write_mismatches(call, report, target, MAX_MISMATCHES_SHOWN);
    if (3 * qd_family_size(report->difference) > MAX_MISMATCHES_SHOWN)
      qd_text_write_line(call->out, _("Add --json to list them all."));
  }
  if (lift)
    write_lift(call, lift, report->rational);
  return isometry ? CLI_YES : CLI_NO;
}

const CliCommand cli_isometry = {
    .name = "isometry",
    .summary = N_("Test whether Q is regular and Qᵗ B(A) Q̂ = B(E)"),
    .example = "'[0,1,0; 0,0,1; 1,0,0]' 123",
    .arguments =
        {
            Q_ARGUMENT(CLI_LIMIT_DET),
            {"FAMILY", CLI_FAMILY, N_("The family A"), .any_values = TRUE},
            {"TARGET", CLI_FAMILY, N_("The family E; A itself by default"), .optional = TRUE,
             .any_values = TRUE},
            {"X", CLI_MATRIX, N_("A C(d,2)×d matrix: test τ(Q,X) on the free algebra"), TRUE,
             "--x"},
        },
    .limits = CLI_LIMIT_APPLY | CLI_LIMIT_LIFT,
    .run = run_isometry,
};
