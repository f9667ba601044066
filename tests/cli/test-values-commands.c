#include "program.h"

static void
test_rank(void)
{
  expect_json("cli rank '123+s*145+t*245' --json", 0,
              "{'d': 5, 'rank': 5, 'full': true, 'generic_rank': 5, 'central': [],"
              " 'variables': ['s', 't'], 'conditions': ['s', 't']}");
  expect_text("cli rank '123+s*145+t*245' --at s=0 --at t=0", 0, "Rank 3 of 5*");
  expect_refusal("cli rank '123/t' --at t=0", "*denominator is zero*");
}

static void
test_q(void)
{
  expect_json("cli apply '[sqrt(2),0,0; 0,i,0; 0,0,t]' 123 --json", 0,
              "{'d': 3, 'parameters': {'1': 'I*sqrt(2)*t'}}");
  expect_text("cli isometry '[t,0,0; 0,1/t,0; 0,0,1]' 123 --json", 0, "{\"isometry\": true*");
  expect_text("cli isometry '[t,0,0; 0,1,0; 0,0,1]' 123 --json", 1, "{\"isometry\": false*");
}

/* The exact Q is fed back to the test of an isometry. */
static void
test_algebraic_q(void)
{
  static const char *const pairs[][2] = {{"124+135+236+2*456", "R"}, {"124+135+236-3*456", "C"}};
  for (gsize n = 0; n < G_N_ELEMENTS(pairs); n++) {
    g_autofree char *script =
        g_strdup_printf("cli find-q 123+456 '%s' --field %s --json |"
                        " sed 's/.*\"algebraic_q\"/{\"matrix\"/' | cli isometry - 123+456 '%s'",
                        pairs[n][0], pairs[n][1], pairs[n][0]);
    expect_text(script, 0, "Q is an isometry*");
  }
}

static void
test_strata(void)
{
  expect_json("cli strata '124+135+236+t/(t-1)*456' --json", 0,
              "{'variable': 't', 'general': {'rank': 6, 'complex_class': 'T6.2'},"
              " 'special': [{'polynomial': 't', 'rank': 6, 'complex_class': 'T6.1'}],"
              " 'undefined': ['t-1'],"
              " 'points': [{'value': '0', 'decimal': '0', 'rank': 6, 'real_class': 'T6.1'},"
              " {'value': '1', 'decimal': '1.00000000000000'}],"
              " 'between': ['T6.2a', 'T6.2b', 'T6.2a']}");
  expect_refusal("cli strata 's*123+t*456'", "*one variable*");
}

static void
test_what_stays_rational(void)
{
  expect_refusal("cli find-q 123 't*123'", "*only with rational values*--at t=1*");
  expect_refusal("cli simplify 'sqrt(2)*123'", "*only with rational values*");
  expect_text("cli find-q 123 't*123' --at t=2", 0, "Isometric over Q*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/values/rank", test_rank);
  g_test_add_func("/values/q", test_q);
  g_test_add_func("/values/algebraic-q", test_algebraic_q);
  g_test_add_func("/values/strata", test_strata);
  g_test_add_func("/values/what-stays-rational", test_what_stays_rational);
  return g_test_run();
}
