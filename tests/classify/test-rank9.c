#include "forms.h"
#include "model/classify/census.h"
#include "model/classify/classes.h"
#include "model/core/isometry.h"
#include "model/formats/value-text.h"
#include "model/values/form-isometry.h"
#include "peer.h"
#include "rank9-peer.h"

static QdQuintic *
quintic_of(const QdFamily *family)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdForm) form = qd_form_new(family);
  QdQuintic *quintic = qd_quintic_new(form, NULL, &error);
  g_assert_no_error(error);
  return quintic;
}

static void
append_ints(GString *text, const int *numbers, int most)
{
  for (int n = 0; n < most && (numbers[n] || most == QD_RANK9_RANKS); n++)
    g_string_append_printf(text, n ? ", %d" : "%d", numbers[n]);
}

static void
test_table_against_gp(void)
{
  g_autoptr(GString) script = g_string_new(rank9_in_gp);
  g_autoptr(GString) expected = g_string_new(NULL);
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    const QdRank9Type *type = qd_rank9_type(n);
    g_autoptr(QdFamily) family = qd_rank9_representative(type);
    g_autoptr(QdQuintic) quintic = quintic_of(family);
    g_assert_true(quintic->type == type);
    append_rank9_family(g_string_append(script, "print(invariants("), family);
    g_string_append(script, "));\n");
    for (int k = 0; k < 4; k++)
      qd_value_append(g_string_append(expected, k ? ", " : "[["), quintic->coefficients->pdata[k],
                      QD_STYLE_PLAIN);
    append_ints(g_string_append(expected, "], ["), type->multiplicities, QD_QUINTIC_ROOTS + 1);
    g_string_append_printf(expected, "], [%d, ", type->orbit_dim);
    append_ints(expected, type->ranks, QD_RANK9_RANKS);
    g_string_append(expected, "]]\n");
  }
  qd_assert_text(qd_test_run_gp(script->str), g_strchomp(expected->str));
}

/* Q keeps the type, and multiplies cₖ by (det Q)²ᵏ. */
static void
check_moved(const QdRank9Type *type, const QdValueMatrix *q)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdValue) det = qd_value_matrix_det(q, NULL, NULL);
  g_autoptr(QdForm) form = form_new(type->representative, 9);
  g_autoptr(QdForm) moved = qd_form_apply(form, q, NULL, NULL);
  g_autoptr(QdQuintic) before = qd_quintic_new(form, NULL, NULL);
  g_autoptr(QdQuintic) after = qd_quintic_new(moved, NULL, &error);
  QD_RATIONAL(exponent);
  g_assert_no_error(error);
  g_assert_true(after->type == type);
  for (int k = 2; k <= 5; k++) {
    mpq_set_si(exponent, 2L * k, 1);
    g_autoptr(QdValue) factor = qd_value_power(det, exponent, NULL);
    g_autoptr(QdValue) scaled = qd_value_multiply(factor, before->coefficients->pdata[k - 2], NULL);
    g_assert_true(qd_value_equal(scaled, after->coefficients->pdata[k - 2]));
  }
}

static void
test_dense_bases(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    g_autoptr(QdMatrix) q = qd_test_random_matrix(9, 9, 1, random);
    g_autoptr(QdValueMatrix) values = qd_value_matrix_new(q);
    check_moved(qd_rank9_type(n), values);
  }
}

/* The quintic is then found in a shorter basis, and scaled back. */
static void
test_long_bases(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = QD_RANK9_TYPES; n >= 1; n -= 1 + (QD_RANK9_TYPES - n) / 2) {
    g_autoptr(QdMatrix) q = qd_test_random_matrix(9, 9, 2, random);
    g_autoptr(QdValueMatrix) values = qd_value_matrix_new(q);
    check_moved(qd_rank9_type(n), values);
  }
}

