/* Chooses the writer. */
#include "model/export/write-private.h"

gboolean
qd_format_is_code(QdFormat format)
{
  return format == QD_FORMAT_GAP || format == QD_FORMAT_SAGE || format == QD_FORMAT_MATHEMATICA;
}

void
qd_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  if (qd_format_is_code(format))
    qd_code_write_table(sink, table, format);
  else if (format == QD_FORMAT_LATEX)
    qd_latex_write_table(sink, table);
  else if (format == QD_FORMAT_CSV || format == QD_FORMAT_PLAIN_CSV)
    qd_csv_write_table(sink, table, format);
  else
    qd_json_write_object(sink, table, NULL);
}

void
qd_write_family(QdSink *sink, const QdForm *form, const QdMatrix *abelian, QdFormat format)
{
  if (qd_format_is_code(format)) {
    qd_code_write_family(sink, form, abelian, format);
  } else if (format == QD_FORMAT_LATEX) {
    g_autoptr(QdTable) c = qd_table_new_c_of_form(NULL, form, FALSE);
    qd_latex_write_table(sink, c);
  } else if (format == QD_FORMAT_CSV || format == QD_FORMAT_PLAIN_CSV) {
    qd_csv_write_family(sink, form, format);
  } else {
    qd_json_write_object(sink, NULL, form);
  }
}
