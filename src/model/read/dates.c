/* The dates that a spreadsheet makes of fractions. */
#include "model/read/sheet-private.h"

#include <glib/gi18n-lib.h>

#define MAX_DATE_BYTES 40
/* How the months begin in English, Spanish, French, German, Italian and Portuguese. */
#define MONTH                                                                                        \
  "(jan|ene|gen|f[eé][bv]|m[aä][ryig]|mrz|a[pbv]r|ju[nli]|giu|lug|a[ug][go]|aoû|se[pt]|o[ckut]t|" \
  "nov|d[eéi][cz])\\pL*\\.?"

/* 1/2/2024, 2024-01-02, 02.01., 2-Jan, Jan-02 or 1月2日. */
static gboolean
is_date(const char *text)
{
  return strlen(text) <= MAX_DATE_BYTES &&
         g_regex_match_simple("^(\\d{1,4}([-/.]) ?\\d\\d?\\2 ?(\\d{2,4}([ T].*)?)?"
                              "|\\d\\d?[-/. ]+" MONTH "([-/ ]\\d{2,4})?"
                              "|" MONTH "[-/. ]+\\d{1,4}(, \\d{4})?|\\d+[年月].*)$",
                              text, G_REGEX_CASELESS, 0);
}

gboolean
qd_check_no_date(const QdLexer *lexer, const char *start, gsize length)
{
  g_autofree char *text = g_strchomp(g_strndup(start, length));
  return !is_date(text) ||
         qd_lexer_fail(lexer, start, QD_ERROR_SYNTAX,
                       _("“%s” is a date, which a spreadsheet may have made of a fraction. "
                         "Format the cells as text and enter the value again"),
                       text);
}
