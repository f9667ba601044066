/* Laplace expansion, one row at a time: the nonzero minors of the first r rows give those of the
 * first r + 1. Zero minors are never visited, so the work is bounded by the number of terms. */
#include "model/conditions/conditions-private.h"

#include <glib/gi18n-lib.h>

/* Sets `terms` to the product of the rows' numbers of entries, and counts the nonzero columns. */
static int
measure(fmpz_t terms, const QdFamily *family)
{
  int d = qd_family_d(family);
  int columns = 0;
  g_autofree int *entries = g_new0(int, d + 1);
  g_autofree gboolean *used = g_new0(gboolean, qd_pair_count(d) + 1);
  QD_FOR_EACH_TERM (term, family)
    for (int n = 0; n < 3; n++) {
      QdOccurrence occurrence = qd_parameter_occurrence(d, term->triple, n);
      entries[occurrence.row]++;
      columns += !used[occurrence.column];
      used[occurrence.column] = TRUE;
    }
  fmpz_one(terms);
  for (int row = 1; row <= d; row++)
    fmpz_mul_si(terms, terms, entries[row]);
  return columns;
}

gboolean
qd_minors_check_size(const QdFamily *family, GError **error)
{
  QD_FMPZ(terms);
  QD_FMPZ(minors);
  fmpz_bin_uiui(minors, measure(terms, family), qd_family_d(family));
  if (fmpz_cmp_si(terms, QD_MAX_MINOR_TERMS) > 0)
    g_set_error(
        error, QD_ERROR, QD_ERROR_LIMIT,
        _("These minors expand to more than the limit of %d terms; switch some parameters off"),
        QD_MAX_MINOR_TERMS);
  else if (fmpz_cmp_si(terms, QD_MAX_MINORS) > 0 && fmpz_cmp_si(minors, QD_MAX_MINORS) > 0)
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("More than the limit of %d minors may be nonzero; switch some parameters off"),
                QD_MAX_MINORS);
  else
    return TRUE;
  return FALSE;
}

/* A table of minors maps their rising columns, as ints in GBytes, to a QdPolynomial. */
static GHashTable *
minors_new(void)
{
  return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                               (GDestroyNotify)qd_polynomial_free);
}

/* Takes `columns`. */
static fmpz_mpoly_struct *
minor_at(GHashTable *minors, GBytes *columns, const QdRing *ring)
{
  QdPolynomial *minor = g_hash_table_lookup(minors, columns);
  if (!minor) {
    minor = qd_polynomial_new(ring);
    g_hash_table_insert(minors, g_bytes_ref(columns), minor);
  }
  g_bytes_unref(columns);
  return minor->polynomial;
}

/* Returns new columns with the entry's among them, and gives it the sign of that insertion. Returns
 * NULL where that column is taken. */
static GBytes *
insert_column(GBytes *columns, QdOccurrence *entry)
{
  gsize size = 0;
  const int *old = g_bytes_get_data(columns, &size);
  int wider[QD_MAX_D];
  gsize slot = size / sizeof(int);
  for (; slot > 0 && old[slot - 1] >= entry->column; slot--) {
    if (old[slot - 1] == entry->column)
      return NULL;
    wider[slot] = old[slot - 1];
    entry->sign = -entry->sign;
  }
  wider[slot] = entry->column;
  while (slot-- > 0)
    wider[slot] = old[slot];
  return g_bytes_new(wider, size + sizeof(int));
}

static void
add_cofactors(GHashTable *next, GHashTable *minors, const QdRing *ring, int variable,
              QdOccurrence entry)
{
  const QdFactor *symbol = ring->factors->pdata[variable];
  g_autoptr(QdPolynomial) term = qd_polynomial_new(ring);
  GHashTableIter iter;
  gpointer columns = NULL;
  gpointer minor = NULL;
  g_hash_table_iter_init(&iter, minors);
  while (g_hash_table_iter_next(&iter, &columns, &minor)) {
    QdOccurrence placed = entry;
    GBytes *wider = insert_column(columns, &placed);
    if (!wider)
      continue;
    fmpz_mpoly_struct *sum = minor_at(next, wider, ring);
    fmpz_mpoly_mul(term->polynomial, ((QdPolynomial *)minor)->polynomial, symbol->polynomial,
                   ring->context);
    (placed.sign > 0 ? fmpz_mpoly_add : fmpz_mpoly_sub)(sum, sum, term->polynomial, ring->context);
  }
}

static gboolean
is_zero(gpointer columns, gpointer value, gpointer data)
{
  const QdPolynomial *minor = value;
  return fmpz_mpoly_is_zero(minor->polynomial, minor->ring->context);
}

static gboolean
move_to_array(gpointer columns, gpointer minor, gpointer array)
{
  g_bytes_unref(columns);
  g_ptr_array_add(array, minor);
  return TRUE;
}

GPtrArray *
qd_minors_expand(const QdRing *ring, const QdFamily *family, QdProgress *progress, GError **error)
{
  int d = qd_family_d(family);
  g_autoptr(GHashTable) minors = minors_new();
  fmpz_mpoly_one(minor_at(minors, g_bytes_new(NULL, 0), ring), ring->context);

  for (int row = 1; row <= d && g_hash_table_size(minors) > 0; row++) {
    if (!qd_progress_step(progress, 0, 1, error))
      return NULL;
    GHashTable *next = minors_new();
    for (int variable = 0; variable < ring->variables; variable++)
      for (int n = 0; n < 3; n++) {
        QdOccurrence entry = qd_parameter_occurrence(d, family->terms[variable].triple, n);
        if (entry.row == row)
          add_cofactors(next, minors, ring, variable, entry);
      }
    g_hash_table_foreach_remove(next, is_zero, NULL);
    g_hash_table_unref(minors);
    minors = next;
  }
  GPtrArray *nonzero = g_ptr_array_new_with_free_func((GDestroyNotify)qd_polynomial_free);
  g_hash_table_foreach_steal(minors, move_to_array, nonzero);
  return nonzero;
}
