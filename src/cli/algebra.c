/* The commands on the algebra of a family: algebra and construct. */
#include "model/algebra/algebra.h"
#include "cli/command.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"

#include <glib/gi18n.h>

static void
write_json(QdJsonWriter *json, const QdStructure *structure, const QdSplitting *splitting)
{
  qd_json_int(json, "dimension", structure->dimension);
  qd_json_int(json, "type", structure->type);
  qd_json_begin_array(json, "bi_type");
  qd_json_int(json, NULL, qd_matrix_rows(structure->derived));
  qd_json_int(json, NULL, qd_matrix_rows(structure->centre));
  qd_json_end_array(json);
  qd_json_matrix(json, "centre", structure->centre);
  qd_json_matrix(json, "derived", structure->derived);
  qd_json_int(json, "isotropic_index", structure->isotropic_index);
  qd_json_boolean(json, "reduced", structure->reduced);
  qd_json_boolean(json, "anticommutative", structure->anticommutative);
  qd_json_boolean(json, "jacobi", structure->jacobi);
  qd_json_boolean(json, "invariant", structure->invariant);

  qd_json_begin_object(json, "splitting");
  qd_json_int(json, "rank", splitting->rank);
  if (splitting->reduced) {
    qd_json_begin_object(json, "family");
    qd_json_family_members(json, splitting->reduced);
    qd_json_end_object(json);
  }
  qd_json_matrix(json, "q", splitting->q);
  qd_json_matrix(json, "basis", splitting->basis);
  qd_json_end_object(json);
}

static const char *
yes_or_no(gboolean holds)
{
  return holds ? _("yes") : _("no");
}

static void
write_structure(QdSink *out, const QdStructure *structure, int d)
{
  g_autofree char *centre = qd_algebra_describe_basis(structure->centre, d);
  g_autofree char *derived = qd_algebra_describe_basis(structure->derived, d);
  cli_write_line(out, _("Dimension: %d"), structure->dimension);
  cli_write_line(out, _("Type: %d"), structure->type);
  cli_write_line(out, _("Bi-type: (%d, %d)"), qd_matrix_rows(structure->derived),
                 qd_matrix_rows(structure->centre));
  cli_write_line(out, _("Centre: %s"), centre);
  cli_write_line(out, _("Derived algebra: %s"), derived);
  cli_write_line(out, _("Isotropic index: %d"), structure->isotropic_index);
  cli_write_line(out, _("Reduced: %s"), yes_or_no(structure->reduced));
  cli_write_line(out, _("Anticommutative: %s"), yes_or_no(structure->anticommutative));
  cli_write_line(out, _("Jacobi identity: %s"), yes_or_no(structure->jacobi));
  cli_write_line(out, _("Invariant metric: %s"), yes_or_no(structure->invariant));
}

static void
write_splitting(const CliCall *call, const QdSplitting *splitting)
{
  g_autoptr(QdTable) basis = qd_table_new_splitting(splitting);
  cli_write_line(
      call->out,
      _("An abelian hyperbolic algebra of dimension %d splits off, and leaves this reduced "
        "family:"),
      2 * (call->d - splitting->rank));
  cli_write_family(call, splitting->reduced);
  qd_sink_write(call->out, "\n");
  qd_text_write_table(call->out, basis);
}

static CliStatus
run_algebra(const CliCall *call, GError **error)
{
  g_autoptr(QdStructure) structure =
      qd_structure_new(call->values[0].family, call->values[1].matrix, call->progress, error);
  if (!structure)
    return CLI_FAILED;
  g_autoptr(QdSplitting) splitting = qd_splitting_new(call->values[0].family, call->progress, NULL);
  if (call->json) {
    write_json(call->json, structure, splitting);
    return CLI_YES;
  }
  write_structure(call->out, structure, call->d);
  if (splitting->reduced && splitting->rank < call->d) {
    qd_sink_write(call->out, "\n");
    write_splitting(call, splitting);
  }
  return CLI_YES;
}

const CliCommand cli_algebra = {
    .name = "algebra",
    .summary = N_("Give the structure of the family's algebra, and split off its reduced part"),
    .example = "123+124",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The family A1, …, Ad"), .limits = CLI_LIMIT_SPLITTING},
                  CLI_ABELIAN_OPTION},
    .limits = CLI_LIMIT_ABELIAN,
    .run = run_algebra,
};

static CliStatus
run_construct(const CliCall *call, GError **error)
{
  guint64 seed = 1;
  if (!cli_require_d(call, error) ||
      !cli_read_number(&seed, call->values[0].text, "--seed", 0, G_MAXUINT32, error))
    return CLI_FAILED;
  g_autoptr(GRand) random = g_rand_new_with_seed((guint32)seed);
  g_autoptr(QdFamily) family = qd_family_new_constructive(call->d, random, error);
  if (!family)
    return CLI_FAILED;
  cli_write_family(call, family);
  return CLI_YES;
}

const CliCommand cli_construct = {
    .name = "construct",
    .summary = N_("Build a family of full rank as in the proof of existence"),
    .example = "-d 7 --seed 2",
    .arguments = {{"S", CLI_WORD, N_("The seed of the free choices; by default 1"), TRUE,
                   "--seed"}},
    .run = run_construct,
};
