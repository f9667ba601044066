/* The commands that name algebras: classify and catalogue. */
#include "cli/command.h"
#include "model/export/write.h"
#include "model/formats/math-text.h"
#include "model/formats/text-writer.h"
#include "model/invariants/invariants.h"

#include <glib/gi18n.h>

enum {
  DIMENSIONS,
  UP_TO,
  FORMAT
};

static void
write_signature(QdJsonWriter *json, int plus, int minus)
{
  qd_json_begin_array(json, "signature");
  qd_json_int(json, NULL, plus);
  qd_json_int(json, NULL, minus);
  qd_json_end_array(json);
}

void
cli_write_class_json(QdJsonWriter *json, QdClassification found, gboolean over_c, gboolean over_r)
{
  const QdClass *class = found.class;
  const char *unnamed = found.rank == 0 ? "abelian" : NULL;
  if (found.rank < 0)
    qd_json_string(json, "rank", NULL);
  else
    qd_json_int(json, "rank", found.rank);
  if (over_c)
    qd_json_string(json, "complex_class", class ? class->complex_name : unnamed);
  if (over_r)
    qd_json_string(json, "real_class",
                   found.complex_only ? NULL
                   : class            ? class->real_name
                                      : unnamed);
}

static void
write_invariants_json(QdJsonWriter *json, const QdInvariants *invariants)
{
  const GArray *summands = invariants->summands;
  qd_json_int(json, "orbit_dim", invariants->orbit_dim);
  qd_json_int(json, "stabiliser_dim", invariants->stabiliser->len);
  write_signature(json, invariants->trace_plus, invariants->trace_minus);
  qd_json_int(json, "derivations", invariants->derivations);
  qd_json_int(json, "skew_derivations", invariants->skew_derivations);
  qd_json_begin_array(json, "summands");
  for (guint n = 0; n < summands->len; n++)
    qd_json_int(json, NULL, g_array_index(summands, QdSummand, n).classification.rank);
  qd_json_end_array(json);
  qd_json_begin_array(json, "parts");
  for (guint n = 0; n < summands->len; n++) {
    const QdSummand *summand = &g_array_index(summands, QdSummand, n);
    qd_json_begin_object(json, NULL);
    cli_write_class_json(json, summand->classification, TRUE, TRUE);
    qd_json_int(json, "real_parts", summand->real_parts);
    qd_json_int(json, "complex_parts", summand->complex_parts);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
  qd_json_matrix(json, "q", invariants->q);
}

static void
write_class_text(QdSink *out, QdClassification classification)
{
  cli_write_line(out, _("Rank: %d"), classification.rank);
  if (classification.class) {
    cli_write_line(out, _("Class over C: %s"), classification.class->complex_name);
    if (!classification.complex_only)
      cli_write_line(out, _("Class over R: %s"), classification.class->real_name);
  } else if (classification.type) {
    cli_write_line(out, _("Type over C: %s"), classification.type->name);
    qd_text_write_line(out, _("Real forms of rank 9 are not named."));
  } else if (classification.rank > QD_MAX_CLASSIFIED_RANK) {
    qd_text_write_line(out, _("From rank 9 on there are infinitely many classes."));
  } else {
    g_autofree char *name = qd_classification_name(classification);
    cli_write_line(out, _("Class: %s"), name);
  }
  g_autofree char *description = qd_classification_describe(classification);
  if (description)
    qd_text_write_line(out, description);
}

static void
write_multiplicities(QdJsonWriter *json, const int *multiplicities)
{
  qd_json_begin_array(json, "multiplicities");
  for (const int *at = multiplicities; *at; at++)
    qd_json_int(json, NULL, *at);
  qd_json_end_array(json);
}

static void
write_quintic_json(QdJsonWriter *json, const QdQuintic *quintic)
{
  if (!quintic) {
    qd_json_string(json, "rank9", NULL);
    return;
  }
  qd_json_begin_object(json, "rank9");
  qd_json_string(json, "type", quintic->type ? quintic->type->name : NULL);
  if (quintic->type)
    qd_json_int(json, "moduli", quintic->type->moduli);
  else
    qd_json_string(json, "moduli", NULL);
  write_multiplicities(json, quintic->multiplicities);
  qd_json_values(json, "quintic", quintic->coefficients);
  qd_json_end_object(json);
}

/* What is said after the class: its description, and in rank 9 the quintic. */
static void
write_details(const CliCall *call, QdClassification found)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdQuintic) quintic = found.rank == QD_QUINTIC_RANK
                                     ? qd_quintic_new(call->values[0].form, call->progress, &error)
                                     : NULL;
  if (call->json) {
    g_autofree char *description = qd_classification_describe(found);
    qd_json_string(call->json, "description", description);
    qd_json_string(call->json, "semisimple_part", found.class ? found.class->semisimple : NULL);
    write_quintic_json(call->json, quintic);
  } else if (quintic) {
    g_autofree char *polynomial = qd_quintic_to_math(quintic, G_MAXINT);
    g_autofree char *multiplicities = qd_multiplicities_to_text(quintic->multiplicities);
    cli_write_line(call->out, _("Quintic: %s"), polynomial);
    cli_write_line(call->out, _("Multiplicities of its roots: %s"), multiplicities);
  } else if (error) {
    qd_text_write_line(call->out, error->message);
  }
}

