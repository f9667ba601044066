#include "model/algebra/named-table.h"
#include "model/algebra/algebra.h"
#include "model/algebra/free-algebra.h"

#include <glib/gi18n-lib.h>

static gboolean
is_named(const char *name, const char *word)
{
  return g_ascii_strcasecmp(name, word) == 0;
}

/* The 3 of "ad3" or "ad_3", or 0 unless that is an index up to d. */
static int
index_after(const char *name, const char *prefix, int d)
{
  gsize length = strlen(prefix);
  if (g_ascii_strncasecmp(name, prefix, length) != 0)
    return 0;
  const char *digits = name + length + (name[length] == '_');
  guint64 index = 0;
  return g_ascii_string_to_unsigned(digits, 10, 1, d, &index, NULL) ? (int)index : 0;
}

static QdTable *
table_of_family(const char *name, const QdFamily *family, gboolean symbolic, GError **error)
{
  int d = qd_family_d(family);
  int i = index_after(name, "A", d);
  if (i > 0)
    return qd_table_new_adjoint(family, i, symbolic);
  if (is_named(name, "C"))
    return qd_table_new_c(NULL, family, symbolic);
  if (is_named(name, "brackets"))
    return qd_table_new_brackets(family, symbolic);
  if (is_named(name, "free-form"))
    return qd_table_new_free_form(family, symbolic);

  gboolean kernel = is_named(name, "free-kernel");
  if (!kernel && !is_named(name, "free-quotient"))
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("There is no matrix “%s”; choose from A1 to A%d, C, brackets, ad1 to ad%d, "
                  "metric, free-form, free-kernel and free-quotient"),
                name, d, d);
  else if (symbolic)
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("“%s” depends on the values, so it needs a family"), name);
  else
    return kernel ? qd_table_new_free_kernel(family, NULL, error)
                  : qd_table_new_free_quotient(family, NULL, error);
  return NULL;
}

QdTable *
qd_table_new_named(const char *name, const QdFamily *family, const QdMatrix *abelian,
                   gboolean symbolic, GError **error)
{
  if (!qd_check_abelian_diagonal(abelian, error))
    return NULL;
  int i = index_after(name, "ad", qd_family_d(family));
  if (i > 0)
    return qd_table_new_ad(family, abelian, i, symbolic);
  if (is_named(name, "metric"))
    return qd_table_new_metric(qd_family_d(family), abelian);

  g_autoptr(QdTable) table = table_of_family(name, family, symbolic, error);
  /* An abelian summand adds no bracket, so that table is the whole algebra's. */
  if (!table || !abelian || is_named(name, "brackets"))
    return g_steal_pointer(&table);
  g_set_error(error, QD_ERROR, QD_ERROR_INVALID, _("An abelian summand has no part in “%s”"), name);
  return NULL;
}
