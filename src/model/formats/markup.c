#include "model/formats/markup.h"
#include "model/formats/math-text.h"

static gboolean
is_word_part(gunichar c)
{
  return g_unichar_isalpha(c) && g_unichar_type(c) != G_UNICODE_MODIFIER_LETTER &&
         !g_utf8_strchr("ℂℚℝ", -1, c);
}

static const char *
append_word(GString *markup, const char *start)
{
  const char *end = start;
  int letters = 0;
  for (; is_word_part(g_utf8_get_char(end)) || g_unichar_ismark(g_utf8_get_char(end));
       end = g_utf8_next_char(end))
    letters += is_word_part(g_utf8_get_char(end));
  /* STIX 1 sets an accent through the top of a capital, so Q̂ comes from another face. */
  if (letters == 1 && g_utf8_next_char(start) < end)
    g_string_append_printf(
        markup, "<span face='STIX Two Text, Noto Serif, DejaVu Serif' style='italic'>%.*s</span>",
        (int)(end - start), start);
  else
    g_string_append_printf(markup, letters == 1 ? "<i>%.*s</i>" : "%.*s", (int)(end - start),
                           start);
  return end;
}

static gboolean
is_short_word(const char *p)
{
  return strchr("aoy", *p) && p[1] == ' ' && is_word_part(g_utf8_get_char(p + 2));
}

static char *
to_markup(const char *text, double size, gboolean is_sentence)
{
  GString *markup = g_string_new(NULL);
  for (const char *p = text; *p;) {
    gunichar c = g_utf8_get_char(p);
    if (is_word_part(c) && !(is_sentence && is_short_word(p))) {
      p = append_word(markup, p);
    } else if (qd_subscript_digit(c) >= 0) {
      /* A font's own subscripts are too small to read here, and Pango 1.50 warns when it elides
       * a line with <sub>. A rise is in 1024ths of a pixel. */
      g_string_append_printf(markup, "<span size='72%%' rise='%d'>", (int)(-0.17 * 1024 * size));
      for (; qd_subscript_digit(g_utf8_get_char(*p == ',' ? p + 1 : p)) >= 0;
           p = g_utf8_next_char(p))
        g_string_append_unichar(markup,
                                *p == ',' ? ',' : '0' + qd_subscript_digit(g_utf8_get_char(p)));
      g_string_append(markup, "</span>");
    } else {
      if (c == '<' || c == '&')
        g_string_append(markup, c == '<' ? "&lt;" : "&amp;");
      else
        g_string_append_unichar(markup, c);
      p = g_utf8_next_char(p);
    }
  }
  return g_string_free(markup, FALSE);
}

char *
qd_math_to_markup(const char *text, double size)
{
  return to_markup(text, size, FALSE);
}

char *
qd_math_sentence_to_markup(const char *text, double size)
{
  return to_markup(text, size, TRUE);
}
