#include "exported.h"

static char *
exported(QdSubject subject, QdFormat format)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = qd_export_to_bytes(&subject, format, NULL, &error);
  g_assert_no_error(error);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

char *
exported_table(const QdTable *table, QdFormat format)
{
  return exported((QdSubject){table}, format);
}

char *
exported_family(const QdFamily *family, const QdMatrix *abelian, QdFormat format)
{
  g_autoptr(QdForm) form = qd_form_new(family);
  return exported((QdSubject){NULL, form, abelian}, format);
}

static void
awkward_text(GString *text, const QdTable *table, int row, int column)
{
  static const char *const cells[3][2] = {
      {"=1+1", "−2/5"},
      {"−a₁₂ Q̂ᵗ", "say \"más\", 1,2"},
      {"@\\stop{$&#%_^~<", "x²₁² ⊕ ж"},
  };
  g_string_append(text, cells[row - 1][column - 1]);
}

QdTable *
awkward_table_new(void)
{
  QdTable *table = qd_table_new("Cases", 3, 2);
  table->row_labels = g_strsplit("1,2|[v₁, v₂]|*", "|", -1);
  table->column_labels = g_strsplit("Real class|dim s", "|", -1);
  table->text = awkward_text;
  return table;
}
