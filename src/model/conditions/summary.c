/* A product is nonzero where all its distinct factors are, so it is treated as their set. Two rules
 * shorten the list of sets and keep the points where some listed set is nonzero:
 *
 * - A set that contains another adds nothing.
 * - Where a set S is nonzero, so is some monomial of each of its factors. If, for one factor, S and
 *   the variables of any monomial contain a listed set, S can be listed in place of S ∪ {x}. */
#include "model/conditions/conditions-private.h"

typedef struct {
  const QdRing *ring;
  GPtrArray *sets;
  GPtrArray *by_last; /* For each factor, the sets that end with it. */
  gboolean *assumed;  /* For each factor, whether it is in `nonzero`. */
  GArray *nonzero;    /* The factors taken to be nonzero just now. */
} Summary;

static int
member(const GArray *set, guint n)
{
  return g_array_index(set, int, n);
}

static void
assume(Summary *summary, int factor)
{
  if (!summary->assumed[factor])
    g_array_append_val(summary->nonzero, factor);
  summary->assumed[factor] = TRUE;
}

static void
retract(Summary *summary, guint kept)
{
  for (guint n = kept; n < summary->nonzero->len; n++)
    summary->assumed[member(summary->nonzero, n)] = FALSE;
  g_array_set_size(summary->nonzero, kept);
}

/* Assumes a set alone, without its member at `skipped`, if it has one. */
static void
assume_set(Summary *summary, const GArray *set, guint skipped)
{
  retract(summary, 0);
  for (guint n = 0; n < set->len; n++)
    if (n != skipped)
      assume(summary, member(set, n));
}

static gboolean
is_assumed(const Summary *summary, const GArray *set)
{
  for (guint n = set->len; n-- > 0;)
    if (!summary->assumed[member(set, n)])
      return FALSE;
  return TRUE;
}

static gboolean
some_set_is_assumed(const Summary *summary)
{
  for (guint n = 0; n < summary->nonzero->len; n++) {
    const GPtrArray *sets = summary->by_last->pdata[member(summary->nonzero, n)];
    for (guint s = 0; s < sets->len; s++)
      if (is_assumed(summary, sets->pdata[s]))
        return TRUE;
  }
  return FALSE;
}

static gboolean
every_monomial_suffices(Summary *summary, int slot)
{
  const QdRing *ring = summary->ring;
  const QdFactor *factor = ring->factors->pdata[slot];
  g_autofree ulong *exponents = g_new(ulong, ring->variables);
  guint kept = summary->nonzero->len;
  gboolean suffices = TRUE;
  for (slong term = 0; suffices && term < factor->polynomial->length; term++) {
    fmpz_mpoly_get_term_exp_ui(exponents, factor->polynomial, term, ring->context);
    for (int v = 0; v < ring->variables; v++)
      if (exponents[v])
        assume(summary, v);
    suffices = some_set_is_assumed(summary);
    retract(summary, kept);
  }
  return suffices;
}

/* Returns a new set: this one, without a factor if one can go. */
static GArray *
shorten(Summary *summary, GArray *set)
{
  for (guint x = 0; x < set->len; x++) {
    assume_set(summary, set, x);
    for (guint f = 0; f < set->len; f++)
      if (f != x && member(set, f) >= summary->ring->variables &&
          every_monomial_suffices(summary, member(set, f)))
        return g_array_remove_index(g_array_copy(set), x);
  }
  return g_array_ref(set);
}

static GPtrArray *
sets_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

static int
compare_sizes(gconstpointer a, gconstpointer b)
{
  return (int)(*(GArray *const *)a)->len - (int)(*(GArray *const *)b)->len;
}

/* Lists those of `sets` that contain no other, in place of what was listed. */
static void
list_minimal(Summary *summary, GPtrArray *sets)
{
  g_ptr_array_set_size(summary->sets, 0);
  for (guint n = 0; n < summary->by_last->len; n++)
    g_ptr_array_set_size(summary->by_last->pdata[n], 0);
  g_ptr_array_sort(sets, compare_sizes);
  for (guint n = 0; n < sets->len; n++) {
    GArray *set = sets->pdata[n];
    assume_set(summary, set, set->len);
    if (some_set_is_assumed(summary))
      continue;
    g_ptr_array_add(summary->sets, g_array_ref(set));
    g_ptr_array_add(summary->by_last->pdata[member(set, set->len - 1)], set);
  }
}

static gboolean
reduce(Summary *summary, QdProgress *progress, GError **error)
{
  for (gboolean changed = TRUE; changed;) {
    g_autoptr(GPtrArray) shorter = sets_new();
    changed = FALSE;
    for (guint n = 0; n < summary->sets->len; n++) {
      if (!qd_progress_check(progress, error))
        return FALSE;
      g_ptr_array_add(shorter, shorten(summary, summary->sets->pdata[n]));
      changed |= shorter->pdata[n] != summary->sets->pdata[n];
    }
    list_minimal(summary, shorter);
  }
  return TRUE;
}

GPtrArray *
qd_products_summarise(const QdRing *ring, const GPtrArray *products, QdProgress *progress,
                      GError **error)
{
  g_autoptr(GPtrArray) sets = sets_new();
  g_autoptr(GPtrArray) by_last = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
  g_autofree gboolean *assumed = g_new0(gboolean, ring->factors->len);
  g_autoptr(GArray) nonzero = g_array_new(FALSE, FALSE, sizeof(int));
  Summary summary = {ring, sets, by_last, assumed, nonzero};
  while (by_last->len < ring->factors->len)
    g_ptr_array_add(by_last, g_ptr_array_new());

  g_autoptr(GPtrArray) radicals = sets_new();
  for (guint n = 0; n < products->len; n++) {
    assume_set(&summary, products->pdata[n], G_MAXUINT);
    g_ptr_array_add(radicals, g_array_copy(nonzero));
  }
  list_minimal(&summary, radicals);
  return reduce(&summary, progress, error) ? g_steal_pointer(&sets) : NULL;
}
