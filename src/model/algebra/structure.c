/* The checks do not know that the algebra comes from a family, or that it is nilpotent. */
#include "model/algebra/algebra-private.h"

#include <glib/gi18n-lib.h>

static gboolean
is_anticommutative_at(const QdConstants *constants, int i)
{
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, constants->n);
  for (int j = i; j <= constants->n; j++) {
    const QdSparse *both[] = {qd_bracket(constants, i, j), qd_bracket(constants, j, i)};
    for (int side = 0; side < 2; side++)
      for (QD_EACH_COMPONENT(c, both[side]))
        fmpq_add(qd_entry(sum, 1, c->index), qd_entry(sum, 1, c->index), &c->value);
    if (!qd_matrix_is_zero(sum))
      return FALSE;
  }
  return TRUE;
}

static gboolean
is_jacobi_on(const QdConstants *constants, QdTriple t)
{
  g_autoptr(QdMatrix) sum = qd_matrix_new(1, constants->n);
  for (int turn = 0; turn < 3; turn++, t = (QdTriple){t.j, t.k, t.i})
    for (QD_EACH_COMPONENT(inner, qd_bracket(constants, t.i, t.j)))
      for (QD_EACH_COMPONENT(outer, qd_bracket(constants, inner->index, t.k)))
        fmpq_addmul(qd_entry(sum, 1, outer->index), &inner->value, &outer->value);
  return qd_matrix_is_zero(sum);
}

/* A triple can fail only if one of its three double brackets has a term, so only such are tried.
 * `acts` tells the basis elements that have a nonzero bracket. */
static gboolean
is_jacobi_at(const QdConstants *constants, int i, const gboolean *acts)
{
  for (int j = 1; j <= constants->n; j++) {
    gboolean has_terms = FALSE;
    for (QD_EACH_COMPONENT(c, qd_bracket(constants, i, j)))
      has_terms |= acts[c->index];
    for (int k = 1; has_terms && k <= constants->n; k++)
      if (!is_jacobi_on(constants, (QdTriple){i, j, k}))
        return FALSE;
  }
  return TRUE;
}

/* φ([e_i,e_j], e_k) + φ(e_j, [e_i,e_k]) = 0. `sums` is a zero matrix, and stays so on success. */
static gboolean
is_invariant_at(const QdConstants *constants, int i, const QdSparse *gram, QdMatrix *sums)
{
  for (int j = 1; j <= constants->n; j++)
    for (QD_EACH_COMPONENT(c, qd_bracket(constants, i, j)))
      for (QD_EACH_COMPONENT(g, &gram[c->index - 1]))
        fmpq_addmul(qd_entry(sums, MIN(j, g->index), MAX(j, g->index)), &c->value, &g->value);
  return qd_matrix_is_zero(sums);
}

static QdSparse *
sparse_rows(const QdMatrix *square)
{
  int n = qd_matrix_rows(square);
  QdSparse *rows = g_new0(QdSparse, n);
  for (int row = 1; row <= n; row++)
    for (int column = 1; column <= n; column++)
      if (!fmpq_is_zero(qd_entry(square, row, column)))
        qd_sparse_append(&rows[row - 1], column, qd_entry(square, row, column));
  return rows;
}

static gboolean
check_identities(QdStructure *structure, const QdConstants *constants, const QdMatrix *gram,
                 QdProgress *progress, GError **error)
{
  int n = constants->n;
  g_autofree gboolean *acts = g_new0(gboolean, n + 1);
  g_autoptr(QdMatrix) sums = qd_matrix_new(n, n);
  QdSparse *rows = sparse_rows(gram);
  int i = 1;

  for (int pair = 0; pair < n * n; pair++)
    acts[pair / n + 1] |= constants->brackets[pair].count > 0;
  structure->anticommutative = structure->jacobi = structure->invariant = TRUE;
  for (; i <= n && qd_progress_step(progress, i, 2 * (guint64)n, error); i++) {
    structure->anticommutative = structure->anticommutative && is_anticommutative_at(constants, i);
    structure->jacobi = structure->jacobi && is_jacobi_at(constants, i, acts);
    structure->invariant = structure->invariant && is_invariant_at(constants, i, rows, sums);
  }
  qd_sparse_array_free(rows, n);
  return i > n;
}