static void
test_quadratic_fields(void)
{
  static const Scalars fields[] = {{"sqrt(2)", "0"}, {"I", "0"}, {"(1+sqrt(5))/2", "0"}};
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = QD_RANK9_TYPES; n >= 1; n -= 1 + (QD_RANK9_TYPES - n) / 2) {
    g_autoptr(QdValueMatrix) q = random_matrix(&fields[n % 3], 9, random, NULL);
    check_moved(qd_rank9_type(n), q);
  }
}

static void
test_a_larger_d(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 3; n <= QD_RANK9_TYPES; n += 15) {
    g_autoptr(QdFamily) family = qd_family_parse(qd_rank9_type(n)->representative, -1, 11, NULL);
    g_autoptr(QdFamily) moved = qd_peer_moved(family, FALSE, random);
    QdClassification found = qd_family_classify(moved, NULL);
    g_assert_true(found.rank == 9 && !found.class && found.type == qd_rank9_type(n));
  }
}

static void
test_unknown(void)
{
  static const char *const texts[] = {"123+456+t*789", "123+456+2^(1/5)*789", "123+456+1e400*789"};
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(QdForm) form = form_new(texts[n], 0);
    qd_assert_text(qd_classification_name(qd_form_classify(form, NULL, NULL)),
                   "Rank 9: type unknown");
  }
}

static void
test_roots(void)
{
  g_autoptr(QdFamily) three = qd_test_family(9, "123 456 789");
  g_autoptr(QdQuintic) quintic = quintic_of(three);
  QdRootPosition places[QD_QUINTIC_ROOTS];
  /* (x − 1/5)(x + 1/20)⁴ */
  qd_assert_text(qd_quintic_to_math(quintic, G_MAXINT),
                 "x⁵ − 1/40 x³ − 1/400 x² − 3/32000 x − 1/800000");
  g_assert_cmpint(qd_quintic_place_roots(quintic, places), ==, 2);
  for (int n = 0; n < 2; n++) {
    g_assert_cmpfloat_with_epsilon(places[n].x, places[n].multiplicity == 4 ? -0.25 : 1, 1e-6);
    g_assert_cmpfloat_with_epsilon(places[n].y, 0, 1e-6);
  }
  /* The roots of each quintic add up to 0, as it has no x⁴. */
  for (int n = 1; n <= QD_RANK9_TYPES; n++) {
    g_autoptr(QdFamily) family = qd_rank9_representative(qd_rank9_type(n));
    g_autoptr(QdQuintic) other = quintic_of(family);
    int count = qd_quintic_place_roots(other, places);
    double x = 0;
    double y = 0;
    for (int k = 0; k < count; k++) {
      x += places[k].multiplicity * places[k].x;
      y += places[k].multiplicity * places[k].y;
    }
    g_assert_cmpfloat(x * x + y * y, <, 1e-12);
  }
}

static void
test_search_by_type(void)
{
  g_autoptr(GArray) groups = qd_search_classes(&(QdQuery){9, 3, QD_VALUES_ONES}, NULL, NULL);
  g_assert_cmpuint(groups->len, ==, 1);
  g_assert_cmpstr(g_array_index(groups, QdClassGroup, 0).name, ==, "T9.11");
  /* 9! / (3!³ · 3!) partitions into triples. */
  g_assert_cmpuint(g_array_index(groups, QdClassGroup, 0).supports.count, ==, 280);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rank9/table-against-gp", test_table_against_gp);
  g_test_add_func("/rank9/dense-bases", test_dense_bases);
  g_test_add_func("/rank9/long-bases", test_long_bases);
  g_test_add_func("/rank9/quadratic-fields", test_quadratic_fields);
  g_test_add_func("/rank9/a-larger-d", test_a_larger_d);
  g_test_add_func("/rank9/unknown", test_unknown);
  g_test_add_func("/rank9/roots", test_roots);
  g_test_add_func("/rank9/search-by-type", test_search_by_type);
  return g_test_run();
}
