#include "model/classify/classes.h"

#include <glib/gi18n-lib.h>

/* The tests build each of these from its definition. */
static const char *const descriptions[][2] = {
    {"T3.1", N_("The volume form of a 3-dimensional space.")},
    {"T5.1", N_("A 1-form times a symplectic form in 4 dimensions.")},
    {"T6.1", N_("The ε-part of a volume form over the dual numbers, where ε² = 0.")},
    {"T6.2a", N_("The sum of two volume forms.")},
    {"T6.2b", N_("The real part of a complex volume form.")},
    {"T7.1", N_("A 1-form times a symplectic form in 6 dimensions.")},
    {"T7.4a", N_("The form ⟨a·x, y⟩, for split quaternions x, y and an imaginary one a.")},
    {"T7.4b", N_("The form ⟨a·x, y⟩, for quaternions x, y and an imaginary one a.")},
    {"T7.5a", N_("The split G₂ form, of the imaginary split octonions.")},
    {"T7.5b", N_("The compact G₂ form, of the imaginary octonions.")},
    {"T8.2", N_("The sum of a volume form and the form of rank 5.")},
    {"T8.13a", N_("The Cartan 3-form of sl(3,ℝ).")},
    {"T8.13b", N_("The Cartan 3-form of su(2,1).")},
    {"T8.13c", N_("The Cartan 3-form of su(3).")},
};

char *
qd_classification_name(QdClassification classification)
{
  const QdRank9Type *type = classification.type;
  if (classification.class)
    return g_strdup(classification.complex_only ? classification.class->complex_name
                                                : classification.class->real_name);
  if (type && type->moduli > 0)
    return g_strdup_printf(ngettext("%s, %d modulus", "%s, %d moduli", type->moduli), type->name,
                           type->moduli);
  if (type)
    return g_strdup(type->name);
  if (classification.rank == QD_QUINTIC_RANK)
    return g_strdup(_("Rank 9: type unknown"));
  if (classification.rank > QD_QUINTIC_RANK)
    return g_strdup_printf(_("Rank %d: no finite list"), classification.rank);
  return g_strdup(classification.rank == 0 ? _("Abelian") : _("Unknown"));
}

/* "A₁ × A₁" for "A1 A1". */
static char *
semisimple_to_math(const char *types)
{
  GString *text = g_string_new(NULL);
  for (const char *at = types; *at; at++)
    if (*at == ' ')
      g_string_append(text, " × ");
    else
      g_string_append_unichar(text, g_ascii_isdigit(*at) ? g_utf8_get_char("₀") + *at - '0'
                                                         : (gunichar)*at);
  return g_string_free(text, FALSE);
}

char *
qd_classification_describe(QdClassification classification)
{
  const QdClass *class = classification.class;
  if (!class)
    return classification.type ? qd_rank9_describe_moduli(classification.type) : NULL;
  if (classification.complex_only)
    class = qd_first_real_form(class);
  GString *text = g_string_new(NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(descriptions); n++)
    if (g_str_equal(descriptions[n][0], class->real_name))
      g_string_printf(text, classification.complex_only ? _("Over ℂ: %s") : "%s",
                      _(descriptions[n][1]));
  g_string_append(text, text->len ? " " : "");
  g_autofree char *types = semisimple_to_math(class->semisimple);
  if (*types)
    g_string_append_printf(text, _("The semisimple part of its stabiliser has type %s."), types);
  else
    g_string_append(text, _("Its stabiliser is solvable."));
  return g_string_free(text, FALSE);
}

char *
qd_classification_sentence(QdClassification classification)
{
  const QdClass *class = classification.class;
  if (classification.rank < 0)
    return g_strdup("The rank is unknown.");
  if (classification.type)
    return g_strdup_printf("Rank 9; type %s over ℂ%s.", classification.type->name,
                           classification.type->moduli ? ", which has moduli" : "");
  if (!class)
    return g_strdup_printf("Rank %d.", classification.rank);
  if (classification.complex_only)
    return g_strdup_printf("Rank %d; class %s over ℂ.", class->rank, class->complex_name);
  return g_strdup_printf("Rank %d; class %s over ℂ, and %s over ℝ.", class->rank,
                         class->complex_name, class->real_name);
}
