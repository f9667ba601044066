/* The invariants in words. */
#include "model/invariants/invariants.h"

#include <glib/gi18n-lib.h>

/* Takes the value. */
static void
add(GPtrArray *cells, const char *what, char *value)
{
  g_ptr_array_add(cells, g_strdup(what));
  g_ptr_array_add(cells, value);
}

static void
add_class(GPtrArray *cells, QdClassification classification)
{
  if (classification.class) {
    add(cells, _("Class over ℂ"), g_strdup(classification.class->complex_name));
    add(cells, _("Class over ℝ"), g_strdup(classification.class->real_name));
  } else if (classification.type) {
    add(cells, _("Type over ℂ"), g_strdup(classification.type->name));
    add(cells, _("Class over ℝ"), g_strdup(_("Real forms of rank 9 are not named")));
  } else {
    add(cells, _("Class"), qd_classification_name(classification));
  }
  if (classification.class || classification.type)
    add(cells, _("What it is"), qd_classification_describe(classification));
}

QdTable *
qd_table_new_invariants(const QdInvariants *invariants)
{
  GPtrArray *cells = g_ptr_array_new();

  add_class(cells, invariants->classification);
  add(cells, _("Summands over ℚ"), qd_invariants_describe_summands(invariants));
  add(cells, _("Orbit dimension"), g_strdup_printf("%d", invariants->orbit_dim));
  add(cells, _("Stabiliser"),
      g_strdup_printf(_("Dimension %u, on the reduced part"), invariants->stabiliser->len));
  add(cells, _("Its trace form"),
      g_strdup_printf(_("Signature (%d, %d)"), invariants->trace_plus, invariants->trace_minus));
  add(cells, _("Derivations"), g_strdup_printf("%d", invariants->derivations));
  add(cells, _("Skew derivations"), g_strdup_printf("%d", invariants->skew_derivations));

  int rows = (int)cells->len / 2;
  g_ptr_array_add(cells, NULL);
  return qd_table_new_words(_("Invariants"), rows, 2, (GStrv)g_ptr_array_free(cells, FALSE));
}
