/* Normal forms over Q, with the bases that lead to them. No integer is factored. */
#include "model/algebra/algebra.h"
#include "model/classify/classify-internal.h"
#include "model/find-q/find-q-private.h"
#include "model/core/terms-internal.h"
#include "model/simplify/simplify.h"

#include <glib/gi18n-lib.h>

/* t at the columns a, b and c of the basis. */
static void
evaluate(fmpq_t value, const QdFamily *family, const QdMatrix *basis, int a, int b, int c)
{
  QD_FMPQ(minor);
  fmpq_zero(value);
  QD_FOR_EACH_TERM (term, family) {
    const int cycle[] = {term->triple.i, term->triple.j, term->triple.k, term->triple.i,
                         term->triple.j};
    for (const int *at = cycle; at < cycle + 3; at++) {
      fmpq_mul(minor, qd_entry(basis, at[1], b), qd_entry(basis, at[2], c));
      fmpq_submul(minor, qd_entry(basis, at[2], b), qd_entry(basis, at[1], c));
      fmpq_mul(minor, minor, qd_entry(basis, at[0], a));
      fmpq_addmul(value, minor, &term->value);
    }
  }
}

/* Hitchin's operator, scaled to coprime integers. In rank 6 it generates the centroid. */
static QdMatrix *
centroid_generator(fmpz_t square, const QdFamily *family)
{
  g_auto(QdReduced) reduced;
  QD_FMPZ_MAT(k, 6, 6);
  QD_FMPZ(content);
  qd_reduced_init(&reduced, family, NULL, NULL);
  qd_hitchin_operator(k, square, &reduced);
  fmpz_mat_content(content, k);
  fmpz_mat_scalar_divexact_fmpz(k, k, content);
  fmpz_divexact(square, square, content);
  fmpz_divexact(square, square, content);
  return qd_matrix_from_fmpz(k);
}

void
qd_centroid_radicand(fmpz_t radicand, const QdFamily *reduced)
{
  qd_matrix_unref(centroid_generator(radicand, reduced));
  qd_remove_small_squares(radicand);
}

/* The element of the centroid with this square, or NULL where it has none. */
static QdMatrix *
centroid_root(const QdFamily *family, const fmpz_t radicand)
{
  QD_FMPZ(square);
  QD_FMPZ(factor);
  g_autoptr(QdMatrix) root = centroid_generator(square, family);
  if (!qd_same_up_to_squares(square, radicand))
    return NULL;
  if (!fmpz_is_zero(square)) {
    fmpz_mul(factor, square, radicand);
    fmpz_sqrt(factor, factor);
    fmpq_mat_scalar_mul_fmpz(root->entries, root->entries, factor);
    fmpq_mat_scalar_div_fmpz(root->entries, root->entries, square);
  }
  return g_steal_pointer(&root);
}

/* Fills this column and the next with u and Ju, independent of the earlier ones. Even over Q × Q
 * some u = e_i or e_i + e_j will do. */
static void
extend_basis(QdMatrix *basis, const QdMatrix *root, int column)
{
  for (int gap = 0; gap < 6; gap++)
    for (int i = 1; i + gap <= 6; i++) {
      g_autoptr(QdMatrix) u = qd_matrix_new(6, 1);
      fmpq_one(qd_entry(u, i, 1));
      fmpq_one(qd_entry(u, i + gap, 1));
      g_autoptr(QdMatrix) image = qd_matrix_multiply(root, u);
      qd_matrix_set_block(basis, 1, column, u);
      qd_matrix_set_block(basis, 1, column + 1, image);
      if (qd_matrix_rank(basis) == column + 1)
        return;
    }
}

/* Moves a family of rank 6 to 135 + D·(146 + 236 + 245), or for D = 0 to 136 + 145 + 235. NULL
 * where D does not fit its centroid. On a basis u, Ju, v, Jv, w, Jw the family is fixed by
 * a = t(u,v,w) and b = t(Ju,v,w), and multiplying u by p + qJ makes those pa + qb and pb + qDa. */
static QdMatrix *
centroid_basis(const QdFamily *family, const fmpz_t radicand)
{
  g_autoptr(QdMatrix) root = centroid_root(family, radicand);
  if (!root)
    return NULL;
  g_autoptr(QdMatrix) basis = qd_matrix_new(6, 6);
  for (int column = 1; column < 6; column += 2)
    extend_basis(basis, root, column);

  g_autoptr(QdMatrix) values = qd_matrix_new(2, 2);
  evaluate(qd_entry(values, 1, 1), family, basis, 1, 3, 5);
  evaluate(qd_entry(values, 1, 2), family, basis, 2, 3, 5);
  fmpq_set(qd_entry(values, 2, 1), qd_entry(values, 1, 2));
  fmpq_mul_fmpz(qd_entry(values, 2, 2), qd_entry(values, 1, 1), radicand);
  g_autoptr(QdMatrix) solutions = qd_matrix_inverse(values);
  g_return_val_if_fail(solutions, NULL);

  int wanted = fmpz_is_zero(radicand) ? 2 : 1;
  g_autoptr(QdMatrix) unit = qd_matrix_new_identity(6);
  fmpq_set(qd_entry(unit, 1, 1), qd_entry(solutions, 1, wanted));
  fmpq_set(qd_entry(unit, 2, 1), qd_entry(solutions, 2, wanted));
  fmpq_mul_fmpz(qd_entry(unit, 1, 2), qd_entry(unit, 2, 1), radicand);
  fmpq_set(qd_entry(unit, 2, 2), qd_entry(unit, 1, 1));
  return qd_matrix_multiply(basis, unit);
}

