/* The option --each. */
#include "cli/command.h"
#include "model/read/read.h"

#include <glib/gi18n.h>

static GStrv
read_lines(const char *argument, GError **error)
{
  if (!g_str_equal(argument, "-") && !g_file_test(argument, G_FILE_TEST_EXISTS) &&
      !cli_looks_like_path(argument))
    return qd_lines_new(argument, -1, error);
  g_autoptr(GBytes) bytes = cli_read_file(argument, error);
  return bytes ? qd_lines_new(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes), error)
               : NULL;
}

static gboolean
run_line(CliCall *call, const CliCommand *command, gboolean first)
{
  g_autoptr(GError) error = NULL;
  QdJsonWriter json = {.sink = call->out};
  gboolean read = cli_read_inputs(call, command, &error);
  if (call->json) {
    call->json = &json;
    qd_json_begin_object(&json, NULL);
    qd_json_int(&json, "line", call->line);
  } else if (read) {
    qd_sink_write(call->out, first ? "" : "\n");
    cli_write_line(call->out, _("Line %d:"), call->line);
  }
  if (!read || command->run(call, &error) == CLI_FAILED)
    qd_error_move_to_line(error, call->line);
  if (call->json) {
    if (error)
      qd_json_string(&json, "error", error->message);
    qd_json_end_object(&json);
    qd_sink_write(call->out, "\n");
    call->json = NULL;
  } else if (error) {
    cli_report(call, error->message);
  }
  /* Whoever reads a long list sees each answer as it comes. */
  qd_sink_flush(call->out, NULL);
  return !error;
}

CliStatus
cli_run_each(const CliCall *call, const CliCommand *command, GError **error)
{
  g_auto(GStrv) lines = read_lines(call->values[0].text, error);
  CliStatus status = lines ? CLI_YES : CLI_FAILED;
  gboolean first = TRUE;
  for (int n = 0; lines && lines[n] && qd_sink_is_open(call->out); n++) {
    if (!*lines[n])
      continue;
    CliCall one = *call;
    one.line = n + 1;
    one.values[0].text = lines[n];
    if (run_line(&one, command, first))
      first = FALSE;
    else
      status = CLI_FAILED;
    cli_call_clear(&one);
  }
  return status;
}
