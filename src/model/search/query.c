/* Which queries are accepted, and how their candidates are numbered. */
#include "model/search/search-private.h"

#include <glib/gi18n-lib.h>

/* No accepted search chooses more than this many parameters and also leaves out more. */
#define MAX_CHOICE 17

static int
required_size(const QdQuery *query)
{
  return query->required ? qd_family_size(query->required) : 0;
}

void
qd_query_candidates(mpz_t candidates, const QdQuery *query)
{
  int fixed = required_size(query);
  if (!qd_query_check_sense(query, NULL))
    mpz_set_ui(candidates, 0);
  else
    mpz_bin_uiui(candidates, qd_triple_count(query->d) - fixed, query->size - fixed);
}

guint64
qd_query_total(const QdQuery *query)
{
  guint64 total = G_MAXUINT64;
  mpz_t candidates;
  mpz_init(candidates);
  qd_query_candidates(candidates, query);
  if (mpz_fits_ulong_p(candidates))
    total = mpz_get_ui(candidates);
  mpz_clear(candidates);
  return total;
}

gboolean
qd_query_is_hopeless(const QdQuery *query)
{
  return 3 * query->size < query->d;
}

gboolean
qd_query_check_sense(const QdQuery *query, GError **error)
{
  if (query->d < 1 || query->d > QD_MAX_SEARCH_D)
    g_set_error(error, QD_ERROR, query->d < 1 ? QD_ERROR_INVALID : QD_ERROR_LIMIT,
                _("A search needs d from 1 to %d, not %d"), QD_MAX_SEARCH_D, query->d);
  else if (query->d < 3)
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("There are no parameters for d = %d"),
                query->d);
  else if (query->size < 1 || query->size > qd_triple_count(query->d))
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("For d = %d the size must be from 1 to %d, not %d"), query->d,
                qd_triple_count(query->d), query->size);
  else if (query->required && qd_family_d(query->required) != query->d)
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("The search is for d = %d, but the required parameters are for d = %d"), query->d,
                qd_family_d(query->required));
  else if (query->size < required_size(query))
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("The size must be at least %d, the number of required parameters"),
                required_size(query));
  else
    return TRUE;
  return FALSE;
}

/* All digits of a short number, else the first two and a power of ten. */
static char *
candidates_to_text(const QdQuery *query)
{
  mpz_t candidates;
  mpz_init(candidates);
  qd_query_candidates(candidates, query);
  g_autofree char *digits = g_malloc(mpz_sizeinbase(candidates, 10) + 2);
  int length = (int)strlen(mpz_get_str(digits, 10, candidates));
  mpz_clear(candidates);
  return length <= 15 ? g_steal_pointer(&digits)
                      : g_strdup_printf("%c.%c×10^%d", digits[0], digits[1], length - 1);
}

gboolean
qd_query_check(const QdQuery *query, GError **error)
{
  if (!qd_query_check_sense(query, error))
    return FALSE;
  if (qd_query_is_hopeless(query) || qd_query_total(query) <= QD_MAX_CANDIDATES ||
      (query->values == QD_VALUES_GENERIC && query->d <= QD_MAX_CENSUS_D))
    return TRUE;
  g_autofree char *size = candidates_to_text(query);
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("This search has %s candidate supports, too many to finish"), size);
  return FALSE;
}

guint64
qd_binomial(int n, int k)
{
  /* Entries that no checked query reaches may wrap around. */
  static guint64 pascal[QD_SEARCH_PARAMETERS + 1][MAX_CHOICE + 1];
  static gsize filled;
  if (g_once_init_enter(&filled)) {
    for (int row = 0; row <= QD_SEARCH_PARAMETERS; row++) {
      pascal[row][0] = 1;
      for (int at = 1; at <= MIN(row, MAX_CHOICE); at++)
        pascal[row][at] = pascal[row - 1][at - 1] + pascal[row - 1][at];
    }
    g_once_init_leave(&filled, 1);
  }
  return k < 0 || k > n ? 0 : pascal[n][MIN(k, n - k)];
}

void
qd_choice_at(int *picks, int n, int k, guint64 ordinal)
{
  for (int next = 0; k > 0 && next < n; next++) {
    guint64 with_next = qd_binomial(n - next - 1, k - 1);
    if (ordinal < with_next) {
      *picks++ = next;
      k--;
    } else {
      ordinal -= with_next;
    }
  }
}

void
qd_query_candidate(int *support, const QdQuery *query, guint64 ordinal)
{
  int picks[QD_SEARCH_PARAMETERS] = {0};
  int fixed = required_size(query);
  int choose = query->size - fixed;
  int number = 0, position = 0, picked = 0;

  qd_choice_at(picks, qd_triple_count(query->d) - fixed, choose, ordinal);
  QD_FOR_EACH_TRIPLE (triple, query->d) {
    number++;
    if (fixed && qd_family_is_on(query->required, triple)) {
      *support++ = number;
    } else if (picked < choose && picks[picked] == position++) {
      *support++ = number;
      picked++;
    }
  }
}
