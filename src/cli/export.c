/* The command export. */
#include "cli/command.h"
#include "cli/ending.h"
#include "model/export/write.h"
#include "model/formats/replacement.h"

#include <glib/gi18n.h>
#include <unistd.h>

enum {
  FAMILY,
  FORMAT,
  OUTPUT,
  WHAT,
  ABELIAN,
  SYMBOLS,
  Q
};

static gboolean
wants_hat(const CliCall *call)
{
  const char *what = call->values[WHAT].text;
  return what ? g_ascii_strcasecmp(what, "hat") == 0 : call->values[Q].text != NULL;
}

static gboolean
wants(const CliCall *call, const char *what)
{
  return call->values[WHAT].text && g_ascii_strcasecmp(call->values[WHAT].text, what) == 0;
}

/* Nothing that was given goes unused. */
static gboolean
check_choice(const CliCall *call, QdFormat format, GError **error)
{
  const CliValue *values = call->values;
  if (wants_hat(call) != (values[Q].text != NULL))
    return cli_refuse(error, _("“--what hat” and “--q Q” go together"));
  if (wants_hat(call))
    return !(values[ABELIAN].text || values[SYMBOLS].text) ||
           cli_refuse(error, _("“hat” takes neither --abelian nor --symbols"));
  if (wants(call, "diagram") &&
      (!values[FAMILY].text || values[ABELIAN].text || values[SYMBOLS].text))
    return cli_refuse(error,
                      _("“diagram” needs a family, and takes neither --abelian nor --symbols"));
  if (wants(call, "algebra") &&
      (format != QD_FORMAT_LATEX || !values[FAMILY].text || values[SYMBOLS].text))
    return cli_refuse(error,
                      _("“algebra” needs a family and the format latex, and takes no --symbols"));
  if (!values[FAMILY].text && !values[SYMBOLS].text)
    return cli_refuse(error, _("Give a family, or “--symbols -d N” for a matrix of symbols"));
  if (values[ABELIAN].text && !values[WHAT].text && !qd_format_is_code(format))
    return cli_refuse(
        error,
        _("A family in %s has no place for an abelian summand; add “--what metric”, for example"),
        qd_format_info(format)->title);
  return cli_require_d(call, error);
}

static QdTable *
choose_table(const CliCall *call, GError **error)
{
  const CliValue *values = call->values;
  if (wants_hat(call))
    return qd_table_new_hat(values[Q].values);
  return cli_named_table(call, values[WHAT].text ? values[WHAT].text : "C", values[FAMILY].form,
                         values[ABELIAN].matrix, values[SYMBOLS].text != NULL, error);
}

static gboolean
replace(QdReplacement *replacement, const QdSubject *subject, QdFormat format, GError **error)
{
  GOutputStream *stream = qd_replacement_open(replacement, NULL, error);
  g_autoptr(QdSink) sink = stream ? qd_sink_new(stream, NULL) : NULL;
  return sink && qd_export(sink, subject, format, error) &&
         qd_replacement_commit(replacement, NULL, error);
}

static gboolean
write_file(const char *path, const QdSubject *subject, QdFormat format, GError **error)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  QdReplacement *replacement = qd_replacement_new(file);
  cli_remove_on_ending(qd_replacement_temporary(replacement));
  gboolean written = replace(replacement, subject, format, error);
  qd_replacement_free(replacement);
  if (!written && (*error)->domain == G_IO_ERROR)
    g_prefix_error(error, "%s: ", path);
  return written;
}

static gboolean
check_is_kept(const char *path, const QdSubject *subject, QdFormat format, GError **error)
{
  if (!cli_is_lost_with_sandbox(path))
    return TRUE;
  g_autofree char *quoted = g_shell_quote(path);
  g_autofree char *words =
      subject->deck.work
          ? g_strdup_printf("-o - > %s", quoted)
          : g_strdup_printf("--format %s > %s", qd_format_info(format)->name, quoted);
  return cli_refuse(error,
                    _("This file would vanish with the Flatpak’s sandbox. In place of -o, end the "
                      "command with: %s"),
                    words);
}

