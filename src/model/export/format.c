#include "model/export/format.h"

#include <glib/gi18n-lib.h>

static const QdFormatInfo formats[QD_N_FORMATS] = {
    [QD_FORMAT_LATEX] = {"latex", "LaTeX", "tex", "text/x-tex"},
    [QD_FORMAT_GAP] = {"gap", "GAP", "g", "text/plain"},
    [QD_FORMAT_SAGE] = {"sage", "Sage", "sage", "text/x-sagemath"},
    [QD_FORMAT_MATHEMATICA] = {"mathematica", "Mathematica", "wl", "text/plain"},
    [QD_FORMAT_CSV] = {"csv", "CSV", "csv", "text/csv"},
    [QD_FORMAT_PLAIN_CSV] = {"csv-plain", "CSV (LibreOffice)", "csv", "text/csv"},
    [QD_FORMAT_JSON] = {"json", "JSON", "json", "application/json"},
    [QD_FORMAT_SVG] = {"svg", "SVG", "svg", "image/svg+xml", TRUE},
    [QD_FORMAT_PDF] = {"pdf", "PDF", "pdf", "application/pdf", TRUE},
    [QD_FORMAT_PNG] = {"png", "PNG", "png", "image/png", TRUE},
};

const QdFormatInfo *
qd_format_info(QdFormat format)
{
  return &formats[format];
}

gboolean
qd_format_from_name(QdFormat *format, const char *name, GError **error)
{
  g_autoptr(GString) names = g_string_new(NULL);
  for (QdFormat known = 0; known < QD_N_FORMATS; known++) {
    if (g_ascii_strcasecmp(name, formats[known].name) == 0) {
      *format = known;
      return TRUE;
    }
    g_string_append_printf(names, names->len ? ", %s" : "%s", formats[known].name);
  }
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("There is no format “%s”; choose from %s"), name,
              names->str);
  return FALSE;
}
