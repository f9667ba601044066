#include "model/core/values-internal.h"
#include "model/values/ring-internal.h"

struct QdValueMatrix {
  QdMatrix *outline;
  QdValue **values; /* Row after row, with NULL for a rational entry. NULL if all are. */
};

static int
count_entries(const QdValueMatrix *matrix)
{
  return qd_matrix_rows(matrix->outline) * qd_matrix_columns(matrix->outline);
}

QdValueMatrix *
qd_value_matrix_new(const QdMatrix *matrix)
{
  QdValueMatrix *result = g_atomic_rc_box_new0(QdValueMatrix);
  result->outline = qd_matrix_ref(matrix);
  return result;
}

QdValueMatrix *
qd_value_matrix_new_mixed(const QdMatrix *rational, QdValue *const *values)
{
  g_autoptr(QdMatrix) outline = qd_matrix_copy(rational);
  QdValueMatrix *matrix = qd_value_matrix_new(outline);
  int columns = qd_matrix_columns(outline);
  for (int n = 0; n < count_entries(matrix); n++) {
    fmpq *entry = qd_entry(outline, n / columns + 1, n % columns + 1);
    if (!values[n])
      continue;
    if (qd_value_get_rational(NULL, values[n])) {
      fmpq_set(entry, values[n]->numerator->content);
      continue;
    }
    if (!matrix->values)
      matrix->values = g_new0(QdValue *, count_entries(matrix));
    matrix->values[n] = qd_value_ref(values[n]);
    fmpq_set_si(entry, qd_outline_value(values[n]), 1);
  }
  return matrix;
}

QdValueMatrix *
qd_value_matrix_ref(const QdValueMatrix *matrix)
{
  return g_atomic_rc_box_acquire((QdValueMatrix *)matrix);
}

static void
matrix_clear(gpointer data)
{
  QdValueMatrix *matrix = data;
  for (int n = 0; matrix->values && n < count_entries(matrix); n++)
    qd_value_drop(matrix->values[n]);
  g_free(matrix->values);
  qd_matrix_unref(matrix->outline);
}

void
qd_value_matrix_unref(QdValueMatrix *matrix)
{
  g_atomic_rc_box_release_full(matrix, matrix_clear);
}

const QdMatrix *
qd_value_matrix_rational(const QdValueMatrix *matrix)
{
  return matrix->values ? NULL : matrix->outline;
}

const QdMatrix *
qd_value_matrix_outline(const QdValueMatrix *matrix)
{
  return matrix->outline;
}

const QdValue *
qd_value_matrix_irrational(const QdValueMatrix *matrix, int row, int column)
{
  return matrix->values
             ? matrix->values[(row - 1) * qd_matrix_columns(matrix->outline) + column - 1]
             : NULL;
}

QdValue *
qd_value_matrix_get(const QdValueMatrix *matrix, int row, int column)
{
  const QdValue *irrational = qd_value_matrix_irrational(matrix, row, column);
  if (irrational)
    return qd_value_ref(irrational);
  QD_RATIONAL(rational);
  qd_matrix_get(rational, matrix->outline, row, column);
  return qd_value_new_rational(rational);
}

QdVariables
qd_value_matrix_variables(const QdValueMatrix *matrix)
{
  QdVariables variables = {0};
  for (int n = 0; matrix->values && n < count_entries(matrix); n++)
    if (matrix->values[n])
      qd_variables_add(&variables, qd_value_variables(matrix->values[n]));
  return variables;
}

gboolean
qd_ring_include_matrix(QdRing *ring, const QdValueMatrix *matrix, GError **error)
{
  for (int n = 0; matrix->values && n < count_entries(matrix); n++)
    if (matrix->values[n] && !qd_ring_include(ring, matrix->values[n], error))
      return FALSE;
  return TRUE;
}

gboolean
qd_value_matrix_equal(const QdValueMatrix *a, const QdValueMatrix *b)
{
  if (a == b || !a || !b)
    return a == b;
  if (!a->values || !b->values)
    return a->values == b->values && qd_matrix_equal(a->outline, b->outline);
  int columns = qd_matrix_columns(a->outline);
  gboolean same = columns == qd_matrix_columns(b->outline) && count_entries(a) == count_entries(b);
  for (int n = 0; same && n < count_entries(a); n++)
    same = qd_value_equal(a->values[n], b->values[n]) &&
           (a->values[n] || fmpq_equal(qd_entry(a->outline, n / columns + 1, n % columns + 1),
                                       qd_entry(b->outline, n / columns + 1, n % columns + 1)));
  return same;
}

QdValueMatrix *
qd_value_matrix_with(const QdValueMatrix *matrix, int row, int column, const QdValue *value)
{
  g_autofree QdValue **values = g_new0(QdValue *, count_entries(matrix));
  if (matrix->values)
    memcpy(values, matrix->values, count_entries(matrix) * sizeof(QdValue *));
  values[(row - 1) * qd_matrix_columns(matrix->outline) + column - 1] = (QdValue *)value;
  return qd_value_matrix_new_mixed(matrix->outline, values);
}

QdValueMatrix *
qd_value_matrix_overlay(const QdValueMatrix *bottom, const QdValueMatrix *top, int size)
{
  g_autoptr(QdMatrix) outline = qd_matrix_resize(bottom->outline, size, size);
  g_autofree QdValue **values = g_new0(QdValue *, (gsize)size * size);
  for (int row = 1; row <= size; row++)
    for (int column = 1; column <= size; column++) {
      const QdValueMatrix *source = MAX(row, column) <= qd_matrix_rows(top->outline) ? top : bottom;
      if (MAX(row, column) > qd_matrix_rows(source->outline))
        continue;
      fmpq_set(qd_entry(outline, row, column), qd_entry(source->outline, row, column));
      values[(row - 1) * size + column - 1] =
          (QdValue *)qd_value_matrix_irrational(source, row, column);
    }
  return qd_value_matrix_new_mixed(outline, values);
}
