#include "model/classify/classes.h"
#include "model/find-q/find-q.h"
#include "pairs.h"

/* No test here waits for it: each verdict comes from an invariant or a search that succeeds. */
#define AMPLE_MILLISECONDS 120000
#define S "123+456+789+2*(147+258+369)"

static QdDecision *
decide(const QdFamily *family, const QdFamily *target, QdField field)
{
  /* Over C the time is only for a rational Q as a witness. */
  return qd_decision_new(family, target, field, field == QD_FIELD_C ? 1 : AMPLE_MILLISECONDS, NULL,
                         NULL);
}

static void
expect(const char *first, const char *second, QdField field, QdDecisionKind kind,
       const char *reason)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_family_parse(first, -1, 0, NULL);
  g_autoptr(QdFamily) plain = qd_family_parse(second, -1, 0, NULL);
  g_autoptr(QdFamily) moved = moved_a_little(plain, random);
  for (int dense = 0; dense < 2; dense++) {
    g_autoptr(QdDecision) decision = decide(family, dense ? moved : plain, field);
    if (decision->kind != kind || (!dense && !strstr(decision->reason, reason)))
      g_error("%s against %s: %s", first, second, decision->reason);
    g_assert_true(decision->q || kind != QD_ISOMETRIC || field != QD_FIELD_Q);
  }
}

static void
test_ninth_powers(void)
{
  const char *split = "123+145+167+246-257+347+356";
  expect(split, "123+456+147+257+367", QD_FIELD_Q, QD_NOT_ISOMETRIC, "is 1/64, which");
  expect(split, "2*123+456+147+257+367", QD_FIELD_Q, QD_ISOMETRIC, "holds exactly");
}

static void
test_seeded_pairs(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 0; n < 48; n++) {
    g_auto(Pair) pair = rank7_pair(n, random);
    const QdClass *class = qd_family_classify(pair.family, NULL).class;
    g_assert_true(class == qd_family_classify(pair.target, NULL).class);
    g_assert_cmpint(class->complex_name[3], ==, '3' + n / 4 % 3);
    /* An isometric pair must pass every invariant; whether its Q is found in time is measured. */
    g_autoptr(QdDecision) decision =
        qd_decision_new(pair.family, pair.target, QD_FIELD_Q,
                        pair.isometric ? 200 : AMPLE_MILLISECONDS, NULL, NULL);
    g_assert_cmpint(decision->kind == QD_NOT_ISOMETRIC, ==, !pair.isometric);
  }
}

/* The form ⟨a·x, y⟩ of the quaternion algebra (a, b). */
static QdFamily *
quaternion_form(int a, int b, GRand *random)
{
  g_autofree char *text = g_strdup_printf("%d*145%+d*167%+d*246%+d*257%+d*347%+d*356", -a, a * b,
                                          -b, -a * b, a * b, a * b);
  g_autoptr(QdFamily) family = qd_family_parse(text, -1, 7, NULL);
  return moved_a_little(family, random);
}

static void
test_hilbert_symbols_against_gp(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  int checked = 0;
  for (int round = 0; round < 60; round++) {
    int v[4];
    for (int n = 0; n < 4; n++)
      v[n] = g_rand_int_range(random, 1, 30) * (n % 2 && round % 2 ? 1 : -1);
    g_autoptr(QdFamily) family = quaternion_form(v[0], v[1], random);
    g_autoptr(QdFamily) target = quaternion_form(v[2], v[3], random);
    g_autofree char *same = g_strdup_printf(
        "print(prod(n = 1, 10, hilbert(%d, %d, prime(n)) == hilbert(%d, %d, prime(n))))\n", v[0],
        v[1], v[2], v[3]);
    g_autofree char *answer = qd_test_run_gp(same);
    gboolean differ = g_str_equal(answer, "0");
    g_autoptr(QdDecision) decision =
        qd_decision_new(family, target, QD_FIELD_Q, differ ? AMPLE_MILLISECONDS : 50, NULL, NULL);
    g_assert_cmpint(strstr(decision->reason, "Hilbert symbols") != NULL, ==, differ);
    checked += differ;
  }
  g_assert_cmpint(checked, >, 10);
}

