#include "model/algebra/algebra-private.h"
#include "model/formats/math-text.h"

static QdAxis
axis_new(int size)
{
  return (QdAxis){g_new0(char *, size + 1), g_new0(int, size + 1)};
}

static void
add_block(QdAxis axis, int block, const char *letter, int first, int last)
{
  guint used = g_strv_length(axis.labels);
  for (int n = first; n <= last; n++) {
    axis.labels[used++] = qd_math_symbol(letter, n);
    axis.blocks[used] = block;
  }
}

QdAxis
qd_axis_algebra(int d, int m)
{
  QdAxis axis = axis_new(2 * d + m);
  add_block(axis, 1, "v", 1, d);
  add_block(axis, 2, "z", 1, d);
  add_block(axis, 3, "w", 1, m);
  return axis;
}

QdAxis
qd_axis_split(int rank, int d)
{
  QdAxis axis = axis_new(2 * d);
  add_block(axis, 1, "v′", 1, rank);
  add_block(axis, 2, "z′", 1, rank);
  add_block(axis, 3, "v′", rank + 1, d);
  add_block(axis, 4, "z′", rank + 1, d);
  return axis;
}

QdAxis
qd_axis_hall(int d)
{
  QdAxis axis = axis_new(d + qd_pair_count(d));
  int used = d;
  add_block(axis, 1, "u", 1, d);
  QD_FOR_EACH_PAIR (pair, d) {
    axis.labels[used++] = g_strconcat(axis.labels[pair.i - 1], "∧", axis.labels[pair.j - 1], NULL);
    axis.blocks[used] = 2;
  }
  return axis;
}

QdTable *
qd_table_new_on_axes(const char *name, QdAxis rows, QdAxis columns)
{
  QdTable *table =
      qd_table_new(name, (int)g_strv_length(rows.labels), (int)g_strv_length(columns.labels));
  table->row_labels = rows.labels;
  table->row_blocks = rows.blocks;
  table->column_labels = columns.labels;
  table->column_blocks = columns.blocks;
  return table;
}

char *
qd_algebra_describe_basis(const QdMatrix *basis, int d)
{
  QdAxis axis = qd_axis_algebra(d, MAX(qd_matrix_columns(basis) - 2 * d, 0));
  GString *text = g_string_new(qd_matrix_rows(basis) ? NULL : "0");
  for (int row = 1; row <= qd_matrix_rows(basis); row++) {
    g_string_append(text, row > 1 ? ", " : "");
    qd_math_append_vector(text, basis, row, axis.labels, G_MAXINT);
  }
  g_strfreev(axis.labels);
  g_free(axis.blocks);
  return g_string_free(text, FALSE);
}
