#include "model/conditions/conditions-private.h"
#include "model/core/rank.h"

#include <glib/gi18n-lib.h>

/* Short texts first. Subscripts and superscripts count alike, whatever their bytes. */
static int
compare_texts(gconstpointer a, gconstpointer b)
{
  const char *x = *(char *const *)a;
  const char *y = *(char *const *)b;
  glong longer = g_utf8_strlen(x, -1) - g_utf8_strlen(y, -1);
  return longer ? (int)longer : strcmp(x, y);
}

/* Empties a set of texts into a new list, simplest first. */
static GStrv
take_sorted(GHashTable *texts)
{
  guint count = 0;
  GStrv list = (GStrv)g_hash_table_get_keys_as_array(texts, &count);
  g_hash_table_steal_all(texts);
  qsort((void *)list, count, sizeof *list, compare_texts);
  return list;
}

/* Returns a new array of the distinct products, and adds their texts to the set `texts`. */
static GPtrArray *
factor_minors(QdRing *ring, const GPtrArray *minors, GHashTable *texts, QdProgress *progress,
              GError **error)
{
  g_autoptr(GPtrArray) products = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  QD_FMPZ(constant);
  for (guint n = 0; n < minors->len; n++) {
    QdPolynomial *minor = minors->pdata[n];
    if (!qd_progress_step(progress, n, minors->len, error))
      return NULL;
    g_autoptr(GArray) product = qd_ring_factor(ring, minor->polynomial, error);
    if (!product)
      return NULL;
    fmpz_mpoly_get_fmpz(constant, minor->polynomial, ring->context);
    fmpz_abs(constant, constant);
    if (g_hash_table_add(texts, qd_product_to_text(ring, product, constant)))
      g_ptr_array_add(products, g_steal_pointer(&product));
  }
  return g_steal_pointer(&products);
}

static gboolean
fill(QdConditions *conditions, const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdRing) ring = qd_ring_new(family);
  g_autoptr(GHashTable) texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GPtrArray) minors = qd_minors_expand(ring, family, progress, error);
  g_autoptr(GPtrArray) products =
      minors ? factor_minors(ring, minors, texts, progress, error) : NULL;
  g_autoptr(GPtrArray) summary =
      products ? qd_products_summarise(ring, products, progress, error) : NULL;
  if (!summary || !qd_products_drop_consequences(ring, summary, progress, error))
    return FALSE;
  conditions->nonzero = (int)minors->len;
  conditions->minors = take_sorted(texts);
  for (guint n = 0; n < summary->len; n++)
    g_hash_table_add(texts, qd_product_to_text(ring, summary->pdata[n], NULL));
  conditions->summary = take_sorted(texts);
  return TRUE;
}

QdConditions *
qd_conditions_new(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdConditions) conditions = g_new0(QdConditions, 1);
  conditions->d = qd_family_d(family);
  mpz_init(conditions->total);
  mpz_bin_uiui(conditions->total, qd_pair_count(conditions->d), conditions->d);
  /* With an empty row every minor is zero, however many parameters the other rows hold. */
  if (!qd_family_uses_every_index(family)) {
    conditions->minors = g_new0(char *, 1);
    conditions->summary = g_new0(char *, 1);
  } else if (!qd_minors_check_size(family, error) || !fill(conditions, family, progress, error)) {
    return NULL;
  }
  conditions->parameters = qd_family_size(family);
  return g_steal_pointer(&conditions);
}

void
qd_conditions_free(QdConditions *conditions)
{
  if (!conditions)
    return;
  mpz_clear(conditions->total);
  g_strfreev(conditions->minors);
  g_strfreev(conditions->summary);
  g_free(conditions);
}

char *
qd_conditions_describe(const QdConditions *conditions)
{
  guint count = g_strv_length(conditions->summary);
  if (!qd_full_rank_exists(conditions->d))
    return g_strdup_printf(_("No family has full rank for d = %d, so no minor is nonzero."),
                           conditions->d);
  if (conditions->parameters == 0)
    return g_strdup(_("No parameter is on, so every minor is zero."));
  if (count == 0)
    return g_strdup(_("Every minor is zero: no values of these parameters give full rank."));
  if (count == 1)
    return g_strdup(_("The rank is full exactly when this polynomial is nonzero."));
  return g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE,
                  "The rank is full exactly when at least one of %u polynomial is nonzero.",
                  "The rank is full exactly when at least one of these %u polynomials is nonzero.",
                  count),
      count);
}
