#include "model/classify/rank9.h"
#include "model/formats/value-text.h"

#include <glib/gi18n-lib.h>

char *
qd_quintic_to_math(const QdQuintic *quintic, int longest)
{
  static const char *const powers[] = {"x³", "x²", "x", ""};
  GString *text = g_string_new("x⁵");
  for (gsize n = 0; n < G_N_ELEMENTS(powers); n++) {
    const QdValue *value = quintic->coefficients->pdata[n];
    g_autofree char *whole = qd_value_to_text(value, QD_STYLE_MATH);
    if (g_utf8_strlen(whole, -1) > longest)
      g_string_append(text, " + ⋯ ");
    else if (qd_value_is_int(value, 0))
      continue;
    else
      qd_value_append_coefficient(text, value, QD_STYLE_MATH, FALSE);
    gboolean is_unit = qd_value_is_int(value, 1) || qd_value_is_int(value, -1);
    g_string_append(text, *powers[n] || !is_unit ? powers[n] : "1");
  }
  return g_strchomp(g_string_free(text, FALSE));
}

char *
qd_multiplicities_to_text(const int *multiplicities)
{
  GString *text = g_string_new(NULL);
  for (const int *at = multiplicities; *at; at++)
    g_string_append_printf(text, at > multiplicities ? ", %d" : "%d", *at);
  return g_string_free(text, FALSE);
}

char *
qd_rank9_describe_moduli(const QdRank9Type *type)
{
  if (type->moduli == 0)
    return g_strdup(_("The type is a single class over ℂ."));
  return g_strdup_printf(ngettext("The type has %d modulus: its name alone does not fix the "
                                  "algebra, the roots of the quintic matter too.",
                                  "The type has %d moduli: its name alone does not fix the "
                                  "algebra, the roots of the quintic matter too.",
                                  type->moduli),
                         type->moduli);
}
