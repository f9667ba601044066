/* The strata in words. */
#include "model/classify/strata.h"

#include <glib/gi18n-lib.h>

static char *
describe(QdClassification classification)
{
  if (classification.rank < 0)
    return g_strdup(_("Unknown: past the limit on roots"));
  if (!classification.class)
    return g_strdup_printf(_("Rank %d"), classification.rank);
  g_autofree char *name = qd_classification_name(classification);
  return g_strdup_printf(classification.complex_only ? _("Rank %d, %s over ℂ")
                                                     : _("Rank %d, %s over ℝ"),
                         classification.rank, name);
}

/* Takes both. */
static void
add_row(GPtrArray *cells, char *where, char *what)
{
  g_ptr_array_add(cells, where);
  g_ptr_array_add(cells, what);
}

static char *
equation(const QdValue *polynomial)
{
  g_autofree char *left = qd_value_to_text(polynomial, QD_STYLE_MATH);
  return g_strconcat(left, " = 0", NULL);
}

static void
add_real_line(GPtrArray *cells, const QdStrata *strata, const char *variable)
{
  g_autofree char *low = NULL;
  for (guint n = 0; n <= strata->points->len; n++) {
    const QdRealPoint *point =
        n < strata->points->len ? &g_array_index(strata->points, QdRealPoint, n) : NULL;
    char *high = point ? qd_value_to_short(point->value) : NULL;
    char *interval = low && high ? g_strdup_printf("%s < %s < %s", low, variable, high)
                     : low || high
                         ? g_strdup_printf("%s %s %s", variable, low ? ">" : "<", low ? low : high)
                         : g_strdup_printf(_("Every real %s"), variable);
    add_row(cells, interval, describe(g_array_index(strata->between, QdClassification, n)));
    if (point)
      add_row(cells,
              g_strdup_printf(g_str_has_prefix(high, "≈") ? "%s %s" : "%s = %s", variable, high),
              point->defined ? describe(point->classification) : g_strdup(_("Not defined")));
    g_free(low);
    low = high;
  }
}

QdTable *
qd_table_new_strata(const QdStrata *strata)
{
  GPtrArray *cells = g_ptr_array_new_null_terminated(0, NULL, TRUE);
  g_autofree char *variable = qd_variable_to_text(strata->variable, QD_STYLE_MATH);
  add_row(cells, g_strdup_printf(_("General %s"), variable), describe(strata->general));
  for (guint n = 0; n < strata->special->len; n++) {
    const QdSpecial *special = &g_array_index(strata->special, QdSpecial, n);
    add_row(cells, equation(special->polynomial), describe(special->at_roots));
  }
  for (guint n = 0; n < strata->undefined->len; n++)
    add_row(cells, equation(strata->undefined->pdata[n]), g_strdup(_("Not defined")));
  if (strata->is_real)
    add_real_line(cells, strata, variable);
  int rows = (int)cells->len / 2;
  return qd_table_new_words(_("Special values"), rows, 2, (GStrv)g_ptr_array_free(cells, FALSE));
}

QdTable *
qd_table_new_form_facts(const QdForm *form, QdProgress *progress, GError **error)
{
  QdVariables variables = qd_form_variables(form);
  if (variables.count == 1) {
    g_autoptr(QdStrata) strata = qd_strata_new(form, progress, error);
    return strata ? qd_table_new_strata(strata) : NULL;
  }
  QdClassification found = qd_form_classify(form, progress, error);
  if (found.rank < 0)
    return NULL;
  GPtrArray *cells = g_ptr_array_new_null_terminated(0, NULL, TRUE);
  g_autofree char *names = qd_variables_to_math(&variables);
  add_row(cells, *names ? g_strdup_printf(_("General %s"), names) : g_strdup(_("Class")),
          found.type ? qd_classification_name(found) : describe(found));
  if (found.class || found.type)
    add_row(cells, g_strdup(_("What it is")), qd_classification_describe(found));
  add_row(cells, g_strdup(_("Other invariants")), g_strdup(_("They need rational values.")));
  int rows = (int)cells->len / 2;
  return qd_table_new_words(_("Class"), rows, 2, (GStrv)g_ptr_array_free(cells, FALSE));
}
