#include "model/read/check.h"
#include "model/core/modular-internal.h"
#include "model/core/values-internal.h"
#include "model/core/weight.h"
#include "model/formats/math-text.h"
#include "model/read/read.h"

#include <glib/gi18n-lib.h>

typedef struct {
  int matrix, row, column;
} Cell;

typedef struct {
  QdCheck *check;
  QdMatrix **matrices;
  int counts[4]; /* Of violations, by condition, from index 1 on. */
} Checker;

static void
get_cell(mpq_t value, const Checker *checker, Cell cell)
{
  qd_matrix_get(value, checker->matrices[cell.matrix - 1], cell.row, cell.column);
}

/* "A₁[2,3] = −5" */
static char *
describe_cell(const Checker *checker, Cell cell)
{
  QD_RATIONAL(value);
  get_cell(value, checker, cell);
  GString *text = g_string_new(NULL);
  qd_math_append_symbol(text, "A", cell.matrix);
  g_string_append_printf(text, "[%d,%d] = ", cell.row, cell.column);
  qd_math_append_brief(text, value);
  return g_string_free(text, FALSE);
}

static char *
describe_violation(const Checker *checker, int condition, Cell cell, Cell other)
{
  g_autofree char *name = qd_math_symbol("A", cell.matrix);
  g_autofree char *first = describe_cell(checker, cell);
  if (condition == 2)
    return g_strdup_printf(_("Condition (2): column %d of %s is not zero, as %s."), cell.column,
                           name, first);
  if (!other.matrix)
    return g_strdup_printf(_("Condition (1): %s is not skew, as %s on its diagonal."), name, first);
  g_autofree char *second = describe_cell(checker, other);
  if (condition == 1)
    return g_strdup_printf(_("Condition (1): %s is not skew, as %s and %s."), name, first, second);
  return g_strdup_printf(_("Condition (3): %s is not the negative of %s."), first, second);
}

/* `cell` must be the negative of `other`, or 0 where that is no cell. */
static void
require(Checker *checker, int condition, Cell cell, Cell other)
{
  QD_RATIONAL(value);
  QD_RATIONAL(wanted);
  get_cell(value, checker, cell);
  if (other.matrix)
    get_cell(wanted, checker, other);
  mpq_neg(wanted, wanted);
  if (mpq_equal(value, wanted))
    return;
  if (++checker->counts[condition] > QD_MAX_VIOLATIONS) {
    checker->check->unlisted++;
    return;
  }
  QdViolation violation = {
      condition,    cell.matrix, cell.row,     cell.column,
      other.matrix, other.row,   other.column, describe_violation(checker, condition, cell, other)};
  g_array_append_val(checker->check->violations, violation);
}

static void
check_cells(Checker *checker, int d)
{
  const Cell none = {0};
  for (int i = 1; i <= d; i++)
    for (int row = 1; row <= d; row++)
      for (int column = row; column <= d; column++)
        require(checker, 1, (Cell){i, row, column}, row == column ? none : (Cell){i, column, row});
  for (int i = 1; i <= d; i++)
    for (int row = 1; row <= d; row++)
      require(checker, 2, (Cell){i, row, i}, none);
  QD_FOR_EACH_PAIR (pair, d)
    for (int row = 1; row <= d; row++)
      require(checker, 3, (Cell){pair.i, row, pair.j}, (Cell){pair.j, row, pair.i});
}

static QdFamily *
to_family(const Checker *checker, int d)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_RATIONAL(value);
  QD_FOR_EACH_TRIPLE (triple, d) {
    get_cell(value, checker, (Cell){triple.i, triple.j, triple.k});
    qd_family_builder_add(builder, triple, value);
  }
  return qd_family_builder_end(builder, d);
}

/* Whether the rows span everything modulo a prime, which proves that they do. */
static gboolean
spans_modulo_prime(const QdMatrix *matrix)
{
  int d = qd_matrix_columns(matrix);
  ulong residues[QD_MAX_D];
  g_auto(QdModularKernel) kernel;
  qd_modular_kernel_init(&kernel, d, QD_PRIME);
  for (int row = 1; row <= qd_matrix_rows(matrix) && kernel.dimension > 0; row++) {
    for (int column = 1; column <= d; column++)
      if (!qd_residue(&residues[column - 1], qd_entry(matrix, row, column), kernel.modulus))
        return FALSE;
    qd_modular_kernel_add(&kernel, residues);
  }
  return kernel.dimension == 0;
}

/* B(A_1, …, A_d) is defined for matrices that are no family too. Returns −1 past the limit. */
static int
rank_of_b(const Checker *checker, int d, GError **error)
{
  g_autoptr(QdMatrix) transpose = qd_matrix_new(qd_pair_count(d), d);
  QD_FOR_EACH_PAIR (pair, d)
    for (int row = 1; row <= d; row++)
      fmpq_set(qd_entry(transpose, qd_pair_number(d, pair.i, pair.j), row),
               qd_entry(checker->matrices[pair.i - 1], row, pair.j));
  if (spans_modulo_prime(transpose))
    return d;
  const QdFamily *family = checker->check->family;
  if (!qd_check_weight(family ? qd_family_weigh(family).weight : qd_matrix_weight(transpose),
                       QD_MAX_WEIGHT, error))
    return -1;
  return family ? qd_family_rank(family) : qd_matrix_rank(transpose);
}

static void
clear_violation(gpointer data)
{
  QdViolation *violation = data;
  g_free(violation->message);
}

QdCheck *
qd_check_new(const char *text, gssize length, GError **error)
{
  g_autoptr(GPtrArray) matrices = qd_matrices_parse(text, length, error);
  if (!matrices)
    return NULL;
  g_autoptr(QdCheck) check = g_new0(QdCheck, 1);
  int d = check->d = (int)matrices->len;
  check->violations = g_array_new(FALSE, FALSE, sizeof(QdViolation));
  g_array_set_clear_func(check->violations, clear_violation);
  Checker checker = {check, (QdMatrix **)matrices->pdata};
  check_cells(&checker, d);
  if (check->violations->len == 0)
    check->family = to_family(&checker, d);

  int rank = rank_of_b(&checker, d, error);
  if (rank < 0)
    return NULL;
  if (rank < d) {
    QdViolation violation = {
        .condition = 4,
        .message = g_strdup_printf(_("Condition (4): C[%d] has rank %d, not %d."), d, rank, d)};
    g_array_append_val(check->violations, violation);
  }
  return g_steal_pointer(&check);
}

void
qd_check_free(QdCheck *check)
{
  g_array_unref(check->violations);
  g_clear_pointer(&check->family, qd_family_unref);
  g_free(check);
}

char *
qd_check_describe(const QdCheck *check)
{
  if (check->violations->len == 0)
    return g_strdup_printf(_("The matrices are a %d-quadratic family."), check->d);
  if (check->family)
    return g_strdup(_("The matrices meet conditions (1) to (3), but not (4)."));
  if (check->unlisted == 0)
    return g_strdup(_("The matrices are not a family."));
  return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE,
                                     "The matrices are not a family. Up to %d violations of each "
                                     "condition are listed, and there is %d more.",
                                     "The matrices are not a family. Up to %d violations of each "
                                     "condition are listed, and there are %d more.",
                                     check->unlisted),
                         QD_MAX_VIOLATIONS, check->unlisted);
}
