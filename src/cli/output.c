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
cli_write_form(const CliCall *call, const QdForm *form)
{
  if (call->json) {
    qd_json_form_members(call->json, form);
  } else {
    g_autofree char *terms = qd_form_to_string(form);
    qd_sink_printf(call->out, "d=%d; %s\n", qd_form_d(form), terms);
  }
}

void
cli_write_family(const CliCall *call, const QdFamily *family)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  cli_write_form(call, form);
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
cli_named_table(const CliCall *call, const char *name, const QdForm *form, const QdMatrix *abelian,
                gboolean symbolic, GError **error)
{
  CliLimits limits = 0;
  if (g_ascii_strcasecmp(name, "free-kernel") == 0)
    limits = CLI_LIMIT_KERNEL;
  else if (g_ascii_strcasecmp(name, "free-quotient") == 0)
    limits = CLI_LIMIT_SPLITTING;
  if (limits && form && !cli_check_rational(qd_form_rational(form), qd_form_variables(form), error))
    return NULL;
  g_autoptr(QdFamily) outline =
      form ? qd_family_ref(qd_form_outline(form)) : qd_family_new(call->d, error);
  QdTable *table = outline && cli_check_family_weight(outline, limits, error)
                       ? qd_table_new_named(name, outline, abelian, symbolic, error)
                       : NULL;
  return form ? qd_table_fill(table, form) : table;
}
