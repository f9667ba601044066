/* Reads arguments from text, files and standard input, and brings them to one d. */
#include "cli/command.h"
#include "model/core/matrix.h"
#include "model/recognise/any-text.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <unistd.h>

typedef struct {
  const CliArgument *argument;
  CliValue *value;
  const char *source; /* What a message calls it: its file, or else its name in the usage. */
  const CliCall *call;
  QdReading *reading;
} Input;

typedef struct {
  Input items[CLI_MAX_ARGUMENTS];
  int count;
  gboolean used_stdin;
} Inputs;

static void
inputs_clear(Inputs *inputs)
{
  for (int n = 0; n < inputs->count; n++)
    g_clear_pointer(&inputs->items[n].reading, qd_reading_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inputs, inputs_clear)

static const char *const pointers[QD_N_TEXT_KINDS] = {
    [QD_TEXT_FAMILY] = N_("This text is a family; see “quadrille-cli classify --help”."),
    [QD_TEXT_SQUARE_MATRIX] = N_("This text is a square matrix; see “quadrille-cli apply --help”."),
    [QD_TEXT_BRACKETS] = N_("This text has brackets; see “quadrille-cli recognise --help”."),
    [QD_TEXT_DOCUMENT] = N_("This text is a document; see “quadrille-cli slides --help”.")};

static gboolean
parse(Input *input, const char *text, gssize length, GError **error)
{
  CliKind kind = input->argument->kind;
  CliValue *value = input->value;
  QdProgress *progress = input->call->progress;
  QdTextKind wanted = QD_TEXT_SQUARE_MATRIX;
  cli_watch_start(input->call->watch);
  if (kind == CLI_FAMILY) {
    wanted = QD_TEXT_FAMILY;
    input->reading = qd_reading_new_any(text, length, progress, error);
  } else if (kind == CLI_MATRICES) {
    value->check = qd_check_new(text, length, error);
  } else if (kind == CLI_BRACKETS) {
    wanted = QD_TEXT_BRACKETS;
    value->recognition = qd_recognition_new(text, length, progress, error);
  } else {
    value->values = qd_value_matrix_parse(text, length, error);
  }
  if (input->reading || value->check || value->recognition || value->values)
    return TRUE;
  qd_error_point_elsewhere(error, text, length, wanted, pointers);
  return FALSE;
}

GBytes *
cli_read_file(const char *path, GError **error)
{
  g_autoptr(GFile) file = g_str_equal(path, "-") ? NULL : g_file_new_for_path(path);
  g_autoptr(GInputStream) stream = file ? G_INPUT_STREAM(g_file_read(file, NULL, error))
                                        : g_unix_input_stream_new(STDIN_FILENO, FALSE);
  return stream ? qd_stream_read(stream, NULL, error) : NULL;
}

static gboolean
parse_file(Input *input, const char *path, GError **error)
{
  /* The user may be typing. */
  cli_watch_stop(input->call->watch);
  g_autoptr(GBytes) bytes = cli_read_file(path, error);
  return bytes &&
         parse(input, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes), error);
}

