#include "program.h"

static void
test_hints(void)
{
  expect_json("cli hints -d 5 123 --json", 0, "{'raise':[6,9,10], 'lower':[1]}");
  expect_text("cli hints 123+456", 0, "Raise the rank: none\nLower the rank: a1 a20\n");
  expect_json("cli hints -d 2 0 --json", 0, "{'raise':[], 'lower':[]}");
}

static void
test_complete(void)
{
  expect_json("cli complete -d 6 2/5*123 --json", 0,
              "{'d':6, 'parameters':{'1':'2/5','20':'1'}, 'added':1, 'least':true}");
  expect_text("cli complete -d 11 123 | cli rank -", 0, "Rank 11 of 11*");
  expect_text("cli complete -d 7 123 --json | cli rank -", 0, "Rank 7 of 7*");
  expect_text("cli complete -d 4 123 --json", 1, "{\"reason\": *4*}\n");
}

static void
test_prune_and_minimal(void)
{
  expect_text("cli prune 123+124+456", 0, "d=6; 123+456\n");
  expect_refusal("cli prune -d 6 123", "*rank*");
  expect_text("cli minimal -d 100 | cli rank -", 0, "Rank 100 of 100*");
  expect_refusal("cli minimal -d 4", "*4*");
  expect_refusal("cli minimal", "d is missing*");
}

static void
test_critical(void)
{
  expect_json("cli critical a5 -d 5 'a2 a3 a4' --json", 0, "{'values':['1'], 'rank':3}");
  expect_text("cli critical a_5 -d 5 'a2=-2 a3 a4'", 0, "The rank drops to 3 at a5 = -1/2.\n");
  expect_json("cli critical a2 123+456 --json", 0, "{'values':[]}");
  expect_refusal("cli critical a21 123+456", "There is no parameter “a21”*a20");
  expect_refusal("cli critical a1 -d 2 0", "There are no parameters*");
}

static void
test_search(void)
{
  expect_json(
      "cli search -d 6 --json", 0,
      "{'size':2, 'count':'10', "
      "'supports':[[1,20],[2,19],[3,18],[4,17],[5,16],[6,15],[7,14],[8,13],[9,12],[10,11]]}");
  expect_text("cli search -d 6 --limit 2", 0, "a1 a20\na2 a19\nFull-rank supports of size 2: 10\n");
  expect_json("cli search -d 6 --size 20 --count --json", 0, "{'size':20, 'count':'1'}");
  expect_json("cli search -d 6 --size 20 --values ones --count --json", 0,
              "{'size':20, 'count':'0'}");
  expect_json("cli search -d 5 --containing 123 --json", 0,
              "{'size':2, 'count':'3', 'supports':[[1,6],[1,9],[1,10]]}");
  expect_json("cli search -d 5 --shapes --json", 0,
              "{'size':2, 'count':'15', 'shapes':[{'count':'15', 'support':[1,6]}]}");
  expect_json("cli search -d 4 --json", 0, "{'size':1, 'count':'0', 'supports':[]}");
  expect_refusal("cli search -d 2", "There are no parameters*");
  expect_text("for n in 1 3; do cli search -d 7 --size 4 --threads $n > $n; done; cmp 1 3", 0, "");
}

static void
test_large_search(void)
{
  expect_refusal("cli search -d 20 --size 30", "*--sample*");
  expect_text("cli search -d 20 --size 30 --sample 20 --limit 1 | head -n 1 | tr -cd a | wc -c", 0,
              "30\n");
  expect_text("s() { cli search -d 9 --size 9 --sample 9 --seed $1; }; s 1 > a; s 1 > b; s 2 > c; "
              "cmp a b && ! cmp -s a c",
              0, "");
  expect_text("cli search -d 7 --size 12 2> err | head -n 1; cat err", 0,
              "a1 a2 *\nquadrille-cli: Standard output: *");
}

static void
test_search_refusals(void)
{
  expect_refusal("cli search", "d is missing*");
  expect_refusal("cli search -d 6 --size 21", "--size takes * to 20, not “21”");
  expect_refusal("cli search -d 6 --limit -1", "--limit takes *");
  expect_refusal("cli search -d 6 --values twos", "--values takes *");
  expect_refusal("cli search -d 6 --seed 1", "--seed needs --sample");
  expect_refusal("cli search -d 6 --shapes --sample 1", "*do not go together");
}

static void
test_minors(void)
{
  expect_json("cli minors 123+456 --json", 0,
              "{'total':5005, 'nonzero':1, 'summary':['a1*a20'], 'minors':['a1^3*a20^3']}");
  expect_text("cli minors -d 5 --summary", 0,
              "* 5 polynomials *\n  a1*a6-a2*a5+a3*a4\n*252 in all, 222 nonzero, 192 distinct up "
              "to sign\n");
  expect_text("cli minors -d 20 123 --json", 0,
              "{\"total\": 548255784159901541393350065, \"nonzero\": 0, *");
  expect_text("cli minors -d 4", 0, "No family has full rank*");
  expect_refusal("cli minors -d 100", "*limit*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/cli/hints", test_hints);
  g_test_add_func("/cli/complete", test_complete);
  g_test_add_func("/cli/prune-and-minimal", test_prune_and_minimal);
  g_test_add_func("/cli/critical", test_critical);
  g_test_add_func("/cli/search", test_search);
  g_test_add_func("/cli/large-search", test_large_search);
  g_test_add_func("/cli/search-refusals", test_search_refusals);
  g_test_add_func("/cli/minors", test_minors);
  return g_test_run();
}
