#include "model/invariants/invariants.h"
#include "model/algebra/algebra.h"
#include "model/classify/classify-internal.h"
#include "model/core/terms-internal.h"
#include "model/invariants/centroid-internal.h"
#include "model/invariants/stabiliser-internal.h"
#include "model/simplify/simplify.h"

#include <glib/gi18n-lib.h>

static void
clear_summand(gpointer summand)
{
  qd_family_unref(((QdSummand *)summand)->family);
}

/* The terms on the `rank` indices after `offset`, of a family that splits there. */
static QdFamily *
cut_block(const QdFamily *sum, int offset, int rank)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, sum) {
    QdTriple t = {term->triple.i - offset, term->triple.j - offset, term->triple.k - offset};
    if (t.i >= 1 && t.k <= rank)
      qd_family_builder_add_fmpq(builder, t, &term->value);
  }
  return qd_family_builder_end(builder, rank);
}

static QdMatrix *
adapted_basis(const GArray *parts, int rank)
{
  g_autoptr(QdMatrix) rows = qd_matrix_new(rank, rank);
  int offset = 0;
  for (guint n = 0; n < parts->len; n++) {
    const QdMatrix *basis = g_array_index(parts, QdCentroidPart, n).basis;
    qd_matrix_set_block(rows, offset + 1, 1, basis);
    offset += qd_matrix_rows(basis);
  }
  return qd_matrix_transpose(rows);
}

static gboolean
find_summands(QdInvariants *invariants, const QdSplitting *splitting, const GPtrArray *centroid,
              QdProgress *progress, GError **error)
{
  g_autoptr(GArray) parts = qd_centroid_parts(centroid, progress, error);
  if (!parts)
    return FALSE;
  g_autoptr(QdMatrix) basis = adapted_basis(parts, splitting->rank);
  g_autoptr(QdFamily) sum =
      qd_family_apply(splitting->reduced, basis, qd_progress_cancellable(progress), error);
  if (!sum)
    return FALSE;

  int offset = 0;
  for (guint n = 0; n < parts->len; n++) {
    const QdCentroidPart *part = &g_array_index(parts, QdCentroidPart, n);
    QdFamily *family = cut_block(sum, offset, qd_matrix_rows(part->basis));
    QdSummand summand = {
        family, parts->len == 1 ? invariants->classification : qd_family_classify(family, progress),
        (part->degree + part->real_roots) / 2, part->degree};
    g_array_append_val(invariants->summands, summand);
    offset += family->d;
  }
  g_autoptr(QdMatrix) padded = qd_matrix_resize(basis, invariants->d, invariants->d);
  invariants->q = qd_matrix_multiply(splitting->q, padded);
  return qd_progress_step(progress, 1, 1, error);
}

/* A derivation of the reduced part is any map V → Z plus a pair (X, Y) with
 * t(Xx,y,z) + t(x,Xy,z) + t(x,y,Yz) = 0. Then t(x,y,(Y − X)z) is alternating, so W = Y − X is in
 * the centroid, and X + W/3 in the stabiliser. The abelian summand adds the maps from it and from V
 * to it, and from it to Z. */
static void
count_dimensions(QdInvariants *invariants, int rank, int centroid_dim)
{
  int stabiliser_dim = (int)invariants->stabiliser->len;
  int abelian = 2 * (invariants->d - rank);
  invariants->orbit_dim = invariants->d * rank - stabiliser_dim;
  invariants->derivations = stabiliser_dim + centroid_dim + (rank + abelian) * (rank + abelian);
  invariants->skew_derivations = stabiliser_dim + qd_pair_count(rank + abelian);
}

/* Fills in the stabiliser and the class, and returns the new centroid. */
static GPtrArray *
find_operators(QdInvariants *invariants, const QdFamily *reduced, QdProgress *progress,
               GError **error)
{
  QdInertia trace;
  invariants->stabiliser = qd_stabiliser_new(reduced, progress, error);
  if (!invariants->stabiliser ||
      !qd_operators_inertia(&trace, NULL, invariants->stabiliser, progress, error))
    return NULL;
  invariants->trace_plus = trace.plus;
  invariants->trace_minus = trace.minus;
  invariants->classification =
      reduced->d == QD_QUINTIC_RANK
          ? qd_family_classify(reduced, progress)
          : (QdClassification){reduced->d, qd_class_with_trace_form(reduced->d, trace)};
  return qd_centroid_new(reduced, progress, error);
}

