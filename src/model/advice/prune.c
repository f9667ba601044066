#include "model/advice/advice-private.h"

#include <glib/gi18n-lib.h>

gboolean
qd_family_is_full(const QdFamily *family, QdProgress *progress)
{
  /* An index that no term uses is the usual obstacle, and much the cheapest to see. */
  return qd_family_uses_every_index(family) &&
         qd_family_find_rank(family, progress, NULL) == family->d;
}

/* Yes is a proof. No is nearly always right, and spares the exact kernel that would prove it. */
static gboolean
is_full_modulo_a_prime(const QdFamily *family, QdProgress *progress)
{
  if (!qd_family_uses_every_index(family))
    return FALSE;
  /* Most columns of C[d] are soon empty, so each has a linked list of its entries. Entry 3n + k is
   * the k-th occurrence of the n-th term, and the links count from 1. */
  int d = family->d;
  g_autofree int *first = g_new0(int, qd_pair_count(d) + 1);
  g_autofree int *next = g_new(int, 3 * family->n_terms);
  for (int entry = 0; entry < 3 * family->n_terms; entry++) {
    int column = qd_parameter_occurrence(d, family->terms[entry / 3].triple, entry % 3).column;
    next[entry] = first[column];
    first[column] = entry + 1;
  }
  g_auto(QdModularKernel) kernel;
  qd_modular_kernel_init(&kernel, d, QD_PRIME);
  for (int column = 1; column <= qd_pair_count(d) && kernel.dimension > 0; column++) {
    if (!first[column])
      continue;
    ulong residues[QD_MAX_D] = {0};
    for (int entry = first[column] - 1; entry >= 0; entry = next[entry] - 1) {
      const QdTerm *term = &family->terms[entry / 3];
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, entry % 3);
      ulong residue = 0;
      if (!qd_residue(&residue, &term->value, kernel.modulus))
        return qd_family_is_full(family, progress);
      residues[occurrence.row - 1] =
          occurrence.sign > 0 ? residue : nmod_neg(residue, kernel.modulus);
    }
    qd_modular_kernel_add(&kernel, residues);
  }
  return kernel.dimension == 0;
}

/* Without the terms from `first` up to `end`, counted from 0, unless they are on in `kept`. */
static QdFamily *
without_block(const QdFamily *family, const QdFamily *kept, int first, int end)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int n = 0; n < family->n_terms; n++) {
    const QdTerm *term = &family->terms[n];
    if (n < first || n >= end || (kept && qd_family_is_on(kept, term->triple)))
      qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  }
  return qd_family_builder_end(builder, family->d);
}

QdFamily *
qd_family_prune_except(const QdFamily *family, const QdFamily *kept, QdProgress *progress,
                       GError **error)
{
  g_autoptr(QdFamily) pruned = qd_family_ref(family);
  guint levels = g_bit_storage(family->n_terms);

  /* One term's going can free another, so single terms are tried until none goes. */
  for (int block = (family->n_terms + 1) / 2;; block = (block + 1) / 2) {
    int before = pruned->n_terms;
    for (int end = before; end > 0; end -= block) {
      if (!qd_progress_step(progress, levels - g_bit_storage(block), levels, error))
        return NULL;
      QdFamily *trial = without_block(pruned, kept, end - block, end);
      gboolean better = trial->n_terms < pruned->n_terms &&
                        (block > 1 ? is_full_modulo_a_prime : qd_family_is_full)(trial, progress);
      qd_family_unref(better ? pruned : trial);
      if (better)
        pruned = trial;
    }
    if (block == 1 && pruned->n_terms == before)
      return qd_progress_check(progress, error) ? g_steal_pointer(&pruned) : NULL;
  }
}

QdFamily *
qd_family_prune(const QdFamily *family, QdProgress *progress, GError **error)
{
  int rank = qd_family_find_rank(family, progress, error);
  if (rank < 0)
    return NULL;
  if (rank == family->d)
    return qd_family_prune_except(family, NULL, progress, error);
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
              _("Only a family of full rank can be pruned, but the rank is %d of %d"), rank,
              family->d);
  return NULL;
}