static void
write_invariants_text(QdSink *out, const QdInvariants *invariants)
{
  g_autofree char *summands = qd_invariants_describe_summands(invariants);
  cli_write_line(out, _("Orbit dimension: %d"), invariants->orbit_dim);
  cli_write_line(out, _("Stabiliser of the reduced part: dimension %u, signature (%d, %d)"),
                 invariants->stabiliser->len, invariants->trace_plus, invariants->trace_minus);
  cli_write_line(out, _("Derivations: %d"), invariants->derivations);
  cli_write_line(out, _("Skew derivations: %d"), invariants->skew_derivations);
  cli_write_line(out, _("Summands: %s"), summands);
}

static void
write_refusal(const CliCall *call, const GError *refusal)
{
  const char *const unknown[] = {"orbit_dim",        "stabiliser_dim", "signature", "derivations",
                                 "skew_derivations", "summands",       "parts",     "q"};
  if (!call->json) {
    qd_text_write_line(call->out, refusal->message);
    return;
  }
  for (gsize n = 0; n < G_N_ELEMENTS(unknown); n++)
    qd_json_string(call->json, unknown[n], NULL);
}

static CliStatus
run_classify(const CliCall *call, GError **error)
{
  const QdFamily *family = call->values[0].family;
  /* Nothing cancels the work, so a limit is all that can stop it. */
  g_autoptr(GError) refusal = NULL;
  g_autoptr(QdInvariants) invariants =
      family ? qd_invariants_new(family, call->progress, &refusal) : NULL;
  QdClassification found = invariants
                               ? invariants->classification
                               : qd_form_classify(call->values[0].form, call->progress, error);
  if (found.rank < 0)
    return CLI_FAILED;
  if (!family)
    cli_refuse(&refusal, "%s",
               qd_form_variables(call->values[0].form).count > 0
                   ? _("This holds for general values of the variables. The other invariants need "
                       "rational values.")
                   : _("The other invariants need rational values."));

  if (call->json) {
    cli_write_class_json(call->json, found, TRUE, TRUE);
  } else {
    write_class_text(call->out, found);
    write_details(call, found);
  }
  if (!invariants)
    write_refusal(call, refusal);
  else if (call->json)
    write_invariants_json(call->json, invariants);
  else
    write_invariants_text(call->out, invariants);
  if (call->json)
    write_details(call, found);
  return CLI_YES;
}

const CliCommand cli_classify = {
    .name = "classify",
    .summary = N_("Name the class of the family's algebra, and give its invariants and summands"),
    .example = "123+145+678",
    .arguments = {{"FAMILY", CLI_FAMILY, N_("The family A1, …, Ad"),
                   .limits = CLI_LIMIT_DEFICIENT | CLI_LIMIT_CLASS, .any_values = TRUE},
                  CLI_EACH_OPTION},
    .limits = CLI_LIMIT_INVARIANTS,
    .run = run_classify,
};

/* An object for each complex class. Its real forms follow one another in the list. */
static void
write_classes_json(QdJsonWriter *json)
{
  qd_json_begin_array(json, "classes");
  for (int n = 1; n <= qd_class_count();) {
    const QdClass *first = qd_class(n);
    qd_json_begin_object(json, NULL);
    qd_json_string(json, "name", first->complex_name);
    qd_json_int(json, "rank", first->rank);
    qd_json_string(json, "representative", first->representative);
    qd_json_int(json, "orbit_dim", first->rank * first->rank - first->stabiliser_dim);
    qd_json_int(json, "stabiliser_dim", first->stabiliser_dim);
    qd_json_string(json, "semisimple_part", first->semisimple);
    qd_json_begin_array(json, "real_forms");
    for (; n <= qd_class_count() && g_str_equal(qd_class(n)->complex_name, first->complex_name);
         n++) {
      qd_json_begin_object(json, NULL);
      qd_json_string(json, "name", qd_class(n)->real_name);
      qd_json_string(json, "representative", qd_class(n)->representative);
      write_signature(json, qd_class(n)->trace_plus, qd_class(n)->trace_minus);
      qd_json_end_object(json);
    }
    qd_json_end_array(json);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
}

static void
write_types_json(QdJsonWriter *json)
{
  qd_json_begin_array(json, "rank9_types");
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    const QdRank9Type *type = qd_rank9_type(n);
    qd_json_begin_object(json, NULL);
    qd_json_string(json, "name", type->name);
    qd_json_int(json, "moduli", type->moduli);
    write_multiplicities(json, type->multiplicities);
    qd_json_int(json, "orbit_dim", type->orbit_dim);
    qd_json_string(json, "representative", type->representative);
    qd_json_end_object(json);
  }
  qd_json_end_array(json);
}

