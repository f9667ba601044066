#include "forms.h"
#include "model/classify/strata.h"
#include "model/formats/value-text.h"

static const QdVariable t = {'t', -1};

static QdClassification
classify_at(const QdForm *form, const QdValue *value)
{
  g_autoptr(QdAssignment) at = qd_assignment_with(NULL, t, value);
  g_autoptr(QdForm) member = qd_form_at(form, at, NULL);
  return member ? qd_form_classify(member, NULL, NULL) : (QdClassification){-1};
}

static void
assert_same(QdClassification a, QdClassification b, gboolean real)
{
  g_assert_cmpint(a.rank, ==, b.rank);
  g_assert_cmpint(!a.class, ==, !b.class);
  if (a.class && b.class)
    g_assert_cmpstr(real ? a.class->real_name : a.class->complex_name, ==,
                    real ? b.class->real_name : b.class->complex_name);
}

static void
check_rationals(const QdForm *form, const QdStrata *strata)
{
  for (int sixths = -24; sixths <= 24; sixths++) {
    g_autofree char *text = g_strdup_printf("%d/6", sixths);
    g_autoptr(QdValue) value = value_new(text);
    guint below = 0;
    int order = 1;
    while (below < strata->points->len &&
           (order = qd_value_compare(value,
                                     g_array_index(strata->points, QdRealPoint, below).value)) > 0)
      below++;
    if (order == 0)
      continue;
    QdClassification there = classify_at(form, value);
    assert_same(there, g_array_index(strata->between, QdClassification, below), TRUE);
    assert_same(there, strata->general, FALSE);
  }
}

/* Returns how many special values it has. */
static int
check(const QdForm *form)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(QdStrata) strata = qd_strata_new(form, NULL, &error);
  int count = 0;
  g_assert_no_error(error);
  check_rationals(form, strata);
  for (guint n = 0; n < strata->points->len; n++) {
    const QdRealPoint *point = &g_array_index(strata->points, QdRealPoint, n);
    QdClassification there = classify_at(form, point->value);
    g_assert_cmpint(point->defined, ==, there.rank >= 0);
    if (point->defined)
      assert_same(there, point->classification, TRUE);
  }
  for (guint n = 0; n < strata->special->len; n++) {
    const QdSpecial *special = &g_array_index(strata->special, QdSpecial, n);
    for (int k = 1; k <= 3; k++) {
      g_autoptr(QdValue) root = qd_value_root(special->polynomial, k, NULL);
      if (root)
        assert_same(classify_at(form, root), special->at_roots, FALSE);
      count += root != NULL;
    }
  }
  return count;
}

static void
test_seeded_pencils(void)
{
  static const Scalars linear = {"t", "0"};
  g_autoptr(GRand) random = qd_test_random_new();
  int special = 0;
  for (int round = 0; round < 24; round++) {
    g_autoptr(QdForm) form = random_form(&linear, 5 + round % 4, 3 + round / 3, random, NULL);
    if (qd_form_variables(form).count)
      special += check(form);
  }
  g_assert_cmpint(special, >, 24);
}

static void
test_known_families(void)
{
  static const struct {
    const char *text;
    int special;
  } cases[] = {
      {"124+135+236+t*456", 1},         {"124+135+236+(t^2-2)*456", 2},
      {"124+135+236+(t^2+1)*456", 2},   {"123+456+(t^3-t-1)/(t-2)*147", 3},
      {"123+456+(t^2+1)*(t-1)*789", 3}, {"123+t*124", 0},
  };
  for (gsize n = 0; n < G_N_ELEMENTS(cases); n++) {
    g_autoptr(QdForm) form = form_new(cases[n].text, 0);
    g_assert_cmpint(check(form), ==, cases[n].special);
  }
}

static void
test_past_the_limit(void)
{
  g_autoptr(QdForm) form = form_new("124+135+236+(t^17-2)*456", 0);
  g_autoptr(QdStrata) strata = qd_strata_new(form, NULL, NULL);
  g_assert_cmpuint(strata->special->len, ==, 1);
  const QdSpecial *special = &g_array_index(strata->special, QdSpecial, 0);
  qd_assert_text(qd_value_to_text(special->polynomial, QD_STYLE_PLAIN), "t^17-2");
  g_assert_null(special->at_roots.class);
  g_assert_cmpuint(strata->between->len, ==, 2);
  g_assert_cmpstr(g_array_index(strata->between, QdClassification, 0).class->real_name, ==,
                  "T6.2b");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/strata/seeded-pencils", test_seeded_pencils);
  g_test_add_func("/strata/known-families", test_known_families);
  g_test_add_func("/strata/past-the-limit", test_past_the_limit);
  return g_test_run();
}