gboolean
cli_looks_like_path(const char *text)
{
  return g_regex_match_simple("^(\\.{0,2}|~)/|^[^=]*\\.[a-z]{2,}[0-9]?$|^[a-z_-]{2,}/|^[a-z_]{4,}$",
                              text, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* A stray file called 123 must not change a result, but one called v123 or q is meant. */
static gboolean
wins_over_file(const Input *input, const char *text)
{
  if (input->argument->kind == CLI_BRACKETS)
    return strpbrk(text, "[(<:") != NULL;
  if (input->argument->kind != CLI_FAMILY) {
    g_autoptr(QdMatrix) matrix = qd_matrix_parse(text, -1, NULL);
    return matrix || input->argument->kind == CLI_MATRICES;
  }
  g_autoptr(QdReading) reading = qd_reading_new(text, -1, NULL);
  return reading && qd_reading_is_plain(reading);
}

static gboolean
load(Inputs *inputs, Input *input, GError **error)
{
  const char *text = input->value->text;
  if (input->call->line)
    return parse(input, text, -1, error);
  if (g_str_equal(text, "-")) {
    if (inputs->used_stdin)
      return cli_refuse(error, _("Only one argument can come from standard input"));
    inputs->used_stdin = TRUE;
    return parse_file(input, text, error);
  }
  gboolean exists = g_file_test(text, G_FILE_TEST_EXISTS);
  if ((!exists || wins_over_file(input, text)) && parse(input, text, -1, error))
    return TRUE;
  if (!exists && !cli_looks_like_path(text))
    return FALSE;
  g_clear_error(error);
  input->source = text;
  return parse_file(input, text, error);
}

/* The first stated d, else the size of Q, else the largest index. */
static int
implied_d(const Inputs *inputs)
{
  int size = 0;
  int largest = 0;
  for (const Input *input = inputs->items; input < inputs->items + inputs->count; input++) {
    if (input->argument->kind == CLI_Q)
      size = qd_matrix_rows(qd_value_matrix_outline(input->value->values));
    else if (input->value->check)
      size = input->value->check->d;
    else if (!input->reading)
      continue;
    else if (qd_reading_stated_d(input->reading))
      return qd_reading_stated_d(input->reading);
    else
      largest = MAX(largest, qd_reading_largest_index(input->reading));
  }
  return size ? size : largest;
}

gboolean
cli_check_rational(gconstpointer rational, QdVariables variables, GError **error)
{
  if (rational)
    return TRUE;
  if (variables.count == 0)
    return cli_refuse(error, _("This works only with rational values"));
  g_autoptr(GString) options = g_string_new(NULL);
  for (int n = 0; n < variables.count; n++) {
    qd_variable_append(g_string_append(options, n ? " --at " : "--at "), variables.items[n],
                       QD_STYLE_PLAIN);
    g_string_append(options, "=1");
  }
  return cli_refuse(
      error,
      _("This works only with rational values. To go on with one member, add for example “%s”"),
      options->str);
}

static gboolean
settle_matrix(const Input *input, int d, QdVariables *used, GError **error)
{
  CliValue *value = input->value;
  g_autoptr(QdValueMatrix) general = g_steal_pointer(&value->values);
  QdVariables variables = qd_value_matrix_variables(general);
  qd_variables_add(used, &variables);
  value->values = qd_value_matrix_at(general, input->call->at, error);
  if (!value->values)
    return FALSE;
  value->matrix = qd_value_matrix_rational(value->values);
  return (input->argument->any_values ||
          cli_check_rational(value->matrix, qd_value_matrix_variables(value->values), error)) &&
         (input->argument->kind != CLI_Q ||
          qd_matrix_check_q(qd_value_matrix_outline(general), d, error)) &&
         (!value->matrix || cli_check_matrix_weight(value->matrix, input->argument->limits, error));
}

static gboolean
settle_family(const Input *input, int d, QdVariables *used, GError **error)
{
  CliValue *value = input->value;
  if (d == 0)
    return cli_refuse(error, _("This family needs its d; add “-d 6”, for example"));
  g_autoptr(QdForm) general = qd_reading_to_form(input->reading, d, error);
  value->form = general ? qd_form_at(general, input->call->at, error) : NULL;
  if (!value->form)
    return FALSE;
  QdVariables variables = qd_form_variables(general);
  qd_variables_add(used, &variables);
  value->family = qd_form_rational(value->form);
  value->metric_chosen = qd_reading_has_chosen_metric(input->reading);
  return (input->argument->any_values ||
          cli_check_rational(value->family, qd_form_variables(value->form), error)) &&
         (value->family ? cli_check_family_weight(value->family, input->argument->limits, error)
                        : qd_check_values(value->form, NULL, NULL, error) &&
                              qd_form_check_size(value->form, error));
}

/* Adds its variables to `used`. */
static gboolean
settle(const Input *input, int d, QdVariables *used, GError **error)
{
  const QdCheck *check = input->value->check;
  if (check && check->d != d)
    return cli_refuse(error, _("The matrices are %d×%d, but d is %d"), check->d, check->d, d);
  if (input->value->values)
    return settle_matrix(input, d, used, error);
  return !input->reading || settle_family(input, d, used, error);
}

/* A slip in a name must not pass for an answer at that value. In a list, lines differ. */
static gboolean
check_at(const CliCall *call, const QdVariables *used, GError **error)
{
  for (int n = 0; n < qd_assignment_count(call->at) && !call->line; n++) {
    g_autofree char *name =
        qd_variable_to_text(qd_assignment_variable(call->at, n), QD_STYLE_PLAIN);
    if (qd_variables_find(used, qd_assignment_variable(call->at, n)) < 0)
      return cli_refuse(error, _("--at gives a value to %s, but no argument has that variable"),
                        name);
  }
  return TRUE;
}

static gboolean
blame(const Input *input, GError **error)
{
  if (!input->call->line)
    g_prefix_error(error, "%s: ", input->source);
  return FALSE;
}

static void
report_note(const Input *input)
{
  const char *note = input->reading ? qd_reading_note(input->reading) : NULL;
  if (!note)
    return;
  g_autofree char *message = input->call->line
                                 ? g_strdup_printf(_("Line %d: %s"), input->call->line, note)
                                 : g_strdup_printf("%s: %s", input->source, note);
  cli_report(input->call, message);
}

gboolean
cli_read_inputs(CliCall *call, const CliCommand *command, GError **error)
{
  g_auto(Inputs) inputs = {0};
  for (int n = 0; command->arguments[n].help; n++) {
    const CliArgument *argument = &command->arguments[n];
    if (argument->kind < CLI_FAMILY || !call->values[n].text)
      continue;
    Input *input = &inputs.items[inputs.count++];
    *input = (Input){argument, &call->values[n], argument->name, call};
    if (!load(&inputs, input, error))
      return blame(input, error);
  }

  cli_watch_start(call->watch);
  if (call->d == 0)
    call->d = implied_d(&inputs);
  QdVariables used = {0};
  for (int n = 0; n < inputs.count; n++)
    if (!settle(&inputs.items[n], call->d, &used, error))
      return blame(&inputs.items[n], error);
  if (!check_at(call, &used, error))
    return FALSE;
  for (int n = 0; n < inputs.count; n++)
    report_note(&inputs.items[n]);
  cli_watch_start(call->watch);
  return TRUE;
}
