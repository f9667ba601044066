/* The form of a family on the free algebra, its kernel and its quotient. */
#include "model/algebra/algebra-private.h"
#include "model/core/rank.h"

/* The entry of C[d] in a row, and in the column of a wedge of the Hall basis. */
static int
wedge_parameter(int d, int row, int wedge)
{
  QdPair pair = qd_pair_from_number(d, wedge - d);
  return qd_signed_parameter(d, pair.i, row, pair.j);
}

static int
form_parameter(const QdTable *table, int row, int column)
{
  int d = table->family->d;
  return (row <= d) == (column <= d) ? 0 : wedge_parameter(d, MIN(row, column), MAX(row, column));
}

QdTable *
qd_table_new_free_form(const QdFamily *family, gboolean symbolic)
{
  int d = family->d;
  gboolean psi =
      !symbolic && d == 3 && family->n_terms == 1 && fmpq_is_one(&family->terms[0].value);
  QdTable *table = qd_table_new_on_axes(psi ? "Ψ₀" : "𝒬", qd_axis_hall(d), qd_axis_hall(d));
  table->family = qd_family_ref(family);
  table->symbolic = symbolic;
  table->parameter = form_parameter;
  return table;
}

/* The table's matrix has d rows: `index` central vectors, then the reduced echelon form of C[d]
 * under the wedges, with the column of each pivot in an extra last column. */
static void
kernel_value(mpq_t value, const QdTable *table, int row, int column)
{
  if (row <= table->index) {
    qd_matrix_get(value, table->matrix, row, column);
    return;
  }
  int d = qd_matrix_rows(table->matrix);
  int wedge = d + row - table->index;
  int equation = 0;
  for (int n = table->index + 1; n <= d; n++) {
    slong pivot = fmpz_get_si(fmpq_numref(qd_entry(table->matrix, n, table->columns + 1)));
    wedge += pivot <= wedge;
    if (pivot == column)
      equation = n;
  }
  if (equation) {
    qd_matrix_get(value, table->matrix, equation, wedge);
    mpq_neg(value, value);
  } else {
    mpq_set_si(value, column == wedge, 1);
  }
}

QdTable *
qd_table_new_free_kernel(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdMatrix) c = qd_family_c(family);
  g_autoptr(QdMatrix) echelon = qd_matrix_echelon(c, progress, error);
  g_autoptr(QdMatrix) central = echelon ? qd_family_find_central(family, progress, error) : NULL;
  if (!central)
    return NULL;
  int d = family->d;
  int pairs = qd_pair_count(d);
  int rank = qd_matrix_rows(echelon);
  int nullity = d - rank;
  int rows = nullity + pairs - rank;

  QdAxis numbers = {qd_labels_numbers(rows), g_new(int, rows + 1)};
  for (int row = 0; row <= rows; row++)
    numbers.blocks[row] = row <= nullity ? 1 : 2;
  QdTable *table = qd_table_new_on_axes("ker 𝒬", numbers, qd_axis_hall(d));
  table->matrix = qd_matrix_new(d, d + pairs + 1);
  table->index = nullity;
  table->value = kernel_value;

  qd_matrix_set_block(table->matrix, 1, 1, central);

  for (int n = 1; n <= rank; n++) {
    fmpq_set_si(qd_entry(table->matrix, nullity + n, d + pairs + 1),
                d + qd_leading_column(echelon, n), 1);
    for (int pair = 1; pair <= pairs; pair++)
      fmpq_swap(qd_entry(table->matrix, nullity + n, d + pair), qd_entry(echelon, n, pair));
  }
  return table;
}

/* The table's matrix is the inverse of the splitting's Q. Its row n begins at the generator that
 * is kept as v′ₙ, so that generator's row of C[d] holds the coordinates on z′ₙ. */
static int
quotient_parameter(const QdTable *table, int row, int column)
{
  int d = table->family->d;
  int rank = table->rows / 2;
  return row > rank && column > d
             ? wedge_parameter(d, qd_leading_column(table->matrix, row - rank), column)
             : 0;
}

static void
quotient_value(mpq_t value, const QdTable *table, int row, int column)
{
  if (row <= table->rows / 2 && column <= table->family->d)
    qd_matrix_get(value, table->matrix, row, column);
  else
    mpq_set_si(value, 0, 1);
}

QdTable *
qd_table_new_free_quotient(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, progress, error);
  if (!splitting)
    return NULL;
  int rank = splitting->rank;
  QdTable *table = qd_table_new_on_axes(
      "π", rank == family->d ? qd_axis_algebra(rank, 0) : qd_axis_split(rank, rank),
      qd_axis_hall(family->d));
  table->family = qd_family_ref(family);
  table->matrix = qd_matrix_ref(splitting->inverse);
  table->parameter = quotient_parameter;
  table->value = quotient_value;
  return table;
}
