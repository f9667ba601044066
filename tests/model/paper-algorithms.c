#include "paper-algorithms.h"

static int *
at(int *matrix, int d, int row, int column)
{
  return &matrix[(row - 1) * d + column - 1];
}

int
qd_var_in(int d)
{
  return d * (d + 1) / 2;
}

int
qd_var_until(int d, int m)
{
  return (1 + m - d) * (2 * m + m * m + d + m * d + d * d) / 6;
}

int *
qd_skewsymmetric(int d, int s)
{
  int *matrix = g_new0(int, (gsize)d *d + 1);
  for (int i = 1; i <= d; i++)
    for (int j = i + 1; j <= d; j++, s++) {
      *at(matrix, d, i, j) = s;
      *at(matrix, d, j, i) = -s;
    }
  return matrix;
}

static int *
next_adjoint(int d, int i, GPtrArray *earlier)
{
  int *matrix = g_new0(int, (gsize)d *d);

  for (int j = 1; j < i; j++)
    for (int row = 1; row <= d; row++) {
      int forced = -*at(earlier->pdata[j - 1], d, row, i);
      *at(matrix, d, row, j) = forced;
      *at(matrix, d, j, row) = -forced;
    }

  g_autofree int *fresh = qd_skewsymmetric(d - i, 1 + qd_var_until(d - i, d - 2));
  for (int row = 1; row <= d - i; row++)
    for (int column = 1; column <= d - i; column++)
      *at(matrix, d, i + row, i + column) = *at(fresh, d - i, row, column);
  return matrix;
}

int *
qd_adjoint(int d, int i)
{
  g_autoptr(GPtrArray) adjoints = g_ptr_array_new_with_free_func(g_free);
  for (int j = 1; j <= i; j++)
    g_ptr_array_add(adjoints, next_adjoint(d, j, adjoints));
  return g_ptr_array_steal_index(adjoints, i - 1);
}
