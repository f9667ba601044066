#include "program.h"

static void
test_choices(void)
{
  expect_json("cli export 123-2/5*456 --format json --json", 0,
              "{'d': 6, 'parameters': {'1': '1', '20': '-2/5'}}");
  expect_json("cli export --symbols -d 3 --what A1 --format json", 0,
              "{'matrix': [['0','0','0'], ['0','0','a1'], ['0','-a1','0']]}");
  expect_text("cli export --what hat --q '[1,2;3,4]' --format csv", 0, "-2\n");
  expect_text("cli export 123 --abelian 5 --format GAP", 0, "*\"w1\"]);;\nB := *, 5]\n];;\n");
  expect_text("cli export 123 -d 7 --format csv -o f.csv && cli rank f.csv", 0, "Rank 3 of 7*");
  expect_text("cli export 123 -o f.CSV && cat f.CSV", 0, "d=3\ni,j,k,value\n*");
  expect_text("cli export 123 --format png >f && head -c 4 f | tail -c 3", 0, "PNG");
}

static void
test_refusals(void)
{
  expect_refusal("cli export 123", "*--format is missing*");
  expect_refusal("cli export 123 --format doc", "*“doc”; choose from latex, *png*");
  expect_refusal("cli export --format csv", "*Give a family*");
  expect_refusal("cli export 123 --what hat --format csv", "*go together*");
  expect_refusal("cli export 123 --abelian 1 --format csv", "*no place for an abelian*");
  expect_refusal("cli export 123 --abelian 0 --format gap", "*its entry 1 is 0*");
  expect_refusal("cli export 123 --what brackets --format sage", "*no matrix*");
  expect_refusal("cli export 123 -d 100 --format svg", "*50000 cells*");
  expect_refusal("cli export 123 --format csv -o missing/f.csv", "*f.csv*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/export/choices", test_choices);
  g_test_add_func("/export/refusals", test_refusals);
  return g_test_run();
}
