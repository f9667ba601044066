/* Splits a quadratic 2-step algebra into a reduced one on v and z, and an abelian one on w. */
#include "model/recognise/recognise-private.h"
#include "model/algebra/algebra.h"
#include "model/core/echelon-internal.h"
#include "model/core/terms-internal.h"

#include <glib/gi18n-lib.h>

/* Bases, as rows. */
typedef struct {
  QdMatrix *derived; /* Of n², in reduced echelon form. */
  QdMatrix *outside; /* Of the linear forms that vanish on the centre, likewise. */
} Spaces;

static void
spaces_clear(Spaces *spaces)
{
  g_clear_pointer(&spaces->derived, qd_matrix_unref);
  g_clear_pointer(&spaces->outside, qd_matrix_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Spaces, spaces_clear)

/* The unit vectors at the pivots, which complete the kernel to a basis. */
static QdMatrix *
pivot_vectors(const QdMatrix *echelon)
{
  QdMatrix *units = qd_matrix_new(qd_matrix_rows(echelon), qd_matrix_columns(echelon));
  for (int row = 1; row <= qd_matrix_rows(echelon); row++)
    fmpq_one(qd_entry(units, row, qd_leading_column(echelon, row)));
  return units;
}

static QdMatrix *
stack(const QdMatrix *top, const QdMatrix *bottom)
{
  QdMatrix *both =
      qd_matrix_new(qd_matrix_rows(top) + qd_matrix_rows(bottom), qd_matrix_columns(top));
  qd_matrix_set_block(both, 1, 1, top);
  qd_matrix_set_block(both, qd_matrix_rows(top) + 1, 1, bottom);
  return both;
}

/* The products of the rows of `a` with those of `b`. */
static QdMatrix *
gram(const QdMatrix *a, const QdMatrix *metric, const QdMatrix *b)
{
  g_autoptr(QdMatrix) left = qd_matrix_multiply(a, metric);
  g_autoptr(QdMatrix) right = qd_matrix_transpose(b);
  return qd_matrix_multiply(left, right);
}

/* Row (i,j): [v_i,v_j] in the basis of n², times the denominator. */
static QdMatrix *
reduced_constants(const QdGivenAlgebra *given, const Spaces *spaces)
{
  int d = qd_matrix_rows(spaces->derived);
  QdMatrix *constants = qd_matrix_new(d * d, d);
  for (int row = 0; row < d * d; row++) {
    const fmpq *bracket = qd_given_bracket(given, qd_leading_column(spaces->outside, row / d + 1),
                                           qd_leading_column(spaces->outside, row % d + 1));
    for (int k = 1; k <= d; k++)
      fmpq_set(qd_entry(constants, row + 1, k),
               bracket + qd_leading_column(spaces->derived, k) - 1);
  }
  return constants;
}

/* t(i,j,k) = −⟨[v_i,v_j],v_k⟩. */
static QdFamily *
family_of(const QdGivenAlgebra *given, const QdMatrix *constants, const QdMatrix *pairing)
{
  int d = qd_matrix_rows(pairing);
  g_autoptr(QdMatrix) form = qd_matrix_multiply(constants, pairing);
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  QD_FMPQ(value);
  QD_FOR_EACH_TRIPLE (t, d) {
    fmpq_div_fmpz(value, qd_entry(form, (t.j - 1) * d + t.i, t.k), given->denominator);
    qd_family_builder_add_fmpq(builder, t, value);
  }
  return qd_family_builder_end(builder, d);
}

/* Scales a pairing that was searched for so that the parameters are coprime integers. */
static void
normalise_pairing(QdMatrix *pairing, const QdGivenAlgebra *given, const QdMatrix *constants)
{
  g_autoptr(QdFamily) family = family_of(given, constants, pairing);
  QD_FMPQ(content);
  qd_family_content(content, family);
  fmpq_mat_scalar_mul_fmpz(pairing->entries, pairing->entries, fmpq_denref(content));
  fmpq_mat_scalar_div_fmpz(pairing->entries, pairing->entries, fmpq_numref(content));
}

/* The basis of n² that is dual to v. */
static QdMatrix *
dual_basis(const QdMatrix *derived, const QdMatrix *pairing)
{
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(pairing);
  return qd_matrix_multiply(inverse, derived);
}

static void
add_row(QdMatrix *matrix, int row, const fmpq_t factor, int other)
{
  for (int column = 1; column <= qd_matrix_columns(matrix); column++)
    fmpq_addmul(qd_entry(matrix, row, column), factor, qd_entry(matrix, other, column));
}

/* w_i += factor·w_j, in the basis and in its Gram matrix. */
static void
shear(QdMatrix *w, QdMatrix *form, int i, const fmpq_t factor, int j)
{
  add_row(w, i, factor, j);
  add_row(form, i, factor, j);
  for (int row = 1; row <= qd_matrix_rows(form); row++)
    fmpq_addmul(qd_entry(form, row, i), factor, qd_entry(form, row, j));
}

/* Makes the rows of `w` orthogonal, and coprime integers. Returns the diagonal of their form. */
static QdMatrix *
diagonalise(QdMatrix *w, const QdMatrix *metric)
{
  int m = qd_matrix_rows(w);
  g_autoptr(QdMatrix) form = gram(w, metric, w);
  QdMatrix *diagonal = qd_matrix_new(1, m);
  QD_FMPQ(factor);
  for (int i = 1; i <= m; i++) {
    const fmpq *square = qd_entry(form, i, i);
    /* If ⟨w_i,w_j⟩ ≠ 0, then w_i + w_j and w_i + 2 w_j are not both isotropic like w_i. */
    fmpq_one(factor);
    for (int j = i + 1; j <= m; j++)
      while (fmpq_is_zero(square) && !fmpq_is_zero(qd_entry(form, i, j)))
        shear(w, form, i, factor, j);
    for (int j = i + 1; j <= m; j++) {
      fmpq_div(factor, qd_entry(form, i, j), square);
      fmpq_neg(factor, factor);
      shear(w, form, j, factor, i);
    }
    fmpq_zero(factor);
    for (int k = 1; k <= qd_matrix_columns(w); k++)
      fmpq_gcd(factor, factor, qd_entry(w, i, k));
    for (int k = 1; k <= qd_matrix_columns(w); k++)
      fmpq_div(qd_entry(w, i, k), qd_entry(w, i, k), factor);
    fmpq_mul(factor, factor, factor);
    fmpq_div(qd_entry(diagonal, 1, i), square, factor);
  }
  return diagonal;
}

/* Fills in the basis for the given metric. Returns the pairing of n² with v. */
static QdMatrix *
split_with_metric(QdRecognition *recognition, const QdMatrix *metric, const Spaces *spaces)
{
  g_autoptr(QdMatrix) v = pivot_vectors(spaces->outside);
  QdMatrix *pairing = gram(spaces->derived, metric, v);
  g_autoptr(QdMatrix) z = dual_basis(spaces->derived, pairing);

  /* Subtracting ½ Σ ⟨v_i,v_j⟩ z_j makes the v_i isotropic, and changes no bracket. */
  g_autoptr(QdMatrix) products = gram(v, metric, v);
  g_autoptr(QdMatrix) shift = qd_matrix_multiply(products, z);
  const fmpz two = 2;
  fmpq_mat_scalar_div_fmpz(shift->entries, shift->entries, &two);

  /* The shift lies in n², so w is found from the smaller numbers before it. */
  g_autoptr(QdMatrix) v_forms = qd_matrix_multiply(v, metric);
  g_autoptr(QdMatrix) forms = stack(spaces->outside, v_forms);
  g_autoptr(QdMatrix) w = qd_matrix_kernel(forms);
  fmpq_mat_sub(v->entries, v->entries, shift->entries);

  recognition->abelian = diagonalise(w, metric);
  g_autoptr(QdMatrix) reduced = stack(v, z);
  g_autoptr(QdMatrix) rows = stack(reduced, w);
  recognition->basis = qd_matrix_transpose(rows);
  recognition->metric = qd_matrix_ref(metric);
  return pairing;
}

/* Fills in a basis for this pairing, and the metric that is standard in it. */
static void
split_with_pairing(QdRecognition *recognition, const QdMatrix *pairing, const Spaces *spaces)
{
  g_autoptr(QdMatrix) v = pivot_vectors(spaces->outside);
  g_autoptr(QdMatrix) z = dual_basis(spaces->derived, pairing);
  /* The central elements that are 0 at the pivots of n² are a complement to it. */
  g_autoptr(QdMatrix) coordinates = pivot_vectors(spaces->derived);
  g_autoptr(QdMatrix) forms = stack(spaces->outside, coordinates);
  g_autoptr(QdMatrix) w = qd_matrix_kernel(forms);
  g_autoptr(QdMatrix) reduced = stack(v, z);
  g_autoptr(QdMatrix) rows = stack(reduced, w);

  recognition->basis = qd_matrix_transpose(rows);
  recognition->abelian = qd_matrix_new(1, qd_matrix_rows(w));
  for (int i = 1; i <= qd_matrix_rows(w); i++)
    fmpq_one(qd_entry(recognition->abelian, 1, i));
  g_autoptr(QdMatrix) standard = qd_matrix_metric(qd_matrix_rows(v), recognition->abelian);
  g_autoptr(QdMatrix) inverse = qd_matrix_inverse(rows);
  recognition->metric = gram(inverse, standard, inverse);
}

/* Sets the basis and what goes with it, or the reason why there is none. */
static gboolean
split(QdRecognition *recognition, const QdGivenAlgebra *given, const Spaces *spaces,
      QdProgress *progress, GError **error)
{
  int n = given->n;
  int d = qd_matrix_rows(spaces->derived);
  recognition->reason = qd_find_dimension_fault(n, d, n - qd_matrix_rows(spaces->outside));
  if (recognition->reason)
    return TRUE;
  g_autoptr(QdMatrix) constants = reduced_constants(given, spaces);
  g_autoptr(QdMatrix) pairing = NULL;
  if (given->metric) {
    pairing = split_with_metric(recognition, given->metric, spaces);
  } else {
    if (d == 0)
      pairing = qd_matrix_new(0, 0);
    else if (!qd_find_invariant_form(&pairing, &recognition->reason, constants, FALSE, progress,
                                     error))
      return FALSE;
    if (!pairing)
      return TRUE;
    if (!qd_matrix_is_identity(pairing))
      normalise_pairing(pairing, given, constants);
    split_with_pairing(recognition, pairing, spaces);
  }
  recognition->family = d > 0 ? family_of(given, constants, pairing) : NULL;
  return TRUE;
}

/* Whether the brackets of the a-th new element with all others are the family's. Row a of
 * `adjoints` holds its brackets with the old basis. */
static gboolean
has_brackets(const QdRecognition *recognition, const QdGivenAlgebra *given, const QdMatrix *rows,
             const QdMatrix *adjoints, int a)
{
  int n = given->n;
  int d = recognition->family ? qd_family_d(recognition->family) : 0;
  g_autoptr(QdMatrix) adjoint = qd_matrix_new(n, n);
  g_autoptr(QdMatrix) table = qd_matrix_new(n, n);
  for (int place = 0; place < n * n; place++)
    fmpq_set(qd_entry(adjoint, place / n + 1, place % n + 1), qd_entry(adjoints, a, place + 1));
  for (int b = 1; b <= d && a <= d; b++)
    for (int k = 1; k <= d; k++)
      qd_family_get_fmpq(qd_entry(table, b, d + k), recognition->family, b, a, k);
  fmpq_mat_scalar_mul_fmpz(table->entries, table->entries, given->denominator);
  g_autoptr(QdMatrix) actual = qd_matrix_multiply(rows, adjoint);
  g_autoptr(QdMatrix) expected = qd_matrix_multiply(table, rows);
  return qd_matrix_equal(actual, expected);
}

/* The standard metric is regular, so a basis that has it is regular too. */
static gboolean
verify(const QdRecognition *recognition, const QdGivenAlgebra *given, int d, QdProgress *progress,
       GError **error)
{
  g_autoptr(QdMatrix) rows = qd_matrix_transpose(recognition->basis);
  g_autoptr(QdMatrix) actual = gram(rows, recognition->metric, rows);
  g_autoptr(QdMatrix) expected = qd_matrix_metric(d, recognition->abelian);
  g_autoptr(QdMatrix) old_adjoints = qd_given_algebra_adjoints(given);
  g_autoptr(QdMatrix) adjoints = qd_matrix_multiply(rows, old_adjoints);
  gboolean holds = qd_matrix_equal(actual, expected);
  for (int a = 1; a <= given->n && holds; a++) {
    if (!qd_progress_step(progress, a, given->n, error))
      return FALSE;
    holds = has_brackets(recognition, given, rows, adjoints, a);
  }
  if (!holds)
    g_set_error_literal(
        error, QD_ERROR, QD_ERROR_INVALID,
        _("The basis that was found does not verify. This is a defect in Quadrille"));
  return holds;
}

static char *
describe(int d, int m)
{
  if (d == 0)
    return g_strdup_printf(_("The algebra is quadratic and abelian, of dimension %d."), m);
  if (m == 0)
    return g_strdup_printf(
        _("The algebra is quadratic, 2-step nilpotent and reduced, with d = %d."), d);
  return g_strdup_printf(_("The algebra is quadratic and 2-step nilpotent: the orthogonal sum of a "
                           "reduced algebra with d = %d and an abelian one of dimension %d."),
                         d, m);
}

static gboolean
recognise(QdRecognition *recognition, const QdGivenAlgebra *given, QdProgress *progress,
          GError **error)
{
  g_auto(Spaces) spaces = {qd_matrix_echelon(given->brackets, progress, error), NULL};
  if (!spaces.derived || !qd_find_bracket_fault(&recognition->reason, &recognition->is_lie, given,
                                                spaces.derived, progress, error))
    return FALSE;
  if (!recognition->is_lie)
    return TRUE;
  if (!recognition->reason && given->metric)
    recognition->reason = qd_find_metric_fault(given);

  g_autoptr(QdMatrix) adjoints = qd_given_algebra_adjoints(given);
  g_autoptr(QdMatrix) forms = qd_matrix_transpose(adjoints);
  spaces.outside = qd_matrix_echelon(forms, progress, error);
  if (!spaces.outside)
    return FALSE;
  if (recognition->reason)
    return qd_describe_lie_algebra(recognition, given, spaces.derived,
                                   given->n - qd_matrix_rows(spaces.outside), progress, error);

  int d = qd_matrix_rows(spaces.derived);
  if (!split(recognition, given, &spaces, progress, error))
    return FALSE;
  recognition->step = d > 0 ? 2 : 1;
  recognition->has_metric = recognition->reason ? QD_METRIC_NONE : QD_METRIC_FOUND;
  if (recognition->reason) {
    recognition->summary = qd_describe_step(recognition->step);
    return TRUE;
  }
  recognition->quadratic = verify(recognition, given, d, progress, error);
  recognition->reason = describe(d, given->n - 2 * d);
  return recognition->quadratic;
}

QdRecognition *
qd_recognition_new(const char *text, gssize length, QdProgress *progress, GError **error)
{
  g_autoptr(QdGivenAlgebra) given = qd_given_algebra_read(text, length, error);
  if (!given)
    return NULL;
  g_autoptr(QdRecognition) recognition = g_new0(QdRecognition, 1);
  recognition->names = g_strdupv(given->names);
  recognition->metric_given = given->metric != NULL;
  return recognise(recognition, given, progress, error) ? g_steal_pointer(&recognition) : NULL;
}

void
qd_recognition_free(QdRecognition *recognition)
{
  if (!recognition)
    return;
  g_free(recognition->reason);
  g_free(recognition->summary);
  g_strfreev(recognition->names);
  g_clear_pointer(&recognition->family, qd_family_unref);
  g_clear_pointer(&recognition->abelian, qd_matrix_unref);
  g_clear_pointer(&recognition->basis, qd_matrix_unref);
  g_clear_pointer(&recognition->metric, qd_matrix_unref);
  g_free(recognition);
}
