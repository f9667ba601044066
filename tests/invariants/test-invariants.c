#include "model/core/presets.h"
#include "model/invariants/invariants.h"
#include "support.h"

static QdFamily *
disguise(const QdFamily *family, GRand *random)
{
  g_autoptr(QdMatrix) q = qd_matrix_new_random(qd_family_d(family), 1, random);
  return qd_family_apply(family, q, NULL, NULL);
}

/* The dimensions are those of GAP's Derivations. */
static void
test_known_families(void)
{
  const struct {
    const char *terms;
    int d, derivations;
    const char *summands;
  } cases[] = {
      {"123", 3, 18, "Indecomposable"},
      {"123", 4, 34, "T3.1 ⊥ abelian"},
      {"123 145", 5, 41, "Indecomposable"},
      {"123 456", 6, 54, "T3.1 ⊥ T3.1"},
      {"135 -1*146 -1*236 -1*245", 6, 54, "Indecomposable over Q; splits further over C, into 2"},
      {"135 2*146 2*236 2*245", 6, 54, "Indecomposable over Q; splits further over R, into 2"},
      {"123 145 167", 7, 78, "Indecomposable"},
      {"123 145 678", 8, 89, "T3.1 ⊥ T5.1"},
      {"123 456 789", 9, 108, "T3.1 ⊥ T3.1 ⊥ T3.1"},
  };
  g_autoptr(GRand) random = qd_test_random_new();
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdFamily) plain = qd_test_family(cases[n].d, cases[n].terms);
    g_autoptr(QdFamily) family = disguise(plain, random);
    g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
    g_assert_cmpint(invariants->derivations, ==, cases[n].derivations);
    qd_assert_text(qd_invariants_describe_summands(invariants), cases[n].summands);

    g_autoptr(QdFamily) sum = qd_family_apply(family, invariants->q, NULL, NULL);
    int size = 0;
    for (guint s = 0; s < invariants->summands->len; s++)
      size += qd_family_size(g_array_index(invariants->summands, QdSummand, s).family);
    g_assert_cmpint(qd_family_size(sum), ==, size);
    g_assert_cmpint(qd_matrix_rank(invariants->q), ==, cases[n].d);
  }
}

static void
test_against_gap(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GString) expected = g_string_new(NULL);
  g_autoptr(GString) script = g_string_new(
      "count := function(C) local d, T, p, n, B, D; d := Length(C); n := 0;\n"
      "  T := EmptySCTable(2 * d, 0, \"antisymmetric\");\n"
      "  for p in Combinations([1..d], 2) do n := n + 1;\n"
      "    SetEntrySCTable(T, p[1], p[2], Flat(List([1..d], k -> [C[k][n], d + k]))); od;\n"
      "  D := Basis(Derivations(Basis(LieAlgebraByStructureConstants(Rationals, T))));\n"
      "  B := KroneckerProduct([[0, 1], [1, 0]], IdentityMat(d));\n"
      "  D := List(D, x -> UnderlyingRingElement(x) * B);\n"
      "  Print(Length(D), \" \", Length(D) - RankMat(List(D, x -> Flat(x + TransposedMat(x)))), "
      "\";\");\n"
      "end;;\n");
  for (int n = 0; n < 8; n++) {
    g_autoptr(QdFamily) family = qd_family_new_random(4 + n / 2, 1 + n % 4, 3, random);
    g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
    g_autoptr(QdMatrix) c = qd_family_c(family);
    g_autofree char *text = qd_test_matrix_to_gap(c);
    g_string_append_printf(script, "count(%s);\n", text);
    g_string_append_printf(expected, "%d %d;", invariants->derivations,
                           invariants->skew_derivations);
  }
  qd_assert_text(qd_test_run_gap(script->str), expected->str);
}

static void
assert_self_isometry(const QdFamily *family, GRand *random)
{
  g_autofree char *how = NULL;
  g_autoptr(GError) error = NULL;
  g_autoptr(QdMatrix) q = qd_family_self_isometry(family, random, &how, NULL, &error);
  g_assert_no_error(error);
  g_autoptr(QdFamily) image = qd_family_apply(family, q, NULL, NULL);
  qd_assert_same_family(image, family);
  g_assert_false(qd_matrix_is_identity(q));
  g_assert_cmpint(qd_matrix_rank(q), ==, qd_family_d(family));
  g_assert_nonnull(how);
}

static void
test_every_class(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= qd_class_count(); n++) {
    const QdClass *class = qd_class(n);
    g_autoptr(QdFamily) plain = qd_class_representative(class);
    g_autoptr(QdFamily) family = disguise(plain, random);
    g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
    g_test_message("%s", class->real_name);
    g_assert_cmpint(invariants->stabiliser->len, ==, class->stabiliser_dim);
    g_assert_cmpint(invariants->trace_plus, ==, class->trace_plus);
    g_assert_cmpint(invariants->trace_minus, ==, class->trace_minus);
    assert_self_isometry(plain, random);
    assert_self_isometry(family, random);
  }
}

