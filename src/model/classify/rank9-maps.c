#include "model/classify/rank9-internal.h"
#include "model/classify/classify-internal.h"
#include "model/core/rank.h"
#include "model/core/terms-internal.h"
#include "model/simplify/simplify.h"
#include "model/values/rank-report.h"

#include <glib/gi18n-lib.h>

#define D QD_QUINTIC_RANK
#define TRIPLES 84
/* With values up to this length, the type takes less time than the search for a shorter basis. */
#define MAX_QUICK_BITS 128

void
qd_set_number_block(fmpq_mat_t matrix, int row, int column, const fmpq_poly_t number,
                    const QdNumberField *field)
{
  int degree = qd_number_field_degree(field);
  QD_FMPQ_POLY(product);
  fmpq_poly_set(product, number);
  for (int j = 0; j < degree; j++) {
    if (field)
      fmpq_poly_rem(product, product, field->minimal);
    for (int i = 0; i < degree; i++)
      fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(matrix, row * degree + i, column * degree + j),
                               product, i);
    fmpq_poly_shift_left(product, product, 1);
  }
}

static QdMatrix *
central_outline(const QdForm *form, QdProgress *progress, GError **error)
{
  if (qd_form_rational(form))
    return qd_family_find_central(qd_form_rational(form), progress, error);
  g_autoptr(QdRankReport) report = qd_rank_report_new(form, progress, error);
  return report ? qd_matrix_ref(qd_value_matrix_outline(report->central)) : NULL;
}

static QdForm *
reduced_part(const QdForm *form, QdProgress *progress, GError **error)
{
  if (qd_form_variables(form).count > 0) {
    g_set_error_literal(
        error, QD_ERROR, QD_ERROR_INVALID,
        _("The type and the quintic belong to one member. Give each variable a value to see them"));
    return NULL;
  }
  g_autoptr(QdMatrix) central = central_outline(form, progress, error);
  int kept[QD_MAX_D] = {0};
  if (!central)
    return NULL;
  if (qd_list_complement(kept, qd_form_d(form), central) != D) {
    g_set_error_literal(error, QD_ERROR, QD_ERROR_INVALID,
                        _("Only a family of rank 9 has a quintic"));
    return NULL;
  }
  g_autoptr(QdFormBuilder) builder = qd_form_builder_new();
  QD_FOR_EACH_TRIPLE (t, D) {
    g_autoptr(QdValue) value =
        qd_form_get_if_on(form, (QdTriple){kept[t.i - 1], kept[t.j - 1], kept[t.k - 1]});
    if (value)
      qd_form_builder_set(builder, t, value);
  }
  return qd_form_builder_end(builder, D);
}

/* Fills a column of blocks, one for each parameter. */
static gboolean
find_blocks(fmpz_mat_t blocks, QdGradedMaps *maps, const QdForm *reduced, GError **error)
{
  g_autoptr(QdRingMatrix) parameters = qd_ring_parameters_of(&maps->ring, NULL, reduced);
  QD_FMPQ_MAT(fractions, fmpz_mat_nrows(blocks), maps->degree);
  QD_FMPQ_POLY(number);
  for (int n = 0; n < TRIPLES; n++) {
    qd_polynomial_to_dense(number, parameters->entries + n, QD_THETA);
    qd_set_number_block(fractions, n, 0, number, maps->ring.domain.field);
  }
  fmpq_mat_get_fmpz_mat_matwise(blocks, fmpq_numref(maps->factor), fractions);
  int most = QD_MAX_QUINTIC_DIGITS / (maps->degree * maps->degree);
  if (labs(fmpz_mat_max_bits(blocks)) * 3 <= most * 10L)
    return TRUE;
  g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
              _("The type of rank 9 is unknown: over their common denominator, the values are past "
                "the limit of %d digits"),
              most);
  return FALSE;
}

/* Sets a block to a parameter's. Its number carries a sign, and is 0 for no parameter. */
static void
put(fmpz_mat_t map, int row, int column, const fmpz_mat_t blocks, int parameter)
{
  slong degree = fmpz_mat_ncols(blocks);
  for (slong i = 0; i < degree && parameter; i++)
    _fmpz_vec_scalar_mul_si(fmpz_mat_entry(map, row * degree + i, column * degree),
                            fmpz_mat_entry(blocks, (ABS(parameter) - 1) * degree + i, 0), degree,
                            parameter > 0 ? 1 : -1);
}

static guint
mask_of(QdTriple t)
{
  return (1U << (t.i - 1)) | (1U << (t.j - 1)) | (1U << (t.k - 1));
}

/* The signed parameter that is the coefficient of e₁ ∧ … ∧ e₉ in t ∧ e_u ∧ e_w. */
static int
complement_of(QdTriple u, QdTriple w)
{
  if (mask_of(u) & mask_of(w))
    return 0;
  guint both = mask_of(u) | mask_of(w);
  guint rest = ((1U << D) - 1) & ~both;
  return qd_wedge_sign(rest, both) * qd_wedge_sign(mask_of(u), mask_of(w)) *
         qd_triple_number(D, qd_triple_of_mask(rest));
}

