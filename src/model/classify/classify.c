/* Finds the class of a family: reduces it, and looks its invariants up. */
#include "model/classify/classify-private.h"
#include "model/core/rank-private.h"

#include <glib/gi18n-lib.h>

#define MAX_RANK QD_MAX_CLASSIFIED_RANK

/* Finds `rank` independent rows of C[d] modulo *prime, or the next prime that suits the
 * denominators. Fails for the finitely many primes that lose rank. */
static gboolean
find_independent_rows(int *rows, const QdFamily *family, int rank, ulong *prime)
{
  int d = family->d;
  g_autofree ulong *residues = qd_family_residues(family, prime);
  g_autofree QdPair *columns = g_new(QdPair, d);
  if (qd_residues_rank(d, residues, *prime, columns) < rank)
    return FALSE;

  g_auto(QdModularKernel) kernel;
  qd_modular_kernel_init(&kernel, rank, *prime);
  for (int row = 1; row <= d && kernel.dimension > 0; row++) {
    ulong entries[MAX_RANK] = {0};
    for (int n = 0; n < rank; n++) {
      int parameter = qd_signed_parameter(d, columns[n].i, row, columns[n].j);
      ulong residue = parameter ? residues[ABS(parameter) - 1] : 0;
      entries[n] = parameter < 0 ? nmod_neg(residue, kernel.modulus) : residue;
    }
    if (qd_modular_kernel_add(&kernel, entries))
      *rows++ = row;
  }
  return TRUE;
}

/* The v_i of independent rows span a complement of the central ones, so t on them is its reduced
 * part. A multiple of t is in the same real class, as every real number is a cube. */
static void
reduced_init(QdReduced *reduced, const QdFamily *family, int rank)
{
  int rows[MAX_RANK] = {0};
  for (ulong prime = QD_PRIME; !find_independent_rows(rows, family, rank, &prime);)
    prime = n_nextprime(prime, 1);

  QD_FMPQ_MAT(values, 1, qd_triple_count(rank));
  QD_FMPZ_MAT(integers, 1, qd_triple_count(rank));
  QD_FOR_EACH_TRIPLE (t, rank)
    qd_family_get_fmpq(fmpq_mat_entry(values, 0, qd_triple_number(rank, t) - 1), family,
                       rows[t.i - 1], rows[t.j - 1], rows[t.k - 1]);
  qd_clear_row_denominators(integers, values);

  *reduced = (QdReduced){.rank = rank};
  QD_FOR_EACH_TRIPLE (t, rank) {
    const fmpz *value = fmpz_mat_entry(integers, 0, qd_triple_number(rank, t) - 1);
    const int cycle[] = {t.i - 1, t.j - 1, t.k - 1, t.i - 1, t.j - 1};
    for (const int *at = cycle; at < cycle + 3; at++) {
      fmpz_set(&reduced->t[at[0]][at[1]][at[2]], value);
      fmpz_neg(&reduced->t[at[1]][at[0]][at[2]], value);
    }
  }
}

static void
reduced_clear(QdReduced *reduced)
{
  for (int i = 0; i < reduced->rank; i++)
    for (int j = 0; j < reduced->rank; j++)
      for (int k = 0; k < reduced->rank; k++)
        fmpz_clear(&reduced->t[i][j][k]);
}

static const QdClass *
look_up(int rank, QdInertia trace)
{
  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    if (class->rank == rank && class->trace_plus == trace.plus &&
        class->trace_minus == trace.minus &&
        class->stabiliser_dim == trace.plus + trace.minus + trace.zero)
      return class;
  }
  return NULL;
}

static const QdClass *
class_of(const QdReduced *reduced)
{
  if (reduced->rank == MAX_RANK) {
    /* Nearly every family lies in the open orbit, and needs no stabiliser. No two of its real
     * forms have opposite signatures, so the sign of the covariant does not matter. */
    QdInertia form = qd_covariant_inertia(reduced);
    if (form.zero == 0) {
      const QdClass *class = look_up(MAX_RANK, form);
      return class ? class : look_up(MAX_RANK, (QdInertia){form.minus, form.plus, 0});
    }
  }
  return look_up(reduced->rank, qd_trace_inertia(reduced));
}

QdClassification
qd_family_classify(const QdFamily *family)
{
  QdClassification result = {.rank = qd_family_rank(family)};
  if (result.rank == 0 || result.rank > MAX_RANK)
    return result;

  QdReduced reduced;
  reduced_init(&reduced, family, result.rank);
  result.class = class_of(&reduced);
  reduced_clear(&reduced);
  return result;
}

char *
qd_classification_name(QdClassification classification)
{
  if (classification.class)
    return g_strdup(classification.class->real_name);
  if (classification.rank > MAX_RANK)
    return g_strdup_printf(_("Rank %d: no finite list"), classification.rank);
  return g_strdup(classification.rank == 0 ? _("Abelian") : _("Unknown"));
}
