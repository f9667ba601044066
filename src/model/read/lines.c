/* A list with one input to a line. */
#include "model/read/lexer-internal.h"

#include <glib/gi18n-lib.h>

/* Of a line on its own. The lexer would take a lone “%1 = …” for an answer of PARI/GP. */
static gboolean
holds_nothing(const char *line)
{
  return *line == '%' || qd_lexer_start(line, NULL).token.kind == QD_TOKEN_END;
}

GStrv
qd_lines_new(const char *text, gssize length, GError **error)
{
  g_autofree char *decoded = qd_decode(text, length, error);
  GStrv lines = decoded ? g_strsplit_set(decoded, "\n", -1) : NULL;
  for (GStrv line = lines; line && *line; line++)
    if (holds_nothing(*line))
      **line = '\0';
  return lines;
}

void
qd_error_move_to_line(GError *error, int line)
{
  const char *format = _("Line %d, column %d: ");
  int before = (int)strcspn(format, "%");
  char *message = error->message;
  if (strncmp(message, format, before) == 0 && message[before] == '1')
    error->message = g_strdup_printf("%.*s%d%s", before, message, line, message + before + 1);
  else
    error->message = g_strdup_printf(_("Line %d: %s"), line, message);
  g_free(message);
}