static void
fill_maps(QdGradedMaps *maps, const fmpz_mat_t blocks)
{
  QD_FOR_EACH_TRIPLE (u, D)
    QD_FOR_EACH_TRIPLE (w, D)
      put(maps->beta, qd_triple_number(D, w) - 1, qd_triple_number(D, u) - 1, blocks,
          complement_of(u, w));
  /* The matrix unit E_ab turns t(b,j,k) e_b ∧ e_j ∧ e_k into a multiple of e_a ∧ e_j ∧ e_k. And γ
   * is the transpose of α, under the pairing tr(XY). */
  for (int a = 1; a <= D; a++)
    for (int b = 1; b <= D; b++)
      QD_FOR_EACH_PAIR (p, D) {
        int image = qd_signed_parameter(D, a, p.i, p.j);
        int value = qd_signed_parameter(D, b, p.i, p.j) * (image > 0 ? 1 : -1);
        if (!image)
          continue;
        put(maps->alpha, ABS(image) - 1, (a - 1) * D + b - 1, blocks, value);
        put(maps->gamma, (b - 1) * D + a - 1, ABS(image) - 1, blocks, value);
      }
}

/* Goes over to a basis with shorter values, if one is found. M has the degree 3 in the trivector,
 * and a change of basis multiplies it by the determinant. */
static void
shorten_blocks(fmpz_mat_t blocks, QdGradedMaps *maps, const QdFamily *reduced)
{
  g_autoptr(QdMatrix) q = NULL;
  g_autoptr(QdFamily) moved = qd_family_shorten(&q, reduced, maps->ring.progress);
  if (!moved)
    return;
  g_autoptr(QdFamily) primitive = qd_family_primitive(moved);
  QD_FMPQ(det);
  fmpz_mat_zero(blocks);
  QD_FOR_EACH_TERM (term, primitive)
    fmpz_set(fmpz_mat_entry(blocks, qd_triple_number(D, term->triple) - 1, 0),
             fmpq_numref(&term->value));
  fmpq_mat_det(det, q->entries);
  qd_family_content(maps->factor, moved);
  fmpq_pow_si(maps->factor, maps->factor, 3);
  fmpq_div(maps->factor, maps->factor, det);
}

QdGradedMaps *
qd_graded_maps_new(const QdForm *form, QdProgress *progress, GError **error)
{
  g_autoptr(QdForm) reduced = reduced_part(form, progress, error);
  g_auto(QdRing) ring = {.progress = progress};
  if (!reduced || !qd_ring_include_form(&ring, reduced, error))
    return NULL;
  slong degree = qd_number_field_degree(ring.domain.field);
  if (degree > QD_MAX_QUINTIC_FIELD_DEGREE) {
    g_set_error(error, QD_ERROR, QD_ERROR_LIMIT,
                _("The type of rank 9 is unknown: it is named over fields of degree up to %d"),
                QD_MAX_QUINTIC_FIELD_DEGREE);
    return NULL;
  }
  g_autoptr(QdGradedMaps) maps = g_new(QdGradedMaps, 1);
  *maps = (QdGradedMaps){ring, (int)degree};
  ring = (QdRing){0};
  fmpq_init(maps->factor);
  fmpz_mat_init(maps->alpha, degree * TRIPLES, degree * D * D);
  fmpz_mat_init(maps->beta, degree * TRIPLES, degree * TRIPLES);
  fmpz_mat_init(maps->gamma, degree * D * D, degree * TRIPLES);
  QD_FMPZ_MAT(blocks, degree * TRIPLES, degree);
  if (!find_blocks(blocks, maps, reduced, error))
    return NULL;
  fmpq_pow_si(maps->factor, maps->factor, -3);
  if (qd_form_rational(reduced) && labs(fmpz_mat_max_bits(blocks)) > MAX_QUICK_BITS)
    shorten_blocks(blocks, maps, qd_form_rational(reduced));
  fill_maps(maps, blocks);
  return g_steal_pointer(&maps);
}

void
qd_graded_maps_free(QdGradedMaps *maps)
{
  qd_ring_clear(&maps->ring);
  fmpq_clear(maps->factor);
  fmpz_mat_clear(maps->alpha);
  fmpz_mat_clear(maps->beta);
  fmpz_mat_clear(maps->gamma);
  g_free(maps);
}

gboolean
qd_graded_square(fmpz_mat_t square, const QdGradedMaps *maps)
{
  GCancellable *cancellable = qd_progress_cancellable(maps->ring.progress);
  QD_FMPZ_MAT(two, fmpz_mat_nrows(maps->gamma), TRIPLES);
  QD_FMPZ_MAT(m, TRIPLES, TRIPLES);
  return qd_integer_product(two, maps->gamma, maps->beta, cancellable) &&
         qd_integer_product(m, maps->alpha, two, cancellable) &&
         qd_integer_product(square, m, m, cancellable);
}
