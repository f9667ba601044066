/* A recognition's basis and metric, labelled with the user's names. */
#include "model/formats/math-text.h"
#include "model/recognise/recognise-private.h"

#include <glib/gi18n-lib.h>

static void
label_with_names(GStrv labels, GStrv names)
{
  for (int i = 0; names[i]; i++) {
    g_free(labels[i]);
    labels[i] = qd_name_to_math(names[i]);
  }
}

QdTable *
qd_table_new_recognised_basis(const QdRecognition *recognition)
{
  static const char *const letters[] = {"v", "z", "w"};
  g_return_val_if_fail(recognition->quadratic, NULL);
  int d = recognition->family ? qd_family_d(recognition->family) : 0;
  QdTable *table = qd_table_new_matrix(_("Basis"), recognition->basis);
  label_with_names(table->row_labels, recognition->names);
  table->column_blocks = g_new0(int, table->columns + 1);
  for (int i = 0; i < table->columns; i++) {
    int block = (i >= d) + (i >= 2 * d);
    g_free(table->column_labels[i]);
    table->column_labels[i] = qd_math_symbol(letters[block], i - block * d + 1);
    table->column_blocks[i + 1] = block + 1;
  }
  return table;
}

QdTable *
qd_table_new_recognised_metric(const QdRecognition *recognition)
{
  g_return_val_if_fail(recognition->metric, NULL);
  QdTable *table = qd_table_new_matrix(_("Metric"), recognition->metric);
  label_with_names(table->row_labels, recognition->names);
  label_with_names(table->column_labels, recognition->names);
  return table;
}
