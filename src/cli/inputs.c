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
    value->matrix = qd_matrix_parse(text, length, error);
  }
  if (input->reading || value->check || value->recognition || value->matrix)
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
  if (input->argument->kind != CLI_FAMILY)
    return TRUE;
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
      size = qd_matrix_rows(input->value->matrix);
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

static gboolean
settle(const Input *input, int d, GError **error)
{
  const QdCheck *check = input->value->check;
  if (input->argument->kind == CLI_Q)
    return qd_matrix_check_q(input->value->matrix, d, error) &&
           cli_check_matrix_weight(input->value->matrix, input->argument->limits, error);
  if (check && check->d != d)
    return cli_refuse(error, _("The matrices are %d×%d, but d is %d"), check->d, check->d, d);
  if (!input->reading)
    return TRUE;
  if (d == 0)
    return cli_refuse(error, _("This family needs its d; add “-d 6”, for example"));
  input->value->metric_chosen = qd_reading_has_chosen_metric(input->reading);
  input->value->family = qd_reading_to_family(input->reading, d, error);
  return input->value->family &&
         cli_check_family_weight(input->value->family, input->argument->limits, error);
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
  for (int n = 0; n < inputs.count; n++)
    if (!settle(&inputs.items[n], call->d, error))
      return blame(&inputs.items[n], error);
  for (int n = 0; n < inputs.count; n++)
    report_note(&inputs.items[n]);
  cli_watch_start(call->watch);
  return TRUE;
}
