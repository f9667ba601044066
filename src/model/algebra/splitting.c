#include "model/algebra/algebra-private.h"
#include "model/core/rank.h"

#include <glib/gi18n-lib.h>

QdMatrix *
qd_matrix_induced(const QdMatrix *q)
{
  int d = qd_matrix_rows(q);
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(q);
  if (!inverse)
    return NULL;
  g_autoptr(QdMatrix) dual = qd_matrix_transpose(inverse);
  QdMatrix *induced = qd_matrix_new(2 * d, 2 * d);
  qd_matrix_set_block(induced, 1, 1, q);
  qd_matrix_set_block(induced, d + 1, d + 1, dual);
  return induced;
}

/* Each central row ends at a generator of its own, which it replaces. The others are kept, and
 * `new_index` gets their new numbers. */
static QdMatrix *
adapted_q(const QdMatrix *central, int *new_index)
{
  int d = qd_matrix_columns(central);
  gboolean replaced[QD_MAX_D + 1] = {0};
  QdMatrix *q = qd_matrix_new(d, d);
  int kept = 0;

  for (int row = 1; row <= qd_matrix_rows(central); row++)
    replaced[qd_matrix_last_column(central, row)] = TRUE;
  for (int i = 1; i <= d; i++)
    if (!replaced[i]) {
      new_index[i] = ++kept;
      fmpq_one(qd_entry(q, i, kept));
    }
  g_autoptr(QdMatrix) columns = qd_matrix_transpose(central);
  qd_matrix_set_block(q, 1, kept + 1, columns);
  return q;
}

static QdFamily *
restrict_family(const QdFamily *family, const int *new_index, int rank)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, family) {
    QdTriple t = {new_index[term->triple.i], new_index[term->triple.j], new_index[term->triple.k]};
    if (t.i && t.j && t.k)
      qd_family_builder_add_fmpq(builder, t, &term->value);
  }
  return qd_family_builder_end(builder, rank);
}

/* No other central row has the generator at which one ends, so that gives its coordinate. */
static QdMatrix *
adapted_inverse(const QdMatrix *central, const int *new_index)
{
  int d = qd_matrix_columns(central);
  int rank = d - qd_matrix_rows(central);
  QdMatrix *inverse = qd_matrix_new(d, d);

  for (int i = 1; i <= d; i++)
    if (new_index[i])
      fmpq_one(qd_entry(inverse, new_index[i], i));
  for (int row = 1; row <= d - rank; row++) {
    int last = qd_matrix_last_column(central, row);
    fmpq *scale = qd_entry(inverse, rank + row, last);
    fmpq_inv(scale, qd_entry(central, row, last));
    for (int i = 1; i < last; i++)
      if (new_index[i])
        fmpq_submul(qd_entry(inverse, new_index[i], last), qd_entry(central, row, i), scale);
  }
  return inverse;
}

static QdMatrix *
split_basis(const QdSplitting *splitting)
{
  int d = qd_matrix_rows(splitting->q);
  int rank = splitting->rank;
  QdMatrix *basis = qd_matrix_new(2 * d, 2 * d);
  for (int row = 1; row <= d; row++)
    for (int i = 1; i <= d; i++) {
      fmpq_set(qd_entry(basis, row, i <= rank ? i : rank + i), qd_entry(splitting->q, row, i));
      fmpq_set(qd_entry(basis, d + row, i <= rank ? rank + i : d + i),
               qd_entry(splitting->inverse, i, row));
    }
  return basis;
}

QdSplitting *
qd_splitting_new(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdMatrix) central = qd_family_find_central(family, progress, error);
  if (!central)
    return NULL;
  QdSplitting *splitting = g_new(QdSplitting, 1);
  int new_index[QD_MAX_D + 1] = {0};

  splitting->rank = family->d - qd_matrix_rows(central);
  splitting->q = adapted_q(central, new_index);
  splitting->reduced = splitting->rank ? restrict_family(family, new_index, splitting->rank) : NULL;
  splitting->inverse = adapted_inverse(central, new_index);
  splitting->basis = split_basis(splitting);
  return splitting;
}

void
qd_splitting_free(QdSplitting *splitting)
{
  g_clear_pointer(&splitting->reduced, qd_family_unref);
  qd_matrix_unref(splitting->q);
  qd_matrix_unref(splitting->inverse);
  qd_matrix_unref(splitting->basis);
  g_free(splitting);
}

char *
qd_splitting_describe(const QdSplitting *splitting)
{
  int d = qd_matrix_rows(splitting->q);
  if (splitting->rank == d)
    return g_strdup(_("The rank is full, so the algebra has no abelian summand. For its other "
                      "summands, see Catalogue ▸ This Family."));
  if (splitting->rank == 0)
    return g_strdup(_("The whole algebra is abelian, with a hyperbolic form."));
  return g_strdup_printf(_("By Tsou and Walker, the algebra is the orthogonal sum of a reduced one "
                           "of dimension %d and an abelian hyperbolic one of dimension %d."),
                         2 * splitting->rank, 2 * (d - splitting->rank));
}
