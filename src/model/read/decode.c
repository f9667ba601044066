/* From bytes to the one kind of text that the lexer knows. */
#include "model/read/lexer-private.h"

#include <glib/gi18n-lib.h>

void
qd_prefix_place(GError **error, const char *text, const char *place)
{
  int line = 1;
  int column = 1;
  for (const char *p = text; p < place; p = g_utf8_next_char(p)) {
    line += *p == '\n';
    column = *p == '\n' ? 1 : column + 1;
  }
  g_prefix_error(error, _("Line %d, column %d: "), line, column);
}

static const char *
marked_encoding(const char *bytes, gsize size)
{
  if (size >= 4 && (memcmp(bytes, "\xff\xfe\0\0", 4) == 0 || memcmp(bytes, "\0\0\xfe\xff", 4) == 0))
    return "UTF-32";
  if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || memcmp(bytes, "\xfe\xff", 2) == 0))
    return "UTF-16";
  return NULL;
}

static char *
with_plain_line_ends(const char *start, const char *end)
{
  char *text = g_malloc(end - start + 1);
  char *out = text;
  for (const char *p = start; p < end; p++)
    if (*p != '\r')
      *out++ = *p;
    else if (p + 1 == end || p[1] != '\n')
      *out++ = '\n';
  *out = '\0';
  return text;
}

char *
qd_decode(const char *bytes, gssize length, GError **error)
{
  gsize size = length < 0 ? strlen(bytes) : (gsize)length;
  if (size == 0)
    return g_strdup("");
  if (size > (gsize)QD_MAX_INPUT_MIB << 20) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT, _("The text is longer than the limit of %d MiB"),
                QD_MAX_INPUT_MIB);
    return NULL;
  }

  g_autofree char *converted = NULL;
  const char *encoding = marked_encoding(bytes, size);
  if (encoding) {
    bytes = converted = g_convert(bytes, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
    if (!converted) {
      g_set_error(error, QD_ERROR, QD_ERROR_SYNTAX, _("The text is marked as %s, but is damaged"),
                  encoding);
      return NULL;
    }
  }

  const char *end = NULL;
  gboolean valid = g_utf8_validate_len(bytes, size, &end);
  gboolean marked = end - bytes >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0;
  g_autofree char *text = with_plain_line_ends(bytes + (marked ? 3 : 0), end);
  if (valid)
    return g_steal_pointer(&text);
  g_set_error(error, QD_ERROR, QD_ERROR_SYNTAX,
              _("The byte 0x%02X is not text; save the file as UTF-8"), (guchar)*end);
  qd_prefix_place(error, text, text + strlen(text));
  return NULL;
}