gboolean
cli_write_subject(const CliCall *call, const char *path, const QdSubject *subject, QdFormat format,
                  GError **error)
{
  if (path && !*path)
    return cli_refuse(error, _("%s needs a value"), "-o");
  if (path && !g_str_equal(path, "-"))
    return check_is_kept(path, subject, format, error) && write_file(path, subject, format, error);
  if ((format == QD_FORMAT_PDF || format == QD_FORMAT_PNG) && isatty(STDOUT_FILENO))
    return cli_refuse(error, _("A terminal cannot show %s; add “-o FILE”"),
                      qd_format_info(format)->title);
  return qd_export(call->out, subject, format, error);
}

static gboolean
choose_format(QdFormat *format, const CliCall *call, GError **error)
{
  if (call->values[FORMAT].text)
    return qd_format_from_name(format, call->values[FORMAT].text, error);
  const char *dot = call->values[OUTPUT].text ? strrchr(call->values[OUTPUT].text, '.') : NULL;
  for (*format = 0; dot && *format < QD_N_FORMATS; (*format)++)
    if (g_ascii_strcasecmp(dot + 1, qd_format_info(*format)->extension) == 0)
      return TRUE;
  return cli_refuse(error, _("%s is missing; see “quadrille-cli %s --help”"), "--format", "export");
}

static CliStatus
run_export(const CliCall *call, GError **error)
{
  const CliValue *values = call->values;
  QdFormat format = QD_FORMAT_JSON;
  if (!choose_format(&format, call, error) || !check_choice(call, format, error))
    return CLI_FAILED;
  gboolean wants_table = !wants(call, "diagram") && !wants(call, "algebra") &&
                         (values[WHAT].text || values[SYMBOLS].text || values[Q].text);
  g_autoptr(QdTable) table = wants_table ? choose_table(call, error) : NULL;
  if (wants_table && !table)
    return CLI_FAILED;
  QdSubject subject = {table, values[FAMILY].form, values[ABELIAN].matrix, wants(call, "diagram"),
                       .for_paper = wants(call, "algebra")};
  return cli_write_subject(call, values[OUTPUT].text, &subject, format, error) ? CLI_YES
                                                                               : CLI_FAILED;
}

const CliCommand cli_export = {
    .name = "export",
    .summary = N_("Write a family or a matrix for a paper, a spreadsheet or an algebra system"),
    .example = "123+456 --format gap",
    .arguments =
        {
            [FAMILY] = {"FAMILY", CLI_FAMILY, N_("The values; not needed with --symbols or --q"),
                        TRUE, .any_values = TRUE},
            [FORMAT] = {"F", CLI_WORD,
                        N_("json, csv, csv-plain, latex, gap, sage, mathematica, svg, pdf or png; "
                           "by default "
                           "the ending of FILE"),
                        TRUE, "--format"},
            [OUTPUT] = {"FILE", CLI_WORD, N_("Write this file instead of standard output"), TRUE,
                        "-o"},
            [WHAT] = {"NAME", CLI_WORD,
                      N_("Write a table that show takes, hat, diagram, or algebra"), TRUE,
                      "--what"},
            [ABELIAN] = CLI_ABELIAN_OPTION,
            [SYMBOLS] = {NULL, CLI_FLAG, N_("Write the parameters as symbols"), TRUE, "--symbols"},
            [Q] = {"Q", CLI_Q, N_("The matrix whose hat is written"), TRUE, "--q", CLI_LIMIT_HAT,
                   TRUE},
        },
    .limits = CLI_LIMIT_KERNEL | CLI_LIMIT_SPLITTING | CLI_LIMIT_ABELIAN | CLI_LIMIT_PICTURE,
    .run = run_export,
    .writes_own_format = TRUE,
};
