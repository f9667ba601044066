#include "program.h"

static void
test_classify(void)
{
  expect_text("cli classify 123+145+678", 0, "Rank: 8\n*Derivations: 89\n*T3.1 ⊥ T5.1\n");
  expect_text("cli classify 135-146-236-245", 0, "*T6.2\n*splits further over C, into 2\n");
  expect_text("cli classify 123+456+789 --json", 0,
              "*\"real_class\": null*\"derivations\": 108*\"summands\": [3, 3, 3]*");
  expect_text("cli classify 0 -d 2 --json", 0,
              "*\"abelian\"*\"derivations\": 16*\"summands\": []*");
}

static void
test_rank9(void)
{
  expect_text("cli classify 123+456+789 --json", 0,
              "*\"complex_class\": null*\"rank9\": {\"type\": \"T9.11\", \"moduli\": 0, "
              "\"multiplicities\": [4, 1], "
              "\"quintic\": [\"-1/40\", \"-1/400\", \"-3/32000\", \"-1/800000\"]}}\n");
  expect_text("cli classify 123+456 --json", 0, "*\"rank9\": null}\n");
  expect_text("cli catalogue --json", 0, "*\"rank9_types\": [{\"name\": \"T9.1\"*\"T9.138\"*");
  expect_text("cli catalogue --dimensions C --up-to 19 | tail -n 1", 0, "19 *138 types*");
  expect_refusal("cli catalogue --dimensions R --up-to 19", "*--up-to*17*");
}

static void
test_past_the_limit(void)
{
  expect_text("cli minimal -d 21 | cli classify -", 0, "Rank: 21\n*up to rank 20*");
  expect_text("cli minimal -d 21 | cli classify - --json", 0, "*21*\"derivations\": null*");
}

static void
test_catalogue(void)
{
  expect_text("cli catalogue", 0, "Class  *\nT3.1    3  *T8.10b*");
  expect_text("cli catalogue --json | grep -o real_forms | wc -l", 0, "22\n");
  expect_text("cli catalogue --json | grep -o signature | wc -l", 0, "34\n");
  expect_text("cli catalogue --dimensions R --format latex", 0, "*\\begin*17*\\end*");
  expect_refusal("cli catalogue --dimensions Q", "*“C” or “R”*");
  expect_refusal("cli catalogue --format png", "*“latex”*");
  expect_refusal("cli catalogue -d 6", "*leave out -d*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/classify/classify", test_classify);
  g_test_add_func("/classify/past-the-limit", test_past_the_limit);
  g_test_add_func("/classify/rank9", test_rank9);
  g_test_add_func("/classify/catalogue", test_catalogue);
  return g_test_run();
}