static void
test_small_q(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(QdFamily) family = qd_test_family(7, "123 456 147");
  int small = 0;
  for (int n = 0; n < 20; n++) {
    g_autoptr(QdFamily) target = moved_a_little(family, random);
    g_autoptr(QdDecision) decision =
        n % 2 ? decide(family, target, QD_FIELD_Q) : decide(target, family, QD_FIELD_Q);
    g_assert_nonnull(decision->q);
    small += n % 2 && is_small(decision->q);
  }
  g_assert_cmpint(small, >=, 9);
}

static void
test_moduli(void)
{
  expect("123+456+789", S, QD_FIELD_Q, QD_NOT_ISOMETRIC, "The types differ");
  for (QdField field = QD_FIELD_Q; field <= QD_FIELD_C; field++)
    expect(S, "123+456+789+3*(147+258+369)", field, QD_NOT_ISOMETRIC, "no factor takes the roots");
  expect(S, "5*(123+456+789)+10*(147+258+369)", QD_FIELD_C, QD_ISOMETRIC, "");
}

static void
test_two_double_roots(void)
{
  expect(S "+159", S "+168", QD_FIELD_C, QD_NOT_ISOMETRIC, "do not correspond");
  expect(S "+159", S "+267", QD_FIELD_C, QD_ISOMETRIC, "");
}

/* Each side is then compared in a shorter basis of its own. */
static void
test_two_double_roots_in_long_bases(void)
{
  const char *const texts[] = {S "+159", S "+168", S "+267"};
  g_autoptr(GRand) random = qd_test_random_new();
  g_autoptr(GPtrArray) moved = g_ptr_array_new_with_free_func((GDestroyNotify)qd_family_unref);
  for (gsize n = 0; n < G_N_ELEMENTS(texts); n++) {
    g_autoptr(QdFamily) family = qd_family_parse(texts[n], -1, 0, NULL);
    g_autoptr(QdMatrix) q = qd_test_random_matrix(9, 9, 2, random);
    g_ptr_array_add(moved, qd_family_apply(family, q, NULL, NULL));
  }
  g_autoptr(QdDecision) different = decide(moved->pdata[0], moved->pdata[1], QD_FIELD_C);
  g_autoptr(QdDecision) same = decide(moved->pdata[0], moved->pdata[2], QD_FIELD_C);
  g_assert_cmpint(different->kind, ==, QD_NOT_ISOMETRIC);
  g_assert_cmpint(same->kind, ==, QD_ISOMETRIC);
}

static void
test_each_type_is_isometric_to_itself(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int n = 1; n <= QD_RANK9_TYPES; n += n < 100 ? 11 : 1) {
    g_autoptr(QdFamily) family = qd_rank9_representative(qd_rank9_type(n));
    g_autoptr(QdFamily) moved = moved_a_little(family, random);
    g_autoptr(QdDecision) decision = decide(family, moved, QD_FIELD_C);
    g_assert_cmpint(decision->kind, ==, QD_ISOMETRIC);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rank7/ninth-powers", test_ninth_powers);
  g_test_add_func("/rank7/seeded-pairs", test_seeded_pairs);
  g_test_add_func("/rank7/hilbert-symbols-against-gp", test_hilbert_symbols_against_gp);
  g_test_add_func("/rank7/small-q", test_small_q);
  g_test_add_func("/rank9/moduli", test_moduli);
  g_test_add_func("/rank9/two-double-roots", test_two_double_roots);
  g_test_add_func("/rank9/two-double-roots-in-long-bases", test_two_double_roots_in_long_bases);
  g_test_add_func("/rank9/each-type-is-isometric-to-itself", test_each_type_is_isometric_to_itself);
  return g_test_run();
}
