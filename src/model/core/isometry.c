#include "model/core/integers-internal.h"
#include "model/core/isometry.h"
#include "model/core/values-internal.h"

#include <glib/gi18n-lib.h>

/* log₂ 10 is a little above 3.32, so a number of this many bits has at most QD_MAX_DIGITS digits.
 */
#define MAX_BITS ((ulong)QD_MAX_DIGITS * 332 / 100)
/* The numbers of one matrix get half of the memory. */
#define MAX_TOTAL_BITS ((ulong)QD_MAX_APPLY_GB << 32)

static void
minor(fmpq_t entry, const QdMatrix *q, QdPair row, QdPair column)
{
  fmpq_mul(entry, qd_entry(q, row.i, column.i), qd_entry(q, row.j, column.j));
  fmpq_submul(entry, qd_entry(q, row.i, column.j), qd_entry(q, row.j, column.i));
}

void
qd_hat_entry(mpq_t entry, const QdMatrix *q, QdPair row, QdPair column)
{
  QD_FMPQ(value);
  minor(value, q, row, column);
  fmpq_get_mpq(entry, value);
}

/* Whether `count` numbers of up to this many bits may be made. */
static gboolean
check_bits(ulong bits, ulong count, GError **error)
{
  if (bits <= MAX_BITS && bits * count <= MAX_TOTAL_BITS)
    return TRUE;
  g_set_error(
      error, QD_ERROR, QD_ERROR_LIMIT,
      _("Applying this Q needs numbers past the limit of %d digits each, or of %d GB in all"),
      QD_MAX_DIGITS, QD_MAX_APPLY_GB);
  return FALSE;
}

QdMatrix *
qd_matrix_hat(const QdMatrix *q, GError **error)
{
  g_return_val_if_fail(q, NULL);
  int d = qd_matrix_rows(q);
  if (!qd_matrix_check_q(q, 0, error) ||
      !check_bits(4 * qd_matrix_height(q) + 1, (ulong)qd_pair_count(d) * qd_pair_count(d), error))
    return NULL;
  QdMatrix *hat = qd_matrix_new(qd_pair_count(d), qd_pair_count(d));
  QD_FOR_EACH_PAIR (row, d)
    QD_FOR_EACH_PAIR (column, d)
      minor(qd_entry(hat, qd_pair_number(d, row.i, row.j), qd_pair_number(d, column.i, column.j)),
            q, row, column);
  return hat;
}

/* Q = columns · diag(1 / scales), in integers. */
typedef struct {
  fmpz_mat_t transpose; /* Of the columns. */
  fmpz *scales;
  int d;
} ClearedQ;

static void
cleared_q_clear(ClearedQ *q)
{
  fmpz_mat_clear(q->transpose);
  _fmpz_vec_clear(q->scales, q->d);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ClearedQ, cleared_q_clear)

/* Fails as soon as a column shows that the image may pass the limit. */
static gboolean
clear_q(ClearedQ *cleared, const QdMatrix *q, const QdFamily *family, const fmpz_t denominator,
        GCancellable *cancellable, GError **error)
{
  int d = family->d;
  g_autoptr(QdMatrix) transpose = qd_matrix_transpose(q);
  ulong value_bits = 0;

  QD_FOR_EACH_TERM (term, family)
    value_bits = MAX(value_bits, fmpz_bits(fmpq_numref(&term->value)));
  for (int n = 0; n < d; n++) {
    fmpz *column = fmpz_mat_entry(cleared->transpose, n, 0);
    if (!qd_clear_denominators(column, cleared->scales + n, qd_entry(transpose, n + 1, 1), d,
                               cancellable))
      return !g_cancellable_set_error_if_cancelled(cancellable, error);
    ulong q_bits = MAX((ulong)labs(_fmpz_vec_max_bits(column, d)), fmpz_bits(cleared->scales + n));
    /* An entry of the image is a sum of fewer than 2^24 products. */
    if (!check_bits(value_bits + fmpz_bits(denominator) + 3 * q_bits + 24,
                    (ulong)d * qd_pair_count(d), error))
      return FALSE;
  }
  return TRUE;
}

