/* Reads arguments from text, files and standard input, and brings them to one d. */
#include "cli/command.h"
#include "model/core/matrix.h"
#include "model/read/read.h"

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

static QdRecognition *
recognise(const CliCall *call, const char *text, gssize length, GError **error)
{
  cli_watch_start(call->watch);
  return qd_recognition_new(text, length, call->progress, error);
}

static gboolean
parse(Input *input, const char *text, gssize length, GError **error)
{
  CliKind kind = input->argument->kind;
  CliValue *value = input->value;
  if (kind == CLI_FAMILY)
    input->reading = qd_reading_new(text, length, error);
  else if (kind == CLI_MATRICES)
    value->check = qd_check_new(text, length, error);
  else if (kind == CLI_BRACKETS)
    value->recognition = recognise(input->call, text, length, error);
  else
    value->matrix = qd_matrix_parse(text, length, error);
  return input->reading || value->check || value->recognition || value->matrix;
}

/* `path` is NULL for standard input. */
static gboolean
parse_file(Input *input, const char *path, GError **error)
{
  g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
  g_autoptr(GInputStream) stream = file ? G_INPUT_STREAM(g_file_read(file, NULL, error))
                                        : g_unix_input_stream_new(STDIN_FILENO, FALSE);
  g_autoptr(GBytes) bytes = stream ? qd_stream_read(stream, NULL, error) : NULL;
  return bytes &&
         parse(input, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes), error);
}

/* Chooses between two messages for an argument that is neither readable nor an existing file. */
static gboolean
looks_like_path(const char *text)
{
  return g_regex_match_simple("^(\\.{0,2}|~)/|^[^=]*\\.[a-z]{2,}[0-9]?$|^[a-z_-]{2,}/|^[a-z_]{4,}$",
                              text, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* Text comes first, so that a stray file called 123 cannot change a result. */
static gboolean
load(Inputs *inputs, Input *input, GError **error)
{
  const char *text = input->value->text;
  if (g_str_equal(text, "-")) {
    if (inputs->used_stdin)
      return cli_refuse(error, _("Only one argument can come from standard input"));
    inputs->used_stdin = TRUE;
    return parse_file(input, NULL, error);
  }
  if (parse(input, text, -1, error))
    return TRUE;
  if (!g_file_test(text, G_FILE_TEST_EXISTS) && !looks_like_path(text))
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
  input->value->family = qd_reading_to_family(input->reading, d, error);
  return input->value->family &&
         cli_check_family_weight(input->value->family, input->argument->limits, error);
}

static gboolean
blame(const Input *input, GError **error)
{
  g_prefix_error(error, "%s: ", input->source);
  return FALSE;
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
  return TRUE;
}
