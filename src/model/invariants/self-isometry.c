/* Gathers a self-isometry of each kind, and picks among those with small entries. */
#include "model/algebra/algebra.h"
#include "model/core/isometry.h"
#include "model/invariants/invariants.h"
#include "model/invariants/stabiliser-internal.h"
#include "model/invariants/symmetries-internal.h"

#include <glib/gi18n-lib.h>

/* Entries of this many bits are easy to read. */
#define SMALL_HEIGHT 7

typedef struct {
  QdMatrix *q;
  const char *how;
} Candidate;

typedef struct {
  const QdFamily *family;
  GRand *random;
  QdProgress *progress;
  GArray *found; /* Of Candidate. All are small, or there is just one. */
} Pool;

gboolean
qd_is_symmetry(const QdMatrix *q, const QdFamily *family, QdProgress *progress)
{
  if (!q || qd_matrix_is_identity(q))
    return FALSE;
  g_autoptr(QdIsometryReport) report =
      qd_isometry_report_new(q, family, family, qd_progress_cancellable(progress), NULL);
  return report && report->isometry;
}

static void
clear_candidate(gpointer candidate)
{
  qd_matrix_unref(((Candidate *)candidate)->q);
}

static const Candidate *
candidate_at(const Pool *pool, int n)
{
  return &g_array_index(pool->found, Candidate, n);
}

/* Takes `new_q`, which may be NULL. */
static void
offer(Pool *pool, QdMatrix *new_q, const char *how)
{
  g_autoptr(QdMatrix) q = new_q;
  if (!q)
    return;
  ulong height = MAX(qd_matrix_height(q), SMALL_HEIGHT);
  ulong best = pool->found->len ? qd_matrix_height(candidate_at(pool, 0)->q) : G_MAXULONG;
  if (height > MAX(best, SMALL_HEIGHT) || !qd_is_symmetry(q, pool->family, pool->progress))
    return;
  if (best > SMALL_HEIGHT)
    g_array_set_size(pool->found, 0);
  Candidate candidate = {g_steal_pointer(&q), how};
  g_array_append_val(pool->found, candidate);
}

/* Adds a central vector to the image of one generator. */
static QdMatrix *
central_shift(const QdSplitting *splitting, GRand *random)
{
  int d = qd_matrix_rows(splitting->q);
  int central = g_rand_int_range(random, splitting->rank, d) + 1;
  int column = g_rand_int_range(random, 0, d) + 1;
  QdMatrix *q = qd_matrix_new_identity(d);
  /* The determinant is 1 plus what is added on the diagonal. */
  gboolean subtract = fmpq_sgn(qd_entry(splitting->q, column, central)) < 0;
  for (int row = 1; row <= d; row++)
    (subtract ? fmpq_sub : fmpq_add)(qd_entry(q, row, column), qd_entry(q, row, column),
                                     qd_entry(splitting->q, row, central));
  return q;
}

/* Takes a map of the reduced part, or NULL, and extends it by the identity on central vectors. */
static QdMatrix *
extend_reduced(QdMatrix *new_q, const QdSplitting *splitting)
{
  g_autoptr(QdMatrix) q = new_q;
  if (!q)
    return NULL;
  int d = qd_matrix_rows(splitting->q);
  g_autoptr(QdMatrix) padded = qd_matrix_resize(q, d, d);
  g_autoptr(QdMatrix) product = qd_matrix_multiply(splitting->q, padded);
  return qd_matrix_multiply(product, splitting->inverse);
}

/* Returns the dimension of the stabiliser, or −1 where it is not known. */
static int
offer_from_stabiliser(Pool *pool, const QdSplitting *splitting)
{
  g_autoptr(GPtrArray) stabiliser =
      splitting->reduced ? qd_stabiliser_new(splitting->reduced, pool->progress, NULL) : NULL;
  if (!stabiliser)
    return -1;
  offer(pool,
        extend_reduced(qd_symmetry_unipotent(stabiliser, pool->random, pool->progress), splitting),
        _("The exponential of a nilpotent element of the stabiliser."));
  if (pool->found->len == 0)
    offer(pool,
          extend_reduced(qd_symmetry_cayley(splitting->reduced, stabiliser, pool->progress),
                         splitting),
          _("A Cayley transform of an element of the stabiliser."));
  return (int)stabiliser->len;
}

static void
offer_product(Pool *pool)
{
  int count = (int)pool->found->len;
  if (count < 2)
    return;
  const Candidate *second = candidate_at(pool, g_rand_int_range(pool->random, 1, count));
  offer(pool, qd_matrix_multiply(candidate_at(pool, 0)->q, second->q),
        _("The product of two simpler self-isometries."));
}

static const char *
why_none(int stabiliser_dim)
{
  if (stabiliser_dim < 0)
    return _("No self-isometry was found among signed permutations and diagonal matrices, and the "
             "stabiliser is past the limit of what is computed");
  if (stabiliser_dim == 0)
    return _("No self-isometry was found: the stabiliser is zero, so there are only finitely many");
  return _("No rational self-isometry was found, though the stabiliser is not zero");
}

QdMatrix *
qd_family_self_isometry(const QdFamily *family, GRand *random, char **how, QdProgress *progress,
                        GError **error)
{
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, progress, error);
  if (!splitting)
    return NULL;
  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(Candidate));
  Pool pool = {family, random, progress, found};

  g_array_set_clear_func(found, clear_candidate);
  offer(&pool, qd_symmetry_permutation(family, random),
        _("A signed permutation of the generators."));
  offer(&pool, qd_symmetry_diagonal(family, random),
        _("A diagonal matrix whose factors cancel in every term."));
  if (splitting->rank < family->d)
    offer(&pool, central_shift(splitting, random), _("A central vector added to one generator."));
  int stabiliser_dim = offer_from_stabiliser(&pool, splitting);
  offer_product(&pool);
  if (!qd_progress_step(progress, 1, 1, error))
    return NULL;
  if (found->len == 0) {
    g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID, why_none(stabiliser_dim));
    return NULL;
  }
  const Candidate *choice = candidate_at(&pool, g_rand_int_range(random, 0, (int)found->len));
  if (how)
    *how = g_strdup(choice->how);
  return qd_matrix_ref(choice->q);
}
