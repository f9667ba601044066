/* Sparse vectors, and the kernel of many. */
#include "model/algebra/algebra-private.h"
#include "model/core/modular-internal.h"

void
qd_sparse_append(QdSparse *vector, int index, const fmpq_t value)
{
  /* The room doubles at each power of two. */
  if ((vector->count & (vector->count - 1)) == 0)
    vector->components = g_renew(QdComponent, vector->components, MAX(2 * vector->count, 1));
  QdComponent *component = &vector->components[vector->count++];
  component->index = index;
  fmpq_init(&component->value);
  fmpq_set(&component->value, value);
}

void
qd_sparse_array_free(QdSparse *vectors, int count)
{
  for (int n = 0; n < count; n++) {
    for (QD_EACH_COMPONENT(c, &vectors[n]))
      fmpq_clear(&c->value);
    g_free(vectors[n].components);
  }
  g_free(vectors);
}

/* The indices at which some vector is not 0. `new_index` numbers them from 1, and is 0 elsewhere.
 */
typedef struct {
  int length;
  int size;
  int *new_index;
} Support;

/* Rows that span what the vectors span, unless the prime is unlucky. `whole` is set where they
 * certainly do, as they reach every index of the support. */
static QdMatrix *
choose_rows(const QdSparse *vectors, int count, const Support *support, ulong prime,
            gboolean *whole)
{
  g_auto(QdModularKernel) kernel;
  g_autofree ulong *residues = g_new(ulong, support->size + 1);
  QdMatrix *rows = qd_matrix_new(support->size, support->length);

  qd_modular_kernel_init(&kernel, support->size, prime);
  for (int n = 0; n < count && kernel.dimension > 0; n++) {
    gboolean usable = vectors[n].count > 0;
    memset(residues, 0, support->size * sizeof(ulong));
    for (QD_EACH_COMPONENT(c, &vectors[n]))
      usable &= qd_residue(&residues[support->new_index[c->index] - 1], &c->value, kernel.modulus);
    if (usable && qd_modular_kernel_add(&kernel, residues))
      for (QD_EACH_COMPONENT(c, &vectors[n]))
        fmpq_set(qd_entry(rows, support->size - kernel.dimension, c->index), &c->value);
  }
  *whole = kernel.dimension == 0;
  if (*whole) {
    fmpq_mat_zero(rows->entries);
    for (int index = 1; index <= support->length; index++)
      if (support->new_index[index])
        fmpq_one(qd_entry(rows, support->new_index[index], index));
  }
  return rows;
}

static gboolean
all_orthogonal(const QdSparse *vectors, int count, const Support *support, const QdMatrix *kernel)
{
  QD_FMPQ(sum);
  for (int row = 1; row <= qd_matrix_rows(kernel); row++) {
    /* Such a row is a unit vector outside the support. */
    if (!support->new_index[qd_leading_column(kernel, row)])
      continue;
    for (int n = 0; n < count; n++) {
      for (QD_EACH_COMPONENT(c, &vectors[n]))
        if (!fmpq_is_zero(qd_entry(kernel, row, c->index)))
          fmpq_addmul(sum, &c->value, qd_entry(kernel, row, c->index));
      if (!fmpq_is_zero(sum))
        return FALSE;
    }
  }
  return TRUE;
}

/* A prime only picks the equations. The kernel is found over Q, and checked against them all.
 * NULL once cancelled. */
QdMatrix *
qd_sparse_kernel(const QdSparse *vectors, int count, int length, GCancellable *cancellable)
{
  g_autofree int *new_index = g_new0(int, length + 1);
  Support support = {length, 0, new_index};
  for (int n = 0; n < count; n++)
    for (QD_EACH_COMPONENT(c, &vectors[n]))
      if (!new_index[c->index])
        new_index[c->index] = ++support.size;

  for (ulong prime = QD_PRIME;; prime = n_nextprime(prime, 1)) {
    gboolean whole = FALSE;
    g_autoptr(QdMatrix) rows = choose_rows(vectors, count, &support, prime, &whole);
    g_autoptr(QdMatrix) kernel = qd_matrix_find_kernel(rows, cancellable);
    if (!kernel || whole || all_orthogonal(vectors, count, &support, kernel))
      return g_steal_pointer(&kernel);
  }
}
