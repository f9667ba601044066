/* From bytes to the one kind of text that the lexer knows. */
#include "model/read/lexer-internal.h"

#include <glib/gi18n-lib.h>

#define SAMPLE_UNITS 512
#define UTF8_MARK "\xef\xbb\xbf"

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

/* Without a mark, UTF-16 shows in the zero byte that each Latin letter and digit has. */
static const char *
unmarked_utf16(const char *bytes, gsize size)
{
  gsize units = MIN(size / 2, SAMPLE_UNITS);
  gsize zeros[2] = {0};
  for (gsize n = 0; n < 2 * units; n++)
    zeros[n % 2] += !bytes[n];
  if (size % 2 != 0 || 2 * MAX(zeros[0], zeros[1]) <= units)
    return NULL;
  return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
}

static const char *
wide_encoding(const char *bytes, gsize size)
{
  if (size >= 4 && (memcmp(bytes, "\xff\xfe\0\0", 4) == 0 || memcmp(bytes, "\0\0\xfe\xff", 4) == 0))
    return "UTF-32";
  if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || memcmp(bytes, "\xfe\xff", 2) == 0))
    return "UTF-16";
  return unmarked_utf16(bytes, size);
}

/* New UTF-8, or NULL. Text that is UTF-8 up to a damaged byte is not taken for a code page. */
static char *
from_code_page(const char *bytes, gsize size, gsize *new_size)
{
  const char *end = NULL;
  if (g_utf8_validate_len(bytes, size, &end) || memchr(bytes, 0, size) ||
      g_utf8_strlen(bytes, end - bytes) < end - bytes)
    return NULL;
  gsize written = 0;
  char *text = g_convert(bytes, (gssize)size, "UTF-8", "WINDOWS-1252", NULL, &written, NULL);
  if (text)
    *new_size = written;
  return text;
}

static char *
with_plain_line_ends(const char *start, const char *end)
{
  char *text = g_malloc(end - start + 1);
  char *out = text;
  for (const char *p = start; p < end;) {
    const char *stop = memchr(p, '\r', end - p);
    gsize length = (stop ? stop : end) - p;
    memcpy(out, p, length);
    out += length;
    p += length + (stop != NULL);
    if (stop && (p == end || *p != '\n'))
      *out++ = '\n';
  }
  *out = '\0';
  return text;
}

char *
qd_decode(const char *bytes, gssize length, GError **error)
{
  gsize size = length < 0 ? strlen(bytes) : (gsize)length;
  if (size == 0)
    return g_strdup("");
  if (!qd_check_input_size(size, error))
    return NULL;

  g_autofree char *converted = NULL;
  const char *encoding = wide_encoding(bytes, size);
  if (encoding) {
    bytes = converted = g_convert(bytes, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
    if (!converted) {
      g_set_error(error, QD_ERROR, QD_ERROR_SYNTAX, _("The text looks like %s, but is damaged"),
                  encoding);
      return NULL;
    }
  } else {
    converted = from_code_page(bytes, size, &size);
    bytes = converted ? converted : bytes;
  }

  const char *end = NULL;
  gboolean valid = g_utf8_validate_len(bytes, size, &end);
  gboolean marked = end - bytes >= 3 && memcmp(bytes, UTF8_MARK, 3) == 0;
  g_autofree char *text = with_plain_line_ends(bytes + (marked ? 3 : 0), end);
  if (valid)
    return g_steal_pointer(&text);
  g_set_error(error, QD_ERROR, QD_ERROR_SYNTAX,
              _("The byte 0x%02X is not text; save the file as UTF-8"), (guchar)*end);
  qd_prefix_place(error, text, text + strlen(text));
  return NULL;
}
