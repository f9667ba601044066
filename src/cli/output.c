/* What several commands write. */
#include "cli/command.h"
#include "model/algebra/named-table.h"
#include "model/formats/text-writer.h"

#include <locale.h>
#include <stdio.h>

void
cli_stop_translating(void)
{
  /* Under this locale gettext passes over LANGUAGE too. */
  (void)setlocale(LC_MESSAGES, "C");
}

void
cli_report(const CliCall *call, const char *message)
{
  g_autofree char *line = g_utf8_make_valid(message, -1);
  for (char *p = line; *p; p++)
    if (g_ascii_iscntrl(*p))
      *p = ' ';
  cli_watch_stop(call->watch);
  (void)fprintf(stderr, "quadrille-cli: %s\n", line);
}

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

QdTable *
cli_named_table(const CliCall *call, const char *name, const QdFamily *family,
                const QdMatrix *abelian, gboolean symbolic, GError **error)
{
  CliLimits limits = 0;
  if (g_ascii_strcasecmp(name, "free-kernel") == 0)
    limits = CLI_LIMIT_KERNEL;
  else if (g_ascii_strcasecmp(name, "free-quotient") == 0)
    limits = CLI_LIMIT_SPLITTING;
  g_autoptr(QdFamily) values = family ? qd_family_ref(family) : qd_family_new(call->d, error);
  return values && cli_check_family_weight(values, limits, error)
             ? qd_table_new_named(name, values, abelian, symbolic, error)
             : NULL;
}
