#include "cli/command.h"
#include "model/formats/text-writer.h"

#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static const CliCommand *const commands[] = {
    &cli_rank,        &cli_show,     &cli_hat,       &cli_apply,    &cli_isometry,  &cli_find_q,
    &cli_normal_form, &cli_simplify, &cli_hints,     &cli_complete, &cli_prune,     &cli_minimal,
    &cli_critical,    &cli_search,   &cli_minors,    &cli_algebra,  &cli_construct, &cli_classify,
    &cli_catalogue,   &cli_check,    &cli_recognise, &cli_export,   NULL,
};

void
cli_write_family(const CliCall *call, const QdFamily *family)
{
  if (call->json) {
    qd_json_family_members(call->json, family);
  } else {
    g_autofree char *terms = qd_family_to_string(family);
    qd_sink_printf(call->out, "d=%d; %s\n", qd_family_d(family), terms);
  }
}

void
cli_write_line(QdSink *out, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *line = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  qd_text_write_line(out, line);
}

static gboolean
wants_json(char **words)
{
  for (; *words && !g_str_equal(*words, "--"); words++)
    if (g_str_equal(*words, "--json"))
      return TRUE;
  return FALSE;
}

static const CliCommand *
find_command(const char *name, GError **error)
{
  for (const CliCommand *const *command = commands; *command; command++)
    if (g_str_equal((*command)->name, name))
      return *command;
  cli_refuse(error, _("“%s” is not a command; see “quadrille-cli --help”"), name);
  return NULL;
}

static CliStatus
run_command(const CliCommand *command, char **words, gboolean as_json, QdSink *out, GError **error)
{
  QdJsonWriter json = {.sink = out};
  g_auto(CliCall) call = {.out = out, .json = as_json ? &json : NULL};
  if (!cli_parse_arguments(&call, command, words, error))
    return CLI_FAILED;
  if (call.wants_help) {
    cli_write_command_help(out, command);
    return CLI_YES;
  }
  if (!cli_read_inputs(&call, command, error))
    return CLI_FAILED;
  if (!as_json || command->writes_own_format)
    return command->run(&call, error);

  qd_json_begin_object(&json, NULL);
  CliStatus status = command->run(&call, error);
  qd_json_end_object(&json);
  qd_sink_write(out, "\n");
  return status;
}

static CliStatus
run(char **words, QdSink *out, GError **error)
{
  /* Scripts get the same words in every language. */
  gboolean as_json = wants_json(words);
  if (as_json)
    (void)setlocale(LC_MESSAGES, "C");
  words += g_strcmp0(*words, "--json") == 0;

  if (!*words) {
    cli_refuse(error, _("A command is missing; see “quadrille-cli --help”"));
    return CLI_FAILED;
  }
  if (g_str_equal(*words, "--version")) {
    qd_sink_printf(out, "quadrille-cli %s\n", qd_version());
    return CLI_YES;
  }
  if (g_str_equal(*words, "--help") || g_str_equal(*words, "-h")) {
    cli_write_help(out, commands);
    return CLI_YES;
  }
  const CliCommand *command = find_command(*words, error);
  return command ? run_command(command, words + 1, as_json, out, error) : CLI_FAILED;
}

/* A message may quote an argument, and stays one line of text whatever that holds. */
static void
report(const GError *error)
{
  g_autofree char *message = g_utf8_make_valid(error->message, -1);
  for (char *p = message; *p; p++)
    if (g_ascii_iscntrl(*p))
      *p = ' ';
  (void)fprintf(stderr, "quadrille-cli: %s\n", message);
}

int
main(int argc, char **argv)
{
  (void)setlocale(LC_ALL, "");
  qd_init_translations();
  /* A closed pipe and a size limit become failed writes. Ctrl-C keeps its default: nothing needs
   * cleaning up, and a calling script sees that the program was interrupted. */
  (void)signal(SIGPIPE, SIG_IGN);
  (void)signal(SIGXFSZ, SIG_IGN);

  g_autoptr(GOutputStream) stream = g_unix_output_stream_new(STDOUT_FILENO, FALSE);
  g_autoptr(QdSink) out = qd_sink_new(stream, NULL);
  g_autoptr(GError) error = NULL;
  CliStatus status = run(argv + (argc > 0), out, &error);
  if (status != CLI_FAILED && !qd_sink_flush(out, &error)) {
    g_prefix_error(&error, "%s: ", _("Standard output"));
    status = CLI_FAILED;
  }
  if (error)
    report(error);
  qd_thread_cleanup();
  return (int)status;
}