/* A new plain text. Row 0 has the headings. */
static char *
plain_cell(const QdTable *table, int row, int column)
{
  g_autoptr(GString) text = g_string_new(row == 0 ? table->column_labels[column - 1] : NULL);
  if (row > 0)
    qd_table_append_cell(text, table, row, column, FALSE);
  return qd_math_to_plain(text->str);
}

static void
write_columns(QdSink *out, const QdTable *table)
{
  int first = table->column_labels ? 0 : 1;
  g_autofree int *widths = g_new0(int, table->columns + 1);
  for (int row = first; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++) {
      g_autofree char *cell = plain_cell(table, row, column);
      widths[column] = MAX(widths[column], (int)g_utf8_strlen(cell, -1));
    }
  for (int row = first; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++) {
      g_autofree char *cell = plain_cell(table, row, column);
      if (column == table->columns)
        qd_sink_printf(out, "%s\n", cell);
      else
        qd_sink_printf(out, "%s%*s", cell, widths[column] + 2 - (int)g_utf8_strlen(cell, -1), "");
    }
}

static gboolean
is_word(const char *text, const char *word)
{
  return text && g_ascii_strcasecmp(text, word) == 0;
}

static gboolean
check_catalogue(const CliCall *call, GError **error)
{
  const char *field = call->values[DIMENSIONS].text;
  const char *format = call->values[FORMAT].text;
  if (field && !is_word(field, "C") && !is_word(field, "R"))
    return cli_refuse(error, _("--dimensions takes “C” or “R”, not “%s”"), field);
  if (format && !is_word(format, "latex"))
    return cli_refuse(error, _("--format takes “latex” here, not “%s”"), format);
  return !(format && call->json) || cli_refuse(error, _("--format and --json do not go together"));
}

/* Takes the table. */
static void
write_list(const CliCall *call, QdTable *taken)
{
  g_autoptr(QdTable) table = taken;
  if (call->json)
    qd_json_table(call->json, "lines", table);
  else if (call->values[FORMAT].text)
    qd_write_table(call->out, table, QD_FORMAT_LATEX);
  else
    write_columns(call->out, table);
}

static CliStatus
run_catalogue(const CliCall *call, GError **error)
{
  const char *field = call->values[DIMENSIONS].text;
  gboolean real = is_word(field, "R");
  guint64 last = QD_MAX_LISTED_DIMENSION;
  if (!check_catalogue(call, error) ||
      (call->values[UP_TO].text &&
       !cli_read_number(&last, call->values[UP_TO].text, "--up-to",
                        field ? 6 : QD_MAX_LISTED_DIMENSION,
                        real ? QD_MAX_LISTED_DIMENSION : QD_MAX_COMPLEX_DIMENSION, error)))
    return CLI_FAILED;
  if (call->values[FORMAT].text)
    cli_stop_translating();

  if (field) {
    write_list(call, qd_table_new_dimensions(real, (int)last));
  } else if (call->json) {
    write_classes_json(call->json);
    write_types_json(call->json);
  } else {
    write_list(call, qd_table_new_classes());
    if (last > QD_MAX_LISTED_DIMENSION) {
      qd_text_write_line(call->out, "");
      write_list(call, qd_table_new_rank9_types());
    }
  }
  return CLI_YES;
}

const CliCommand cli_catalogue = {
    .name = "catalogue",
    .summary = N_("List the classes and the types of rank 9, or the algebras by dimension"),
    .example = "--dimensions R --format latex",
    .arguments =
        {
            [DIMENSIONS] = {"FIELD", CLI_WORD,
                            N_("List the algebras of each dimension, over C or R"), TRUE,
                            "--dimensions"},
            [UP_TO] = {"N", CLI_WORD, N_("The last dimension: 17, or with rank 9 over C up to 19"),
                       TRUE, "--up-to"},
            [FORMAT] = {"latex", CLI_WORD, N_("Write a LaTeX table"), TRUE, "--format"},
        },
    .run = run_catalogue,
    .without_d = TRUE,
};
