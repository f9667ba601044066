#include "cells.h"
#include "model/core/presets.h"

QdMatrix *
qd_test_cells(const QdTable *table)
{
  QdMatrix *matrix = qd_matrix_new(table->rows, table->columns);
  QD_RATIONAL(value);
  g_assert_cmpuint(g_strv_length(table->row_labels), ==, table->rows);
  g_assert_cmpuint(g_strv_length(table->column_labels), ==, table->columns);
  for (int row = 1; row <= table->rows; row++)
    for (int column = 1; column <= table->columns; column++) {
      qd_table_value(value, table, row, column);
      qd_matrix_set(matrix, row, column, value);
    }
  return matrix;
}

QdMatrix *
qd_test_take_cells(QdTable *table)
{
  g_autoptr(QdTable) owned = table;
  return qd_test_cells(owned);
}

QdMatrix *
qd_test_pull_back(const QdMatrix *form, const QdMatrix *map)
{
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(map);
  g_autoptr(QdMatrix) left = qd_matrix_multiply(transpose, form);
  return qd_matrix_multiply(left, map);
}

QdFamily *
qd_test_hidden_family(int d, GRand *random)
{
  g_autoptr(QdFamily) plain = qd_family_new_random(d, g_rand_int_range(random, 0, 5), 3, random);
  g_autoptr(QdMatrix) q = g_rand_boolean(random) ? qd_matrix_new_random(d, 2, random)
                                                 : qd_matrix_new_diagonal(d, random);
  return qd_family_apply(plain, q, NULL, NULL);
}