/* One equation for each coordinate k of each [x, e_j]. */
static QdMatrix *
find_centre(const QdConstants *constants, GCancellable *cancellable)
{
  int n = constants->n;
  QdSparse *equations = g_new0(QdSparse, (gsize)n * n);
  for (int j = 1; j <= n; j++)
    for (int i = 1; i <= n; i++)
      for (QD_EACH_COMPONENT(c, qd_bracket(constants, i, j)))
        qd_sparse_append(&equations[(j - 1) * n + c->index - 1], i, &c->value);
  QdMatrix *centre = qd_sparse_kernel(equations, n * n, n, cancellable);
  qd_sparse_array_free(equations, n * n);
  return centre;
}

QdStructure *
qd_structure_new_from_constants(const QdConstants *constants, const QdMatrix *gram,
                                QdProgress *progress, GError **error)
{
  int n = constants->n;
  g_autoptr(QdStructure) structure = g_new0(QdStructure, 1);
  if (!check_identities(structure, constants, gram, progress, error))
    return NULL;
  GCancellable *cancellable = qd_progress_cancellable(progress);
  structure->centre = find_centre(constants, cancellable);
  if (!qd_progress_step(progress, 3, 4, error))
    return NULL;

  g_autoptr(QdMatrix) annihilator = qd_sparse_kernel(constants->brackets, n * n, n, cancellable);
  structure->derived = annihilator ? qd_matrix_find_kernel(annihilator, cancellable) : NULL;
  if (!qd_progress_check(progress, error))
    return NULL;
  g_autoptr(QdMatrix) central = qd_matrix_transpose(structure->centre);
  g_autoptr(QdMatrix) outside = qd_matrix_multiply(annihilator, central);
  structure->dimension = n;
  structure->type = qd_matrix_rows(annihilator);
  structure->isotropic_index = qd_matrix_rows(structure->centre) - qd_matrix_rank(outside);
  structure->reduced = qd_matrix_is_zero(outside);
  return g_steal_pointer(&structure);
}

gboolean
qd_check_abelian_diagonal(const QdMatrix *abelian, GError **error)
{
  int m = qd_abelian_size(abelian);
  if (m > QD_MAX_ABELIAN) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("The abelian summand can have dimension %d at most, but it has %d"),
                QD_MAX_ABELIAN, m);
    return FALSE;
  }
  if (m > 0 && qd_matrix_rows(abelian) != 1) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("The diagonal of the abelian summand’s form must be a single row"));
    return FALSE;
  }
  for (int n = 1; n <= m; n++)
    if (fmpq_is_zero(qd_entry(abelian, 1, n))) {
      g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                  _("The abelian summand’s form is degenerate: its entry %d is 0"), n);
      return FALSE;
    }
  return TRUE;
}

/* The algebra of a family, with m central elements added. */
static QdConstants *
constants_new(const QdFamily *family, int m)
{
  int d = family->d;
  int n = 2 * d + m;
  QdConstants *constants = g_new(QdConstants, 1);
  QD_FMPQ(negative);

  *constants = (QdConstants){n, g_new0(QdSparse, (gsize)n * n)};
  QD_FOR_EACH_TERM (term, family) {
    QdTriple t = term->triple;
    fmpq_neg(negative, &term->value);
    for (int turn = 0; turn < 3; turn++, t = (QdTriple){t.j, t.k, t.i}) {
      qd_sparse_append(qd_bracket(constants, t.i, t.j), d + t.k, negative);
      qd_sparse_append(qd_bracket(constants, t.j, t.i), d + t.k, &term->value);
    }
  }
  return constants;
}

static void
constants_free(QdConstants *constants)
{
  qd_sparse_array_free(constants->brackets, constants->n * constants->n);
  g_free(constants);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(QdConstants, constants_free)

QdStructure *
qd_structure_new(const QdFamily *family, const QdMatrix *abelian, QdProgress *progress,
                 GError **error)
{
  if (!qd_check_abelian_diagonal(abelian, error))
    return NULL;
  g_autoptr(QdConstants) constants = constants_new(family, qd_abelian_size(abelian));
  g_autoptr(QdMatrix) gram = qd_matrix_metric(family->d, abelian);
  return qd_structure_new_from_constants(constants, gram, progress, error);
}

void
qd_structure_free(QdStructure *structure)
{
  g_clear_pointer(&structure->centre, qd_matrix_unref);
  g_clear_pointer(&structure->derived, qd_matrix_unref);
  g_free(structure);
}