/* Adds the terms (i,j,k) of one i. `form` is the row i of Qᵗ·C[d]: −t(Qe_i, e_r, e_s) by pairs. */
static void
add_slice(QdFamilyBuilder *builder, int i, const fmpz *form, const ClearedQ *q,
          const fmpz_t denominator, GCancellable *cancellable)
{
  int d = q->d;
  int later = d - i;
  QD_FMPZ_MAT(skew, d, d);
  QD_FMPZ_MAT(right, d, later);
  QD_FMPZ_MAT(left, later, d);
  QD_FMPZ_MAT(half, d, later);
  QD_FMPZ_MAT(slice, later, later);
  QD_FMPZ(scale);
  QD_FMPQ(value);

  QD_FOR_EACH_PAIR (pair, d) {
    fmpz_neg(fmpz_mat_entry(skew, pair.i - 1, pair.j - 1), form);
    fmpz_set(fmpz_mat_entry(skew, pair.j - 1, pair.i - 1), form++);
  }
  for (int row = 0; row < later; row++)
    _fmpz_vec_set(fmpz_mat_entry(left, row, 0), fmpz_mat_entry(q->transpose, i + row, 0), d);
  fmpz_mat_transpose(right, left);
  qd_integer_product(half, skew, right, cancellable);
  qd_integer_product(slice, left, half, cancellable);

  QD_FOR_EACH_PAIR (pair, later) {
    if (g_cancellable_is_cancelled(cancellable))
      return;
    QdTriple triple = {i, i + pair.i, i + pair.j};
    fmpz_mul(scale, denominator, q->scales + triple.i - 1);
    fmpz_mul(scale, scale, q->scales + triple.j - 1);
    fmpz_mul(scale, scale, q->scales + triple.k - 1);
    fmpq_set_fmpz_frac(value, fmpz_mat_entry(slice, pair.i - 1, pair.j - 1), scale);
    qd_family_builder_add_fmpq(builder, triple, value);
  }
}

/* t(Qx,Qy,Qz), one argument at a time: d⁴ steps, and no Q̂. */
QdFamily *
qd_family_apply(const QdFamily *family, const QdMatrix *q, GCancellable *cancellable,
                GError **error)
{
  g_return_val_if_fail(family && q, NULL);
  g_return_val_if_fail(!cancellable || G_IS_CANCELLABLE(cancellable), NULL);
  int d = family->d;
  if (!qd_matrix_check_q(q, d, error))
    return NULL;
  if (family->n_terms == 0 || qd_matrix_is_identity(q))
    return qd_family_ref(family);

  g_auto(ClearedQ) cleared = {.scales = _fmpz_vec_init(d), .d = d};
  fmpz_mat_init(cleared.transpose, d, d);
  QD_FMPZ(denominator);
  qd_family_denominator(denominator, family, MAX_BITS);
  if (!clear_q(&cleared, q, family, denominator, cancellable, error))
    return NULL;

  QD_FMPZ_MAT(c, d, qd_pair_count(d));
  QD_FMPZ_MAT(forms, d, qd_pair_count(d));
  qd_family_integer_c(c, family, denominator);
  qd_integer_product(forms, cleared.transpose, c, cancellable);

  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  for (int i = 1; i <= d - 2 && !g_cancellable_is_cancelled(cancellable); i++)
    add_slice(builder, i, fmpz_mat_entry(forms, i - 1, 0), &cleared, denominator, cancellable);
  return g_cancellable_set_error_if_cancelled(cancellable, error)
             ? NULL
             : qd_family_builder_end(builder, d);
}

static QdFamily *
subtract(const QdFamily *a, const QdFamily *b)
{
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FOR_EACH_TERM (term, a)
    qd_family_builder_add_fmpq(builder, term->triple, &term->value);
  QD_FOR_EACH_TERM (term, b) {
    QdTriple swapped = {term->triple.j, term->triple.i, term->triple.k};
    qd_family_builder_add_fmpq(builder, swapped, &term->value);
  }
  return qd_family_builder_end(builder, a->d);
}

QdIsometryReport *
qd_isometry_report_new(const QdMatrix *q, const QdFamily *family, const QdFamily *target,
                       GCancellable *cancellable, GError **error)
{
  if (target->d != family->d) {
    g_set_error(error, QD_ERROR, QD_ERROR_INVALID,
                _("The target has d = %d, but the family has d = %d"), target->d, family->d);
    return NULL;
  }
  QdFamily *image = qd_family_apply(family, q, cancellable, error);
  if (!image)
    return NULL;

  QdIsometryReport *report = g_new(QdIsometryReport, 1);
  mpq_init(report->det);

  report->image = image;
  report->difference = subtract(image, target);
  if (!qd_matrix_det(report->det, q, cancellable)) {
    g_cancellable_set_error_if_cancelled(cancellable, error);
    qd_isometry_report_free(report);
    return NULL;
  }
  report->regular = mpq_sgn(report->det) != 0;
  report->isometry = report->regular && report->difference->n_terms == 0;
  return report;
}

void
qd_isometry_report_free(QdIsometryReport *report)
{
  mpq_clear(report->det);
  qd_family_unref(report->image);
  qd_family_unref(report->difference);
  g_free(report);
}
