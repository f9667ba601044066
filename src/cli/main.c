#include "cli/command.h"
#include "cli/ending.h"
#include <glib/gi18n.h>
#include <locale.h>

static const CliCommand *const commands[] = {
    &cli_rank,    &cli_show,        &cli_hat,      &cli_apply,  &cli_isometry,
    &cli_find_q,  &cli_normal_form, &cli_simplify, &cli_hints,  &cli_complete,
    &cli_prune,   &cli_minimal,     &cli_critical, &cli_search, &cli_minors,
    &cli_algebra, &cli_construct,   &cli_classify, &cli_strata, &cli_catalogue,
    &cli_check,   &cli_recognise,   &cli_export,   &cli_slides, NULL,
};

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
  /* The other spelling. */
  if (g_str_equal(name, "recognize"))
    return &cli_recognise;
  if (g_str_equal(name, "catalog"))
    return &cli_catalogue;
  for (const CliCommand *const *command = commands; *command; command++)
    if (g_str_equal((*command)->name, name))
      return *command;
  if (*name == '-')
    cli_refuse(error, _("The command comes first, before “%s”; see “quadrille-cli --help”"), name);
  else
    cli_refuse(error, _("“%s” is not a command; see “quadrille-cli --help”"), name);
  return NULL;
}

static CliStatus
run_command(CliCall *call, const CliCommand *command, char **words, GError **error)
{
  if (!cli_parse_arguments(call, command, words, error))
    return CLI_FAILED;
  if (call->wants_help) {
    cli_write_command_help(call->out, command);
    return CLI_YES;
  }
  for (int n = 0; command->arguments[n].help; n++)
    if (command->arguments[n].kind == CLI_EACH && call->values[n].text)
      return cli_run_each(call, command, error);
  if (!cli_read_inputs(call, command, error))
    return CLI_FAILED;
  if (!call->json || command->writes_own_format)
    return command->run(call, error);

  qd_json_begin_object(call->json, NULL);
  CliStatus status = command->run(call, error);
  qd_json_end_object(call->json);
  qd_sink_write(call->out, "\n");
  return status;
}

static CliStatus
run(CliCall *call, char **words, GError **error)
{
  words += g_strcmp0(*words, "--json") == 0;
  call->wants_help = g_strcmp0(*words, "help") == 0;
  words += call->wants_help;

  if (!*words && !call->wants_help) {
    cli_refuse(error, _("A command is missing; see “quadrille-cli --help”"));
    return CLI_FAILED;
  }
  if (!*words || g_str_equal(*words, "--help") || g_str_equal(*words, "-h")) {
    cli_write_help(call->out, commands);
    return CLI_YES;
  }
  if (g_str_equal(*words, "--version")) {
    qd_sink_printf(call->out, "quadrille-cli %s\n", qd_version());
    return CLI_YES;
  }
  const CliCommand *command = find_command(*words, error);
  return command ? run_command(call, command, words + 1, error) : CLI_FAILED;
}

int
main(int argc, char **argv)
{
  char **words = argv + (argc > 0);
  gboolean as_json = wants_json(words);
  /* Arguments are paths, so GIO need not reach for the desktop's file services. */
  g_setenv("GIO_USE_VFS", "local", TRUE);
  (void)setlocale(LC_ALL, "");
  if (as_json)
    cli_stop_translating();
  qd_init_translations();
  cli_prepare_endings();

  g_autoptr(CliWatch) watch = cli_watch_new();
  g_autoptr(QdSink) out = qd_sink_new(G_OUTPUT_STREAM(watch), NULL);
  g_autoptr(GError) error = NULL;
  QdJsonWriter json = {.sink = out};
  CliCall call = {.watch = watch,
                  .progress = cli_watch_progress(watch),
                  .out = out,
                  .json = as_json ? &json : NULL};
  CliStatus status = run(&call, words, &error);
  cli_call_clear(&call);
  qd_assignment_unref(call.at);
  cli_watch_stop(watch);

  /* A failure of the output is its own cause, whoever met it first. */
  if (status != CLI_FAILED || !qd_sink_is_open(out)) {
    g_clear_error(&error);
    if (!qd_sink_flush(out, &error))
      status = CLI_FAILED;
    g_prefix_error(&error, "%s: ", _("Standard output"));
  }
  if (error)
    cli_report(&call, error->message);
  qd_thread_cleanup();
  return (int)status;
}