/* Q X Q⁻¹, scaled to coprime integers. */
static QdMatrix *
carry_back(const QdInvariants *invariants, const QdMatrix *x)
{
  if (!invariants->shortening)
    return qd_matrix_ref(x);
  g_autoptr(QdMatrix) half = qd_matrix_multiply(invariants->shortening, x);
  g_autoptr(QdMatrix) product = qd_matrix_multiply(half, invariants->shortening_inverse);
  QD_FMPZ_MAT(integers, qd_matrix_rows(x), qd_matrix_rows(x));
  QD_FMPZ(factor);
  fmpq_mat_get_fmpz_mat_matwise(integers, factor, product->entries);
  fmpz_mat_content(factor, integers);
  fmpz_mat_scalar_divexact_fmpz(integers, integers, factor);
  return qd_matrix_from_fmpz(integers);
}

QdMatrix *
qd_invariants_symmetry(const QdInvariants *invariants, int number)
{
  return carry_back(invariants, invariants->stabiliser->pdata[number - 1]);
}

/* As find_operators(). In a dense basis the symmetries of a family have very long entries, so they
 * are found in a basis that makes its values short. */
static GPtrArray *
find_operators_quickly(QdInvariants *invariants, const QdFamily *reduced, QdProgress *progress,
                       GError **error)
{
  g_autoptr(QdFamily) moved = qd_family_shorten(&invariants->shortening, reduced, progress);
  if (!moved)
    return find_operators(invariants, reduced, progress, error);
  invariants->shortening_inverse = qd_matrix_inverse(invariants->shortening);
  g_autoptr(QdFamily) shortened = qd_family_primitive(moved);
  GPtrArray *centroid = find_operators(invariants, shortened, progress, error);
  for (guint n = 0; centroid && n < centroid->len; n++) {
    g_autoptr(QdMatrix) element = centroid->pdata[n];
    centroid->pdata[n] = carry_back(invariants, element);
  }
  return centroid;
}

QdInvariants *
qd_invariants_new(const QdFamily *family, QdProgress *progress, GError **error)
{
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, progress, error);
  if (!splitting || !qd_check_invariants_rank(splitting->rank, error))
    return NULL;
  g_autoptr(QdInvariants) invariants = g_new0(QdInvariants, 1);
  invariants->d = family->d;
  invariants->summands = g_array_new(FALSE, FALSE, sizeof(QdSummand));
  g_array_set_clear_func(invariants->summands, clear_summand);
  if (!splitting->reduced) {
    invariants->stabiliser = g_ptr_array_new();
    invariants->q = qd_matrix_ref(splitting->q);
    count_dimensions(invariants, 0, 0);
    return g_steal_pointer(&invariants);
  }

  g_autoptr(GPtrArray) centroid =
      find_operators_quickly(invariants, splitting->reduced, progress, error);
  if (!centroid || !find_summands(invariants, splitting, centroid, progress, error))
    return NULL;
  count_dimensions(invariants, splitting->rank, (int)centroid->len);
  return g_steal_pointer(&invariants);
}

void
qd_invariants_free(QdInvariants *invariants)
{
  g_clear_pointer(&invariants->stabiliser, g_ptr_array_unref);
  g_clear_pointer(&invariants->shortening, qd_matrix_unref);
  g_clear_pointer(&invariants->shortening_inverse, qd_matrix_unref);
  g_clear_pointer(&invariants->q, qd_matrix_unref);
  g_array_unref(invariants->summands);
  g_free(invariants);
}

static void
append_name(GString *text, QdClassification classification)
{
  if (classification.class)
    g_string_append(text, classification.class->real_name);
  else if (classification.type)
    g_string_append(text, classification.type->name);
  else
    g_string_append_printf(text, _("(rank %d)"), classification.rank);
}

char *
qd_invariants_describe_summands(const QdInvariants *invariants)
{
  int count = (int)invariants->summands->len;
  int over_r = 0;
  int over_c = 0;
  if (count == 0)
    return g_strdup(_("Abelian"));

  g_autoptr(GString) names = g_string_new(NULL);
  for (int n = 0; n < count; n++) {
    const QdSummand *summand = &g_array_index(invariants->summands, QdSummand, n);
    g_string_append(names, n > 0 ? " ⊥ " : "");
    append_name(names, summand->classification);
    over_r += summand->real_parts;
    over_c += summand->complex_parts;
  }
  if (invariants->classification.rank < invariants->d)
    g_string_append_printf(names, " ⊥ %s", _("abelian"));
  else if (count == 1)
    g_string_assign(names, over_c > 1 ? _("Indecomposable over Q") : _("Indecomposable"));

  if (over_c == count)
    return g_strdup(names->str);
  if (over_r == count)
    return g_strdup_printf(_("%s; splits further over C, into %d"), names->str, over_c);
  if (over_r == over_c)
    return g_strdup_printf(_("%s; splits further over R, into %d"), names->str, over_r);
  return g_strdup_printf(_("%s; splits further over R, into %d, and over C, into %d"), names->str,
                         over_r, over_c);
}