/* The stabiliser of 123 + 145 + … is sp(2n) and a scaling, with 2n more in the radical. */
static void
test_large_stabiliser(void)
{
  const int n = 5;
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) plain = qd_test_family(2 * n + 1, "123 145 167 189 1,10,11");
  g_autoptr(QdMatrix) q = qd_test_random_matrix(2 * n + 1, 2 * n + 1, 1, random);
  g_autoptr(QdFamily) family = qd_family_apply(plain, q, NULL, NULL);
  g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
  g_assert_cmpint(invariants->stabiliser->len, ==, n * (2 * n + 1) + 1 + 2 * n);
  g_assert_cmpint(invariants->trace_plus, ==, n * (n + 1) + 1);
  g_assert_cmpint(invariants->trace_minus, ==, n * n);
}

static void
test_dense(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int d = 1; d <= 8; d++) {
    g_autoptr(QdFamily) family = qd_family_new_random(d, qd_triple_count(d), 9, random);
    assert_self_isometry(family, random);
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(QdFamily) generic = qd_family_new_random(9, qd_triple_count(9), 99, random);
  g_assert_null(qd_family_self_isometry(generic, random, NULL, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
}

/* The first prime that chooses equations divides a value, and hides its term. */
static void
test_unlucky_prime(void)
{
  g_autoptr(QdFamily) family = qd_test_family(5, "123 2305843009213693951*145");
  g_autoptr(QdInvariants) invariants = qd_invariants_new(family, NULL, NULL);
  g_assert_cmpint(invariants->derivations, ==, 41);
}

static void
test_limit_is_on_the_rank(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdFamily) wide = qd_test_family(QD_MAX_D, "1,50,100");
  g_autoptr(QdInvariants) invariants = qd_invariants_new(wide, NULL, NULL);
  g_assert_cmpint(invariants->orbit_dim, ==, 3 * (QD_MAX_D - 3) + 1); /* The Grassmannian's cone. */
  g_autoptr(QdFamily) high = qd_family_new_ones(QD_MAX_INVARIANTS_RANK + 3);
  g_assert_null(qd_invariants_new(high, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_LIMIT);
}

static void
test_cancel(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(QdFamily) family = qd_test_family(6, "123 456");
  g_cancellable_cancel(cancellable);
  g_assert_null(qd_invariants_new(family, &(QdProgress){cancellable, 0}, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* t(Xx,y,z) + t(x,Xy,z) + t(x,y,Xz) = 0, by its definition. */
static void
assert_stabilises(const QdMatrix *x, const QdFamily *family)
{
  QD_RATIONAL(sum);
  QD_RATIONAL(entry);
  QD_RATIONAL(value);
  g_assert_false(qd_matrix_is_zero(x));
  QD_FOR_EACH_TRIPLE (t, qd_family_d(family)) {
    const int cycle[] = {t.i, t.j, t.k, t.i, t.j};
    for (const int *at = cycle; at < cycle + 3; at++)
      for (int m = 1; m <= qd_family_d(family); m++) {
        qd_matrix_get(entry, x, m, at[0]);
        qd_family_get(value, family, m, at[1], at[2]);
        mpq_mul(value, value, entry);
        mpq_add(sum, sum, value);
      }
    g_assert_cmpint(mpq_sgn(sum), ==, 0);
  }
}

/* The invariants are then found in a shorter basis, and the class by signs in ball arithmetic. */
static void
check_in_a_long_basis(const QdFamily *plain, int digits, GRand *random)
{
  int d = qd_family_d(plain);
  g_autoptr(QdMatrix) q = qd_test_random_matrix(d, d, digits, random);
  g_autoptr(QdFamily) family = qd_family_apply(plain, q, NULL, NULL);
  g_autoptr(QdInvariants) before = qd_invariants_new(plain, NULL, NULL);
  g_autoptr(QdInvariants) after = qd_invariants_new(family, NULL, NULL);
  g_autoptr(QdMatrix) symmetry = qd_invariants_symmetry(after, (int)after->stabiliser->len);

  g_assert_true(qd_family_classify(family, NULL).class == before->classification.class);
  g_assert_cmpint(after->derivations, ==, before->derivations);
  g_assert_cmpint(after->trace_plus, ==, before->trace_plus);
  g_assert_cmpint(after->trace_minus, ==, before->trace_minus);
  g_assert_cmpint(after->summands->len, ==, before->summands->len);
  assert_stabilises(symmetry, family);
}

static void
test_long_bases(void)
{
  const struct {
    int d;
    const char *terms;
  } large[] = {{13, "123 145 167 189 1,10,11 1,12,13"}, {11, "123 456 789 7,10,11"}};
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= qd_class_count(); n++) {
    g_autoptr(QdFamily) family = qd_class_representative(qd_class(n));
    check_in_a_long_basis(family, 2, random);
  }
  for (gsize n = 0; n < G_N_ELEMENTS(large); n++) {
    g_autoptr(QdFamily) family = qd_test_family(large[n].d, large[n].terms);
    check_in_a_long_basis(family, 1, random);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/invariants/known-families", test_known_families);
  g_test_add_func("/invariants/unlucky-prime", test_unlucky_prime);
  g_test_add_func("/invariants/limit-is-on-the-rank", test_limit_is_on_the_rank);
  g_test_add_func("/invariants/cancel", test_cancel);
  g_test_add_func("/invariants/dense", test_dense);
  g_test_add_func("/invariants/every-class", test_every_class);
  g_test_add_func("/invariants/against-gap", test_against_gap);
  g_test_add_func("/invariants/large-stabiliser", test_large_stabiliser);
  g_test_add_func("/invariants/long-bases", test_long_bases);
  return g_test_run();
}
