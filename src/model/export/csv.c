/* CSV that a spreadsheet shows as it was written. */
#include "model/export/write-private.h"
#include "model/formats/math-text.h"

/* A spreadsheet rounds longer integers, or shows them with an exponent and saves them so. */
#define MAX_BARE_DIGITS 11

static gsize
count_digits(const char *text)
{
  return strspn(text, "0123456789");
}

/* Whether a spreadsheet might take the text for a formula, a date or a rounded number. */
static gboolean
needs_apostrophe(const char *text)
{
  if (g_ascii_isdigit(*text))
    return text[strspn(text, "0123456789/-.,: ")] == '\0';
  return *text && (strchr("=+-@", *text) || g_ascii_isspace(*text));
}

static void
write_text(QdSink *sink, const char *text)
{
  g_autoptr(GString) field = g_string_new(needs_apostrophe(text) ? "'" : "");
  g_string_append(field, text);
  g_string_replace(field, "\"", "\"\"", 0);
  qd_sink_printf(sink, strpbrk(text, "\",;\t\r\n") ? "\"%s\"" : "%s", field->str);
}

static void
write_field(QdSink *sink, const char *text, QdFormat format)
{
  const char *size = text + (*text == '-');
  gsize above = count_digits(size);
  gsize below = size[above] == '/' ? count_digits(size + above + 1) : 0;
  if (above == 0 || size[below ? above + 1 + below : above] != '\0')
    write_text(sink, text);
  else if (below == 0 && above <= MAX_BARE_DIGITS)
    qd_sink_write(sink, text);
  else if (format == QD_FORMAT_PLAIN_CSV) /* To LibreOffice a fraction is text. */
    qd_sink_printf(sink, below ? "%s" : "%s/1", text);
  else
    qd_sink_printf(sink, "\"=\"\"%s\"\"\"", text);
}

void
qd_csv_write_table(QdSink *sink, const QdTable *table, QdFormat format)
{
  /* A matrix goes without its labels, so that it can be read back. */
  int first_row = table->text && table->column_labels ? 0 : 1;
  int first_column = table->text && table->row_labels ? 0 : 1;
  for (int row = first_row; row <= table->rows && qd_sink_is_open(sink); row++) {
    for (int column = first_column; column <= table->columns; column++) {
      g_autofree char *cell = qd_cell_plain(table, row, column);
      qd_sink_write(sink, column > first_column ? "," : "");
      write_field(sink, cell, format);
    }
    qd_sink_write(sink, "\n");
  }
}

void
qd_csv_write_family(QdSink *sink, const QdForm *form, QdFormat format)
{
  const QdFamily *family = qd_form_outline(form);
  QD_RATIONAL(value);
  qd_sink_printf(sink, "d=%d\ni,j,k,value\n", qd_family_d(family));
  for (int n = 1; n <= qd_family_size(family) && qd_sink_is_open(sink); n++) {
    QdTriple triple = qd_family_triple(family, n);
    qd_family_get(value, family, triple.i, triple.j, triple.k);
    g_autofree char *number = qd_form_irrational(form, n)
                                  ? qd_value_to_text(qd_form_irrational(form, n), QD_STYLE_PLAIN)
                                  : qd_rational_to_string(value);
    qd_sink_printf(sink, "%d,%d,%d,", triple.i, triple.j, triple.k);
    write_field(sink, number, format);
    qd_sink_write(sink, "\n");
  }
}
