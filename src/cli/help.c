#include "cli/command.h"

#include <glib/gi18n.h>

static void
write_item(QdSink *out, const char *term, const char *meaning)
{
  qd_sink_printf(out, "  %-18s %s\n", term, meaning);
}

static void
write_common_options(QdSink *out, gboolean with_d, gboolean with_at)
{
  if (with_at)
    write_item(out, "--at t=1/2", _("Put a value for a variable first; may be repeated"));
  if (with_d)
    write_item(out, "-d N", _("The number of generators, where the arguments leave it open"));
  write_item(out, "--json", _("Print JSON instead of text"));
  write_item(out, "-h, --help", _("Show help"));
}

static void
write_spellings(QdSink *out)
{
  qd_sink_printf(out, "\n%s\n",
                 _("A family or a matrix is text, the name of a file, or - for standard input."));
  write_item(out, _("Family"), "123+456   -2*e123+1/2*e145   (1,2,10)   'd=6; a1=1; a20=-2/5'");
  write_item(out, _("Value"), "-2/5   sqrt(2)   2^(1/3)   I   'root(x^3-x-1,1)'   '(1+t)/2'");
  write_item(out, _("Matrix"), "'[[1,0],[0,1]]'   '[1,0;0,1]'   CSV   LaTeX");
}

/* "20 000", which reads the same in every language. */
static char *
group_digits(gint64 number)
{
  GString *text = g_string_new(NULL);
  g_string_printf(text, "%" G_GINT64_FORMAT, number);
  for (gssize at = (gssize)text->len - 3; at > 0; at -= 3)
    g_string_insert_c(text, at, ' ');
  return g_string_free(text, FALSE);
}

static void
write_limits(QdSink *out, CliLimits groups)
{
  qd_sink_printf(out, "\n%s\n", _("Limits:"));
  for (const CliLimit *limit = cli_limits; limit->what; limit++)
    if (!limit->group || limit->group & groups) {
      g_autofree char *most = group_digits(limit->most);
      write_item(out, most, _(limit->what));
    }
  if (groups & CLI_LIMITS_ON_WEIGHT)
    qd_sink_printf(
        out, "%s\n",
        _("A weight is about rank² × the digits of the values, with fractions cleared."));
}

void
cli_write_help(QdSink *out, const CliCommand *const *commands)
{
  qd_sink_printf(
      out, "%s\n%s\n\n%s\n", _("Usage: quadrille-cli COMMAND [ARGUMENTS] [-d N] [--json]"),
      _("Exact computation with quadratic 2-step nilpotent Lie algebras."), _("Commands:"));
  for (; *commands; commands++)
    write_item(out, (*commands)->name, _((*commands)->summary));
  qd_sink_printf(out, "\n%s\n", _("Options:"));
  write_common_options(out, TRUE, TRUE);
  write_item(out, "--version", _("Show the version"));
  write_spellings(out);
  write_limits(out, 0);
  qd_sink_printf(
      out, "\n%s\n%s\n",
      _("Exit status: 0 done or yes, 1 no, 2 bad input, a limit or a failed write, 3 undecided."),
      _("“quadrille-cli COMMAND --help” gives a command’s arguments, limits and an example."));
}

static char *
spell(const CliArgument *argument)
{
  if (argument->option && argument->name)
    return g_strjoin(" ", argument->option, argument->name, NULL);
  return g_strdup(argument->option ? argument->option : argument->name);
}

void
cli_write_command_help(QdSink *out, const CliCommand *command)
{
  g_autoptr(GString) usage = g_string_new(command->name);
  CliLimits limits = command->limits;
  for (const CliArgument *argument = command->arguments; argument->help; argument++) {
    g_autofree char *term = spell(argument);
    g_string_append_printf(usage, argument->optional ? " [%s]" : " %s", term);
    limits |= argument->limits;
  }
  g_string_append(usage, command->without_d ? " [--json]" : " [-d N] [--json]");
  qd_sink_printf(out, _("Usage: quadrille-cli %s"), usage->str);
  qd_sink_printf(out, "\n%s\n\n", _(command->summary));
  for (const CliArgument *argument = command->arguments; argument->help; argument++) {
    g_autofree char *term = spell(argument);
    write_item(out, term, _(argument->help));
  }
  write_common_options(out, !command->without_d, cli_takes_at(command));
  write_spellings(out);
  write_limits(out, limits);
  qd_sink_printf(out, "\n%s\n  quadrille-cli %s %s\n", _("Example:"), command->name,
                 command->example);
}