QdMatrix *
qd_find_by_normal_form(const QdFamily *family, const QdFamily *target)
{
  g_autoptr(QdMatrix) from = NULL;
  g_autoptr(QdMatrix) to = NULL;
  if (family->d == 6) {
    QD_FMPZ(radicand);
    qd_centroid_radicand(radicand, family);
    from = centroid_basis(family, radicand);
    to = centroid_basis(target, radicand);
  } else if (family->d % 2 && family->d <= QD_MAX_INVARIANTS_RANK) {
    from = qd_symplectic_basis(family, NULL);
    to = from ? qd_symplectic_basis(target, NULL) : NULL;
  }
  g_autoptr(QdMatrix) back = from && to ? qd_matrix_inverse(to) : NULL;
  return back ? qd_matrix_multiply(from, back) : NULL;
}

/* The same for a family of rank 6 at any d, and its own D. */
static QdMatrix *
centroid_basis_within(fmpz_t radicand, const QdFamily *family)
{
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, NULL, NULL);
  qd_centroid_radicand(radicand, splitting->reduced);
  g_autoptr(QdMatrix) inner = centroid_basis(splitting->reduced, radicand);
  g_autoptr(QdMatrix) padded = qd_matrix_resize(inner, family->d, family->d);
  return qd_matrix_multiply(splitting->q, padded);
}

/* Multiplying the basis vectors 2, 4 and 6 by s multiplies the D of the normal form by s². */
QdValueMatrix *
qd_find_over_quadratic_field(const QdFamily *family, const QdFamily *target)
{
  int d = family->d;
  QD_FMPQ(square);
  QD_RATIONAL(rational);
  g_autoptr(QdMatrix) from = centroid_basis_within(fmpq_denref(square), family);
  g_autoptr(QdMatrix) to = centroid_basis_within(fmpq_numref(square), target);
  if (fmpq_is_zero(square) || fmpz_is_zero(fmpq_denref(square)))
    return NULL;
  fmpq_canonicalise(square);
  fmpq_get_mpq(rational, square);
  g_autoptr(QdValue) radicand = qd_value_new_rational(rational);
  g_autoptr(QdValue) root = qd_value_radical(radicand, 2, NULL);
  g_autoptr(QdMatrix) back = qd_matrix_inverse(to);
  g_autoptr(QdMatrix) even = qd_matrix_new(d, d);
  for (int column = 2; column <= 6; column += 2)
    for (int row = 1; row <= d; row++)
      fmpq_swap(qd_entry(even, row, column), qd_entry(from, row, column));
  g_autoptr(QdMatrix) plain = qd_matrix_multiply(from, back);
  g_autoptr(QdMatrix) times_root = qd_matrix_multiply(even, back);

  g_autoptr(GPtrArray) values = qd_value_array_new();
  for (int n = 0; root && n < d * d; n++) {
    qd_matrix_get(rational, times_root, n / d + 1, n % d + 1);
    g_autoptr(QdValue) second = qd_value_scale(root, rational);
    qd_matrix_get(rational, plain, n / d + 1, n % d + 1);
    g_autoptr(QdValue) first = qd_value_new_rational(rational);
    g_ptr_array_add(values, qd_value_add(first, second, NULL));
    if (!values->pdata[n] || !qd_value_check_size(values->pdata[n], NULL))
      return NULL;
  }
  return root ? qd_value_matrix_new_mixed(plain, (QdValue **)values->pdata) : NULL;
}

/* NULL for D = 0, where that form would have rank 3. */
static QdFamily *
rank_six_form(const QdFamily *family)
{
  g_autoptr(QdSplitting) splitting = qd_splitting_new(family, NULL, NULL);
  QD_FMPQ(radicand);
  qd_centroid_radicand(fmpq_numref(radicand), splitting->reduced);
  if (fmpq_is_zero(radicand))
    return NULL;
  g_autoptr(QdFamilyBuilder) builder = qd_family_builder_new();
  qd_family_builder_add_int(builder, (QdTriple){1, 3, 5}, 1);
  qd_family_builder_add_fmpq(builder, (QdTriple){1, 4, 6}, radicand);
  qd_family_builder_add_fmpq(builder, (QdTriple){2, 3, 6}, radicand);
  qd_family_builder_add_fmpq(builder, (QdTriple){2, 4, 5}, radicand);
  return qd_family_builder_end(builder, family->d);
}

QdFamily *
qd_family_normal_form(const QdFamily *family, GError **error)
{
  QdClassification classification = qd_family_classify(family, NULL);
  if (classification.rank == 0)
    return qd_family_ref(family);
  if (!classification.class) {
    g_set_error(
        error, QD_ERROR, QD_ERROR_LIMIT,
        _("The family has rank %d and is in no class of the catalogue, which ends at rank %d"),
        classification.rank, QD_MAX_CLASSIFIED_RANK);
    return NULL;
  }
  QdFamily *form = classification.rank == 6 ? rank_six_form(family) : NULL;
  if (form)
    return form;
  g_autoptr(QdFamily) representative = qd_class_representative(classification.class);
  return qd_family_resize(representative, family->d);
}
