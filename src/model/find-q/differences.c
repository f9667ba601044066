/* Proofs that no Q exists. Each invariant is used only over the fields that keep it. */
#include "model/find-q/find-q-private.h"
#include "model/invariants/centroid-internal.h"

#include <glib/gi18n-lib.h>

char *
qd_class_difference(QdClassification a, QdClassification b, QdField field)
{
  if (a.rank != b.rank)
    return g_strdup_printf(_("The ranks differ: %d and %d. No Q exists even over C."), a.rank,
                           b.rank);
  if (!a.class || !b.class || a.class == b.class)
    return NULL;
  if (!g_str_equal(a.class->complex_name, b.class->complex_name))
    return g_strdup_printf(_("The classes differ: %s and %s. No Q exists even over C."),
                           a.class->complex_name, b.class->complex_name);
  if (field == QD_FIELD_C)
    return NULL;
  return g_strdup_printf(_("The real classes differ: %s and %s, where tr(XY) on the stabiliser has "
                           "the signatures (%d, %d) and (%d, %d). A Q exists over C."),
                         a.class->real_name, b.class->real_name, a.class->trace_plus,
                         a.class->trace_minus, b.class->trace_plus, b.class->trace_minus);
}

static int
count_summands(const QdInvariants *invariants, QdField field)
{
  int count = 0;
  for (guint n = 0; n < invariants->summands->len; n++) {
    const QdSummand *summand = &g_array_index(invariants->summands, QdSummand, n);
    const int parts[] = {[QD_FIELD_Q] = 1,
                         [QD_FIELD_R] = summand->real_parts,
                         [QD_FIELD_C] = summand->complex_parts};
    count += parts[field];
  }
  return count;
}

static char *
count_difference(const QdInvariants *a, const QdInvariants *b, QdField field)
{
  const struct {
    const char *name;
    int first, second;
    QdField widest;
  } counts[] = {
      {_("The dimensions of the stabilisers differ"), (int)a->stabiliser->len,
       (int)b->stabiliser->len, QD_FIELD_C},
      {_("The ranks of tr(XY) on the stabilisers differ"), a->trace_plus + a->trace_minus,
       b->trace_plus + b->trace_minus, QD_FIELD_C},
      {_("The dimensions of the algebras of derivations differ"), a->derivations, b->derivations,
       QD_FIELD_C},
      {_("The numbers of indecomposable summands over C differ"), count_summands(a, QD_FIELD_C),
       count_summands(b, QD_FIELD_C), QD_FIELD_C},
      {_("The signatures of tr(XY) on the stabilisers differ in their positive squares"),
       a->trace_plus, b->trace_plus, QD_FIELD_R},
      {_("The numbers of indecomposable summands over R differ"), count_summands(a, QD_FIELD_R),
       count_summands(b, QD_FIELD_R), QD_FIELD_R},
      {_("The numbers of indecomposable summands over Q differ"), count_summands(a, QD_FIELD_Q),
       count_summands(b, QD_FIELD_Q), QD_FIELD_Q},
  };
  for (guint n = 0; n < G_N_ELEMENTS(counts); n++)
    if (field <= counts[n].widest && counts[n].first != counts[n].second)
      /* Translators: a sentence on what differs, and the two numbers. */
      return g_strdup_printf(_("%s: %d and %d."), counts[n].name, counts[n].first,
                             counts[n].second);
  return NULL;
}

static char *
discriminant_difference(const GPtrArray *a, const GPtrArray *b, const char *what,
                        QdProgress *progress)
{
  QdInertia inertia;
  QD_FMPZ(x);
  QD_FMPZ(y);
  if (!qd_operators_inertia(&inertia, x, a, progress, NULL) ||
      !qd_operators_inertia(&inertia, y, b, progress, NULL) || qd_same_up_to_squares(x, y))
    return NULL;
  qd_remove_small_squares(x);
  qd_remove_small_squares(y);
  g_autofree char *first = qd_integer_text(x);
  g_autofree char *second = qd_integer_text(y);
  return g_strdup_printf(_("%s Modulo its radical, tr(XY) on them has the discriminants %s and %s, "
                           "whose quotient is not a rational square."),
                         what, first, second);
}

/* Only for two indecomposable families, whose centroids are fields modulo their radicals. */
static char *
centroid_difference(const QdInvariants *a, const QdInvariants *b, QdProgress *progress)
{
  const QdSummand *first = &g_array_index(a->summands, QdSummand, 0);
  const QdSummand *second = &g_array_index(b->summands, QdSummand, 0);
  if (a->summands->len > 1 || first->complex_parts == 1)
    return NULL;
  g_autoptr(GPtrArray) x = qd_centroid_new(first->family, progress, NULL);
  g_autoptr(GPtrArray) y = qd_centroid_new(second->family, progress, NULL);
  return x && y ? discriminant_difference(x, y, _("The centroids differ."), progress) : NULL;
}

char *
qd_invariants_difference(const QdInvariants *a, const QdInvariants *b, QdField field,
                         QdProgress *progress)
{
  char *difference = count_difference(a, b, field);
  if (difference || field != QD_FIELD_Q)
    return difference;
  difference = centroid_difference(a, b, progress);
  return difference ? difference
                    : discriminant_difference(a->stabiliser, b->stabiliser,
                                              _("The stabilisers differ."), progress);
}
